"""A survey's settings are one value, which is stored, loaded and compared."""

import json
from dataclasses import fields, replace

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingContext
from support.files import DATA
from support.running import run

from lvl_mapper.core import FitOptions, KrigingOptions, Method, Model
from lvl_mapper.processing_provider.framework.run import Run
from lvl_mapper.processing_provider.gis.mapping import AreaSettings, MapSettings
from lvl_mapper.processing_provider.gis.statics import DatumSettings
from lvl_mapper.processing_provider.options import fitting
from lvl_mapper.processing_provider.options.form import Form, choice
from lvl_mapper.processing_provider.survey.settings import FORM, DocumentSettings, SurveySettings
from lvl_mapper.processing_provider.survey.stored_settings import load_settings

SMALL_EXTENT = (399900, 9699900, 401100, 9701100)
UNUSUAL = SurveySettings(
    "Site A",
    FitOptions(3, Method.FLAT, 0.25, 1.5, 1800, remove_delay=False),
    prefer_table=True,
    maps=MapSettings(
        AreaSettings(12.5, 300, (1, 2, 3.25, 4)),
        KrigingOptions(Model.GAUSSIAN, anisotropy=2, azimuth_deg=0, log_transform=False, trend=True, neighbours=12),
        use_errors=False,
    ),
    krige_boreholes=True,
    calibrate=True,
    datum=DatumSettings(0, 2000, is_floating=True, smoothing_m=50, source_depth_m=6),
    documents=DocumentSettings(has_sheets=False, paper="A3", sheet_format="svg", has_figures=False),
)


def forms(form):
    yield form
    for part in form.fields.values():
        if isinstance(part, Form):
            yield from forms(part)


@pytest.fixture
def defaults(qgis):
    return Run(qgis.algorithm("mapsurvey"), {}, QgsProcessingContext(), None).plain_values()


@pytest.mark.parametrize("settings", [SurveySettings(), UNUSUAL], ids=["usual", "unusual"])
def test_settings_survive_their_stored_form(settings):
    loaded = SurveySettings.from_stored(json.loads(json.dumps(settings.to_values())))
    assert loaded == settings
    assert hash(loaded) == hash(settings)


def test_settings_differ_by_any_part_but_not_by_how_the_tables_were_read():
    assert replace(UNUSUAL, fit=replace(UNUSUAL.fit, layers=2)) != UNUSUAL
    assert replace(UNUSUAL, documents=DocumentSettings()) != UNUSUAL
    assert SurveySettings.from_values({"ENCODING": "cp1251"}) == SurveySettings()


def test_a_changed_setting_is_stored_in_place_of_the_loaded_one():
    loaded = SurveySettings.from_values({"SUBWEATHERING_VELOCITY": 0, "DATUM": 600})
    values = replace(loaded, fit=FitOptions(subweathering_m_s=1500), datum=DatumSettings()).to_values()
    assert (values["SUBWEATHERING_VELOCITY"], values["DATUM"]) == (1500, None)


def test_every_field_has_an_entry_so_that_none_is_lost_in_storage():
    for form in forms(FORM):
        assert {field.name for field in fields(form.kind)} - {"other_values"} == set(form.fields), form.kind


def test_every_entry_is_a_parameter_with_the_same_default(defaults):
    only_for_one_field = {"RANGE", "PARTIAL_SILL", "NUGGET"}
    assert {entry.name for entry in FORM.entries()} - defaults.keys() == {"EXTENT", *only_for_one_field}
    assert SurveySettings.from_values(defaults) == SurveySettings()


def test_a_run_stores_every_value_and_its_grid(small, defaults):
    run("mapsurvey", **small, PICK_ERROR=0.25, ENCODING="utf-8")
    database = small["OUTPUT_FOLDER"] / "survey.gpkg"
    stored = json.loads(gdal.OpenEx(str(database)).GetMetadataItem("LVL_SETTINGS"))
    assert (stored["has_dem"], stored["drift_count"], stored["values"]["ENCODING"]) == (False, 0, "utf-8")
    assert defaults.keys() <= stored["values"].keys()
    assert load_settings(database) == SurveySettings(
        "stations",
        FitOptions(pick_error_ms=0.25),
        maps=MapSettings(AreaSettings(20, 0, SMALL_EXTENT)),
        documents=DocumentSettings(has_sheets=False, has_figures=False),
    )


def test_the_settings_of_a_format_1_survey_load():
    settings = load_settings(DATA / "format1" / "survey.gpkg")
    assert (settings.title, settings.maps) == ("Format 1", MapSettings(AreaSettings(100, 0, SMALL_EXTENT)))
    assert settings.documents == DocumentSettings(has_sheets=False, has_figures=False)


def test_a_survey_from_before_a_parameter_keeps_its_former_value(monkeypatch):
    monkeypatch.setitem(fitting.FORM.fields, "method", choice("METHOD", Method, if_not_stored=1))
    assert SurveySettings.from_stored({}).fit.method is Method.FLAT
    assert SurveySettings.from_values({}).fit.method is Method.DIPPING
    assert SurveySettings.from_stored(SurveySettings().to_values()).fit.method is Method.DIPPING


def test_a_file_that_is_no_survey_has_no_settings(tmp_path):
    assert load_settings(tmp_path / "survey.gpkg") is None
