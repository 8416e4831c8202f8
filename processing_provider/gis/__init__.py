"""Between QGIS or GDAL and the typed data of `core`: CRS, layers, rasters and files."""
