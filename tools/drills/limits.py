"""Small files that are costly to read, sent to a real server."""

from benchmarks.lists import COSTLY
from drills.client import send
from drills.costly import upload
from drills.findings import Findings
from drills.shop import SQLITE, new_site

MOST_SECONDS, MOST_MB = 2, 300


def run(findings: Findings) -> None:
    with new_site(SQLITE) as site, site.serve() as server:
        workers = server.workers().keys()
        for name, make in COSTLY.items():
            request = upload("/api/v1/boms/check/", make())
            reply = send(server.port, request.path, request.body, request.headers)
            is_in_time = reply.status == 400 and reply.seconds < MOST_SECONDS
            findings.check(name, f"{reply.status} in {reply.seconds:.2f} s", is_in_time)
        findings.equal("Workers replaced", len(workers - server.workers().keys()), 0)
        megabytes = max(server.workers().values())
        findings.check("The worker's memory", f"{megabytes:.0f} MB", megabytes < MOST_MB)
