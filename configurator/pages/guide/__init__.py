"""The step-by-step configurator at /configure/."""
