"""Elevations from a DEM."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateTransformContext
from support.files import ORIGIN, UTM
from support.gdal_files import write_raster

from lvl_mapper.core import Log, LvlError
from lvl_mapper.processing_provider.gis.crs import Crs
from lvl_mapper.processing_provider.gis.elevations import filled_elevations
from lvl_mapper.processing_provider.gis.rasters import RasterFile

POINTS = ORIGIN + np.array([[100, 0], [200, 0]])


def filled(folder, points, *, check):
    dem, log = RasterFile(str(write_raster(folder / "dem.tif", lambda x, y: x))), Log()
    surveyed = np.array([90, np.nan])
    return filled_elevations(surveyed, points, dem, Crs(UTM), QgsCoordinateTransformContext(), log, check=check), str(
        log
    )


@pytest.mark.parametrize("check", [False, True])
def test_gaps_are_filled_and_only_a_check_compares_the_rest(tmp_path, check):
    elevations, log = filled(tmp_path, POINTS, check=check)
    assert elevations == pytest.approx([90, 200])
    assert "1 elevations come from dem.tif" in log
    assert ("median of +10.0 m" in log) == check


def test_a_dem_that_lies_elsewhere_is_refused_only_by_a_check(tmp_path):
    assert "0 elevations come from dem.tif" in filled(tmp_path, POINTS + 9000, check=False)[1]
    with pytest.raises(LvlError, match="no values at the stations"):
        filled(tmp_path, POINTS + 9000, check=True)
