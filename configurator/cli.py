"""The `railwright` command."""

import atexit
import gc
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
    gc.set_threshold(50_000)  # Starting makes many objects and little garbage.
    atexit.register(gc.freeze)  # Collecting them all at exit would take a quarter of a second.
    # The matrices are tiny, and each of OpenBLAS's idle threads spins for a while as it starts.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ["DJANGO_SETTINGS_MODULE"] = "configurator.settings"
    _load_settings()
    if sys.argv[1:2] == ["serve"]:
        # DRF loads these for its test client and its browsable API wherever they are installed.
        sys.modules.update(dict.fromkeys({"requests", "pygments"} - sys.modules.keys()))  # type: ignore[arg-type]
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
