"""Quotes: from a basket or a REST call to a priced, numbered offer."""
