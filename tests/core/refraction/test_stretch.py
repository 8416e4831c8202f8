"""A model whose base is moved still gives the head wave that was picked."""

import numpy as np
import pytest

from lvl_mapper.core import LayerModel, Picks, first_arrivals
from lvl_mapper.core.refraction.stretch import stretched

MODEL = LayerModel((350, 900, 3000), (3, 10), depth_m=13, depth_sd_m=0.3)


@pytest.mark.parametrize("depth_m", [4, 9, 13, 20])
def test_the_head_wave_from_the_base_arrives_as_before(depth_m):
    far, moved = Picks(0, [300, 400], np.zeros(2)), stretched(MODEL, 2, depth_m)
    assert moved.top_m(2) == pytest.approx(depth_m) == moved.depth_m
    assert first_arrivals(moved, far) == pytest.approx(first_arrivals(MODEL, far))


def test_the_top_layer_is_left_as_measured_and_the_doubt_is_added():
    moved = stretched(MODEL, 2, 26, added_sd_m=0.8)
    assert (moved.velocities_m_s[0], moved.thicknesses_m[0], moved.depth_sd_m) == pytest.approx((350, 3, 1.0))
