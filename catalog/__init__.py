"""What the makers sell, and which combinations exist."""
