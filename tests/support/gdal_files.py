"""Reads what was written with GDAL, and not with our own code."""

import numpy as np
from osgeo import gdal, ogr, osr

from support.files import ORIGIN


def rows(path, layer=None):
    """Each feature's attributes, with its vertices under `xy`."""
    dataset = ogr.Open(str(path))
    result = []
    for feature in dataset.GetLayerByName(layer) if layer else dataset.GetLayer(0):
        geometry = feature.GetGeometryRef()
        while geometry and geometry.GetGeometryCount():
            geometry = geometry.GetGeometryRef(0)
        result.append({**feature.items(), "xy": np.squeeze(geometry.GetPoints()) if geometry else None})
    return result


def by(key, path, layer=None):
    return {row[key]: row for row in rows(path, layer)}


def epsg(path):
    dataset = gdal.OpenEx(str(path))
    reference = dataset.GetLayer(0).GetSpatialRef() if dataset.GetLayerCount() else dataset.GetSpatialRef()
    return int(reference.GetAuthorityCode(None))


def raster(path):
    """The values, with NaN for no data, and the centres of the cells as (row, column, 2)."""
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    values = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(band.YSize, band.XSize)
    west, width, _, north, _, height = dataset.GetGeoTransform()
    x, y = west + (np.arange(band.XSize) + 0.5) * width, north + (np.arange(band.YSize) + 0.5) * height
    return np.where(values == band.GetNoDataValue(), np.nan, values), np.stack(np.meshgrid(x, y), axis=-1)


def value_at(path, point):
    values, centres = raster(path)
    return values.flat[np.linalg.norm(centres - point, axis=-1).argmin()]


def write_raster(path, function, size_m=1200, cell_m=10, code=32737):
    """`function` of x and y from the origin, over a square that starts 100 m short of it."""
    count = size_m // cell_m
    axis = -100 + (np.arange(count) + 0.5) * cell_m
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), count, count, 1, gdal.GDT_Float64)
    dataset.SetGeoTransform((ORIGIN[0] - 100, cell_m, 0, ORIGIN[1] - 100 + size_m, 0, -cell_m))
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(code)
    dataset.SetProjection(reference.ExportToWkt())
    dataset.GetRasterBand(1).WriteRaster(0, 0, count, count, function(*np.meshgrid(axis, axis[::-1])).tobytes())
    return path
