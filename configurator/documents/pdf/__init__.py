"""PDFs, set with typst."""
