"""The ratio of drilled to seismic depth over a survey, from a few places at which both are known.

Each logarithm of a ratio is the survey's mean, plus a scatter from place to place, plus an error of known variance.
The scatter is unknown, so it is integrated out under Jeffreys' prior. Where the errors are negligible this is exactly
Student's t with n - 1 degrees of freedom. Where they are not, it allows for the scatter that they could hide.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtr, softmax

from .boreholes import STATION_ERROR_SHARE

CONFIDENCE = 0.95
# From a scatter that no hole could show to one that leaves nothing known, in steps of 5 %.
_SCATTERS = np.geomspace(1e-3, 20, 200)
# With the scatter taken as at least 10 %, a wild hole is out by a factor of 1.4 or more: a slip, not geology.
_WILD_SIGMAS = 3.5
_SD_PER_MEDIAN_DEVIATION = 1.4826


@dataclass(frozen=True)
class DepthRatio:
    """The standard deviations are of logarithms. Each is half of a 95 % bound, so two of them keep their promise."""

    factor: float
    factor_sd: float
    predictive_sd: float
    """Of the ratio at a place with no hole: the factor's error and the scatter together."""

    @property
    def is_significant(self) -> bool:
        return abs(math.log(self.factor)) > 2 * self.factor_sd

    @property
    def bias_percent(self) -> float:
        """Positive where the seismic depth is too great."""
        return 100 * (1 / self.factor - 1)

    @property
    def bias_sd_percent(self) -> float:
        return 100 * self.factor_sd / self.factor

    @property
    def bias_bounds_percent(self) -> tuple[float, float]:
        low, high = (100 * (math.exp(side * self.factor_sd) / self.factor - 1) for side in (-2, 2))
        return low, high


def fit_ratio(logs: np.ndarray, variances: np.ndarray) -> DepthRatio:
    """From the logarithms of two or more independent ratios, and the variances of their errors."""
    weights = 1 / (_SCATTERS[:, None] ** 2 + variances)
    precision = weights.sum(axis=1)
    means = weights @ logs / precision
    misfits = (weights * (logs - means[:, None]) ** 2).sum(axis=1)
    likelihood = (np.log(weights).sum(axis=1) - np.log(precision) - misfits) / 2
    prior = np.log(_SCATTERS**2 * np.linalg.norm(weights, axis=1))
    chances = softmax(likelihood + prior)
    mean = float(chances @ means)

    def half_bound(variance: np.ndarray) -> float:
        offsets, sd = means - mean, np.sqrt(variance)

        def excess(bound: float) -> float:
            return chances @ (ndtr((bound - offsets) / sd) - ndtr((-bound - offsets) / sd)) - CONFIDENCE

        return brentq(excess, 0, np.abs(offsets).max() + 3 * sd.max()) / 2

    return DepthRatio(math.exp(mean), half_bound(1 / precision), half_bound(1 / precision + _SCATTERS**2))


def by_place(logs: np.ndarray, variances: np.ndarray, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Holes at one place share its seismic depth and its geology, so together they count as the best of them."""
    index = np.unique(places, return_inverse=True)[1]
    least = np.full(index.max(initial=-1) + 1, np.inf)
    np.minimum.at(least, index, variances)
    return np.bincount(index, logs / variances) / np.bincount(index, 1 / variances), least


def wild(logs: np.ndarray, variances: np.ndarray, places: np.ndarray) -> np.ndarray:
    """Which ratios lie too far from the median to be believed. It takes three places to outvote one."""
    typical = by_place(logs, variances, places)[0]
    if len(typical) < 3:
        return np.zeros(len(logs), bool)
    centre = np.median(typical)
    scatter = _SD_PER_MEDIAN_DEVIATION * np.median(np.abs(typical - centre))
    is_far = np.abs(logs - centre) > _WILD_SIGMAS * np.sqrt(np.maximum(scatter**2, STATION_ERROR_SHARE**2 + variances))
    return is_far & ~is_far.all()
