from __future__ import annotations

from ...core.translation import tr
from ..cartography import styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.importer import Importer
from ..gis.to_features import borehole_features, interval_features
from ..options import reading


class ImportBoreholes(Algorithm):
    ID, GROUP = "importboreholes", "import"

    def displayName(self) -> str:
        return tr("Import boreholes")

    def shortHelpString(self) -> str:
        return tr(
            "Reads boreholes from collar and interval tables, from an AGS4 file, or from points with a depth to "
            "bedrock. With logs, name the units that count as bedrock: the depth is the top of the first of them. A "
            "hole that ended above bedrock gets a minimum depth, and no depth."
        )

    def declare(self) -> list[p.Parameter]:
        return [
            p.file("INPUT", tr("Collars, points or AGS4 file")),
            p.file("INTERVALS", tr("Logged intervals"), optional=True),
            reading.bedrock(),
            p.crs(),
            *reading.declare("length"),
            *reading.columns("INTERVAL_", tr("intervals")),
            p.sink("OUTPUT", tr("Boreholes"), p.POINTS),
            p.sink("OUTPUT_LOGS", tr("Borehole logs"), p.TABLES, optional=True, by_default=False),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        importer = Importer(run.crs(), run.transforms, run.log)
        options = reading.read(run), reading.read(run, "INTERVAL_")
        holes = importer.boreholes(run.path("INPUT"), run.origin("INTERVALS"), run.text("BEDROCK"), *options)
        outputs.features("OUTPUT", borehole_features(holes, importer.crs), style=styles.boreholes)
        outputs.features("OUTPUT_LOGS", interval_features(holes))
