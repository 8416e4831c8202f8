from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ...core.figures.canvas import save
from ...core.figures.stack import stack_figure
from ...core.handover.blocks import open_traces
from ...core.handover.brute_stack import StackOptions, brute_stack
from ...core.log import listing
from ...core.records.record import has_obspy
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.handover import trace_statics
from ..options import handover
from ..options.records import read_band


class BruteStack(Algorithm):
    ID, GROUP = "brutestack", "production"

    def displayName(self) -> str:
        return tr("Brute stack")

    def shortHelpString(self) -> str:
        return tr(
            "Stacks a 2D reflection line without and with statics, side by side: band-pass, AGC, NMO with a stretch "
            "mute, and CMP stack. Good statics make reflectors continuous and raise the power. With no layers of "
            "statics, those in the trace headers are used."
        )

    def declare(self) -> list[p.Parameter | QgsProcessingOutputDefinition]:
        headings = [tr("Two-way time (ms)"), tr("Velocity (m/s)")]
        return [
            *handover.declare_traces(optional=True),
            p.table("VELOCITIES", tr("Stacking velocities"), headings, StackOptions.velocities),
            *p.advanced(
                p.explained(p.text("BAND", tr("Band-pass (Hz)")), tr("Two or four corners. Unset, 5-10-80-120.")),
                p.number("AGC", tr("AGC window (ms; 0: none)"), StackOptions.agc_ms),
                p.number("STRETCH", tr("Stretch mute (%)"), StackOptions.stretch_percent, 1),
                p.explained(
                    p.number("CMP_SPACING", tr("CMP spacing (m)"), None), tr("Unset, half the receiver spacing.")
                ),
            ),
            p.file_output("OUTPUT", tr("Brute stack"), "HTML (*.html);;PNG (*.png);;PDF (*.pdf);;SVG (*.svg)"),
            QgsProcessingOutputNumber("POWER_GAIN", tr("Stack power with statics over that without")),
        ]

    def prepare_run(self, run: Run) -> None:
        has_obspy()  # Loads its compiled extensions on the main thread.

    def execute(self, run: Run, outputs: Outputs) -> None:
        options = StackOptions(
            tuple(run.table("VELOCITIES", float, float)),
            read_band(run) or StackOptions.band_hz,
            run.number("AGC"),
            run.number("STRETCH"),
            run.optional_number("CMP_SPACING"),
        )
        layout = open_traces(run.path("INPUT"))
        statics = trace_statics(handover.read_traces(run), layout, run.log)
        stack = brute_stack(layout, statics, options, run.log, run.step(0.02, 0.95))
        run.log.info(
            tr(
                "Stacked {count} CMPs, {spacing:.3g} m apart, with these velocities: {velocities}.",
                count=stack.line.count,
                spacing=stack.line.spacing_m,
                velocities=listing(f"{time:g} ms {velocity:g} m/s" for time, velocity in options.velocities),
            )
        )
        name = layout.path.name
        outputs.file("OUTPUT", lambda path: save(stack_figure(name, stack), path, name))
        outputs.results["POWER_GAIN"] = stack.power_gain
