from __future__ import annotations

import numpy as np

from ...core.handover.sps import SPS_FIELDS, read_points
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.crs import Crs, locate
from ..gis.features import Features
from ..gis.handover import grid_to_crs
from ..options import handover


class ImportSps(Algorithm):
    ID, GROUP = "importsps", "import"

    def displayName(self) -> str:
        return tr("Import SPS points")

    def shortHelpString(self) -> str:
        return tr(
            "Reads an SPS source or receiver file, revision 0 or 2.1, into a point layer with each point's elevation, "
            "shot depth and uphole time. Statics can then be computed at these points."
        )

    def declare(self) -> list[p.Parameter]:
        return [
            p.file("INPUT", tr("SPS file")),
            p.crs(),
            *handover.declare_sps(),
            p.sink("OUTPUT", tr("SPS points"), p.POINTS),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        sps = handover.read_sps(run)
        rows, grid = zip(*read_points(sps, run.log, run.step(0, 0.5)))
        factor = grid_to_crs(sps, run.crs())
        if factor != 1:
            run.log.info(tr("{name}: the coordinates are converted to the unit of the CRS.", name=sps.name))
        points, crs = locate(sps.name, factor * np.array(grid), None, Crs(), run.crs(), run.transforms, run.log)
        placed = np.isfinite(points).all(axis=1)
        for index in np.flatnonzero(~placed):
            run.log.skip(rows[index]["station_id"], tr("it lies outside the area of the CRS."))
        kept = [rows[index] for index in np.flatnonzero(placed)]
        if any(row.get("receiver_depth_m") for row in kept):
            run.log.warn(tr("Some receivers are buried. Their statics will be those of receivers on the ground."))
        run.progress(0.6)
        outputs.features("OUTPUT", Features.points(SPS_FIELDS, kept, points[placed], crs))
