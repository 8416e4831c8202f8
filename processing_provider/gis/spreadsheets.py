"""Tables for people who work in spreadsheets."""

from __future__ import annotations

import csv
from collections.abc import Mapping
from pathlib import Path

from osgeo import ogr

from ...core.schema import Schema, nulled
from .features import Features, point_of
from .vector_files import through_memory


def write_workbook(path: Path, sheets: Mapping[str, Features]) -> None:
    """An xlsx file, in which a name such as 8-17 stays text, as it would not in a CSV file."""
    with through_memory(path) as target:
        _write_sheets(target, sheets)


def _write_sheets(target: str, sheets: Mapping[str, Features]) -> None:
    book = ogr.GetDriverByName("XLSX").CreateDataSource(target)
    for name, features in sheets.items():
        schema: Schema = {
            **features.schema,
            **({"x": float, "y": float} if features.geometries and not {"x", "y"} & features.schema.keys() else {}),
        }
        sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for field, kind in schema.items():
            sheet.CreateField(ogr.FieldDefn(field, ogr.OFTString if kind is str else ogr.OFTReal))
        for index, row in enumerate(features.rows):
            place = dict(zip("xy", point_of(features.geometries[index]))) if features.geometries else {}
            values, record = nulled({**place, **row}), ogr.Feature(sheet.GetLayerDefn())
            for column, (field, kind) in enumerate(schema.items()):
                if values.get(field) is not None:
                    record.SetField(column, str(values[field]) if kind is str else float(values[field]))
            sheet.CreateFeature(record)


def write_csv(path: Path, table: Features) -> None:
    """With the byte-order mark by which Excel knows UTF-8."""
    with path.open("w", newline="", encoding="utf-8-sig") as file:
        writer = csv.DictWriter(file, list(table.schema), extrasaction="ignore")
        writer.writeheader()
        writer.writerows(map(nulled, table.for_spreadsheets().rows))
