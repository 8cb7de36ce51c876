// An empty document, for configurator/documents/typeset.py to clear the cache with.
