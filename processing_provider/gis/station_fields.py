"""Several fields of a layer of models, to be summarised."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsFeatureSource

from ...core.errors import LvlError
from ...core.geostat.samples import Samples
from ...core.log import Log
from ...core.mapping.correlation import correlated
from ...core.mapping.mapper import field_samples
from ...core.quantities import Quantity, quantity_of
from ...core.schema import model_fields
from ...core.survey import MAX_LAYERS
from ...core.translation import tr
from .crs import Crs
from .from_layers import read_stations


def read_fields(
    source: QgsFeatureSource, chosen: Sequence[str], context: QgsCoordinateTransformContext, log: Log
) -> tuple[dict[Quantity, Samples], Crs]:
    """With none `chosen`, every number of the models that has a value."""
    stations, crs = read_stations(source, context, log)
    stations = correlated(stations, log)
    names = chosen or [name for name, kind in model_fields(MAX_LAYERS).items() if kind is float and "_sd_" not in name]
    fields = {quantity_of(name): field_samples(stations, name) for name in names}
    empty = [quantity for quantity, samples in fields.items() if np.isnan(samples.values).all()]
    if len(empty) == len(fields) or (chosen and empty):
        raise LvlError(tr("No station has a value for {field} ({title}).", field=empty[0].field, title=empty[0].title))
    return {quantity: samples for quantity, samples in fields.items() if quantity not in empty}, crs
