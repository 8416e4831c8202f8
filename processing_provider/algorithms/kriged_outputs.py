"""The outputs that every kriging algorithm has. This is no algorithm itself."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber

from ...core.geostat.faults import Faults
from ...core.mapping.area import FieldMap
from ...core.translation import tr
from ..cartography.map_products import contour_product, sd_product, value_product
from ..framework import parameters as p
from ..framework.outputs import Outputs
from ..gis.crs import Crs


def declare(title: str, *, contours_by_default: bool = True) -> list[p.Parameter | QgsProcessingOutputNumber]:
    return [
        *p.advanced(p.number("INTERVAL", tr("Contour interval (0: automatic)"), 0)),
        p.raster_output("OUTPUT", title),
        p.raster_output("OUTPUT_SD", tr("Standard deviation"), optional=True),
        p.sink("OUTPUT_CONTOURS", tr("Contours"), p.LINES, optional=True, by_default=contours_by_default),
        QgsProcessingOutputNumber("CV_RMSE", tr("Leave-one-out RMS error")),
    ]


def write(outputs: Outputs, kriged: FieldMap, crs: Crs, faults: Faults) -> None:
    outputs.layer("OUTPUT", value_product(kriged, crs, outputs.run.number("INTERVAL")))
    outputs.layer("OUTPUT_SD", sd_product(kriged, crs))
    if outputs.wants("OUTPUT_CONTOURS"):
        outputs.layer("OUTPUT_CONTOURS", contour_product(kriged, crs, faults, outputs.run.number("INTERVAL")))
    outputs.results["CV_RMSE"] = kriged.surface.leave_one_out.rmse
