"""A whole machine."""
