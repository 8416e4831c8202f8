from __future__ import annotations

from ...core.errors import LvlError
from ...core.progress import steps
from ...core.results import Statistics
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.to_features import trend_features
from ..options import station_fields


class RegionalTrend(Algorithm):
    ID, GROUP = "trend", "geology"

    def displayName(self) -> str:
        return tr("Regional trend")

    def shortHelpString(self) -> str:
        return tr(
            "Fits a plane to each field, and gives the direction in which it rises, its gradient and its significance. "
            "The test allows for the likeness of neighbouring stations, so local highs and lows are not taken for a "
            "trend."
        )

    def declare(self) -> list[p.Parameter]:
        return [*station_fields.declare(), p.sink("OUTPUT", tr("Regional trends"), p.TABLES)]

    def execute(self, run: Run, outputs: Outputs) -> None:
        statistics = Statistics()
        for (quantity, samples), _ in steps(list(station_fields.read(run)[0].items()), run.progress):
            statistics.add_trend(quantity, samples, run.log)
        if not statistics.trends:
            raise LvlError(str(run.log.notes[-1]))
        outputs.features("OUTPUT", trend_features(statistics))
