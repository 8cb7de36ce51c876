"""Formulas: plain functions on frozen dataclasses, with no models and no requests.

The docstrings name these catalogues:
- Rollon: Compact Rail, Catalogo Generale (Italian, with Compact Rail Plus).
- Classic Rollon: Compact Rail (French).
- PUSH PULL: Compact (Russian).
- SEFRA: Monoguide a ricircolo di sfere (Italian).
- NITEK: Guide lineari a ricircolazione di sfere (Italian).

A formula that none of them prints says so. A name ends in its unit; a factor has none. Signs are
those of the frame in `axis`.
"""
