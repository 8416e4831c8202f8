"""A survey whose holes show that its depths are a fifth too shallow."""

import numpy as np
import pytest
from scipy.stats import gmean
from support.fields import lattice
from support.files import ORIGIN, UTM, write, write_points
from support.gdal_files import by, raster, rows
from support.report import Page
from support.running import run

from lvl_mapper.core import LayerModel
from lvl_mapper.core.geology.calibrated_model import calibrated

PLACES = lattice(5)
SEISMIC = 8 + PLACES[:, 0] / 200 + np.sin(PLACES[:, 1] / 300)
DRILLED_AT, RATIOS = [0, 7, 12, 16, 24], np.array([1.15, 1.35, 1.25, 1.2, 1.3])
DRILLED = SEISMIC[DRILLED_AT] * RATIOS


def boreholes(path, depths=DRILLED):
    names = [f"H{i}" for i in range(len(depths))]
    return write_points(path, PLACES[DRILLED_AT[: len(depths)]], borehole_id=names, depth_m=list(depths), depth_sd_m=0)


def further_models(path, points, made_from, **fields):
    """`write_points` has an `origin` of its own, so that field is renamed afterwards."""
    text = write_points(path, points, made_from=made_from, **fields).read_text()
    return write(path, text.replace("made_from", "origin"))


@pytest.fixture
def survey(tmp_path):
    table = ["station_id,x,y,elevation_m,v0_m_s,v1_m_s,z0_m,v0_sd_m_s,z0_sd_m,depth_sd_m"]
    table += [
        f"S{i},{x},{y},500,500,2500,{z},5,{z / 100},{z / 100}"
        for i, ((x, y), z) in enumerate(zip(PLACES + ORIGIN, SEISMIC))
    ]
    return {
        "STATIONS": write(tmp_path / "stations.csv", "\n".join(table)),
        "BOREHOLES": boreholes(tmp_path / "holes.geojson"),
        "CRS": UTM,
        "CELL_SIZE": 20,
        "SHEETS": False,
        "FIGURES": False,
        "OUTPUT_FOLDER": tmp_path / "survey",
    }


def table(survey, name, key="station_id"):
    return by(key, survey["OUTPUT_FOLDER"] / "survey.gpkg", name)


def grid(survey, name):
    values = raster(survey["OUTPUT_FOLDER"] / "rasters" / f"{name}.tif")[0]
    return values[np.isfinite(values)]


def report(survey):
    return " ".join(Page(survey["OUTPUT_FOLDER"] / "report.html").texts)


def test_the_bias_is_reported_and_the_advice_corrects_every_result(survey):
    outcome = run("mapsurvey", **survey, DATUM=480)
    for text in (f"a bias of {100 / gmean(RATIOS) - 100:+.1f} %", "is significant", "5 of 5 (100 %)", "(CALIBRATE) on"):
        assert text in outcome.log
        assert text in report(survey)
    assert {(row["calibration"], row["calibration_sd"]) for row in table(survey, "models").values()} == {(None, None)}
    depth, sd = grid(survey, "depth_m"), grid(survey, "depth_sd_m")

    outcome = run("mapsurvey", **survey, DATUM=480, CALIBRATE=True)
    assert "(CALIBRATE) on" not in outcome.log
    assert "left out of its own calibration" in report(survey)
    row = table(survey, "models")["S3"]
    factor, doubt = row["calibration"], row["calibration_sd"]
    # Student's t is 2.776 for five holes.
    assert factor == pytest.approx(gmean(RATIOS), rel=1e-3)
    assert 2 * doubt == pytest.approx(2.776 * np.log(RATIOS).std(ddof=1) * np.sqrt(1.2), rel=0.03)
    given = LayerModel((500, 2500), (SEISMIC[3],), depth_m=SEISMIC[3], depth_sd_m=SEISMIC[3] / 100)
    again = calibrated(given, factor, doubt)
    assert (row["depth_m"], row["depth_sd_m"]) == pytest.approx((again.depth_m, again.depth_sd_m))
    assert grid(survey, "depth_m") == pytest.approx(factor * depth, rel=0.005)
    assert grid(survey, "depth_sd_m") == pytest.approx(factor * np.hypot(sd, doubt * depth), rel=0.02)
    delay_ms = 1000 * row["depth_m"] * (1 / row["v0_m_s"] - 1 / 2500)
    assert table(survey, "statics")["S3"]["lvl_delay_ms"] == pytest.approx(delay_ms)
    assert (grid(survey, "static_sd_ms") > 0.99 * doubt * factor * depth / 2.5).all()


def test_updates_calibrate_once(survey):
    run("mapsurvey", **survey, CALIBRATE=True)
    first = [(row["depth_m"], row["depth_sd_m"], row["calibration"]) for row in table(survey, "models").values()]
    for _ in range(2):
        run("updatesurvey", FOLDER=survey["OUTPUT_FOLDER"], DOCUMENTS=False)
    last = [(row["depth_m"], row["depth_sd_m"], row["calibration"]) for row in table(survey, "models").values()]
    assert np.array(last) == pytest.approx(np.array(first))


@pytest.mark.parametrize("is_kriged", [False, True])
def test_no_hole_is_tied_to_a_calibration_that_it_took_part_in(survey, tmp_path, is_kriged):
    ties = []
    for slip in (1, 1.2):
        survey["BOREHOLES"] = boreholes(tmp_path / f"{slip}.geojson", DRILLED * [1, 1, slip, 1, 1])
        run("mapsurvey", **survey, CALIBRATE=True, KRIGE_BOREHOLES=is_kriged)
        ties.append(table(survey, "borehole_ties", "borehole_id")["H2"])
    expected = SEISMIC[12] * gmean(np.delete(RATIOS, 2))
    assert [tie["station_depth_m"] for tie in ties] == pytest.approx([expected] * 2, rel=1e-3)
    # A kriged hole still sways the variogram. Its part in the factor would move the second tie by 3.7 %.
    assert [tie["map_depth_m"] for tie in ties] == pytest.approx([expected] * 2, rel=0.025)
    assert ties[1]["map_depth_m"] == pytest.approx(ties[0]["map_depth_m"], rel=0.015 if is_kriged else 1e-4)
    assert ties[1]["map_sd_m"] == pytest.approx(ties[0]["map_sd_m"], rel=0.1)


def test_upholes_calibrate_the_stations_and_keep_their_own_depths(survey, tmp_path):
    del survey["BOREHOLES"]
    fields = {"station_id": list("ABCDE"), "depth_m": list(DRILLED), "depth_sd_m": 0.1}
    upholes = further_models(tmp_path / "upholes.geojson", PLACES[DRILLED_AT] + 3, "uphole", **fields)
    run("mapsurvey", **survey, EXTRA_MODELS=[str(upholes)], CALIBRATE=True)
    run("updatesurvey", FOLDER=survey["OUTPUT_FOLDER"], DOCUMENTS=False)
    models = table(survey, "models")
    assert (models["A"]["depth_m"], models["A"]["calibration"]) == (pytest.approx(DRILLED[0]), None)
    assert models["S3"]["depth_m"] == pytest.approx(SEISMIC[3] * gmean(RATIOS), rel=0.005)


def test_models_that_were_calibrated_before_are_not_calibrated_again(survey, tmp_path):
    fields = {"depth_m": 12.5, "calibration": 1.1, "calibration_sd": 0.05}
    earlier = further_models(tmp_path / "earlier.geojson", [(120, 130)], "picks", station_id=["E"], **fields)
    run("mapsurvey", **survey, EXTRA_MODELS=[str(earlier)], CALIBRATE=True)
    assert [table(survey, "models")["E"][name] for name in ("depth_m", "calibration")] == [12.5, 1.1]


@pytest.mark.parametrize("count", [0, 2])
def test_too_few_holes_give_a_warning_and_no_correction(survey, tmp_path, count):
    survey["BOREHOLES"] = boreholes(tmp_path / "few.geojson", DRILLED[:count]) if count else None
    outcome = run("mapsurvey", **survey, CALIBRATE=True)
    assert "The depths are not calibrated" in outcome.warnings
    assert "The depths are not calibrated" in report(survey)
    models = rows(survey["OUTPUT_FOLDER"] / "survey.gpkg", "models")
    assert [row["depth_m"] for row in models] == pytest.approx(SEISMIC)


@pytest.mark.parametrize("has_models", [False, True])
def test_tie_boreholes_reports_the_bias(survey, tmp_path, has_models):
    run("mapsurvey", **survey)
    folder = survey["OUTPUT_FOLDER"]
    outcome = run(
        "tieboreholes",
        BOREHOLES=survey["BOREHOLES"],
        INPUT=folder / "rasters" / "depth_m.tif",
        MODELS=f"{folder / 'survey.gpkg'}|layername=models" if has_models else None,
        OUTPUT=tmp_path / "ties.gpkg",
    )
    assert outcome["BIAS_PERCENT"] == pytest.approx(100 / gmean(RATIOS) - 100, abs=0.5)
    assert "is significant" in outcome.log
