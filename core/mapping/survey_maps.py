"""Every map that a survey's models can give."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Callable

from ..errors import Cancelled, LvlError
from ..log import Log
from ..progress import Progress, steps
from ..quantities import quantity_of
from ..translation import tr
from .area import FieldMap
from .dip import DipMap
from .mapper import Mapper


@dataclass
class SurveyMaps:
    isopachs: list[FieldMap] = field(default_factory=list)
    isovels: list[FieldMap] = field(default_factory=list)
    elevations: list[FieldMap] = field(default_factory=list)
    dips: list[DipMap] = field(default_factory=list)
    statics: list[FieldMap] = field(default_factory=list)

    @property
    def by_field(self) -> dict[str, FieldMap]:
        maps = [*self.isopachs, *self.isovels, *self.elevations, *(dip.dip for dip in self.dips), *self.statics]
        return {each.quantity.field: each for each in maps}


@contextmanager
def skipping_failed_map(name: str, log: Log) -> Iterator[None]:
    """Logs why the map of the field `name` cannot be made, and goes on."""
    try:
        yield
    except Cancelled:
        raise
    except LvlError as error:
        log.skip(tr("the map '{title}'", title=quantity_of(name).title), str(error))


def map_everything(mapper: Mapper, progress: Progress, *, with_structure: bool = True) -> SurveyMaps:
    """A map that cannot be made is logged with its reason, and the others go on. Structure is elevation and dip."""
    maps, count = SurveyMaps(), mapper.n_layers
    jobs: list[tuple[str, list, Callable[[Progress], object]]] = []
    if mapper.has("depth_m"):
        jobs.append(("depth_m", maps.isopachs, partial(mapper.thickness, None)))
        if with_structure and mapper.has("deep_refractor_m"):
            jobs.append(("deep_refractor_m", maps.isopachs, mapper.deep_refractor))
        if with_structure and mapper.has_elevations:
            jobs.append(("base_elev_m", maps.elevations, partial(mapper.elevation, None)))
        if with_structure:
            jobs.append(("base_dip_deg", maps.dips, partial(mapper.dip, None)))
    for k in range(count):
        layered: list[tuple[str, list, Callable[[Progress], object]]] = [
            (f"z{k}_m", maps.isopachs, partial(mapper.thickness, k)),
            (f"v{k}_m_s", maps.isovels, partial(mapper.velocity, k)),
            (f"dip{k}_deg", maps.dips, partial(mapper.measured_dip, k)),
        ]
        jobs += [job for job in layered[: 3 if with_structure else 2] if mapper.has(job[0])]
    for (name, found, job), share in steps(jobs, progress):
        with skipping_failed_map(name, mapper.log):
            found.append(job(share))
    if not maps.by_field:
        reason = mapper.log.notes[-1].text if jobs else tr("The stations have no velocities, thicknesses or depths.")
        raise LvlError(tr("No map could be made. {reason}", reason=reason))
    return maps
