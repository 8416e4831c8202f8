"""An invented survey whose truth is known everywhere. It is no real place: its coordinates are in the open sea."""

from __future__ import annotations

import csv
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy.special import expit, softmax

from ..grid import Grid
from ..lines import Line
from ..refraction.planes import Paths, first_arrivals, model_branch_times
from ..survey import LayerModel, Picks, Station
from .ground import graded_ground
from .records import ARRIVAL_HZ, hammer_gather, seg2_bytes

CRS = "EPSG:32631"
GEOPHONES_M = np.array(
    [0, 1, 3, 5, 8, 11, 16, 21, 27, 33, 41, 49, 59, 67, 75, 81, 87, 92, 97, 100, 103, 105, 107, 108.0]
)
"""The Magadi survey's spread, which is close at the ends to catch the thin top layer."""
SHOTS_M = (-0.2, 108.2)
NOISE_MS = 0.5
BEDROCK = "Granite, Sandstone, Shale, Basalt"

_ORIGIN = np.array([500_000.0, 100_000.0])
EXTENT = Grid(west=497_500.0, north=109_000.0, cell_m=25.0, columns=600, rows=440)
_STATION_SPACING_M = 420.0
# The mishaps of real field work, for the checks to find.
_TRIGGER_DELAYS_MS, _STRAY_PICKS, _DEAD_CHANNELS = {"4-12": 6.0}, {"2-7": [15]}, {"2-7": [15]}
# The forward shot's first cycle has faded away at its last seven geophones, from 87 m.
_SKIPPED_CYCLES = {"3-18": list(range(17, 24))}
# The basement is a tilted block. Its crest is this far under rockhead at the fault, which drops it out of reach.
# Under less cover it would hide the bedrock from the first breaks.
_BASEMENT_COVER_M, _BASEMENT_SINKS_M_PER_KM, _FAULT_THROW_M = 30.0, 2.0, 80.0
# For each rock: the thickness and velocity of its weathered layer, and its own velocity at its top.
_ROCKS = {
    "Granite": (8, 1250, 4000),
    "Sandstone": (12, 1050, 2900),
    "Shale": (15, 900, 2300),
    "Basalt": (7, 1200, 3500),
}


def spread_picks(
    model: LayerModel, rng: np.random.Generator, noise_ms: float = NOISE_MS, ground_slope: float = 0.0
) -> Picks:
    """Noisy first breaks of a shot at each end of the spread. `ground_slope` is the rise along it."""
    source, receiver = np.repeat(SHOTS_M, len(GEOPHONES_M)), np.tile(GEOPHONES_M, 2)
    source_elev, receiver_elev = (ground_slope * (x - GEOPHONES_M[-1] / 2) for x in (source, receiver))
    picks = Picks(source, receiver, np.zeros(len(source)), source_elev_m=source_elev, receiver_elev_m=receiver_elev)
    return replace(picks, time_ms=first_arrivals(model, picks) + rng.normal(0, noise_ms, len(picks)))


def random_station(rng: np.random.Generator) -> tuple[LayerModel, Picks]:
    """Three dipping layers, drawn until each gives three or more first arrivals from each end."""
    while True:
        velocities = np.cumprod([rng.uniform(200, 600), rng.uniform(1.6, 3.2), rng.uniform(1.5, 2.8)])
        thicknesses, dips = (rng.uniform(1, 6), rng.uniform(5, 25)), (rng.uniform(-1, 1), rng.uniform(-4, 4))
        model = LayerModel(tuple(velocities.tolist()), thicknesses, dips, sum(thicknesses))
        picks = spread_picks(model, rng)
        layers = model_branch_times(model, Paths.of(picks)).argmin(axis=0).reshape(2, -1)
        if all(np.bincount(shot, minlength=3).min() >= 3 for shot in layers):
            return model, picks


def _km(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return (points[..., 0] - _ORIGIN[0]) / 1000, (points[..., 1] - _ORIGIN[1]) / 1000


def _fault_x(y: np.ndarray) -> np.ndarray:
    return 6.3 + 0.28 * y + 0.18 * np.sin(y / 1.3)


def _from_river(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    return y - (5.4 - 0.42 * x + 0.45 * np.sin(x / 1.05))


def _past_contacts(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The distance east of the granite, and east of the sandstone."""
    return x - (1.7 + 0.22 * y + 0.4 * np.sin(y / 0.9 + 1)), x - (4.0 + 0.3 * y + 0.35 * np.sin(y / 1.1))


def _rock_scores(points: np.ndarray) -> np.ndarray:
    """For each rock, roughly the distance in km inside its outcrop, negative outside."""
    x, y = _km(points)
    west_of_fault = _fault_x(y) - x
    past_granite, past_sandstone = _past_contacts(x, y)
    sandstone = np.minimum(past_granite, -past_sandstone)
    return np.array([-past_granite, sandstone, np.minimum(past_sandstone, west_of_fault), -west_of_fault])


@dataclass(frozen=True)
class SyntheticSurvey:
    """Four rocks, a buried valley and a fault, in graded ground. The seed sets the undulations and the noise."""

    seed: int = 1

    def _undulation(self, points: np.ndarray, channel: int) -> np.ndarray:
        """A smooth field of about unit variance."""
        rng = np.random.default_rng([self.seed, channel])
        waves, phases = rng.normal(0, 1.1, (12, 2)), rng.uniform(0, 2 * math.pi, 12)
        return np.cos(np.stack(_km(points), axis=-1) @ waves.T + phases).sum(axis=-1) / math.sqrt(6)

    def outcrops(self, points: np.ndarray) -> dict[str, np.ndarray]:
        """For each unit of the geological map, a field that is positive inside it."""
        x, y = _km(points)
        outside_river = np.abs(_from_river(x, y)) - (0.3 + 0.08 * np.sin(x * 1.7))
        rocks = {name: np.minimum(score, outside_river) for name, score in zip(_ROCKS, _rock_scores(points))}
        return {**rocks, "Alluvium": -outside_river}

    def truth(self, points: np.ndarray) -> dict[str, np.ndarray]:
        """The true value of each field at `points`. A velocity keeps its layer's vertical time, or is at rockhead."""
        x, y = _km(points)
        is_basalt = x > _fault_x(y)
        past_granite, past_sandstone = _past_contacts(x, y)
        scores = [-past_granite, np.minimum(past_granite, -past_sandstone), past_sandstone]
        shares = np.concatenate([softmax(np.array(scores) / 0.6, axis=0) * ~is_basalt, is_basalt[None]])
        z1, v1, v2 = np.tensordot(np.array(list(_ROCKS.values()), float).T, shares, 1)
        valley = np.exp(-((_from_river(x, y) / 0.95) ** 2))
        z0 = (2.4 + 2.0 * valley) * np.exp(0.1 * self._undulation(points, 0))
        z1 = (z1 + 7.5 * valley) * np.exp(0.08 * self._undulation(points, 1))
        ground = 420 - 4 * x + 35 * expit(-past_granite / 0.6) - 28 * valley + 5 * self._undulation(points, 2)
        return {
            "elevation_m": ground,
            "v0_m_s": (430 - 110 * valley) * np.exp(0.05 * self._undulation(points, 3)),
            "v1_m_s": v1 * np.exp(0.04 * self._undulation(points, 4)),
            "v2_m_s": v2 * np.exp(0.03 * self._undulation(points, 5)),
            "z0_m": z0,
            "z1_m": z1,
            "depth_m": z0 + z1,
        }

    def basement_m(self, points: np.ndarray) -> np.ndarray:
        """The depth to a fast refractor under the base of the LVL. Only some spreads west of the fault reach it."""
        x, y = _km(points)
        west_of_fault = _fault_x(y) - x
        under_crest = np.where(west_of_fault < 0, _FAULT_THROW_M, _BASEMENT_SINKS_M_PER_KM * west_of_fault)
        cover = (_BASEMENT_COVER_M + under_crest) * np.exp(0.1 * self._undulation(points, 6))
        return self.truth(points)["depth_m"] + cover

    def fault(self) -> Line:
        y = np.linspace(-2, 9, 23)
        return Line("Synthetic fault", np.column_stack([_fault_x(y), y]) * 1000 + _ORIGIN)

    def boundary(self) -> np.ndarray:
        corners = [(0.1, 0.1), (9.9, 0.1), (9.9, 6.9), (0.9, 6.9), (0.1, 6.3), (0.1, 0.1)]
        return np.array(corners) * 1000 + _ORIGIN

    def lines(self) -> list[Line]:
        along = np.linspace(0, 1, 12)
        east_west = [
            (0.4 + 9.2 * along, y + 0.3 * along + 0.14 * np.sin(5 * along + y)) for y in (0.6, 1.95, 3.3, 4.65, 6.0)
        ]
        north_south = [(x + 0.6 * along + 0.12 * np.sin(4 * along + x), 0.3 + 6.3 * along) for x in (1.1, 4.4, 8.6)]
        return [Line(str(n), np.column_stack(xy) * 1000 + _ORIGIN) for n, xy in enumerate(east_west + north_south, 1)]

    def stations(self) -> list[tuple[Station, float]]:
        """Each station with its true model, and the slope of the ground along its spread."""
        stations = []
        for line in self.lines():
            for number, chainage in enumerate(
                np.linspace(0, line.length_m, 1 + round(line.length_m / _STATION_SPACING_M)), 1
            ):
                centre, azimuth = line.point_at(chainage), line.azimuth_at(chainage)
                step = np.array([math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))])
                truth = self.truth(centre + np.outer([-0.01, 0, 0.01], step))
                here = {name: float(values[1]) for name, values in truth.items()}
                rise, *deepening = (float(truth[n][2] - truth[n][0]) / 0.02 for n in ("elevation_m", "z0_m", "depth_m"))
                model = LayerModel(
                    (here["v0_m_s"], here["v1_m_s"], here["v2_m_s"]),
                    (here["z0_m"], here["z1_m"]),
                    tuple(math.degrees(math.atan(slope - rise)) for slope in deepening),
                    here["depth_m"],
                )
                name = f"{line.name}-{number}"
                stations.append(
                    (
                        Station(
                            name,
                            centre[0],
                            centre[1],
                            line.name,
                            str(number),
                            here["elevation_m"],
                            azimuth,
                            model=model,
                        ),
                        rise,
                    )
                )
        return stations

    def _picks(self, station: Station, rise: float, rng: np.random.Generator, noise_ms: float) -> Picks:
        """With the mishaps that the picks share with the records."""
        basement_m = float(self.basement_m(np.array([[station.x, station.y]]))[0])
        picks = spread_picks(graded_ground(station.model or LayerModel(), basement_m, rise), rng, noise_ms, rise)
        picks.time_ms[:] += _TRIGGER_DELAYS_MS.get(station.station_id, 0.0)
        picks.time_ms[_SKIPPED_CYCLES.get(station.station_id, [])] += 1000 / ARRIVAL_HZ
        return picks

    def write_tables(self, folder: Path) -> None:
        """Writes stations.csv, picks.csv, boreholes.csv and borehole_logs.csv, and the answers in truth.csv."""
        rng, stations = np.random.default_rng(self.seed), self.stations()
        _write(
            folder / "stations.csv",
            "line station easting northing elevation_m",
            ((s.line, s.station, s.x, s.y, s.elevation_m) for s, _ in stations),
        )
        _write(
            folder / "truth.csv",
            "station_id v0_m_s v1_m_s v2_m_s z0_m z1_m dip0_deg dip1_deg depth_m",
            (
                (s.station_id, *m.velocities_m_s, *m.thicknesses_m, *m.dips_deg, m.depth_m)
                for s, _ in stations
                if (m := s.model)
            ),
        )
        rows: list[Sequence[object]] = []
        for station, rise in stations:
            picks = self._picks(station, rise, rng, NOISE_MS)
            picks.time_ms[_STRAY_PICKS.get(station.station_id, [])] += 12
            heights = (station.elevation_m + picks.source_elev_m, station.elevation_m + picks.receiver_elev_m)
            rows.extend(
                (station.station_id, *pick) for pick in zip(picks.source_m, picks.receiver_m, *heights, picks.time_ms)
            )
        _write(folder / "picks.csv", "station_id source_m receiver_m source_elev_m receiver_elev_m time_ms", rows)
        self._write_boreholes(folder, rng)

    def write_records(self, folder: Path) -> None:
        """A SEG-2 file for each shot, in a sub-folder for each station."""
        rng = np.random.default_rng(self.seed)
        for station, rise in self.stations():
            picks = self._picks(station, rise, rng, 0.0)
            (folder / station.station_id).mkdir(parents=True, exist_ok=True)
            for name, shot in zip(("forward", "reverse"), picks.shots()):
                gather = hammer_gather(shot.source_m, GEOPHONES_M, picks.time_ms[shot.rows], rng)
                gather.samples[_DEAD_CHANNELS.get(station.station_id, [])] = 0
                heights = station.elevation_m + np.append(
                    picks.source_elev_m[shot.rows[0]], picks.receiver_elev_m[shot.rows]
                )
                (folder / station.station_id / f"{name}.sg2").write_bytes(seg2_bytes(gather, heights))

    def _write_boreholes(self, folder: Path, rng: np.random.Generator) -> None:
        sites = [
            (0.9, 1.2),
            (2.3, 4.9),
            (3.1, 2.1),
            (3.6, 3.5),
            (4.9, 5.9),
            (5.3, 2.9),
            (5.9, 0.9),
            (6.6, 4.9),
            (7.7, 2.3),
            (8.9, 5.2),
        ]
        points = np.array(sites) * 1000 + _ORIGIN
        truth, rocks = self.truth(points), np.array(list(_ROCKS))[_rock_scores(points).argmax(axis=0)]
        collars, logs = [], list[Sequence[object]]()
        for index, (point, rock) in enumerate(zip(points, rocks)):
            name, soil, depth = f"BH{index + 1:02}", truth["z0_m"][index], truth["depth_m"][index] + rng.normal(0, 0.3)
            end = round(0.7 * depth) if index in (3, 5) else round(depth + 5)
            collars.append((name, *point, truth["elevation_m"][index], end))
            logs += [(name, 0, soil, "Soil"), (name, soil, min(depth, end), "Saprolite")]
            if end > depth:
                logs.append((name, depth, end, rock))
        _write(folder / "boreholes.csv", "borehole_id easting northing elevation_m total_depth_m", collars)
        _write(folder / "borehole_logs.csv", "borehole_id top_m base_m unit", logs)


def _write(path: Path, header: str, rows: Iterable[Sequence[object]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        file.write("# SYNTHETIC: invented data, not a real survey\n")
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(header.split())
        writer.writerows([round(cell, 3) if isinstance(cell, float) else cell for cell in row] for row in rows)
