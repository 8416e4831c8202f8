from __future__ import annotations

from ...core.translation import tr
from ..cartography import styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.importer import Importer
from ..gis.to_features import line_features
from ..options import reading


class ImportLines(Algorithm):
    ID, GROUP = "importlines", "import"

    def displayName(self) -> str:
        return tr("Import lines")

    def shortHelpString(self) -> str:
        return tr(
            "Reads survey lines from any vector file, from a table of vertices, or from a station table. Vertices are "
            "joined in the order of their rows or of an order column. Stations are joined in order of position, so a "
            "line does not zigzag through crossing stations that were numbered last."
        )

    def declare(self) -> list[p.Parameter]:
        return [
            p.file("INPUT", tr("Lines, vertices or stations")),
            p.crs(),
            *reading.declare(),
            p.sink("OUTPUT", tr("Lines"), p.LINES),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        importer = Importer(run.crs(), run.transforms, run.log)
        lines = importer.lines(run.path("INPUT"), reading.read(run))
        outputs.features("OUTPUT", line_features(lines, importer.crs), style=styles.lines)
