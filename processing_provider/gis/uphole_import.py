"""Upholes from the user's table, placed by their own coordinates or at the stations of their names."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ...core.io import upholes
from ...core.io.table import ReadOptions
from ...core.refraction.upholes import Uphole
from ...core.survey import Station
from ...core.translation import tr
from .importer import Importer
from .table_input import open_table


def import_upholes(
    importer: Importer, path: Path, options: ReadOptions, offset_m: float, places: Sequence[Station]
) -> list[Uphole]:
    log = importer.log
    opened = open_table(path, upholes.VOCABULARY, options, log, "upholes")
    if "offset" not in opened.table:
        log.info(tr("The table gives no offsets, so they are taken as {offset:g} m.", offset=offset_m))
    holes, columns = upholes.read_upholes(
        opened.table, opened.points, offset_m, path.stem, prefer_geographic=importer.prefers_degrees
    )
    collars = importer.placed(opened, [hole.station for hole in holes], columns) if holes else []
    by_name, known = {hole.station.station_id: hole for hole in holes}, {s.station_id: s for s in reversed(places)}
    found = []
    for collar in collars:
        place = known.get(collar.station_id) if math.isnan(collar.x + collar.y) else collar
        if place is None:
            log.skip(
                tr("uphole {name}", name=collar.station_id), tr("it has no coordinates, and no station has its name.")
            )
            continue
        elevation = place.elevation_m if math.isnan(collar.elevation_m) else collar.elevation_m
        station = Station(
            collar.station_id, place.x, place.y, place.line, place.station, elevation, chainage_m=place.chainage_m
        )
        found.append(replace(by_name[collar.station_id], station=station))
    return found
