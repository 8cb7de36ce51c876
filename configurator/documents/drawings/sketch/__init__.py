"""The sketch of a machine."""
