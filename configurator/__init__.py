"""The Django project: everything that people and clients touch."""

from configurator import former_names

VERSION = "0.1.0"

former_names.install()
