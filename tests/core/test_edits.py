"""Edited picks across a new run."""

from lvl_mapper.core import Log
from lvl_mapper.core.edits import keeping_edits


def test_an_edit_stays_at_its_station_where_records_share_a_name():
    a, b = ({"station_id": name, "file": "1.dat", "trace": 1, "time_ms": 10} for name in "AB")
    merged = keeping_edits([b, a], [a, {**b, "time_ms": 12, "origin": "edited"}], Log())
    assert {pick["station_id"]: pick["time_ms"] for pick in merged} == {"A": 10, "B": 12}
