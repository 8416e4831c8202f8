"""The test of the seismic depths for a systematic bias, and how a correction fares at holes that are left out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .boreholes import STATION_ERROR_SHARE
from .comparisons import Comparison
from .depth_ratio import DepthRatio, by_place, fit_ratio, wild

LEAST_PLACES = 3
"""Two holes can agree by chance, and cannot say which of them is wrong."""


@dataclass(frozen=True)
class Score:
    """Of seismic against drilled depths. A wild hole counts only in `beyond_2_sd`."""

    rmse_m: float
    median_percent: float
    beyond_2_sd: int


@dataclass(frozen=True)
class BiasTest:
    comparisons: Sequence[Comparison]

    @cached_property
    def _columns(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        logs, variances, places = np.reshape([(c.log_ratio, c.variance, c.place) for c in self.comparisons], (-1, 3)).T
        return logs, variances, places

    @cached_property
    def is_wild(self) -> np.ndarray:
        return wild(*self._columns)

    def _believed(self, without: int | None = None) -> tuple[np.ndarray, np.ndarray]:
        logs, variances, places = (column[self._columns[2] != without] for column in self._columns)
        kept = ~wild(logs, variances, places)
        return by_place(logs[kept], variances[kept], places[kept])

    @cached_property
    def place_count(self) -> int:
        """Of the places with a hole that is not wild."""
        return len(self._believed()[0])

    @cached_property
    def ratio(self) -> DepthRatio | None:
        """None where the places are too few."""
        return fit_ratio(*self._believed()) if self.place_count >= LEAST_PLACES else None

    @cached_property
    def left_out(self) -> list[DepthRatio]:
        """For each comparison, the ratio that the holes at all the other places give. It needs a `ratio`."""
        ratios = {place: fit_ratio(*self._believed(place)) for place in {each.place for each in self.comparisons}}
        return [ratios[each.place] for each in self.comparisons]

    @property
    def before(self) -> Score:
        """A depth with no standard deviation is held to the usual accuracy."""
        usual = [STATION_ERROR_SHARE * math.isnan(each.seismic_sd_m) for each in self.comparisons]
        return self._score(np.ones(len(usual)), np.array(usual))

    @property
    def after(self) -> Score:
        return self._score(*np.transpose([(ratio.factor, ratio.predictive_sd) for ratio in self.left_out]))

    def _score(self, factors: np.ndarray, relative_sd: np.ndarray) -> Score:
        seismic, seismic_sd, drilled, drilled_sd = np.transpose(
            [(c.seismic_m, c.seismic_sd_m, c.hole.depth_m, c.drilled_sd_m) for c in self.comparisons]
        )
        misfits, kept = factors * seismic - drilled, ~self.is_wild
        sd = np.hypot(factors * np.hypot(np.nan_to_num(seismic_sd), relative_sd * seismic), drilled_sd)
        return Score(
            float(np.sqrt(np.mean(misfits[kept] ** 2))),
            float(100 * np.median(np.abs(misfits / drilled)[kept])),
            int((np.abs(misfits) > 2 * sd).sum()),
        )
