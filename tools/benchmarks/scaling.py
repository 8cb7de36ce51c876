"""How much slower selection is in a catalogue ten times the size."""

import csv
import json
import shutil
import time
from collections.abc import Callable
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from statistics import median

from benchmarks.cases.axis import SELECT
from benchmarks.measure import medians_ms
from benchmarks.server import HOST, TIMEOUT_S, UNREACHABLE_LIMITS, Server, installation

TIMES = 10
FIXTURES = Path(__file__).resolve().parents[2] / "fixtures"
# No key reads the copies' names, so `import_catalog` would refuse them. Selection reads no code.
_STORE = """
from pathlib import Path
from django.db import transaction
from catalog.importing import files, reading, saving
read = files.Files.read(Path({folder!r}))
with transaction.atomic():
    records = reading.read_records(read)
    saving.replace_tables(saving.lock_version(), records, read.digest, bundled=False)
"""


def write_catalog(target: Path, times: int) -> None:
    """Every shipped line `times` over, the copies under new line and model names."""
    shutil.copytree(FIXTURES, target)
    for source in (path.parent for path in FIXTURES.glob("*/line.csv")):
        for copy in range(1, times):
            _copy_line(source, target / f"{source.name}-{copy}", copy)


def _copy_line(source: Path, folder: Path, copy: int) -> None:
    shutil.copytree(source, folder, ignore=shutil.ignore_patterns("corrections.csv"))
    rewrite(folder / "line.csv", "id", lambda _: folder.name)
    rewrite(folder / "line.csv", "position", lambda position: str(int(position) + 100 * copy))
    for path in (*folder.glob("roller_sliders.csv"), *folder.glob("ball_blocks.csv")):
        rewrite(path, "model", lambda model: f"{model}X{copy}")


def rewrite(path: Path, column: str, change: Callable[[str], str]) -> None:
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(row | {column: change(row[column])} for row in rows)


def slowdown(usual: Server, rounds: int) -> tuple[float, float]:
    """The median in the large catalogue in ms, and as a multiple of that on the usual server."""
    with installation(env=UNREACHABLE_LIMITS) as second:
        folder = second.data_dir / "catalogue"
        write_catalog(folder, TIMES)
        with second.serve() as large:
            large.run("shell", "-c", _STORE.format(folder=str(folder)))
            _wait_for_models(large, TIMES * _models(usual))
            turns = [
                [medians_ms(server, [SELECT], 2)[SELECT.name] for server in (usual, large)]
                for _ in range(-(-rounds // 4))
            ]
    usual_ms, large_ms = (median(samples) for samples in zip(*turns, strict=True))
    return large_ms, large_ms / usual_ms


def _models(server: Server) -> int:
    with closing(HTTPConnection(HOST, server.port, timeout=TIMEOUT_S)) as client:
        client.request("GET", "/api/v1/sliders/?limit=1")
        return int(json.load(client.getresponse())["count"])


def _wait_for_models(server: Server, count: int) -> None:
    """Each worker follows an import by itself, so ask until many answers in a row agree."""
    deadline = time.monotonic() + TIMEOUT_S
    while any(_models(server) != count for _ in range(30)):
        if time.monotonic() > deadline:
            raise RuntimeError(f"The server did not load {count} models:\n{server.log()}")
        time.sleep(0.2)
