from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputFolder

from ...core.errors import LvlError
from ...core.translation import tr
from ..cartography.basemap import Basemap
from ..framework import parameters as p
from ..framework.algorithm import Algorithm, Finish
from ..framework.outputs import Outputs
from ..framework.run import Run
from ..survey.folder import SurveyFolder, refuse_unsaved_edits
from ..survey.job import SurveyJob
from ..survey.settings import stored_parameters
from ..survey.stored import read_survey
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
        path, has_documents = run.path("FOLDER"), run.switch("DOCUMENTS")
        parameters = stored_parameters(path)
        if parameters is None:
            raise LvlError(tr("{folder} is not a survey folder of LVL Mapper.", folder=path))
        run.continue_as(map_survey.MapSurvey().create(), parameters)
        folder = SurveyFolder(outputs, "OUTPUT_FOLDER", run.log, is_update=True)
        survey, crs = read_survey(folder.database, run.transforms, run.log)
        job = SurveyJob(run, outputs, folder, crs, Basemap.stored(folder.earlier), has_documents)
        job.compute(survey, run.step(0.03, 0.75))
        return job.finish
