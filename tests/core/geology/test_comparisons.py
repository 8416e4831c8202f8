"""The refraction depth that a hole is compared with."""

import numpy as np
import pytest

from lvl_mapper.core import LayerModel, Log, Station
from lvl_mapper.core.geology.boreholes import Borehole
from lvl_mapper.core.geology.comparisons import against_stations

DEPTHS = np.random.default_rng(3).uniform(8, 16, 49)
# Neighbours say nothing of each other.
STATIONS = [
    Station(f"S{i}", 500 * (i % 7), 500 * (i // 7), model=LayerModel(depth_m=depth, depth_sd_m=0.2))
    for i, depth in enumerate(DEPTHS)
]


def hole(x, y, **depths):
    return Borehole(f"{x}/{y}", x, y, **(depths or {"depth_m": 12}))


def test_a_hole_on_a_spread_meets_its_station_and_one_between_spreads_counts_for_less():
    on, beside, between = against_stations([hole(500, 0), hole(530, 5), hole(750, 250)], STATIONS, Log())
    assert (on.seismic_m, beside.seismic_m, on.seismic_sd_m) == pytest.approx((DEPTHS[1], DEPTHS[1], 0.2), abs=1e-3)
    assert between.seismic_sd_m == pytest.approx(DEPTHS.std(), rel=0.25)


def test_a_long_spread_reaches_farther():
    (found,) = against_stations([hole(610, 0)], STATIONS, Log(), spreads_m={"S1": 230})
    assert found.seismic_m == DEPTHS[1]


def test_an_uphole_is_no_part_of_the_refraction_depth():
    uphole = Station("U", 750, 250, model=LayerModel(depth_m=40, depth_sd_m=0.1), attributes={"origin": "uphole"})
    holes = [hole(750, 250)]
    assert against_stations(holes, [*STATIONS, uphole], Log()) == against_stations(holes, STATIONS, Log())


def test_holes_that_give_no_ratio_are_listed():
    log, holes = Log(), [hole(0, 0, min_depth_m=9), hole(500, 0, depth_m=0), hole(90_000, 0)]
    assert against_stations(holes, STATIONS, log) == []
    for reason in ("no depth to bedrock: 0/0", "0 gives no ratio: 500/0", "too far from the stations: 90000/0"):
        assert reason in str(log)


def test_stations_too_few_to_krige_still_meet_their_holes():
    assert [c.seismic_m for c in against_stations([hole(0, 0), hole(250, 0)], STATIONS[:2], Log())] == [DEPTHS[0]]
