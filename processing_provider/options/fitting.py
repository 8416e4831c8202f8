"""The parameters of the station models."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...core.modelling import SurveyModels, model_survey
from ...core.progress import Progress
from ...core.refraction.station import FitOptions, Method
from ...core.survey import MAX_LAYERS, Row, Station
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run


def declare() -> list[p.Parameter]:
    return [
        declare_layer_count(),
        p.choice(
            "METHOD",
            tr("Method"),
            [tr("Dipping layers, all shots together"), tr("Flat layers for each shot, averaged")],
        ),
        p.choice(
            "PREFER", tr("Where a station has both, map"), [tr("The model from its picks"), tr("The table's values")]
        ),
        declare_base(),
        *p.advanced(
            *declare_pick_defaults(),
            p.switch("REMOVE_DELAY", tr("Detect trigger delays and take them off"), True),
        ),
    ]


def declare_layer_count() -> p.Parameter:
    return p.integer("LAYERS", tr("Number of layers (0: automatic)"), 0, MAX_LAYERS)


def declare_base() -> p.Parameter:
    return p.explained(
        p.number("SUBWEATHERING_VELOCITY", tr("Sub-weathering velocity (m/s)"), None),
        tr("The base of the LVL is the top of the first layer at least this fast. Unset, it is the deepest refractor."),
    )


def declare_pick_defaults() -> list[p.Parameter]:
    return [
        p.explained(p.number("SHOT_DEPTH", tr("Shot depth (m)"), 0), tr("For stations and picks that give none.")),
        p.explained(
            p.number("PICK_ERROR", tr("Pick error (ms)"), FitOptions.pick_error_ms, 0.001),
            tr("For picks that give none. A larger error makes the automatic choice find fewer layers."),
        ),
    ]


def from_values(values: Mapping[str, Any]) -> FitOptions:
    """From the parameters' values by name, as a run or a stored survey has them."""
    usual = FitOptions()
    return FitOptions(
        layers=int(values.get("LAYERS", usual.layers)),
        method=Method(values.get("METHOD", usual.method)),
        pick_error_ms=values.get("PICK_ERROR", usual.pick_error_ms),
        shot_depth_m=values.get("SHOT_DEPTH", usual.shot_depth_m),
        subweathering_m_s=values.get("SUBWEATHERING_VELOCITY") or None,
        remove_delay=values.get("REMOVE_DELAY", usual.remove_delay),
    )


def model(run: Run, stations: Sequence[Station], picks: Sequence[Row], progress: Progress) -> SurveyModels:
    return model_survey(stations, picks, from_values(run.plain_values()), run.choice("PREFER") == 1, run.log, progress)
