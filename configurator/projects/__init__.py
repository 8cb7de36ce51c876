"""Saved machines."""
