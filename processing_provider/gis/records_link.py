"""Where a picks table's records are, as its GeoPackage remembers."""

from __future__ import annotations

import os
from pathlib import Path

from .geopackage import read_metadata

_ABSOLUTE, _RELATIVE = "LVL_RECORDS", "LVL_RECORDS_RELATIVE"


def link(records: Path, database_folder: Path | None) -> dict[str, str]:
    """Both ways, so that it holds whether the records move with the survey or stay behind."""
    items = {_ABSOLUTE: str(records.resolve())}
    if database_folder and records.resolve().anchor == database_folder.resolve().anchor:
        items[_RELATIVE] = Path(os.path.relpath(records.resolve(), database_folder.resolve())).as_posix()
    return items


def linked_folders(database: Path) -> list[Path]:
    metadata = read_metadata(database)
    return [database.parent / metadata[key] for key in (_RELATIVE, _ABSOLUTE) if key in metadata]
