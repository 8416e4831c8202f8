"""The parameters of the datum, and the layer of statics at the stations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core.statics.corrections import STATIC_FIELDS, Datum
from ...core.statics.survey_statics import SurveyStatics
from ...core.survey import Station
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.run import Run
from ..gis.crs import Crs
from ..gis.features import Features
from ..gis.to_features import station_features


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


def read(run: Run, stations: Sequence[Station]) -> SurveyStatics:
    smoothing = run.number("SMOOTHING") if run.choice("DATUM_TYPE") else None
    datum = Datum.chosen(stations, run.number("DATUM"), run.optional_number("REPLACEMENT_VELOCITY"), smoothing, run.log)
    return SurveyStatics(stations, datum, run.log, run.number("SOURCE_DEPTH"), run.switch("USE_ERRORS"))


def station_statics(statics: SurveyStatics, crs: Crs) -> Features:
    rows = zip(statics.stations, statics.at_stations.rows())
    features = station_features([replace(s, attributes={**s.attributes, **row}) for s, row in rows], crs, modelled=True)
    features.schema.update(STATIC_FIELDS)
    return features
