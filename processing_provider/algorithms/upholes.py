from __future__ import annotations

from dataclasses import replace

from ...core.errors import LvlError
from ...core.figures.canvas import save_all
from ...core.figures.statics import uphole_figure
from ...core.interpretation.rebasing import on_one_base
from ...core.modelling import report_base
from ...core.progress import steps
from ...core.refraction.station import FitOptions
from ...core.refraction.upholes import TIE_FIELDS, fit_uphole, mis_ties
from ...core.survey import Station, positions
from ...core.translation import tr
from ..cartography import styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.features import Features
from ..gis.from_layers import read_stations
from ..gis.importer import Importer
from ..gis.to_features import station_features
from ..gis.uphole_import import import_upholes
from ..options import fitting, reading


class Upholes(Algorithm):
    ID, GROUP = "upholes", "models"

    def displayName(self) -> str:
        return tr("Uphole models")

    def shortHelpString(self) -> str:
        return tr(
            "Reads a table of hole, depth, time and offset, and fits flat layers along rays that bend between the hole "
            "and the ground. A slow layer may lie under a fast one. Each hole is placed by its own coordinates, or at "
            "the station of its name. Give the result to the maps as 'Further models'. With the refraction models, it "
            "also lists the mis-ties between the two."
        )

    def declare(self) -> list[p.Parameter]:
        return [
            p.file("INPUT", tr("Uphole table")),
            p.crs(),
            p.source("STATIONS", tr("Positions of the holes"), p.POINTS, optional=True),
            p.source("MODELS", tr("Refraction models to tie to"), p.POINTS, optional=True),
            p.number("OFFSET", tr("Offset from the collar, where the table gives none (m)"), 0),
            fitting.declare_layer_count(),
            *fitting.declare_base(),
            *p.advanced(p.number("PICK_ERROR", tr("Pick error (ms)"), FitOptions.pick_error_ms, 0.001)),
            *reading.declare("length", "time"),
            p.sink("OUTPUT", tr("Uphole models"), p.POINTS),
            p.sink("OUTPUT_TIES", tr("Mis-ties"), p.POINTS, optional=True),
            p.figure_output(),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        importer, layers = Importer(run.crs(), run.transforms, run.log), dict[str, list[Station]]()
        for name in filter(run.has, ("STATIONS", "MODELS")):
            layers[name], importer.crs = read_stations(
                run.source(name), run.transforms, run.log, importer.crs if layers else None
            )
        places = [station for stations in layers.values() for station in stations]
        holes = import_upholes(importer, run.path("INPUT"), reading.read(run), run.number("OFFSET"), places)
        options, fits = fitting.read(run), []
        for hole, _ in steps(holes, run.step(0.05, 0.7)):
            try:
                fits.append(fit_uphole(hole, options))
            except LvlError as error:
                run.log.skip(tr("uphole {name}", name=hole.station.station_id), str(error))
        if not fits:
            raise LvlError(tr("No uphole could be modelled. {reason}", reason=run.log.notes[-1]))
        models = [fit.station(options) for fit in fits]
        models = on_one_base(models, fitting.read_base(run), options.subweathering_m_s, layers.get("MODELS", ()))
        fits = [replace(fit, model=station.model or fit.model) for fit, station in zip(fits, models)]
        report_base(models, run.log)
        outputs.features("OUTPUT", station_features(models, importer.crs, modelled=True), style=styles.stations)
        if "MODELS" in layers:
            ties = mis_ties(models, layers["MODELS"], run.log)
            outputs.features("OUTPUT_TIES", Features.points(TIE_FIELDS, ties, positions(models), importer.crs))
        outputs.file("OUTPUT_FIGURE", lambda path: save_all(map(uphole_figure, fits), path, tr("Uphole models")))
