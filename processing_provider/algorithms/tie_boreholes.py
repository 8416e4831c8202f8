from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)

from ...core.errors import LvlError
from ...core.figures.canvas import save
from ...core.figures.geology import tie_figure
from ...core.geology.bias import BiasTest
from ...core.geology.boreholes import Agreement, tie
from ...core.geology.calibrated_model import is_calibrated
from ...core.geology.calibration import Calibration
from ...core.geology.comparisons import against_map, against_stations, upholes_among
from ...core.mapping.correlation import correlated
from ...core.mapping.mapper import field_samples
from ...core.schema import nulled
from ...core.translation import tr
from ..cartography import styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.crs import Crs
from ..gis.from_layers import read_stations
from ..gis.importer import Importer
from ..gis.to_features import tie_features


class TieBoreholes(Algorithm):
    ID, GROUP = "tieboreholes", "geology"

    def displayName(self) -> str:
        return tr("Tie boreholes")

    def shortHelpString(self) -> str:
        return tr(
            "Compares each borehole's depth to bedrock with a depth map and with its nearest station. A positive bias "
            "means that the seismic depth is too great. Holes that ended above bedrock do not count in the figures, "
            "but are marked where they contradict the map. Use a map that was made without the boreholes. It also "
            "tests for a systematic bias: that of the station models if they are given, and otherwise the map's."
        )

    def declare(self) -> list[p.Parameter | QgsProcessingOutputDefinition]:
        return [
            p.source("BOREHOLES", tr("Boreholes"), p.POINTS),
            p.raster("INPUT", tr("Depth map")),
            p.raster("INPUT_SD", tr("Its standard deviation"), optional=True),
            p.source("MODELS", tr("Station models"), p.POINTS, optional=True),
            p.sink("OUTPUT", tr("Borehole ties"), p.POINTS),
            p.figure_output(),
            QgsProcessingOutputNumber("BIAS", tr("Bias of the map (m)")),
            QgsProcessingOutputNumber("RMSE", tr("RMS error of the map (m)")),
            QgsProcessingOutputNumber("STATION_BIAS", tr("Bias of the nearest stations (m)")),
            QgsProcessingOutputNumber("STATION_RMSE", tr("RMS error of the nearest stations (m)")),
            QgsProcessingOutputNumber("BIAS_PERCENT", tr("Systematic bias (%)")),
            QgsProcessingOutputNumber("BIAS_SD_PERCENT", tr("Standard deviation of the systematic bias (%)")),
            QgsProcessingOutputNumber("BEYOND_2SD_PERCENT", tr("Holes beyond two standard deviations (%)")),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        importer = Importer(Crs(), run.transforms, run.log)
        holes = importer.boreholes(run.source("BOREHOLES"))
        points, crs = np.array([(hole.x, hole.y) for hole in holes]), importer.crs
        mapped, sd = (
            run.raster(name).at(points, crs, run.transforms) if run.has(name) else np.full(len(holes), np.nan)
            for name in ("INPUT", "INPUT_SD")
        )
        if np.isnan(mapped).all():
            raise LvlError(tr("No borehole lies on the map. Check the CRS of both."))
        stations = read_stations(run.source("MODELS"), run.transforms, run.log, crs)[0] if run.has("MODELS") else []
        ties = tie(holes, mapped, sd, field_samples(correlated(stations, run.log), "depth_m"), run.log)
        outputs.features("OUTPUT", tie_features(ties, crs), style=styles.boreholes)
        outputs.file("OUTPUT_FIGURE", lambda path: save(tie_figure(ties), path, self.displayName()))
        for prefix, misfits in (("", [t.map_misfit_m for t in ties]), ("STATION_", [t.station_misfit_m for t in ties])):
            agreement = Agreement.of(misfits)
            outputs.results.update(nulled({f"{prefix}BIAS": agreement.bias_m, f"{prefix}RMSE": agreement.rmse_m}))
        if stations:
            comparisons = against_stations([*holes, *upholes_among(stations)], stations, run.log)
        else:
            comparisons = against_map(holes, mapped, sd, run.log)
        if any(map(is_calibrated, stations)):
            run.log.warn(
                tr(
                    "These models are calibrated, so holes that took part agree with them too well. The survey's own "
                    "borehole ties leave each hole out."
                )
            )
        _report_bias(BiasTest(comparisons), run, outputs)


def _report_bias(test: BiasTest, run: Run, outputs: Outputs) -> None:
    Calibration(test).add_to(run.log)
    ratio, count = test.ratio, len(test.comparisons)
    outputs.results.update(
        BIAS_PERCENT=ratio.bias_percent if ratio else None,
        BIAS_SD_PERCENT=ratio.bias_sd_percent if ratio else None,
        BEYOND_2SD_PERCENT=100 * test.before.beyond_2_sd / count if count else None,
    )
