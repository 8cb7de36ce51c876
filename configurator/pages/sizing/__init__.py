"""The pages that describe a machine, then check a guide or select one."""
