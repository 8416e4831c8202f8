"""The reading under which the dock fits a station: that of the run which made the models, wherever it can be had."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer

from ...core.errors import LvlError
from ...core.interpretation.base_rule import Base, BaseRule
from ...core.interpretation.reading import Reading
from ...core.log import Log
from ...core.modelling import model_survey
from ...core.progress import silent
from ...core.refraction.station import FitOptions
from ...core.schema import by_station
from ...core.survey import Station
from ...processing_provider.gis.from_layers import read_picks
from ...processing_provider.gis.stored_reading import attach_reading, stored_reading
from ...processing_provider.survey.stored_settings import load_settings

# The window waits while a reading is worked out, so no more stations than this are fitted for it.
_MOST_STATIONS = 100


def reading_of(
    picks: QgsVectorLayer, points: QgsVectorLayer | None, file: Path | None, stations: Sequence[Station]
) -> Reading:
    """One that has to be worked out is left with the picks' layer, for the next time."""
    if points is not None and (stored := stored_reading(points)):
        return stored
    options, base = _as_modelled(file, stations)
    reading = Reading(options, BaseRule(base, options.subweathering_m_s))
    if base == Base.DEEPEST:
        return reading
    if (earlier := stored_reading(picks)) and earlier.options == options:
        return earlier
    picked = list(by_station(read_picks(picks)).values())
    rows = [row for each in picked[:: 1 + len(picked) // _MOST_STATIONS] for row in each]
    try:
        reading = model_survey(stations, rows, options, False, Log(), silent).reading
    except LvlError:
        return reading
    attach_reading(picks, reading)
    return reading


def _as_modelled(file: Path | None, stations: Sequence[Station]) -> tuple[FitOptions, Base]:
    """A survey folder has its settings. Other models tell their rule, and those that tell none took the deepest."""
    if file and (settings := load_settings(file)):
        return settings.fit, settings.base
    fields: Mapping[str, Any] = next(
        (s.attributes for s in stations if s.attributes.get("origin") == "picks"), {"base_rule": "horizon"}
    )
    base = Base.DEEPEST if fields.get("base_rule") in (None, "deepest") else Base.AUTOMATIC
    return FitOptions(subweathering_m_s=fields.get("subweathering_m_s") or None), base
