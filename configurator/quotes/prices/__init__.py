"""Price lists, and what a product costs by them."""
