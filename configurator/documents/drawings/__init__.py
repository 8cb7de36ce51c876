"""Envelope drawings: one geometry model, and the writers that show it."""
