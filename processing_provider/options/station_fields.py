"""The choice of fields, for the algorithms that summarise several."""

from __future__ import annotations

import numpy as np

from ...core.errors import LvlError
from ...core.geostat.samples import Samples
from ...core.mapping.correlation import correlated
from ...core.mapping.mapper import field_samples
from ...core.quantities import Quantity, quantity_of
from ...core.schema import model_fields
from ...core.survey import MAX_LAYERS
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run
from ..gis.crs import Crs
from ..gis.from_layers import read_stations


def declare() -> list[p.Parameter]:
    return [
        p.source("INPUT", tr("Station models"), p.POINTS),
        p.explained(
            p.field("FIELDS", tr("Fields"), "INPUT", optional=True, many=True),
            tr("Unset, every velocity, thickness, depth and size of dip."),
        ),
    ]


def read(run: Run) -> tuple[dict[Quantity, Samples], Crs]:
    stations, crs = read_stations(run.source("INPUT"), run.transforms, run.log)
    stations = correlated(stations, run.log)
    chosen = run.algorithm.parameterAsFields(run.parameters, "FIELDS", run.context) if run.has("FIELDS") else []
    names = chosen or [name for name, kind in model_fields(MAX_LAYERS).items() if kind is float and "_sd_" not in name]
    fields = {quantity_of(name): field_samples(stations, name) for name in names}
    empty = [quantity for quantity, samples in fields.items() if np.isnan(samples.values).all()]
    if len(empty) == len(fields) or (chosen and empty):
        raise LvlError(tr("No station has a value for {field} ({title}).", field=empty[0].field, title=empty[0].title))
    return {quantity: samples for quantity, samples in fields.items() if quantity not in empty}, crs
