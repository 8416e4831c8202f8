import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.fields import lattice, random_field, scattered
from support.files import MAGADI, ORIGIN, UTM, read_csv, write, write_points
from support.gdal_files import by, epsg, raster, rows, write_raster
from support.running import run, small_survey

# 4 m at 400 m/s take 10 ms, and 12 m at 1200 m/s another 10 ms. The base of the LVL is at 84 m.
GROUND = {"elevation_m": 100, "v0_m_s": 400, "v1_m_s": 1200, "v2_m_s": 2500, "z0_m": 4, "z1_m": 12, "depth_m": 16}
BY_HAND = {
    "datum below the LVL": (50, {}, -(20 + 17), -(20 + 17)),
    "datum at its base": (84, {}, -20, -20),
    "datum inside it": (90, {}, -(20 - 3), -(20 - 3)),
    "datum above the ground": (140, {}, -(20 - 28), -(20 - 28)),
    "datum at sea level": (0, {}, -(20 + 42), -(20 + 42)),
    "source in layer 0": (50, {"source_depth_m": 1}, -(7.5 + 10 + 17), -37),
    "source in layer 1": (50, {"source_depth_m": 10}, -(5 + 17), -37),
    "source under the LVL": (50, {"source_depth_m": 30}, -10, -37),
    "source under the datum": (90, {"source_depth_m": 30}, 10, -17),
    "uphole time": (50, {"source_depth_m": 30, "uphole_ms": 26}, -10, -36),
    "uphole time from inside the LVL": (50, {"source_depth_m": 10, "uphole_ms": 14}, -22, -36),
}


def statics(tmp_path, models, datum=50, **parameters):
    outcome = run(
        "statics", INPUT=models, DATUM=datum, **{"REPLACEMENT_VELOCITY": 2000, **parameters}, OUTPUT=tmp_path / "s.gpkg"
    )
    outcome.rows = rows(tmp_path / "s.gpkg")
    return outcome


@pytest.mark.parametrize("is_kriged", [False, True], ids=["at a station", "at a point"])
@pytest.mark.parametrize("case", BY_HAND)
def test_statics_equal_hand_calculations(tmp_path, case, is_kriged):
    datum, shot, source, receiver = BY_HAND[case]
    models = write_points(tmp_path / "m.geojson", lattice(2), **GROUND, **shot)
    points = (
        {"POINTS": write_points(tmp_path / "p.geojson", [(300, 400)], elevation_m=100, **shot)} if is_kriged else {}
    )
    row = statics(tmp_path, models, datum, **points).rows[0]
    assert (row["static_ms"], row["receiver_static_ms"], row["datum_m"]) == pytest.approx((source, receiver, datum))


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"v0_m_s": 400, "z0_m": 4}, -(10 + 23)),
        ({"v0_m_s": 400, "depth_m": 4}, -(10 + 23)),
        ({"v0_m_s": 400, "v1_m_s": 1800, "depth_m": 4}, -(10 + 23)),
        ({**GROUND, "depth_m": 4}, -(10 + 23)),
        ({**GROUND, "depth_m": 10}, -(15 + 20)),
        ({**GROUND, "z1_m": math.nan}, -37),
        ({**GROUND, "z0_m": math.nan, "z1_m": math.nan}, None),
        ({**GROUND, "v1_m_s": math.nan}, None),
        ({**GROUND, "depth_m": math.nan, "flags": "no_base"}, None),
    ],
)
def test_only_the_layers_above_the_base_are_stripped(tmp_path, fields, expected):
    models = write_points(tmp_path / "m.geojson", [(0, 0)], **{"elevation_m": 100, **fields})
    if expected is None:
        with pytest.raises(QgsProcessingException, match="no full model"):
            statics(tmp_path, models)
    else:
        assert statics(tmp_path, models).rows[0]["static_ms"] == pytest.approx(expected)


def test_magadi_to_600_m_names_the_rows_without_an_elevation(tmp_path):
    run("importstations", INPUT=MAGADI / "stations.csv", CRS=UTM, OUTPUT=tmp_path / "m.gpkg")
    outputs = {"OUTPUT_MAP": tmp_path / "s.tif", "OUTPUT_FIGURE": tmp_path / "s.png", "CELL_SIZE": 500}
    outcome = statics(tmp_path, tmp_path / "m.gpkg", 600, **outputs)
    found, table = by("station_id", tmp_path / "s.gpkg"), read_csv(MAGADI / "stations.csv")
    assert found["1-1"]["static_ms"] == pytest.approx(-1000 * (1.1 / 271.5 + 13.1 / 1576.3 + 341.7 / 2000))
    lacking = [f"{row['line']}-{row['station']}" for row in table if not row["elevation_m"]]
    assert len(lacking) == 7
    assert [name for name, row in found.items() if row["static_ms"] is None] == lacking
    assert f"no elevation, and so no static: {', '.join(lacking)}." in outcome.warnings
    assert len(list(tmp_path.glob("s*.png"))) == 8
    assert np.nanmin(raster(tmp_path / "s.tif")[0]) < -150


def test_a_floating_datum_leaves_the_short_waves_and_leads_to_the_flat_one(tmp_path):
    x = np.arange(0, 2001, 25.0)
    ground = 100 + x / 100 + 3 * np.sin(x * 2 * np.pi / 100)
    models = write_points(tmp_path / "m.geojson", np.column_stack([x, 0 * x]), **{**GROUND, "elevation_m": ground})
    found = statics(tmp_path, models, DATUM_TYPE=1, SMOOTHING=100).rows
    assert [row["datum_m"] for row in found[20:60]] == pytest.approx(100 + x[20:60] / 100, abs=0.01)
    assert [row["static_ms"] + row["to_flat_ms"] for row in found] == pytest.approx(-20 - (ground - 66) / 2)


def test_points_keep_their_own_elevation_crs_and_fields(tmp_path):
    models = write_points(tmp_path / "m.geojson", lattice(2), **GROUND)
    places = [(38.105, -2.71)] * 3
    points = write_points(
        tmp_path / "p.geojson", places, crs="EPSG:4326", origin=0, Z=[110, math.nan, 90], peg=["a", "b", "c"]
    )
    outcome = statics(tmp_path, models, POINTS=points, ELEVATION_FIELD="Z")
    assert [(row["peg"], row["static_ms"]) for row in outcome.rows] == [("a", -42), ("b", None), ("c", -32)]
    assert epsg(tmp_path / "s.gpkg") == 4326
    with pytest.raises(QgsProcessingException, match="no field elevation_m"):
        statics(tmp_path, models, POINTS=points)


def test_the_map_follows_a_dem_and_the_velocity_defaults_to_the_refractors(tmp_path):
    models = write_points(tmp_path / "m.geojson", lattice(3), **GROUND)
    dem = write_raster(tmp_path / "dem.tif", lambda x, y: 100 + x / 50)
    statics(tmp_path, models, REPLACEMENT_VELOCITY=None, DEM=dem, CELL_SIZE=50, OUTPUT_MAP=tmp_path / "s.tif")
    values, centres = raster(tmp_path / "s.tif")
    assert np.nanmax(np.abs(values + 20 + (34 + (centres - ORIGIN)[..., 0] / 50) / 2.5)) < 0.05


@pytest.mark.parametrize("sense", [1, -1], ids=["thick is fast", "thick is slow"])
def test_the_kriged_error_respects_the_correlation_of_thickness_and_velocity(tmp_path, sense):
    rng, places = np.random.default_rng(3), scattered(400, 3)
    shared, own = (random_field(places, rng) for _ in range(2))
    thickness, velocity = 8 * np.exp(0.2 * shared), 500 * np.exp(0.2 * sense * shared + 0.03 * own)
    known = {"v0_m_s": velocity[:100], "z0_m": thickness[:100], "elevation_m": 50}
    models = write_points(tmp_path / "m.geojson", places[:100], **known)
    found = statics(tmp_path, models, POINTS=write_points(tmp_path / "p.geojson", places[100:], elevation_m=50)).rows
    truth = -1000 * thickness[100:] * (1 / velocity[100:] - 1 / 2000)
    scores = [(row["static_ms"] - true) / row["static_sd_ms"] for row, true in zip(found, truth)]
    assert 0.75 < np.std(scores) < 1.3


def test_total_statics_add_the_sources_to_the_receivers(tmp_path):
    fields = {**GROUND, "elevation_m": [100, 110], "station_id": ["007", "8"]}
    statics(tmp_path, write_points(tmp_path / "m.geojson", [(0, 0), (50, 0)], **fields), SOURCE_DEPTH=30)
    pairs = write(tmp_path / "pairs.csv", "shot,peg\n007,8\n8,007\n8,9\n")
    given = {"PAIRS": pairs, "SOURCE_FIELD": "shot", "RECEIVER_FIELD": "peg", "SOURCES": tmp_path / "s.gpkg"}
    outcome = run("totalstatics", **given, OUTPUT=tmp_path / "t.gpkg")
    assert [row["total_static_ms"] for row in rows(tmp_path / "t.gpkg")] == [-10 - 42, -15 - 37, None]
    assert "8/9" in outcome.warnings
    run("statics", INPUT=tmp_path / "m.geojson", DATUM=60, REPLACEMENT_VELOCITY=2000, OUTPUT=tmp_path / "r.gpkg")
    with pytest.raises(QgsProcessingException, match="one datum"):
        run("totalstatics", **given, RECEIVERS=tmp_path / "r.gpkg", OUTPUT=tmp_path / "t.gpkg")


def test_a_survey_with_a_datum_has_statics_and_keeps_them_when_updated(tmp_path):
    given = small_survey(tmp_path)
    header, *lines = given["STATIONS"].read_text().split("\n")
    write(given["STATIONS"], "\n".join([f"{header},elevation", *(f"{line},20" for line in lines)]))
    run("mapsurvey", **given, DATUM=0, REPLACEMENT_VELOCITY=2000)
    run("updatesurvey", FOLDER=tmp_path / "survey")
    thickness = 16 / 2 / math.sqrt(2.5**2 - 0.5**2)
    found = by("station_id", tmp_path / "survey" / "survey.gpkg", "statics")
    assert found["S0"]["static_ms"] == pytest.approx(-thickness * 2.5 - (20 - thickness) / 2, abs=0.01)
    assert np.nanmax(raster(tmp_path / "survey" / "rasters" / "static_ms.tif")[0]) < -15
