"""Runs Granian's worker processes."""

import multiprocessing
import os
import signal
import threading
import time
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
    _listen_for_sigterm_only()
    threading.Thread(target=_stop_with_parent, daemon=True).start()
    application: WSGIApplication = import_string(target)
    return application


def _listen_for_sigterm_only() -> None:
    # A fork inherits the parent's handler, which would swallow a stop during the warm-up.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    # The parent passes Ctrl-C on as SIGTERM. Two signals at once can both land on a side thread,
    # and then the main thread, which alone runs handlers, sleeps on.
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])


def _stop_with_parent() -> None:
    """A worker that outlived a killed server would hold its port for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        # A signal that comes while Granian is starting can be lost.
        for _ in range(GRACE_S):
            os.kill(os.getpid(), signal.SIGTERM)
            time.sleep(1)
        os._exit(1)
