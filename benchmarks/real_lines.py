"""Real lines have no known depth, but two halves of their shots should give the same one."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..core.survey import Row
from ..processing_provider.gis import geopackage
from .horizon import column, imported
from .measure import reference_data, run


def _picks(path: Path) -> list[Row]:
    """A pyGIMLi file as it was published: its rows at time 0 are no picks."""
    rows = [cells for line in path.read_text().splitlines() if (cells := line.split("#")[0].split())]
    count = int(rows[0][0])
    places = np.array(rows[1 : count + 1], float)
    names = ("source_m", "source_elev_m", "receiver_m", "receiver_elev_m")
    return [
        {
            "station_id": path.stem.split("_")[0],
            **dict(zip(names, [*places[int(shot) - 1], *places[int(geophone) - 1]])),
            "time_ms": 1000 * float(time),
        }
        for shot, geophone, time, *_ in rows[count + 2 : count + 2 + int(rows[count + 1][0])]
        if float(time) > 0
    ]


def _half(picks: list[Row], parity: int) -> list[Row]:
    kept = sorted({pick["source_m"] for pick in picks})[parity::2]
    return [pick for pick in picks if pick["source_m"] in kept]


def _models(folder: Path, lines: list[list[Row]]) -> list[Row]:
    places = [
        {"station_id": picks[0]["station_id"], "easting": 400_000 + 500 * index, "northing": 9_700_000}
        for index, picks in enumerate(lines)
    ]
    layers = imported(folder, [pick for picks in lines for pick in picks], places)
    run("stationmodels", **layers)
    return geopackage.read_rows(layers["OUTPUT"], "output")


def bench_real_lines(folder: Path) -> None:
    """lvl:stationmodels on the odd and on the even shots of real lines."""
    permafrost = [_picks(path) for path in sorted(reference_data().glob("central_asia/picks/*.txt"))]
    lines = permafrost + [_picks(path) for path in sorted(reference_data().glob("picks/*.sgt"))]
    for title, surveys in (("each alone", [[line] for line in lines]), ("as one survey", [permafrost])):
        odd, even = (
            [row for survey in surveys for row in _models(folder, [_half(line, parity) for line in survey])]
            for parity in (0, 1)
        )
        a, b, a_sd, b_sd = (column(half, name) for name in ("depth_m", "depth_sd_m") for half in (odd, even))
        near, covered = np.abs(a - b) <= 0.3 * (a + b) / 2, np.abs(a - b) <= 2 * np.hypot(a_sd, b_sd)
        print(f"  {title}: of {len(a)} lines, {near.sum()} repeat within 30 % and {covered.sum()} within 2 SD")
        for row, *values in zip(odd, a, a_sd, b, b_sd):
            print(
                "    {:12} {:.2f} ± {:.2f} m and {:.2f} ± {:.2f} m".format(row["station_id"], *values),
                row["flags"] or "",
            )
