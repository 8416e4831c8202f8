from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputFolder

from ...core.errors import LvlError
from ...core.translation import tr
from ..framework import parameters as p
from ..framework.algorithm import Algorithm, Finish
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..gis.geopackage import check_version
from ..survey import provenance
from ..survey.basemap_copy import stored_basemap
from ..survey.folder import DATABASE, SurveyFolder, refuse_unsaved_edits
from ..survey.job import SurveyJob
from ..survey.stored_data import read_survey
from ..survey.stored_settings import StoredInputs, load_settings
from . import map_survey


class UpdateSurvey(Algorithm):
    ID, GROUP = "updatesurvey", "survey"

    def displayName(self) -> str:
        return tr("Update a survey")

    def shortHelpString(self) -> str:
        return tr(
            "Computes a survey folder's models and maps again from its own stations and picks, as you have edited "
            "them, with the settings of its last run. It needs none of the original files. The project, your styles "
            "and your layouts stay as they are, and loaded layers are refreshed."
        )

    def declare(self) -> list[p.Parameter | QgsProcessingOutputDefinition]:
        return [
            p.folder("FOLDER", tr("Survey folder")),
            p.switch("DOCUMENTS", tr("Also write maps.pdf, the sections and the report again"), True),
            QgsProcessingOutputFolder("OUTPUT_FOLDER", tr("Survey folder")),
        ]

    def prepare_run(self, run: Run) -> None:
        refuse_unsaved_edits(run.context.project(), run.path("FOLDER"))

    def execute(self, run: Run, outputs: Outputs) -> Finish:
        path = run.path("FOLDER")
        check_version(path / DATABASE)
        settings = load_settings(path / DATABASE)
        if settings is None:
            raise LvlError(tr("{folder} is not a survey folder of LVL Mapper.", folder=path))
        folder, stored = SurveyFolder(path, outputs.staging, run.log, is_update=True), StoredInputs.of(path)
        survey, crs = read_survey(folder.database, run.transforms, run.log)
        inputs, digests = stored.open(crs, run.transforms), provenance.digests(stored.files)
        job = SurveyJob(settings, folder, run.log, stored_basemap(folder.earlier), run.switch("DOCUMENTS"))
        job.compute(survey, inputs, run.step(0.03, 0.75))
        outputs.results.update(job.documents, OUTPUT_FOLDER=str(path))

        def finish() -> None:
            mapsurvey = map_survey.MapSurvey().create()  # It owns the definitions, so it has to outlive their use.
            record = provenance.of_update(mapsurvey.parameterDefinitions(), settings, stored.sources, digests)
            job.finish(record, run.context.project(), run.step(0.75, 1))

        return finish
