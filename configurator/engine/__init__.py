"""The engine: a kit and a duty go in; verdict, figures and working come out. It has no Django."""
