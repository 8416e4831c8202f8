"""Which horizon was mapped and why, in words, for the log, the sheets and the report. The models alone tell it."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..schema import number
from ..survey import Station, at
from ..translation import tr
from .horizon import SOUND_M_S, given_base

# Loose sediment that is full of water carries P waves at about these speeds, whatever its grains.
_SATURATED_M_S = SOUND_M_S, 1850.0
# Slower ground than this, for P waves, is seldom anything but dry and loose.
_STILL_SLOW_M_S = 900.0
_WORTH_A_MENTION = 0.25


def base_sentences(stations: Sequence[Station]) -> list[str]:
    """What the base is, and whether it may be the water table. Nothing for models that do not record their rule."""
    rules = Counter(station.attributes.get("base_rule") for station in stations if station.attributes.get("base_rule"))
    steps = np.array([_step_m_s(station) for station in stations]).reshape(-1, 2)
    steps = steps[~np.isnan(steps).any(axis=1)]
    if not (rules and len(steps)):
        return []
    over, under = np.median(steps, axis=0)
    sentences = [
        tr(
            "The base of the LVL is where the velocity steps from about {over} m/s to about {under} m/s: {why}.",
            over=_rounded(over),
            under=_rounded(under),
            why=_why(str(rules.most_common(1)[0][0]), over, under, stations),
        )
    ]
    if under < _STILL_SLOW_M_S:
        sentences.append(tr("For P waves that is still slow ground, and the spreads may not have reached its base."))
    saturated = np.count_nonzero((steps[:, 1] >= _SATURATED_M_S[0]) & (steps[:, 1] <= _SATURATED_M_S[1]))
    if saturated >= _WORTH_A_MENTION * len(steps):
        sentences.append(
            tr(
                "It may be the water table where the velocity under it is that of saturated ground "
                "({count} of {total}).",
                count=saturated,
                total=len(steps),
            )
        )
    return sentences


def further_sentences(stations: Sequence[Station]) -> list[str]:
    """The gradients, and the refractor under the base."""
    sentences = []
    bases = [(station, given_base(station.model)) for station in stations if station.model]
    over, under = (
        sum(any(number(s.attributes, f"gradient{k}_per_s") > 0 for k in layers(base)) for s, base in bases if base)
        for layers in (range, lambda base: [base])
    )
    if over or under:
        sentences.append(
            tr(
                "Models with a velocity that rises with depth: {over} within the LVL, and {under} under it.",
                over=over,
                under=under,
            )
        )
    deeper = [depth for station in stations if (depth := number(station.attributes, "deep_refractor_m")) > 0]
    if deeper:
        sentences.append(
            tr(
                "A faster refractor under the base was reached at {count} of {total} stations, typically {depth:.3g} m "
                "down (deep_refractor_m). Where it was not reached, it may lie deeper than its map shows.",
                count=len(deeper),
                total=len(stations),
                depth=float(np.median(deeper)),
            )
        )
    return sentences


def _step_m_s(station: Station) -> tuple[float, float]:
    model = station.model
    base = given_base(model) if model and model.depth_m > 0 else None
    return (at(model.velocities_m_s, base - 1), at(model.velocities_m_s, base)) if model and base else (math.nan,) * 2


def _rounded(velocity_m_s: float) -> str:
    return f"{float(f'{velocity_m_s:.2g}'):.0f}"


def _why(rule: str, over_m_s: float, under_m_s: float, stations: Sequence[Station]) -> str:
    if rule == "deepest":
        return tr("the deepest refractor at each station, as was asked")
    if rule == "velocity":
        velocity = np.fmax.reduce([number(station.attributes, "subweathering_m_s") for station in stations])
        return tr("the first layer of at least {velocity:g} m/s, as was asked", velocity=velocity)
    if rule == "given":
        return tr("the horizon of the tables or models that were given")
    if over_m_s < SOUND_M_S and under_m_s > _SATURATED_M_S[1]:
        return tr("the horizon at which slow ground gives way to unweathered ground")
    if over_m_s < SOUND_M_S <= under_m_s:
        return tr("the horizon at which slow ground gives way to saturated or unweathered ground")
    return tr("the horizon that best parts the survey's slow ground from its fast")
