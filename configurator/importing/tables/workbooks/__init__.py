"""XLSX, XLS and ODS files."""
