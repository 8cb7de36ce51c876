"""Tools that keep the translations in step with the source. They are not in the wheel."""
