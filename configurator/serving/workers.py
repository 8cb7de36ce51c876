"""Runs Granian's worker processes."""

import multiprocessing
import os
import signal
import threading
from wsgiref.types import WSGIApplication

from django.utils.module_loading import import_string
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels

from configurator.environment import THREADS_PER_WORKER
from configurator.serving.address import Address

GRACE_S = 10
_LOG_THROUGH_DJANGO = {"handlers": {}, "loggers": {"_granian": {"propagate": True}}}


def run(address: Address, workers: int) -> None:
    """Serve until SIGTERM or Ctrl-C."""
    Granian(
        "configurator.wsgi.application",
        address=address.ip,
        port=address.port,
        interface=Interfaces.WSGI,
        http=HTTPModes.http1,
        websockets=False,
        workers=workers,
        blocking_threads=THREADS_PER_WORKER,
        respawn_failed_workers=True,
        workers_kill_timeout=GRACE_S,
        log_level=LogLevels.warning,
        log_dictconfig=_LOG_THROUGH_DJANGO,
    ).serve(target_loader=_load)


def _load(target: str) -> WSGIApplication:
    # A fork inherits the parent's handlers, which would swallow a stop during the warm-up.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_stop_with_parent, daemon=True).start()
    application: WSGIApplication = import_string(target)
    return application


def _stop_with_parent() -> None:
    """A worker that outlived a killed server would hold its port for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)
