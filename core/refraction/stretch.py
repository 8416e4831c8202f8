"""Moves the base of a model without changing what the first breaks measured: the delay of the head wave under it."""

from __future__ import annotations

import math
from dataclasses import replace

from ..survey import LayerModel, at

# The layer over the base takes the whole change, unless that leaves it less than this share of its thickness.
_LEAST_SHARE_LEFT = 0.5


def stretched(model: LayerModel, base: int, depth_m: float, added_sd_m: float = 0.0) -> LayerModel:
    """With the top of layer `base` at `depth_m`, and that much more uncertain.

    What first breaks miss lies just over the base, so that layer changes. It keeps its delay, z sqrt(s^2 - s_base^2):
    a thicker layer is a faster one. The layers under the base move with it.
    """
    change, last = depth_m - model.top_m(base), base - 1
    takes_all = change > (_LEAST_SHARE_LEFT - 1) * model.thicknesses_m[last]
    changed = range(last if takes_all else 0, base)
    before = sum(model.thicknesses_m[k] for k in changed)
    factor, doubt = 1 + change / before, added_sd_m / before
    thicknesses, velocities = list(model.thicknesses_m), list(model.velocities_m_s)
    thicknesses_sd, velocities_sd = list(model.thicknesses_sd_m), list(model.velocities_sd_m_s)
    for k in changed:
        thicknesses[k] *= factor
        if k < len(thicknesses_sd):
            thicknesses_sd[k] = math.hypot(thicknesses_sd[k] * factor, model.thicknesses_m[k] * doubt)
        if k < len(velocities):
            under = at(velocities, base)
            sine_squared = (velocities[k] / under) ** 2 if under > velocities[k] else 0.0
            faster = 1 / math.sqrt(sine_squared + (1 - sine_squared) / factor**2)
            velocities[k] *= faster
            if k < len(velocities_sd):
                velocities_sd[k] = math.hypot(velocities_sd[k] * faster, velocities[k] * doubt / factor)
    return replace(
        model,
        velocities_m_s=tuple(velocities),
        thicknesses_m=tuple(thicknesses),
        depth_m=depth_m,
        velocities_sd_m_s=tuple(velocities_sd),
        thicknesses_sd_m=tuple(thicknesses_sd),
        depth_sd_m=math.hypot(model.depth_sd_m * depth_m / model.top_m(base), added_sd_m),
    )
