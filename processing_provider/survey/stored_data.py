"""Reads a survey back from its own GeoPackage."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateTransformContext

from ...core.geology.boreholes import Borehole, Interval
from ...core.lines import Line
from ...core.log import Log
from ...core.results import Survey
from ...core.schema import number
from ..gis import geopackage
from ..gis.crs import Crs
from ..gis.features import paths_of, point_of, read_features
from ..gis.from_layers import read_stations
from ..gis.to_features import BOREHOLE_NUMBERS


def read_survey(database: Path, context: QgsCoordinateTransformContext, log: Log) -> tuple[Survey, Crs]:
    tables = geopackage.layer_names(database)

    def features(name: str) -> list:
        return list(read_features(geopackage.open_layer(database, name))) if name in tables else []

    stations, crs = read_stations(geopackage.open_layer(database, "stations"), context, log)
    lines = [Line(str(row["line"]), path, row) for row, geometry in features("lines") for path in paths_of(geometry)]
    logs: dict[str, list[Interval]] = {}
    for row, _ in features("borehole_logs"):
        interval = Interval(
            row["top_m"], row["base_m"], row["unit"] or "", row["description"] or "", bool(row["is_bedrock"])
        )
        logs.setdefault(row["borehole_id"], []).append(interval)
    holes = [
        Borehole(
            row["borehole_id"],
            *point_of(geometry),
            **{name: number(row, name) for name in BOREHOLE_NUMBERS},
            intervals=tuple(logs.get(row["borehole_id"], ())),
            attributes=row,
        )
        for row, geometry in features("boreholes")
    ]
    return Survey(
        stations, lines, [row for row, _ in features("picks")], holes, [row for row, _ in features("shots")]
    ), crs
