import math

import pytest
from support.fields import scattered
from support.files import DATA, read_csv, write_points
from support.gdal_files import raster, rows
from support.running import run

MISPRINTS = {("4", "1", "bulk"): 0.97, ("6", "2", "bulk"): 13.3, ("10", "2", "shear"): 4.57, ("10", "3", "shear"): 18.0}


def test_the_pwalugu_table_is_reproduced_but_for_its_misprints(tmp_path):
    (source,) = (DATA / "pwalugu").glob("*.csv")
    table = read_csv(source)
    velocities = {f"v{k}_m_s": [float(row["vp_m_s"]) for row in table[k::3]] for k in range(3)}
    run(
        "engineering",
        INPUT=write_points(tmp_path / "m.geojson", scattered(10), **velocities),
        OUTPUT=tmp_path / "e.gpkg",
    )
    found, differing = rows(tmp_path / "e.gpkg"), {}
    for row in table:
        ours, k = found[int(row["profile"]) - 1], int(row["layer"]) - 1
        assert ours[f"density{k}_kg_m3"] == pytest.approx(float(row["density_kg_m3"]), abs=1)
        for modulus in ("young", "bulk", "shear"):
            if ours[f"{modulus}{k}_gpa"] != pytest.approx(float(row[f"{modulus}_gpa"]), abs=0.06):
                differing[row["profile"], row["layer"], modulus] = ours[f"{modulus}{k}_gpa"]
    assert differing == pytest.approx(MISPRINTS, rel=0.005)
    run("krige", INPUT=tmp_path / "e.gpkg", FIELD="young2_gpa", CELL_SIZE=100, OUTPUT=tmp_path / "e.tif")
    assert 25 < raster(tmp_path / "e.tif")[0].mean() < 60


def test_measurements_come_first_and_assumptions_are_named(tmp_path):
    given = {"v0_m_s": 1000, "v1_m_s": 3000, "vs0_m_s": [500, math.nan, 990], "density0_kg_m3": [2000, math.nan, 2000]}
    models = write_points(tmp_path / "m.geojson", scattered(3), **given)
    classes = [0, "soil", 2500, "rock"]
    outcome = run("engineering", INPUT=models, DENSITIES=[1, 2600], RIPPABILITY=classes, OUTPUT=tmp_path / "e.gpkg")
    assert "Vs of layer 0 is 990" in outcome.warnings
    measured, _ = rows(tmp_path / "e.gpkg")
    names = ("poisson0", "shear0_gpa", "young0_gpa", "bulk0_gpa", "impedance0_mrayl", "impedance1_mrayl")
    assert [measured[name] for name in names] == pytest.approx([1 / 3, 0.5, 4 / 3, 4 / 3, 2, 7.8])
    assert (measured["rippability0"], measured["rippability1"], measured["rip_class1"]) == ("soil", "rock", 2)
    assert measured["assumed"] == "density1_kg_m3=stated, poisson1=stated, vs1_m_s=poisson"
    run("engineering", INPUT=tmp_path / "e.gpkg", POISSON=0.4, OUTPUT=tmp_path / "again.gpkg")
    assert [row["poisson0"] for row in rows(tmp_path / "again.gpkg")] == pytest.approx([1 / 3, 0.4])
