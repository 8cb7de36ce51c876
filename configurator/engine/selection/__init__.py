"""Every guide under one machine."""
