"""Skipped cycles and bad triggers, told from what the ground can do."""

from dataclasses import replace

import numpy as np
import pytest
from support.surveys import alone, shoot

from lvl_mapper.benchmarks import ground
from lvl_mapper.core import FitOptions, LayerModel, Picks, fit_station
from lvl_mapper.core.refraction.screening import screen

THREE = LayerModel((400, 1100, 2800), (3, 12))
EVEN = {"sources": (-2.5, 117.5), "geophones": np.arange(24) * 5.0}
both_rules = pytest.mark.parametrize("fitted", [alone, fit_station])


def screened(picks):
    return screen(FitOptions().completed(picks), remove_delay=True)


@both_rules
@pytest.mark.parametrize("late", [range(17, 24), range(12, 16), [*range(18, 24), *range(24, 29)]], ids=str)
def test_a_run_that_skipped_a_cycle_is_left_out(late, fitted):
    picks = shoot(THREE, noise_ms=0.4, **EVEN)
    picks.time_ms[late] += 11
    fit = fitted(picks)
    assert np.flatnonzero(fit.is_stray).tolist() == list(late)
    assert fit.flags == ("skipped_cycle",)
    assert fit.model.depth_m == pytest.approx(15, rel=0.04)


def test_a_pick_that_a_person_gave_a_layer_is_kept():
    picks = shoot(THREE, **EVEN)
    picks.time_ms[17:24] += 11
    picks.layer[17:24] = 2
    assert not screened(picks).is_left_out.any()


def test_a_fault_is_no_skipped_cycle():
    geophones, shots = np.arange(48) * 2.5, (-1.25, 118.75)
    times = ground.eikonal_times(lambda x, z: np.where(z < np.where(x < 60, 3, 7), 400, 2500), geophones, shots)
    picks = Picks(np.repeat(shots, 48), np.tile(geophones, 2), times.ravel())
    assert np.diff(times[0, 10:]).max() > 5
    assert not screened(picks).is_left_out.any()


@pytest.mark.parametrize("name", ["control", "linear", "correlated_errors"])
def test_sound_picks_are_not_taken_for_skips(name):
    picks, _ = getattr(ground, name)(40, 5)
    columns = np.array([[pick[key] for pick in picks] for key in ("source_m", "receiver_m", "time_ms")])
    assert not any(screened(Picks(*station)).is_left_out.any() for station in np.split(columns, 40, axis=1))


@both_rules
@pytest.mark.parametrize("delays_ms", [(0, 6), (30, 30), (-8, -8), (0, 70)], ids=str)
def test_a_delay_that_no_thin_layer_explains_is_taken_off(delays_ms, fitted):
    picks = shoot(THREE, noise_ms=0.3, **EVEN)
    fit = fitted(replace(picks, time_ms=picks.time_ms + np.repeat(delays_ms, 24)))
    assert fit.delay_ms[[0, -1]] == pytest.approx(delays_ms, abs=1)
    assert fit.model.depth_m == pytest.approx(15, rel=0.05)
    assert "trigger_delay" in fit.flags


@both_rules
def test_a_delay_that_a_thin_layer_could_explain_is_left_in(fitted):
    fit = fitted(shoot(LayerModel((200, 750, 2400), (0.6, 12)), noise_ms=0.3, **EVEN))
    assert not fit.delay_ms.any()
    assert fit.model.depth_m == pytest.approx(12.6, rel=0.08)


def test_a_long_run_is_a_skip_only_if_the_reciprocal_times_say_so():
    late, early = (shoot(THREE, noise_ms=0.3, **EVEN) for _ in range(2))
    late.time_ms[9:24] += 11
    early.time_ms[:4] -= 8
    assert np.flatnonzero(screened(late).is_left_out).tolist() == list(range(9, 24))
    assert not screened(early).is_left_out.any()


def test_a_gradient_does_not_hide_a_proven_delay_from_plane_layers():
    picks = shoot(THREE, (-0.2, 108.2))
    times = ground.flat_times(
        lambda z: np.where(z < 3, 350 * (z + 0.1) ** 0.2, np.where(z < 14, 1000, 3000)), picks.offset_m
    )
    fit = fit_station(replace(picks, time_ms=times + 6))
    assert fit.delay_ms == pytest.approx(6, abs=1)


def test_a_faster_branch_is_not_the_end_of_a_run():
    picks = shoot(LayerModel((300, 1100, 3400), (3, 14)), noise_ms=0.1)
    picks.time_ms[:3] -= 5
    assert not screened(picks).is_left_out.any()
