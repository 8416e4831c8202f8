"""Statistics, trends, lithology, probability and the Surfer export."""

import struct

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.stats import norm
from support.fields import lattice
from support.files import write_points, write_shapes
from support.gdal_files import raster, rows, write_raster
from support.running import run


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.gpkg"


def test_statistics_by_unit_and_by_line(tmp_path, out):
    xy = [(100, 0), (200, 0), (200, 0), (300, 0), (700, 0), (800, 0)]
    models = write_points(tmp_path / "m.geojson", xy, line=list("112222"), depth_m=[2, 4, 4, 9, 20, 30])
    halves = [[[(x, -9), (x + 500, -9), (x + 500, 9), (x, 9), (x, -9)]] for x in (0, 500)]
    geology = write_shapes(tmp_path / "g.geojson", "Polygon", halves, age="old", Formation=["Granite", "$hale$"])
    run("statistics", INPUT=models, GEOLOGY=geology, OUTPUT=out, OUTPUT_UNIT_FIGURE=tmp_path / "u.svg")
    found = {row["name"]: (row["count"], row["mean"], row["median"], row["max"]) for row in rows(out)}
    assert found == {"Granite": (3, 5, 4, 9), "$hale$": (2, 25, 25, 30), "1": (2, 3, 3, 4), "2": (4, 15.75, 14.5, 30)}
    assert "Granite (3)" in (tmp_path / "u.svg").read_text()


def test_the_trend_is_given_in_words_and_numbers(tmp_path, out):
    xy = lattice(6)
    depths = 10 + 0.004 * xy[:, 0] + np.random.default_rng(0).normal(0, 0.2, 36)
    outcome = run("trend", INPUT=write_points(tmp_path / "m.geojson", xy, depth_m=depths), OUTPUT=out)
    (trend,) = rows(out)
    assert (trend["azimuth_deg"], trend["gradient_per_km"]) == pytest.approx((90, 4), rel=0.08)
    assert "increases towards the east" in outcome.log


def test_lithology_lists_every_candidate_from_an_edited_table(tmp_path, out):
    models = write_points(tmp_path / "m.geojson", [(0, 0)], v0_m_s=100, v1_m_s=1900)
    run("lithology", INPUT=models, TABLE=["Clay", 1000, 2000, "Tuff", "1500", "2500", "Lava", 3000, 5000], OUTPUT=out)
    assert [(row["lithology0"], row["lithology1"]) for row in rows(out)] == [(None, "Tuff; Clay")]
    run("lithology", INPUT=models, OUTPUT=out)
    assert "Saturated sand" in rows(out)[0]["lithology1"]
    with pytest.raises(QgsProcessingException, match="row 1"):
        run("lithology", INPUT=models, TABLE=["Clay", "slow", 2000], OUTPUT=out)


def test_the_probability_of_exceeding_a_depth(tmp_path):
    depth, sd = (
        write_raster(tmp_path / "d.tif", lambda x, y: 10 + x / 100),
        write_raster(tmp_path / "s.tif", lambda x, y: 2 + 0 * x),
    )
    run("exceedance", INPUT=depth, INPUT_SD=sd, THRESHOLD=15, OUTPUT=tmp_path / "p.tif")
    assert raster(tmp_path / "p.tif")[0] == pytest.approx(norm.sf(15, raster(depth)[0], 2), abs=1e-6)


def test_a_surfer_grid_has_its_nodes_on_the_cell_centres(tmp_path):
    source = write_raster(tmp_path / "d.tif", lambda x, y: np.where(x < -90, np.nan, y))
    run("exportsurfer", INPUT=source, FORMAT=2, OUTPUT=tmp_path / "a.grd")
    tag, *numbers = (tmp_path / "a.grd").read_text().split()
    assert [tag, *map(float, numbers[:6])] == ["DSAA", 120, 120, 399905, 401095, 9699905, 9701095]
    assert (float(numbers[8]), float(numbers[9])) == (pytest.approx(1.70141e38), -95)
    run("exportsurfer", INPUT=source, OUTPUT=tmp_path / "b.grd")
    header = (tmp_path / "b.grd").read_bytes()
    assert header[:4] == b"DSRB"
    assert struct.unpack_from("<2i4d", header, 20) == (120, 120, 399905, 9699905, 10, 10)
