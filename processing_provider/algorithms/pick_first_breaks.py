from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterFolderDestination,
)

from ...core.edits import keeping_edits
from ...core.picking.batch import SHOT_FIELDS
from ...core.records.record import require_obspy
from ...core.translation import tr
from ..cartography import styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis import records_link
from ..gis.features import Features
from ..gis.picking import pick_records
from ..gis.to_features import pick_features
from ..options import reading, records


class PickFirstBreaks(Algorithm):
    ID, GROUP = "pickfirstbreaks", "import"

    def displayName(self) -> str:
        return tr("Pick first breaks")

    def shortHelpString(self) -> str:
        return tr(
            "Reads a folder of SEG-2, SEG-Y or SU records, stacks repeated blows, and picks the first breaks of each "
            "gather as a whole. Every pick has an error, and a hopeless trace has no pick. The log names dead, noisy "
            "and reversed traces, and early or late triggers. Where the headers lack positions, you get a geometry "
            "table to fill in. If the output already holds picks that were edited, they are kept."
        )

    def declare(self) -> list[p.Parameter]:
        return [
            *records.declare(optional=False),
            *records.declare_display(),
            *reading.declare("length"),
            p.sink("OUTPUT", tr("Picks"), p.TABLES),
            p.sink("OUTPUT_SHOTS", tr("Shots"), p.TABLES, optional=True, by_default=False),
            QgsProcessingParameterFolderDestination("OUTPUT_PLOTS", tr("Folder for the wiggle plots"), optional=True),
        ]

    def prepare_run(self, run: Run) -> None:
        require_obspy()

    def execute(self, run: Run, outputs: Outputs) -> None:
        plots = outputs.folder("OUTPUT_PLOTS")[1] if outputs.wants("OUTPUT_PLOTS") else None
        beside = outputs.folder_of("OUTPUT")
        picked = pick_records(records.read(run), plots, beside, run.log, run.step(0, 0.98))
        picks = keeping_edits(picked.picks, outputs.earlier_rows("OUTPUT"), run.log)
        shots = Features(SHOT_FIELDS, picked.shots)
        outputs.features("OUTPUT", pick_features(picks), style=styles.picks)
        outputs.accompany("OUTPUT", {"shots": shots}, records_link.link(run.path("RECORDS"), beside))
        outputs.features("OUTPUT_SHOTS", shots)
