"""The graded ground of the synthetic example, against its stated truth and against ray theory."""

import numpy as np
import pytest

from lvl_mapper.core.refraction.planes import Paths, first_arrivals, model_branch_times
from lvl_mapper.core.survey import LayerModel, Picks
from lvl_mapper.core.synthetic.ground import graded_ground
from lvl_mapper.core.synthetic.survey import SyntheticSurvey, spread_picks

LAYERS = LayerModel((400.0, 1000.0, 2800.0), (3.0, 12.0), (0.0, 0.0), 15.0)


def test_the_thin_layers_keep_the_vertical_times_and_the_velocity_at_rockhead():
    ground = graded_ground(LAYERS, 40.0)
    velocities, thicknesses = np.array(ground.velocities_m_s), np.array(ground.thicknesses_m)
    bases, times = thicknesses.cumsum(), (thicknesses / velocities[:-1]).cumsum()
    assert np.interp([3, 15], bases, times) == pytest.approx([3 / 400, 3 / 400 + 12 / 1000])
    assert velocities[np.searchsorted(bases, 15.001)] == pytest.approx(2800, rel=1e-3)
    assert bases[-1] == pytest.approx(40)
    assert (np.diff(velocities) > 0).all()


def test_times_through_the_soil_are_those_of_rays_that_turn_in_smooth_ground():
    at_1m = 400 * (3.1**0.8 - 0.1**0.8) / (0.8 * 3)
    offsets, times = [], []
    for turning_m in (0.2, 0.5, 1.0):
        # The substitution takes the singularity at the turning point out of the integrals.
        u = (np.arange(2000) + 0.5) / 2000
        velocity, step = at_1m * (turning_m * (1 - u**2) + 0.1) ** 0.2, 2 * turning_m * u / 2000
        sine = velocity / (at_1m * (turning_m + 0.1) ** 0.2)
        path = 2 * step / np.sqrt(1 - sine**2)
        offsets.append(path @ sine)
        times.append(1000 * path @ (1 / velocity))
    picks = Picks(0.0, np.array(offsets), np.array(times))
    assert first_arrivals(graded_ground(LAYERS, 40.0), picks) == pytest.approx(times, abs=0.1)


def test_every_spread_sees_the_bedrock_and_only_some_the_basement():
    survey, rng, reaches = SyntheticSurvey(), np.random.default_rng(0), []
    for station, rise in survey.stations():
        ground = graded_ground(station.model, survey.basement_m(np.array([[station.x, station.y]]))[0], rise)
        layers = model_branch_times(ground, Paths.of(spread_picks(ground, rng, 0.0, rise))).argmin(axis=0)
        is_basement = layers == ground.n_layers - 1
        is_rock = np.array(ground.velocities_m_s)[layers] >= station.model.velocities_m_s[2]
        assert (is_rock & ~is_basement).any()
        reaches.append(is_basement.any())
    assert 0.1 < np.mean(reaches) < 0.4
