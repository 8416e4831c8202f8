"""Every kind of table, saved in the usual ways under an awkward path, reaches its algorithm with the same values."""

import csv
import re

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException
from support.files import UTM
from support.gdal_files import rows
from support.running import run

from lvl_mapper.core import Log
from lvl_mapper.core.io import geometry, upholes
from lvl_mapper.core.io.table import ReadOptions
from lvl_mapper.processing_provider.gis.table_input import open_table

NAMES = ["007", "8-17", "8.10"]
STATIONS = [
    ["Station", "Easting", "Northing", "Depth (m)"],
    *([name, 400_000.5 + 100 * index, 9_700_000, 2.5] for index, name in enumerate(NAMES)),
]
BOREHOLES = [["Borehole", "Easting", "Northing", "Depth to bedrock (m)"], *STATIONS[1:]]
PICKS = [["Station", "Source (m)", "Receiver (m)", "Time (ms)"], *([name, -1.5, 2, 8.75] for name in NAMES)]
LINES = [["Line", "Easting", "Northing"], *([name, x, 9_700_000] for name in NAMES for x in (400_000.5, 400_900))]
GEOMETRY = [["File", "Station", "Source (m)", "First", "Spacing"], *(["1.dat", name, -1.5, 0, 2.5] for name in NAMES)]


def save_text(path, table, encoding, separator, quoting=csv.QUOTE_MINIMAL):
    mark = "," if separator == ";" else "."
    cells = [[str(cell).replace(".", mark) if isinstance(cell, float) else cell for cell in row] for row in table]
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=separator, quoting=quoting).writerows([["Levé de 2020"], [], *cells])
    return path


def save_workbook(path, **sheets):
    """Each sheet's cells have the types of its first row of values."""
    kinds = {str: ogr.OFTString, tuple: ogr.OFTDate}
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, (header, *body) in sheets.items():
        sheet = book.CreateLayer(name)
        for heading, cell in zip(header, body[0]):
            sheet.CreateField(ogr.FieldDefn(heading, kinds.get(type(cell), ogr.OFTReal)))
        for values in body:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, value in enumerate(values):
                feature.SetField(index, *((*value, 0, 0, 0, 0) if isinstance(value, tuple) else [value]))
            sheet.CreateFeature(feature)
    return path


NOTES = [["Remarks"], ["Shot in June"]]
FORMS = {
    "French Excel": lambda folder, table: save_text(folder / "levé n°1.CSV", table, "cp1252", ";"),
    "Unicode text": lambda folder, table: save_text(folder / "数据.txt", table, "utf-16", "\t"),
    "all quoted": lambda folder, table: save_text(folder / "it's 100%.csv", table, "utf-8-sig", ",", csv.QUOTE_ALL),
    "xlsx": lambda folder, table: save_workbook(folder / "levé n°1.xlsx", Notes=NOTES, Données=table),
    "ods": lambda folder, table: save_workbook(folder / "levé n°1.ods", Notes=NOTES, Données=table),
}


@pytest.fixture
def folder(tmp_path):
    path = tmp_path / "Mes données (été)"
    path.mkdir()
    return path


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("algorithm", "table", "key", "expected"),
    [
        ("importstations", STATIONS, "station_id", {"depth_m": 2.5}),
        ("importboreholes", BOREHOLES, "borehole_id", {"depth_m": 2.5}),
        ("importpicks", PICKS, "station_id", {"source_m": -1.5, "time_ms": 8.75}),
        ("importlines", LINES, "line", {}),
    ],
)
def test_names_and_numbers_arrive_as_written(folder, form, algorithm, table, key, expected):
    out, crs = folder / "résultat 1.gpkg", {} if table is PICKS else {"CRS": UTM}
    run(algorithm, INPUT=FORMS[form](folder, table), OUTPUT=out, **crs)
    found = {row[key]: row for row in rows(out)}
    assert sorted(found) == NAMES
    assert expected.items() <= found["007"].items()
    assert table is PICKS or found["007"]["xy"].flat[0] == 400_000.5


@pytest.mark.parametrize("form", FORMS)
def test_a_geometry_table_in_every_form(folder, form):
    table = open_table(FORMS[form](folder, GEOMETRY), geometry.VOCABULARY, ReadOptions(), Log()).table
    found = [(row.station_id, row.source_m, row.spacings_m) for row in geometry.read_geometry(table)]
    assert found == [(name, -1.5, (2.5,)) for name in NAMES]


@pytest.mark.parametrize("form", FORMS)
def test_an_uphole_table_in_every_form(folder, form):
    cells = [["Uphole", "Depth (m)", "Time (ms)"], *([name, 2.5, 6.25] for name in NAMES)]
    table = open_table(FORMS[form](folder, cells), upholes.VOCABULARY, ReadOptions(), Log()).table
    holes, _ = upholes.read_upholes(table, None, 0.0, "")
    assert [(hole.station.station_id, *hole.depth_m, *hole.time_ms) for hole in holes] == [
        (name, 2.5, 6.25) for name in NAMES
    ]


def test_spacings_may_carry_their_unit(folder):
    cells = [GEOMETRY[0], ["1.dat", "A", 0, 2, "2.5 m"], ["2.dat", "A", 0, 2, "10-20 ft"]]
    table = open_table(FORMS["all quoted"](folder, cells), geometry.VOCABULARY, ReadOptions(), Log()).table
    assert [row.spacings_m for row in geometry.read_geometry(table)] == [(2.5,), (3.048, 6.096)]


def test_boreholes_with_no_name_are_numbered_with_a_warning(folder):
    table = FORMS["all quoted"](folder, [row[1:] for row in BOREHOLES])
    assert "take their row numbers" in run("importboreholes", INPUT=table, CRS=UTM, OUTPUT=folder / "b.gpkg").warnings


def test_of_two_like_sheets_the_user_chooses(folder):
    book = save_workbook(folder / "b.xlsx", North=STATIONS, South=STATIONS[:2])
    parameters = {"INPUT": book, "CRS": UTM, "OUTPUT": folder / "out.gpkg"}
    with pytest.raises(QgsProcessingException, match=r"which sheet.*North, South"):
        run("importstations", **parameters)
    run("importstations", **parameters, SHEET="south")
    assert len(rows(folder / "out.gpkg")) == 1


@pytest.mark.parametrize("extension", ["xlsx", "ods"])
def test_a_name_that_a_spreadsheet_turned_into_a_date_is_pointed_out(folder, extension):
    book = save_workbook(folder / f"b.{extension}", Data=[STATIONS[0], [(2020, 8, 17), *STATIONS[1][1:]]])
    outcome = run("importstations", INPUT=book, CRS=UTM, OUTPUT=folder / "out.gpkg")
    assert re.search("'2020.08.17.*made a date of", outcome.warnings)


@pytest.mark.parametrize("extension", ["csv", "xlsx", "ods", "geojson", "shp"])
def test_lines_are_written_in_other_formats_too(folder, extension):
    out = folder / f"résultat 1.{extension}"
    assert run("importlines", INPUT=FORMS["xlsx"](folder, LINES), CRS=UTM, OUTPUT=out) == {"OUTPUT": str(out)}
    # Without a header row that GDAL can tell from the data, a workbook's first row is data too.
    assert [next(iter(row.values())) for row in rows(out)][-3:] == NAMES
