"""The parameters of a geological map."""

from __future__ import annotations

from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run
from ..gis.crs import Crs
from ..gis.features import Features
from ..gis.geology import Units, unit_field


def declare_units() -> list[p.Parameter]:
    return [
        p.source("GEOLOGY", tr("Geological map"), p.POLYGONS, optional=True),
        p.field("UNIT_FIELD", tr("Field that names the units"), "GEOLOGY", numeric=False, optional=True),
    ]


def read_units(run: Run, crs: Crs) -> Units | None:
    if not run.has("GEOLOGY"):
        return None
    source = run.source("GEOLOGY")
    return Units(Features.copy(source, crs, run.transforms), unit_field(source, run.text("UNIT_FIELD"), run.log))
