from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsProcessingParameterFolderDestination,
)

from ...core.errors import LvlError
from ...core.figures.canvas import save
from ...core.figures.section import section_figure
from ...core.io.table import ReadOptions
from ...core.lines import lines_from_stations
from ...core.mapping.sections import SectionCutter
from ...core.mapping.survey_maps import map_everything
from ...core.progress import steps
from ...core.translation import tr
from ..cartography import styles
from ..framework import parameters as p
from ..framework.algorithm import Algorithm
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.crs import Crs
from ..gis.importer import Importer
from ..gis.mapping import build_mapper
from ..gis.paths import unused_path
from ..gis.to_features import section_features
from ..options import kriging
from ..options.geology import declare_units, read_units
from ..options.models import declare_extra_models, read_models

_FORMATS = ("png", "pdf", "svg")


class Sections(Algorithm):
    ID, GROUP = "sections", "production"

    def displayName(self) -> str:
        return tr("Sections")

    def shortHelpString(self) -> str:
        return tr(
            "Draws a section through the kriged layers along each survey line, or along any lines that you have drawn. "
            "Each shows true elevation, depth below ground with its uncertainty, and the velocities, with the "
            "stations, "
            "crossing lines, faults, nearby boreholes and surface geology. The interfaces also come as 3D lines."
        )

    def declare(self) -> list[p.Parameter]:
        return [
            p.source("INPUT", tr("Station models"), p.POINTS),
            *p.advanced(declare_extra_models()),
            p.explained(
                p.source("LINES", tr("Lines to draw along"), p.LINES, optional=True),
                tr("Unset, the survey's own lines."),
            ),
            p.raster("DEM", tr("DEM"), optional=True),
            *declare_units(),
            p.source("BOREHOLES", tr("Boreholes"), p.POINTS, optional=True),
            *p.advanced(
                p.source("BOREHOLE_LOGS", tr("Borehole logs"), p.TABLES, optional=True),
                p.explained(
                    p.number("BOREHOLE_DISTANCE", tr("Show boreholes up to this far off the line (m)"), None),
                    tr("Unset, one and a half station spacings."),
                ),
                *kriging.declare_area(blanks=True),
            ),
            *kriging.declare_method(numbers=False),
            p.choice("FORMAT", tr("Format of the figures"), [kind.upper() for kind in _FORMATS]),
            QgsProcessingParameterFolderDestination("OUTPUT_FOLDER", tr("Folder for the figures")),
            p.sink("OUTPUT", tr("Sections in 3D"), p.LINES),
        ]

    def execute(self, run: Run, outputs: Outputs) -> None:
        stations, crs = read_models(run)
        importer, survey_lines = Importer(Crs(), run.transforms, run.log, crs), lines_from_stations(stations, run.log)
        lines = importer.lines(run.source("LINES"), ReadOptions()) if run.has("LINES") else survey_lines
        holes = importer.boreholes(run.source("BOREHOLES"), run.origin("BOREHOLE_LOGS")) if run.has("BOREHOLES") else []
        mapper, units = build_mapper(stations, *kriging.read(run, crs), run.log), read_units(run, crs)
        maps = map_everything(mapper, run.step(0.05, 0.6), with_structure=False)
        cutter = SectionCutter(mapper, maps, survey_lines, holes, units, run.optional_number("BOREHOLE_DISTANCE"))
        _, folder = outputs.folder("OUTPUT_FOLDER")
        sections = []
        for line, _ in steps(lines, run.step(0.6, 1)):
            section = cutter.cut(line)
            if not section.is_mapped:
                run.log.skip(tr("line {name}", name=line.name), tr("it lies outside the maps."))
                continue
            sections.append(section)
            path = unused_path(folder, f"section_{line.name}", _FORMATS[run.choice("FORMAT")])
            save(section_figure(section), path, line.name)
        if not sections:
            raise LvlError(tr("There is no line within the maps. Give lines, or stations with a line field."))
        if all(np.isnan(section.ground_m).all() for section in sections):
            run.log.warn(tr("There are no elevations, so there are no 3D lines."))
        outputs.features("OUTPUT", section_features(sections, crs), style=styles.sections)
