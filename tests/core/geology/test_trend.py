"""Regional trends, on fields with and without one."""

import numpy as np
import pytest
from support.fields import random_field, sampled, scattered

from lvl_mapper.core import Samples
from lvl_mapper.core.geology.statistics import regional_trend


def test_a_regional_trend_is_measured():
    points = scattered(80)
    direction = np.array([np.sin(np.radians(120)), np.cos(np.radians(120))])
    trend = regional_trend(
        Samples.of(points, points @ direction * 0.01 + random_field(points, np.random.default_rng(3), 150))
    )
    assert trend.azimuth_deg == pytest.approx(120, abs=8)
    assert trend.gradient_per_km == pytest.approx(10, abs=3 * trend.gradient_sd_per_km)
    assert trend.p_value < 0.001


def test_smooth_fields_without_a_trend_are_seldom_given_one():
    # Ordinary regression finds a significant trend in most of these.
    assert sum(regional_trend(sampled(60, seed, range_m=500)).is_significant for seed in range(30)) <= 5
