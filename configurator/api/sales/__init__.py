"""The routes that only a sales token may use."""
