"""The longest links, the largest bodies and a quote's secret pass through the documented nginx."""

import html
import re
from collections.abc import Mapping
from urllib.parse import urlencode, urlsplit

from benchmarks.server import installation
from drills.client import Reply, send, wait_until
from drills.findings import Findings
from drills.nginx import NAME, Nginx, documented_nginx, documented_settings
from drills.shop import SQLITE

LOADS = 20
LONGEST_ADDRESS = 65_534
LONGEST_REDIRECTED = 16_000  # Django's limit.
_SECRET = "not-for-any-log"  # noqa: S105
_JSON = {"Content-Type": "application/json"}


def run(findings: Findings) -> None:
    with (
        installation(documented_settings() | {"DATABASE_URL": SQLITE}) as site,
        site.serve() as server,
        documented_nginx(server.port) as nginx,
    ):
        _largest_machine(findings, nginx)
        _longest_addresses(findings, nginx)
        _largest_bodies(findings, nginx)
        _log(findings, nginx)
        findings.equal("Tracebacks logged", server.log().count("Traceback"), 0)


def _ask(
    nginx: Nginx, path: str, body: str | None = None, headers: Mapping[str, str] | None = None
) -> Reply:
    return send(nginx.tls_port, path, body, {"Host": NAME, **(headers or {})}, nginx.tls)


def _live(nginx: Nginx, path: str) -> Reply:
    """As htmx asks, with the page's address in two more headers."""
    page = f"https://{NAME}{path}"
    return _ask(nginx, path, None, {"HX-Request": "true", "HX-Current-URL": page, "Referer": page})


def _machine() -> str:
    """With every field filled, to all the digits that a conversion from inches can leave."""
    fields: dict[str, object] = {"view": "check", "code": "BR 25 HA 2 L2000 P Z1 II"}
    fields |= {"stroke_mm": 500, "speed_m_s": 1, "acceleration_m_s2": 3}
    fields |= {"rail_spacing_mm": 600, "slider_spacing_mm": 400, "masses": LOADS, "forces": LOADS}
    for n in range(1, LOADS + 1):
        fields[f"mass{n}_kg"] = n / 7
        for name in (f"mass{n}_{{}}_mm", f"force{n}_{{}}_mm", f"force{n}_{{}}_n"):
            fields |= {name.format(axis): -n / 7 for axis in "xyz"}
    return f"/size/?{urlencode(fields)}"


def _largest_machine(findings: Findings, nginx: Nginx) -> None:
    form = _live(nginx, _machine())
    findings.equal(f"The live form with {LOADS} masses and {LOADS} forces", form.status, 200)
    links = [form.headers.get("HX-Push-Url", ""), *re.findall(r'href="(/[^"]+)"', form.text)]
    last = f"force{LOADS}_z_n"
    by_path = {urlsplit(link).path: html.unescape(link) for link in links if last in link}
    findings.equal(
        "  its links",
        sorted(by_path),
        ["/configure/", "/machine/", "/size/", "/size/moves/", "/size/report/"],
    )
    if report := by_path.get("/size/report/"):
        by_path["/axis-report.pdf"] = f"/axis-report.pdf?{urlsplit(report).query}"
    for path, link in by_path.items():
        statuses = {_ask(nginx, link).status, _live(nginx, link).status}
        findings.equal(f"  {path}, {len(link):,} bytes", statuses, {200})


def _longest_addresses(findings: Findings, nginx: Nginx) -> None:
    # A slash grows to three bytes in the address that the answer's headers carry.
    longest = "/size/?why=".ljust(LONGEST_ADDRESS, "/")
    findings.equal("An address of 64 kB, in a live form", _live(nginx, longest).status, 200)
    findings.equal("  one byte more", _ask(nginx, longest + "/").status, 414)
    redirected = longest[:LONGEST_REDIRECTED]
    plain = send(nginx.plain_port, redirected, None, {"Host": NAME})
    is_whole = plain.status == 301 and plain.headers["Location"] == f"https://{NAME}{redirected}"
    findings.check("An address of 16 kB is redirected to HTTPS", plain.status, is_whole)


def _largest_bodies(findings: Findings, nginx: Nginx) -> None:
    check, body = "/api/v1/codes/check/", '{"code": "NSW28-4B-2Z"}'.ljust(3_000_000)
    findings.equal("A body of 3 MB", _ask(nginx, check, body, _JSON).status, 200)
    upload = {"Content-Type": "multipart/form-data; boundary=x"}
    refusal = _ask(nginx, "/api/v1/boms/check/", " " * 10_000_001, upload)
    is_ours = refusal.status == 413 and "at most 10 MB" in refusal.text
    findings.check("An upload just over 10 MB gets Railwright's refusal", refusal.status, is_ours)


def _log(findings: Findings, nginx: Nginx) -> None:
    _ask(nginx, f"/quote/{_SECRET}/")
    _ask(nginx, "/livez", None, {"Referer": f"https://{NAME}/quote/{_SECRET}/"})
    wait_until(lambda: "/livez" in nginx.access_log.read_text(), "the access log")
    findings.equal("Quote links in the access log", nginx.access_log.read_text().count(_SECRET), 0)
