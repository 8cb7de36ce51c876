"""One kit out of all that pass, by rules that are Railwright's own and no maker's."""
