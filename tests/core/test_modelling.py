"""The models of a whole survey."""

from lvl_mapper.core import FitOptions, LayerModel, Log, Station
from lvl_mapper.core.modelling import model_survey
from lvl_mapper.core.progress import silent


def test_an_uphole_takes_the_surveys_definition_of_the_base():
    hole = Station("U", 0, 0, model=LayerModel((400, 1500, 3000), (2, 10), depth_m=12), attributes={"origin": "uphole"})
    (found,) = model_survey([hole], [], FitOptions(subweathering_m_s=1000), False, Log(), silent).stations
    assert (found.model.depth_m, found.attributes["origin"]) == (2, "uphole")
