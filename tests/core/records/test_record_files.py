"""Reading field records."""

import tracemalloc
import warnings

import numpy as np
import obspy
import pytest
from support.records import EVEN, gather, save, write_with_obspy

from lvl_mapper.core import Log, LvlError
from lvl_mapper.core.picking.batch import pick_folder
from lvl_mapper.core.progress import silent
from lvl_mapper.core.records.folder import scan_file
from lvl_mapper.core.synthetic.records import seg2_bytes


def test_every_reference_record_opens_with_obspys_own_samples(shared):
    paths = [p for name in ("records", "readers") for p in (shared / name).rglob("*") if p.is_file()]
    paths = [p for p in paths if p.suffix not in (".csv", ".geo", ".txt") and p.name != "picks.dat"]
    assert len(paths) == 53
    for path in paths:
        (record,) = scan_file(path)
        samples = record.samples()
        assert samples.any()
        if path.name != "File010690.dat":
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                trace = obspy.read(str(path))[-1]
            assert np.allclose(samples[-1], trace.data * trace.stats.calib, rtol=1e-5)


@pytest.mark.parametrize(
    ("name", "start_ms", "interval_ms", "last_receiver_m"),
    [
        ("records/fontaines/Rec_00001.seg2", -200, 0.25, 59),
        ("records/soda_lakes/Shot_01001.sg2", -10, 0.25, 0),
        ("readers/swprocess/10.dat", -500, 1, 46),
        ("readers/obspy/1.sgy_first_trace", -100, 0.25, 3),
        ("readers/seisunix/329.dat", 0, 0.0625, 2),
        ("readers/seisunix/329.sgy", 0, 0.0625, 2),
        ("readers/seisunix/329.su", 0, 0.0625, 2),
    ],
)
def test_time_zero_interval_and_scalars_of_real_instruments(shared, name, start_ms, interval_ms, last_receiver_m):
    (record,) = scan_file(shared / name)
    assert (record.start_ms, record.interval_ms, record.receivers[-1, 0]) == (start_ms, interval_ms, last_receiver_m)


def test_seg2_that_obspy_refuses_is_read(tmp_path):
    strings = {
        "ACQUISITION_DATE": "12/31/2020",
        "ACQUISITION_TIME": "10:00:00",
        "UNITS": "FEET",
        "SAMPLE_INTERVAL": "0,00025",
    }
    content = bytearray(seg2_bytes(gather(), strings=strings))
    content[8] = 0
    (record,) = scan_file(save(tmp_path / "no extension", content))
    assert record.samples() == pytest.approx(gather().samples, abs=1e-3)
    assert (record.interval_ms, record.receivers[1, 0]) == pytest.approx((0.25, 0.6096))


@pytest.mark.parametrize("kind", ["SEG2", "SEGY", "SU"])
def test_damaged_records_give_a_result_or_a_clear_error_in_little_memory(tmp_path, kind):
    small = gather(receivers=EVEN[:6])
    whole = seg2_bytes(small) if kind == "SEG2" else write_with_obspy(tmp_path / "whole", [small], kind).read_bytes()
    header = 3200 if kind == "SEGY" else 0
    rng, outcomes = np.random.default_rng(5), set()
    tracemalloc.start()
    for trial in range(120):
        content = bytearray(whole[: rng.integers(len(whole)) if trial % 8 == 0 else None])
        for place in [*rng.integers(header, header + 700, 6), *rng.integers(len(whole), size=20)]:
            content[place : place + 2] = rng.choice([b"\xff\xff", b"\x7f\x7f", b"\x01\x01", rng.bytes(2)])[:2].ljust(
                2, b"\0"
            )[: max(0, len(content) - place)]
        save(tmp_path / "in" / "r.dat", content)
        try:
            picks = pick_folder(tmp_path / "in", [], Log(), silent).picks
            assert all(np.isfinite([row["time_ms"], row["error_ms"], row["receiver_m"]]).all() for row in picks)
            outcomes.add("picked" if picks else "skipped")
        except LvlError:
            outcomes.add("refused")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert {"picked", "refused"} <= outcomes
    assert peak < 50e6
