"""Invented upholes, with times from rays of least time."""

import numpy as np
from scipy.optimize import minimize

from lvl_mapper.core import Station
from lvl_mapper.core.refraction.upholes import Uphole

DEPTHS = np.arange(1, 41.0)


def fermat(velocities, bases, depth, offset):
    """The least time over the places where a ray crosses the interfaces."""
    heights = np.diff([0, *(base for base in bases if base < depth), depth])

    def time(crossings):
        return 1000 * np.sum(np.hypot(np.diff([0, *crossings, offset]), heights) / velocities[: len(heights)])

    return minimize(time, offset * heights.cumsum()[:-1] / depth).fun if len(heights) > 1 else time([])


def hole(velocities, bases, offset=2.0, noise=0.0, seed=0):
    times = np.array([fermat(velocities, bases, depth, offset) for depth in DEPTHS])
    return Uphole(Station("U"), DEPTHS, times + np.random.default_rng(seed).normal(0, noise, 40), np.full(40, offset))
