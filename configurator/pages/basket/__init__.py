"""From a page to the basket."""
