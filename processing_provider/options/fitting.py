"""The parameters of the station models."""

from __future__ import annotations

from ...core.interpretation.base_rule import Base
from ...core.refraction.station import FitOptions, Method
from ...core.survey import MAX_LAYERS
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run
from .form import Entry, Form, choice, positive

FORM = Form(
    FitOptions,
    layers=Entry("LAYERS", int),
    method=choice("METHOD", Method),
    pick_error_ms=Entry("PICK_ERROR"),
    shot_depth_m=Entry("SHOT_DEPTH"),
    subweathering_m_s=positive("SUBWEATHERING_VELOCITY"),
    remove_delay=Entry("REMOVE_DELAY"),
)
BASE = choice("BASE", Base, if_not_stored=Base.DEEPEST.value)
PREFER_TABLE = choice("PREFER", (False, True))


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
        *declare_base(),
        *p.advanced(
            *declare_pick_defaults(),
            p.switch("REMOVE_DELAY", tr("Detect trigger delays and take them off"), True),
        ),
    ]


def declare_layer_count() -> p.Parameter:
    return p.integer("LAYERS", tr("Number of layers (0: automatic)"), 0, MAX_LAYERS)


def declare_base() -> list[p.Parameter]:
    return [
        p.explained(
            p.added_later(p.choice("BASE", tr("Base of the LVL"), [tr("Automatic"), tr("The deepest refractor")])),
            tr(
                "Automatic reads the survey as a whole, and takes the one horizon at which the slow, weathered ground "
                "ends. The deepest refractor is that of each station alone, under layers of one velocity each."
            ),
        ),
        p.explained(
            p.number("SUBWEATHERING_VELOCITY", tr("Sub-weathering velocity (m/s)"), None),
            tr("If set, the base of the LVL is the top of the first layer at least this fast."),
        ),
    ]


def declare_pick_defaults() -> list[p.Parameter]:
    return [
        p.explained(p.number("SHOT_DEPTH", tr("Shot depth (m)"), 0), tr("For stations and picks that give none.")),
        p.explained(
            p.number("PICK_ERROR", tr("Pick error (ms)"), FitOptions.pick_error_ms, 0.001),
            tr("For picks that give none. A larger error makes the automatic choice find fewer layers."),
        ),
    ]


def read(run: Run) -> FitOptions:
    return FORM.from_values(run.plain_values())


def read_base(run: Run) -> Base:
    return Base.DEEPEST if run.choice(BASE.name) == Base.DEEPEST else Base.AUTOMATIC


def prefers_table(run: Run) -> bool:
    return PREFER_TABLE.parse(run.choice(PREFER_TABLE.name))
