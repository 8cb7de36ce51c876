"""Envelope drawings as SVG."""
