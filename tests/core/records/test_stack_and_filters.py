"""Stacking of blows, and the filters of the plots."""

from dataclasses import replace

import numpy as np
import pytest
from support.records import EVEN, TRUTH, gather

from lvl_mapper.core.records.filters import Display
from lvl_mapper.core.records.stack import stacked
from lvl_mapper.core.synthetic.records import hammer_gather


def test_stacking_aligns_jitter_and_rejects_a_bad_blow():
    jitters = [-0.8, 0.0, 1.1, 0.4, -0.3, 0.1, -0.1, 0.6, -0.6]
    blows = [hammer_gather(-1, EVEN, TRUTH + j, np.random.default_rng(n), noise=0.02) for n, j in enumerate(jitters)]
    bad = replace(blows[0], samples=np.random.default_rng(9).normal(size=blows[0].samples.shape))
    stack = stacked([bad, *blows])
    assert stack.lags_ms == pytest.approx([np.nan, *jitters], abs=0.1, nan_ok=True)
    clean = hammer_gather(-1, EVEN, TRUTH, np.random.default_rng(0), noise=0).samples
    assert (stack.gather.samples - clean)[12:].std() < 0.4 * (blows[1].samples - clean)[12:].std()


@pytest.mark.parametrize(
    "display",
    [Display(band_hz=(10, 150)), Display(band_hz=(5, 10, 120, 180)), Display(dewow_ms=40), Display(agc_ms=30)],
)
def test_filters_leave_a_symmetric_pulse_where_it_is(display):
    shot = gather()
    pulse = np.exp(-(((shot.times_ms - 55) / 3) ** 2)) * np.cos(2 * np.pi * 0.06 * (shot.times_ms - 55))
    filtered = display.applied(replace(shot, samples=pulse[None])).samples[0]
    assert np.average(shot.times_ms, weights=filtered**2) == pytest.approx(55, abs=shot.interval_ms / 2)


def test_the_filters_pass_and_stop_what_they_should():
    shot = replace(gather(), samples=np.zeros((1, 4000)))
    waves = {hz: np.sin(2 * np.pi * hz / 1000 * shot.times_ms)[None] for hz in (50, 150, 400)}

    def gain(display, hz):
        return display.applied(replace(shot, samples=waves[hz])).samples[0, 1000:3000].std() * np.sqrt(2)

    assert [gain(Display(band_hz=(5, 10, 120, 180)), hz) for hz in waves] == pytest.approx([1, 0.5, 0], abs=0.01)
    assert [gain(Display(notch_hz=50), hz) for hz in waves] == pytest.approx([0, 1, 1], abs=0.01)
