"""The settings with which sales make the site their own."""
