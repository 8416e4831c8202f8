"""Map sheets as QGIS print layouts. Everything here belongs on the main thread."""
