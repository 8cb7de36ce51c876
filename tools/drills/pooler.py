"""PostgreSQL crashes behind PgBouncer, which goes on accepting logins."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from benchmarks.server import HOST, Installation, free_port
from drills.client import Reply, latency, wait_until
from drills.cluster import Cluster, throwaway_cluster
from drills.findings import Findings
from drills.programs import own_folder, running
from drills.shop import Shop, is_clear_503, new_shop

OUTAGE_S = 15
_SLOW_S = 1
_SETTINGS = """
[databases]
* = host={host} port={database_port}
[pgbouncer]
listen_addr = {host}
listen_port = {port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = session
server_login_retry = 1
"""


def run(findings: Findings) -> None:
    with throwaway_cluster() as cluster, new_shop(cluster.url) as shop, _pooler(cluster) as port:
        url = shop.site.env["DATABASE_URL"].replace(f":{cluster.port}/", f":{port}/")
        shop = replace(shop, site=Installation({**shop.site.env, "DATABASE_URL": url}))  # noqa: PLW2901
        with shop.site.serve() as server:
            findings.equal(
                "A quote through PgBouncer", shop.request_quote(server.port, 0).status, 201
            )
            with cluster.down():
                first, *later = _keep_asking(shop, server.port)
                false_dawns = server.log().count("answers again")
            resumed_s = wait_until(
                lambda: shop.request_quote(server.port, 1).status == 201, "a quote"
            )
            findings.note(
                "Requests during the outage", f"{len(later) + 1}, {latency([first, *later])}"
            )
            unclear = [reply for reply in (first, *later) if not is_clear_503(reply)]
            findings.none("  without a clear 503", unclear)
            findings.none(
                "  that waited, after the first", [r for r in later if r.seconds > _SLOW_S]
            )
            findings.equal("“The database answers again” logged meanwhile", false_dawns, 0)
            findings.check("First quote after the outage", f"{resumed_s:.1f} s", resumed_s < 5)
            findings.equal("Tracebacks logged", server.log().count("Traceback"), 0)


def _keep_asking(shop: Shop, port: int) -> Iterator[Reply]:
    end = time.monotonic() + OUTAGE_S
    while time.monotonic() < end:
        yield shop.request_quote(port, 1)
        time.sleep(0.1)


@contextmanager
def _pooler(cluster: Cluster) -> Iterator[int]:
    with own_folder() as folder:
        port = free_port()
        (folder / "users").write_text(f'"drill" "{cluster.password}"\n')
        settings = _SETTINGS.format(host=HOST, database_port=cluster.port, port=port)
        (folder / "pgbouncer.ini").write_text(settings)
        with running("pgbouncer", "pgbouncer.ini", folder=folder, port=port):
            yield port
