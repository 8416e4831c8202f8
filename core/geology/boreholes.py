"""Boreholes: their depth to bedrock, and how the maps and stations tie to it."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..errors import LvlError
from ..geostat.samples import Samples
from ..log import Log, listing
from ..translation import tr

BOREHOLE_SD_M = 0.5
"""For a logged depth to bedrock that has no error of its own."""

STATION_ERROR_SHARE = 0.1
"""The usual accuracy of a refraction depth, for stations that meet boreholes without an error of their own."""

_LOG_GAP_M = 0.5


@dataclass(frozen=True)
class Interval:
    top_m: float
    base_m: float
    unit: str
    description: str = ""
    is_bedrock: bool = False

    @property
    def name(self) -> str:
        """The unit, or else the words that the description puts in capitals, as logs do for the main material."""
        return self.unit or " ".join(re.findall(r"\b[A-Z]{3,}\b", self.description)) or self.description


@dataclass(frozen=True)
class Borehole:
    """`depth_m` is to bedrock. A hole that ended above bedrock has only a `min_depth_m`."""

    borehole_id: str
    x: float
    y: float
    elevation_m: float = math.nan
    depth_m: float = math.nan
    min_depth_m: float = math.nan
    depth_sd_m: float = math.nan
    total_depth_m: float = math.nan
    intervals: tuple[Interval, ...] = ()
    attributes: Mapping[str, Any] = field(default_factory=dict)


def with_logs(holes: Sequence[Borehole], logs: Mapping[str, list[Interval]], bedrock: str, log: Log) -> list[Borehole]:
    """The holes with their logs. `bedrock` lists the units that count as bedrock, and sets the depths from them."""
    wanted = [name.strip() for name in re.split("[,;]", bedrock) if name.strip()]
    found = Counter(interval.name for intervals in logs.values() for interval in intervals)
    units = listing((name for name, _ in found.most_common()), most=30)
    patterns = {name: re.compile(rf"(?<!\w){re.escape(name)}(?!\w)", re.IGNORECASE) for name in wanted}
    unseen = [name for name, pattern in patterns.items() if not any(map(pattern.search, found))]
    has_depths = any(not math.isnan(hole.depth_m) for hole in holes)
    if len(unseen) == len(wanted) and (wanted or not has_depths):
        raise LvlError(tr("Say which of the logged units count as bedrock. They are: {units}.", units=units))
    if unseen:
        log.warn(tr("No log has {names}. The units are: {units}.", names=listing(unseen), units=units))
    rock = {name for name in found if any(pattern.search(name) for pattern in patterns.values())}
    if rock:
        log.info(tr("These units count as bedrock: {names}.", names=listing(sorted(rock), most=30)))
    if strangers := sorted(logs.keys() - {hole.borehole_id for hole in holes}):
        log.warn(tr("These logs have no collar, and are left out: {names}.", names=listing(strangers)))
    result, doubts = [], dict[str, list[str]]()
    for hole in holes:
        intervals = sorted(logs.get(hole.borehole_id, []), key=lambda interval: interval.top_m)
        hole = replace(hole, intervals=tuple(replace(i, is_bedrock=i.name in rock) for i in intervals))
        if wanted:
            hole, doubt = _depth_from_log(hole)
            doubts.setdefault(doubt, []).append(hole.borehole_id)
        result.append(hole)
    for doubt, names in doubts.items():
        if doubt:
            log.warn(f"{doubt}: {listing(names)}.")
    return result


def _depth_from_log(hole: Borehole) -> tuple[Borehole, str]:
    if not hole.intervals:
        return hole, tr("These holes have no log")
    hole = replace(hole, total_depth_m=float(np.fmax(hole.total_depth_m, max(i.base_m for i in hole.intervals))))
    first = next((index for index, interval in enumerate(hole.intervals) if interval.is_bedrock), len(hole.intervals))
    cover_m = max((interval.base_m for interval in hole.intervals[:first]), default=0.0)
    if first == len(hole.intervals):
        return replace(hole, depth_m=math.nan, min_depth_m=cover_m), ""
    if hole.intervals[first].top_m - cover_m > _LOG_GAP_M:
        doubt = tr("The logs of these holes have a gap just above bedrock, so they give only a minimum depth")
        return replace(hole, depth_m=math.nan, min_depth_m=cover_m or math.nan), doubt
    doubt = ""
    if not all(interval.is_bedrock for interval in hole.intervals[first:]):
        doubt = tr("Other units lie under the first bedrock in these holes. Check that it is not a boulder")
    return replace(hole, depth_m=hole.intervals[first].top_m, min_depth_m=math.nan), doubt


def with_boreholes(stations: Samples, holes: Sequence[Borehole], log: Log) -> Samples:
    """The stations' depths and those of the holes that reached bedrock, each with its own error."""
    reached = [hole for hole in holes if not math.isnan(hole.depth_m)]
    log.info(
        tr(
            "{count} boreholes are kriged with the stations; {rest} that give no depth to bedrock are not.",
            count=len(reached),
            rest=len(holes) - len(reached),
        )
    )
    if not reached:
        return stations
    unknown = np.isnan(stations.errors) & ~np.isnan(stations.values)
    if unknown.any():
        log.info(tr("Stations without a standard deviation of their own are given 10 % of their depth."))
    drilled = Samples.of(
        np.array([(hole.x, hole.y) for hole in reached]),
        [hole.depth_m for hole in reached],
        [BOREHOLE_SD_M if math.isnan(hole.depth_sd_m) else hole.depth_sd_m for hole in reached],
        names=[hole.borehole_id for hole in reached],
    )
    return replace(stations, errors=np.where(unknown, STATION_ERROR_SHARE * stations.values, stations.errors)).joined(
        drilled
    )


@dataclass(frozen=True)
class Agreement:
    """Seismic less drilled depth: a positive bias means that the seismic depth is too great."""

    count: int
    bias_m: float
    rmse_m: float

    @classmethod
    def of(cls, differences: Sequence[float]) -> Agreement:
        known = np.array([value for value in differences if not math.isnan(value)])
        if len(known) == 0:
            return cls(0, math.nan, math.nan)
        return cls(len(known), float(known.mean()), float(np.sqrt(np.mean(known**2))))

    def __str__(self) -> str:
        if not self.count:
            return tr("no borehole to compare with")
        return tr(
            "bias {bias:+.2f} m, RMSE {rmse:.2f} m, {count} boreholes",
            bias=self.bias_m,
            rmse=self.rmse_m,
            count=self.count,
        )


@dataclass(frozen=True)
class Tie:
    hole: Borehole
    map_depth_m: float
    map_sd_m: float
    station_id: str | None
    station_distance_m: float
    station_depth_m: float

    @property
    def map_misfit_m(self) -> float:
        return self.map_depth_m - self.hole.depth_m

    @property
    def station_misfit_m(self) -> float:
        return self.station_depth_m - self.hole.depth_m

    @property
    def is_contradicted(self) -> bool:
        """Whether the hole went through the mapped base without meeting bedrock."""
        return self.map_depth_m < self.hole.min_depth_m


def tie(
    holes: Sequence[Borehole],
    mapped: np.ndarray,
    mapped_sd: np.ndarray,
    stations: Samples,
    log: Log,
    rescaling: np.ndarray | float = 1.0,
) -> list[Tie]:
    """Each hole against the map's depth there and against its nearest station.

    For each hole, `rescaling` takes a calibrated station's depth to what it would be without that hole.
    """
    stations = stations.select(~np.isnan(stations.values))
    ties = [
        Tie(hole, float(depth), float(sd), None, math.nan, math.nan)
        for hole, depth, sd in zip(holes, mapped, mapped_sd)
    ]
    if len(stations) and holes:
        distances, nearest = cKDTree(stations.points).query([(hole.x, hole.y) for hole in holes])
        depths = stations.values[nearest] * np.where(stations.shared_errors[nearest] > 0, rescaling, 1.0)
        ties = [
            replace(t, station_id=name, station_distance_m=float(distance), station_depth_m=float(depth))
            for t, name, distance, depth in zip(ties, stations.names[nearest], distances, depths)
        ]
        # A hole far outside the map says nothing of the station that happens to be nearest.
        ties = [replace(t, station_depth_m=math.nan) if math.isnan(t.map_depth_m) else t for t in ties]
        log.info(
            tr("Nearest stations against boreholes: {result}.", result=Agreement.of([t.station_misfit_m for t in ties]))
        )
    log.info(tr("Map against boreholes: {result}.", result=Agreement.of([t.map_misfit_m for t in ties])))
    if outside := [t.hole.borehole_id for t in ties if math.isnan(t.map_depth_m)]:
        log.warn(tr("These boreholes lie outside the map: {names}.", names=listing(outside)))
    if contradicted := [t.hole.borehole_id for t in ties if t.is_contradicted]:
        log.warn(
            tr("These boreholes passed the mapped depth without meeting bedrock: {names}.", names=listing(contradicted))
        )
    return ties
