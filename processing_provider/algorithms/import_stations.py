from __future__ import annotations

from ...core.translation import tr
from ..cartography import styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.importer import Importer
from ..gis.to_features import station_features
from ..options import reading


class ImportStations(Algorithm):
    ID, GROUP = "importstations", "import"

    def displayName(self) -> str:
        return tr("Import stations")

    def shortHelpString(self) -> str:
        return tr(
            "Reads a station table (CSV, text, xlsx, ods or a vector file) into a point layer. Stations are placed by "
            "easting and northing, by longitude and latitude, or by chainage along the lines. Velocities, thicknesses "
            "and depths are recognised by their usual headings and converted to metres and m/s. The log says how each "
            "column was read, and lists every row that was left out."
        )

    def declare(self) -> list[p.Parameter]:
        return [
            p.file("INPUT", tr("Station table")),
            p.crs(),
            reading.lines(),
            p.explained(
                p.raster("DEM", tr("DEM"), optional=True), tr("Gives an elevation to stations that have none.")
            ),
            *reading.declare("length", "velocity"),
            p.sink("OUTPUT", tr("Stations"), p.POINTS),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        importer = Importer(run.crs(), run.transforms, run.log)
        stations, _ = importer.stations(
            run.path("INPUT"), reading.read(run), run.origin("LINES"), run.optional_raster("DEM")
        )
        outputs.features("OUTPUT", station_features(stations, importer.crs, modelled=False), style=styles.stations)
