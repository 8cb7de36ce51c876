import re

from benchmarks.fuzz import fuzz
from benchmarks.server import UNREACHABLE_LIMITS, running_server


def test_every_answer_keeps_to_the_schema():
    with running_server(env=UNREACHABLE_LIMITS) as server:
        result = fuzz(server, "--seed=1", "--phases=examples,fuzzing", "--max-examples=8")
        assert result.returncode == 0, result.stdout + result.stderr + server.log()
    assert re.search(r"Selected: (\d\d+)/\1\s+Tested: \1\b", result.stdout)
