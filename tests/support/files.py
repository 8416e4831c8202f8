"""Places, and plain files."""

import csv
import json
from pathlib import Path

import numpy as np

ROOT = Path(__file__).parents[2]
MAGADI = ROOT / "examples" / "magadi"
DATA = ROOT / "tests" / "data"
UTM = "EPSG:32737"
ORIGIN = np.array([400_000.0, 9_700_000.0])


def snapshot(folder):
    """Every file's bytes, less the copy of a GeoPackage's metadata that GDAL 3.10 leaves whenever anyone reads it."""
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file() and ".gpkg.aux" not in path.name}


def write_shapes(path, kind, shapes, crs=UTM, origin=ORIGIN, **columns):
    """GeoJSON, with coordinates counted from `origin`."""
    values = {name: np.broadcast_to(np.array(column, object), len(shapes)) for name, column in columns.items()}
    features = [
        {
            "type": "Feature",
            "geometry": {"type": kind, "coordinates": (np.array(shape) + origin).tolist()},
            "properties": {name: None if column[i] != column[i] else column[i] for name, column in values.items()},
        }
        for i, shape in enumerate(shapes)
    ]
    named = {"type": "name", "properties": {"name": crs}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": named, "features": features}, default=float))
    return path


def write_points(path, points, **columns):
    return write_shapes(path, "Point", points, **columns)


def write(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def read_csv(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(line for line in file if not line.startswith("#")))
