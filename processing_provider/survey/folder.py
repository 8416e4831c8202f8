"""The folder of a mapped survey. A new run replaces what an earlier run wrote there, and nothing else."""

from __future__ import annotations

import json
import re
import shutil
from collections.abc import Iterable
from itertools import count
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer

from ...core.errors import LvlError
from ...core.log import Log
from ...core.translation import tr
from ..framework.product import Product
from ..framework.staging import Staging
from ..gis import geopackage
from ..gis.features import Features
from ..gis.paths import file_behind, sha256

DATABASE, PROJECT, REPORT = "survey.gpkg", "survey.qgz", "report.html"
_INPUT_TABLES = {"stations", "lines", "picks", "shots", "boreholes", "borehole_logs", "faults", "boundary", "geology"}
_TABLES_KEY, _FILES_KEY, _PROJECT_KEY = "LVL_TABLES", "LVL_FILES", "LVL_PROJECT_SHA256"


def raster_path(folder: Path, name: str) -> Path:
    return folder / "rasters" / f"{name}.tif"


def open_product(folder: Path, product: Product) -> QgsMapLayer:
    if isinstance(product.data, Features):
        layer = geopackage.open_layer(folder / DATABASE, product.name)
    else:
        options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
        options.skipCrsValidation = True
        layer = QgsRasterLayer(str(raster_path(folder, product.name)), "", "gdal", options)
    layer.setName(product.title)
    if product.style:
        product.style(layer)
    return layer


def layers_from(project: QgsProject | None, folder: Path) -> list[QgsMapLayer]:
    """The layers of a project that read this survey's files."""
    homes = {folder.resolve() / DATABASE, raster_path(folder.resolve(), "").parent}
    paths = ((layer, file_behind(layer.source())) for layer in (project.mapLayers().values() if project else ()))
    return [layer for layer, path in paths if path and homes & {path.resolve(), path.resolve().parent}]


def refuse_unsaved_edits(project: QgsProject | None, folder: Path) -> None:
    for layer in layers_from(project, folder):
        if isinstance(layer, QgsVectorLayer) and layer.isModified():
            raise LvlError(
                tr("The layer '{name}' has unsaved edits. Save or discard them, and run again.", name=layer.name())
            )


class SurveyFolder:
    """Everything is written in `staged`, and `commit` moves it to `path`. An update leaves the survey's inputs be."""

    def __init__(self, path: Path, staging: Staging, log: Log, *, is_update: bool = False) -> None:
        self._staging, self._log, self.is_update = staging, log, is_update
        self.path, self.staged = path, staging.folder(path)
        self.database = self.staged / DATABASE
        (self.staged / "rasters").mkdir()
        staging.refuse_input(self.path / DATABASE)
        geopackage.check_version(self.path / DATABASE)
        self.earlier = geopackage.read_metadata(self.path / DATABASE)
        self._changes = geopackage.last_changes(self.path / DATABASE)
        if (self.path / DATABASE).exists() and geopackage.VERSION_KEY not in self.earlier:
            raise LvlError(
                tr(
                    "{file} is not a survey of LVL Mapper, so it is left alone. Choose another folder.",
                    file=self.path / DATABASE,
                )
            )
        if self.earlier:
            geopackage.copy_database(self.path / DATABASE, self.database)
        self.metadata: dict[str, str] = {}
        self._tables: set[str] = set()

    def _listed(self, key: str) -> set[str]:
        return set(json.loads(self.earlier.get(key, "[]")))

    def write(self, products: Iterable[Product]) -> None:
        for product in products:
            if isinstance(product.data, Features):
                if not (self.is_update and product.name in _INPUT_TABLES):
                    geopackage.write_layer(self.database, product.name, product.data)
                self._tables.add(product.name)
            else:
                product.data.write(raster_path(self.staged, product.name))

    def finish_database(self) -> None:
        """Drops the tables of an earlier run that this one did not make."""
        if self.is_update:
            self._tables |= self._listed(_TABLES_KEY) & _INPUT_TABLES
        obsolete = (self._listed(_TABLES_KEY) - self._tables) & set(geopackage.layer_names(self.database))
        geopackage.delete_layers(self.database, sorted(obsolete))

    def commit(self) -> None:
        if geopackage.last_changes(self.path / DATABASE) != self._changes:
            raise LvlError(tr("{file} was edited during the run, so it is left as it is. Run again.", file=DATABASE))
        files = {path.relative_to(self.staged).as_posix() for path in self.staged.rglob("*") if path.is_file()}
        files = {name for name in files if not name.startswith((DATABASE, PROJECT))}
        if self.is_update:
            files |= {name for name in self._listed(_FILES_KEY) if not re.match("rasters/(?!basemap|dem|drift)", name)}
        for name in self._listed(_FILES_KEY) - files:
            if self.path.resolve() in (self.path / name).resolve().parents:
                self._staging.retire(self.path / name)
        record = {_TABLES_KEY: json.dumps(sorted(self._tables)), _FILES_KEY: json.dumps(sorted(files))}
        if (self.staged / PROJECT).exists():
            self._keep_changed_project()
            record[_PROJECT_KEY] = sha256(self.staged / PROJECT)
        geopackage.write_metadata(self.database, {**self.metadata, **record})
        self._staging.commit()

    def _keep_changed_project(self) -> None:
        project = self.path / PROJECT
        if project.is_file() and sha256(project) != self.earlier.get(_PROJECT_KEY):
            name = next(name for n in count(1) if not (self.path / (name := f"survey-earlier-{n}.qgz")).exists())
            shutil.copy2(project, self.staged / name)
            self._log.warn(tr("The earlier project had been changed, so it is kept as {name}.", name=name))
