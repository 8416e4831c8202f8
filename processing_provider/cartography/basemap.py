"""The user's geological map: the unit at a point, and a copy of it that travels with the survey."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeatureSource,
    QgsGeometry,
    QgsMapLayer,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
    QgsSpatialIndex,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import LvlError
from ...core.grid import Bounds
from ...core.lines import natural_key
from ...core.log import Log, listing
from ...core.schema import label
from ...core.translation import tr
from ..framework.run import Run, file_behind
from ..gis import geopackage
from ..gis.crs import Crs
from ..gis.features import Features, bounds_of_box, is_polygon_source
from ..gis.rasters import RasterFile
from ..survey.folder import DATABASE, raster_path
from . import styles

GEOLOGY = "geology"
_BASEMAP_KEY = "LVL_BASEMAP"
_UNIT_FIELDS = ("unit", "geol", "formation", "lith", "rock", "name", "label", "code", "desc")


def unit_field(source: QgsFeatureSource, chosen: str, log: Log) -> str:
    """The field that names the units, or an empty string if there is none."""
    names = [field.name() for field in source.fields() if not field.isNumeric()]
    if chosen:
        if source.fields().lookupField(chosen) < 0:
            raise LvlError(
                tr(
                    "There is no field '{field}'. The fields are: {names}.",
                    field=chosen,
                    names=listing(source.fields().names(), 40),
                )
            )
        return str(source.fields().field(source.fields().lookupField(chosen)).name())
    likely = [name for word in _UNIT_FIELDS for name in names if re.search(word, name, re.IGNORECASE)]
    found = next(iter(likely + names), "")
    if found:
        log.info(tr("The geological units are taken from the field '{field}'.", field=found))
    return str(found)


class Units:
    """The polygons of a geological map, in the working CRS."""

    def __init__(self, polygons: Features, field: str) -> None:
        names = (label(row.get(field)) for row in polygons.rows)
        self._polygons = [
            (name, shape) for name, shape in zip(names, polygons.geometries) if name and not shape.isEmpty()
        ]
        self.names = sorted({name for name, _ in self._polygons}, key=natural_key)
        self._index = QgsSpatialIndex()
        for number, (_, geometry) in enumerate(self._polygons):
            self._index.addFeature(number, geometry.boundingBox())

    def at(self, points: np.ndarray) -> list[str | None]:
        """Where polygons overlap, the last is taken: it is the one drawn on top."""
        units = []
        for x, y in points.tolist():
            point = QgsGeometry.fromPointXY(QgsPointXY(x, y))
            near = (
                self._polygons[number] for number in sorted(self._index.intersects(point.boundingBox()), reverse=True)
            )
            units.append(next((name for name, geometry in near if geometry.intersects(point)), None))
        return units


def read_units(run: Run, crs: Crs) -> Units | None:
    """From the parameters `GEOLOGY` and `UNIT_FIELD`."""
    if not run.has("GEOLOGY"):
        return None
    source = run.source("GEOLOGY")
    return Units(Features.copy(source, crs, run.transforms), unit_field(source, run.text("UNIT_FIELD"), run.log))


@dataclass
class Basemap:
    """All that is needed of the basemap layer, taken on the main thread so that a worker may use it."""

    name: str
    uri: str
    provider: str
    crs: Crs
    kind: type
    style: QDomDocument | None
    """None for polygons that have no style of their own."""
    field: str = ""
    stored_as: str = ""
    """Its table or file in the survey folder. A web layer stays where it is."""

    @classmethod
    def of(cls, layer: QgsMapLayer, field: str, is_the_users: bool, log: Log) -> Basemap:
        style: QDomDocument | None = QDomDocument()
        layer.exportNamedStyle(style)
        if isinstance(layer, QgsVectorLayer) and is_polygon_source(layer):
            renderer = layer.renderer()
            classes = renderer.classAttribute().strip('"') if hasattr(renderer, "classAttribute") else ""
            field = unit_field(layer, field or (classes if classes in layer.fields().names() else ""), log)
            if field and not is_the_users and (renderer is None or renderer.type() == "singleSymbol"):
                style = None
        else:
            field = ""
        name = Path(layer.name()).stem.replace("_", " ").capitalize() if not is_the_users else layer.name()
        return cls(name, layer.source(), layer.providerType(), layer.crs(), type(layer), style, field)

    @staticmethod
    def metadata(basemap: Basemap | None) -> dict[str, str]:
        """A stored map's name, field and style. Those of a web layer are left to the project, as they may be secret."""
        if basemap is None or not basemap.stored_as:
            return {_BASEMAP_KEY: "null"}
        style = None if basemap.style is None else basemap.style.toString()
        described = {"name": basemap.name, "field": basemap.field, "stored_as": basemap.stored_as, "style": style}
        return {_BASEMAP_KEY: json.dumps(described)}

    @classmethod
    def stored(cls, metadata: Mapping[str, str]) -> Basemap | None:
        described = json.loads(metadata.get(_BASEMAP_KEY, "null"))
        if described is None:
            return None
        style = QDomDocument() if described["style"] else None
        if style is not None:
            style.setContent(described["style"])
        kind = QgsVectorLayer if described["stored_as"] == GEOLOGY else QgsRasterLayer
        return cls(described["name"], "", "", Crs(), kind, style, described["field"], described["stored_as"])

    def _open(self) -> QgsMapLayer:
        is_provided = self.kind in (QgsRasterLayer, QgsVectorLayer)
        layer = self.kind(self.uri, self.name, self.provider) if is_provided else self.kind(self.uri, self.name)
        layer.setCrs(self.crs)
        return layer

    def features(
        self, source: QgsFeatureSource, bounds: Bounds, crs: Crs, context: QgsCoordinateTransformContext
    ) -> Features:
        """The part of a vector map that is to be stored as the table `GEOLOGY`."""
        features = Features.copy(source, crs, context, bounds)
        if not features.rows:
            raise self._elsewhere()
        self.stored_as = GEOLOGY
        return features

    def store_raster(self, folder: Path, bounds: Bounds, crs: Crs, context: QgsCoordinateTransformContext) -> None:
        if self.provider == "gdal" and file_behind(self.uri):
            box = QgsRectangle(*bounds)
            if self.crs.isValid() and crs.isValid():
                box = QgsCoordinateTransform(crs, self.crs, context).transformBoundingBox(box)
            if not RasterFile(self.uri, self.crs).write_window(raster_path(folder, "basemap"), bounds_of_box(box)):
                raise self._elsewhere()
            self.stored_as = "basemap"

    def _elsewhere(self) -> LvlError:
        return LvlError(tr("The basemap {name} lies away from the survey. Check its CRS.", name=self.name))

    def layer(self, folder: Path = Path()) -> QgsMapLayer:
        if self.stored_as == GEOLOGY:
            layer = geopackage.open_layer(folder / DATABASE, GEOLOGY)
        elif self.stored_as:
            layer = QgsRasterLayer(str(raster_path(folder, self.stored_as)))
        else:
            layer = self._open()
        if self.style is None:
            styles.geology(layer, self.field)
        else:
            crs = layer.crs()
            layer.importNamedStyle(self.style)
            layer.setCrs(crs)
        layer.setName(self.name)
        return layer
