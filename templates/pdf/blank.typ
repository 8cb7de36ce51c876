// An empty document, for configurator/documents/pdf/typeset.py to clear the cache with.
