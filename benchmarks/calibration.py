from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..core.survey import Row
from ..processing_provider.gis import geopackage
from ..processing_provider.gis.crs import Crs
from ..processing_provider.gis.mapping import MapInputs
from ..processing_provider.gis.rasters import RasterFile
from . import ground
from .measure import run, write_table

_CRS = "EPSG:32737"
_SEEDS = range(101, 106)
_HOLES = 5
_LOGGING_SD_M = 0.3


def _survey(folder: Path, scenario: ground.Scenario, seed: int) -> tuple[Row, list[Row]]:
    """The parameters of a survey with holes at random stations, and the truth at its other stations.

    The holes do not state their error, as few logs do.
    """
    (picks, truth), rng = scenario(50, seed), np.random.default_rng(seed)
    drilled = rng.choice(len(truth), _HOLES, replace=False)
    holes = [
        {"borehole": f"BH{index}", "easting": row["easting"], "northing": row["northing"], "bedrock": logged}
        for index in drilled
        for row in [truth[index]]
        for logged in [row["depth_m"] + rng.normal(0, _LOGGING_SD_M)]
    ]
    stations = [{name: row[name] for name in ("station_id", "easting", "northing")} for row in truth]
    tables = {"STATIONS": stations, "PICKS": picks, "BOREHOLES": holes}
    files = {name: write_table(folder / f"{name}{seed}.csv", rows) for name, rows in tables.items()}
    parameters = {**files, "CRS": _CRS, "CELL_SIZE": 100, "SHEETS": False, "FIGURES": False, "LOAD_LAYERS": False}
    return parameters, [row for index, row in enumerate(truth) if index not in drilled]


def _judged(survey: Path, truth: Sequence[Row]) -> np.ndarray:
    """(measure, station): the relative error and SD in `models`, and whether `models` and the map are within 2 SD."""
    models = {row["station_id"]: row for row in geopackage.read_rows(survey / "survey.gpkg", "models")}
    true = np.array([row["depth_m"] for row in truth])
    depth, sd = (np.array([models[row["station_id"]][n] for row in truth], float) for n in ("depth_m", "depth_sd_m"))
    points, inputs = np.array([(row["easting"], row["northing"]) for row in truth]), MapInputs(Crs(_CRS))
    mapped, mapped_sd = (
        RasterFile(str(survey / "rasters" / f"{name}.tif")).at(points, inputs.crs, inputs.transforms)
        for name in ("depth_m", "depth_sd_m")
    )
    error = np.nan_to_num(np.abs(depth / true - 1), nan=1.0)
    return np.array([error, sd / depth, np.abs(depth - true) <= 2 * sd, np.abs(mapped - true) <= 2 * mapped_sd])


def bench_calibration(folder: Path) -> None:
    """lvl:mapsurvey on five surveys of 50 stations and five boreholes, judged at the stations without a hole."""
    for name in ("blind_layer", "inversion", "control"):
        (folder / name).mkdir()
        found: dict[bool, list[np.ndarray]] = {False: [], True: []}
        significant = 0
        for seed in _SEEDS:
            parameters, truth = _survey(folder / name, getattr(ground, name), seed)
            for is_on, judged in found.items():
                survey = folder / name / f"{seed}_{is_on}"
                run("mapsurvey", **parameters, CALIBRATE=is_on, OUTPUT_FOLDER=survey)
                judged.append(_judged(survey, truth))
            significant += "That is significant" in (survey / "report.html").read_text(encoding="utf-8")
        print(f"  {name}: a significant bias in {significant} of {len(_SEEDS)} surveys")
        for is_on, judged in found.items():
            error, sd, inside, map_inside = np.swapaxes(judged, 0, 1)
            print(
                f"    CALIBRATE {'on' if is_on else 'off'}: median error {np.median(error):.1%} "
                f"(worst survey {np.median(error, axis=1).max():.1%}), median SD {np.nanmedian(sd):.1%}, "
                f"within 2 SD {inside.mean():.0%} (worst survey {inside.mean(axis=1).min():.0%}), "
                f"the map within 2 SD {map_inside.mean():.0%}",
                flush=True,
            )
