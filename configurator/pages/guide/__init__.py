"""The step-by-step guide at /configure/."""
