"""The parameters and outputs of picking field records."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path

from ...core.errors import LvlError
from ...core.figures.canvas import compact_png
from ...core.figures.gather import gather_figure
from ...core.io import geometry
from ...core.io.numbers import parse_number
from ...core.picking.batch import PickedRecords, pick_folder
from ...core.picking.picker import GatherPicks
from ...core.progress import Progress
from ...core.records.filters import Display
from ...core.records.gather import Gather
from ...core.records.shots import ShotPlan
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run
from ..framework.staging import unused_path
from ..gis.table_input import open_table
from . import reading


def declare(*, optional: bool) -> list[p.Parameter]:
    return [
        p.explained(
            p.folder("RECORDS", tr("Folder of field records"), optional=optional),
            tr("SEG-2, SEG-Y or SU, with a sub-folder for each station."),
        ),
        p.explained(
            p.file("GEOMETRY", tr("Geometry table"), optional=True),
            tr("The positions of the shots and geophones. It overrides the records' headers."),
        ),
        *p.advanced(p.switch("STACK", tr("Stack repeated blows"), True)),
    ]


def declare_display() -> list[p.Parameter]:
    band = tr(
        "Two corners (10-150) or four for an Ormsby filter (5-10-120-180). Filters change the plots, never the picks."
    )
    return p.advanced(
        p.explained(p.text("BAND", tr("Plots: band-pass (Hz)")), band),
        p.number("NOTCH", tr("Plots: notch (Hz; 0: none)"), 0),
        p.number("DEWOW", tr("Plots: dewow window (ms; 0: none)"), 0),
        p.number("GAIN", tr("Plots: gain, as a power of time"), 0, 0, 4),
        p.number("AGC", tr("Plots: AGC window (ms; 0: none)"), 0),
    )


def read_band(run: Run, name: str = "BAND") -> tuple[float, ...]:
    corners = [parse_number(word, ".") for word in re.split(r"[-–,;/\s]+", run.text(name).strip()) if word]
    return Display(band_hz=tuple(-1 if corner is None else corner for corner in corners)).band_hz


def _display(run: Run) -> Display:
    dewow, notch, gain, agc = (run.optional_number(name) or 0.0 for name in ("DEWOW", "NOTCH", "GAIN", "AGC"))
    return Display(dewow, read_band(run), notch, gain, agc)


def pick(run: Run, plots: Path | None, results: Path | None, progress: Progress, prefix: str = "") -> PickedRecords:
    """Plots go to `plots`. A geometry table to fill in goes to the folder of the `results`, even if the run fails."""
    rows, display = [], _display(run)
    if run.has("GEOMETRY"):
        table = open_table(run.path("GEOMETRY"), geometry.VOCABULARY, reading.read(run, prefix), run.log).table
        rows = geometry.read_geometry(table)

    def plot(plan: ShotPlan, gather: Gather, picks: GatherPicks) -> None:
        title = tr(
            "Station {station}, shot {shot} at {source:g} m",
            station=plan.station_id,
            shot=plan.name,
            source=plan.source_m,
        )
        if plots:
            path = unused_path(plots, f"{plan.station_id}_{plan.name}", "png")
            path.write_bytes(compact_png(gather_figure(title, gather, picks, display), 110))

    picked = pick_folder(run.path("RECORDS"), rows, run.log, progress, stack=run.switch("STACK"), on_shot=plot)
    problem = ""
    if picked.unplaced:
        template = _save_template(picked.geometry_template(), results)
        problem = tr(
            "{count} records lack usable positions. Fill in {file}, and give it as the geometry table.",
            count=len(picked.unplaced),
            file=template,
        )
        run.log.warn(problem)
    if not picked.picks:
        reason = next((str(note) for note in reversed(run.log.notes) if note.skipped), "")
        raise LvlError(" ".join(filter(None, [tr("No trace could be picked."), reason, problem])))
    return picked


def _save_template(text: str, folder: Path | None) -> Path:
    """Under a new name, unless an untouched copy is already there: an earlier one may have been filled in."""
    folder = folder if folder and folder.is_dir() else Path(tempfile.mkdtemp(prefix="lvl-"))
    content = text.encode("utf-8-sig")
    path = next((path for path in folder.glob("geometry_to_fill_in*.csv") if path.read_bytes() == content), None)
    path = path or unused_path(folder, "geometry_to_fill_in", "csv")
    path.write_bytes(content)
    return path
