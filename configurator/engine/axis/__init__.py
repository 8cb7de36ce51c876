"""One guide under one machine."""
