"""Load and faults, rehearsed on loopback against real servers with throwaway data."""
