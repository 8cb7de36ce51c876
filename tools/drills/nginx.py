"""A real nginx with the configuration that docs/operations.md prints."""

import re
import ssl
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from benchmarks.server import HOST, free_port
from drills.programs import own_folder, running

NAME = "rails.example.com"
_MANUAL = Path(__file__).resolve().parents[2] / "docs" / "operations.md"
_TEMPORARY = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
# As on Debian, another site is the default one: some limits are read from it, not from ours.
_AROUND = """
daemon off;
pid nginx.pid;
events {{}}
http {{
    access_log off;
    {temporary}
    server {{ listen {plain} default_server; return 404; }}
    {documented}
}}
"""


@dataclass(frozen=True)
class Nginx:
    plain_port: int
    tls_port: int
    tls: ssl.SSLContext
    access_log: Path


def documented_settings() -> dict[str, str]:
    """The production settings that concern a proxy."""
    names = "ALLOWED_HOSTS|BASE_URL|HTTPS_PROXY"
    return dict(re.findall(rf"^(RAILWRIGHT_(?:{names}))=(.+)$", _manual(), re.MULTILINE))


@contextmanager
def documented_nginx(upstream_port: int) -> Iterator[Nginx]:
    """Only its addresses and folders are changed."""
    with own_folder() as folder:
        plain_port, tls_port = free_port(), free_port()
        [documented] = re.findall(r"```nginx\n(.*?)```", _manual(), re.DOTALL)
        for printed, own in {
            "127.0.0.1:8000": f"{HOST}:{upstream_port}",
            "listen 80;": f"listen {HOST}:{plain_port};",
            "listen 443 ": f"listen {HOST}:{tls_port} ",
            "/etc/ssl/railwright": str(folder),
            "/var/log/nginx": str(folder),
        }.items():
            if printed not in documented:
                raise RuntimeError(f"The documented configuration no longer has {printed!r}.")
            documented = documented.replace(printed, own)
        temporary = " ".join(f"{kind}_temp_path {kind};" for kind in _TEMPORARY)
        whole = _AROUND.format(
            temporary=temporary, plain=f"{HOST}:{plain_port}", documented=documented
        )
        (folder / "nginx.conf").write_text(whole)
        tls = certify(folder)
        arguments = ("-p", str(folder), "-c", "nginx.conf", "-e", "stderr")
        with running("nginx", *arguments, folder=folder, port=tls_port):
            yield Nginx(plain_port, tls_port, tls, folder / "railwright.log")


def _manual() -> str:
    return _MANUAL.read_text(encoding="utf-8")


def certify(folder: Path) -> ssl.SSLContext:
    """Makes a self-signed certificate and its key, and returns a client that trusts it."""
    command = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 "
        f"-subj /CN={NAME} -addext subjectAltName=IP:{HOST} -keyout privkey.pem -out fullchain.pem"
    )
    subprocess.run(command.split(), cwd=folder, capture_output=True, check=True)
    (folder / "privkey.pem").chmod(0o644)  # For nginx's user; the folder is private.
    return ssl.create_default_context(cafile=folder / "fullchain.pem")
