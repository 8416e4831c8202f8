"""How a survey is read: all that one station's model owes to the others.

Once the reading is settled, a station's model depends on its own picks alone. So the dock, which fits one station, and
the algorithms, which fit them all, give the same answer.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Union

import numpy as np

from ..errors import LvlError
from ..progress import Progress, part, silent, steps
from ..refraction.screening import Screened, screen
from ..refraction.solution import Solution
from ..refraction.station import FitOptions, Method, StationFit, check_picks, check_times, fit_planes, station_fit
from ..survey import LayerModel, Picks
from .base_rule import Base, BaseRule
from .candidates import Candidate, find_candidates, fit_forms
from .habits import Habits, learn_habits
from .horizon import Witness, find_horizon
from .verdict import verdict

# The stations that the habits are learned from, spread evenly through the survey. More would only take longer.
_SAMPLE_STATIONS, _SAMPLE_PICKS, _LEAST_SAMPLE = 50, 3000, 10
# With a bad trigger proven on this share of the shots, no trigger of the survey is taken on trust.
_BAD_TRIGGER_SHARE, _LEAST_BAD_TRIGGERS = 0.2, 3
# A station whose layers a person chose counts as this many in the search for the horizon.
_SAY_OF_A_PERSON = 3.0

Fitted = Union[Solution, list[Candidate]]
"""Plane layers, or the forms that may explain a station."""


class Picked(NamedTuple):
    """One station's picks, each with an error and a source depth, and the layer count that a person set, or 0."""

    picks: Picks
    layers: int = 0

    @property
    def is_directed(self) -> bool:
        return bool(self.layers or self.picks.layer.max(initial=-1) >= 0)


@dataclass(frozen=True)
class Reading:
    options: FitOptions = field(default_factory=FitOptions)
    rule: BaseRule = field(default_factory=BaseRule)
    habits: Habits = field(default_factory=Habits)
    distrusts_triggers: bool = False

    @property
    def is_of_planes(self) -> bool:
        """Whether the settings ask for plane layers of one velocity each, whatever the ground."""
        return self.rule.base == Base.DEEPEST or self.options.method == Method.FLAT or self.options.layers > 0

    def fit(self, station: Picked) -> StationFit:
        screened = self._screened(station)
        fitted = self._as_directed(station, screened) or find_candidates([screened], self.habits)[0]
        return self._judged(station, screened, fitted)

    def _options(self, station: Picked) -> FitOptions:
        return replace(self.options, layers=station.layers or self.options.layers)

    def _screened(self, station: Picked) -> Screened:
        check_picks(station.picks, self._options(station))
        if not self.is_of_planes:
            check_times(station.picks)
        return screen(station.picks, remove_delay=self.options.remove_delay, distrust_triggers=self.distrusts_triggers)

    def _as_directed(self, station: Picked, screened: Screened) -> Fitted | None:
        """None if the station is left to the survey. A person's layers are planes, unless the survey's are graded."""
        if not (self.is_of_planes or station.is_directed):
            return None
        if not self.is_of_planes and self.habits.is_graded and (station.picks.layer < 0).any():
            forms = [
                form
                for form in self.habits.forms
                if station.layers in (0, form.n_layers) and form.n_layers > station.picks.layer.max()
            ]
            if candidates := fit_forms([screened], forms, self.habits)[0]:
                return candidates
        return fit_planes(screened, self._options(station))

    def _judged(self, station: Picked, screened: Screened, fitted: Fitted) -> StationFit:
        if isinstance(fitted, Solution):
            solution, base = fitted, self.rule.layer(fitted.model)
        else:
            solution, base = verdict(screened, fitted, self.rule)
        return station_fit(screened, solution, base, self._options(station))


def read_survey(
    stations: Sequence[Picked],
    witnesses: Sequence[Witness],
    options: FitOptions,
    base: Base,
    progress: Progress = silent,
) -> tuple[Reading, list[StationFit | LvlError]]:
    """The reading, and each station's fit or the reason that it has none. `witnesses` are the models not from picks."""
    reading = Reading(options, BaseRule(base, options.subweathering_m_s))
    results: dict[int, StationFit | LvlError] = {}
    screened: dict[int, Screened] = {}
    for index, _ in steps(range(len(stations)), part(progress, 0, 0.05)):
        try:
            screened[index] = reading._screened(stations[index])
        except LvlError as error:
            results[index] = error
    if base == Base.AUTOMATIC and _has_bad_triggers(list(screened.values())):
        reading = replace(reading, distrusts_triggers=True)
        screened = {index: reading._screened(stations[index]) for index in screened}
    free = [index for index in screened if not (reading.is_of_planes or stations[index].is_directed)]
    if not reading.is_of_planes:
        sample = _sample([each for each in screened.values() if (each.picks.layer < 0).any()])
        reading = replace(reading, habits=learn_habits(sample, part(progress, 0.05, 0.35)))
    found = find_candidates([screened[index] for index in free], reading.habits, part(progress, 0.35, 0.8))
    fitted: dict[int, Fitted] = dict(zip(free, found))
    for index, _ in steps([index for index in screened if index not in fitted], part(progress, 0.8, 0.9)):
        try:
            fitted[index] = reading._as_directed(stations[index], screened[index]) or []
        except LvlError as error:
            results[index] = error
    if reading.rule.is_automatic:
        own = [
            Witness(_likeliest(each), _SAY_OF_A_PERSON if stations[i].is_directed else 1) for i, each in fitted.items()
        ]
        reading = replace(reading, rule=replace(reading.rule, horizon=find_horizon([*witnesses, *own])))
    for index, _ in steps(list(fitted), part(progress, 0.9, 1)):
        results[index] = reading._judged(stations[index], screened[index], fitted[index])
    return reading, [results[index] for index in range(len(stations))]


def _likeliest(fitted: Fitted) -> LayerModel:
    return fitted.model if isinstance(fitted, Solution) else fitted[0].model


def _has_bad_triggers(stations: Sequence[Screened]) -> bool:
    shares = [station.bad_trigger_share for station in stations]
    return bool(np.count_nonzero(shares) >= _LEAST_BAD_TRIGGERS and np.mean(shares) >= _BAD_TRIGGER_SHARE)


def _sample(stations: Sequence[Screened]) -> list[Screened]:
    if not stations:
        return []
    affordable = max(_SAMPLE_PICKS // max(len(station.picks) for station in stations), _LEAST_SAMPLE)
    count = min(len(stations), _SAMPLE_STATIONS, affordable)
    return [stations[index] for index in np.linspace(0, len(stations) - 1, count).round().astype(int)]
