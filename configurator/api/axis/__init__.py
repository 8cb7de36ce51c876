"""The routes that size an axis."""
