"""Reports: a configuration and a duty go in; verdict, figures and working come out."""
