"""An error that all the samples share comes through kriging whole."""

from dataclasses import replace

import numpy as np
import pytest

from lvl_mapper.core import KrigingOptions
from lvl_mapper.core.geostat.samples import Samples
from lvl_mapper.core.geostat.surface import fit_surface


@pytest.mark.parametrize("neighbours", [None, 12])
@pytest.mark.parametrize("is_log", [False, True])
def test_a_shared_factor_adds_its_share_of_the_kriged_value(is_log, neighbours):
    rng = np.random.default_rng(0)
    points, targets = rng.uniform(0, 1000, (60, 2)), rng.uniform(0, 1000, (20, 2))
    values = 10 + 3 * np.sin(points[:, 0] / 200) + rng.normal(0, 0.3, 60)
    alone = Samples.of(points, values, np.full(60, 0.3))
    shared = replace(alone, errors=np.hypot(0.3, 0.1 * values), shared_errors=0.1 * values)
    options = KrigingOptions(log_transform=is_log, neighbours=neighbours)
    (depth, sd), (same_depth, wider) = (fit_surface(each, options).predict(targets) for each in (alone, shared))
    assert same_depth == pytest.approx(depth, rel=1e-4)
    assert wider == pytest.approx(np.hypot(sd, 0.1 * depth), rel=1e-3)
