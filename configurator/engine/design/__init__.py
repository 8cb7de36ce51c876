"""All that the user has said about one axis, and what follows from it."""
