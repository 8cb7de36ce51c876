"""A whole machine: named designs, of which any may ride on another."""
