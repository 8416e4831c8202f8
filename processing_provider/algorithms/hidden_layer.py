from __future__ import annotations

import math

from ...core.log import listing
from ...core.refraction.hidden import with_hidden_layer
from ...core.translation import tr
from ..cartography import styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.from_layers import read_stations
from ..gis.to_features import station_features


class HiddenLayer(Algorithm):
    ID, GROUP = "hiddenlayer", "models"

    def displayName(self) -> str:
        return tr("Hidden layer")

    def shortHelpString(self) -> str:
        return tr(
            "A thin or slow layer may never give a first arrival. For a layer of the velocity that you state, such as "
            "saturated ground at 1500 m/s, this adds to each model the greatest thickness that would go undetected "
            "(hidden_max_m) and the range of depths that follows (depth_min_m, depth_max_m)."
        )

    def declare(self) -> list[p.Parameter]:
        return [
            p.source("INPUT", tr("Station models"), p.POINTS),
            p.number("VELOCITY", tr("Velocity of a hidden layer (m/s)"), 1500, 1),
            p.sink("OUTPUT", tr("Models with depth ranges"), p.POINTS),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        stations, crs = read_stations(run.source("INPUT"), run.transforms, run.log)
        stations = [with_hidden_layer(station, run.number("VELOCITY")) for station in stations]
        if unknown := [station.station_id for station in stations if math.isnan(station.attributes["hidden_max_m"])]:
            run.log.warn(
                tr("These lack a full model whose velocities rise down to its base: {names}.", names=listing(unknown))
            )
        outputs.features("OUTPUT", station_features(stations, crs, modelled=True), style=styles.stations)
