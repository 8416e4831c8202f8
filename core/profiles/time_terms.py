"""The time-term (delay-time) method, which also assigns the arrivals of all shots to layers.

A head wave's time is the delay under the shot, plus that under the geophone, plus the offset at the refractor's
slowness. The delays vary along the line, as smoothly as generalised cross-validation finds that the picks allow.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import eigh

from ..errors import LvlError
from ..refraction.branches import find_branches
from ..refraction.planes import Paths
from ..refraction.robust import MEDIAN_SQUARE
from ..survey import Picks
from ..translation import tr
from .spread import Spread, interpolation_matrix

MAX_LAYERS = 4
_MOST_NODES = 120
_MIN_CONTRAST = 1.2
_POOLED_PICKS = 400
_ROUNDS = 8


@dataclass(frozen=True)
class Smoothed:
    values: np.ndarray
    sd: np.ndarray
    freedom: float
    """The effective number of unknowns."""


@dataclass(frozen=True)
class TimeTerms:
    nodes_m: np.ndarray
    top: Smoothed
    """The slowness of layer 0 at the nodes, in ms/m."""
    refractors: list[Smoothed]
    """For each, the delays at the nodes in ms, and last its slowness."""
    layer: np.ndarray
    surface_ms: np.ndarray
    """The picks as if every shot were on the ground."""
    weight: np.ndarray
    """Each pick's, which falls away for a stray."""
    cost: float

    @property
    def slowness(self) -> list[float]:
        return [float(np.median(self.top.values)), *(float(refractor.values[-1]) for refractor in self.refractors)]


def smoothed_fit(design: np.ndarray, times: np.ndarray, weight: np.ndarray, roughness: np.ndarray) -> Smoothed:
    """Weighted least squares with a penalty on `roughness @ values`, whose strength is cross-validated."""
    normal, penalty = (design.T * weight) @ design, roughness.T @ roughness
    penalty *= np.trace(normal[: len(roughness.T) - 1, :-1]) / max(np.trace(penalty), 1e-30) + 1e-30
    scale = 1 / np.sqrt(np.diag(normal + penalty) + 1e-30)
    shares, basis = eigh(
        normal * np.outer(scale, scale), (normal + penalty) * np.outer(scale, scale) + 1e-11 * np.eye(len(scale))
    )
    basis, shares = basis * scale[:, None], shares.clip(0, 1)
    projected = basis.T @ (design.T @ (weight * times))
    gains = 1 / (shares + np.logspace(-3, 4, 22)[:, None] * (1 - shares))
    misfits = ((gains * projected @ basis.T @ design.T - times) ** 2) @ weight
    freedoms = (gains * shares).sum(axis=1)
    # Counting the unknowns 1.4 times over keeps cross-validation from its habit of smoothing too little.
    best = int((misfits / np.maximum(len(times) - 1.4 * freedoms, 0.5) ** 2).argmin())
    variance = (misfits[best] + 1) / max(len(times) - freedoms[best], 1)
    return Smoothed(
        basis @ (gains[best] * projected), np.sqrt(variance * basis**2 @ gains[best]), float(freedoms[best])
    )


def slope_matrix(nodes: np.ndarray) -> np.ndarray:
    return np.diff(np.eye(len(nodes)), axis=0) / np.sqrt(np.diff(nodes))[:, None]


def solve_time_terms(spread: Spread, n_layers: int, top_velocity_m_s: float | None) -> TimeTerms:
    """With `n_layers` of 0, the number that the Bayesian information criterion prefers, from two up."""
    fewest = max(int(spread.picks.layer.max()) + 1, 2)
    if max(fewest, n_layers) > MAX_LAYERS:
        raise LvlError(tr("a profile has at most {most} layers.", most=MAX_LAYERS))
    solver, best = _Solver(spread, top_velocity_m_s), None
    for count in [max(n_layers, 2)] if n_layers else range(fewest, MAX_LAYERS + 1):
        found = solver.solve(count, 1.0 if n_layers or count == fewest else _MIN_CONTRAST)
        if best and not (found and found.cost < best.cost):
            break
        best = found or best
    if best is None:
        raise LvlError(
            tr(
                "the picks do not show {count} layers that are each faster than the last. Set fewer, or assign the "
                "layers.",
                count=n_layers or fewest,
            )
        )
    return best


class _Solver:
    def __init__(self, spread: Spread, top_velocity_m_s: float | None) -> None:
        self.picks, self.top_velocity = spread.picks, top_velocity_m_s
        picks, sensors = spread.picks, spread.sensors_m
        self.nodes = spread.nodes(max(spread.spacing_m, np.ptp(spread.geophones_m) / _MOST_NODES) * 4, 1)
        self.nodes = np.union1d(self.nodes[:: 1 + len(self.nodes) // (2 * _MOST_NODES)], sensors[[0, -1]])
        rise = spread.ground_m(picks.receiver_m) - spread.ground_m(picks.source_m)
        self.direct = (
            interpolation_matrix(self.nodes, (picks.source_m + picks.receiver_m) / 2)
            * np.hypot(picks.offset_m, rise)[:, None]
        )
        ends = interpolation_matrix(self.nodes, picks.source_m) + interpolation_matrix(self.nodes, picks.receiver_m)
        self.head, self.slopes = np.column_stack([ends, picks.offset_m]), slope_matrix(self.nodes)

    def _first_guess(self, count: int) -> np.ndarray | None:
        """Layers by offset alone, from flat layers through all the shots' picks together."""
        picks, offsets = self.picks, self.picks.offset_m
        order = np.argsort(offsets, kind="stable")[:: 1 + len(picks) // _POOLED_PICKS]
        scatter = np.maximum(picks.error_ms, 0.05 * np.abs(picks.time_ms))[order]
        pooled = Picks(0.0, offsets[order], picks.time_ms[order], scatter)
        try:
            branches = find_branches(pooled, Paths.of(pooled), count, delayed=np.zeros((len(pooled), 0)))
        except LvlError:
            return None
        if branches.n_layers < count:
            is_assigned = picks.layer.max() == count - 1
            return np.searchsorted(np.quantile(offsets, np.arange(1, count) / count), offsets) if is_assigned else None
        return np.searchsorted([pooled.offset_m[branches.layer < k].max() for k in range(1, count)], offsets)

    def _top(self, rows: np.ndarray, times: np.ndarray, weight: np.ndarray) -> Smoothed:
        if self.top_velocity:
            return Smoothed(np.full(len(self.nodes), 1000 / self.top_velocity), np.zeros(len(self.nodes)), 0.0)
        fitted = smoothed_fit(self.direct[rows], times[rows], weight[rows], self.slopes)
        # Few arrivals are direct, and a wrong slowness scales every depth, so it is kept near the line's own.
        usual = float(np.median(fitted.values))
        return replace(fitted, values=fitted.values.clip(usual / 1.5, usual * 1.5)) if usual > 0 else fitted

    def solve(self, count: int, contrast: float) -> TimeTerms | None:
        picks, guess = self.picks, self._first_guess(count)
        if guess is None:
            return None
        layer, times, trust = np.where(picks.layer >= 0, picks.layer, guess), picks.time_ms, np.ones(len(picks))
        roughness, result = np.pad(self.slopes, ((0, 0), (0, 1))), None
        for _ in range(_ROUNDS):
            members, weight = [layer == k for k in range(count)], trust / picks.error_ms**2
            if not (self.top_velocity or picks.offset_m[members[0]].any()) or any(
                len(np.unique(picks.offset_m[rows])) < 3 for rows in members[1:]
            ):
                break
            top = self._top(members[0], times, weight)
            refractors = [smoothed_fit(self.head[rows], times[rows], weight[rows], roughness) for rows in members[1:]]
            slowness = np.array([np.median(top.values), *(refractor.values[-1] for refractor in refractors)])
            if slowness[-1] <= 0 or (slowness[:-1] <= contrast * slowness[1:]).any():
                break
            branches = np.array([self.direct @ top.values, *(self.head @ refractor.values for refractor in refractors)])
            before, layer = layer, np.where(picks.layer >= 0, picks.layer, branches.argmin(axis=0))
            slant = picks.offset_m / np.hypot(picks.offset_m, picks.source_depth_m).clip(1e-9)
            deeper = picks.source_depth_m * np.sqrt((slowness[0] - slowness[layer]) * (slowness[0] + slowness[layer]))
            times = np.where(layer == 0, picks.time_ms * slant, picks.time_ms + deeper)
            squares = ((times - branches[layer, np.arange(len(picks))]) / picks.error_ms) ** 2
            variance = max(float(np.median(squares)) / MEDIAN_SQUARE, 1.0)
            trust = 1 / np.maximum(1, squares / (9 * variance)) ** 2
            freedom = top.freedom + sum(refractor.freedom for refractor in refractors)
            misfit = max(float(np.minimum(squares, 16 * variance).mean()), 1.0)
            cost = len(picks) * math.log(misfit) + 1.5 * math.log(len(picks)) * freedom
            is_settled = result is not None and np.array_equal(layer, before)
            result = TimeTerms(self.nodes, top, refractors, layer, times, trust / picks.error_ms**2, cost)
            if is_settled:
                break
        return result
