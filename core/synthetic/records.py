"""Invented shot records, whose first breaks are known exactly."""

from __future__ import annotations

import struct
from collections.abc import Mapping

import numpy as np
from scipy.ndimage import gaussian_filter1d

from ..records.gather import AIR_M_S, Gather

ARRIVAL_HZ = 70.0
"""The frequency of the first arrivals, which is usual for a hammer on soil."""


def _pulse(after_ms: np.ndarray, frequency_hz: float, cycles: float) -> np.ndarray:
    """A damped sine wave that begins sharply at time zero."""
    phase = np.maximum(after_ms, 0) * frequency_hz / 1000
    return np.sin(2 * np.pi * phase) * np.exp(-phase / cycles)


def hammer_gather(
    source_m: float,
    receiver_m: np.ndarray,
    first_breaks_ms: np.ndarray,
    rng: np.random.Generator,
    *,
    noise: float = 0.002,
    interval_ms: float = 0.25,
    length_ms: float = 200.0,
) -> Gather:
    """First arrivals, then stronger ground roll, with an air wave and noise. Amplitudes are 1 at 1 m."""
    times, offsets = np.arange(-10, length_ms, interval_ms), np.abs(receiver_m - source_m)[:, None]
    after = times - first_breaks_ms[:, None]
    arrivals = -_pulse(after, ARRIVAL_HZ, 0.9) - 4 * _pulse(after - 8 - 1.5 * offsets, 30, 1.2)
    air = 0.1 * _pulse(times - 1000 * offsets / AIR_M_S, 400, 1.0)
    samples = (arrivals + air) / np.maximum(offsets, 1) ** 0.9
    samples += noise * gaussian_filter1d(rng.normal(size=samples.shape), 0.3 / interval_ms, axis=1)
    return Gather(samples.astype(np.float32), interval_ms, float(times[0]), source_m, receiver_m)


def seg2_bytes(
    gather: Gather, elevations_m: np.ndarray | None = None, strings: Mapping[str, str] | None = None
) -> bytes:
    """A SEG-2 file of 16-bit samples. `elevations_m` has the source's and then the geophones'."""

    def block(items: Mapping[str, str]) -> bytes:
        texts = [f"{key} {value}".encode() + b"\0" for key, value in items.items() if value]
        packed = b"".join(struct.pack("<H", len(text) + 2) + text for text in texts) + b"\0\0"
        return packed + bytes(-len(packed) % 4)

    def place(x: float, index: int) -> str:
        return f"{x:.3f}" if elevations_m is None else f"{x:.3f} 0 {elevations_m[index]:.3f}"

    traces = []
    for index, (trace, x) in enumerate(zip(gather.samples, gather.receiver_m), 1):
        scale = float(np.abs(trace).max()) / 32000 or 1.0
        own = {
            "CHANNEL_NUMBER": str(index),
            "DELAY": f"{gather.start_ms / 1000:g}",
            "DESCALING_FACTOR": f"{scale:.6e}",
            "RECEIVER_LOCATION": place(x, index),
            "SAMPLE_INTERVAL": f"{gather.interval_ms / 1000:g}",
            "SOURCE_LOCATION": place(gather.source_m, 0),
        }
        text = block({**own, **{key: value for key, value in (strings or {}).items() if key in own}})
        data = np.round(trace / scale).astype("<i2").tobytes()
        traces.append(struct.pack("<HHLLB19x", 0x4422, 32 + len(text), len(data), len(trace), 1) + text + data)
    common = block(
        {"INSTRUMENT": "SYNTHETIC", "UNITS": "METERS", **{k: v for k, v in (strings or {}).items() if k not in own}}
    )
    starts = 32 + 4 * len(traces) + len(common) + np.cumsum([0, *map(len, traces[:-1])])
    head = struct.pack("<4H6B18x", 0x3A55, 1, 4 * len(traces), len(traces), 1, 0, 0, 1, 10, 0)
    return head + starts.astype("<u4").tobytes() + common + b"".join(traces)
