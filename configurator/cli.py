"""The `railwright` command."""

import os
import sys

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line
from django.db import OperationalError

from configurator import VERSION


def main() -> None:
    if sys.argv[1:] in (["--version"], ["version"]):
        sys.stdout.write(f"{VERSION}\n")
        return
    # The matrices are tiny, and each of OpenBLAS's idle threads spins for a while as it starts.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ["DJANGO_SETTINGS_MODULE"] = "configurator.settings"
    _load_settings()
    try:
        execute_from_command_line()
    except OperationalError as error:
        if "--traceback" in sys.argv:
            raise
        sys.exit("Cannot use the database: " + str(error).partition("\n")[0])
    except KeyboardInterrupt:
        sys.exit(130)


def _load_settings() -> None:
    """Django would hide a bad setting behind "Unknown command" or a traceback."""
    try:
        _ = settings.INSTALLED_APPS
    except ImproperlyConfigured as error:
        sys.exit(str(error))
