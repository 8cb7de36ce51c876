"""The catalogue pages: the list, a model, a comparison, equivalents and corrections."""
