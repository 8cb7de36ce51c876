"""One file that holds a site's data, and restores on either database."""
