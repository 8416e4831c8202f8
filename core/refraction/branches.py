"""Assigns arrivals to layers, and chooses how many layers the picks can support.

Over plane layers each head wave is linear in three numbers that all the shots share,

    t = intercept + slowness * offset + tilt * (source + receiver)

so fitting the branches and giving each pick to the earliest one can alternate, from many starts at once. Residuals
follow Student's t, under which a stray pick has little pull. The Bayesian information criterion then chooses the
number of layers, and whether the suspect shots have no trigger delay, the same one, or one each.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import reduce
from itertools import islice

import numpy as np

from ..errors import LvlError
from ..survey import MAX_LAYERS, Picks
from ..translation import tr
from . import robust
from .planes import Paths, strip_layers

_MIN_CONTRAST = 1.1
_WORTH_REFINING = 40.0
_STARTS = 10
_ITERATIONS = 12
_PINNED = 1e8
# The vertical slowness of a head wave in layer 0, as a share of that layer's slowness. The final fit is exact.
_COSINE = 0.93


class Delays(IntEnum):
    NONE = 0
    COMMON = 1
    EACH = 2


@dataclass(frozen=True)
class Branches:
    """Straight branches through a station's picks. Slownesses are in ms/m, and one entry a refractor."""

    layer: np.ndarray
    is_stray: np.ndarray
    slowness0: float
    forward: np.ndarray
    reverse: np.ndarray
    intercepts_ms: np.ndarray
    """Of a shot on the ground at the centre of the spread."""
    delays: Delays
    delay_ms: np.ndarray
    """For each pick."""
    deviance: float
    penalty: float
    independence: float
    """The share of the picks that count as independent: neighbouring geophones often err together."""

    @property
    def n_layers(self) -> int:
        return len(self.forward) + 1


def find_branches(
    picks: Picks, paths: Paths, n_layers: int, delayed: np.ndarray, *, is_proven: bool = False
) -> Branches:
    """The best branches for `n_layers` layers, or the most that fit if that is too many. 0 chooses the number.

    `delayed` is a (pick, shot) matrix with 1 where the pick belongs to a shot whose trigger may be wrong. If that
    `is_proven`, no layer is allowed to stand in for the delay.
    """
    fewest = int(picks.layer.max()) + 1
    search = _Search(picks, paths, delayed, insist=n_layers > 0)
    if is_proven:
        search.delay_kinds = search.delay_kinds[1:]
    rough = [search.explore(1, np.zeros(len(picks), int))]
    for count in range(2, (n_layers or MAX_LAYERS) + 1):
        rough.append(search.explore(count, rough[-1].layer[rough[-1].cost.argmin()]))
        leader = min(rough[max(fewest, 1) - 1 :], key=lambda trials: trials.cost.min(), default=None)
        # One layer more may not help where two do, but only if the picks are still fitted badly.
        if not n_layers and leader and count - leader.count >= (2 if leader.scale.min() > 1.5 else 1):
            break
    rough = rough[max(fewest, 1) - 1 :]
    if n_layers:
        found = list(islice(filter(None, map(search.refine, reversed(rough))), 1))
    else:
        found = []
        for trials in sorted(rough, key=lambda trials: trials.cost.min()):
            if found and trials.cost.min() > min(b.deviance + b.penalty for b in found) + _WORTH_REFINING:
                break
            found.extend(filter(None, [search.refine(trials)]))
    if not found and fewest > 0:
        raise LvlError(
            tr(
                "the picks give layers down to {last}, but each needs picks at two offsets or more, later with "
                "distance. Check their layer values.",
                last=fewest - 1,
            )
        )
    if not found:
        raise LvlError(tr("the times do not rise with distance from the shot. Check the positions and the times."))
    return reduce(_preferred, sorted(found, key=lambda branches: branches.n_layers))


def _preferred(fewer: Branches, more: Branches) -> Branches:
    gain = (fewer.deviance - more.deviance) * more.independence
    return more if gain > more.penalty - fewer.penalty else fewer


@dataclass(frozen=True)
class _Trials:
    """Fits with one number of layers, a row for each start."""

    design: np.ndarray
    delays: np.ndarray
    layer: np.ndarray
    weight: np.ndarray
    solution: np.ndarray
    scale: np.ndarray
    deviance: np.ndarray
    penalty: np.ndarray

    @property
    def count(self) -> int:
        return len(self.design)

    @property
    def cost(self) -> np.ndarray:
        return self.deviance + self.penalty


class _Search:
    def __init__(self, picks: Picks, paths: Paths, delayed: np.ndarray, insist: bool) -> None:
        self.time, self.error, self.forced = picks.time_ms, picks.error_ms, picks.layer
        self.offset = picks.offset_m
        self.paths = paths
        self.insist = insist
        self.shots = delayed
        self.rows = np.arange(len(picks))
        kinds = [Delays.NONE, Delays.COMMON, Delays.EACH]
        self.delay_kinds = kinds[: 1 + min(delayed.shape[1], 2)]
        ends = paths.left + paths.right
        self.position = ends.real
        self.height = paths.ground_slope * ends.real - ends.imag
        self.typical_slowness = float(np.abs(self.time).max() / self.offset.max())
        offsets = np.unique(self.offset[self.offset > 0].round(2))
        # Crossovers crowd towards the shot, and so do the starts.
        ranks = np.unique((np.linspace(0, 1, _STARTS + 1)[:-1] ** 1.5 * (len(offsets) - 1)).astype(int))
        self.crossovers = offsets[ranks] + 0.01
        self.offsets = offsets
        self.order = np.lexsort((picks.receiver_m, picks.shot, picks.source_m))

    def explore(self, count: int, seed: np.ndarray) -> _Trials:
        """A few steps from many starts, most of them grown from `seed`, an assignment to one layer fewer."""
        starts = seed[None]
        if count > 1:
            ranks = (np.arange(1, count) / count) ** np.array([[1], [1.5], [2]]) * (len(self.offsets) - 1)
            spaced = (self.offset > self.offsets[ranks.astype(int)][..., None] + 0.01).sum(axis=1)
            starts = np.vstack([seed + (self.offset > self.crossovers[:, None]), spaced])
        kinds = sorted({self.delay_kinds[0], self.delay_kinds[-1]})
        layer = np.tile(starts, (len(kinds), 1))
        return self._iterate(self._design(count), np.repeat(kinds, len(starts)), layer, np.ones(layer.shape), 4)

    def refine(self, rough: _Trials) -> Branches | None:
        """Carries the most promising trials to convergence under every kind of delay, and takes the best sound one."""
        ranked = rough.cost.argsort()
        keep = np.concatenate([ranked[rough.delays[ranked] == kind][:3] for kind in self.delay_kinds])
        rows = np.tile(keep, len(self.delay_kinds))
        kinds = np.repeat(self.delay_kinds, len(keep))
        trials = self._iterate(rough.design, kinds, rough.layer[rows], rough.weight[rows], _ITERATIONS)
        return next(filter(None, (self._if_sound(trials, index) for index in trials.cost.argsort())), None)

    def _design(self, count: int) -> np.ndarray:
        """(layer, pick, unknown). The unknowns: slowness 0, three for each refractor, a common delay, one a shot."""
        design = np.zeros((count, len(self.time), 3 * count - 1 + self.shots.shape[1]))
        design[0, :, 0] = self.paths.distance_m
        for k in range(1, count):
            design[k, :, 0] = _COSINE * self.height
            design[k, :, 3 * k - 2 : 3 * k + 1] = np.column_stack([np.ones(len(self.time)), self.offset, self.position])
        design[:, :, 3 * count - 2] = self.shots.sum(axis=1)
        design[:, :, 3 * count - 1 :] = self.shots
        return design

    def _ridge(self, count: int, kinds: np.ndarray) -> np.ndarray:
        """Holds unused delays at zero, and settles on no tilt where only one direction sees a refractor."""
        ridge = np.full((len(kinds), 3 * count - 1 + self.shots.shape[1]), 1e-9)
        ridge[:, 3 : 3 * count - 2 : 3] = 1 / self.typical_slowness**2
        ridge[:, 3 * count - 2] = np.where(kinds == Delays.COMMON, 1e-4, _PINNED)
        ridge[:, 3 * count - 1 :] = np.where(kinds == Delays.EACH, 1e-4, _PINNED)[:, None]
        return ridge[:, :, None] * np.eye(ridge.shape[1])

    def _iterate(
        self, design: np.ndarray, kinds: np.ndarray, layer: np.ndarray, weight: np.ndarray, most: int
    ) -> _Trials:
        count, n = len(design), len(self.time)
        forced = np.minimum(self.forced, count - 1)
        is_forced = forced >= 0
        layer = np.where(is_forced, forced, layer)
        ridge = self._ridge(count, kinds)
        scaled, target = design / self.error[:, None], self.time / self.error
        flat = scaled.reshape(count * n, -1).T
        variance = np.ones((len(kinds), 1))
        for step in range(most):
            rows = scaled[layer, self.rows]
            weighted = rows.transpose(0, 2, 1) * weight[:, None]
            solution = np.linalg.solve(weighted @ rows + ridge, (weighted @ target)[..., None])[..., 0]
            times = (solution @ flat).reshape(-1, count, n)
            times[(layer[:, None] == np.arange(count)[:, None]).sum(axis=2) == 0] = np.inf
            before = layer, weight
            layer = np.where(is_forced, forced, times.argmin(axis=1))
            squares = (target - np.take_along_axis(times, layer[:, None], axis=1)[:, 0]) ** 2
            if step == 0:
                variance = np.partition(squares, n // 2, axis=1)[:, n // 2, None] / robust.MEDIAN_SQUARE
            else:
                variance = (weight * squares).mean(axis=1, keepdims=True)
            variance = np.maximum(variance, robust.LEAST_VARIANCE)
            weight = robust.weights(squares / variance)
            if np.array_equal(layer, before[0]) and np.abs(weight - before[1]).max() < 0.05:
                break
        deviance = robust.deviance(weight, variance[:, 0])
        unknowns = 3 * count + np.choose(kinds, [0, 1.5, 0.5 + self.shots.shape[1]])
        penalty = robust.penalty(unknowns, n)
        scale = np.sqrt(variance[:, 0] / robust.LEAST_VARIANCE)
        return _Trials(design, kinds, layer, weight, solution, scale, deviance, penalty)

    def _if_sound(self, trials: _Trials, index: int) -> Branches | None:
        """A trial's branches, unless they are too thinly sampled or no stack of layers could produce them."""
        count, delays = trials.count, Delays(trials.delays[index])
        layer, solution = trials.layer[index], trials.solution[index]
        scaled = (self.time - trials.design[layer, self.rows] @ solution) / self.error
        is_stray = np.abs(scaled) > robust.STRAY_SIGMAS * trials.scale[index]
        is_directed = self.insist or self.forced.max() >= count - 1 > 0
        for k in range(count):
            offsets = self.offset[(layer == k) & ~is_stray]
            if k == 0 and (delays == Delays.NONE or not self.shots.any(axis=1).all()):
                is_sampled = offsets.any()
            else:
                is_sampled = len(offsets) >= (2 if is_directed else 3) and np.ptp(offsets) > 0
            if not is_sampled:
                return None
        intercepts, mean, tilt = solution[1 : 3 * count - 2].reshape(-1, 3).T
        slowness, thickness, _ = strip_layers(solution[0], mean + tilt, mean - tilt, intercepts)
        contrast = 1.0 if is_directed else _MIN_CONTRAST
        is_layered = len(slowness) == count and all(a > contrast * b for a, b in zip(slowness, slowness[1:]))
        # A person may assign a slower branch to a deeper layer. That is flagged later, not overruled here.
        is_imposed = self.forced.max() >= len(slowness)
        if solution[0] <= 0 or (mean <= 0).any() or not (is_layered or is_imposed) or min(thickness, default=1) <= 0:
            return None
        return Branches(
            layer,
            is_stray,
            slowness0=solution[0],
            forward=mean + tilt,
            reverse=mean - tilt,
            intercepts_ms=intercepts,
            delays=delays,
            delay_ms=trials.design[0, :, 3 * count - 2 :] @ solution[3 * count - 2 :] * (delays != Delays.NONE),
            deviance=trials.deviance[index],
            penalty=trials.penalty[index],
            independence=_independence(scaled[self.order][~is_stray[self.order]]),
        )


def _independence(residuals: np.ndarray) -> float:
    """(1 - r) / (1 + r), for a correlation r between the residuals of neighbouring geophones."""
    correlation = float(np.clip(residuals[:-1] @ residuals[1:] / (residuals @ residuals + 1e-3), 0, 0.55))
    return (1 - correlation) / (1 + correlation)
