"""Vector files other than GeoPackages: CSV, workbooks, GeoJSON and the rest of what GDAL writes."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from uuid import uuid4

from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

from ...core.errors import LvlError
from ...core.translation import tr
from .features import Features


def driver_for(path: Path) -> str:
    """Empty where the extension names no format."""
    return QgsVectorFileWriter.driverForExtension(path.suffix.lower()) if path.suffix else ""


@contextmanager
def through_memory(path: Path) -> Iterator[str]:
    """A name for GDAL to write to, whose files then go to `path` and beside it.

    Most vector drivers say nothing when the disk is full, and leave a file that is cut short. Python does say so.
    """
    folder = f"/vsimem/{uuid4().hex}"
    gdal.Mkdir(folder, 0o700)
    try:
        yield f"{folder}/{path.name}"
        for name in gdal.ReadDir(folder) or ():
            path.with_name(name).write_bytes(_content(f"{folder}/{name}"))
    finally:
        gdal.RmdirRecursive(folder)


def _content(name: str) -> bytes:
    file = gdal.VSIFOpenL(name, "rb")
    try:
        return bytes(gdal.VSIFReadL(1, gdal.VSIStatL(name).size, file) or b"")
    finally:
        gdal.VSIFCloseL(file)


def write_vector_file(path: Path, features: Features) -> None:
    """In the format that the extension names, with the options that Processing would use."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver_for(path), "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    with through_memory(path) as name:
        writer = QgsVectorFileWriter.create(
            name, features.fields(), features.geometry_type, features.crs, QgsCoordinateTransformContext(), options
        )
        is_open = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
        is_written, problem = is_open and all(map(writer.addFeature, features)), writer.errorMessage()
        del writer
        if not is_written:
            raise LvlError(tr("Cannot write {name}. {reason}", name=path.name, reason=problem))
