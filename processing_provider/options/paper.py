"""The parameters of the sheets."""

from __future__ import annotations

from ...core.translation import tr
from ..cartography.sheets.blank import PAPERS, read_template
from ..cartography.sheets.sheet import Paper
from ..framework import parameters as p
from ..framework.run import Run


def declare() -> list[p.Parameter]:
    return [
        p.choice("PAPER", tr("Paper"), list(PAPERS)),
        p.explained(
            p.file("TEMPLATE", tr("Layout template (.qpt)"), optional=True),
            tr(
                "Its largest map, its legends and scale bars, and its labels with the ids title, subtitle and note "
                "are filled in."
            ),
        ),
    ]


def read(run: Run) -> Paper:
    return Paper(
        list(PAPERS)[run.choice("PAPER")], read_template(run.path("TEMPLATE")) if run.has("TEMPLATE") else None
    )
