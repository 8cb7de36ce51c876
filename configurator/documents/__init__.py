"""Files that an engineer keeps: PDF reports and parts lists."""
