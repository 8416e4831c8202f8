"""What saved models, scripts and files depend on. Names may be added, and none may go.

`LVL_PIN_NEW_NAMES=1 make test TESTS=tests/test_public_names.py` adds the new ones to the list.
"""

import inspect
import os
import shutil
from enum import EnumMeta

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProject
from support.files import DATA
from support.gdal_files import by, rows, value_at
from support.running import run

from lvl_mapper import core

PINNED = DATA / "public_names.txt"


def algorithm_names(provider):
    for algorithm in provider.algorithms():
        for parameter in algorithm.parameterDefinitions():
            name = f"{algorithm.id()} parameter {parameter.name()}"
            yield f"{name}: {parameter.type()}"
            # Saved models hold an option's number, so it has to keep its meaning.
            options = parameter.options() if parameter.type() == "enum" else ()
            yield from (f"{name} option {number}: {option}" for number, option in enumerate(options))
        yield from (f"{algorithm.id()} output {output.name()}" for output in algorithm.outputDefinitions())


def api_names():
    for name in core.__all__:
        item = getattr(core, name)
        yield f"core.{name}"
        if isinstance(item, EnumMeta):
            yield from (f"core.{name}.{member.name}" for member in item)
        elif not (isinstance(item, type) and issubclass(item, Exception)):
            yield from (f"core.{name}({argument})" for argument in inspect.signature(item).parameters)


def folder_names(folder):
    yield from (f"raster {path.name}" for path in folder.glob("rasters/*.tif"))
    database = ogr.Open(str(folder / "survey.gpkg"))
    for layer in database:
        yield from (f"table {layer.GetName()} field {field.GetName()}" for field in layer.schema)


def test_the_pinned_names_are_still_there(qgis, synthetic):
    pinned = set(PINNED.read_text(encoding="utf-8").splitlines())
    present = {*algorithm_names(qgis), *api_names(), *folder_names(synthetic.folder)}
    if os.environ.get("LVL_PIN_NEW_NAMES"):
        PINNED.write_text("".join(f"{name}\n" for name in sorted(pinned | present)), encoding="utf-8")
    assert sorted(pinned - present) == []


@pytest.fixture
def stored(tmp_path):
    """A survey as version 0.1.0 wrote it, in which the picks of S0 were then edited. Never write it anew."""
    return shutil.copytree(DATA / "format1", tmp_path / "survey")


def test_the_project_of_a_format_1_survey_opens(stored):
    assert gdal.OpenEx(str(stored / "survey.gpkg")).GetMetadataItem("LVL_FORMAT_VERSION") == "1"
    project = QgsProject()
    assert project.read(str(stored / "survey.qgz"))
    assert project.mapLayersByName("Depth to base of LVL (m)")
    assert [layer.name() for layer in project.mapLayers().values() if not layer.isValid()] == []


def test_a_format_1_survey_is_updated_from_its_edited_picks(stored):
    database, names = stored / "survey.gpkg", set(folder_names(stored))
    picks, before = rows(database, "picks"), by("station_id", database, "models")
    assert {pick["station_id"] for pick in picks if pick["origin"] == "edited"} == {"S0"}
    run("updatesurvey", FOLDER=stored, DOCUMENTS=False)
    assert rows(database, "picks") == picks
    after = by("station_id", database, "models")
    # The edits moved the intercept from 16 ms to 20 ms.
    assert after["S0"]["depth_m"] == pytest.approx(before["S0"]["depth_m"] * 20 / 16, rel=0.02)
    assert after["S5"]["depth_m"] == pytest.approx(before["S5"]["depth_m"], rel=0.02)
    depth_m = value_at(stored / "rasters" / "depth_m.tif", after["S0"]["xy"][:2])
    assert depth_m == pytest.approx(after["S0"]["depth_m"], abs=0.4)
    assert names <= set(folder_names(stored))
