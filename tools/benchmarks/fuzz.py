"""Runs schemathesis against a throwaway server; exits with 1 on a 5xx or an undescribed answer."""

import argparse
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.server import UNREACHABLE_LIMITS, Server, running_server

CHECKS = (
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_headers_conformance",
    "response_schema_conformance",
)
_HOOKS = Path(__file__).with_name("fuzz_hooks.py")


def fuzz(server: Server, *options: str) -> subprocess.CompletedProcess[str]:
    token = server.run("create_token", "fuzzer").stdout.split()[-1]
    command = [
        *(sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/api/v1/schema/"),
        *("--header", f"Authorization: Bearer {token}", "--checks", ",".join(CHECKS)),
        *("--suppress-health-check", "all", "--generation-database", "none"),
        *("--warnings", "off", "--no-color", *options),
    ]
    env = os.environ | {"SCHEMATHESIS_HOOKS": str(_HOOKS), "NO_PROXY": "*", "no_proxy": "*"}
    with TemporaryDirectory() as folder:  # For the caches that it leaves.
        return subprocess.run(
            command, cwd=folder, env=env, capture_output=True, text=True, check=False
        )


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks.fuzz",
        description=__doc__,
        epilog="Other options, such as --seed, go to `schemathesis run`.",
    )
    parser.add_argument("--seconds", default="180", help="default: %(default)s")
    arguments, options = parser.parse_known_args()
    with running_server(env=UNREACHABLE_LIMITS) as server:
        print(f"Fuzzing {server.url} for {arguments.seconds} s", flush=True)
        result = fuzz(server, "--max-time", arguments.seconds, "--continue-on-failure", *options)
        print(result.stdout, result.stderr, server.log() if result.returncode else "", sep="")
    return result.returncode


if __name__ == "__main__":
    sys.exit(main())
