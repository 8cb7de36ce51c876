"""The Django project: everything that people and clients touch."""

from importlib.metadata import version

VERSION = version("railwright")
