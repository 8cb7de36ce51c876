"""Order codes: reading is tolerant, writing is canonical."""
