from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)

from ...core.errors import LvlError
from ...core.figures.canvas import save_all
from ...core.figures.profile import profile_figure
from ...core.interpretation.account import base_sentences
from ...core.interpretation.rebasing import on_one_base
from ...core.profiles.layered import Profile, ProfileMethod, interpret
from ...core.profiles.time_terms import MAX_LAYERS as PROFILE_LAYERS
from ...core.progress import steps
from ...core.refraction.checks import rms
from ...core.refraction.hidden import with_hidden_layer
from ...core.schema import chosen_layer_count, nulled
from ...core.translation import tr
from ..cartography import styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.to_features import grm_features, reciprocal_features, station_features
from ..options import fitting, profile


class RefractorProfile(Algorithm):
    ID, GROUP = "refractorprofile", "models"

    def displayName(self) -> str:
        return tr("Refractor profile")

    def shortHelpString(self) -> str:
        return tr(
            "Computes up to four irregular layers under every geophone of a line of many shots, by time terms, "
            "plus-minus or the generalised reciprocal method (GRM). Off-end shots are phantomed in. Rays are traced "
            "through the result, and its misfit is theirs. The rows have the fields of station models, so they can be "
            "kriged, drawn in sections and tied to boreholes."
        )

    def declare(self) -> list[p.Parameter | QgsProcessingOutputDefinition]:
        return [
            *profile.declare(),
            p.choice("METHOD", tr("Method"), [tr("Time terms"), tr("Plus-minus"), "GRM"]),
            p.integer("LAYERS", tr("Number of layers (0: automatic)"), 0, PROFILE_LAYERS),
            *fitting.declare_base(),
            *p.advanced(
                p.explained(
                    p.number("TOP_VELOCITY", tr("Velocity of layer 0 (m/s)"), None),
                    tr("Unset, from the direct arrivals."),
                ),
                p.explained(p.number("XY", tr("GRM: XY (m)"), None), tr("Unset, the optimum.")),
                p.explained(
                    p.number("HIDDEN_VELOCITY", tr("Velocity of a hidden layer (m/s)"), None),
                    tr("Adds the depth range that it allows."),
                ),
            ),
            p.sink("OUTPUT", tr("Refractor profile"), p.POINTS),
            p.sink("OUTPUT_RECIPROCALS", tr("Reciprocal times"), p.TABLES, optional=True, by_default=False),
            p.sink("OUTPUT_GRM", tr("GRM functions"), p.TABLES, optional=True, by_default=False),
            p.figure_output(),
            QgsProcessingOutputNumber("RMS_MS", tr("RMS misfit of the traced rays (ms)")),
            QgsProcessingOutputNumber("USED_XY", tr("GRM: XY used (m)")),
            QgsProcessingOutputNumber("CALCULATED_XY", tr("GRM: XY calculated from the layers (m)")),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        inputs, method = profile.read(run), ProfileMethod(run.choice("METHOD"))
        chosen = {"top_velocity_m_s": run.optional_number("TOP_VELOCITY") or None, "xy_m": run.optional_number("XY")}
        profiles, stations = dict[str, Profile](), []
        for name, _ in steps(list(inputs.picks), run.step(0.02, 0.9)):
            log = run.log.about(name)
            try:
                spread, placement = inputs.spread(name, log)
                count = chosen_layer_count(inputs.picks[name]) or run.integer("LAYERS")
                profiles[name] = interpret(spread, method, count, log, **chosen)
                stations += placement.stations(spread, profiles[name].models())
            except LvlError as error:
                run.log.skip(tr("station {name}", name=name), str(error))
        if not profiles:
            raise LvlError(str(run.log.notes[-1]))
        subweathering_m_s = run.optional_number("SUBWEATHERING_VELOCITY") or None
        stations = on_one_base(stations, fitting.read_base(run), subweathering_m_s, inputs.stations)
        for sentence in base_sentences(stations):
            run.log.info(sentence)
        if velocity := run.optional_number("HIDDEN_VELOCITY"):
            stations = [with_hidden_layer(station, velocity) for station in stations]
        outputs.features("OUTPUT", station_features(stations, inputs.crs, modelled=True), style=styles.stations)
        outputs.features("OUTPUT_RECIPROCALS", reciprocal_features(inputs.picks))
        outputs.features("OUTPUT_GRM", grm_features(profiles))
        figures = (profile_figure(name, each) for name, each in profiles.items())
        outputs.file("OUTPUT_FIGURE", lambda path: save_all(figures, path, self.displayName()))
        misfits, first = (
            np.concatenate([each.terms.surface_ms - each.predicted_ms for each in profiles.values()]),
            next(iter(profiles.values())),
        )
        outputs.results.update(
            nulled({"RMS_MS": rms(misfits), "USED_XY": first.xy_m, "CALCULATED_XY": first.calculated_xy_m})
        )
