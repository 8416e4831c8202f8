"""The ratio of drilled to seismic depth, against Student's t and against simulation."""

import numpy as np
import pytest
from scipy import stats

from lvl_mapper.core.geology.bias import BiasTest
from lvl_mapper.core.geology.boreholes import Borehole
from lvl_mapper.core.geology.comparisons import Comparison
from lvl_mapper.core.geology.depth_ratio import fit_ratio

DRILLED = [11.5, 12.0, 12.6, 11.8, 12.3]


def against_10_m(drilled, places=None):
    holes = [Borehole(f"H{i}", 0, 0, depth_m=depth, depth_sd_m=0.3) for i, depth in enumerate(drilled)]
    return BiasTest([Comparison(hole, 10, 0.1, place) for hole, place in zip(holes, places or range(len(holes)))])


@pytest.mark.parametrize("count", [3, 5, 30])
def test_exact_holes_give_students_bounds(count):
    logs = np.random.default_rng(count).normal(0.2, 0.1, count)
    ratio, bound = fit_ratio(logs, np.full(count, 1e-8)), stats.t.ppf(0.975, count - 1) * logs.std(ddof=1)
    assert ratio.factor == pytest.approx(stats.gmean(np.exp(logs)))
    assert 2 * ratio.factor_sd == pytest.approx(bound / np.sqrt(count), rel=0.01)
    assert 2 * ratio.predictive_sd == pytest.approx(bound * np.sqrt(1 + 1 / count), rel=0.01)


@pytest.mark.parametrize(("scatter", "error"), [(0.08, 0.03), (0.05, 0.05), (0.08, 0.2)])
def test_two_sd_hold_the_ratio_at_a_new_place_even_where_errors_hide_the_scatter(scatter, error):
    rng = np.random.default_rng(1)
    ratios = [fit_ratio(rng.normal(0, np.hypot(scatter, error), 5), np.full(5, error**2)) for _ in range(300)]
    held = [np.diff(stats.norm.cdf(np.log(r.factor) + np.array([-2, 2]) * r.predictive_sd, 0, scatter)) for r in ratios]
    assert np.mean(held) > 0.93
    assert np.mean([ratio.is_significant for ratio in ratios]) < 0.06


def test_a_sure_comparison_outweighs_a_vague_one():
    ratio = fit_ratio(np.log([1.2, 1.2, 1.2, 1.2, 0.8]), np.array([0.02, 0.02, 0.02, 0.02, 0.4]) ** 2)
    assert ratio.factor == pytest.approx(1.2, rel=0.005)


def test_depths_that_are_too_shallow_have_a_negative_bias():
    test = against_10_m(DRILLED)
    assert test.ratio.bias_percent == pytest.approx(100 * (10 / stats.gmean(DRILLED) - 1), abs=0.1)
    assert (test.ratio.is_significant, test.before.beyond_2_sd, test.after.beyond_2_sd) == (True, 5, 0)


@pytest.mark.parametrize("slip", [3.28, 0.3, 10])
def test_a_mislogged_hole_is_left_out(slip):
    test = against_10_m([*DRILLED[:4], 12 * slip])
    assert test.is_wild.tolist() == [False] * 4 + [True]
    assert test.ratio.factor == pytest.approx(stats.gmean(DRILLED[:4]) / 10, rel=0.002)


def test_holes_at_one_station_count_as_one():
    assert against_10_m(DRILLED, [0, 0, 0, 1, 1]).ratio is None
    assert against_10_m(DRILLED * 4, [*range(5)] * 4).ratio.factor_sd == pytest.approx(
        against_10_m(DRILLED).ratio.factor_sd
    )


def test_a_hole_left_out_is_judged_by_the_others():
    test = against_10_m(DRILLED)
    others = np.array([stats.gmean(np.delete(DRILLED, i)) for i in range(5)])
    assert [10 * ratio.factor for ratio in test.left_out] == pytest.approx(others, rel=0.002)
    assert test.after.rmse_m == pytest.approx(np.sqrt(np.mean((others - DRILLED) ** 2)), rel=0.01)
