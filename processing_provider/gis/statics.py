"""Statics at the stations, and at the points of the user's layer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsFeatureSource

from ...core.errors import LvlError
from ...core.geostat.options import KrigingOptions
from ...core.log import Log
from ...core.progress import Progress
from ...core.schema import with_own_columns
from ...core.statics.corrections import STATIC_FIELDS, Datum, Sites
from ...core.statics.survey_statics import SurveyStatics
from ...core.survey import Station, positions
from ...core.translation import tr
from .elevations import filled_elevations
from .features import Features, read_features
from .from_layers import as_points, name_of
from .mapping import MapInputs, faults_near


@dataclass(frozen=True)
class DatumSettings:
    elevation_m: float | None = None
    """None for a survey without statics."""
    replacement_m_s: float | None = None
    """None takes the median under the LVL."""
    is_floating: bool = False
    smoothing_m: float = 0.0
    """Of a floating datum. 0 suits the stations."""
    source_depth_m: float = 0.0


def survey_statics(
    stations: Sequence[Station], settings: DatumSettings, log: Log, *, use_errors: bool
) -> SurveyStatics:
    smoothing = settings.smoothing_m if settings.is_floating else None
    datum = Datum.chosen(stations, settings.elevation_m or 0.0, settings.replacement_m_s, smoothing, log)
    return SurveyStatics(stations, datum, log, settings.source_depth_m, use_errors)


def with_dem_elevations(stations: Sequence[Station], inputs: MapInputs, log: Log) -> list[Station]:
    ground = _filled(np.array([station.elevation_m for station in stations]), positions(stations), inputs, log)
    return [replace(station, elevation_m=z) for station, z in zip(stations, ground.tolist())]


def statics_at_points(
    statics: SurveyStatics,
    source: QgsFeatureSource,
    elevation_field: str,
    options: KrigingOptions,
    inputs: MapInputs,
    progress: Progress,
) -> Features:
    """The points keep their own CRS, geometry and fields."""
    log, field = statics.log, elevation_field or "elevation_m"
    features = list(read_features(source))
    rows, points, _ = as_points(source, features, inputs.transforms, log, inputs.crs)
    field = field if field in rows[0] else field.lower()
    if field not in rows[0] and (elevation_field or inputs.dem is None):
        raise LvlError(
            tr(
                "{name} has no field {field}. Choose its elevation field, or a DEM.",
                name=source.sourceName(),
                field=field,
            )
        )
    names, given = (
        [name_of(row, n) for n, row in enumerate(rows, 1)],
        [{**row, "elevation_m": row.get(field)} for row in rows],
    )
    sites = Sites.of(names, points, given, statics.source_depth_m, log)
    sites = replace(sites, elevation_m=_filled(sites.elevation_m, points, inputs, log))
    faults = faults_near(inputs, positions(statics.stations), log)
    found = statics.at(sites, options, faults, inputs.drift_at, progress)
    found.warn_of_gaps(log)
    schema = {**with_own_columns({}, rows), **STATIC_FIELDS}
    rows = [{**row, **static} for row, static in zip(rows, found.rows())]
    geometries = [geometry for _, geometry in features]
    return Features(schema, rows, geometries, source.wkbType(), source.sourceCrs())


def _filled(elevations: np.ndarray, points: np.ndarray, inputs: MapInputs, log: Log) -> np.ndarray:
    if inputs.dem is None:
        return elevations
    return filled_elevations(elevations, points, inputs.dem, inputs.crs, inputs.transforms, log)
