"""Formulas: plain functions on frozen dataclasses, with no models and no requests."""
