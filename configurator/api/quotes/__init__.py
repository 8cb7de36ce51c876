"""The routes for quotes."""
