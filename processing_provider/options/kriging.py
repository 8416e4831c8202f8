"""The parameters that every kriging algorithm shares: the variogram, and the ground to be mapped."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProcessingParameterExtent,
    QgsProcessingParameterMultipleLayers,
)

from ...core.errors import LvlError
from ...core.geology.boreholes import Borehole
from ...core.geostat.faults import Faults
from ...core.geostat.likelihood import MAX_ANISOTROPY
from ...core.geostat.options import KrigingOptions, SolverChoice
from ...core.geostat.samples import Samples, usual_reach_m
from ...core.geostat.surface import MAX_NEIGHBOURS, check_enough
from ...core.geostat.variogram import Model
from ...core.grid import Bounds, Grid, bounds_of
from ...core.lines import Line
from ...core.mapping.area import Area
from ...core.mapping.mapper import DriftAt, Mapper
from ...core.schema import is_measured_dip, sd_field
from ...core.survey import Station, positions
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run
from ..gis.crs import Crs
from ..gis.features import bounds_of_box, is_line_source, is_polygon_source, line_geometry, paths_of, read_features
from ..gis.from_layers import read_points, samples_of
from ..gis.rasters import cells_inside

_MOST_FAULTS = 500
_WHOLE_LVL = 4


def declare_field() -> list[p.Parameter]:
    return [
        p.source("INPUT", tr("Points"), p.POINTS),
        p.field("FIELD", tr("Field"), "INPUT"),
        *p.advanced(
            p.explained(
                p.field("ERROR_FIELD", tr("Standard deviation field"), "INPUT", optional=True),
                tr("Unset, it is found by name: depth_sd_m for depth_m."),
            )
        ),
    ]


def declare_layer(title: str) -> p.Parameter:
    """An option's index is its layer's number, so the whole LVL comes last."""
    return p.choice("LAYER", title, [*(tr("Layer {k}", k=k) for k in range(_WHOLE_LVL)), tr("Whole LVL")], _WHOLE_LVL)


def read_layer(run: Run) -> int | None:
    return None if run.choice("LAYER") == _WHOLE_LVL else run.choice("LAYER")


def declare_area(*, blanks: bool = False) -> list[p.Parameter]:
    """With `blanks`, ground far from the stations is blanked unless the user says otherwise."""
    return [
        p.source("BOUNDARY", tr("Clip to boundary"), p.POLYGONS, optional=True),
        p.number("CELL_SIZE", tr("Cell size (m; 0: automatic)"), 0),
        p.explained(
            p.number(
                "MAX_DISTANCE", tr("Blank beyond this distance from a station (m; 0: never)"), None if blanks else 0
            ),
            tr("Unset, it suits the spacing of the lines, and nothing is blanked inside a boundary.") if blanks else "",
        ),
        QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
    ]


def declare_method(*, numbers: bool = True) -> list[p.Parameter]:
    """Without `numbers` there is no range, sill or nugget, as one variogram cannot serve several fields."""
    automatic = tr("Automatic")
    fixed = [
        p.explained(
            p.number("RANGE", tr("Range (m)"), None),
            tr(
                "The practical range. With a range, sill or nugget set, no transform, trend or anisotropy is added "
                "unasked."
            ),
        ),
        p.explained(
            p.number("PARTIAL_SILL", tr("Partial sill"), None),
            tr("The sill less the nugget. For the linear model, the rise over one range."),
        ),
        p.number("NUGGET", tr("Nugget"), None),
    ]
    return [
        p.explained(
            p.source("FAULTS", tr("Faults"), p.LINES, optional=True), tr("The map may step across these lines.")
        ),
        *p.advanced(
            p.choice("MODEL", tr("Variogram model"), [automatic, *(model.title.capitalize() for model in Model)]),
            *(fixed if numbers else []),
            p.number("ANISOTROPY", tr("Anisotropy (longest range over shortest)"), None, 1, 10 * MAX_ANISOTROPY),
            p.number("AZIMUTH", tr("Azimuth of the longest range (°)"), None, 0, 360),
            p.choice("TRANSFORM", tr("Transform"), [automatic, tr("None"), tr("Logarithm")]),
            p.choice("TREND", tr("Trend"), [automatic, tr("None"), tr("Linear")]),
            p.explained(
                QgsProcessingParameterMultipleLayers("DRIFT", tr("Drift rasters"), p.RASTERS, optional=True),
                tr("Rasters that the mapped value follows, such as a DEM."),
            ),
            p.switch("USE_ERRORS", tr("Let doubtful stations pull less"), True),
            p.integer("NEIGHBOURS", tr("Neighbours (0: automatic)"), 0, 20 * MAX_NEIGHBOURS),
            p.choice("SOLVER", tr("Solver"), [automatic, "PyKrige", tr("Built-in")]),
        ),
    ]


def read_options(run: Run) -> KrigingOptions:
    undecided_no_yes = (None, False, True)
    range_m, sill = run.optional_number("RANGE"), run.optional_number("PARTIAL_SILL")
    if range_m == 0 or sill == 0:
        run.log.info(tr("A range or partial sill of 0 is taken as unset."))
    return KrigingOptions(
        model=Model(run.choice("MODEL")) if run.choice("MODEL") else None,
        range_m=range_m or None,
        partial_sill=sill or None,
        nugget=run.optional_number("NUGGET"),
        anisotropy=run.optional_number("ANISOTROPY"),
        azimuth_deg=run.optional_number("AZIMUTH"),
        log_transform=undecided_no_yes[run.choice("TRANSFORM")],
        trend=undecided_no_yes[run.choice("TREND")],
        neighbours=run.integer("NEIGHBOURS") or None,
        solver=SolverChoice(run.choice("SOLVER")),
    )


def read_field(run: Run) -> tuple[Samples, Crs]:
    rows, points, crs = read_points(run.source("INPUT"), run.transforms, run.log)
    field = run.text("FIELD")
    error_field = (run.text("ERROR_FIELD") or sd_field(field)) if run.switch("USE_ERRORS") else None
    if run.has("ERROR_FIELD") and run.text("ERROR_FIELD") not in rows[0]:
        raise LvlError(
            tr("There is no field '{field}' to take standard deviations from.", field=run.text("ERROR_FIELD"))
        )
    samples = samples_of(rows, points, field, error_field, run.log)
    if is_measured_dip(field) and (samples.values < 0).any():
        raise LvlError(
            tr("The sign of {field} depends on which way each spread points. Map it with 'Dip map'.", field=field)
        )
    return replace(samples, drift=read_drift(run, crs)(points)), crs


def read_drift(run: Run, crs: Crs) -> DriftAt:
    rasters, transforms = run.rasters("DRIFT"), run.transforms
    return (
        lambda points: np.array([raster.at(points, crs, transforms) for raster in rasters]).reshape(-1, len(points)).T
    )


def read_faults(run: Run, crs: Crs, points: np.ndarray) -> Faults:
    """The faults that come near the points. Pieces that meet end to end are one fault."""
    if not run.has("FAULTS"):
        return Faults()
    source = run.source("FAULTS")
    if not is_line_source(source):
        raise LvlError(tr("The faults must be lines, and {name} is not.", name=source.sourceName()))
    points = points[np.isfinite(points).all(axis=1)]
    size = float(np.hypot(*np.ptp(points, axis=0)))
    west, south, east, north = bounds_of(points, size / 4)
    pieces = [path for _, geometry in read_features(source, crs, run.transforms) for path in paths_of(geometry)]
    joined = QgsGeometry.collectGeometry([line_geometry(path) for path in pieces]).mergeLines().simplify(size / 2000)
    near = [
        path
        for path in (paths_of(joined) if pieces else [])
        if np.ptp(path, axis=0).any()
        and (path.max(axis=0) >= (west, south)).all()
        and (path.min(axis=0) <= (east, north)).all()
    ]
    if len(near) > _MOST_FAULTS:
        raise LvlError(
            tr(
                "There are {count} faults, and the limit is {most}. Select the main ones.",
                count=len(near),
                most=_MOST_FAULTS,
            )
        )
    if not near:
        run.log.warn(tr("No fault of {name} comes near the stations. Check its CRS.", name=source.sourceName()))
    return Faults([Line(str(number), path) for number, path in enumerate(near, 1)])


def read_area(run: Run, crs: Crs, points: np.ndarray) -> Area:
    points = points[np.isfinite(points).all(axis=1)]
    check_enough(len(np.unique(points[:10_000].round(2), axis=0)))
    polygons = _boundary(run, crs)
    reach = run.optional_number("MAX_DISTANCE")
    if reach is None:
        is_automatic = run.algorithm.parameterDefinition("MAX_DISTANCE").defaultValue() != 0 and not polygons
        reach = float(f"{usual_reach_m(points):.2g}") if is_automatic else 0.0
    diameter = float(np.hypot(*np.ptp(points, axis=0)))
    if run.has("EXTENT"):
        bounds = _extent(run, crs, bounds_of(points, 2 * diameter))
    elif polygons:
        bounds = bounds_of_box(QgsGeometry.collectGeometry(polygons).boundingBox())
    else:
        bounds = bounds_of(points, min(reach or 0.05 * diameter, diameter / 2))
    if not _overlap(bounds, bounds_of(points, 2 * diameter)):
        raise LvlError(tr("The extent or boundary lies far from the stations. Check its CRS."))
    grid = Grid.covering(bounds, run.number("CELL_SIZE"), snap=not run.has("EXTENT"))
    run.log.info(
        tr(
            "The grid has {columns} by {rows} cells of {cell:g} m.",
            columns=grid.columns,
            rows=grid.rows,
            cell=grid.cell_m,
        )
    )
    if reach:
        run.log.info(tr("Ground more than {reach:g} m from a station is blank.", reach=reach))
    dem = run.optional_raster("DEM")
    return Area(
        grid,
        cells_inside(polygons, grid) if polygons else None,
        reach,
        read_faults(run, crs, points),
        tuple(raster.on_grid(grid, crs) for raster in run.rasters("DRIFT")),
        dem.on_grid(grid, crs) if dem else None,
    )


def read_mapper(
    run: Run, stations: Sequence[Station], crs: Crs, boreholes: Sequence[Borehole] = (), least_layers: int = 0
) -> Mapper:
    area = read_area(run, crs, positions(stations))
    return Mapper(
        stations,
        area,
        read_options(run),
        run.log,
        run.switch("USE_ERRORS"),
        boreholes,
        read_drift(run, crs),
        least_layers,
    )


def _overlap(a: Bounds, b: Bounds) -> bool:
    return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]


def _boundary(run: Run, crs: Crs) -> list[QgsGeometry]:
    if not run.has("BOUNDARY"):
        return []
    source = run.source("BOUNDARY")
    polygons = [geometry for _, geometry in read_features(source, crs, run.transforms) if not geometry.isEmpty()]
    if not polygons or not is_polygon_source(source):
        raise LvlError(tr("The boundary must hold polygons, and {name} does not.", name=source.sourceName()))
    return polygons


def _extent(run: Run, crs: Crs, surroundings: Bounds) -> Bounds:
    """An extent that names no CRS is in that of the input, which may not be the working one."""
    box = run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context, crs)
    if not _overlap(bounds_of_box(box), surroundings):
        own = run.source("INPUT").sourceCrs() if run.has("INPUT") else run.crs()
        is_bare = box == run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context)
        if is_bare and own.isValid() and own != crs and not (own.isGeographic() and abs(box.yMaximum()) > 90):
            box = QgsCoordinateTransform(own, crs, run.transforms).transformBoundingBox(box)
    return bounds_of_box(box)
