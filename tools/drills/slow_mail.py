"""The mail server hangs while every request waits in the database. That is no outage."""

import socket
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import psycopg

from benchmarks.server import HOST, Installation
from configurator.environment import CONNECT_TIMEOUT_S
from drills.client import TIMEOUT_S, send
from drills.cluster import throwaway_cluster
from drills.findings import Findings
from drills.shop import new_shop

CLIENTS = 12


def run(findings: Findings) -> None:
    with (
        throwaway_cluster() as cluster,
        new_shop(cluster.url) as made,
        socket.create_server((HOST, 0)) as silent,
    ):
        silent.settimeout(TIMEOUT_S)
        env = {
            **made.site.env,
            "RAILWRIGHT_SMTP_URL": f"smtp://{HOST}:{silent.getsockname()[1]}",
            "RAILWRIGHT_RATE_LIMITS": "on",
        }
        shop = replace(made, site=Installation(env))
        with shop.site.serve() as server, ThreadPoolExecutor(CLIENTS) as pool:
            send(server.port, "/")  # So that the rate limits have a count to share.
            shop.request_quote(server.port, CLIENTS)
            with silent.accept()[0], psycopg.connect(env["DATABASE_URL"]) as holder:
                holder.execute("LOCK TABLE quotes_quote IN EXCLUSIVE MODE")
                replies = pool.map(shop.request_quote, [server.port] * CLIENTS, range(CLIENTS))
                time.sleep(2 * CONNECT_TIMEOUT_S)
                holder.rollback()
                findings.none("Failed requests", [r for r in replies if r.status != 201])
            for line in ("Rate limits are suspended", "The database answers again", "Traceback"):
                findings.equal(f"“{line}” logged", server.log().count(line), 0)
