"""Upholes, against rays of least time."""

import math

import numpy as np
import pytest
from support.upholes import hole

from lvl_mapper.core import FitOptions, Station
from lvl_mapper.core.refraction.upholes import Uphole, arrivals, fit_uphole


def test_rays_obey_fermat_and_a_head_wave_may_come_first():
    exact = hole([900, 500, 2500], [6.5, 14.5], offset=4)
    assert arrivals(exact, 1000 / np.array([900, 500, 2500]), np.array([6.5, 14.5])) == pytest.approx(
        exact.time_ms, abs=1e-4
    )
    wide = Uphole(Station("U"), np.array([3.0]), np.zeros(1), np.array([20.0]))
    assert arrivals(wide, np.array([2.5, 0.5]), np.array([4.0])) == pytest.approx(10 + 5 * math.sqrt(6))


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(
    ("velocities", "bases"),
    [([1500], []), ([450, 1900], [9.3]), ([400, 1000, 2600], [4.4, 18.2]), ([1300, 550, 2200], [8.5, 17.6])],
    ids=["uniform", "two layers", "three layers", "slow under fast"],
)
def test_the_layers_are_found_with_honest_errors(velocities, bases, seed):
    noisy = hole(velocities, bases, noise=0.3, seed=seed)
    noisy.time_ms[25 + seed] += 6
    fit = fit_uphole(noisy, FitOptions(pick_error_ms=0.3))
    assert fit.model.velocities_m_s == pytest.approx(velocities, rel=0.12)
    assert np.flatnonzero(fit.is_stray).tolist() == [25 + seed]
    if bases:
        assert abs(fit.model.depth_m - bases[-1]) < 3.5 * fit.model.depth_sd_m < 2
