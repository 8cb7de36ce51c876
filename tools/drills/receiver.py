"""A receiver of webhooks on loopback, which checks each as an integrator's would."""

import secrets
import threading
from base64 import b64encode
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any

from standardwebhooks import Webhook, WebhookVerificationError

from benchmarks.server import HOST


@dataclass(frozen=True)
class Delivery:
    id: str
    event: dict[str, Any]
    status: int


@dataclass
class Receiver:
    """`answer` gives the status for an event. `forged` counts those with a wrong signature.

    `preamble` is written before the answer, piece by piece, and `headers` go with it.
    """

    url: str = ""
    secret: str = field(
        default_factory=lambda: f"whsec_{b64encode(secrets.token_bytes(32)).decode()}"
    )
    answer: Callable[[dict[str, Any]], int] = field(default=lambda _: 204)
    deliveries: list[Delivery] = field(default_factory=list)
    paths: list[str] = field(default_factory=list)
    forged: int = 0
    preamble: Callable[[], Iterable[bytes]] = tuple
    headers: dict[str, str] = field(default_factory=dict)

    @property
    def env(self) -> dict[str, str]:
        return {"RAILWRIGHT_WEBHOOK_URL": self.url, "RAILWRIGHT_WEBHOOK_SECRET": self.secret}

    @property
    def taken(self) -> list[dict[str, Any]]:
        return [delivery.event for delivery in self.deliveries if delivery.status < 300]

    def take(self, body: bytes, headers: dict[str, str]) -> int:
        try:
            event = Webhook(self.secret).verify(body, headers)
        except WebhookVerificationError:
            self.forged += 1
            return 401
        status = self.answer(event)
        self.deliveries.append(Delivery(headers["webhook-id"], event, status))
        return status


@contextmanager
def receiving() -> Iterator[Receiver]:
    receiver = Receiver()

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self) -> None:
            receiver.paths.append(self.path)
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            self.send_response(receiver.take(body, dict(self.headers)))
            for name, value in {"Location": "/elsewhere", **receiver.headers}.items():
                self.send_header(name, value)
            with suppress(OSError):  # The sender may have been killed.
                self.wfile.writelines(receiver.preamble())
                self.end_headers()

        do_GET = do_POST  # noqa: N815

        def log_message(self, *_: Any) -> None:
            pass

    class Server(ThreadingHTTPServer):
        request_queue_size = 64  # Webhooks come side by side.

    with Server((HOST, 0), Handler) as server:
        receiver.url = f"http://{HOST}:{server.server_port}/hook?from=shop"
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield receiver
        finally:
            server.shutdown()
