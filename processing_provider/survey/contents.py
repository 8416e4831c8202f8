"""The layers that a mapped survey consists of."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.mapping.area import FieldMap
from ...core.picking.batch import SHOT_FIELDS
from ...core.quantities import contour_interval
from ...core.results import Results
from ...core.translation import tr
from ..cartography import map_products, styles
from ..framework.product import Product
from ..gis import to_features
from ..gis.crs import Crs
from ..gis.features import Features


@dataclass(frozen=True)
class MapSet:
    """One map: its surface, what is drawn over it, and what waits switched off beside it."""

    group: str
    kriged: FieldMap
    interval: float
    surface: Product
    sd: Product
    overlays: list[Product]
    extras: list[Product]

    @property
    def products(self) -> list[Product]:
        return [*self.overlays, self.surface, self.sd, *self.extras]


@dataclass(frozen=True)
class Contents:
    """Each list is in drawing order, from the top."""

    overlays: list[Product]
    maps: list[MapSet]
    tables: list[Product]

    @property
    def products(self) -> list[Product]:
        return [*self.overlays, *(product for each in self.maps for product in each.products), *self.tables]


def survey_contents(
    results: Results, crs: Crs, extra_overlays: Sequence[Product], earlier_intervals: Mapping[str, float]
) -> Contents:
    """A map keeps its earlier contour interval while that still suits it, as the user's styles were made for it."""
    survey, maps, faults = results.survey, results.maps, results.mapper.area.faults

    def map_set(
        group: str, kriged: FieldMap, symbols: Sequence[Product] = (), extras: Sequence[Product] = ()
    ) -> MapSet:
        low, high = float(np.nanmin(kriged.values)), float(np.nanmax(kriged.values))
        interval = earlier_intervals.get(kriged.quantity.field, 0.0)
        interval = interval if 3 * interval < high - low < 20 * interval else contour_interval(low, high)
        overlays = [*symbols, map_products.contour_product(kriged, crs, faults, interval)]
        surface, sd = map_products.value_product(kriged, crs, interval), map_products.sd_product(kriged, crs)
        return MapSet(group, kriged, interval, surface, sd, overlays, list(extras))

    sets = [
        *(map_set(tr("Isopachs"), kriged) for kriged in maps.isopachs),
        *(map_set(tr("Isovels"), kriged) for kriged in maps.isovels),
        *(map_set(tr("Structure and dip"), kriged) for kriged in maps.elevations),
    ]
    for dip in maps.dips:
        symbols = [map_products.symbol_product(dip, crs)] if dip.symbols else []
        direction = map_products.direction_product(dip, crs)
        sets.append(map_set(tr("Structure and dip"), dip.dip, symbols, [direction] if direction else []))
    sets += [map_set(tr("Statics"), kriged) for kriged in maps.statics]
    overlays = [
        Product("boreholes", tr("Boreholes"), to_features.borehole_features(survey.boreholes, crs), styles.boreholes),
        Product(
            "models",
            tr("Station models"),
            to_features.station_features(results.models.stations, crs, modelled=True),
            styles.stations,
        ),
        Product("lines", tr("Survey lines"), to_features.line_features(survey.lines, crs), styles.lines),
        *extra_overlays,
    ]
    tables = [
        Product(
            "stations",
            tr("Stations as imported"),
            to_features.station_features(survey.stations, crs, modelled=False),
            styles.stations,
        ),
        Product("picks", tr("Picks"), to_features.pick_features(survey.picks), styles.picks),
        Product("shots", tr("Shots"), Features(SHOT_FIELDS, survey.shots)),
        Product("branches", tr("Branches"), to_features.branch_features(results.models)),
        Product("borehole_logs", tr("Borehole logs"), to_features.interval_features(survey.boreholes)),
        Product("borehole_ties", tr("Borehole ties"), to_features.tie_features(results.ties, crs), styles.boreholes),
        Product("mis_ties", tr("Mis-ties"), to_features.mis_tie_features(results.mis_ties, crs)),
        Product("sections", tr("Sections in 3D"), to_features.section_features(results.sections, crs), styles.sections),
        Product("statistics", tr("Statistics"), to_features.summary_features(results.statistics)),
        Product("trends", tr("Regional trends"), to_features.trend_features(results.statistics)),
    ]
    if results.statics:
        tables.append(
            Product("statics", tr("Statics"), to_features.statics_features(results.statics, crs), styles.statics)
        )
    return Contents([p for p in overlays if not p.is_empty], sets, [p for p in tables if not p.is_empty])
