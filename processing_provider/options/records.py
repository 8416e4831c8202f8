"""The parameters of picking field records."""

from __future__ import annotations

import re

from ...core.io.numbers import parse_number
from ...core.records.filters import Display
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run
from ..gis.picking import PickingSettings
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


def read(run: Run, prefix: str = "") -> PickingSettings:
    """`prefix` is that of the parameters that say how to read the geometry table."""
    return PickingSettings(
        run.path("RECORDS"),
        run.optional_path("GEOMETRY"),
        reading.read(run, prefix),
        run.switch("STACK"),
        _display(run),
    )
