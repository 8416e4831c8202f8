"""Method 0: plane dipping layers, fitted to all the shots together by least squares."""

from __future__ import annotations

import math

import numpy as np
from scipy.optimize import leastsq

from ..survey import LayerModel, Picks
from .branches import Branches, Delays
from .planes import Paths, branch_times, strip_layers
from .robust import STRAY_SIGMAS
from .solution import Solution, deviations, variance_factor

UNSEEN_DIP_SD_DEG = 3.0
"""A refractor shot one way only is taken to follow the ground, this loosely. It widens the other uncertainties."""

_STEP = 1e-6
_LOOSE = 30.0


def reversed_refractors(layer: np.ndarray, paths: Paths, counted: np.ndarray, n_layers: int) -> np.ndarray:
    """For each refractor, whether arrivals travel along it in both directions."""
    directions = [paths.is_forward[counted & (layer == k)] for k in range(1, n_layers)]
    return np.array([seen.any() and not seen.all() for seen in directions], bool)


def fit_dipping(picks: Picks, paths: Paths, branches: Branches, delayed: np.ndarray) -> Solution:
    slowness, thickness, dips = strip_layers(
        branches.slowness0, branches.forward, branches.reverse, branches.intercepts_ms
    )
    count = len(slowness)
    # Under a branch that is slower than the one above it, only the apparent velocities mean anything.
    is_modelled = branches.layer < count
    problem = _Problem(picks, paths, branches, count, delayed)
    ratios = np.array(slowness[:-1]) / slowness[1:]
    unknowns = np.concatenate(
        [
            np.log([slowness[0], *np.maximum(ratios - 1, 1e-3), *thickness]),
            np.add(dips, math.atan(paths.ground_slope)),
            np.linalg.lstsq(problem.delay_basis, branches.delay_ms, rcond=None)[0] if branches.delays else [],
        ]
    )
    is_stray = branches.is_stray
    for _ in range(3):
        counted = is_modelled & ~is_stray
        unknowns = problem.solve(unknowns, counted)
        layer, predicted = problem.arrivals(unknowns)
        scaled = (picks.time_ms - predicted) / picks.error_ms
        factor = variance_factor(scaled[counted], len(unknowns))
        is_stray = is_modelled & (np.abs(scaled) > STRAY_SIGMAS * max(1.0, math.sqrt(factor)))
        if np.array_equal(counted, is_modelled & ~is_stray):
            break
    is_stray = is_modelled & ~counted
    is_reversed = reversed_refractors(layer, paths, counted, count)
    covariance = problem.covariance(unknowns, counted, factor / branches.independence, is_reversed)
    values = problem.results(_nudged(unknowns))
    sd = deviations((values[1:] - values[0]).T / _STEP, covariance)
    velocities, thicknesses, dips_deg, _ = np.split(values[0], np.cumsum([count, count - 1, count - 1]))
    velocities_sd, thicknesses_sd, dips_sd, tops_sd = np.split(sd, np.cumsum([count, count - 1, count - 1]))
    apparent = 2000 / (branches.forward + branches.reverse)[count - 1 :]
    model = LayerModel(
        velocities_m_s=(*velocities.tolist(), *apparent.tolist()),
        thicknesses_m=tuple(thicknesses.tolist()),
        dips_deg=tuple(np.where(is_reversed, dips_deg, np.nan).tolist()),
        velocities_sd_m_s=tuple(velocities_sd.tolist()),
        thicknesses_sd_m=tuple(thicknesses_sd.tolist()),
        dips_sd_deg=tuple(np.where(is_reversed, dips_sd, np.nan).tolist()),
    )
    return Solution(
        model,
        (0.0, *tops_sd.tolist()),
        np.where(is_modelled, layer, branches.layer),
        np.where(is_modelled, predicted, np.nan),
        problem.delay_basis @ unknowns[3 * count - 2 :],
        is_stray,
    )


def _nudged(unknowns: np.ndarray) -> np.ndarray:
    """The unknowns, followed by a copy for each with that one stepped, for finite differences in one call."""
    return np.vstack([unknowns, unknowns + _STEP * np.eye(len(unknowns))])


class _Problem:
    """The unknowns are ln s0, ln(v[k+1] / v[k] - 1), ln z, the dips and any delays: every value is a sound model."""

    def __init__(self, picks: Picks, paths: Paths, branches: Branches, count: int, delayed: np.ndarray) -> None:
        self.picks, self.paths, self.count = picks, paths, count
        self.dips = slice(2 * count - 1, 3 * count - 2)
        self.forced = np.minimum(picks.layer, count - 1)
        self.rows = np.arange(len(picks))
        self.is_reversed = reversed_refractors(branches.layer, paths, ~branches.is_stray, count)
        self.delay_basis = {
            Delays.NONE: delayed[:, :0],
            Delays.COMMON: delayed.sum(axis=1, keepdims=True),
            Delays.EACH: delayed,
        }[branches.delays]

    def _layers(self, stack: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        positive = np.exp(np.clip(stack[:, : self.dips.start], -30, 30))
        factors = np.column_stack([positive[:, 0], 1 / (1 + positive[:, 1 : self.count])])
        return factors.cumprod(axis=1), positive[:, self.count :], stack[:, self.dips]

    def results(self, stack: np.ndarray) -> np.ndarray:
        slowness, thickness, dips = self._layers(stack)
        return np.hstack([1000 / slowness, thickness, np.degrees(dips), thickness.cumsum(axis=1)])

    def _times(self, stack: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each pick's layer under the first model, and its time on that branch under every model."""
        times = branch_times(*self._layers(stack), self.paths)
        layer = np.where(self.forced >= 0, self.forced, times[0].argmin(axis=0))
        return layer, np.minimum(times[:, layer, self.rows], 1e9) + stack[:, self.dips.stop :] @ self.delay_basis.T

    def arrivals(self, unknowns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        layer, times = self._times(unknowns[None])
        return layer, times[0]

    def _prior_weights(self, size: int, is_reversed: np.ndarray) -> np.ndarray:
        weights = np.full(size, 1 / _LOOSE)
        weights[self.dips] = np.where(is_reversed, 1.0, 1 / math.radians(UNSEEN_DIP_SD_DEG))
        weights[self.dips.stop :] = 1e-4
        return weights

    def _jacobian(self, unknowns: np.ndarray, counted: np.ndarray) -> np.ndarray:
        times = self._times(_nudged(unknowns))[1]
        return ((times[1:] - times[0]) / _STEP / self.picks.error_ms).T[counted]

    def solve(self, start: np.ndarray, counted: np.ndarray) -> np.ndarray:
        prior, weights = start.copy(), self._prior_weights(len(start), self.is_reversed)
        prior[self.dips] = math.atan(self.paths.ground_slope)

        def residuals(unknowns: np.ndarray) -> np.ndarray:
            misfit = (self.arrivals(unknowns)[1] - self.picks.time_ms) / self.picks.error_ms
            return np.concatenate([misfit[counted], (unknowns - prior) * weights])

        def jacobian(unknowns: np.ndarray) -> np.ndarray:
            return np.vstack([self._jacobian(unknowns, counted), np.diag(weights)])

        return leastsq(residuals, start, Dfun=jacobian, ftol=1e-6, maxfev=60, full_output=True)[0]

    def covariance(
        self, unknowns: np.ndarray, counted: np.ndarray, factor: float, is_reversed: np.ndarray
    ) -> np.ndarray:
        jacobian = self._jacobian(unknowns, counted)
        prior = np.diag(self._prior_weights(len(unknowns), is_reversed) ** 2)
        return np.linalg.pinv(jacobian.T @ jacobian / factor + prior, hermitian=True)
