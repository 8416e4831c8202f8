from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsProcessingOutputDefinition,
)

from ...core.figures.canvas import save_all
from ...core.figures.statics import statics_profiles
from ...core.translation import tr
from ..cartography import map_products, styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.mapping import build_mapper
from ..gis.statics import statics_at_points, survey_statics, with_dem_elevations
from ..gis.to_features import statics_features
from ..options import datum, kriging
from ..options.models import declare_extra_models, read_models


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
                declare_extra_models(),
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
        settings, inputs = kriging.read(run, crs)
        stations = with_dem_elevations(stations, inputs, run.log)
        statics = survey_statics(stations, datum.read(run), run.log, use_errors=settings.use_errors)
        if run.has("POINTS"):
            points, field = run.source("POINTS"), run.text("ELEVATION_FIELD")
            features = statics_at_points(statics, points, field, settings.kriging, inputs, run.step(0.1, 0.5))
        else:
            statics.at_stations.warn_of_gaps(run.log)
            features = statics_features(statics, crs)
        outputs.features("OUTPUT", features, style=styles.statics)
        if outputs.wants("OUTPUT_MAP") or outputs.wants("OUTPUT_SD"):
            kriged = statics.map(build_mapper(statics.stations, settings, inputs, run.log), run.step(0.5, 0.9))
            outputs.layer("OUTPUT_MAP", map_products.value_product(kriged, crs))
            outputs.layer("OUTPUT_SD", map_products.sd_product(kriged, crs))
        profiles = statics_profiles(statics.stations, statics.at_stations)
        if not np.isnan(statics.at_stations.receiver_ms).all():
            outputs.file("OUTPUT_FIGURE", lambda path: save_all(profiles, path, tr("Statics")))
        elif outputs.wants("OUTPUT_FIGURE"):
            run.log.warn(tr("The stations have no elevations, so there are no profiles."))
