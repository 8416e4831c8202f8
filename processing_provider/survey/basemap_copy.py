"""The part of the basemap round a survey, kept in its folder so that the folder can be moved."""

from __future__ import annotations

import json
import shutil
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsFeatureSource,
    QgsMapLayer,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import LvlError
from ...core.grid import Bounds, bounds_of
from ...core.translation import tr
from ..cartography.basemap import Basemap
from ..framework.product import Product
from ..gis import geopackage
from ..gis.crs import Crs
from ..gis.features import Features, bounds_of_box
from ..gis.geology import Units
from ..gis.mapping import MapInputs
from ..gis.paths import file_behind
from ..gis.rasters import RasterFile
from .folder import DATABASE, SurveyFolder, raster_path

_TABLE, _RASTER = "geology", "basemap"
_KEY = "LVL_BASEMAP"


def store_basemap(
    folder: SurveyFolder, basemap: Basemap, source: QgsFeatureSource | None, mapped: Bounds, inputs: MapInputs
) -> Units | None:
    """`source` has the features of a vector map, which an update finds in the folder. Returns the map's units."""
    corners = np.reshape(mapped, (2, 2))
    bounds = bounds_of(corners, float(np.ptp(corners, axis=0).max()))
    if basemap.kind is not QgsVectorLayer:
        _store_raster(folder, basemap, bounds, inputs)
        return None
    source = geopackage.open_layer(folder.database, _TABLE) if folder.is_update else source
    features = Features.copy(source, inputs.crs, inputs.transforms, bounds)
    if not features.rows:
        raise _elsewhere(basemap)
    basemap.stored_as = _TABLE
    folder.write([Product(_TABLE, basemap.name, features)])
    return Units(features, basemap.field) if basemap.field else None


def _store_raster(folder: SurveyFolder, basemap: Basemap, bounds: Bounds, inputs: MapInputs) -> None:
    copy = raster_path(folder.staged, _RASTER)
    if folder.is_update:
        shutil.copyfile(raster_path(folder.path, _RASTER), copy)
    elif basemap.provider == "gdal" and file_behind(basemap.uri):
        box = QgsRectangle(*bounds)
        if basemap.crs.isValid() and inputs.crs.isValid():
            box = QgsCoordinateTransform(inputs.crs, basemap.crs, inputs.transforms).transformBoundingBox(box)
        if not RasterFile(basemap.uri, basemap.crs).write_window(copy, bounds_of_box(box)):
            raise _elsewhere(basemap)
        basemap.stored_as = _RASTER


def _elsewhere(basemap: Basemap) -> LvlError:
    return LvlError(tr("The basemap {name} lies away from the survey. Check its CRS.", name=basemap.name))


def basemap_metadata(basemap: Basemap | None) -> dict[str, str]:
    """A stored map's name, field and style. Those of a web layer are left to the project, as they may be secret."""
    if basemap is None or not basemap.stored_as:
        return {_KEY: "null"}
    style = None if basemap.style is None else basemap.style.toString()
    described = {"name": basemap.name, "field": basemap.field, "stored_as": basemap.stored_as, "style": style}
    return {_KEY: json.dumps(described)}


def stored_basemap(metadata: Mapping[str, str]) -> Basemap | None:
    described = json.loads(metadata.get(_KEY, "null"))
    if described is None:
        return None
    style = QDomDocument() if described["style"] else None
    if style is not None:
        style.setContent(described["style"])
    kind = QgsVectorLayer if described["stored_as"] == _TABLE else QgsRasterLayer
    return Basemap(described["name"], "", "", Crs(), kind, style, described["field"], described["stored_as"])


def open_basemap(folder: Path, basemap: Basemap) -> QgsMapLayer:
    if basemap.stored_as == _TABLE:
        return basemap.styled(geopackage.open_layer(folder / DATABASE, _TABLE))
    if basemap.stored_as:
        return basemap.styled(QgsRasterLayer(str(raster_path(folder, basemap.stored_as))))
    return basemap.layer()
