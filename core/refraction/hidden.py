"""How much a layer that never arrives first could change the depth."""

from __future__ import annotations

import math
from dataclasses import astuple, dataclass, replace

from ..survey import LayerModel, Station
from .flat import intercept_thicknesses


@dataclass(frozen=True)
class HiddenLayer:
    thickness_m: float
    """The greatest that would go undetected."""
    least_depth_m: float
    greatest_depth_m: float


def hidden_layer(model: LayerModel, velocity_m_s: float) -> HiddenLayer | None:
    """For flat layers with one more of this velocity above the base. None if the model cannot say.

    A layer between two others in speed stays hidden until its branch reaches their crossover, and it deepens the base.
    Under a faster layer it carries no head wave at any thickness: it could account for the whole delay of the layer
    over the base, and it raises the base.
    """
    base = next((k for k in range(1, model.n_layers) if model.is_base(k)), None)
    if base is None or not model.is_complete:
        return None
    slowness, hidden = [1000 / v for v in model.velocities_m_s[: base + 1]], 1000 / velocity_m_s
    if any(upper <= lower for upper, lower in zip(slowness, slowness[1:])):
        return None
    depth, thicknesses = model.top_m(base), model.thicknesses_m
    if hidden <= slowness[-1]:
        return HiddenLayer(0.0, depth, depth)
    buried, least = 0.0, depth
    if hidden > slowness[-2]:
        buried = thicknesses[base - 1] * math.sqrt(
            (slowness[-2] ** 2 - slowness[-1] ** 2) / (hidden**2 - slowness[-1] ** 2)
        )
        least = depth - thicknesses[base - 1] + buried
    if hidden >= slowness[0] or hidden in slowness:
        return HiddenLayer(buried, least, depth)
    intercepts = [
        sum(2 * z * math.sqrt(s**2 - slowness[k] ** 2) for z, s in zip(thicknesses[:k], slowness))
        for k in range(base + 1)
    ]
    k = next(k for k, s in enumerate(slowness) if s < hidden)
    crossover_m = (intercepts[k] - intercepts[k - 1]) / (slowness[k - 1] - slowness[k])
    grazing_ms = intercepts[k] - crossover_m * (hidden - slowness[k])
    found = intercept_thicknesses(
        [*slowness[:k], hidden, *slowness[k:]], [*intercepts[1:k], grazing_ms, *intercepts[k:]]
    )
    return HiddenLayer(max(found[k], buried), min(least, sum(found)), max(depth, sum(found)))


def with_hidden_layer(station: Station, velocity_m_s: float) -> Station:
    found = (hidden_layer(station.model, velocity_m_s) if station.model else None) or HiddenLayer(*[math.nan] * 3)
    fields = dict(zip(("hidden_max_m", "depth_min_m", "depth_max_m"), astuple(found)))
    if math.isnan(found.least_depth_m):
        # A station that did not reach the base keeps the least depth that it has.
        fields["depth_min_m"] = station.attributes.get("depth_min_m", math.nan)
    return replace(station, attributes={**station.attributes, **fields})
