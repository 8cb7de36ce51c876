"""Reads a cycle from a table of moves, or from a trace of time and position."""
