"""The pages of a whole machine."""
