from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputFile,
    QgsProcessingOutputHtml,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMapLayer,
    QgsVectorLayer,
)

from ...core.edits import keeping_edits
from ...core.log import listing
from ...core.records.record import require_obspy
from ...core.results import Survey
from ...core.translation import tr
from ..cartography.basemap import Basemap
from ..framework import parameters as p
from ..framework.algorithm import Algorithm, Finish
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis import geopackage, records_link
from ..gis.crs import Crs
from ..gis.importer import Importer
from ..gis.picking import pick_records
from ..options import datum, fitting, kriging, paper, reading, records
from ..options.models import declare_extra_models, read_extra_models
from ..survey import provenance
from ..survey.folder import DATABASE, SurveyFolder, refuse_unsaved_edits
from ..survey.inputs import SurveyInputs
from ..survey.job import SurveyJob
from ..survey.settings import SHEET_FORMATS, SurveySettings
from ..survey.stored_settings import with_stored_base


class MapSurvey(Algorithm):
    ID, GROUP = "mapsurvey", "survey"
    _basemap: Basemap | None = None

    def displayName(self) -> str:
        return tr("Map a survey")

    def shortHelpString(self) -> str:
        return tr(
            "Does everything in one step: imports the stations and any picks, picks any field records, models each "
            "station, and kriges every "
            "isopach, isovel and dip map over your geology. The folder holds a QGIS project, a GeoPackage, the "
            "rasters, print sheets, sections and a report, and can be moved or sent as it is. Running again into the "
            "same folder keeps the picks that you "
            "have edited."
        )

    def declare(self) -> list[p.Parameter | QgsProcessingOutputDefinition]:
        return [
            p.explained(p.file("STATIONS", tr("Station table")), tr("Positions, and any velocities and thicknesses.")),
            p.crs(),
            p.file("PICKS", tr("Picks"), optional=True),
            *records.declare(optional=True),
            reading.lines(),
            p.explained(
                QgsProcessingParameterMapLayer("BASEMAP", tr("Geology basemap"), optional=True),
                tr("A vector, raster or web layer. It keeps the style that it has in your project."),
            ),
            p.text("TITLE", tr("Title")),
            p.raster("DEM", tr("DEM"), optional=True),
            p.explained(
                p.source("BOREHOLES", tr("Boreholes"), p.POINTS, p.TABLES, optional=True),
                tr("Points or a table with a depth to bedrock, or collars that go with the logs."),
            ),
            p.explained(
                p.added_later(p.switch("CALIBRATE", tr("Calibrate the depths by the holes"), False)),
                tr(
                    "Multiplies every refraction depth by the factor that the boreholes and upholes show, and adds its "
                    "uncertainty. It takes holes at three or more stations, or near them."
                ),
            ),
            *kriging.declare_area(blanks=True),
            *kriging.declare_method(numbers=False),
            *fitting.declare(),
            *datum.declare(optional=True),
            *p.advanced(
                declare_extra_models(),
                p.source("BOREHOLE_LOGS", tr("Borehole logs"), p.TABLES, optional=True),
                reading.bedrock(),
                p.switch("KRIGE_BOREHOLES", tr("Krige the boreholes with the stations"), False),
                p.text("UNIT_FIELD", tr("Field of the basemap that names the units")),
                reading.spread_length(),
                p.explained(p.switch("SHEETS", tr("Make the map sheets"), True), tr("Print layouts, and maps.pdf.")),
                *paper.declare(),
                p.choice(
                    "SHEET_FORMAT",
                    tr("Also export each sheet as"),
                    [kind.upper() or tr("Nothing") for kind in SHEET_FORMATS],
                ),
                p.explained(
                    p.switch("FIGURES", tr("Draw the figures"), True),
                    tr("Sections, variograms and a graph of each station. Turn it off for thousands of stations."),
                ),
                p.switch("LOAD_LAYERS", tr("Add the maps to the open project"), True),
            ),
            *reading.declare("length", "velocity", "time"),
            *reading.columns("PICK_", tr("picks")),
            *reading.columns("GEOMETRY_", tr("geometry")),
            QgsProcessingParameterFolderDestination("OUTPUT_FOLDER", tr("Survey folder")),
            QgsProcessingOutputFile("PROJECT", tr("QGIS project")),
            QgsProcessingOutputHtml("REPORT", tr("Report")),
        ]

    def prepare_run(self, run: Run) -> None:
        if run.has("RECORDS"):
            require_obspy()
        if run.has("BASEMAP"):
            layer, project = run.layer("BASEMAP"), run.context.project()
            is_the_users = project is not None and project.mapLayer(layer.id()) is not None
            self._basemap = Basemap.of(layer, run.text("UNIT_FIELD"), is_the_users, run.log)
        refuse_unsaved_edits(run.context.project(), run.path("OUTPUT_FOLDER"))

    def execute(self, run: Run, outputs: Outputs) -> Finish:
        folder = SurveyFolder(outputs.folder("OUTPUT_FOLDER")[0], outputs.staging, run.log)
        importer = Importer(run.crs(), run.transforms, run.log)
        stations, lines = importer.stations(
            run.path("STATIONS"), reading.read(run), run.origin("LINES"), run.optional_raster("DEM")
        )
        survey = Survey(stations + read_extra_models(run, importer.crs), lines)
        if run.has("PICKS"):
            survey.picks = importer.picks(run.path("PICKS"), reading.read(run, "PICK_"), run.number("SPREAD_LENGTH"))
        if run.has("RECORDS"):
            self._add_records(run, survey, folder)
        survey.picks = keeping_edits(survey.picks, geopackage.read_rows(folder.staged / DATABASE, "picks"), run.log)
        if (holes := run.origin("BOREHOLES")) is not None:
            survey.boreholes = importer.boreholes(holes, run.origin("BOREHOLE_LOGS"), run.text("BEDROCK"))
        settings, inputs = self._read(run, importer.crs)
        settings = with_stored_base(settings, folder, run.log, is_chosen=run.has("BASE"))
        job, digests = SurveyJob(settings, folder, run.log, self._basemap), provenance.digests(run.input_files())
        job.compute(survey, inputs, run.step(0.25 if run.has("RECORDS") else 0.03, 0.75))
        outputs.results.update(job.documents)

        def finish() -> None:
            record = provenance.of_new_survey(self.parameterDefinitions(), settings, run.given_texts(), digests)
            job.finish(record, run.context.project(), run.step(0.75, 1), load_layers=run.switch("LOAD_LAYERS"))

        return finish

    def _read(self, run: Run, crs: Crs) -> tuple[SurveySettings, SurveyInputs]:
        maps, map_inputs = kriging.read(run, crs)
        title = run.text("TITLE") or run.path("STATIONS").stem
        has_features = self._basemap is not None and self._basemap.kind is QgsVectorLayer
        return (
            replace(SurveySettings.from_values(run.plain_values()), title=title, maps=maps),
            SurveyInputs(map_inputs, run.source("BASEMAP") if has_features else None, run.optional_path("TEMPLATE")),
        )

    def _add_records(self, run: Run, survey: Survey, folder: SurveyFolder) -> None:
        plots = folder.staged / "shots" if run.switch("FIGURES") else None
        if plots:
            plots.mkdir()
        picked = pick_records(records.read(run, "GEOMETRY_"), plots, folder.path, run.log, run.step(0.02, 0.25))
        imported = {pick["station_id"] for pick in survey.picks}
        if both := sorted(imported & {pick["station_id"] for pick in picked.picks}):
            run.log.info(
                tr("The imported picks are used, and not the automatic ones, at {names}.", names=listing(both))
            )
        survey.picks += [pick for pick in picked.picks if pick["station_id"] not in imported]
        survey.shots = picked.shots
        folder.metadata.update(records_link.link(run.path("RECORDS"), folder.path))
