"""Station models against physics, an independent ray tracer and published figures."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import minimize
from support.files import DATA, MAGADI, read_csv
from support.surveys import shoot

from lvl_mapper.core import FitOptions, LayerModel, LvlError, Method, Picks, fit_station
from lvl_mapper.core.refraction.planes import Paths, model_branch_times
from lvl_mapper.core.synthetic.survey import random_station

THREE = LayerModel((400, 1100, 2800), (3, 12), (1, -3))


def fermat_time(model, source, receiver, refractor):
    """The least time over paths that touch each interface on the way down and up. Points are (x, depth)."""
    interfaces = [*range(refractor), *reversed(range(refractor))]
    layers = [*range(refractor + 1), *reversed(range(refractor))]

    def time(xs):
        depths = [model.top_m(k + 1) + x * math.tan(math.radians(model.dips_deg[k])) for k, x in zip(interfaces, xs)]
        path = np.array([source, *zip(xs, depths), receiver])
        return 1000 * sum(np.hypot(*np.diff(path, axis=0).T) / np.array(model.velocities_m_s)[layers])

    start = np.repeat([source[0], receiver[0]], refractor) * 0.9
    return minimize(time, start, method="BFGS").fun


@pytest.mark.parametrize("seed", range(5))
def test_head_waves_take_the_least_time_of_any_path(seed):
    rng = np.random.default_rng(seed)
    model = LayerModel(tuple(300 * np.cumprod(rng.uniform(1.4, 2, 4))), (9, 14, 20), tuple(rng.uniform(-2, 2, 3)))
    picks = Picks(
        [-120, 120, 0],
        [120, -120, 0],
        np.zeros(3),
        source_depth_m=1.5,
        receiver_elev_m=[2, -1, 0],
        source_elev_m=[-1, 2, 0],
    )
    times = model_branch_times(model, Paths.of(picks))
    for refractor in (1, 2, 3):
        assert times[refractor, 0] == pytest.approx(fermat_time(model, (-120, 2.5), (120, -2), refractor), abs=1e-3)
        assert times[refractor, 1] == pytest.approx(fermat_time(model, (120, -0.5), (-120, 1), refractor), abs=1e-3)


def test_a_slow_layer_carries_no_head_wave():
    picks = shoot(LayerModel((800, 400, 3000), (5, 5)))
    assert np.isinf(model_branch_times(LayerModel((800, 400, 3000), (5, 5)), Paths.of(picks))[1]).all()
    intercept = 2000 * 5 * (math.sqrt(800**-2 - 3000**-2) + math.sqrt(400**-2 - 3000**-2))
    assert picks.time_ms[23] == pytest.approx(intercept + 108 / 3)


def branch_picks(v0, left, right, left_intercepts, right_intercepts, length):
    """Straight branches as a published table gives them, with their layers."""
    offsets, rows = np.linspace(4, length, 8), []
    for source, sign, velocities, intercepts in ((0, 1, left, left_intercepts), (length, -1, right, right_intercepts)):
        for layer, (velocity, intercept) in enumerate(zip([v0, *velocities], [0, *intercepts])):
            rows += [(source, source + sign * x, intercept + 1000 * x / velocity, layer) for x in (0, *offsets)]
    source, receiver, time, layer = np.array(rows).T
    return Picks(source, receiver, time, layer=layer)


@pytest.mark.parametrize("row", read_csv(DATA / "tarlai" / "apparent.csv"), ids=lambda row: row["profile"])
def test_tarlai_true_velocities_and_dips(row):
    layers = [k for k in (1, 2) if row[f"v{k}_left_m_s"]]
    left, right = ([float(row[f"v{k}_{side}_m_s"]) for k in layers] for side in ("left", "right"))
    intercepts = [35.0, 55.0][: len(layers)]
    reciprocal = [t + 1e5 / a - 1e5 / b for t, a, b in zip(intercepts, left, right)]
    model = fit_station(branch_picks(float(row["v0_m_s"]), left, right, intercepts, reciprocal, 100)).model
    for k in layers:
        assert model.velocities_m_s[k] == pytest.approx(float(row[f"true_v{k}_m_s"]), rel=0.005)
        assert -model.dips_deg[k - 1] == pytest.approx(float(row[f"dip{k - 1}_deg"]), abs=0.15)


@pytest.mark.parametrize("row", read_csv(DATA / "tarlai" / "intercepts.csv"), ids=lambda row: row["profile"])
def test_tarlai_depths_under_each_shot(row):
    v0, down, up, t_down, t_up, true_v1, depth_down, depth_up = (float(value) for value in list(row.values())[1:])
    # The spread's length was not published. Reciprocity gives it, with each intercept at the end that it fits.
    length = abs((t_up - t_down) / (1000 / down - 1000 / up))
    model = fit_station(branch_picks(v0, [min(down, up)], [max(down, up)], [t_down], [t_up], length)).model
    deepening = length / 2 * math.tan(math.radians(model.dips_deg[0]))
    assert model.velocities_m_s[1] == pytest.approx(true_v1, rel=0.005)
    assert (model.depth_m - deepening, model.depth_m + deepening) == pytest.approx((depth_down, depth_up), abs=0.06)


def test_magadi_8_17_from_the_published_segments():
    segments = {"forward": [(0, 8), (8, 41), (41, 108)], "reverse": [(0, 11), (11, 49), (49, 108)]}
    rows = [
        (
            108 * (way == "reverse"),
            abs(108 * (way == "reverse") - float(row["offset_m"])),
            float(row[f"{way}_ms"]),
            layer,
        )
        for row in read_csv(MAGADI / "picks.csv")
        for way, ranges in segments.items()
        for layer, (low, high) in enumerate(ranges)
        if row["station"] == "17" and low <= float(row["offset_m"]) <= high
    ]
    source, receiver, time, layer = np.array(rows).T
    fit = fit_station(Picks(source, receiver, time, layer=layer), FitOptions(method=Method.FLAT, remove_delay=False))
    refractors = [segment for segment in fit.segments if segment.layer]
    assert [s.velocity_m_s for s in refractors] == pytest.approx([792.1, 1328.3, 787.9, 1549.5], abs=0.1)
    assert [s.intercept_ms for s in refractors] == pytest.approx([12.75, 32.75, 12.99, 44.37], abs=0.01)
    assert fit.model.velocities_m_s[1:] == pytest.approx((790.0, 1430.4), abs=0.1)
    # Z1 is what the study's own equation gives, not the 18.2 m that it printed.
    assert fit.model.thicknesses_m == pytest.approx((2.8, (9.4 + 13.6) / 2), abs=0.15)
    assert abs(fit.model.dips_deg[0]) == pytest.approx(0.1, abs=0.05)


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("count", range(1, 6))
def test_one_to_five_flat_layers_are_recovered(count, method):
    model = LayerModel((300, 700, 1400, 2700, 5200)[:count], (2, 6, 14, 30)[: count - 1])
    fit = fit_station(shoot(model, (0, 240), np.arange(0, 241, 2.0)), FitOptions(method=method))
    assert fit.model.velocities_m_s == pytest.approx(model.velocities_m_s, rel=1e-3)
    assert fit.model.thicknesses_m == pytest.approx(model.thicknesses_m, rel=2e-3)
    assert fit.flags == (("no_base",) if count == 1 else ())


@pytest.mark.parametrize("method", Method)
def test_shot_depth_is_allowed_for(method):
    picks = replace(shoot(replace(THREE, dips_deg=(0, 0)), source_depth_m=1.2), source_depth_m=math.nan)
    fit = fit_station(picks, FitOptions(method=method, shot_depth_m=1.2))
    assert fit.model.thicknesses_m == pytest.approx((3, 12), rel=2e-3)


def test_several_shots_over_rough_ground_from_any_origin():
    geophones, sources = np.arange(5000, 5116, 5.0), np.array([4970, 4998, 5057.5, 5117, 5150])

    def ground(x):
        return 800 + 0.02 * (x - 5057.5) + 0.5 * np.sin((x - 5057.5) / 9)

    elevations = {"source_elev_m": np.repeat(ground(sources), 24), "receiver_elev_m": np.tile(ground(geophones), 5)}
    model = replace(THREE, thicknesses_m=(5, 12), dips_deg=(-1, -3))
    fit = fit_station(shoot(model, sources, geophones, **elevations))
    assert fit.model.thicknesses_m == pytest.approx((5, 12), rel=2e-3)
    assert fit.model.dips_deg == pytest.approx((-1, -3), abs=0.02)


@pytest.mark.parametrize("seed", range(5))
def test_turning_the_spread_round_changes_only_the_sign_of_the_dips(seed):
    _, picks = random_station(np.random.default_rng(seed))
    one, other = (
        fit_station(picks).model,
        fit_station(replace(picks, source_m=-picks.source_m, receiver_m=-picks.receiver_m)).model,
    )
    assert other.thicknesses_m == pytest.approx(one.thicknesses_m, rel=1e-3)
    assert other.dips_deg == pytest.approx(-np.array(one.dips_deg), abs=0.01)


def test_accuracy_and_uncertainty_on_noisy_dipping_stations():
    rng = np.random.default_rng(7)
    pairs = [(truth, fit_station(picks).model) for truth, picks in (random_station(rng) for _ in range(200))]
    depth_errors = [abs(found.depth_m / truth.depth_m - 1) for truth, found in pairs]
    assert np.median(depth_errors) <= 0.02
    assert np.quantile(depth_errors, 0.9) <= 0.05
    assert np.median([abs(found.dips_deg[-1] - truth.dips_deg[-1]) for truth, found in pairs]) <= 0.4
    right = [(truth, found) for truth, found in pairs if found.n_layers == 3]
    assert len(right) >= 0.93 * len(pairs)
    assert (
        0.88 <= np.mean([abs(found.depth_m - truth.depth_m) <= 2 * found.depth_sd_m for truth, found in pairs]) <= 0.99
    )
    for value, sd in (
        ("velocities_m_s", "velocities_sd_m_s"),
        ("thicknesses_m", "thicknesses_sd_m"),
        ("dips_deg", "dips_sd_deg"),
    ):
        scores = [
            np.subtract(getattr(found, value), getattr(truth, value)) / getattr(found, sd) for truth, found in right
        ]
        assert 0.88 <= np.mean(np.abs(scores) <= 2) <= 0.99


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("index", [1, 7, 16, 23, 30])
def test_a_stray_pick_does_not_bend_the_fit(index, method):
    picks = shoot(replace(THREE, dips_deg=(0, 0)))
    picks.time_ms[index] += 15
    fit = fit_station(picks, FitOptions(method=method))
    assert np.flatnonzero(fit.is_stray).tolist() == [index]
    assert fit.model.depth_m == pytest.approx(15, rel=2e-3)
    assert "stray_picks" in fit.flags


def test_a_trigger_delay_is_found_and_taken_off():
    picks = shoot(THREE, noise_ms=0.3)
    fit = fit_station(replace(picks, time_ms=picks.time_ms + 5))
    assert fit.delay_ms == pytest.approx(5, abs=0.4)
    assert fit.model.depth_m == pytest.approx(15, rel=0.03)
    assert fit.flags == ("trigger_delay",)


def test_one_late_shot_shows_in_the_reciprocal_time():
    picks = shoot(THREE)
    picks.time_ms[24:] += 4
    fit = fit_station(picks)
    assert fit.reciprocal_ms == pytest.approx(4, abs=0.01)
    assert "reciprocal_mismatch" in fit.flags


def test_an_unreversed_spread_has_no_dip_and_wider_errors():
    flat = replace(THREE, dips_deg=(0, 0))
    fit = fit_station(shoot(flat, [0]))
    assert "unreversed" in fit.flags
    assert np.isnan(fit.model.dips_deg).all()
    assert np.isnan(fit.reciprocal_ms)
    assert fit.model.depth_m == pytest.approx(15, rel=2e-3)
    assert fit.model.velocities_sd_m_s[2] > 5 * fit_station(shoot(flat)).model.velocities_sd_m_s[2]


def test_a_thin_branch_and_a_poor_fit_are_flagged():
    assert (
        "thin_branch" in fit_station(shoot(LayerModel((400, 2000), (4,)), (0, 120), np.arange(5, 116, 5.0) + 0.0)).flags
    )
    assert "poor_fit" in fit_station(shoot(THREE, noise_ms=3)).flags


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("assigned", [False, True])
def test_a_velocity_that_falls_with_depth_is_flagged(assigned, method):
    picks = shoot(THREE)
    times = np.maximum(picks.offset_m / 1.5, 20 + (picks.offset_m - 30) / 0.7)
    layer = (picks.offset_m > 30).astype(int) if assigned else -1
    fit = fit_station(replace(picks, time_ms=times, layer=layer), FitOptions(method=method))
    assert "velocity_inversion" in fit.flags
    assert np.isnan(fit.model.depth_m)


def test_a_layer_value_overrides_the_automatic_choice():
    picks = shoot(THREE)
    natural = fit_station(picks).layer
    last_direct = np.flatnonzero(natural[:24] == 0)[-1]
    picks.layer[last_direct] = 1
    assert fit_station(picks).layer[last_direct] == 1


def test_the_base_follows_the_subweathering_velocity():
    depths = [fit_station(shoot(THREE), FitOptions(subweathering_m_s=v)).model.depth_m for v in (1000, 2000, 5000)]
    assert depths == pytest.approx([3, 15, math.nan], rel=2e-3, nan_ok=True)


def test_more_layers_than_the_picks_can_hold_are_not_invented():
    fit = fit_station(shoot(LayerModel((400,)), geophones=np.array([1.0, 3, 5]), sources=[0]), FitOptions(layers=3))
    assert fit.model.n_layers == 1
    assert "fewer_layers" in fit.flags


@pytest.mark.parametrize("seed", range(4))
def test_nonsense_picks_give_a_doubted_model_or_a_clear_error(seed):
    rng = np.random.default_rng(seed)
    for _ in range(25):
        count = rng.integers(12, 40)
        picks = Picks(rng.choice([0, 50, 100], count), rng.integers(0, 100, count), rng.uniform(-5, 100, count))
        try:
            fit = fit_station(picks, FitOptions(layers=rng.integers(6), method=Method(rng.integers(2))))
        except LvlError as error:
            assert "Check" in str(error)
        else:
            assert fit.flags
            assert fit.model.is_physical
