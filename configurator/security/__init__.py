"""Limits, lockout, browser policy and log hygiene. docs/security.md describes them."""
