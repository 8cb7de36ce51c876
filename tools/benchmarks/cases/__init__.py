"""Every module here with a `CASES` list is run."""
