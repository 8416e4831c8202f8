from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...core.modelling import model_survey
from ...core.translation import tr
from ..cartography import styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.from_layers import read_picks, read_stations
from ..gis.stored_reading import attach_reading, reading_metadata
from ..gis.to_features import branch_features, station_features
from ..options import fitting


class StationModels(Algorithm):
    ID, GROUP = "stationmodels", "models"

    def displayName(self) -> str:
        return tr("Station models")

    def shortHelpString(self) -> str:
        return tr(
            "Computes the velocities, thicknesses and dips of one to five layers at each station, each with its "
            "standard deviation. The stations are read together: they choose whether velocity rises with depth within "
            "a layer, and which horizon is the base of the LVL. Picks are assigned to layers automatically unless they "
            "have a layer value. A station with no picks keeps the values of its table, and where it has both, "
            "table_rms_ms says how well those values fit the picks. The flags field names the stations that need a "
            "second look."
        )

    def declare(self) -> list[p.Parameter]:
        return [
            p.source("PICKS", tr("Picks"), p.TABLES, optional=True),
            p.source("STATIONS", tr("Stations"), p.POINTS),
            *fitting.declare(),
            p.sink("OUTPUT", tr("Station models"), p.POINTS),
            p.explained(
                p.sink("OUTPUT_BRANCHES", tr("Branches"), p.TABLES, optional=True, by_default=False),
                tr("Under the flat-layer method, every shot's apparent velocities and intercept times."),
            ),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        stations, crs = read_stations(run.source("STATIONS"), run.transforms, run.log)
        picks = read_picks(run.source("PICKS")) if run.has("PICKS") else []
        options, base = fitting.read(run), fitting.read_base(run)
        models = model_survey(stations, picks, options, fitting.prefers_table(run), run.log, run.step(0.05, 0.95), base)

        def style(layer: QgsVectorLayer) -> None:
            styles.stations(layer)
            attach_reading(layer, models.reading)

        outputs.features("OUTPUT", station_features(models.stations, crs, modelled=True), style=style)
        outputs.accompany("OUTPUT", {}, reading_metadata(models.reading))
        outputs.features("OUTPUT_BRANCHES", branch_features(models))
