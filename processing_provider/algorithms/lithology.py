from __future__ import annotations

from dataclasses import replace

from ...core.errors import LvlError
from ...core.geology.lithology import Material, candidates, usual_materials
from ...core.translation import tr
from ..cartography import styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.from_layers import read_stations
from ..gis.to_features import station_features


class Lithology(Algorithm):
    ID, GROUP = "lithology", "geology"

    def displayName(self) -> str:
        return tr("Suggest lithology")

    def shortHelpString(self) -> str:
        return tr(
            "Adds the fields lithology0, lithology1 and so on, with the materials that each layer's velocity allows. "
            "Ranges overlap, so every candidate is listed, the most central first. Edit the table to suit your ground: "
            "a velocity alone never proves a lithology."
        )

    def declare(self) -> list[p.Parameter]:
        return [
            p.source("INPUT", tr("Station models"), p.POINTS),
            p.table(
                "TABLE",
                tr("Velocity ranges"),
                [tr("Material"), tr("From (m/s)"), tr("To (m/s)")],
                [(material.name, material.low_m_s, material.high_m_s) for material in usual_materials()],
            ),
            p.sink("OUTPUT", tr("Stations with lithology"), p.POINTS),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        materials = [Material(*row) for row in run.table("TABLE", str, float, float)]
        stations, crs = read_stations(run.source("INPUT"), run.transforms, run.log)
        named = []
        for station in stations:
            velocities = station.model.velocities_m_s if station.model else ()
            found = {f"lithology{k}": "; ".join(candidates(v, materials)) or None for k, v in enumerate(velocities)}
            named.append(replace(station, attributes={**station.attributes, **found}))
        if not any(station.model and station.model.velocities_m_s for station in stations):
            raise LvlError(tr("No station has a velocity."))
        outputs.features("OUTPUT", station_features(named, crs, modelled=True), style=styles.stations)
