"""The parameters that the profile algorithms share."""

from __future__ import annotations

from ...core.io.table import ReadOptions
from ...core.refraction.station import FitOptions
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run
from ..gis.crs import Crs
from ..gis.from_layers import chosen_stations, read_picks, read_stations
from ..gis.importer import Importer
from ..gis.profile_inputs import ProfileInputs
from . import fitting


def declare() -> list[p.Parameter]:
    return [
        p.source("PICKS", tr("Picks"), p.TABLES),
        p.explained(p.text("STATION", tr("Station")), tr("Needed only to choose among several.")),
        p.explained(
            p.source("STATIONS", tr("Stations"), p.POINTS, optional=True),
            tr("A station marks the centre of its spread."),
        ),
        p.explained(
            p.source("LINES", tr("Survey lines"), p.LINES, optional=True),
            tr("Without a station, positions along the spread are distances along the line."),
        ),
        *p.advanced(
            p.number("LINE_START", tr("Position at the start of the line (m)"), 0, None),
            *fitting.declare_pick_defaults(),
        ),
    ]


def read(run: Run) -> ProfileInputs:
    stations, crs = (
        read_stations(run.source("STATIONS"), run.transforms, run.log) if run.has("STATIONS") else ([], Crs())
    )
    importer = Importer(Crs(), run.transforms, run.log, crs)
    lines = importer.lines(run.source("LINES"), ReadOptions()) if run.has("LINES") else []
    options = FitOptions(pick_error_ms=run.number("PICK_ERROR"), shot_depth_m=run.number("SHOT_DEPTH"))
    picks = chosen_stations(read_picks(run.source("PICKS")), run.text("STATION"))
    return ProfileInputs(picks, stations, lines, importer.crs, options, run.number("LINE_START"))
