"""From an imported survey to its finished folder."""

from __future__ import annotations

import json
import shutil
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsMapLayer, QgsPrintLayout, QgsProject, QgsVectorLayer

from ...core.figures.canvas import save_pages
from ...core.figures.section import section_figure
from ...core.figures.statics import statics_profiles
from ...core.grid import Bounds, bounds_of
from ...core.progress import Progress, part, steps
from ...core.report.survey_report import Report
from ...core.results import Survey, map_survey
from ...core.translation import tr
from ..cartography import styles
from ..cartography.basemap import GEOLOGY, Basemap, Units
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
from ..framework.outputs import Outputs, Product
from ..framework.run import Run
from ..gis import geopackage
from ..gis.crs import Crs
from ..gis.features import Features
from ..gis.spreadsheets import write_workbook
from ..options import datum, fitting, kriging, paper
from . import settings
from .contents import Contents, survey_contents
from .folder import PROJECT, REPORT, SurveyFolder, layers_from, raster_path, refuse_unsaved_edits
from .project import BASEMAP, add_survey, new_project, refresh_layers, save_project
from .provenance import digests, provenance

_INTERVALS_KEY = "LVL_INTERVALS"
SHEET_FORMATS = ("", "png", "svg")
_SPREADSHEET_TABLES = ("models", "statics", "statistics", "trends", "borehole_ties", "mis_ties", "branches")


@dataclass
class SurveyJob:
    run: Run
    outputs: Outputs
    folder: SurveyFolder
    crs: Crs
    basemap: Basemap | None
    has_documents: bool = True
    """Whether to write the sheets, the sections and the report."""
    paper: Paper = field(init=False)
    contents: Contents = field(init=False)
    report: Report = field(init=False)
    digests: list[tuple[str, str]] = field(init=False)

    @property
    def title(self) -> str:
        return self.run.text("TITLE") or self.run.path("STATIONS").stem

    def compute(self, survey: Survey, progress: Progress) -> None:
        """The part that may run on a worker thread."""
        run, staged = self.run, self.folder.staged
        self.paper, self.digests = paper.read(run), digests(run.input_files())
        models = fitting.model(run, survey.stations, survey.picks, part(progress, 0, 0.1))
        holes = survey.boreholes if run.switch("KRIGE_BOREHOLES") else []
        mapper = kriging.read_mapper(run, models.stations, self.crs, holes)
        units = self._store_basemap(mapper.area.grid.bounds)
        if not self.folder.is_update:
            settings.store(run, self.folder, mapper.area, self.crs, self.title)
            self.folder.metadata.update(Basemap.metadata(self.basemap))
        results = map_survey(survey, models, mapper, units, part(progress, 0.1, 0.5))
        if run.has("DATUM"):
            results.add_statics(datum.read(run, models.stations), part(progress, 0.5, 0.55))
        intervals = json.loads(self.folder.earlier.get(_INTERVALS_KEY, "{}"))
        self.contents = survey_contents(results, self.crs, self._given_overlays(), intervals)
        self.folder.metadata[_INTERVALS_KEY] = json.dumps(
            {each.surface.name: each.interval for each in self.contents.maps}
        )
        self.folder.write(self.contents.products)
        self.folder.finish_database()
        tables = {
            product.name: product.data for product in self.contents.products if isinstance(product.data, Features)
        }
        write_workbook(staged / "tables.xlsx", {name: tables[name] for name in _SPREADSHEET_TABLES if name in tables})
        self.report = Report(self.title, results, run.log)
        if run.switch("FIGURES") and self.has_documents:
            self.report.draw(part(progress, 0.55, 0.95))
            if results.sections:
                drawn = (section_figure(section) for section, _ in steps(results.sections, part(progress, 0.95, 1)))
                save_pages(drawn, staged / "sections.pdf")
            if statics := results.statics:
                save_pages(statics_profiles(statics.stations, statics.at_stations), staged / "statics.pdf")
        self.outputs.results.update(PROJECT=str(self.folder.path / PROJECT), REPORT=str(self.folder.path / REPORT))

    def _given_overlays(self) -> list[Product]:
        return [
            Product(name.lower(), title, Features.copy(self.run.source(name), self.crs, self.run.transforms), style)
            for name, title, style in (
                ("FAULTS", tr("Faults"), styles.faults),
                ("BOUNDARY", tr("Boundary"), styles.boundary),
            )
            if self.run.has(name)
        ]

    def _store_basemap(self, mapped: Bounds) -> Units | None:
        """Keeps the part of the basemap round the survey in the folder, so that the folder can be moved."""
        if self.basemap is None:
            return None
        corners, is_vector = np.reshape(mapped, (2, 2)), self.basemap.kind is QgsVectorLayer
        bounds = bounds_of(corners, float(np.ptp(corners, axis=0).max()))
        if self.folder.is_update and not is_vector:
            shutil.copyfile(*(raster_path(folder, "basemap") for folder in (self.folder.path, self.folder.staged)))
        elif not is_vector:
            self.basemap.store_raster(self.folder.staged, bounds, self.crs, self.run.transforms)
        if not is_vector:
            return None
        source = (
            geopackage.open_layer(self.folder.database, GEOLOGY)
            if self.folder.is_update
            else self.run.source("BASEMAP")
        )
        features = self.basemap.features(source, bounds, self.crs, self.run.transforms)
        self.folder.write([Product(GEOLOGY, self.basemap.name, features)])
        return Units(features, self.basemap.field) if self.basemap.field else None

    def finish(self) -> None:
        """The part that needs the main thread."""
        run, folder = self.run, self.folder
        if self.has_documents:
            self._write_documents()
        run.progress(1.0)
        current = run.context.project()
        refuse_unsaved_edits(current, folder.path)
        folder.commit()
        run.log.info(tr("The survey is in {folder}. Open {project} to see it.", folder=folder.path, project=PROJECT))
        if layers_from(current, folder.path):
            refresh_layers(current, folder.path)
            for each in self.contents.maps:
                refresh_notes(current, raster_path(folder.path, each.surface.name), each.kriged.method)
        elif current is not None and not folder.is_update and run.switch("LOAD_LAYERS"):
            group = current.layerTreeRoot().insertGroup(0, self.title)
            self._add_sheets(current, add_survey(current, group, folder.path, self.contents, self.basemap))

    def _write_documents(self) -> None:
        folder = self.folder
        project, layers = new_project(folder.staged, self.title, self.crs, self.contents, self.basemap)
        try:
            pictures = self._export_sheets(self._add_sheets(project, layers), self.run.step(0.75, 0.99))
            if not folder.is_update:
                save_project(project, folder.staged / PROJECT)
        finally:
            project.clear()
        (folder.staged / REPORT).write_text(
            self.report.html(provenance(self.run, self.digests, is_update=folder.is_update), pictures), encoding="utf-8"
        )

    def _add_sheets(self, project: QgsProject, layers: Mapping[str, QgsMapLayer]) -> dict[str, QgsPrintLayout]:
        layouts = {}
        for each in self.contents.maps if self.run.switch("SHEETS") else ():
            overlays = [layers[product.name] for product in (*self.contents.overlays, *each.overlays)]
            surface, sd = layers[each.surface.name], layers[each.sd.name]
            sheet = Sheet(
                each.surface.title, self.title, each.kriged.method, surface, sd, overlays, layers.get(BASEMAP)
            )
            layouts[each.surface.name] = build_layout(project, sheet, self.paper)
            add_to_project(project, layouts[each.surface.name])
        return layouts

    def _export_sheets(self, layouts: Mapping[str, QgsPrintLayout], progress: Progress) -> dict[str, bytes]:
        """Writes the sheets' files, and returns their pictures by title."""
        if layouts:
            export_pdf(list(layouts.values()), self.folder.staged / "maps.pdf", part(progress, 0, 0.6))
        extension, pictures = SHEET_FORMATS[self.run.choice("SHEET_FORMAT")], {}
        for (name, layout), _ in steps(list(layouts.items()), part(progress, 0.6, 1)):
            pictures[layout.name()] = picture(layout)
            if extension:
                (self.folder.staged / "sheets").mkdir(exist_ok=True)
                export(layout, self.folder.staged / "sheets" / f"{name}.{extension}")
        return pictures
