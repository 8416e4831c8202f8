"""The choice of fields, for the algorithms that summarise several."""

from __future__ import annotations

from ...core.geostat.samples import Samples
from ...core.quantities import Quantity
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run
from ..gis.crs import Crs
from ..gis.station_fields import read_fields


def declare() -> list[p.Parameter]:
    return [
        p.source("INPUT", tr("Station models"), p.POINTS),
        p.explained(
            p.field("FIELDS", tr("Fields"), "INPUT", optional=True, many=True),
            tr("Unset, every velocity, thickness, depth and size of dip."),
        ),
    ]


def read(run: Run) -> tuple[dict[Quantity, Samples], Crs]:
    chosen = run.algorithm.parameterAsFields(run.parameters, "FIELDS", run.context) if run.has("FIELDS") else []
    return read_fields(run.source("INPUT"), chosen, run.transforms, run.log)
