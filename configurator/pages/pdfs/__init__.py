"""The reports as downloads."""
