#!/usr/bin/env python
"""The `railwright` command, run from a checkout."""

from configurator.cli import main

if __name__ == "__main__":
    main()
