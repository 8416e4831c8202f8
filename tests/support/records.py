"""Invented field records with known first breaks."""

import warnings

import numpy as np
import obspy
from obspy.io.segy.segy import SEGYTraceHeader

from lvl_mapper.core.synthetic.records import hammer_gather

EVEN = np.arange(0, 48, 2.0)


def first_breaks(offsets):
    return np.minimum(np.abs(offsets) / 0.4, 14 + np.abs(offsets) / 2)


TRUTH = first_breaks(EVEN + 1)


def gather(source=-1.0, receivers=EVEN, seed=0):
    return hammer_gather(
        source, receivers, first_breaks(receivers - source), np.random.default_rng(seed), length_ms=120
    )


def save(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
    return path


def write_with_obspy(path, shots, kind="SEGY", **options):
    """Positions are in centimetres, on a line that runs north-east in map coordinates."""
    stream = obspy.Stream()
    for number, shot in enumerate(shots, 1):
        for samples, x in zip(shot.samples, shot.receiver_m):
            header = SEGYTraceHeader()
            header.original_field_record_number, header.delay_recording_time = number, int(shot.start_ms)
            header.scalar_to_be_applied_to_all_coordinates = -100
            header.source_coordinate_x, header.source_coordinate_y = (round(5e7 + k * shot.source_m) for k in (60, 80))
            header.group_coordinate_x, header.group_coordinate_y = (round(5e7 + k * x) for k in (60, 80))
            stream += obspy.Trace(samples, {"delta": shot.interval_ms / 1000, kind.lower(): {"trace_header": header}})
    path.parent.mkdir(parents=True, exist_ok=True)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        stream.write(str(path), format=kind, **options)
    return path
