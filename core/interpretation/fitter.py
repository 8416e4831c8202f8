"""Fits a form to a batch of stations from several starts, and says which of the fits the picks can support."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..refraction.screening import Screened
from .forms import Form
from .horizon import SOUND_M_S
from .population import Population
from .solver import Trials, Unevenness, refine
from .spreads import Spreads
from .starts import Sketch
from .times import Layout

BRANCH_PICKS = 3
"""The picks that it takes to have seen a layer."""

# A smaller rise in velocity is no interface: it is part of a gradient, or of the scatter.
_LEAST_CONTRAST = 1.15
# Offsets count as different from this ratio: shots between the same geophones all see the same depths.
_OTHER_OFFSET = 1.3
# A gradient that runs from ground this slow into sound ground has swallowed the base.
_WEATHERED_M_S = 1000.0


class Fitter:
    def __init__(self, stations: Sequence[Screened]) -> None:
        self.stations, self.sketches = stations, [Sketch(station) for station in stations]
        self.spreads = Spreads.of(stations, [sketch.ray_offset_m for sketch in self.sketches])

    def loose_priors(self, form: Form) -> np.ndarray:
        """(station, mean or standard deviation, unknown)."""
        return np.array([sketch.prior(form) for sketch in self.sketches])

    def fit(
        self, form: Form, population: Population | None, usual: Unevenness, earlier: Trials | None = None
    ) -> Trials:
        """A row for each station. Without a population, each is read alone."""
        layout, is_known = Layout.of(form, self.spreads.delays.shape[2]), population is not None
        priors = np.array([population] * len(self.stations)) if is_known else self.loose_priors(form)
        starts = []
        for index, (sketch, (mean, _)) in enumerate(zip(self.sketches, priors)):
            own = sketch.starts(form, mean) if earlier is None else [earlier.unknowns[index, : form.size]]
            starts += [(index, start) for start in ([*own, mean] if is_known or not own else own)]
        station, columns = (np.array(values) for values in zip(*starts))
        trials = Trials.starting(
            layout, self.spreads, station, columns, (priors[station, 0], priors[station, 1]), usual
        )
        trials = refine(layout, self.spreads, trials, usual, rounds=1)
        order = np.lexsort((-trials.log_evidence, -self.log_evidence(form, trials, is_known), trials.station))
        best = trials.take(order[np.unique(trials.station[order], return_index=True)[1]])
        return refine(layout, self.spreads, best, usual, rounds=2)

    def picks_by_layer(self, form: Form, trials: Trials) -> np.ndarray:
        in_layer = form.layer_of_step[trials.step][..., None] == np.arange(form.n_layers)
        return (in_layer & (self.spreads.weight[trials.station, :, None] > 0)).sum(axis=1)

    def log_evidence(self, form: Form, trials: Trials, is_known: bool) -> np.ndarray:
        """Minus infinity for a fit with a layer that is not there.

        The top layer may be thinner than the nearest geophone can see, as the delay of the others shows it. Only the
        rest of the survey can vouch for a layer further down that the station did not see, and never for the last.
        """
        is_seen = self.picks_by_layer(form, trials)[:, 1:] >= BRANCH_PICKS
        slowness, _ = form.staircase(trials.unknowns, np.ones(1))
        tops = form.top_steps[1:]
        is_distinct = slowness[:, tops - 1] > _LEAST_CONTRAST * slowness[:, tops]
        # A gradient may simply stop, on uniform ground that is no faster.
        is_distinct[:, [k for k in form.graded if k < form.n_layers - 2 and k + 1 not in form.graded]] = True
        is_sound = (is_seen[:, -1:] if is_known else is_seen).all(axis=1) & is_distinct.all(axis=1)
        for layer in form.graded:
            is_sound &= self._is_a_gradient(form, trials, slowness, layer, is_known)
        return np.where(is_sound & np.isfinite(trials.log_evidence), trials.log_evidence, -np.inf)

    def _is_a_gradient(
        self, form: Form, trials: Trials, slowness: np.ndarray, layer: int, is_known: bool
    ) -> np.ndarray:
        """Whether a graded layer lies on one side of the base, and was seen at enough offsets to show a curve."""
        in_layer = (form.layer_of_step[trials.step] == layer) & (self.spreads.weight[trials.station] > 0)
        fastest = (in_layer * 1000 / np.take_along_axis(slowness, trials.step, axis=1)).max(axis=1)
        straddles = (1000 / slowness[:, form.top_steps[layer]] < _WEATHERED_M_S) & (fastest > SOUND_M_S)
        offsets = np.where(in_layer, self.spreads.along_m[trials.station], 0)
        beyond = np.zeros((len(offsets), 1))
        for _ in range(BRANCH_PICKS):
            beyond = _OTHER_OFFSET * np.where(offsets > beyond, offsets, np.inf).min(axis=1, keepdims=True)
        return ~straddles & (is_known | np.isfinite(beyond[:, 0]))
