"""Text on a sheet: it stays literal, and it stays in its box."""

from __future__ import annotations

import re

from qgis.core import QgsLayoutItemLabel, QgsLayoutUtils
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFont

from ...gis.compat import label_font, use_label_font

_SMALLEST_POINTS = 5.0


def literal(text: str) -> str:
    """QGIS would evaluate `[% ... %]` and `$CURRENT_DATE` in a label."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda match: f"[% '{match[0]}' %]", text)


def font(size: float, *, bold: bool = False) -> QFont:
    result = QFont(QFont().defaultFamily())
    result.setPointSizeF(size)
    result.setBold(bold)
    return result


def set_label_font(label: QgsLayoutItemLabel, size: float, *, bold: bool) -> None:
    use_label_font(label, font(size, bold=bold))
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)


def _broken(text: str, typeface: QFont, width_mm: float) -> list[str]:
    """Lines that fit the width: broken at spaces, or anywhere in a script that has none."""
    lines = []
    for paragraph in text.split("\n"):
        line = ""
        for piece in re.findall(r"[\u2e80-\U0003ffff]|[^\s\u2e80-\U0003ffff]{1,30} ?| ", paragraph):
            if line and QgsLayoutUtils.textWidthMM(typeface, line + piece.rstrip()) > width_mm:
                lines.append(line.rstrip())
                line = ""
            line += piece
        lines.append(line)
    return lines


def fill_label(label: QgsLayoutItemLabel, text: str) -> None:
    """Makes the type smaller until the text fits, and cuts the text short only as a last resort."""
    typeface, box = label_font(label), label.rect()
    while True:
        lines = _broken(text, typeface, 0.96 * box.width() - 2 * label.marginX())
        room = max(1, int((box.height() - 2 * label.marginY()) / (1.05 * QgsLayoutUtils.fontHeightMM(typeface))))
        if len(lines) <= room or typeface.pointSizeF() <= _SMALLEST_POINTS:
            break
        typeface.setPointSizeF(typeface.pointSizeF() - 0.5)
    use_label_font(label, typeface)
    needs_breaks = len(lines) > room or re.search(r"\S{30}", text) is not None
    label.setText(literal("\n".join(lines[:room]) + "…" * (len(lines) > room) if needs_breaks else text))
