"""The page that leads from an old part to a replacement."""
