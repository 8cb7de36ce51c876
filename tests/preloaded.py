"""A stand-in for the `railwright` command that saves the second which importing takes.

`host` imports the project once, and forks for each command. The stand-in only lends that fork its
arguments, environment and streams. Tests of the process itself must use the real command.
"""

# ruff: noqa: PLC0415 (the stand-in must start without them)

import json
import os
import signal
import socket
import sys

STREAMS = [0, 1, 2]
IS_POSSIBLE = sys.platform == "linux"


def stand_in(address, arguments):
    with socket.socket(socket.AF_UNIX) as link:
        link.connect(address)
        socket.send_fds(link, [b"."], STREAMS)
        link.sendall(json.dumps([arguments, dict(os.environ), os.getcwd()]).encode() + b"\n")  # noqa: PTH109
        signal.signal(signal.SIGTERM, lambda *_: link.shutdown(socket.SHUT_WR))
        status = link.recv(1)
    return status[0] if status else 1


def host(listener):
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    while True:
        link, _ = listener.accept()
        _import_project()  # Not before, as many runs start no command.
        if os.fork() == 0:
            listener.close()
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            _obey(link)
        link.close()


def _import_project():
    import django

    if "configurator.urls" not in sys.modules:
        django.setup()
        _do_what_every_server_would()


def _do_what_every_server_would():
    from importlib import import_module

    from django.conf import settings
    from django.contrib.auth.hashers import PBKDF2PasswordHasher
    from django.core.validators import validate_email
    from django.db.migrations.loader import MigrationLoader
    from django.urls import reverse

    from configurator.serving.warming import compile_templates

    for name in (*settings.MIDDLEWARE, "configurator.management.commands.serve.Command"):
        import_module(name.rpartition(".")[0])
    reverse("home")
    MigrationLoader(None)
    compile_templates()
    validate_email("ada@example.com")  # Its pattern takes long to compile.
    PBKDF2PasswordHasher.iterations = 1


def _obey(link):
    """Runs one command, and never returns."""
    import threading
    import traceback

    from configurator.cli import main

    status = 1
    try:
        for lent, stream in zip(socket.recv_fds(link, 1, len(STREAMS))[1], STREAMS, strict=True):
            os.dup2(lent, stream)
            os.close(lent)
        arguments, environment, folder = json.loads(link.makefile().readline())
        sys.argv = ["railwright", *arguments]
        os.chdir(folder)
        os.environ.clear()
        os.environ.update(environment)
        _read_settings_again()
        threading.Thread(target=_stop_with_stand_in, args=[link], daemon=True).start()
        main()
        status = 0
    except SystemExit as stop:
        if isinstance(stop.code, str):
            sys.stderr.write(f"{stop.code}\n")
        else:
            status = stop.code or 0
    except BaseException:  # noqa: BLE001
        traceback.print_exc()
    finally:
        try:
            sys.stdout.flush()
            sys.stderr.flush()
            link.send(bytes([status]))
        finally:
            os._exit(status)


def _read_settings_again():
    from runpy import run_module

    from django.conf import settings
    from django.db import connections

    del sys.modules["configurator.settings"]
    for name, value in run_module("configurator.settings").items():
        if name.isupper():
            setattr(settings, name, value)
    del connections["default"]
    connections.settings = connections.configure_settings(settings.DATABASES)


def _stop_with_stand_in(link):
    link.recv(1)
    os.kill(os.getpid(), signal.SIGTERM)


if __name__ == "__main__":
    if sys.argv[1:]:
        sys.exit(stand_in(sys.argv[1], sys.argv[2:]))
    host(socket.socket(fileno=os.dup(0)))
