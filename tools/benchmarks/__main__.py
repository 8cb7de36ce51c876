"""Prints median latencies as multiples of /livez, and exits with 1 if any misses its target."""

import argparse
import sys
from collections.abc import Mapping, Sequence

from benchmarks import first_request, imports, work_list
from benchmarks.case import BASELINE, Case, discover
from benchmarks.cases.axis import SELECT, SELECT_FOR_A_CYCLE
from benchmarks.cases.machine import GANTRY
from benchmarks.cases.parts_list import LONG_PARTS_LIST, PARTS_LIST, RIGHT_CODES, WRONG_CODES
from benchmarks.measure import WrongAnswer, medians_ms
from benchmarks.scaling import TIMES, slowdown
from benchmarks.server import WARMED_UP, Server, running_server

MEMORY_LIMIT_MB = 300


def main() -> int:
    cases, rounds, wanted = _parse_arguments()
    with running_server(env=WARMED_UP) as server:
        try:
            medians = medians_ms(server, [BASELINE, *cases], rounds)
        except WrongAnswer as error:
            sys.exit(f"Wrong answer to {error}\n{server.log()}")
        memory_mb = max(server.workers().values())
        met = report(cases, medians, memory_mb)
        if SELECT in cases:
            met &= _report_scaling(*slowdown(server, rounds))
            met &= _report_ratio(server, SELECT, SELECT_FOR_A_CYCLE, "× select", rounds)
            met &= _report_ratio(server, SELECT, GANTRY, "× select", rounds)
        if PARTS_LIST in cases:
            met &= _report_ratio(server, PARTS_LIST, LONG_PARTS_LIST, "× 1,000", rounds)
            met &= _report_ratio(server, RIGHT_CODES, WRONG_CODES, "× right", rounds // 2)
    if wanted in work_list.NAME:
        met &= _report_work_list(rounds)
    if wanted in first_request.NAME:
        met &= _report_first_requests()
    if wanted in imports.NAME:
        met &= _report_imports()
    return 0 if met else 1


def _report_imports() -> bool:
    sizes_mb, target = imports.memory_mb(), imports.MOST_GROWTH
    growth, most_mb = imports.growth(sizes_mb), max(sizes_mb)
    is_level, fits = growth <= target, most_mb < MEMORY_LIMIT_MB
    _row(f"{imports.IMPORTS} {imports.NAME}", "", "× earlier", "")
    _row(
        "memory at the end", f"{sizes_mb[-1]:.0f} MB", f"{growth:.2f}", f"≤ {target}", met=is_level
    )
    _row("most memory", f"{most_mb:.0f} MB", "", f"< {MEMORY_LIMIT_MB}", met=fits)
    return is_level and fits


def _report_first_requests() -> bool:
    met, target = True, first_request.TIMES
    _row(first_request.NAME, "", "× later", "")
    for name, first_ms, times in first_request.slowdowns():
        _row(name, f"{first_ms:.3f} ms", f"{times:.1f}", f"≤ {target}", met=times <= target)
        met &= times <= target
    return met


def _report_work_list(rounds: int) -> bool:
    met = True
    _row(f"{work_list.MANY:,} quotes", "", f"× {work_list.FEW:,}", "")
    for name, median_ms, times_slower, bound in work_list.slowdowns(rounds):
        within = times_slower <= work_list.TIMES if bound else None
        target = f"≤ {work_list.TIMES}" if bound else ""
        _row(name, f"{median_ms:.3f} ms", f"{times_slower:.1f}", target, met=within)
        met &= within is not False
    return met


def _report_scaling(median_ms: float, times_slower: float) -> bool:
    met = times_slower <= TIMES
    _row("", "", "× select", "")
    name = f"select, {TIMES}× catalogue"
    _row(name, f"{median_ms:.3f} ms", f"{times_slower:.1f}", f"≤ {TIMES}", met=met)
    return met


def _report_ratio(server: Server, base: Case, case: Case, title: str, rounds: int) -> bool:
    medians = medians_ms(server, [base, case], max(-(-rounds // 5), 1))
    name, target = case.name, case.target
    times = medians[name] / medians[base.name]
    _row("", "", title, "")
    _row(name, f"{medians[name]:.3f} ms", f"{times:.1f}", f"≤ {target:g}", met=times <= target)
    return times <= target


def report(cases: Sequence[Case], medians: Mapping[str, float], memory_mb: float) -> bool:
    baseline_ms = medians[BASELINE.name]
    _row("", "median", "× livez", "target")
    _row(BASELINE.name, f"{baseline_ms:.3f} ms", "1.0", "")
    met = []
    for case in cases:
        multiple = medians[case.name] / baseline_ms
        met.append(multiple <= case.target)
        latency = f"{medians[case.name]:.3f} ms"
        _row(case.name, latency, f"{multiple:.1f}", f"≤ {case.target:g}", met=met[-1])
    met.append(memory_mb < MEMORY_LIMIT_MB)
    _row("worker memory", f"{memory_mb:.0f} MB", "", f"< {MEMORY_LIMIT_MB}", met=met[-1])
    return all(met)


def _row(name: str, figure: str, multiple: str, target: str, *, met: bool | None = None) -> None:
    verdict = {None: "", True: "ok", False: "MISSED"}[met]
    print(f"{name:<22}{figure:>12}{multiple:>10}{target:>9}  {verdict}".rstrip())


def _parse_arguments() -> tuple[list[Case], int, str]:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("name", nargs="?", default="", help="run only cases whose name has this")
    parser.add_argument("--rounds", type=int, default=40, help="default: %(default)s")
    arguments = parser.parse_args()
    known = discover()
    cases = [case for case in known if arguments.name in case.name]
    others = BASELINE.name, work_list.NAME, first_request.NAME, imports.NAME
    if not cases and arguments.name not in others:
        names = ", ".join([*(case.name for case in known), *others])
        parser.error(f"no such case; there are: {names}")
    if arguments.rounds < 1:
        parser.error("--rounds must be 1 or more")
    return cases, arguments.rounds, arguments.name


if __name__ == "__main__":
    sys.exit(main())
