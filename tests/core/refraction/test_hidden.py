"""Layers that give no first arrival."""

import math

import numpy as np
import pytest

from lvl_mapper.core import LayerModel, Picks, first_arrivals
from lvl_mapper.core.refraction.hidden import hidden_layer


@pytest.mark.parametrize("seed", range(6))
def test_a_hidden_layer_at_its_limit_leaves_the_first_arrivals_as_they_are(seed):
    rng = np.random.default_rng(seed)
    v0, vh, v1 = np.cumprod([rng.uniform(300, 600), rng.uniform(1.3, 3), rng.uniform(1.3, 3)])
    seen = LayerModel((v0, v1), (8,), depth_m=8)
    hidden = hidden_layer(seen, vh)
    picks = Picks(0, np.linspace(0, 200, 2000), np.zeros(2000))

    def with_layer(share):
        thickness = share * hidden.thickness_m
        above = 8 - thickness * math.sqrt((vh**-2 - v1**-2) / (v0**-2 - v1**-2))
        return LayerModel((v0, vh, v1), (above, thickness))

    assert with_layer(1).top_m(2) == pytest.approx(hidden.greatest_depth_m)
    assert first_arrivals(with_layer(1), picks) == pytest.approx(first_arrivals(seen, picks))
    assert (first_arrivals(with_layer(1.1), picks) - first_arrivals(seen, picks)).min() < -0.05


def test_a_hidden_layer_may_lie_under_a_faster_one():
    found = hidden_layer(LayerModel((400, 1500, 3000), (2, 10), depth_m=12), 800)
    assert found.least_depth_m == pytest.approx(2 + 10 * math.sqrt((1500**-2 - 3000**-2) / (800**-2 - 3000**-2)))
    assert found.greatest_depth_m > 12
