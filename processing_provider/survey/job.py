"""From an imported survey to its finished folder."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from qgis.core import QgsMapLayer, QgsPrintLayout, QgsProject

from ...core.figures.canvas import save_pages
from ...core.figures.section import section_figure
from ...core.figures.statics import statics_profiles
from ...core.geology.calibration import calibrate
from ...core.log import Log
from ...core.modelling import model_survey
from ...core.progress import Progress, part, steps
from ...core.report.survey_report import Provenance, Report
from ...core.results import Results, Survey, map_survey
from ...core.translation import tr
from ..cartography import styles
from ..cartography.basemap import Basemap
from ..cartography.sheets.blank import read_template
from ..cartography.sheets.sheet import (
    Paper,
    Sheet,
    add_to_project,
    build_layout,
    export,
    export_pdf,
    picture,
    refresh_notes,
)
from ..framework.product import Product
from ..gis.crs import Crs
from ..gis.features import Features
from ..gis.mapping import MapInputs, build_mapper
from ..gis.spreadsheets import write_workbook
from ..gis.statics import survey_statics
from ..gis.stored_reading import reading_metadata
from .basemap_copy import basemap_metadata, store_basemap
from .contents import Contents, survey_contents
from .folder import PROJECT, REPORT, SurveyFolder, layers_from, raster_path, refuse_unsaved_edits
from .inputs import SurveyInputs
from .project import BASEMAP, add_survey, new_project, refresh_layers, save_project
from .settings import SurveySettings
from .stored_settings import store_settings

_INTERVALS_KEY = "LVL_INTERVALS"
_SPREADSHEET_TABLES = ("models", "statics", "statistics", "trends", "borehole_ties", "mis_ties", "branches")


@dataclass
class SurveyJob:
    settings: SurveySettings
    folder: SurveyFolder
    log: Log
    basemap: Basemap | None = None
    has_documents: bool = True
    """Whether to write the sheets, the sections and the report."""
    crs: Crs = field(init=False)
    paper: Paper = field(init=False)
    contents: Contents = field(init=False)
    report: Report = field(init=False)

    def compute(self, survey: Survey, inputs: SurveyInputs, progress: Progress) -> None:
        """The part that may run on a worker thread."""
        settings, folder, log = self.settings, self.folder, self.log
        self.crs = inputs.maps.crs
        self.paper = Paper(settings.documents.paper, read_template(inputs.template) if inputs.template else None)
        models = model_survey(
            survey.stations,
            survey.picks,
            settings.fit,
            settings.prefer_table,
            log,
            part(progress, 0, 0.1),
            settings.base,
        )
        folder.metadata.update(reading_metadata(models.reading))
        holes = survey.boreholes if settings.krige_boreholes else []
        mapper, units = build_mapper(models.stations, settings.maps, inputs.maps, log, holes), None
        models, calibration = calibrate(models, survey.boreholes, mapper, is_asked=settings.calibrate)
        mapper = replace(mapper, given=models.stations)
        if self.basemap:
            units = store_basemap(folder, self.basemap, inputs.basemap_features, mapper.area.grid.bounds, inputs.maps)
        if not folder.is_update:
            store_settings(folder, settings, inputs, mapper.area)
            folder.metadata.update(basemap_metadata(self.basemap))
        results = map_survey(survey, models, mapper, units, part(progress, 0.1, 0.5), calibration)
        if settings.datum.elevation_m is not None:
            statics = survey_statics(models.stations, settings.datum, log, use_errors=settings.maps.use_errors)
            results.add_statics(statics, part(progress, 0.5, 0.55))
        self._write_layers(results, inputs.maps)
        self.report = Report(settings.title, results, log)
        if settings.documents.has_figures and self.has_documents:
            self._draw_figures(results, progress)

    def _write_layers(self, results: Results, inputs: MapInputs) -> None:
        intervals = json.loads(self.folder.earlier.get(_INTERVALS_KEY, "{}"))
        self.contents = survey_contents(results, self.crs, _given_overlays(inputs), intervals)
        self.folder.metadata[_INTERVALS_KEY] = json.dumps(
            {each.surface.name: each.interval for each in self.contents.maps}
        )
        self.folder.write(self.contents.products)
        self.folder.finish_database()
        tables = {
            product.name: product.data for product in self.contents.products if isinstance(product.data, Features)
        }
        write_workbook(
            self.folder.staged / "tables.xlsx", {name: tables[name] for name in _SPREADSHEET_TABLES if name in tables}
        )

    def _draw_figures(self, results: Results, progress: Progress) -> None:
        self.report.draw(part(progress, 0.55, 0.95))
        if results.sections:
            drawn = (section_figure(section) for section, _ in steps(results.sections, part(progress, 0.95, 1)))
            save_pages(drawn, self.folder.staged / "sections.pdf")
        if statics := results.statics:
            save_pages(statics_profiles(statics.stations, statics.at_stations), self.folder.staged / "statics.pdf")

    @property
    def documents(self) -> dict[str, str]:
        """The project and the report, by the names of the algorithms' outputs."""
        return {"PROJECT": str(self.folder.path / PROJECT), "REPORT": str(self.folder.path / REPORT)}

    def finish(
        self, provenance: Provenance, current: QgsProject | None, progress: Progress, *, load_layers: bool = False
    ) -> None:
        """The part that needs the main thread. The survey's layers in the `current` project are refreshed."""
        folder = self.folder
        if self.has_documents:
            self._write_documents(provenance, part(progress, 0, 0.96))
        progress(1.0)
        refuse_unsaved_edits(current, folder.path)
        folder.commit()
        self.log.info(tr("The survey is in {folder}. Open {project} to see it.", folder=folder.path, project=PROJECT))
        if layers_from(current, folder.path):
            refresh_layers(current, folder.path)
            for each in self.contents.maps:
                refresh_notes(current, raster_path(folder.path, each.surface.name), each.kriged.method)
        elif current is not None and load_layers:
            group = current.layerTreeRoot().insertGroup(0, self.settings.title)
            self._add_sheets(current, add_survey(current, group, folder.path, self.contents, self.basemap))

    def _write_documents(self, provenance: Provenance, progress: Progress) -> None:
        folder = self.folder
        project, layers = new_project(folder.staged, self.settings.title, self.crs, self.contents, self.basemap)
        try:
            pictures = self._export_sheets(self._add_sheets(project, layers), progress)
            if not folder.is_update:
                save_project(project, folder.staged / PROJECT)
        finally:
            project.clear()
        (folder.staged / REPORT).write_text(self.report.html(provenance, pictures), encoding="utf-8")

    def _add_sheets(self, project: QgsProject, layers: Mapping[str, QgsMapLayer]) -> dict[str, QgsPrintLayout]:
        layouts = {}
        for each in self.contents.maps if self.settings.documents.has_sheets else ():
            overlays = [layers[product.name] for product in (*self.contents.overlays, *each.overlays)]
            surface, sd = layers[each.surface.name], layers[each.sd.name]
            sheet = Sheet(
                each.surface.title, self.settings.title, each.kriged.method, surface, sd, overlays, layers.get(BASEMAP)
            )
            layouts[each.surface.name] = build_layout(project, sheet, self.paper)
            add_to_project(project, layouts[each.surface.name])
        return layouts

    def _export_sheets(self, layouts: Mapping[str, QgsPrintLayout], progress: Progress) -> dict[str, bytes]:
        """Writes the sheets' files, and returns their pictures by title."""
        if layouts:
            export_pdf(list(layouts.values()), self.folder.staged / "maps.pdf", part(progress, 0, 0.6))
        extension, pictures = self.settings.documents.sheet_format, {}
        for (name, layout), _ in steps(list(layouts.items()), part(progress, 0.6, 1)):
            pictures[layout.name()] = picture(layout)
            if extension:
                (self.folder.staged / "sheets").mkdir(exist_ok=True)
                export(layout, self.folder.staged / "sheets" / f"{name}.{extension}")
        return pictures


def _given_overlays(inputs: MapInputs) -> list[Product]:
    return [
        Product(name, title, Features.copy(source, inputs.crs, inputs.transforms), style)
        for name, title, source, style in (
            ("faults", tr("Faults"), inputs.faults, styles.faults),
            ("boundary", tr("Boundary"), inputs.boundary, styles.boundary),
        )
        if source is not None
    ]
