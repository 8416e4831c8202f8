"""stationmodels, and the maps of layers that it has tied between stations."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException
from support.fields import lattice
from support.files import MAGADI, UTM, write, write_points
from support.gdal_files import by, raster, rows
from support.running import run


@pytest.fixture(scope="module")
def imported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("imported")
    run("importstations", INPUT=MAGADI / "stations.csv", CRS=UTM, OUTPUT=folder / "stations.gpkg")
    run("importpicks", INPUT=MAGADI / "picks.csv", OUTPUT=folder / "picks.gpkg")
    return {"STATIONS": folder / "stations.gpkg", "PICKS": folder / "picks.gpkg"}


def test_the_published_magadi_models_miss_their_own_picks(imported, tmp_path):
    outcome = run("stationmodels", **imported, LAYERS=3, OUTPUT=tmp_path / "m.gpkg")
    models = by("station_id", tmp_path / "m.gpkg")
    assert [models[name]["table_rms_ms"] for name in ("8-17", "7-6")] == pytest.approx([9.4, 23.5], abs=0.05)
    picked = models["8-17"]
    assert picked["origin"] == "picks"
    assert picked["rms_ms"] < 1.2
    assert 9.4 < picked["z1_m"] < 13.6
    assert picked["base_elev_m"] == pytest.approx(649.3 - picked["depth_m"])
    assert "table_misfit" in picked["flags"]
    assert all(picked[name] > 0 for name in picked if "_sd_" in name)
    assert 4 < models["2-6"]["delay_ms"] < 8
    assert (models["1-1"]["origin"], models["1-1"]["depth_m"], models["1-1"]["depth_sd_m"]) == ("table", 14.3, None)
    assert "Skipped the picks of 6-9: there is no station" in outcome.warnings
    assert "101 stations have no picks" in outcome.log


def test_a_parameter_maps_the_table_instead(imported, tmp_path):
    run("stationmodels", **imported, PREFER=1, OUTPUT=tmp_path / "m.gpkg")
    model = by("station_id", tmp_path / "m.gpkg")["8-17"]
    assert (model["origin"], model["z1_m"], model["rms_ms"]) == ("table", 18.2, pytest.approx(9.4, abs=0.05))


def test_the_flat_method_keeps_what_a_hand_check_needs(tmp_path):
    lines = [f"A,{x},{min(x / 0.4, 12 + x / 2)},{min(x / 0.4, 12 + x / 2)}" for x in range(0, 50, 2)]
    picks = write(tmp_path / "p.csv", "station,offset,forward,reverse\n" + "\n".join([*lines, "B,1,2,2"]))
    run("importpicks", INPUT=picks, OUTPUT=tmp_path / "p.gpkg")
    stations = write_points(tmp_path / "s.geojson", [(0, 0), (5, 5), (9, 9)], station_id=["a", "B", "C"], crew="north")
    outputs = {"OUTPUT": tmp_path / "m.gpkg", "OUTPUT_BRANCHES": tmp_path / "b.gpkg"}
    outcome = run("stationmodels", STATIONS=stations, PICKS=tmp_path / "p.gpkg", METHOD=1, **outputs)
    (model,) = rows(tmp_path / "m.gpkg")
    assert (model["v1_forward_m_s"], model["t1_reverse_ms"]) == pytest.approx((2000, 12))
    assert model["z0_m"] == pytest.approx(0.012 * 400 * 2000 / (2 * np.sqrt(2000**2 - 400**2)))
    assert (model["crew"], model["v2_m_s"], model["z1_m"]) == ("north", None, None)
    assert [(b["direction"], b["layer"]) for b in rows(tmp_path / "b.gpkg")] == [
        ("forward", 0),
        ("forward", 1),
        ("reverse", 0),
        ("reverse", 1),
    ]
    assert "Skipped station B: it needs picks at two or more distances" in outcome.warnings
    assert "Skipped station C: it has neither" in outcome.warnings


def test_a_table_of_other_fields_is_not_taken_for_picks(imported, tmp_path):
    with pytest.raises(QgsProcessingException, match="has no field source_m"):
        run("stationmodels", STATIONS=imported["STATIONS"], PICKS=imported["STATIONS"], OUTPUT=tmp_path / "m.gpkg")


def test_bedrock_that_a_station_calls_layer_1_stays_out_of_the_layer_1_map(tmp_path):
    points = lattice(5)
    two = np.arange(25) % 4 == 0
    columns = {
        "v1_m_s": np.where(two, 3000, 900 + points[:, 0] / 10),
        "v2_m_s": np.where(two, np.nan, 3000),
        "z1_m": np.where(two, np.nan, 9),
    }
    models = write_points(tmp_path / "m.geojson", points, v0_m_s=300, z0_m=2, **columns)
    outcome = run("isovel", INPUT=models, LAYER=1, CELL_SIZE=50, OUTPUT=tmp_path / "v1.tif")
    assert raster(tmp_path / "v1.tif")[0].max() < 1020
    assert "matched by velocity" in outcome.warnings


def test_an_empty_number_field_still_holds_numbers(magadi):
    database = ogr.Open(str(magadi.folder / "survey.gpkg"))
    fields = [field for layer in database for field in layer.schema if field.GetName().endswith(("_m", "_ms", "_m_s"))]
    assert {field.GetTypeName() for field in fields} == {"Real"}
