"""Runs Granian's worker processes."""

import _thread
import logging
import multiprocessing
import os
import signal
import threading
import time
from typing import Any
from wsgiref.types import WSGIApplication

from django.utils.module_loading import import_string
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels

from configurator.serving.address import Address

GRACE_S = 10
MOST_CONNECTIONS = 1024  # For each worker.
# Started as needed, so that each connection can wait for its body. `turns` limits those at work.
MOST_THREADS = MOST_CONNECTIONS
_YOUNG_S, _PAUSE_S = 5.5, 0.5
_MOST_RETRIES = 5
_LOG_THROUGH_DJANGO = {"handlers": {}, "loggers": {"_granian": {"propagate": True}}}


class _Server(Granian):  # type: ignore[misc, valid-type]  # Granian picks its class at import.
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        hang_up = getattr(signal, "SIGHUP", None)
        self._under_nohup = hang_up and signal.getsignal(hang_up) == signal.SIG_IGN
        self._failed_starts = 0

    def _respawn_workers(self, workers: list[int], *args: Any, **kwargs: Any) -> None:
        """Granian stops at a worker's second quick death. Only one that cannot start should."""
        young = [self.wrks[n] for n in workers if time.monotonic() - self.wrks[n].birth < _YOUNG_S]
        has_failed = any((worker.inner.exitcode or 0) > 0 for worker in young)  # Not by a signal.
        self._failed_starts = self._failed_starts + 1 if has_failed else 0
        if has_failed:
            time.sleep(_PAUSE_S)
        super()._respawn_workers(workers, *args, **kwargs)
        if self._failed_starts < _MOST_RETRIES:
            self.respawned_wrks.clear()

    def signal_handler_interrupt(self, *args: Any, **kwargs: Any) -> None:
        """A handler that took a lock would hang if a second signal came while it was held."""
        self.interrupt_signal = True
        _thread.start_new_thread(self.main_loop_interrupt.set, ())  # `threading` takes locks too.

    def signal_handler_reload(self, *args: Any, **kwargs: Any) -> None:
        """Granian reloads on SIGHUP, and so would outlive a closed terminal."""
        if not self._under_nohup:
            self.signal_handler_interrupt()


def run(address: Address, workers: int) -> None:
    """Serve until SIGTERM, Ctrl-C or the closing of its terminal."""
    logging.getLogger("_granian").addFilter(_is_not_about_threads)
    _Server(
        "configurator.wsgi.application",
        address=address.ip,
        port=address.port,
        interface=Interfaces.WSGI,
        http=HTTPModes.http1,
        websockets=False,
        workers=workers,
        backpressure=MOST_CONNECTIONS,
        blocking_threads=MOST_THREADS,
        respawn_failed_workers=True,
        workers_kill_timeout=GRACE_S,
        log_level=LogLevels.warning,
        log_dictconfig=_LOG_THROUGH_DJANGO,
    ).serve(target_loader=_load)


def _is_not_about_threads(record: logging.LogRecord) -> bool:
    return not str(record.msg).startswith("Configuration allows spawning")


def _load(target: str) -> WSGIApplication:
    _listen_for_sigterm_only()
    threading.Thread(target=_stop_with_parent, daemon=True).start()
    application: WSGIApplication = import_string(target)
    return application


def _listen_for_sigterm_only() -> None:
    # A fork inherits the parent's handler, which would swallow a stop during the warm-up.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    # The parent passes Ctrl-C and a hang-up on as SIGTERM. Two signals at once can both land on a
    # side thread, and then the main thread, which alone runs handlers, sleeps on.
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT, signal.SIGHUP])


def _stop_with_parent() -> None:
    """A worker that outlived a killed server would hold its port for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        # A signal that comes while Granian is starting can be lost.
        for _ in range(GRACE_S):
            os.kill(os.getpid(), signal.SIGTERM)
            time.sleep(1)
        os._exit(1)
