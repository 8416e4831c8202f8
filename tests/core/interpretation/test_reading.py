"""One station under a survey's reading, or alone."""

from dataclasses import replace

import numpy as np
import pytest
from support.files import DATA, MAGADI, read_csv
from support.surveys import alone, as_rows, modelled, shoot

from lvl_mapper.benchmarks import ground
from lvl_mapper.core import Cancelled, FitOptions, LayerModel, Log, LvlError, Picks, Station
from lvl_mapper.core.interpretation.base_rule import Base
from lvl_mapper.core.interpretation.stored import reading_from_text, reading_text
from lvl_mapper.core.modelling import model_survey
from lvl_mapper.core.review import Review
from lvl_mapper.core.schema import by_station, flags_of

THREE = LayerModel((400, 1100, 2800), (3, 12), (1, -3))


@pytest.mark.parametrize("dip_deg", [0, 5, 15])
def test_a_dipping_plane_is_recovered(dip_deg):
    model = alone(shoot(LayerModel((500, 2500), (16,), (dip_deg,)))).model
    assert model.velocities_m_s == pytest.approx((500, 2500), rel=0.005)
    assert model.depth_m == pytest.approx(16, rel=0.005)
    assert model.dips_deg[0] == pytest.approx(dip_deg, abs=0.15)


def test_depths_on_a_hillside_are_vertical():
    geophones = np.arange(0, 109, 4.0)
    heights = {
        "source_elev_m": -0.3 * np.repeat([0, 108], len(geophones)),
        "receiver_elev_m": -0.3 * np.tile(geophones, 2),
    }
    model = alone(shoot(LayerModel((500, 2500), (8,), (16.7,)), geophones=geophones, **heights)).model
    assert (model.depth_m, model.dips_deg[0], model.velocities_m_s[1]) == pytest.approx((8, 16.7, 2500), rel=0.005)


def test_buried_shots_are_allowed_for():
    assert alone(shoot(THREE, source_depth_m=1.2)).model.thicknesses_m == pytest.approx((3, 12), rel=0.02)


@pytest.mark.parametrize("seed", range(3))
def test_turning_the_spread_round_changes_only_the_sign_of_the_dips(seed):
    picks = shoot(THREE, noise_ms=0.5, seed=seed)
    one, other = alone(picks).model, alone(replace(picks, source_m=-picks.source_m, receiver_m=-picks.receiver_m)).model
    assert other.depth_m == pytest.approx(one.depth_m, rel=0.01)
    assert other.dips_deg == pytest.approx(-np.array(one.dips_deg), abs=0.1)


def test_a_line_of_thousands_of_picks_is_thinned_but_every_pick_is_predicted():
    picks = shoot(LayerModel((450, 2200), (6,)), np.arange(-1, 120, 8.0), np.arange(0, 120, 1.5), 0.5)
    fit = alone(picks)
    assert fit.model.depth_m == pytest.approx(6, rel=0.02)
    assert np.std(picks.time_ms - fit.predicted_ms) == pytest.approx(0.5, rel=0.1)


@pytest.mark.parametrize("base", Base)
@pytest.mark.parametrize("name", ["thin_soil", "thin_soil_relief"])
def test_thin_soil_is_not_taken_for_a_trigger_delay(name, base):
    fit = modelled(read_csv(DATA / f"{name}.csv"), base=base).fits["A"][1]
    assert not fit.delay_ms.any()
    assert fit.model.velocities_m_s[0] == pytest.approx(400, rel=0.25)
    assert fit.model.thicknesses_m[0] == pytest.approx(1.2, abs=0.3)
    if base == Base.AUTOMATIC:
        assert fit.model.depth_m == pytest.approx(1.2, abs=2 * fit.model.depth_sd_m)
        assert fit.model.velocities_m_s[1] == pytest.approx(3500, rel=0.05)


def magadi_picks():
    return [
        {
            "station_id": f"{row['line']}-{row['station']}",
            "source_m": source,
            "receiver_m": receiver,
            "time_ms": row[way],
        }
        for row in read_csv(MAGADI / "picks.csv")
        for offset in [float(row["offset_m"])]
        for source, receiver, way in ((0, offset, "forward_ms"), (108, 108 - offset, "reverse_ms"))
    ]


@pytest.mark.parametrize("with_tables", [True, False])
def test_magadi_agrees_with_the_hand_calculation_and_short_spreads_have_no_base(with_tables):
    tables = [
        Station(
            f"{row['line']}-{row['station']}", 0, 0, model=LayerModel(numbers[:3], numbers[3:5], depth_m=numbers[5])
        )
        for row in read_csv(MAGADI / "stations.csv")
        for numbers in [tuple(float(row[name]) for name in ("v0_m_s", "v1_m_s", "v2_m_s", "z0_m", "z1_m", "depth_m"))]
    ]
    stations = modelled(magadi_picks(), tables * with_tables).by_name
    assert stations["8-17"].model.depth_m == pytest.approx(14.3, abs=2 * stations["8-17"].model.depth_sd_m)
    assert stations["8-17"].model.depth_sd_m < 4
    for name in ("5-14", "3-11", "4-7"):
        assert "no_base" in flags_of(stations[name])
        assert stations[name].attributes["depth_min_m"] > 0


@pytest.fixture(scope="module")
def dunes():
    picks, truth = ground.dune(12, 3)
    return modelled(picks), by_station(picks), truth


def reviewed(dunes, name, **changes):
    models, picks, _ = dunes
    rows = {key: {**row, **changes} for key, row in enumerate(picks[name])}
    return Review(models.by_name[name], rows, reading_from_text(reading_text(models.reading)))


def test_the_dock_fits_the_model_that_the_survey_has(dunes):
    for station in dunes[0].stations:
        model = reviewed(dunes, station.station_id).model
        assert (model.depth_m, model.depth_sd_m) == pytest.approx(
            (station.model.depth_m, station.model.depth_sd_m), rel=1e-4
        )


def test_the_docks_curve_follows_a_gradient(dunes):
    review = reviewed(dunes, "S1")
    assert review.predicted_ms(review.shots[0]) == pytest.approx(review.picks.time_ms[:24], abs=1.6)


def test_a_layer_count_or_a_moved_break_keeps_the_surveys_gradient(dunes):
    true_m, review = dunes[2][2]["depth_m"], reviewed(dunes, "S2")
    assert reviewed(dunes, "S2", n_layers=2).model.depth_m == pytest.approx(true_m, rel=0.05)
    (moved,) = review.breaks(review.shots[0])
    changes = review.move_break(moved, moved.position_m + 9).updated
    after = Review(
        review.station, {key: {**row, **changes.get(key, {})} for key, row in review.rows.items()}, dunes[0].reading
    )
    assert after.breaks(after.shots[0])[0].position_m > moved.position_m
    assert after.model.depth_m == pytest.approx(true_m, rel=0.1)


def test_a_reading_of_another_edition_is_not_misread(dunes):
    assert reading_from_text(reading_text(dunes[0].reading).replace('"edition": 1', '"edition": 0')) is None


@pytest.mark.parametrize(
    ("change", "message"), [(lambda t: 200 - t, "do not rise"), (lambda t: t / 1000, "Check their unit")]
)
def test_impossible_times_are_refused_and_the_rest_go_on(change, message):
    picks = shoot(THREE)
    models = modelled(as_rows(picks) + as_rows(replace(picks, time_ms=change(picks.time_ms)), "B"))
    assert list(models.by_name) == ["A"]
    assert message in models.log


@pytest.mark.parametrize("seed", range(3))
def test_nonsense_picks_give_doubted_models_or_clear_errors(seed):
    rng, rows = np.random.default_rng(seed), []
    for name in range(16):
        count = rng.integers(3, 40)
        picks = Picks(rng.choice([0, 50, 100], count), rng.integers(0, 100, count), rng.uniform(-5, 100, count))
        rows += as_rows(picks, str(name))
    try:
        stations = modelled(rows).stations
    except LvlError as error:
        assert "No station" in str(error)
    else:
        assert all(flags_of(station) and station.model.is_physical for station in stations)


def test_the_reading_can_be_cancelled():
    def progress(done):
        if done > 0.1:
            raise Cancelled

    stations = [Station(f"S{n}", n, 0) for n in range(6)]
    with pytest.raises(Cancelled):
        model_survey(stations, ground.control(6)[0], FitOptions(), False, Log(), progress)


def test_a_velocity_within_a_gradient_still_gives_a_base():
    picks = shoot(THREE)
    times = ground.flat_times(lambda z: 400 + 60 * z, picks.offset_m)
    assert alone(replace(picks, time_ms=times), subweathering_m_s=1400).model.depth_m == pytest.approx(16.7, rel=0.35)


def test_picks_that_were_left_out_do_not_deepen_the_least_depth():
    picks = shoot(LayerModel((500,)), noise_ms=0.3, geophones=np.arange(0, 109, 4.0))
    whole = alone(picks).depth_min_m
    picks.time_ms[picks.offset_m > 70] += 12
    assert alone(picks).depth_min_m == pytest.approx(whole * 68 / 108, rel=0.05)
