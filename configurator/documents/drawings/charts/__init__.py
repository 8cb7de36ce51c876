"""Charts of a calculation."""
