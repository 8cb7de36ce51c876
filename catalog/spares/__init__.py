"""From an old part to one that takes its place. See docs/spares.md."""
