"""Mis-ties where lines cross."""

import numpy as np
import pytest

from lvl_mapper.core import LayerModel, Station
from lvl_mapper.core.lines import Line
from lvl_mapper.core.mapping.sections import mis_ties


def test_a_mis_tie_is_the_difference_between_the_lines_at_their_crossing():
    places = {"A": [(0, 0, 10), (100, 0, 20)], "B": [(25, -10, 8), (25, 30, 12)]}
    stations = [Station("", x, y, line, model=LayerModel(depth_m=z)) for line, own in places.items() for x, y, z in own]
    (tie,) = mis_ties([Line(name, np.array(own)[:, :2]) for name, own in places.items()], stations, ["depth_m"])
    assert (tie.x, tie.y, tie.value, tie.other_value, tie.difference) == pytest.approx((25, 0, 12.5, 9, 3.5))
