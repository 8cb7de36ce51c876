"""Solids of rails and sliders, and the STEP file and the picture that are made of them."""
