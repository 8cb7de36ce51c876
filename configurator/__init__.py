"""The Django project: everything that people and clients touch."""

from importlib.metadata import version

from configurator import former_names

VERSION = version("railwright")

former_names.install()
