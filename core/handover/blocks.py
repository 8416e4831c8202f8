"""A SEG-Y or SU file as blocks of traces, so that memory does not grow with the file."""

from __future__ import annotations

import io
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, islice
from pathlib import Path

import numpy as np

from ..errors import LvlError
from ..progress import Progress, silent
from ..records.record import require_obspy
from ..records.segy import HEADER_BYTES, IBM_FLOAT, IEEE_FLOAT, SAMPLE_BYTES, Layout, find_layout
from ..translation import tr

_BLOCK_SAMPLES = 250_000
_SAMPLE_TYPES = {2: "i4", 3: "i2", IEEE_FLOAT: "f4"}
_DEAD, _DUMMY, _LAST_AUXILIARY = 2, 3, 10


@dataclass(frozen=True)
class Block:
    """Neighbouring traces of one length. `raw` has a row of bytes for each, and `first` counts from 1."""

    layout: Layout
    first: int
    raw: np.ndarray

    @property
    def headers(self) -> np.ndarray:
        """A view: setting a field changes its bytes in `raw`, and no others."""
        return np.ndarray(len(self.raw), self.layout.header_type, self.raw.data, strides=self.raw.strides[:1])

    @property
    def length(self) -> int:
        return (self.raw.shape[1] - HEADER_BYTES) // SAMPLE_BYTES[self.layout.encoding]

    @property
    def is_seismic(self) -> np.ndarray:
        """Recorded at a receiver point: not a dummy, a time break, a sweep or the like."""
        return (self.headers["kind"] < _DUMMY) | (self.headers["kind"] > _LAST_AUXILIARY)

    @property
    def is_live(self) -> np.ndarray:
        return self.is_seismic & (self.headers["kind"] != _DEAD)

    def place(self, index: int) -> str:
        return tr("{file}, trace {trace}", file=self.layout.path.name, trace=self.first + index)

    def intervals_ms(self, chosen: np.ndarray) -> np.ndarray:
        intervals = self.layout.intervals_ms(self.headers)
        if (lacking := chosen & (intervals == 0)).any():
            raise LvlError(tr("{place} has no sample interval.", place=self.place(int(lacking.argmax()))))
        return intervals[chosen]

    def samples(self, chosen: np.ndarray) -> np.ndarray:
        data, layout = self.raw[chosen, HEADER_BYTES:].tobytes(), self.layout
        if layout.encoding == IBM_FLOAT:
            require_obspy(for_records=False)
            from obspy.io.segy.unpack import unpack_4byte_ibm

            values = unpack_4byte_ibm(io.BytesIO(data), len(data) // 4, layout.order)
        else:
            values = np.frombuffer(data, layout.order + _SAMPLE_TYPES[layout.encoding])
        return values.astype(float).reshape(-1, self.length)

    def set_samples(self, chosen: np.ndarray, samples: np.ndarray) -> bool:
        """In the file's own format. True if an integer format made it clip some."""
        if self.layout.encoding == IBM_FLOAT:
            data, clipped = _as_ibm(samples, self.layout.order), False
        else:
            kind, clipped = np.dtype(self.layout.order + _SAMPLE_TYPES[self.layout.encoding]), False
            if kind.kind == "i":
                whole = np.rint(samples)
                samples = whole.clip(np.iinfo(kind).min, np.iinfo(kind).max)
                clipped = bool((samples != whole).any())
            data = samples.astype(kind).tobytes()
        self.raw[chosen, HEADER_BYTES:] = np.frombuffer(data, np.uint8).reshape(len(samples), -1)
        return clipped


def _as_ibm(samples: np.ndarray, order: str) -> bytes:
    """A sign, a power of 16 in excess 64, and a fraction of 24 bits."""
    fraction, power_of_2 = np.frexp(np.abs(samples).astype(np.float32))
    power_of_16 = (power_of_2 + 3) >> 2
    digits = np.rint(np.ldexp(fraction, 24 + power_of_2 - 4 * power_of_16)).astype(np.uint32)
    words = (samples < 0).astype(np.uint32) << 31 | (power_of_16 + 64).astype(np.uint32) << 24 | digits
    return np.where(digits, words, 0).astype(f"{order}u4").tobytes()


def open_traces(path: Path) -> Layout:
    try:
        layout = find_layout(path)
    except LvlError as error:
        raise _unreadable(path, error) from None
    if layout is None:
        raise LvlError(tr("{file} is neither SEG-Y nor SU.", file=path.name))
    return layout


def _unreadable(path: Path, error: LvlError) -> LvlError:
    return LvlError(tr("Cannot read {file}: {reason}", file=path.name, reason=error))


def _lengths(layout: Layout) -> Iterator[int]:
    try:
        yield from (length for _, length, _ in layout.walk())
    except LvlError as error:
        raise _unreadable(layout.path, error) from None


def blocks(layout: Layout, progress: Progress = silent) -> Iterator[Block]:
    size, first = layout.path.stat().st_size, 1
    with layout.path.open("rb") as file:
        file.seek(layout.first_byte)
        for length, run in groupby(_lengths(layout)):
            width = HEADER_BYTES + length * SAMPLE_BYTES[layout.encoding]
            while count := len(list(islice(run, 1 + _BLOCK_SAMPLES // (length + HEADER_BYTES)))):
                progress(file.tell() / size)
                raw = np.frombuffer(bytearray(file.read(count * width)), np.uint8)
                yield Block(layout, first, raw.reshape(count, width))
                first += count
