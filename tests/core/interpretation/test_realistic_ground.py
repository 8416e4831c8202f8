"""Surveys on ground whose times come from thin layers or from fast marching, and never from the forms."""

from functools import cache

import numpy as np
import pytest
from support.surveys import judged, modelled

from lvl_mapper.benchmarks import ground, other_ground
from lvl_mapper.core.interpretation.base_rule import Base
from lvl_mapper.core.schema import flags_of
from lvl_mapper.core.statics.weathering import lvl_thicknesses

# The median and the 90th percentile of the depth error that each ground must keep within, in per cent.
LIMITS = {
    "control": (2, 5),
    "trigger_delays": (3, 8),
    "dune": (5, 12),
    "linear": (5, 12),
    "rock_gradient": (6, 12),
    "deep_refractor": (3, 8),
    "water_table": (3, 8),
    "cycle_skip": (3, 8),
    "slow_topsoil": (4, 8),
    "correlated_errors": (4, 12),
    "undulating": (8, 25),
    "levelling_off": (8, 15),
    "soil_on_gradient": (8, 15),
    "shear_waves": (8, 15),
}


@cache
def survey(name):
    picks, truth = (getattr(ground, name, None) or getattr(other_ground, name))(30, 11)
    return modelled(picks), truth


@pytest.mark.parametrize("name", LIMITS)
def test_the_depths_are_right_and_their_errors_honest(name):
    errors, sd = judged(*survey(name))
    median, high = LIMITS[name]
    assert 100 * np.median(errors) <= median
    assert 100 * np.quantile(errors, 0.9) <= high
    assert np.mean(errors <= 2 * sd) >= 0.8
    assert 100 * np.median(sd) <= 0.7 * high


@pytest.mark.parametrize("name", ["dune", "linear", "slow_topsoil"])
def test_the_velocities_keep_the_vertical_time(name):
    models, truth = survey(name)
    misses = []
    for station, row in zip(models.stations, truth):
        time_ms = sum(1000 * z / v for z, v in zip(lvl_thicknesses(station), station.model.velocities_m_s))
        # A static replaces the LVL with rock, so an error in its depth is partly made good.
        misses.append(time_ms - row["time_ms"] - (station.model.depth_m - row["depth_m"]) / 2.0)
    assert np.quantile(np.abs(misses), 0.9) < 1.0


def test_gradients_are_reported_where_they_are():
    rises = [[s.attributes.get(f"gradient{k}_per_s", 0) for s in survey("rock_gradient")[0].stations] for k in (0, 1)]
    assert not any(rises[0])
    assert np.median(rises[1]) == pytest.approx(45, rel=0.3)
    assert np.median([s.attributes["gradient0_per_s"] for s in survey("linear")[0].stations]) == pytest.approx(
        35, rel=0.3
    )


def test_the_rock_under_a_water_table_has_a_depth_of_its_own():
    models, truth = survey("water_table")
    rock = [
        (s.attributes, row["other_m"]) for s, row in zip(models.stations, truth) if "deep_refractor_m" in s.attributes
    ]
    assert len(rock) >= 0.8 * len(truth)
    assert np.median([abs(fields["deep_refractor_m"] / true - 1) for fields, true in rock]) < 0.1
    assert np.mean([abs(f["deep_refractor_m"] - true) <= 2 * f["deep_refractor_sd_m"] for f, true in rock]) >= 0.8
    assert "may be the water table" in models.log


def test_plain_ground_has_neither_a_deeper_refractor_nor_a_water_table():
    models, _ = survey("control")
    assert not any("deep_refractor_m" in station.attributes for station in models.stations)
    assert "water table" not in models.log
    assert "slow ground gives way to unweathered ground" in models.log


def test_a_good_trigger_over_slow_topsoil_is_left_alone():
    assert not any(station.attributes["delay_ms"] for station in survey("slow_topsoil")[0].stations)


@pytest.mark.parametrize("base", Base)
def test_few_sound_stations_are_flagged_on_an_even_spread(base):
    models = modelled(ground.control(20, 12, spread=ground.EVEN_24)[0], base=base)
    assert np.mean([bool(flags_of(station)) for station in models.stations]) <= 0.15


def test_the_former_rule_takes_the_deepest_refractor():
    picks, truth = ground.deep_refractor(20, 11)
    models = modelled(picks, base=Base.DEEPEST)
    seen = [(station.model, row["other_m"]) for station, row in zip(models.stations, truth) if row["other_m"] < 30]
    assert np.median([model.depth_m / true for model, true in seen]) == pytest.approx(1, abs=0.05)
    assert "the deepest refractor at each station" in models.log


def test_a_velocity_overrides_the_horizon():
    picks, truth = ground.water_table(12, 11)
    models = modelled(picks, subweathering_m_s=2300)
    assert np.median([s.model.depth_m / row["other_m"] for s, row in zip(models.stations, truth)]) == pytest.approx(
        1, abs=0.1
    )
    assert "at least 2300 m/s" in models.log


def test_a_survey_of_mixed_ground_keeps_one_horizon():
    picks, truth = [], []
    for name in ("control", "dune", "deep_refractor"):
        for rows, more in zip((picks, truth), getattr(ground, name)(10, 13)):
            rows += [{**row, "station_id": name + row["station_id"]} for row in more]
    assert judged(modelled(picks), truth)[0].max() < 0.2


def test_a_spread_that_is_too_short_has_only_a_least_depth():
    picks, truth = ground.dune(12, 14)
    short = [p for p in picks if p["station_id"] != "S0" or abs(p["receiver_m"] - p["source_m"]) < 17]
    station = modelled(short).by_name["S0"]
    assert np.isnan(station.model.depth_m)
    assert "no_base" in flags_of(station)
    assert 2 < station.attributes["depth_min_m"] < truth[0]["depth_m"]
    assert lvl_thicknesses(station) is None
