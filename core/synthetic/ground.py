"""Soil that compacts and bedrock that gets faster with depth, as plane layers too thin for picks to tell apart.

Its times owe nothing to the forward model that stations are fitted with, so a fit to its picks is a fair test.
"""

from __future__ import annotations

import numpy as np

from ..survey import LayerModel

BASEMENT_M_S = 5500.0
"""Fresh gneiss."""

# Grains pressed together by their own weight stiffen as depth to a power of 1/6 to 1/4.
_SOIL_EXPONENT = 0.2
# Cohesion holds the surface together as this much more soil would, so its velocity is not zero.
_SOIL_COHESION_M = 0.1
# The weathered rock is uniform, but for enough of a rise that its steps stay in order.
_HAIR = 1e-6
# Bedrock gains up to this share of its velocity as its joints close, and 63 % of that within this depth.
_ROCK_RISE, _JOINTS_CLOSE_M = 0.3, 20.0
# The steps of a layer, as shares of its thickness. They are thinnest at the top, where the velocity changes fastest,
# and give times within 0.1 ms of smooth ground.
_EDGES = np.linspace(0, 1, 25) ** 2
_SHARES, _MIDDLES = np.diff(_EDGES), (_EDGES[1:] + _EDGES[:-1]) / 2


def graded_ground(layers: LayerModel, basement_m: float, ground_slope: float = 0.0) -> LayerModel:
    """The thin layers for which `layers` stands: soil, weathered rock and bedrock, on a basement at `basement_m`.

    The soil and the weathered rock keep their vertical times, and the bedrock its velocity at the top. The steps fan
    out from the ground, which rises by `ground_slope`, to each interface. Those under rockhead lie parallel to it.
    """
    (soil_m_s, weathered_m_s, rock_m_s), (soil_m, weathered_m) = layers.velocities_m_s, layers.thicknesses_m
    rock_m = basement_m - soil_m - weathered_m
    velocities = [
        _with_mean(soil_m_s, (soil_m * _MIDDLES + _SOIL_COHESION_M) ** _SOIL_EXPONENT),
        weathered_m_s * (1 + _HAIR * _MIDDLES),
        rock_m_s * (1 - _ROCK_RISE * np.expm1(-rock_m * _MIDDLES / _JOINTS_CLOSE_M)),
    ]
    thicknesses = np.outer([soil_m, weathered_m, rock_m], _SHARES).ravel()
    slopes = np.interp(
        thicknesses.cumsum(), [0, soil_m, soil_m + weathered_m], [-ground_slope, *np.tan(np.radians(layers.dips_deg))]
    )
    return LayerModel(
        (*np.concatenate(velocities).tolist(), BASEMENT_M_S),
        tuple(thicknesses.tolist()),
        tuple(np.degrees(np.arctan(slopes)).tolist()),
        layers.depth_m,
    )


def _with_mean(velocity_m_s: float, shape: np.ndarray) -> np.ndarray:
    """Velocities in proportion to `shape`, with the vertical time of a uniform layer of `velocity_m_s`."""
    return velocity_m_s * shape * (_SHARES / shape).sum()
