"""Boreholes: their import, their ties, and their kriging with the stations."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.fields import lattice
from support.files import ORIGIN, UTM, read_csv, write, write_points
from support.gdal_files import by, rows, value_at, write_raster
from support.running import run

COLLARS = "Hole,Easting,Northing,Ground level,Depth\n" + "".join(
    f"{n},400{i}00,9700500,500,30\n" for i, n in enumerate("ABCD", 1)
)
LOGS = """Hole,From,To,Description
A,0,4,Sandy GRAVEL of granite
A,4,30,Weathered GRANITE
B,0,30,Stiff CLAY
C,0,3,Stiff CLAY
C,9,30,Strong GRANITE
"""


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.gpkg"


def test_bedrock_comes_from_the_logs_and_a_dry_hole_is_only_a_minimum(tmp_path, out):
    files = {
        "INPUT": write(tmp_path / "c.csv", COLLARS),
        "INTERVALS": write(tmp_path / "i.csv", LOGS),
        "CRS": UTM,
        "OUTPUT": out,
    }
    with pytest.raises(QgsProcessingException, match="They are: GRANITE, CLAY, GRAVEL"):
        run("importboreholes", **files)
    outcome = run("importboreholes", **files, BEDROCK="granite")
    assert [(r["depth_m"], r["min_depth_m"]) for r in rows(out)] == [(4, None), (None, 30), (None, 3), (None, None)]
    assert "gap just above bedrock, so they give only a minimum depth: C" in outcome.warnings
    assert "no log: D" in outcome.warnings


def test_points_with_a_depth_to_bedrock(tmp_path, out):
    table = "BH,X,Y,Depth to bedrock (ft),Total depth (m)\n"
    table += "A,400000,9700000,10,8\nB,400100,9700000,>20,\nC,400200,9700000,,12\n"
    run("importboreholes", INPUT=write(tmp_path / "b.csv", table), CRS=UTM, OUTPUT=out)
    assert [(r["depth_m"], r["min_depth_m"]) for r in rows(out)] == [(3.048, None), (None, 6.096), (None, 12)]
    with pytest.raises(QgsProcessingException, match="depth to bedrock or the depth of the hole"):
        run("importboreholes", INPUT=write(tmp_path / "c.csv", COLLARS), CRS=UTM, OUTPUT=out)


def test_real_collar_and_interval_tables(shared, out):
    folder = shared / "boreholes"
    run(
        "importboreholes",
        INPUT=folder / "weka_collars.csv",
        INTERVALS=folder / "weka_intervals.csv",
        BEDROCK="Siltstone",
        CRS="EPSG:2193",
        OUTPUT=out,
    )
    holes, expected = by("borehole_id", out), {}
    for row in read_csv(folder / "weka_intervals.csv"):
        if row["Simple_Lith"] == "Siltstone":
            expected.setdefault(row["LocationID"], float(row["from"]))
    assert {name: hole["depth_m"] for name, hole in holes.items() if hole["depth_m"] is not None} == expected


def test_a_real_ags4_file(shared, out, tmp_path):
    source = shared / "boreholes" / "east_west_rail_partial.ags"
    outcome = run(
        "importboreholes",
        INPUT=source,
        BEDROCK="mudstone, limestone",
        CRS="EPSG:27700",
        OUTPUT=out,
        OUTPUT_LOGS=tmp_path / "l.gpkg",
    )
    holes = by("borehole_id", out)
    assert len(holes) + outcome.warnings.count("no position") == 1788
    assert list(holes["CP2A15CE"]["xy"]) == [462741, 223867]
    tops = {(row["borehole_id"], row["top_m"]): row["description"] for row in rows(tmp_path / "l.gpkg")}
    reached = [(name, hole["depth_m"]) for name, hole in holes.items() if hole["depth_m"] is not None]
    assert dict(reached)["CP2AJLFB_2U"] == 3
    assert all("MUDSTONE" in tops[key].upper() or "LIMESTONE" in tops[key].upper() for key in reached)


@pytest.fixture
def holes(tmp_path):
    xy = [(100, 100), (500, 500), (900, 100), (300, 700)]
    return write_points(
        tmp_path / "h.geojson",
        xy,
        borehole_id=list("ABCD"),
        depth_m=[10, 12, None, None],
        min_depth_m=[None, None, 25, 5],
    )


def test_ties_give_bias_and_rmse_without_the_dry_holes(holes, tmp_path, out):
    depth = write_raster(tmp_path / "d.tif", lambda x, y: 10 + x / 100)
    models = write_points(tmp_path / "m.geojson", [(100, 130), (500, 460)], station_id=["s1", "s2"], depth_m=[9, 11])
    outcome = run(
        "tieboreholes", BOREHOLES=holes, INPUT=depth, MODELS=models, OUTPUT=out, OUTPUT_FIGURE=tmp_path / "f.html"
    )
    assert (outcome["BIAS"], outcome["RMSE"], outcome["STATION_BIAS"]) == pytest.approx((2, np.sqrt(5), -1))
    ties = by("borehole_id", out)
    assert (ties["B"]["station_id"], ties["B"]["station_distance_m"]) == ("s2", 40)
    assert [tie["is_contradicted"] for tie in ties.values()] == [False, False, True, False]
    assert "data:image/png" in (tmp_path / "f.html").read_text()


def test_boreholes_are_kriged_with_the_stations_but_minimum_depths_are_not(holes, tmp_path):
    models = write_points(tmp_path / "m.geojson", lattice(4), depth_m=20, depth_sd_m=2)
    fixed = {"MODEL": 1, "RANGE": 250, "PARTIAL_SILL": 25, "NUGGET": 0, "CELL_SIZE": 5}
    run("isopach", INPUT=models, BOREHOLES=holes, **fixed, OUTPUT=tmp_path / "z.tif")
    assert value_at(tmp_path / "z.tif", ORIGIN + 500) == pytest.approx(12, abs=0.4)
    assert value_at(tmp_path / "z.tif", ORIGIN + np.array([900, 100])) == pytest.approx(19.3, abs=0.7)
