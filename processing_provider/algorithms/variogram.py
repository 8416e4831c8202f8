from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)

from ...core.figures.canvas import save
from ...core.figures.kriging import kriging_figure
from ...core.geostat.surface import fit_surface
from ...core.quantities import floor_for, quantity_of
from ...core.translation import tr
from ..cartography import styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.mapping import faults_near
from ..gis.to_features import residual_features
from ..options import kriging


class InspectVariogram(Algorithm):
    ID, GROUP = "variogram", "maps"

    def displayName(self) -> str:
        return tr("Variogram and cross-validation")

    def shortHelpString(self) -> str:
        return tr(
            "Shows the evidence behind a kriged map: the experimental variogram overall and in four directions with "
            "the fitted model, and how well each station is predicted when it, or its whole line, is left out. The "
            "residuals come as a layer, where stations that disagree with their neighbours stand out."
        )

    def declare(self) -> list[p.Parameter | QgsProcessingOutputDefinition]:
        numbers = {
            "CV_RMSE": tr("Leave-one-out RMS error"),
            "LINE_CV_RMSE": tr("Leave-one-line-out RMS error"),
            "MEAN_RMSE": tr("RMS error of predicting the mean"),
            "FITTED_RANGE": tr("Range (m)"),
            "FITTED_PARTIAL_SILL": tr("Partial sill"),
            "FITTED_NUGGET": tr("Nugget"),
            "FITTED_ANISOTROPY": tr("Anisotropy"),
            "FITTED_AZIMUTH": tr("Azimuth of the longest range (°)"),
        }
        return [
            *kriging.declare_field(),
            *kriging.declare_method(),
            p.sink("OUTPUT", tr("Residuals"), p.POINTS),
            p.figure_output(),
            *(QgsProcessingOutputNumber(name, title) for name, title in numbers.items()),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        samples, crs = kriging.read_field(run)
        settings, inputs = kriging.read(run, crs)
        quantity = quantity_of(run.text("FIELD"))
        surface = fit_surface(
            replace(samples, drift=inputs.drift_at(samples.points)),
            settings.kriging,
            faults=faults_near(inputs, samples.points, run.log),
            floor=floor_for(quantity, samples.values),
            log=run.log,
            progress=run.step(0.05, 0.8),
        )
        outputs.features("OUTPUT", residual_features(surface, crs), style=styles.residuals)
        outputs.file("OUTPUT_FIGURE", lambda path: save(kriging_figure(surface, quantity), path, quantity.label))
        outputs.results.update(
            CV_RMSE=surface.leave_one_out.rmse,
            LINE_CV_RMSE=surface.leave_line_out.rmse if surface.leave_line_out else None,
            MEAN_RMSE=surface.leave_one_out.baseline_rmse,
        )
        if not surface.is_constant:
            outputs.results.update(
                FITTED_RANGE=surface.variogram.range_m,
                FITTED_PARTIAL_SILL=surface.variogram.partial_sill,
                FITTED_NUGGET=surface.variogram.nugget,
                FITTED_ANISOTROPY=surface.variogram.anisotropy,
                FITTED_AZIMUTH=surface.variogram.azimuth_deg,
            )
