"""Writes the reference of the algorithms, docs/algorithms.md, from the provider itself: `make docs`."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterNumber, QgsProcessingProvider

from .framework import parameters as p
from .gis.compat import plain
from .headless import start_qgis

_INTRODUCTION = """\
# Algorithms

`make docs` generates this page from the Processing provider. To change it, change the algorithm's own help.

A script gives a choice by its number. Parameters in *italics* are under "Advanced parameters" in the dialog. See
[Python](python.md) for calling the algorithms, [Formats](formats.md) for their tables and [Methods](methods.md) for
their equations."""

# QGIS's names for the types of parameters and outputs. Unlike its titles for them, they are the same in every version.
_TYPES = {
    "boolean": "yes or no",
    "crs": "CRS",
    "enum": "choice",
    "fileDestination": "file",
    "folderDestination": "folder",
    "layer": "any layer",
    "matrix": "rows",
    "outputFile": "file",
    "outputFolder": "folder",
    "outputHtml": "HTML file",
    "outputNumber": "number",
    "outputString": "text",
    "rasterDestination": "raster",
    "string": "text",
}
_LAYERS = {p.POINTS: "points", p.LINES: "lines", p.POLYGONS: "polygons", p.TABLES: "table", p.RASTERS: "raster"}
# QGIS stores a missing bound as the largest number of the type.
_UNBOUNDED = 2e9


def reference(provider: QgsProcessingProvider) -> str:
    """The whole page, as Markdown."""
    algorithms = sorted(provider.algorithms(), key=lambda algorithm: (algorithm.group(), algorithm.name()))
    groups = {title: list(members) for title, members in groupby(algorithms, lambda algorithm: algorithm.group())}
    index = ((title, ", ".join(f"[{a.name()}](#{a.name()})" for a in members)) for title, members in groups.items())
    blocks = [_INTRODUCTION, _table(("Group", "Algorithms"), index)]
    for title, members in groups.items():
        blocks += [f"## {title}", *map(_section, members)]
    return "\n\n".join(blocks) + "\n"


def _section(algorithm: QgsProcessingAlgorithm) -> str:
    definitions = algorithm.parameterDefinitions()
    inputs = [(_name(d), _meaning(d), _type(d), _default(d)) for d in definitions if not d.isDestination()]
    outputs = [(_name(d), _meaning(d), _type(d)) for d in definitions if d.isDestination()]
    outputs += [
        (f"`{output.name()}`", output.description(), _TYPES.get(output.type(), output.type()))
        for output in algorithm.outputDefinitions()
        if algorithm.parameterDefinition(output.name()) is None
    ]
    return "\n\n".join(
        [
            f"### {algorithm.name()}",
            f"**{algorithm.displayName()}** (`{algorithm.id()}`). {algorithm.shortHelpString()}",
            _table(("Parameter", "Meaning", "Type", "Default"), inputs),
            _table(("Output", "Meaning", "Type"), outputs),
        ]
    )


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(" ".join(cell.split()).replace("|", r"\|") for cell in cells) + " |"

    return "\n".join([line(headings), "|---" * len(headings) + "|", *map(line, rows)])


def _is_optional(definition: p.Parameter) -> bool:
    return bool(definition.flags() & p.Parameter.Flag.FlagOptional)


def _name(definition: p.Parameter) -> str:
    name = f"`{definition.name()}`"
    return f"*{name}*" if definition.flags() & p.Parameter.Flag.FlagAdvanced else name


def _meaning(definition: p.Parameter) -> str:
    details = [definition.help()]
    if definition.type() == "enum":
        details.insert(0, "; ".join(f"`{index}` {option}" for index, option in enumerate(definition.options())) + ".")
    elif definition.type() == "matrix":
        details.insert(0, f"Columns: {', '.join(definition.headers())}.")
    detail = " ".join(filter(None, details))
    return f"{definition.description()}. {detail}" if detail else str(definition.description())


def _layers(kinds: Iterable[Any]) -> str:
    names = {int(kind): name for kind, name in _LAYERS.items()}
    return " or ".join(names.get(int(kind), "vector") for kind in kinds) or "vector"


def _type(definition: p.Parameter) -> str:
    kind = definition.type()
    if kind == "number":
        name = _number_type(definition)
    elif kind == "source":
        name = _layers(definition.dataTypes())
    elif kind == "sink":
        name = _layers([definition.dataType()])
    elif kind == "multilayer":
        name = f"layers ({_layers([definition.layerType()])})"
    elif kind == "field":
        name = f"{'fields' if definition.allowMultiple() else 'field'} of `{definition.parentLayerParameterName()}`"
    elif kind == "file":
        name = "folder" if definition.behavior() == definition.Behavior.Folder else "file"
    else:
        name = _TYPES.get(kind, kind)
    return f"{name}, optional" if definition.isDestination() and _is_optional(definition) else name


def _number_type(definition: QgsProcessingParameterNumber) -> str:
    name = "integer" if definition.dataType() == definition.Type.Integer else "number"
    low, high = definition.minimum(), definition.maximum()
    bounds = [f"{word} {bound:g}" for word, bound in (("from", low), ("to", high)) if abs(bound) < _UNBOUNDED]
    return " ".join([name, *bounds])


def _default(definition: p.Parameter) -> str:
    default = definition.defaultValue()
    if isinstance(default, list):
        cells, width = list(map(_written, default)), len(definition.headers())
        return "; ".join(", ".join(cells[start : start + width]) for start in range(0, len(cells), width))
    if plain(default) in (None, ""):
        return "unset" if _is_optional(definition) else "**required**"
    return _written(default)


def _written(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:g}" if isinstance(value, (int, float)) else str(value)


if __name__ == "__main__":
    # As bytes, so that the page is the same under every locale and on every platform.
    sys.stdout.buffer.write(reference(start_qgis()).encode())
