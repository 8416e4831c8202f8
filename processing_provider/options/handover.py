"""The parameters that the SPS and SEG-Y algorithms share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsFeatureSource

from ...core.errors import LvlError
from ...core.handover.point_statics import PointStatics
from ...core.handover.sps import SpsFile, open_sps
from ...core.handover.trace_statics import TraceStatics
from ...core.io.columns import FOOT_M
from ...core.log import listing
from ...core.records.segy import Layout
from ...core.survey import Row
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run
from ..gis.compat import plain
from ..gis.crs import Crs, crs_name, metres_per_unit, transformed
from ..gis.features import point_of


def declare_sps() -> list[p.Parameter]:
    return p.advanced(
        p.choice("REVISION", tr("SPS revision"), [tr("Automatic"), "0", "2.1"]),
        p.explained(
            p.choice("HEIGHT_UNIT", tr("Unit of elevations and depths"), [tr("Automatic"), tr("Metres"), tr("Feet")]),
            tr("Automatic takes metres, and refuses a file whose grid is in another unit."),
        ),
    )


def read_sps(run: Run) -> SpsFile:
    revision, unit_m = (None, "0", "2.1")[run.choice("REVISION")], (None, 1.0, FOOT_M)[run.choice("HEIGHT_UNIT")]
    return open_sps(run.path("INPUT"), run.log, revision, unit_m)


def _statics_features(
    source: QgsFeatureSource, request: QgsFeatureRequest, needed: Sequence[str], optional: Sequence[str]
) -> Iterator[tuple[Row, QgsFeature]]:
    """Only the fields that are used are fetched, which for a 3D survey saves most of the time."""
    present = {name.lower(): index for index, name in enumerate(source.fields().names())}
    if lacking := [name for name in ("static_ms", *needed) if name not in present]:
        raise LvlError(
            tr(
                "{name} has no field {fields}. Compute statics at the points from 'Import SPS points' first.",
                name=source.sourceName(),
                fields=listing(lacking),
            )
        )
    names = ("static_ms", "receiver_static_ms", "datum_m", *needed, *optional)
    columns = {name: present[name] for name in names if name in present}
    for feature in source.getFeatures(request.setSubsetOfAttributes(list(columns.values()))):
        yield {name: plain(feature[index]) for name, index in columns.items()}, feature


def read_sps_statics(run: Run) -> list[Row]:
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    features = _statics_features(run.source("STATICS"), request, ("sps_kind", "line", "point"), ("point_index",))
    return [row for row, _ in features]


def _placed_statics(run: Run, name: str, crs: Crs) -> tuple[list[Row], np.ndarray]:
    """The rows of a layer of statics, and their positions in `crs`."""
    source = run.source(name)
    features = _statics_features(source, QgsFeatureRequest(), (), ("sps_kind", "source_depth_m"))
    placed = [(row, point_of(feature.geometry())) for row, feature in features]
    if not placed:
        raise LvlError(tr("{name} has no features.", name=source.sourceName()))
    points = np.array([point for _, point in placed])
    return [row for row, _ in placed], transformed(points, source.sourceCrs(), crs, run.transforms)


def declare_traces(*, optional: bool) -> list[p.Parameter]:
    return [
        p.file("INPUT", tr("SEG-Y file")),
        p.source("SOURCES", tr("Statics at the sources"), p.POINTS, optional=optional),
        p.explained(
            p.source("RECEIVERS", tr("Statics at the receivers"), p.POINTS, optional=True),
            tr("Unset, they are in the same layer as the sources."),
        ),
        p.explained(p.crs(), tr("That of the trace headers. Unset, the same as the sources'.")),
        p.explained(
            p.number("TOLERANCE", tr("Tolerance (m)"), 1.0),
            tr("How far a position in a trace header may be from its point."),
        ),
        p.switch("ALLOW_GAPS", tr("Allow traces without a static"), False),
    ]


def read_trace_statics(run: Run, layout: Layout) -> TraceStatics:
    if not run.has("SOURCES"):
        if run.has("RECEIVERS"):
            raise LvlError(tr("Give the statics at the sources too."))
        run.log.info(tr("The statics are read from bytes 99-102 of the trace headers, and added to the times."))
        return TraceStatics(None, _header_unit_m(run.crs(), layout))
    crs = run.crs() if run.has("CRS") else run.source("SOURCES").sourceCrs()
    unit_m = _header_unit_m(crs, layout)
    if crs.isValid():
        run.log.info(tr("The positions in the trace headers are taken to be in {crs}.", crs=crs_name(crs)))
    sources = _placed_statics(run, "SOURCES", crs)
    receivers = _placed_statics(run, "RECEIVERS", crs) if run.has("RECEIVERS") else sources
    at_sources, at_receivers = (
        PointStatics(rows, points * _crs_unit_m(crs), kind, run.number("TOLERANCE"))
        for (rows, points), kind in ((sources, "S"), (receivers, "R"))
    )
    return TraceStatics((at_sources, at_receivers), unit_m, run.switch("ALLOW_GAPS"))


def _crs_unit_m(crs: Crs) -> float:
    if crs.isGeographic():
        raise LvlError(tr("{crs} is in degrees. Set the projected CRS of the file's coordinates.", crs=crs_name(crs)))
    return metres_per_unit(crs) if crs.isValid() else 1.0


def _header_unit_m(crs: Crs, layout: Layout) -> float:
    """A CRS in feet knows which foot is meant, and SEG-Y does not."""
    return layout.unit_m if _crs_unit_m(crs) == 1 else _crs_unit_m(crs)


def grid_to_crs(sps: SpsFile, crs: Crs) -> float:
    """The factor that takes an SPS file's coordinates to the unit of `crs`."""
    factor = (sps.grid_unit_m or _crs_unit_m(crs)) / _crs_unit_m(crs)
    # Header H201 is rounded, and often names the wrong one of the two feet.
    return 1.0 if abs(factor - 1) < 1e-4 else factor
