"""One map as a print layout, and layouts as files."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsAbstractLayoutIterator,
    QgsBasicNumericFormat,
    QgsExpressionContextUtils,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSize
from qgis.PyQt.QtXml import QDomDocument

from ....core.errors import LvlError
from ....core.grid import round_up
from ....core.progress import Progress, silent
from ....core.translation import tr
from ...gis.crs import crs_name, metres_per_unit
from . import legends
from .blank import blank_sheet, template_sheet
from .text import fill_label

DPI = 300
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)


@dataclass(frozen=True)
class Paper:
    size: str = "A4"
    template: QDomDocument | None = None


@dataclass(frozen=True)
class Sheet:
    title: str
    subtitle: str
    note: str
    surface: QgsRasterLayer
    sd: QgsRasterLayer | None
    overlays: Sequence[QgsMapLayer]
    """From the top down."""
    basemap: QgsMapLayer | None


def build_layout(project: QgsProject, sheet: Sheet, paper: Paper) -> QgsPrintLayout:
    ground = sheet.surface.extent()
    if paper.template is None:
        layout = blank_sheet(project, paper.size, (ground.width(), ground.height()), has_inset=sheet.sd is not None)
    else:
        layout = template_sheet(project, paper.template)
    layout.setName(sheet.title)
    layout.renderContext().setDpi(DPI)
    frame, inset = layout.itemById("map"), layout.itemById("inset")
    _aim(
        frame,
        [*sheet.overlays, sheet.surface, *([sheet.basemap] if sheet.basemap else [])],
        sheet.surface,
        is_round=True,
    )
    interval = round_up(40 * frame.extent().width() / frame.rect().width() / 1.3)
    for grid in frame.grids().asList():
        if not grid.crs().isValid() or grid.crs() == frame.crs():
            grid.setIntervalX(interval)
            grid.setIntervalY(interval)
    frame.updateBoundingRect()
    if isinstance(inset, QgsLayoutItemMap) and sheet.sd:
        _aim(inset, [sheet.sd], sheet.surface, is_round=False)
    texts = {
        "title": sheet.title,
        "subtitle": sheet.subtitle,
        "note": _note(sheet.note, frame),
        "inset_title": tr("Uncertainty (one standard deviation)"),
    }
    for name, text in texts.items():
        QgsExpressionContextUtils.setLayoutVariable(layout, f"lvl_{name}", text)
    for item in layout.items():
        if isinstance(item, QgsLayoutItemLabel) and item.id() in texts:
            fill_label(item, texts[item.id()])
        elif isinstance(item, QgsLayoutItemScaleBar):
            _fill_scale_bar(item, frame)
        elif isinstance(item, QgsLayoutItemLegend):
            _fill_legend(item, frame, sheet)
    return layout


def _note(method: str, frame: QgsLayoutItemMap) -> str:
    return f"{method}\n{tr('Coordinates: {crs}. The arrow points to grid north.', crs=crs_name(frame.crs()))}".strip()


def refresh_notes(project: QgsProject, raster: Path, method: str) -> None:
    """Gives the sheets of an updated map its new method and error, unless the user has rewritten their note."""
    for layout in project.layoutManager().printLayouts():
        frame, label = layout.itemById("map"), layout.itemById("note")
        if isinstance(frame, QgsLayoutItemMap) and isinstance(label, QgsLayoutItemLabel):
            ours = str(QgsExpressionContextUtils.layoutScope(layout).variable("lvl_note"))
            shows_it = any(
                Path(layer.source()).resolve() == raster.resolve()
                for layer in frame.layers()
                if layer.providerType() == "gdal"
            )
            if shows_it and label.currentText().split() == ours.split():
                QgsExpressionContextUtils.setLayoutVariable(layout, "lvl_note", _note(method, frame))
                fill_label(label, _note(method, frame))


def _fill_legend(legend: QgsLayoutItemLegend, frame: QgsLayoutItemMap, sheet: Sheet) -> None:
    if legend.id() == "colour_bar":
        legends.fill_colour_bar(legend, frame, sheet.surface, sheet.surface.name())
    elif legend.id() == "inset_bar" and sheet.sd:
        legends.fill_inset_bar(legend, frame, sheet.sd)
    elif legend.id() == "key":
        legends.fill_key(legend, frame, sheet.overlays, sheet.basemap)
    else:
        legends.fill_whole(legend, frame)


def _aim(frame: QgsLayoutItemMap, layers: list[QgsMapLayer], surface: QgsRasterLayer, *, is_round: bool) -> None:
    frame.setCrs(surface.crs())
    frame.setFollowVisibilityPreset(False)
    frame.setLayers(layers)
    frame.setKeepLayerSet(True)
    ground, box = surface.extent(), frame.rect()
    per_mm = 1.01 * max(ground.width() / box.width(), ground.height() / box.height())
    if is_round and not surface.crs().isGeographic():
        to_scale = 1000 * (metres_per_unit(surface.crs()) if surface.crs().isValid() else 1)
        power = 10 ** math.floor(math.log10(per_mm * to_scale))
        per_mm = next(step * power for step in _SCALES if step * power >= per_mm * to_scale) / to_scale
    frame.setExtent(QgsRectangle.fromCenterAndSize(ground.center(), per_mm * box.width(), per_mm * box.height()))


def _fill_scale_bar(bar: QgsLayoutItemScaleBar, frame: QgsLayoutItemMap) -> None:
    bar.setLinkedMap(frame)
    digits = QgsBasicNumericFormat()
    digits.setNumberDecimalPlaces(0 if bar.style() == "Numeric" else 3)
    bar.setNumericFormat(digits)
    segment_m = round_up(frame.scale() / 1000 * 7)
    units = QgsUnitTypes.DistanceUnit
    unit, size_m, symbol = (
        (units.DistanceKilometers, 1000, "km") if segment_m >= 500 else (units.DistanceMeters, 1, "m")
    )
    bar.setUnits(unit)
    bar.setUnitLabel(symbol)
    bar.setMapUnitsPerScaleBarUnit(1)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(4 if segment_m / frame.scale() * 1000 <= 14 else 3)
    bar.setUnitsPerSegment(segment_m / size_m)
    bar.resizeToMinimumWidth()


class _Pages(QgsAbstractLayoutIterator):
    """Lets QGIS's exporter put several layouts in one PDF."""

    def __init__(self, layouts: Sequence[QgsPrintLayout], progress: Progress) -> None:
        super().__init__()
        self._layouts, self._progress, self._index = layouts, progress, -1
        self.stopped_by: LvlError | None = None

    def layout(self) -> QgsPrintLayout:
        return self._layouts[max(self._index, 0)]

    def beginRender(self) -> bool:
        self._index = -1
        return True

    def endRender(self) -> bool:
        return True

    def count(self) -> int:
        return len(self._layouts)

    def filePath(self, base: str, extension: str) -> str:
        return base

    def next(self) -> bool:
        try:
            self._progress((self._index + 1) / len(self._layouts))
        except LvlError as error:  # An exception cannot pass through QGIS's own code.
            self.stopped_by = error
        if self.stopped_by or self._index + 1 == len(self._layouts):
            return False
        self._index += 1
        return True


def _check(result: Any, path: Path) -> None:
    if result != QgsLayoutExporter.ExportResult.Success:
        raise LvlError(tr("Cannot write {name}. Check the free space on the disk. {reason}", name=path.name, reason=""))


def export_pdf(layouts: Sequence[QgsPrintLayout], path: Path, progress: Progress = silent) -> None:
    settings, pages = QgsLayoutExporter.PdfExportSettings(), _Pages(layouts, progress)
    settings.dpi = DPI
    result, _ = QgsLayoutExporter.exportToPdf(pages, str(path), settings)
    if pages.stopped_by:
        raise pages.stopped_by
    _check(result, path)


def export(layout: QgsPrintLayout, path: Path) -> None:
    kind, exporter = path.suffix.lower(), QgsLayoutExporter(layout)
    if kind == ".pdf":
        export_pdf([layout], path)
    elif kind == ".png":
        # Saved by Qt, as the exporter would try to georeference the PNG and print an error.
        is_saved = exporter.renderPageToImage(0, QSize(), DPI).save(str(path))
        _check(QgsLayoutExporter.ExportResult.Success if is_saved else None, path)
    elif kind == ".svg":
        _check(exporter.exportToSvg(str(path), QgsLayoutExporter.SvgExportSettings()), path)
    else:
        raise LvlError(tr("{file} must end in .pdf, .png or .svg.", file=path.name))


def picture(layout: QgsPrintLayout) -> bytes:
    """A JPEG of the sheet, for the report."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    QgsLayoutExporter(layout).renderPageToImage(0, QSize(), 140).save(buffer, "JPEG", 88)
    return bytes(buffer.data())


def add_to_project(project: QgsProject, layout: QgsPrintLayout) -> None:
    """Under a name of its own: an earlier layout may hold the user's work."""
    manager, name, number = project.layoutManager(), layout.name(), 1
    while manager.layoutByName(layout.name()):
        number += 1
        layout.setName(f"{name} ({number})")
    manager.addLayout(layout)
