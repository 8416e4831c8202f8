"""The error of the time through the LVL."""

from dataclasses import replace

import numpy as np
import pytest

from lvl_mapper.core import FitOptions, LayerModel, Picks, first_arrivals, fit_station
from lvl_mapper.core.statics.weathering import delay_sd_ms


def test_a_stations_error_matches_the_scatter_of_repeated_surveys():
    rng, model = np.random.default_rng(0), LayerModel((500, 2200), (5,))
    layout = Picks(np.repeat([-1.5, 70.5], 24), np.tile(np.arange(24) * 3.0, 2), np.zeros(48))
    exact, delays, errors = first_arrivals(model, layout), [], []
    for _ in range(60):
        noisy = replace(layout, time_ms=exact + rng.normal(0, 0.5, 48), error_ms=0.5)
        found = fit_station(noisy, FitOptions(layers=2, remove_delay=False)).model
        delays.append(1000 * found.thicknesses_m[0] * (1 / found.velocities_m_s[0] - 1 / 2200))
        errors.append(delay_sd_ms(found, found.thicknesses_m, 2200))
    assert np.median(errors) == pytest.approx(np.std(delays), rel=0.3)
