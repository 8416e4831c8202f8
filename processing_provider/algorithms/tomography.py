from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)

from ...core.errors import LvlError
from ...core.figures.canvas import save
from ...core.figures.profile import tomogram_figure
from ...core.log import listing
from ...core.profiles.layered import ProfileMethod, interpret
from ...core.profiles.tomography import gradient_start, invert, layered_start, mesh_for
from ...core.quantities import Kind, Quantity
from ...core.translation import tr
from ..cartography import map_products, styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.crs import Crs
from ..gis.rasters import Raster
from ..gis.to_features import station_features, tomogram_features
from ..options import profile


class Tomography(Algorithm):
    ID, GROUP = "tomography", "models"

    def displayName(self) -> str:
        return tr("Tomography")

    def shortHelpString(self) -> str:
        return tr(
            "Inverts the picks of one line for a smooth velocity section, as a raster of position and elevation that "
            "is blank where no ray passed. The smoothing is relaxed until the picks are fitted to their errors. The "
            "depth to a chosen velocity comes as station models, and the section as 3D points on the map."
        )

    def declare(self) -> list[p.Parameter | QgsProcessingOutputDefinition]:
        return [
            *profile.declare(),
            p.choice("START", tr("Starting model"), [tr("Gradient"), tr("Layers, from time terms")]),
            p.explained(
                p.number("BASE_VELOCITY", tr("Velocity at the base of the LVL (m/s)"), None),
                tr("Unset, one midway between those at the surface and at depth."),
            ),
            *p.advanced(
                p.explained(
                    p.number("DEPTH", tr("Depth of the mesh (m)"), None), tr("Unset, half of the longest offset.")
                ),
                p.explained(
                    p.number("VERTICAL_WEIGHT", tr("Vertical over horizontal smoothing"), 0.3, 0.01, 10),
                    tr("Less gives flatter layers."),
                ),
            ),
            p.raster_output("OUTPUT", tr("Velocity section")),
            p.sink("OUTPUT_MODELS", tr("Depth to the base velocity"), p.POINTS, optional=True),
            p.sink("OUTPUT_POINTS", tr("Section as 3D points"), p.POINTS, optional=True, by_default=False),
            p.figure_output(),
            QgsProcessingOutputNumber("RMS_MS", tr("RMS misfit of the traced rays (ms)")),
            QgsProcessingOutputNumber("CHI_SQUARED", tr("Chi-squared")),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        inputs = profile.read(run)
        if len(inputs.picks) > 1:
            raise LvlError(
                tr("Tomography takes one station at a time. Choose one of {names}.", names=listing(inputs.picks))
            )
        (name,) = inputs.picks
        spread, placement = inputs.spread(name, run.log)
        mesh = mesh_for(spread, run.optional_number("DEPTH"))
        if run.choice("START"):
            start = layered_start(interpret(spread, ProfileMethod.TIME_TERMS, 0, run.log), mesh)
        else:
            start = gradient_start(spread, mesh)
        tomogram = invert(spread, mesh, start, run.number("VERTICAL_WEIGHT"), run.log, run.step(0.05, 0.9))
        base = run.optional_number("BASE_VELOCITY") or tomogram.usual_base_velocity()
        run.log.info(tr("Depths are to a velocity of {velocity:g} m/s.", velocity=base))
        quantity = Quantity("velocity_m_s", tr("Velocity section"), "m/s", Kind.VELOCITY)
        outputs.layer("OUTPUT", map_products.raster_product(quantity, Raster(*tomogram.section(), Crs())))
        described = {"rms_ms": tomogram.rms_ms, "subweathering_m_s": base}
        models = [(model, {**described, "flags": None if model else "no_base"}) for model in tomogram.models(base)]
        stations = placement.stations(spread, models)
        outputs.features("OUTPUT_MODELS", station_features(stations, inputs.crs, modelled=True), style=styles.stations)
        if outputs.wants("OUTPUT_POINTS"):
            outputs.features("OUTPUT_POINTS", tomogram_features(tomogram, placement, inputs.crs))
        outputs.file("OUTPUT_FIGURE", lambda path: save(tomogram_figure(name, tomogram, base), path, name))
        outputs.results.update(RMS_MS=tomogram.rms_ms, CHI_SQUARED=tomogram.chi_squared)
