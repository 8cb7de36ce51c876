"""What a fitter needs to mount one kit, as plain data. See docs/installation.md."""

from configurator.engine.installation.chapters import Chapter, Installation, Note, Procedure
from configurator.engine.installation.sheet import NotInstallable, installation_of

__all__ = ["Chapter", "Installation", "NotInstallable", "Note", "Procedure", "installation_of"]
