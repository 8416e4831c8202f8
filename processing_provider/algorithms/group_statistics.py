from __future__ import annotations

from functools import partial

from ...core.errors import LvlError
from ...core.figures.canvas import save
from ...core.figures.geology import box_figure
from ...core.results import Statistics
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.to_features import summary_features
from ..options import station_fields
from ..options.geology import declare_units, read_units


class GroupStatistics(Algorithm):
    ID, GROUP = "statistics", "geology"

    def displayName(self) -> str:
        return tr("Statistics by unit and line")

    def shortHelpString(self) -> str:
        return tr(
            "Summarises the stations' velocities, thicknesses and depths for each geological unit and each survey "
            "line, as a table and as box plots. Each box spans the quartiles, and its whiskers reach the extremes."
        )

    def declare(self) -> list[p.Parameter]:
        return [
            *station_fields.declare(),
            *declare_units(),
            p.sink("OUTPUT", tr("Statistics"), p.TABLES),
            p.figure_output("OUTPUT_UNIT_FIGURE", tr("Box plots by unit")),
            p.figure_output("OUTPUT_LINE_FIGURE", tr("Box plots by line")),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        fields, crs = station_fields.read(run)
        geology = read_units(run, crs)
        units = geology.at(next(iter(fields.values())).points) if geology else []
        if None in units:
            run.log.warn(tr("{count} stations lie on no geological unit.", count=units.count(None)))
        statistics = Statistics()
        for quantity, samples in fields.items():
            statistics.add_groups(quantity, samples, units)
        if not (statistics.by_unit or statistics.by_line):
            raise LvlError(tr("There is nothing to group by. Give a geological map, or stations with a line field."))
        outputs.features("OUTPUT", summary_features(statistics))
        for name, summaries, title in (
            ("OUTPUT_UNIT_FIGURE", statistics.by_unit, tr("By geological unit")),
            ("OUTPUT_LINE_FIGURE", statistics.by_line, tr("By line")),
        ):
            if summaries:
                outputs.file(name, partial(save, box_figure(summaries, title), title=title))
