"""The base of the LVL as one horizon: which interface it is, at every station, uphole and profile of a survey.

A horizon is its usual velocities, depth and number of layers above. Each model takes the interface that is most like
it, the horizon is described again from those, and the two steps repeat until they agree. Different starts find the
different horizons that persist. Each model also votes, for the interface that best parts its own ground into slow and
fast, and the votes choose the base among them. Where a person gave depths, the rest follow those.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Optional

import numpy as np

from ..survey import MAX_LAYERS, LayerModel, at

SOUND_M_S = 1400.0
"""P waves are this fast only in ground that is saturated or unweathered: water itself carries them at about 1500."""

# Ground this fast is seldom weathered, and the odds against it rise with this power of its velocity.
_FASTEST_WEATHERED_M_S, _ODDS_POWER = 1300.0, 8
# The half-space counts for this many times the vertical time above it: about what the farthest ray spends in it.
_HALF_SPACE_WEIGHT = 2.0
# The odds on a vote go as this power of its advantage, so that one that is a third better is near certain.
_VOTE_POWER = 10
# Between horizons that hold together equally well, the votes decide: by this share of their log odds, up to a limit.
_SAY_OF_VOTES, _MOST_REGRET = 0.4, 15.0
# A horizon persists if this share of the stations show it.
_PERSISTENT_SHARE, _RARE_SHARE = 1 / 3, 0.1
# In natural logarithms: the least that the velocity under the base, that over it, and its depth are taken to vary.
_LEAST_SDS = 0.15, 0.2, 0.35
# In log odds. Rock may be faster, and the LVL thinner or in fewer layers, than elsewhere, so these doubts are bounded.
_MOST_DOUBT, _NOT_REACHED, _OUTCROP, _RULED_OUT = 3.0, 2.5, 4.0, 50.0
# A refractor under the base is this many times as fast, and is the same rock within this many standard deviations.
_DEEPER_CONTRAST, _SAME_ROCK_SIGMAS = 1.25, 2.5
_LEAST_STATIONS, _MOST_WITNESSES = 3, 300
_ROUNDS = 8


class Usual(NamedTuple):
    """A quantity's median across the survey, and the standard deviation of its logarithm."""

    median: float
    sd: float

    def score(self, value: float) -> float:
        """In standard deviations, and 0 for what is not known."""
        return math.log(value / self.median) / self.sd if value > 0 and self.median > 0 else 0.0


class Witness(NamedTuple):
    model: LayerModel
    say: float = 1.0
    is_given: bool = False
    """Whether its `depth_m` was set by a person or by an earlier interpretation."""


Label = tuple[Witness, Optional[int]]
"""A model, and its layer whose top is taken for the base."""


@dataclass(frozen=True)
class Horizon:
    under: Usual
    over: Usual
    depth: Usual
    layer_shares: tuple[float, ...]
    """For each number of layers above the base, the share of the stations that have it."""
    is_given: bool
    """Whether it follows depths that were given."""
    deeper: Usual | None = None
    """The velocity of a refractor under it that persists too."""

    def log_odds(self, model: LayerModel) -> np.ndarray:
        """That the base is the top of each layer, and last that it lies under them all. 0 is a perfect match."""
        layers = range(1, model.n_layers)
        odd_depths = [min(self.depth.score(model.top_m(k)) ** 2 / 2, _MOST_DOUBT) for k in layers]
        shares = [*(self.layer_shares[k] for k in layers), sum(self.layer_shares[model.n_layers :])]
        return self.log_odds_by_velocity(model) - np.array([0, *odd_depths, 0]) - [0, *map(self._rarity, shares)]

    def log_odds_by_velocity(self, model: LayerModel) -> np.ndarray:
        """For weighing two models of one station, whose depths must be left to its picks."""
        velocities = [at(model.velocities_m_s, k) for k in range(model.n_layers)]
        under, over = ([usual.score(v) for v in velocities] for usual in (self.under, self.over))
        too_slow, too_fast = [min(z, 0) ** 2 / 2 for z in under], [max(z, 0) ** 2 / 2 for z in over]
        doubts = [_OUTCROP + max(too_slow) + (math.inf if math.isnan(velocities[0]) else 0)]
        for k in range(1, model.n_layers):
            # Rock that is much faster is likelier to be a deeper refractor, where the survey has one.
            deeper_rock = min(max(under[k], 0) ** 2 / 2, (3 if self.deeper else 2) * _MOST_DOUBT)
            doubts.append(max(too_slow[k:]) + max(too_fast[:k]) + deeper_rock)
        like_rock = max(under[-1] + 1, 0) ** 2 / 2
        doubts.append(_NOT_REACHED + max(too_fast) + like_rock)
        sound = next((k for k, velocity in enumerate(velocities) if velocity >= SOUND_M_S), None)
        if sound is not None and self.over.median < SOUND_M_S <= self.under.median:
            # On another bedrock than the survey's, sound ground is still under the LVL, and far slower ground in it.
            for k in (*(k for k in range(sound) if under[k] < -_SAME_ROCK_SIGMAS), model.n_layers):
                doubts[k] += _RULED_OUT
        return -np.array(doubts)

    def _rarity(self, share: float) -> float:
        return min(-math.log(min(share / max(self.layer_shares), 1) + 1e-9), _MOST_DOUBT)

    def base_layer(self, model: LayerModel) -> int | None:
        return likeliest_layer(self.log_odds(model))

    def overrules(self, model: LayerModel) -> bool:
        """Whether a table's depth is no more than its deepest interface, in other layers than the survey's."""
        base = given_base(model)
        is_usual = base == int(np.argmax(self.layer_shares))
        return model.is_complete and base == model.n_layers - 1 and not is_usual and self.base_layer(model) != base

    def deeper_layer(self, model: LayerModel, base: int | None) -> int | None:
        """The layer of a model that is the survey's deeper refractor."""
        layer = _next_refractor(model, base)
        is_like = self.deeper and layer and abs(self.deeper.score(model.velocities_m_s[layer])) < _SAME_ROCK_SIGMAS
        return layer if is_like else None


def likeliest_layer(log_odds: np.ndarray) -> int | None:
    """The layer whose top is the base, or None if the base lies under them all."""
    best = int(log_odds.argmax())
    return best if best < len(log_odds) - 1 else None


def _next_refractor(model: LayerModel, base: int | None) -> int | None:
    if base is None:
        return None
    least_m_s = _DEEPER_CONTRAST * at(model.velocities_m_s, base)
    layers = range(base + 1, model.n_layers)
    return next((k for k in layers if at(model.velocities_m_s, k) >= least_m_s and model.top_m(k) > 0), None)


def vote_log_odds(model: LayerModel) -> np.ndarray:
    """`Horizon.log_odds` for a model that stands alone.

    The best interface leaves the least variance of ln v on its two sides, with each layer weighed by its vertical
    time. That needs no scale, so it holds for S waves and for the crust. Where there is sound ground under slow, the
    velocities of P waves have a say too.
    """
    count = model.n_layers
    doubts = np.full(count + 1, np.inf)
    if count < 2 or not model.is_complete:
        doubts[count if count < 2 else count - 1] = 0
        return -doubts
    velocities = np.array(model.velocities_m_s)
    times = np.array(model.thicknesses_m[: count - 1]) / velocities[:-1] + 1e-12
    weights, logs = np.append(times, _HALF_SPACE_WEIGHT * times.sum()), np.log(velocities)
    for k in range(1, count):
        sides = zip(np.split(logs, [k]), np.split(weights, [k]))
        cost = sum(weight @ (side - np.average(side, weights=weight)) ** 2 for side, weight in sides) + 1e-12
        if velocities[0] < _FASTEST_WEATHERED_M_S and velocities.max() >= SOUND_M_S:
            cost *= (
                max(SOUND_M_S / velocities[k], 1) * max(velocities[:k].max() / _FASTEST_WEATHERED_M_S, 1) ** _ODDS_POWER
            )
        doubts[k] = _VOTE_POWER * math.log(cost)
    return doubts.min() - doubts


def given_base(model: LayerModel) -> int | None:
    """The layer whose top lies at the model's own `depth_m`."""
    matches = [k for k in range(1, model.n_layers) if model.is_base(k)]
    last = model.n_layers - 1
    # A table may give the depth in place of the last thickness.
    unmeasured = last if last > 0 and math.isnan(model.top_m(last)) and model.depth_m > 0 else None
    return min(matches, key=lambda k: abs(model.top_m(k) - model.depth_m), default=unmeasured)


def find_horizon(witnesses: Sequence[Witness]) -> Horizon | None:
    """None if there is no survey to read: no interface with a velocity under it, or one station alone."""
    if _sound_ground_persists(witnesses):
        witnesses = [each._replace(is_given=each.is_given and not _may_be_short(each.model)) for each in witnesses]
    given = [(each, given_base(each.model)) for each in witnesses if each.is_given]
    free = [each for each in witnesses if not each.is_given and each.model.n_layers > 1]
    free = free[:: math.ceil(len(free) / _MOST_WITNESSES) or 1]
    if not given and len(witnesses) < 2:
        return None
    if horizon := _described(given):
        horizon, labels = _settled(horizon, given, free)
    else:
        votes = _votes(free, float(np.median([each.model.depth_m for each, _ in given])) if given else math.nan)
        by_count: list[list[Label]] = [
            [(each, k) for each in free if each.model.n_layers > k] for k in range(1, MAX_LAYERS)
        ]
        starts: list[list[Label]] = [[(each, int(odds.argmax())) for each, odds in votes], *by_count]
        found = [_settled(start, given, free) for labels in starts if (start := _described(given + labels))]
        if not found:
            return None
        horizon, labels = max(found, key=lambda each: _merit(each[0], free, votes))
    return replace(horizon, deeper=_deeper(given + labels))


def _sound(witnesses: Sequence[Witness]) -> list[Witness]:
    return [each for each in witnesses if np.fmax.reduce((0, *each.model.velocities_m_s)) >= SOUND_M_S]


def _sound_ground_persists(witnesses: Sequence[Witness]) -> bool:
    """It may lie too deep for most spreads, so a few stations are enough."""
    sound, total = (sum(each.say for each in some) for some in (_sound(witnesses), witnesses))
    return sound >= min(_PERSISTENT_SHARE * total, max(_LEAST_STATIONS, _RARE_SHARE * total))


def _may_be_short(model: LayerModel) -> bool:
    """A table's depth may be only the sum of its thicknesses, down to a layer that is still slow."""
    return given_base(model) == model.n_layers - 1 and at(model.velocities_m_s, model.n_layers - 1) < SOUND_M_S


def _settled(horizon: Horizon, given: list[Label], free: Sequence[Witness]) -> tuple[Horizon, list[Label]]:
    labels: list[Label] = []
    for _ in range(_ROUNDS):
        before, labels = labels, [(each, horizon.base_layer(each.model)) for each in free]
        if labels == before:
            break
        horizon = _described(given + labels) or horizon
    return horizon, labels


def _merit(horizon: Horizon, witnesses: Sequence[Witness], votes: Sequence[tuple[Witness, np.ndarray]]) -> float:
    """How well a horizon holds together from station to station, and how well it suits their votes."""
    likeness = np.average([horizon.log_odds(w.model).max() for w in witnesses], weights=[w.say for w in witnesses])
    tightness = math.log(max(horizon.layer_shares)) - np.nansum(
        np.log([horizon.under.sd, horizon.over.sd, horizon.depth.sd])
    )
    regrets = [max(odds[horizon.log_odds(each.model).argmax()], -_MOST_REGRET) for each, odds in votes]
    return float(likeness + tightness + _SAY_OF_VOTES * np.average(regrets, weights=[each.say for each, _ in votes]))


def _deeper(labels: Sequence[Label]) -> Usual | None:
    based = [(each, base) for each, base in labels if base is not None]
    seen = [
        (each.model.velocities_m_s[layer], each.say)
        for each, base in based
        if (layer := _next_refractor(each.model, base))
    ]
    velocities, says = np.array(seen, float).reshape(-1, 2).T
    persists = len(seen) >= _LEAST_STATIONS and says.sum() >= _PERSISTENT_SHARE * sum(each.say for each, _ in based)
    return _usual(velocities, says, _LEAST_SDS[0]) if persists else None


def _votes(witnesses: Sequence[Witness], given_depth_m: float) -> list[tuple[Witness, np.ndarray]]:
    """Where sound ground persists, a spread that was too short to reach it has no vote.

    Depths that were given without velocities draw each vote to the interface nearest them.
    """

    def vote(model: LayerModel) -> np.ndarray:
        if math.isnan(given_depth_m) or not model.is_complete:
            return vote_log_odds(model)
        tops = np.array([model.top_m(k) for k in range(model.n_layers)]) + 1e-9
        return np.append(-_VOTE_POWER * np.abs(np.log(tops / given_depth_m)), -np.inf)

    return [
        (each, vote(each.model)) for each in (_sound(witnesses) if _sound_ground_persists(witnesses) else witnesses)
    ]


def _described(labels: Sequence[Label]) -> Horizon | None:
    rows, shares = [], np.zeros(MAX_LAYERS)
    for (model, say, is_given), base in labels:
        if base:
            depth_m = model.depth_m if is_given else model.top_m(base)
            rows.append((at(model.velocities_m_s, base), at(model.velocities_m_s, base - 1), depth_m, say))
            shares[base] += say
        elif is_given:
            rows.append((math.nan, math.nan, model.depth_m, say))
    *columns, says = np.array(rows, float).reshape(-1, 4).T
    under, over, depth = (_usual(column, says, least) for column, least in zip(columns, _LEAST_SDS))
    if math.isnan(under.median):
        return None
    return Horizon(under, over, depth, tuple((shares / shares.sum()).tolist()), any(w.is_given for w, _ in labels))


def _usual(values: np.ndarray, says: np.ndarray, least_sd: float) -> Usual:
    """By medians, which the stations that are still mislabelled do not move. A few stations leave it wide."""
    logs, says = np.log(values[values > 0]), says[values > 0]
    if not len(logs):
        return Usual(math.nan, math.nan)
    middle = weighted_median(logs, says)
    sd = 1.48 * weighted_median(np.abs(logs - middle), says)
    return Usual(math.exp(middle), max(sd, least_sd * math.sqrt(1 + 3 / len(logs))))


def weighted_median(values: np.ndarray, weights: np.ndarray) -> float:
    order = values.argsort()
    return float(values[order][np.searchsorted(weights[order].cumsum(), weights.sum() / 2)])
