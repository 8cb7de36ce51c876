"""An installation with made-up prices, a token and a sales login, and its customers' requests."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode, urlsplit

from benchmarks.server import Installation, installation
from drills.client import Browser, Reply, api

SQLITE = ""
CODE = "TLC-04560/2/NSW28-4B-2Z-N"
UNIT_PRICE = "481.16"  # 61.35 × 4.56 + 2 × 88.20 + 25.00
LIFE = {"code": CODE, "loads": {"radial_n": 400}, "stroke_mm": 2000}
_PRICES = "item,price\nTLC28-N,61.35\nNSW28-4B-2Z-N,88.20\njoint,25.00\n"
_REPORT = urlencode({"code": CODE, "radial_n": 400, "stroke_mm": 2000})
WITHOUT_DATABASE = (
    "/",
    "/configure/",
    "/size/",
    "/catalogue/",
    f"/report/?{_REPORT}",
    f"/report.pdf?{_REPORT}",
)
_LOGIN = "sam"


@dataclass(frozen=True)
class Shop:
    site: Installation
    token: str
    password: str

    def request_quote(self, port: int, serial: int) -> Reply:
        """The serial is the idempotency key, and is in the quote's message."""
        body = {
            "customer": {"name": f"Zoë Жукова {serial}", "email": f"c{serial}@example.com"},
            "lines": [{"code": CODE, "quantity": serial % 9 + 1}],
            "message": str(serial),
        }
        return api(port, "quotes/", body, self.token, f"drill-{serial}")

    def quotes(self, port: int) -> list[dict[str, Any]]:
        """Oldest first."""
        found: list[dict[str, Any]] = []
        while True:
            reply = api(port, f"quotes/?limit=500&offset={len(found)}", token=self.token)
            if reply.status != 200:
                raise RuntimeError(f"Listing the quotes got {reply.status}: {reply.text}")
            found += reply.json["results"]
            if not reply.json["next"]:
                return found[::-1]

    def log_in(self, port: int) -> Browser:
        browser = Browser(port)
        browser.open("/sales/login/")
        reply = browser.open("/sales/login/", {"username": _LOGIN, "password": self.password})
        if reply.status != 302:
            raise RuntimeError(f"Logging in got {reply.status}.")
        return browser


def new_site(
    database_url: str, rate_limits: bool = False, **env: str
) -> AbstractContextManager[Installation]:
    """All clients of a drill share one address, which the rate limits would soon stop."""
    limits = "on" if rate_limits else "off"
    return installation(
        {"DATABASE_URL": database_url, "RAILWRIGHT_RATE_LIMITS": limits, **env}, empty=True
    )


@contextmanager
def new_shop(database_url: str, **env: str) -> Iterator[Shop]:
    with new_site(database_url, False, **env) as site:
        token = site.run("create_token", "ada").stdout.splitlines()[-1]
        password = site.run("create_sales_user", _LOGIN).stdout.splitlines()[-1]
        (prices := site.data_dir / "prices.csv").write_text(_PRICES)
        site.run("import_prices", prices, "--currency", "EUR")
        yield Shop(site, token, password)


def link_path(quote: dict[str, Any]) -> str:
    return str(urlsplit(quote["url"]).path)


def is_clear_503(reply: Reply) -> bool:
    return (
        reply.status == 503
        and reply.headers.get("Retry-After", "").isdigit()
        and reply.headers["Content-Type"] == "application/problem+json"
        and reply.json["errors"][0]["rule"] == "database-unavailable"
    )
