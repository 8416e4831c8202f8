"""Elevations from a DEM, where none were surveyed."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core.errors import LvlError
from ...core.log import Log
from ...core.translation import tr
from .crs import Crs
from .rasters import RasterFile

_SUSPECT_DIFFERENCE_M = 5.0


def filled_elevations(
    surveyed: np.ndarray,
    points: np.ndarray,
    dem: RasterFile,
    crs: Crs,
    context: QgsCoordinateTransformContext,
    log: Log,
    *,
    check: bool = False,
) -> np.ndarray:
    """The DEM fills the gaps. With `check` it must reach the points, and is compared with the surveyed elevations."""
    gaps = np.isnan(surveyed) & ~np.isnan(points.sum(axis=1))
    sampled, wanted = np.full(len(points), np.nan), gaps | check
    if wanted.any():
        sampled[wanted] = dem.at(points[wanted], crs, context)
    if check and np.isnan(sampled).all():
        raise LvlError(tr("{name} has no values at the stations. Check its CRS.", name=dem.name))
    count = int((gaps & ~np.isnan(sampled)).sum())
    # Without the check, a count of 0 is the only sign that the DEM lies elsewhere.
    if count or (gaps.any() and not check):
        log.info(tr("{count} elevations come from {name}, taken to be in metres.", count=count, name=dem.name))
    if not np.isnan(sampled - surveyed).all():
        difference = float(np.nanmedian(sampled - surveyed))
        text = tr("The DEM differs from the table's elevations by a median of {d:+.1f} m.", d=difference)
        (log.warn if abs(difference) > _SUSPECT_DIFFERENCE_M else log.info)(text)
    return np.where(gaps, sampled, surveyed)
