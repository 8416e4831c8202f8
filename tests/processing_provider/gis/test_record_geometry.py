"""Folders of field records, placed by their headers or by a geometry table."""

import struct
import sys

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.files import read_csv, write
from support.gdal_files import rows
from support.records import EVEN, first_breaks, gather, save, write_with_obspy
from support.running import run

from lvl_mapper.core.synthetic.records import seg2_bytes
from lvl_mapper.core.synthetic.survey import GEOPHONES_M


def assert_true_picks(picks):
    assert np.abs([row["time_ms"] - first_breaks(row["receiver_m"] - row["source_m"]) for row in picks]).max() < 0.6


@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("SEGY", {"data_encoding": 1}),
        ("SEGY", {"data_encoding": 5, "byteorder": "<"}),
        ("SU", {"byteorder": "<"}),
        ("SU", {"byteorder": ">"}),
        ("extended", {}),
    ],
)
def test_several_shots_in_one_file_under_a_misleading_name(tmp_path, kind, options):
    path = write_with_obspy(
        tmp_path / "in" / "7-3" / "shots.txt", [gather(), gather(47.0)], kind.replace("extended", "SEGY"), **options
    )
    if kind == "extended":
        content = bytearray(path.read_bytes())
        struct.pack_into(">Hhh", content, 3500, 0x0100, 1, 2)
        path.write_bytes(content[:3600] + b"@" * 6400 + content[3600:])
    run("pickfirstbreaks", RECORDS=tmp_path / "in", OUTPUT=tmp_path / "p.gpkg")
    picks = rows(tmp_path / "p.gpkg")
    assert [(row["station_id"], row["file"], row["trace"]) for row in picks] == [
        ("7-3", "7-3/shots.txt", n) for n in range(1, 49)
    ]
    assert picks[24]["source_m"] - picks[0]["source_m"] == pytest.approx(48)
    assert_true_picks(picks)


def test_cut_off_and_foreign_files_are_named_and_the_rest_go_on(tmp_path):
    folder = tmp_path / "in"
    save(folder / "good.dat", seg2_bytes(gather()))
    save(folder / "cut.dat", seg2_bytes(gather(47.0))[:-100])
    save(folder / "cut.sgy", write_with_obspy(tmp_path / "whole.sgy", [gather()]).read_bytes()[:-100])
    save(folder / "letter.dat", b"Dear colleague, " * 500)
    save(folder / "notes.docx", b"PK")
    outcome = run("pickfirstbreaks", RECORDS=folder, OUTPUT=tmp_path / "p.gpkg", OUTPUT_PLOTS=tmp_path / "plots")
    assert len(rows(tmp_path / "p.gpkg")) == 24
    assert [line.split(":")[0] for line in outcome.feedback.warnings] == [
        "Skipped cut.dat",
        "Skipped cut.sgy",
        "Skipped letter.dat",
    ]
    assert "not records: notes.docx" in outcome.log
    assert [path.read_bytes()[:4] for path in (tmp_path / "plots").iterdir()] == [b"\x89PNG"]


@pytest.mark.parametrize(
    ("strings", "reason"),
    [
        ({"SOURCE_LOCATION": ""}, "no source position"),
        ({"RECEIVER_LOCATION": "0"}, "each geophone a position"),
        ({"SOURCE_LOCATION": "46"}, "loudest at"),
    ],
)
def test_missing_or_implausible_headers_give_a_table_to_fill_in(tmp_path, strings, reason):
    save(tmp_path / "in" / "A" / "1.dat", seg2_bytes(gather(), strings=strings))
    with pytest.raises(QgsProcessingException, match=f"{reason}.*geometry_to_fill_in.csv"):
        run("pickfirstbreaks", RECORDS=tmp_path / "in", OUTPUT=tmp_path / "p.gpkg")
    template = tmp_path / "geometry_to_fill_in.csv"
    write(template, template.read_text(encoding="utf-8-sig").replace("A,,,,", "A,-1,0,2,"))
    run("pickfirstbreaks", RECORDS=tmp_path / "in", GEOMETRY=template, OUTPUT=tmp_path / "p.gpkg")
    assert_true_picks(rows(tmp_path / "p.gpkg"))


def test_summit_station_numbers_are_not_taken_for_metres(shared, tmp_path):
    with pytest.raises(QgsProcessingException, match="station numbers, not metres"):
        run("pickfirstbreaks", RECORDS=shared / "records" / "fontaines", OUTPUT=tmp_path / "p.gpkg")
    assert len(read_csv(tmp_path / "geometry_to_fill_in.csv")) == 14


def test_the_table_wins_with_uneven_reversed_and_rolled_spreads(tmp_path):
    wrong = {"SOURCE_LOCATION": "0", "RECEIVER_LOCATION": "5"}
    save(tmp_path / "in" / "a1.dat", seg2_bytes(gather(-0.2, GEOPHONES_M), strings=wrong))
    save(tmp_path / "in" / "b.dat", seg2_bytes(gather(107, 60 + EVEN[::-1]), strings=wrong))
    spacings, heights = "-".join(f"{gap:g}" for gap in np.diff(GEOPHONES_M)), " ".join(map(str, range(500, 524)))
    table = "File;Station ID;Source (m);First geophone;Spacing;Reversed;Elevations\n"
    table += f"a*;X;-0,2;0;{spacings};;\nB;X;107;60;2;yes;{heights}\n"
    run(
        "pickfirstbreaks",
        RECORDS=tmp_path / "in",
        GEOMETRY=write(tmp_path / "g.csv", table),
        OUTPUT=tmp_path / "p.gpkg",
    )
    picks = rows(tmp_path / "p.gpkg")
    assert [row["receiver_m"] for row in picks] == [*GEOPHONES_M, *(60 + EVEN[::-1])]
    assert (picks[24]["receiver_elev_m"], picks[24]["station_id"]) == (523, "X")
    assert_true_picks(picks)


@pytest.mark.parametrize(
    ("spacing", "message"),
    [("1-2-2-...", "Write out every one"), ("1-2-2", "lists 3 spacings, and its 24 traces need 23")],
)
def test_a_spacing_list_that_does_not_fit_is_refused(tmp_path, spacing, message):
    save(tmp_path / "in" / "a.dat", seg2_bytes(gather()))
    table = write(tmp_path / "g.csv", f"file,source_m,first_receiver_m,spacing_m\na.dat,-1,0,{spacing}\n")
    with pytest.raises(QgsProcessingException, match=message):
        run("pickfirstbreaks", RECORDS=tmp_path / "in", GEOMETRY=table, OUTPUT=tmp_path / "p.gpkg")


def test_without_obspy_the_message_says_what_to_do(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "obspy", None)
    with pytest.raises(QgsProcessingException, match="Install ObsPy and PyKrige"):
        run("pickfirstbreaks", RECORDS=tmp_path, OUTPUT=tmp_path / "p.gpkg")
