"""The inputs, parameters and versions that it takes to repeat a run."""

from __future__ import annotations

import configparser
import datetime
import hashlib
import platform
import re
import shlex
import sys
from collections.abc import Iterable
from pathlib import Path

from osgeo import gdal
from qgis.core import Qgis, QgsMapLayer

from ...core.report.survey_report import Provenance
from ...core.translation import tr
from ..framework.parameters import Parameter
from ..framework.run import Run


def plugin_version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def sha256(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            digest.update(block)
    return digest.hexdigest()


def digests(paths: Iterable[Path]) -> list[tuple[str, str]]:
    """A national DEM is identified well enough by its size, and would take minutes to read."""
    sizes = {path: path.stat().st_size for path in paths}
    return [(path.name, sha256(path) if size < 2e8 else f"({size} bytes)") for path, size in sizes.items()]


def _source_of(layer: QgsMapLayer | None) -> str:
    """A report is for handing on, so it leaves out the address and credentials of a database or a web service."""
    if layer is None:
        return ""
    is_file = layer.providerType() in ("ogr", "gdal") and not re.search("://|password", layer.source())
    return str(layer.source() if is_file else layer.name())


def _values(run: Run, definition: Parameter) -> list[str]:
    name, kind = definition.name(), definition.type()
    algorithm, arguments = run.algorithm, (run.parameters, name, run.context)
    if kind == "multilayer":
        return [_source_of(layer) for layer in algorithm.parameterAsLayerList(*arguments)]
    if kind in ("source", "raster", "layer"):
        layer = (
            algorithm.parameterAsVectorLayer(*arguments) if kind == "source" else algorithm.parameterAsLayer(*arguments)
        )
        return [_source_of(layer)]
    if kind == "crs":
        return [run.crs(name).authid() or run.crs(name).toProj()]
    if kind == "extent":
        return [definition.valueAsPythonString(run.parameters[name], run.context).strip("'")]
    return [run.text(name)]


def provenance(run: Run, inputs: list[tuple[str, str]], *, is_update: bool) -> Provenance:
    """For the main thread."""
    described, arguments = [], []
    for definition in run.algorithm.parameterDefinitions():
        given = run.has(definition.name()) and not definition.isDestination()
        values = _values(run, definition) if given else []
        arguments += [shlex.quote(f"{definition.name()}={value}") for value in values]
        if definition.type() == "enum":
            described.append((definition.description(), definition.options()[run.choice(definition.name())]))
        elif definition.type() == "boolean":
            described.append((definition.description(), tr("Yes") if run.switch(definition.name()) else tr("No")))
        elif values or (definition.type() == "number" and definition.defaultValue() is not None):
            described.append((definition.description(), ", ".join(values) or f"{definition.defaultValue():g}"))
    versions = {
        "LVL Mapper": plugin_version(),
        "QGIS": Qgis.QGIS_VERSION,
        "GDAL": gdal.__version__,
        "Python": platform.python_version(),
    }
    for name in ("numpy", "scipy", "matplotlib", "pykrige", "obspy"):
        if sys.modules.get(name):
            versions[name] = sys.modules[name].__version__
    command = f"qgis_process run {run.algorithm.id()} -- {' '.join(arguments)} OUTPUT_FOLDER=survey"
    if is_update:
        command = "qgis_process run lvl:updatesurvey -- FOLDER=survey"
    return Provenance(inputs, described, versions, command, datetime.date.today().isoformat())
