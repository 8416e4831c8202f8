from __future__ import annotations

import csv
import shutil
from pathlib import Path

import numpy as np
from obspy.signal.trigger import aic_simple
from scipy.stats import spearmanr

from ..core.records.folder import scan_file
from ..processing_provider.gis.geopackage import read_rows
from .measure import measured, reference_data, run


def _score(misses: np.ndarray) -> str:
    """An unpicked trace counts as a miss."""
    misses = np.nan_to_num(misses, nan=np.inf)
    within = ", ".join(f"{np.mean(misses <= limit):.1%} within {limit} ms" for limit in (2, 5))
    return f"median {np.median(misses):.2f} ms, {within}"


def _aic_picks(path: Path) -> np.ndarray:
    """ObsPy's AIC on each trace, from the shot instant to its peak."""
    (record,) = scan_file(path)
    zero = max(0, round(-record.start_ms / record.interval_ms))
    traces = [trace[zero:].astype(float) for trace in record.samples()]
    onsets = [5 + np.nanargmin(aic_simple(t[: max(np.abs(t).argmax() + 1, 20)])[5:-5]) for t in traces]
    return record.start_ms + (zero + np.array(onsets)) * record.interval_ms


def bench_picker(folder: Path) -> None:
    """lvl:pickfirstbreaks with its defaults, against the picks of each survey's authors."""
    for name in ("refrapy", "fontaines", "graphseg2"):
        records = reference_data() / "records" / name
        run(
            "pickfirstbreaks", RECORDS=records, GEOMETRY=records / "reference_picks.csv", OUTPUT=folder / f"{name}.gpkg"
        )
        ours = {(row["file"], row["trace"]): row for row in read_rows(folder / f"{name}.gpkg", name)}
        with (records / "reference_picks.csv").open() as file:
            people = {
                (row["file"], int(row["trace"])): float(row["time_ms"])
                for row in csv.DictReader(file)
                if row["time_ms"]
            }
        aic = {file: _aic_picks(records / file) for file in {file for file, _ in people}}
        misses = np.array([abs(ours.get(key, {}).get("time_ms", np.nan) - time) for key, time in people.items()])
        errors = np.array([ours.get(key, {}).get("error_ms", np.nan) for key in people])
        print(f"  {name}, {len(people)} traces: {_score(misses)}")
        print(
            f"    AIC: {_score(np.array([abs(aic[file][trace - 1] - time) for (file, trace), time in people.items()]))}"
        )
        misses, errors = misses[~np.isnan(misses)], errors[~np.isnan(misses)]
        worst = misses >= np.quantile(misses, 0.95)
        print(f"    error_ms: rank correlation with the miss {spearmanr(misses, errors)[0]:.2f};", end=" ")
        print(f"median {np.median(errors[worst]):.2f} on the worst 5 %, {np.median(errors[~worst]):.2f} on the rest")


def bench_picker_speed(folder: Path) -> None:
    """lvl:pickfirstbreaks on copies of the refrapy and graphseg2 records (24 traces of 4,000 to 8,000 samples)."""
    originals = [
        path for name in ("refrapy", "graphseg2") for path in (reference_data() / "records" / name).rglob("*.dat")
    ]
    for copies, has_plots in ((1, False), (3, False), (30, False), (3, True)):
        records = folder / f"records{copies}{has_plots}"
        for copy in range(copies):
            for path in originals:
                (records / f"{copy}-{path.parent.name}").mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, records / f"{copy}-{path.parent.name}" / path.name)
        with measured() as cost:
            run(
                "pickfirstbreaks",
                RECORDS=records,
                OUTPUT=records / "p.gpkg",
                OUTPUT_PLOTS=folder / "plots" if has_plots else None,
            )
        files = copies * len(originals)
        print(f"  {files} files{', with plots' * has_plots}: {cost}; {24 * files / cost.seconds:.0f} traces a second")
