"""A survey's boreholes tied to its depth map, each to a map that it had no part in."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..mapping.area import FieldMap
from ..mapping.mapper import Mapper, field_samples
from ..translation import tr
from .boreholes import Borehole, Tie, tie
from .calibration import Calibration


def map_ties(
    holes: Sequence[Borehole], depth: FieldMap, mapper: Mapper, calibration: Calibration | None = None
) -> list[Tie]:
    surface, points = depth.surface, np.array([(hole.x, hole.y) for hole in holes])
    mapped, sd = (depth.grid.sample(values, points) for values in (depth.values, depth.sd))
    shared = surface.shared_sd(points, mapper.drift_at(points), mapped)
    if mapper.boreholes:
        # A map agrees with the holes that it was made from, so each is tied to a map made without it.
        left_out, shared_left_out = surface.leave_one_out, surface.shared_sd_left_out
        rows = {name: i for i, row in enumerate(left_out.rows) for name in surface.samples.names[row].split("/")}
        for index, hole in enumerate(holes):
            if (row := rows.get(hole.borehole_id)) is not None and not np.isnan(mapped[index] + hole.depth_m):
                mapped[index], shared[index] = left_out.predicted[row], shared_left_out[row]
                sd[index] = np.hypot(left_out.sd[row], shared[index])
        mapper.log.info(tr("Each borehole is tied to the depth kriged without it."))
    rescaling = np.ones(len(holes))
    if calibration and (applied := calibration.applied):
        others = {id(each.hole): ratio for each, ratio in zip(calibration.test.comparisons, calibration.test.left_out)}
        ratios = [others.get(id(hole), applied) for hole in holes]
        rescaling = np.array([ratio.factor / applied.factor for ratio in ratios])
        # Only so much of the map rests on calibrated stations. The rest is from upholes and kriged boreholes.
        seismic = shared / applied.predictive_sd
        recalibrated = mapped + (rescaling - 1) * seismic
        kriging_sd = np.sqrt((sd**2 - shared**2).clip(0)) * recalibrated / mapped.clip(1e-9)
        mapped, sd = recalibrated, np.hypot(kriging_sd, rescaling * seismic * [r.predictive_sd for r in ratios])
        mapper.log.info(tr("Each borehole is tied to the depths calibrated without it."))
    return tie(holes, mapped, sd, field_samples(mapper.stations, "depth_m"), mapper.log, rescaling)
