from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsProcessingOutputDefinition,
)

from ...core.errors import LvlError
from ...core.figures.canvas import save_all
from ...core.figures.statics import statics_profiles
from ...core.schema import with_own_columns
from ...core.statics.corrections import STATIC_FIELDS, Sites
from ...core.statics.survey_statics import SurveyStatics
from ...core.survey import positions
from ...core.translation import tr
from ..cartography import map_products, styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.crs import Crs
from ..gis.features import Features, read_features
from ..gis.from_layers import as_points, name_of, read_models
from ..options import datum, kriging


class Statics(Algorithm):
    ID, GROUP = "statics", "models"

    def displayName(self) -> str:
        return tr("Static corrections")

    def shortHelpString(self) -> str:
        return tr(
            "Computes statics to a flat or floating datum: the time down through the LVL, then the replacement "
            "velocity to the datum. A static is added to trace times, so it is negative when the datum is below the "
            "ground. They are computed at the stations, or at your own points through the kriged model. A point needs "
            "elevation_m or a DEM, and may have source_depth_m and uphole_ms. static_ms is that of a source at the "
            "point, and receiver_static_ms that of a receiver on the ground there."
        )

    def declare(self) -> list[p.Parameter | QgsProcessingOutputDefinition]:
        return [
            p.source("INPUT", tr("Station models"), p.POINTS),
            *datum.declare(),
            p.source("POINTS", tr("Sources or receivers"), p.POINTS, optional=True),
            p.raster("DEM", tr("DEM"), optional=True),
            *p.advanced(
                p.extra_models(),
                p.field("ELEVATION_FIELD", tr("Elevation field of the points"), "POINTS", optional=True),
                *kriging.declare_area(blanks=True),
            ),
            *kriging.declare_method(numbers=False),
            p.sink("OUTPUT", tr("Statics"), p.POINTS),
            p.raster_output("OUTPUT_MAP", tr("Statics map"), optional=True, by_default=False),
            p.raster_output("OUTPUT_SD", tr("Standard deviation"), optional=True, by_default=False),
            p.figure_output("OUTPUT_FIGURE", tr("Profiles")),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        stations, crs = read_models(run)
        ground = _filled(run, np.array([station.elevation_m for station in stations]), positions(stations), crs)
        statics = datum.read(run, [replace(s, elevation_m=z) for s, z in zip(stations, ground.tolist())])
        if run.has("POINTS"):
            features = _at_points(run, statics, crs)
        else:
            statics.at_stations.warn_of_gaps(run.log)
            features = datum.station_statics(statics, crs)
        outputs.features("OUTPUT", features, style=styles.statics)
        if outputs.wants("OUTPUT_MAP") or outputs.wants("OUTPUT_SD"):
            kriged = statics.map(kriging.read_mapper(run, statics.stations, crs), run.step(0.5, 0.9))
            outputs.layer("OUTPUT_MAP", map_products.value_product(kriged, crs))
            outputs.layer("OUTPUT_SD", map_products.sd_product(kriged, crs))
        profiles = statics_profiles(statics.stations, statics.at_stations)
        if not np.isnan(statics.at_stations.receiver_ms).all():
            outputs.file("OUTPUT_FIGURE", lambda path: save_all(profiles, path, tr("Statics")))
        elif outputs.wants("OUTPUT_FIGURE"):
            run.log.warn(tr("The stations have no elevations, so there are no profiles."))


def _filled(run: Run, elevations: np.ndarray, points: np.ndarray, crs: Crs) -> np.ndarray:
    dem, lacking = run.optional_raster("DEM"), np.isnan(elevations) & ~np.isnan(points.sum(axis=1))
    if dem and lacking.any():
        elevations[lacking] = dem.at(points[lacking], crs, run.transforms)
        count = int((~np.isnan(elevations[lacking])).sum())
        run.log.info(tr("{count} elevations come from {name}, taken to be in metres.", count=count, name=dem.name))
    return elevations


def _at_points(run: Run, statics: SurveyStatics, crs: Crs) -> Features:
    """The points keep their own CRS, geometry and fields."""
    source, field = run.source("POINTS"), run.text("ELEVATION_FIELD") or "elevation_m"
    features = list(read_features(source))
    rows, points, _ = as_points(source, features, run.transforms, run.log, crs)
    field = field if field in rows[0] else field.lower()
    if field not in rows[0] and (run.has("ELEVATION_FIELD") or not run.has("DEM")):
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
    sites = Sites.of(names, points, given, statics.source_depth_m, run.log)
    sites = replace(sites, elevation_m=_filled(run, sites.elevation_m, points, crs))
    faults = kriging.read_faults(run, crs, positions(statics.stations))
    found = statics.at(sites, kriging.read_options(run), faults, kriging.read_drift(run, crs), run.step(0.1, 0.5))
    found.warn_of_gaps(run.log)
    schema = {**with_own_columns({}, rows), **STATIC_FIELDS}
    rows = [{**row, **static} for row, static in zip(rows, found.rows())]
    geometries = [geometry for _, geometry in features]
    return Features(schema, rows, geometries, source.wkbType(), source.sourceCrs())
