"""The settings of a mapped survey, stored with it so that the dock and later updates work as its run did."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from ...core.mapping.area import Area
from ...core.refraction.station import FitOptions
from ..framework.run import Run
from ..gis import geopackage
from ..gis.crs import Crs
from ..gis.rasters import Raster
from ..options import fitting
from .folder import DATABASE, SurveyFolder, raster_path

_KEY = "LVL_SETTINGS"
_STORED_LAYERS = {"FAULTS": "faults", "BOUNDARY": "boundary"}


def store(run: Run, folder: SurveyFolder, area: Area, crs: Crs, title: str) -> None:
    """The grid is stored as it came out, so that an update keeps it. Input rasters are copied onto it."""
    values = run.plain_values()
    west, south, east, north = area.grid.bounds
    values.update(
        TITLE=title,
        CELL_SIZE=area.grid.cell_m,
        MAX_DISTANCE=area.max_distance_m,
        EXTENT=f"{west},{east},{south},{north}",
    )
    if run.has("TEMPLATE"):
        (folder.staged / "template.qpt").write_bytes(run.path("TEMPLATE").read_bytes())
    given = [("dem", area.dem), *((f"drift{number}", raster) for number, raster in enumerate(area.drift, 1))]
    for name, raster in given:
        if raster is not None:
            Raster(area.grid, raster, crs).write(raster_path(folder.staged, name))
    folder.metadata[_KEY] = json.dumps(
        {"values": values, "has_dem": area.dem is not None, "drift_count": len(area.drift)}
    )


def stored_parameters(folder: Path) -> dict[str, Any] | None:
    """The parameters of `lvl:mapsurvey` that map this folder's own tables again. None if it is no survey."""
    database = folder / DATABASE
    geopackage.check_version(database)
    text = geopackage.read_metadata(database).get(_KEY)
    if text is None:
        return None
    settings, tables = json.loads(text), geopackage.layer_names(database)
    parameters = {**settings["values"], "OUTPUT_FOLDER": str(folder)}
    parameters.update(
        {name: geopackage.layer_uri(database, table) for name, table in _STORED_LAYERS.items() if table in tables}
    )
    if settings["has_dem"]:
        parameters["DEM"] = str(raster_path(folder, "dem"))
    if settings["drift_count"]:
        parameters["DRIFT"] = [str(raster_path(folder, f"drift{n + 1}")) for n in range(settings["drift_count"])]
    if (folder / "template.qpt").is_file():
        parameters["TEMPLATE"] = str(folder / "template.qpt")
    return parameters


def stored_fit_options(database: Path | None) -> FitOptions:
    """The defaults, for picks that belong to no survey folder."""
    text = geopackage.read_metadata(database).get(_KEY) if database else None
    return fitting.from_values(json.loads(text)["values"] if text else {})
