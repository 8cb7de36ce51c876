"""Reading what users upload: a file in, plain data out."""
