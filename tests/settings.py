"""The real settings, on a temporary data folder."""

import atexit
import os
import shutil
import tempfile

for _name in [name for name in os.environ if name.startswith("RAILWRIGHT_")]:
    if _name not in ("RAILWRIGHT_CHROMIUM", "RAILWRIGHT_TEST_COMMAND"):
        del os.environ[_name]

os.environ["RAILWRIGHT_DATA_DIR"] = tempfile.mkdtemp(prefix="railwright-tests-")
atexit.register(shutil.rmtree, os.environ["RAILWRIGHT_DATA_DIR"], ignore_errors=True)

from configurator.settings import *  # noqa: E402, F403
from configurator.settings import DATABASES  # noqa: E402

# SQLite rebuilds a table for each constraint. The servers under test still migrate.
DATABASES["default"]["TEST"] = {"MIGRATE": "sqlite" not in DATABASES["default"]["ENGINE"]}

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# The limiter stays on, so that the tests which count queries cover it.
RATE_LIMIT_PERCENT = 1_000_000
# Each test client would otherwise index every static file.
WHITENOISE_AUTOREFRESH = True
