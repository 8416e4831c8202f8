"""A survey's settings in its GeoPackage, and the copies of the inputs that an update needs."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateTransformContext

from ...core.errors import LvlError
from ...core.log import Log
from ...core.mapping.area import Area
from ...core.translation import tr
from ..gis import geopackage
from ..gis.crs import Crs
from ..gis.mapping import MapInputs
from ..gis.rasters import Raster, RasterFile
from .folder import DATABASE, SurveyFolder, raster_path
from .inputs import SurveyInputs
from .settings import SurveySettings

_KEY = "LVL_SETTINGS"
_TEMPLATE = "template.qpt"


def store_settings(folder: SurveyFolder, settings: SurveySettings, inputs: SurveyInputs, area: Area) -> None:
    """Input rasters are copied onto the grid."""
    if inputs.template:
        (folder.staged / _TEMPLATE).write_bytes(inputs.template.read_bytes())
    given = [("dem", area.dem), *((f"drift{number}", raster) for number, raster in enumerate(area.drift, 1))]
    for name, raster in given:
        if raster is not None:
            Raster(area.grid, raster, inputs.maps.crs).write(raster_path(folder.staged, name))
    folder.metadata[_KEY] = json.dumps(
        {"values": settings.keeping(area).to_values(), "has_dem": area.dem is not None, "drift_count": len(area.drift)}
    )


def load_settings(database: Path) -> SurveySettings | None:
    """None if the file is not that of a survey folder."""
    stored = _stored(database)
    return SurveySettings.from_stored(stored["values"]) if stored else None


def with_stored_base(settings: SurveySettings, folder: SurveyFolder, log: Log, *, is_chosen: bool) -> SurveySettings:
    """A new run into a survey's folder keeps its rule for the base, unless the user has chosen one."""
    earlier = load_settings(folder.path / DATABASE)
    if earlier is None or earlier.base == settings.base:
        return settings
    if is_chosen:
        log.warn(tr("The rule for the base of the LVL has changed since the last run, and so may the depths."))
        return settings
    log.info(tr("This survey keeps the deepest refractor as its base. To change that, set BASE to Automatic."))
    return replace(settings, base=earlier.base)


def _stored(database: Path) -> dict[str, Any]:
    return json.loads(geopackage.read_metadata(database).get(_KEY, "{}"))


@dataclass(frozen=True)
class StoredInputs:
    """Where a survey folder keeps the inputs of its maps."""

    database: Path
    tables: tuple[str, ...]
    dem: Path | None
    drift: tuple[Path, ...]
    template: Path | None

    @classmethod
    def of(cls, folder: Path) -> StoredInputs:
        database, template = folder / DATABASE, folder / _TEMPLATE
        stored, present = _stored(database), geopackage.layer_names(database)
        return cls(
            database,
            tuple(table for table in ("boundary", "faults") if table in present),
            raster_path(folder, "dem") if stored["has_dem"] else None,
            tuple(raster_path(folder, f"drift{number + 1}") for number in range(stored["drift_count"])),
            template if template.is_file() else None,
        )

    @property
    def files(self) -> list[Path]:
        return [path for path in (self.dem, self.database if self.tables else None, *self.drift, self.template) if path]

    @property
    def sources(self) -> dict[str, list[str]]:
        """By the parameters of `lvl:mapsurvey` that they stand for."""
        files = {"DEM": [self.dem], "DRIFT": self.drift, "TEMPLATE": [self.template]}
        return {
            **{table.upper(): [geopackage.layer_uri(self.database, table)] for table in self.tables},
            **{name: [str(path) for path in paths if path] for name, paths in files.items()},
        }

    def open(self, crs: Crs, transforms: QgsCoordinateTransformContext) -> SurveyInputs:
        if lost := [path for path in self.files if not path.is_file()]:
            raise LvlError(tr("{file} does not exist.", file=lost[0]))
        layers = {table: geopackage.open_layer(self.database, table) for table in self.tables}
        dem, drift = RasterFile(str(self.dem)) if self.dem else None, [RasterFile(str(path)) for path in self.drift]
        maps = MapInputs(crs, transforms, layers.get("boundary"), layers.get("faults"), dem, drift)
        return SurveyInputs(maps, template=self.template)
