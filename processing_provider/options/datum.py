"""The parameters of the datum."""

from __future__ import annotations

from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run
from ..gis.statics import DatumSettings
from .form import Entry, Form, choice

FORM = Form(
    DatumSettings,
    elevation_m=Entry("DATUM"),
    replacement_m_s=Entry("REPLACEMENT_VELOCITY"),
    is_floating=choice("DATUM_TYPE", (False, True)),
    smoothing_m=Entry("SMOOTHING"),
    source_depth_m=Entry("SOURCE_DEPTH"),
)


def declare(*, optional: bool = False) -> list[p.Parameter]:
    title = tr("Datum for statics (m)")
    return [
        p.number("DATUM", title, None, None) if optional else p.required_number("DATUM", title, None),
        p.explained(
            p.number("REPLACEMENT_VELOCITY", tr("Replacement velocity (m/s)"), None, 100),
            tr("Unset, it is the median velocity under the LVL."),
        ),
        *p.advanced(
            p.explained(
                p.choice("DATUM_TYPE", tr("Kind of datum"), [tr("Flat"), tr("Floating")]),
                tr("A floating datum is the stations' ground, smoothed. to_flat_ms leads from it to the flat datum."),
            ),
            p.number("SMOOTHING", tr("Smoothing of a floating datum (m; 0: automatic)"), 0),
            p.explained(
                p.number("SOURCE_DEPTH", tr("Depth of the reflection sources (m)"), 0),
                tr("For points that have no source_depth_m."),
            ),
        ),
    ]


def read(run: Run) -> DatumSettings:
    return FORM.from_values(run.plain_values())
