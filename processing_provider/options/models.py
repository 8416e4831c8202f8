"""The station models that an algorithm takes: `INPUT`, and any `EXTRA_MODELS`."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterMultipleLayers

from ...core.survey import Station
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run
from ..gis.crs import Crs
from ..gis.from_layers import read_further_stations, read_stations


def declare_extra_models() -> p.Parameter:
    return p.explained(
        QgsProcessingParameterMultipleLayers("EXTRA_MODELS", tr("Further models"), p.POINTS, optional=True),
        tr("Refractor profiles or upholes, to be mapped together with the stations."),
    )


def read_models(run: Run) -> tuple[list[Station], Crs]:
    stations, crs = read_stations(run.source("INPUT"), run.transforms, run.log)
    return stations + read_extra_models(run, crs), crs


def read_extra_models(run: Run, crs: Crs) -> list[Station]:
    return read_further_stations(run.layers("EXTRA_MODELS"), run.transforms, run.log, crs)
