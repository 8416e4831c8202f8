from __future__ import annotations

from functools import partial

from ...core.translation import tr
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run

_DRIVERS = ("GS7BG", "GSBG", "GSAG")


class ExportSurfer(Algorithm):
    ID, GROUP = "exportsurfer", "production"

    def displayName(self) -> str:
        return tr("Export grid to Surfer")

    def shortHelpString(self) -> str:
        return tr("Writes a map as a Surfer grid, with a node at the centre of each cell. Blank cells stay blank.")

    def declare(self) -> list[p.Parameter]:
        return [
            p.raster("INPUT", tr("Map")),
            p.choice("FORMAT", tr("Format"), [tr("Surfer 7 binary"), tr("Surfer 6 binary"), tr("Surfer 6 text")]),
            p.file_output("OUTPUT", tr("Surfer grid"), "Surfer (*.grd)"),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        outputs.file("OUTPUT", partial(run.raster("INPUT").whole().write, driver=_DRIVERS[run.choice("FORMAT")]))
