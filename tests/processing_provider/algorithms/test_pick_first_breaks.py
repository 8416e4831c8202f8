"""pickfirstbreaks, from records to a table of picks."""

import numpy as np
import pytest
from osgeo import ogr
from support.files import read_csv, write
from support.gdal_files import rows
from support.records import gather, save
from support.running import run

from lvl_mapper.core.records.folder import scan_file
from lvl_mapper.core.synthetic.records import seg2_bytes


def test_blows_are_stacked_filters_move_no_pick_and_edits_survive(tmp_path):
    for index, source in enumerate([-1.0, 47.0] * 3):
        save(tmp_path / "in" / "S" / f"{index}.dat", seg2_bytes(gather(source, seed=index)))
    given = {"RECORDS": tmp_path / "in", "OUTPUT": tmp_path / "p.gpkg"}
    run("pickfirstbreaks", **given)
    before = rows(tmp_path / "p.gpkg")
    assert [shot["n_blows"] for shot in rows(tmp_path / "p.gpkg", "shots")] == [3, 3]
    assert {(row["origin"], row["error_ms"] > 0) for row in before} == {("automatic", True)}
    ogr.Open(str(tmp_path / "p.gpkg"), 1).ExecuteSQL("UPDATE p SET time_ms = 99, origin = 'edited' WHERE fid = 5")
    run("pickfirstbreaks", **given, BAND="5-10-60-90", AGC=30, OUTPUT_PLOTS=tmp_path / "plots")
    before[4].update(time_ms=99, origin="edited")
    assert rows(tmp_path / "p.gpkg") == before


def test_fontaines_is_picked_like_its_author_and_its_early_triggers_are_flagged(shared, tmp_path):
    folder = shared / "records" / "fontaines"
    # The two mistimed records have no reference picks. Their headers give the shot's number, counted from 0.
    shots, receivers = (np.loadtxt(folder / name)[:, 1] for name in ("shots.geo", "receivers.geo"))
    known = {row["file"]: row["source_x_m"] for row in read_csv(folder / "reference_picks.csv")}
    table = ["file,trace,source,receiver"]
    for path in folder.glob("*.seg2"):
        source = known.get(path.name) or shots[int(scan_file(path)[0].sources[0, 0])]
        table += [f"{path.name},{trace},{source},{x}" for trace, x in enumerate(receivers, 1)]
    geometry = write(tmp_path / "g.csv", "\n".join(table))
    outcome = run("pickfirstbreaks", RECORDS=folder, GEOMETRY=geometry, OUTPUT=tmp_path / "p.gpkg")
    ours = {(row["file"], row["trace"]): row["time_ms"] for row in rows(tmp_path / "p.gpkg")}
    theirs = [row for row in read_csv(folder / "reference_picks.csv") if row["time_ms"]]
    misses = np.array(
        [abs(ours.get((row["file"], int(row["trace"])), np.inf) - float(row["time_ms"])) for row in theirs]
    )
    assert np.median(misses) <= 1
    assert np.mean(misses <= 2) >= 0.78
    assert np.mean(misses <= 5) >= 0.95
    early = {shot["file"]: shot["trigger_ms"] for shot in rows(tmp_path / "p.gpkg", "shots") if shot["trigger_ms"]}
    assert early == pytest.approx({"Rec_00006.seg2": 70, "Rec_00025.seg2": 70}, abs=5)
    assert "Rec_00006.seg2: the trigger seems to have been" in outcome.warnings
