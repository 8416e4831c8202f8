"""The forward model, against exact solutions and finite differences."""

import numpy as np
import pytest
from support.surveys import shoot

from lvl_mapper.benchmarks.ground import flat_times
from lvl_mapper.core import FitOptions, LayerModel
from lvl_mapper.core.interpretation.forms import FORMS, Form
from lvl_mapper.core.interpretation.spreads import Spreads
from lvl_mapper.core.interpretation.starts import Sketch
from lvl_mapper.core.interpretation.times import Layout, arrivals
from lvl_mapper.core.refraction.screening import screen

THREE = LayerModel((400, 1100, 2800), (3, 12))


def prepared(picks, form):
    station = screen(FitOptions().completed(picks), remove_delay=True)
    return station, Spreads.of([station], [2.0]), Layout.of(form, len(station.suspects))


def times_ms(picks, form, column):
    station, spreads, layout = prepared(picks, form)
    unknowns = np.pad(column, (0, layout.size - form.size))
    return arrivals(layout, spreads, unknowns[None]).time_ms[0, station.order.argsort()]


@pytest.mark.parametrize("source_depth_m", [0, 1.2])
def test_level_uniform_layers_give_the_exact_times(source_depth_m):
    picks = shoot(THREE, source_depth_m=source_depth_m)
    assert times_ms(picks, Form("UUU"), np.log([400, 1100, 2800, 3, 12])) == pytest.approx(picks.time_ms)


def test_a_power_law_gives_the_times_of_very_thin_layers():
    """It is the hardest law for a staircase, since its velocity falls to nothing at the ground."""
    power, at_1m, depth = 0.2, 350, 15
    mean_m_s = (1 - power) * at_1m * depth**power
    picks = shoot(THREE, sources=(-0.5, 108.5))
    exact = flat_times(lambda z: np.where(z < depth, at_1m * z**power, 2200), picks.offset_m, step=0.02, bottom=20)
    found = times_ms(picks, Form("GU"), [*np.log([mean_m_s, 2200, depth, power]), 0, -30])
    assert found == pytest.approx(exact, abs=0.7)


@pytest.mark.parametrize("form", FORMS, ids=lambda form: form.layers)
def test_the_derivatives_are_those_of_the_times(form):
    rng = np.random.default_rng(form.size)
    picks = shoot(THREE, (-1, 40, 109), source_depth_m=0.4, receiver_elev_m=np.tile(rng.normal(0, 0.3, 24), 3))
    picks.time_ms[24:48] += 30
    station, spreads, layout = prepared(picks, form)
    assert station.suspects
    unknowns = np.pad(Sketch(station).prior(form)[0], (0, layout.size - form.size)) + rng.normal(0, 0.03, layout.size)
    at = arrivals(layout, spreads, unknowns[None])
    moved = arrivals(layout, spreads.take(np.zeros(layout.size, int)), unknowns + 1e-7 * np.eye(layout.size))
    assert at.jacobian[0] == pytest.approx((moved.time_ms - at.time_ms).T / 1e-7, abs=2e-3, rel=1e-3)


@pytest.mark.parametrize("seed", range(5))
def test_a_graded_layer_keeps_its_vertical_time_and_only_gets_faster(seed):
    shape = np.random.default_rng(seed).normal([-1.5, 0.3, -2.5], 0.7)
    slowness, thickness = Form("GU").staircase(np.array([*np.log([600, 9000, 12]), *shape]), np.ones(1))
    assert thickness[:-1].sum() == pytest.approx(12)
    assert thickness[:-1] @ slowness[:-1] == pytest.approx(12 / 0.6, rel=1e-3)
    assert (np.diff(slowness) < 0).all()
