"""From samples of time and position to moves. The method is Railwright's own.

A trace is split at its stops and reversals. Each piece becomes the trapezoid with its peak speed
and peak acceleration, which is the worst motion with those peaks. Times are in s and rise;
positions are in mm, signed along x.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from calculations.motion import Move

_Array = NDArray[np.float64]
_FEWEST_STEPS = 6  # With fewer, a move's samples do not show its shape.
_AT_REST = 0.002  # Of the top speed.
_DIP = 0.15  # Of the speeds before and after it: a stop without a dwell.
_LEAST_WINDOW_S = 0.004  # A carriage follows nothing faster.
_ERROR = 0.05  # The share of a peak acceleration that rounding may make up.
# A ramp that lasts as many windows, and as many steps, is read within 15 %.
_RAMP_WINDOWS, _RAMP_STEPS = 1.55, 2.5


@dataclass(frozen=True, slots=True)
class Split:
    """`assumed` numbers the moves, from 1, of which only the ends are known.

    `blurred` numbers those whose ramps are too short for the samples, and so may be harder.
    """

    moves: tuple[Move, ...]
    assumed: tuple[int, ...]
    blurred: tuple[int, ...] = ()


class TooManyMoves(Exception):
    pass


def split_trace(times_s: _Array, places_mm: _Array, most: int) -> Split:
    """The wait before the first move follows the last, as a cycle repeats. Raises TooManyMoves."""
    times_s, places_mm = times_s - times_s[0], places_mm - places_mm[0]
    jitter_mm = _jitter_mm(times_s, places_mm)
    spans = list(_spans(times_s, places_mm, jitter_mm, most))
    if not spans:
        return Split((), ())
    rests = [(end, start) for (_, end), (start, _) in pairwise(spans)]
    stops = [0.0, *(float(np.median(places_mm[a : b + 1])) for a, b in rests), places_mm[-1]]
    if abs(stops[-1]) <= max(2 * jitter_mm, 1e-3 * float(np.ptp(places_mm))):
        stops[-1] = 0.0
    dwells = [times_s[b] - times_s[a] for a, b in rests]
    dwells.append(times_s[-1] - times_s[spans[-1][1]] + times_s[spans[0][0]])
    moves, assumed, blurred = list[Move](), list[int](), list[int]()
    for n, ((start, end), (here, there)) in enumerate(zip(spans, pairwise(stops), strict=True)):
        if not (by_mm := round(round(float(there), 3) - round(float(here), 3), 3)):
            continue
        times = times_s[start : end + 1]
        if end - start < _FEWEST_STEPS:
            assumed.append(len(moves) + 1)
            speed, rate = _in_thirds(abs(by_mm), float(times[-1] - times[0]))
        else:
            around = slice(spans[n - 1][1] if n else 0, (*rests, (0, len(times_s)))[n][1] + 1)
            speed, rate, shortest_s = _peaks(times, (times_s[around], places_mm[around]), jitter_mm)
            if speed / rate < shortest_s:
                blurred.append(len(moves) + 1)
        move = Move(by_mm, _rounded(speed / 1000), _rounded(rate / 1000))
        moves.append(replace(move, dwell_s=round(float(dwells[n]), 3)))
    return Split(tuple(moves), tuple(assumed), tuple(blurred))


def _rounded(figure: float) -> float:
    return float(f"{figure:.3g}")


def _in_thirds(length_mm: float, time_s: float) -> tuple[float, float]:
    """With a third of the time for each phase, v = 1.5 · s / t and a = 4.5 · s / t²."""
    return 1.5 * length_mm / time_s, 4.5 * length_mm / time_s**2


def _jitter_mm(times_s: _Array, places_mm: _Array) -> float:
    """How far apart rounding or noise may put two samples of one position.

    Nothing can be said of a short list, which is taken as exact.
    """
    steps = np.abs(np.diff(places_mm))
    if np.count_nonzero(steps) < 4 * _FEWEST_STEPS or len(steps) < 8 * _FEWEST_STEPS:
        return 0.0
    # The third divided difference of a move's parabolas is nil, so what is left is noise.
    rest = places_mm
    for order in (1, 2, 3):
        rest = np.diff(rest) / (times_s[order:] - times_s[:-order])
    third = np.abs(rest) * 6 * ((times_s[3:] - times_s[:-3]) / 3) ** 3
    noise_mm = 2 * float(np.median(third[steps[1:-1] > 0]))
    # Coarse counts, at a steady speed, can leave that nil too.
    counts = np.abs(np.diff(places_mm, 2)).round(9)
    count_mm = float(counts[counts > 0].min(initial=np.inf))
    jitter_mm = max(noise_mm, min(count_mm, float(steps[steps > 0].min())))
    is_dense = np.median(steps[steps > 0]) < 0.05 * np.ptp(places_mm)
    return jitter_mm if is_dense else 0.0


def _spans(
    times_s: _Array, places_mm: _Array, jitter_mm: float, most: int
) -> Iterator[tuple[int, int]]:
    """The first and last sample of each move."""
    speeds = np.diff(places_mm) / np.diff(times_s)
    least = _AT_REST * np.abs(speeds).max() if jitter_mm else 0
    if jitter_mm:
        top = float(np.quantile(np.abs(speeds[speeds != 0]), 0.9))
        window_s = min(max(jitter_mm / (0.02 * top), np.median(np.diff(times_s))), times_s[-1] / 50)
        middles = (times_s[1:] + times_s[:-1]) / 2
        before, after = (np.interp(middles + n * window_s / 2, times_s, places_mm) for n in (-1, 1))
        speeds = (after - before) / window_s
        least = max(_AT_REST * top, 1.01 * jitter_mm / window_s)
    signs = np.sign(speeds) * (np.abs(speeds) > least)
    edges = [0, *(np.flatnonzero(np.diff(signs)) + 1).tolist(), len(signs)]
    shortest_mm = max(3 * jitter_mm, 1e-4 * float(np.ptp(places_mm)))
    runs: list[tuple[int, int]] = []
    for start, end in pairwise(edges):
        # A creep below the least speed is a move too, once it has got somewhere.
        by_mm = abs(places_mm[end] - places_mm[start])
        if by_mm > (
            shortest_mm if signs[start] else max(10 * shortest_mm, 0.01 * np.ptp(places_mm))
        ):
            runs.append((start, end))
    count = 0
    for start, end in runs:
        cuts: Iterable[int] = range(start, end + 1)
        if end - start >= _FEWEST_STEPS:
            cuts = (start, *(start + n for n in _dips(np.abs(speeds[start:end]))), end)
        for span in pairwise(cuts):
            if (count := count + 1) > most:
                raise TooManyMoves
            yield span


def _dips(speeds: _Array) -> Iterator[int]:
    around = np.minimum(np.maximum.accumulate(speeds), np.maximum.accumulate(speeds[::-1])[::-1])
    low = np.flatnonzero(speeds < _DIP * around)
    for dip in np.split(low, np.flatnonzero(np.diff(low) > 2) + 1) if len(low) else ():
        yield int(dip[speeds[dip].argmin()])


def _peaks(
    times_s: _Array, trace: tuple[_Array, _Array], jitter_mm: float
) -> tuple[float, float, float]:
    """Speed and acceleration in mm/s and mm/s², and the shortest ramp that shows, in s.

    `trace` holds the move at `times_s` and the rests around it. Differences span a window h.
    Jitter j adds up to 2 · j / h² to the acceleration, so the window grows until that is small.
    Neither peak can be less than what covers the distance in the time.
    """
    first_mm, last_mm = np.interp(times_s[[0, -1]], *trace)
    time_s, length_mm = times_s[-1] - times_s[0], abs(last_mm - first_mm)
    step_s = float(np.median(np.diff(times_s)))
    window_s = min(max(step_s, _LEAST_WINDOW_S), time_s / 4)
    while True:
        before, at, after = (np.interp(times_s + n * window_s, *trace) for n in (-1, 0, 1))
        rate = float(np.abs(after - 2 * at + before).max(initial=0)) / window_s**2
        if 2 * jitter_mm / window_s**2 <= _ERROR * rate or window_s > time_s / 8:
            break
        window_s *= 1.25
    half_s = min(max(jitter_mm / (0.02 * length_mm / time_s), window_s / 4), window_s)
    before, after = (np.interp(times_s + n * half_s, *trace) for n in (-1, 1))
    speed = float(np.abs(after - before).max()) / (2 * half_s)
    shortest_s = max(_RAMP_WINDOWS * window_s, _RAMP_STEPS * step_s)
    return max(speed, length_mm / time_s), max(rate, 4 * length_mm / time_s**2), shortest_s
