"""Latency and memory of the real server. Run `python -m benchmarks --help`."""
