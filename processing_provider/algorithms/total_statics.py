from __future__ import annotations

from ...core.schema import label, with_own_columns
from ...core.statics.totals import TOTAL_FIELDS, by_name, require_fields, totals
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.features import Features, read_features


class TotalStatics(Algorithm):
    ID, GROUP = "totalstatics", "models"

    def displayName(self) -> str:
        return tr("Total statics")

    def shortHelpString(self) -> str:
        return tr(
            "Adds the source's static to the receiver's for each row of a table of pairs. The statics come from "
            "'Static corrections', and are found by the field that names their points."
        )

    def declare(self) -> list[p.Parameter]:
        return [
            p.source("PAIRS", tr("Source-receiver pairs"), p.TABLES),
            p.field("SOURCE_FIELD", tr("Field that names the source"), "PAIRS", numeric=False),
            p.field("RECEIVER_FIELD", tr("Field that names the receiver"), "PAIRS", numeric=False),
            p.source("SOURCES", tr("Statics of the sources"), p.POINTS),
            p.source("RECEIVERS", tr("Statics of the receivers, if in another layer"), p.POINTS, optional=True),
            p.field(
                "ID_FIELD",
                tr("Field that names the points (unset: station_id)"),
                "SOURCES",
                numeric=False,
                optional=True,
            ),
            p.sink("OUTPUT", tr("Total statics"), p.TABLES),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        table, fields = run.source("PAIRS"), (run.text("SOURCE_FIELD"), run.text("RECEIVER_FIELD"))
        require_fields(fields, table.fields().names(), table.sourceName())
        sources, receivers = (
            by_name([row for row, _ in read_features(layer)], run.text("ID_FIELD") or "station_id", layer.sourceName())
            for layer in (run.source("SOURCES"), run.source("RECEIVERS" if run.has("RECEIVERS") else "SOURCES"))
        )
        rows = [row for row, _ in read_features(table)]
        found = totals([(label(row[fields[0]]), label(row[fields[1]])) for row in rows], sources, receivers, run.log)
        rows = [{**row, **total} for row, total in zip(rows, found)]
        outputs.features("OUTPUT", Features({**with_own_columns({}, rows), **TOTAL_FIELDS}, rows))
