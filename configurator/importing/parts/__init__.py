"""Customers' parts lists."""
