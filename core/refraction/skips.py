"""Runs of picks that skipped a cycle: the picker lost the first arrival, and followed the next wave.

First arrivals come ever closer together with distance, so a time that leaps above the line of those before it is
suspect. A step in the ground makes such a leap too, but it makes one at the same geophones for every shot.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..survey import Picks
from .robust import MEDIAN_SQUARE
from .timing import reciprocals

# A leap counts from this many standard deviations of the picks about their neighbours.
_LEAP_SIGMAS = 7.0
# Picks on each side of a leap that set its level, so that one stray makes none.
_LEVEL_PICKS = 3
_SLOPE_PICKS = 5


def skipped_cycles(picks: Picks, sides: Sequence[np.ndarray]) -> np.ndarray:
    """True for each pick in such a run. `sides` are the picks on each side of each shot, from the nearest outwards."""
    is_skipped = np.zeros(len(picks), bool)
    offsets = picks.offset_m
    least = _LEAP_SIGMAS * max(_scatter_ms(picks, sides), float(np.median(picks.error_ms)))
    for side in sides:
        x, t = offsets[side], picks.time_ms[side]
        start = _LEVEL_PICKS
        for gap in np.flatnonzero(np.diff(t) > least / 2) + 1:
            if gap < start or gap > len(side) - 2:
                continue
            leap, slope = _leap_ms(x, t, gap)
            if leap > least and not _is_in_the_ground(picks, sides, side, gap, leap):
                drops = (k for k in range(gap + 1, len(side)) if t[k] - t[k - 1] < slope * (x[k] - x[k - 1]) - leap / 2)
                # A faster branch falls below the slope too, but with no step.
                end = next((k for k in drops if _leap_ms(x, t, k)[0] < -leap / 2), len(side))
                # If the run is most of the side, the picks before it may as well be early, as on an air wave.
                if 2 * (end - gap) <= len(side) or _is_late_by_reciprocity(picks, side[0], leap):
                    is_skipped[side[gap:end]] = True
                    start = end + _LEVEL_PICKS
    # A person who gave a pick its layer has looked at it.
    return is_skipped & (picks.layer < 0)


def _is_late_by_reciprocity(picks: Picks, row: int, leap_ms: float) -> bool:
    """Whether the shot of this pick takes longer to reach another than that takes to come back."""
    lateness = [
        sign * pair.mismatch_ms
        for pair in reciprocals(picks)
        for shot, sign in ((pair.shot, 1), (pair.other, -1))
        if row in shot.rows
    ]
    return max(lateness, default=0.0) > leap_ms / 2


def _scatter_ms(picks: Picks, sides: Sequence[np.ndarray]) -> float:
    """Of a pick about the line through its two neighbours."""
    squares = [np.zeros(0)]
    for side in sides:
        x, t = picks.offset_m[side], picks.time_ms[side]
        share = (x[1:-1] - x[:-2]) / np.maximum(x[2:] - x[:-2], 1e-9)
        squares.append((t[1:-1] - (1 - share) * t[:-2] - share * t[2:]) ** 2 / (1 + share**2 + (1 - share) ** 2))
    joined = np.concatenate(squares)
    return float(np.sqrt(np.median(joined) / MEDIAN_SQUARE)) if len(joined) else 0.0


def _median(values: np.ndarray) -> float:
    """numpy's own takes many times as long over a handful of values."""
    ordered = sorted(values.tolist())
    return (ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]) / 2


def _slope(x: np.ndarray, t: np.ndarray) -> float:
    """Theil and Sen's, which one stray does not move."""
    run, rise = np.subtract.outer(x, x), np.subtract.outer(t, t)
    return _median(rise[run > 0] / run[run > 0]) if (run > 0).any() else 0.0


def _leap_ms(x: np.ndarray, t: np.ndarray, gap: int) -> tuple[float, float]:
    """The step at `gap` that neither the slope before it nor that after it explains, and the lesser of those slopes."""
    before, after = slice(max(gap - _SLOPE_PICKS, 0), gap), slice(gap, gap + _SLOPE_PICKS)
    near, far = slice(max(gap - _LEVEL_PICKS, 0), gap), slice(gap, gap + _LEVEL_PICKS)
    slopes = _slope(x[before], t[before]), _slope(x[after], t[after])
    last = _median(t[near] + slopes[0] * (x[gap - 1] - x[near]))
    first = _median(t[far] - slopes[1] * (x[far] - x[gap]))
    steps = [rise - slope * (x[gap] - x[gap - 1]) for rise in (first - last, t[gap] - t[gap - 1]) for slope in slopes]
    return float(max(min(steps), 0) + min(max(steps), 0)), min(slopes)


def _is_in_the_ground(picks: Picks, sides: Sequence[np.ndarray], side: np.ndarray, gap: int, leap_ms: float) -> bool:
    """Whether most of the other shots that cross these two geophones are later at the same one of them."""
    early, late = picks.receiver_m[side[gap - 1 : gap + 1]]
    leaps = []
    for other in sides:
        places = picks.receiver_m[other]
        beyond = np.abs(places - picks.source_m[other[0]]) > abs((early + late) / 2 - picks.source_m[other[0]])
        crossing = int(beyond.argmax())
        if other is side or crossing < 2 or (places[crossing] - early) * (places[crossing - 1] - late) > 0:
            continue
        sense = np.sign((places[crossing] - places[crossing - 1]) * (late - early))
        leaps.append(sense * _leap_ms(picks.offset_m[other], picks.time_ms[other], crossing)[0])
    return bool(leaps) and float(np.median(leaps)) > leap_ms / 2
