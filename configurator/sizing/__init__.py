"""Sizing an axis: check a guide under a machine, or select the best of every maker."""
