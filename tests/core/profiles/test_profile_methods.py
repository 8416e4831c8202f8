"""Refractor profiles and tomography, against an independent eikonal solver and analytic times."""

import math
from dataclasses import replace

import numpy as np
import pytest
from support.profiles import GEOPHONES, depth, eikonal

from lvl_mapper.core import FitOptions, LayerModel, Log, Picks, first_arrivals
from lvl_mapper.core.profiles.layered import ProfileMethod, interpret
from lvl_mapper.core.profiles.mesh import Mesh
from lvl_mapper.core.profiles.rays import trace_layers
from lvl_mapper.core.profiles.spread import Spread
from lvl_mapper.core.profiles.tomography import mesh_for


def spread_of(picks):
    return Spread.of(picks, FitOptions(), Log())


def median_error(profile):
    return np.median([abs(model.depth_m / depth(x) - 1) for x, (model, _) in zip(GEOPHONES, profile.models())])


@pytest.mark.parametrize("method", ProfileMethod)
@pytest.mark.parametrize(
    ("case", "layers"),
    [({}, 2), ({"roll": True}, 2), ({"top_m": 2.0}, 3)],
    ids=["two layers", "rolled", "three layers"],
)
def test_an_undulating_refractor_is_found_within_five_per_cent(case, layers, method):
    profile = interpret(spread_of(eikonal(**case)), method, 0, Log())
    assert len(profile.slowness) == layers
    assert median_error(profile) <= 0.05
    assert 1000 / np.median(profile.slowness[-1]) == pytest.approx(2500, rel=0.05)
    assert 0.4 < profile.rms_ms < 0.9
    assert (
        np.mean(
            [abs(model.depth_m - depth(x)) < 2 * model.depth_sd_m for x, (model, _) in zip(GEOPHONES, profile.models())]
        )
        > 0.8
    )


def test_grm_finds_the_optimum_xy_and_the_depth_by_average_velocity():
    profile = interpret(spread_of(eikonal()), ProfileMethod.GRM, 0, Log())
    theory = 2 * depth(GEOPHONES).mean() * math.tan(math.asin(800 / 2500))
    assert profile.calculated_xy_m == pytest.approx(theory, rel=0.08)
    assert profile.xy_m == pytest.approx(theory, abs=3)
    assert np.median(profile.average_depths_m / depth(GEOPHONES)) == pytest.approx(1, abs=0.2)


def test_grm_shows_a_lateral_change_of_velocity():
    profile = interpret(spread_of(eikonal(right_m_s=4000.0)), ProfileMethod.GRM, 2, Log())
    velocity = 1000 / profile.slowness[-1, profile.geophones]
    assert velocity[GEOPHONES < 55] == pytest.approx(2500, rel=0.08)
    assert velocity[GEOPHONES > 85] == pytest.approx(4000, rel=0.08)
    assert median_error(profile) <= 0.05


def test_scale_changes_nothing_but_the_scale():
    small = eikonal()
    large = Picks(
        *(500 * values for values in (small.source_m, small.receiver_m, small.time_ms)),
        250,
        source_elev_m=500 * small.source_elev_m,
        receiver_elev_m=500 * small.receiver_elev_m,
    )
    a, b = (interpret(spread_of(picks), ProfileMethod.PLUS_MINUS, 0, Log()) for picks in (small, large))
    assert b.thicknesses_m == pytest.approx(500 * a.thicknesses_m, rel=0.01)


def test_the_layer_field_overrides_and_a_mistimed_shot_is_left_out():
    picks, log = eikonal(), Log()
    forced = np.where(picks.offset_m < 8, 0, np.where(picks.offset_m < 30, 1, -1))
    spread = Spread.of(
        replace(picks, layer=forced, time_ms=picks.time_ms + 40 * (picks.source_m == 70.5)), FitOptions(), log
    )
    assert "Skipped shot 70.5 m" in str(log)
    layer = interpret(spread, ProfileMethod.TIME_TERMS, 2, log).terms.layer
    assert np.array_equal(layer[spread.picks.layer >= 0], spread.picks.layer[spread.picks.layer >= 0])


def test_rays_through_plane_layers_give_the_exact_times():
    model = LayerModel((400, 1200, 3000), (3, 12), (0.5, -2))
    picks = Picks(np.repeat([0, 141], 48), np.tile(GEOPHONES, 2), np.zeros(96))
    picks = replace(picks, time_ms=first_arrivals(model, picks))
    x = np.array([0, 141])
    bases = np.array([[3], [15]]) + np.tan(np.radians([[0.5], [-2]])) * (x - 70.5)
    traced = trace_layers(
        spread_of(picks), x, np.diff(bases, axis=0, prepend=0), 1000 / np.tile([[400], [1200], [3000]], 2)
    )
    assert traced == pytest.approx(picks.time_ms, rel=0.002, abs=1e-6)


@pytest.mark.parametrize("kind", ["gradient", "layers"])
def test_the_tomographys_forward_times_are_within_one_per_cent(kind):
    picks = Picks(
        np.repeat([0, 141], 48), np.tile(GEOPHONES, 2), np.abs(np.repeat([0, 141], 48) - np.tile(GEOPHONES, 2)) / 2
    )
    mesh = mesh_for(spread_of(picks))
    if kind == "gradient":
        velocity, exact = 500 + 60 * mesh.depths_m, 2000 / 60 * np.arcsinh(60 * picks.offset_m / 1000)
    else:
        mesh = Mesh(mesh.x_m, mesh.ground_m, np.union1d(mesh.depths_m, [5.999, 6.001]))
        velocity, exact = np.where(mesh.depths_m < 6, 600, 2400), first_arrivals(LayerModel((600, 2400), (6,)), picks)
    ends = (mesh.node_at(x, np.zeros(96)) for x in (picks.source_m, picks.receiver_m))
    slowness = np.tile(1000 / velocity[:, None], len(mesh.x_m))
    rays = mesh.trace(slowness, *ends)
    assert rays.times_ms == pytest.approx(exact, rel=0.01)
    assert rays.lengths() @ slowness.ravel() == pytest.approx(rays.times_ms)
