"""A calibrated model has a new depth, and the head wave that was picked."""

import math

import numpy as np
import pytest

from lvl_mapper.core import LayerModel, Picks, Station, first_arrivals
from lvl_mapper.core.geology.calibrated_model import calibrated, calibrated_station


@pytest.mark.parametrize("factor", [0.3, 0.7, 1.25])
def test_the_depth_is_scaled_and_the_head_wave_kept(factor):
    model, far = LayerModel((350, 900, 3000), (3, 7), depth_m=10, depth_sd_m=0.3), Picks(0, [300, 400], np.zeros(2))
    moved = calibrated(model, factor, 0.04)
    assert (moved.depth_m, moved.top_m(2), moved.depth_sd_m) == pytest.approx(np.multiply(factor, [10, 10, 0.5]))
    assert first_arrivals(moved, far) == pytest.approx(first_arrivals(model, far))


def test_a_layer_under_the_base_keeps_its_thickness():
    assert calibrated(LayerModel((400, 1800, 4000), (10, 20), depth_m=10), 1.2, 0).thicknesses_m == (12, 20)


def test_a_table_that_gives_the_depth_for_a_thickness_keeps_its_delay():
    moved = calibrated(LayerModel((600, 1000), depth_m=10), 1.2, 0.05)
    assert moved.thicknesses_m == ()
    assert 12 * math.sqrt(moved.velocities_m_s[0] ** -2 - 1000**-2) == pytest.approx(10 * 0.8 / 600)


@pytest.mark.parametrize("layers", [(), ((400, 900, 2000),), ((400, 2000), (25,)), ((400, 900, 2000), (10, 0))])
def test_a_depth_with_no_error_takes_the_calibrations_whatever_its_layers(layers):
    moved = calibrated(LayerModel(*layers, depth_m=10), 1.2, 0.05)
    assert (moved.depth_m, moved.depth_sd_m) == pytest.approx((12, 0.6))


@pytest.mark.parametrize("depth_m", [0, math.nan])
def test_rock_at_the_surface_or_out_of_reach_stays_so(depth_m):
    model = LayerModel((2000,), depth_m=depth_m)
    assert calibrated(model, 1.2, 0.05) is model


def test_a_minimum_depth_is_scaled_and_a_deeper_refractor_shifted():
    short = Station("A", model=LayerModel((400,)), attributes={"depth_min_m": 20.0, "deep_refractor_m": None})
    deep = Station("B", model=LayerModel(depth_m=10), attributes={"depth_min_m": None, "deep_refractor_m": 30.0})
    found = [calibrated_station(station, 1.5, 0.1).attributes for station in (short, deep)]
    assert [(f["depth_min_m"], f["deep_refractor_m"], f["calibration"]) for f in found] == [
        (30, None, 1.5),
        (None, 35, 1.5),
    ]
