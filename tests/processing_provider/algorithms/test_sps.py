"""SPS records are laid out from the standard's columns."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.files import ORIGIN, write_points
from support.running import run
from support.sps import imported, sps_file

#                 1         2         3         4         5         6         7         8
#        12345678901234567890123456789012345678901234567890123456789012345678901234567890
REV_0 = "SLINE A               1012E1    12.5    18     400100.0 9700200.0 654.3177042821"
REV_2 = "S     17.00    101.50  2E1    12.5    18       400100.0 9700200.0 654.3177042821"
GEOPH = "R     17.00    102.00  1G1     0.0             400125.0 9700200.0 655.0177042821"
SAYS_0, SAYS_2 = "H00 SPS format version num.     SPS001,08OCT1990;", "H00 SPS format version num.     SPS 2.1;"


def export(path, line="17", point="101.5", static_ms=-23.6, datum_m=600, **parameters):
    identity = {"sps_kind": "S", "line": line, "point": point, "point_index": 2}
    layer = write_points(path.with_suffix(".geojson"), [[0, 0]], static_ms=static_ms, datum_m=datum_m, **identity)
    return run("exportsps", INPUT=path, STATICS=layer, OUTPUT=path.with_name("out.sps"), **parameters)


@pytest.mark.parametrize(
    ("records", "name"),
    [
        ([SAYS_0, REV_0], "SLINE A-101/2"),
        ([REV_0], "SLINE A-101/2"),
        ([SAYS_2, REV_2], "S17-101.5/2"),
        (["\xef\xbb\xbf" + REV_2], "S17-101.5/2"),
    ],
)
def test_both_sps_revisions_are_read_with_or_without_a_header(tmp_path, records, name):
    (point,), _ = imported(sps_file(tmp_path, *records))
    assert (point["station_id"], point["point_code"], point["sps_static_ms"]) == (name, "E1", None)
    assert (point["elevation_m"], point["source_depth_m"], point["uphole_ms"]) == (654.3, 12.5, 18)
    assert point["xy"].tolist() == [400100, 9700200]


def test_damaged_sps_records_are_listed_and_the_rest_are_read(tmp_path):
    damaged = REV_2[:68], REV_2.replace("12.5", "12,5"), " " + REV_2
    points, outcome = imported(sps_file(tmp_path, SAYS_2, GEOPH, REV_2, *damaged))
    assert [point["source_depth_m"] for point in points] == [None, 12.5]
    for expected in ("row 4: it is cut off", "row 5: columns 31-34 hold '12,5'", "row 6"):
        assert expected in outcome.warnings


def test_a_header_that_contradicts_the_columns_is_refused_until_the_revision_is_set(tmp_path):
    path = sps_file(tmp_path, SAYS_0, REV_2)
    with pytest.raises(QgsProcessingException, match="Set the revision"):
        imported(path)
    assert imported(path, REVISION=2)[0][0]["uphole_ms"] == 18


def test_a_grid_in_feet_needs_the_unit_of_its_heights(tmp_path):
    in_feet = REV_2[:46] + "1312336.031824147.0" + REV_2[65:]
    path = sps_file(tmp_path, "H201Factor to metre             0.30480000;", in_feet)
    with pytest.raises(QgsProcessingException, match="unit of its heights"):
        imported(path)
    (point,), _ = imported(path, HEIGHT_UNIT=2)
    assert point["xy"] == pytest.approx(ORIGIN, abs=0.05)
    assert point["elevation_m"] == pytest.approx(654.3 * 0.3048)
    export(path, datum_m=304.8, HEIGHT_UNIT=2)
    assert b" -2412.5100018" in (tmp_path / "out.sps").read_bytes()


@pytest.mark.parametrize("ending", ["\n", "\r\n", ""])
@pytest.mark.parametrize(("record", "line", "point"), [(REV_0, "LINE A", "101"), (REV_2, 17, 101.5)])
def test_an_sps_copy_differs_only_in_static_and_datum(tmp_path, record, line, point, ending):
    path = sps_file(tmp_path, "H26 Société".ljust(80), record, "C end".ljust(80), ending=ending)
    assert export(path, line, point)["FILLED"] == 1
    assert (tmp_path / "out.sps").read_bytes() == path.read_bytes().replace(b"E1    12.5    18", b"E1 -2412.5 60018")


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"static_ms": -999.6}, "row 1: -1000 does not fit columns 27-30"),
        ({"datum_m": 10_000}, "10000 does not fit columns 35-38"),
        ({"static_ms": np.nan}, "S17-101.5/2 has no static"),
        ({"line": "18", "ALLOW_GAPS": True}, "No point of in.sps"),
    ],
)
def test_an_sps_value_that_is_missing_or_does_not_fit_writes_nothing(tmp_path, values, message):
    with pytest.raises(QgsProcessingException, match=message):
        export(sps_file(tmp_path, REV_2), **values)
    assert not (tmp_path / "out.sps").exists()


def test_an_allowed_gap_is_copied_and_named(tmp_path):
    assert "R17-102 has no static" in export(sps_file(tmp_path, REV_2, GEOPH), ALLOW_GAPS=True).warnings
    assert (tmp_path / "out.sps").read_text().splitlines()[1] == GEOPH
