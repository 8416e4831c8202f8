"""The `lvl` provider."""

from __future__ import annotations

import pkgutil
from importlib import import_module

from qgis.core import QgsDistanceArea, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import algorithms
from .framework.algorithm import ICON, Algorithm


class LvlProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "lvl"

    def name(self) -> str:
        return "LVL Mapper"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def defaultVectorFileExtension(self, hasGeometry: bool = True) -> str:
        return "gpkg"

    def defaultRasterFileExtension(self) -> str:
        return "tif"

    def supportsNonFileBasedOutput(self) -> bool:
        return True

    def loadAlgorithms(self) -> None:
        # QGIS 3.22 keeps this ellipsoid for good, but empties it when the thread that first asked for it ends. A later
        # layout then crashes. So the main thread asks first.
        QgsDistanceArea().setEllipsoid("WGS84")
        for entry in pkgutil.iter_modules(algorithms.__path__):
            module = import_module(f"{algorithms.__name__}.{entry.name}")
            for item in vars(module).values():
                if isinstance(item, type) and issubclass(item, Algorithm) and item.__module__ == module.__name__:
                    self.addAlgorithm(item())
