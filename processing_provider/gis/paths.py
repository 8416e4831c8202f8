"""Files: the one behind a layer, a name for a new one, and a digest of one."""

from __future__ import annotations

import hashlib
import re
from itertools import count
from pathlib import Path


def file_behind(uri: str) -> Path | None:
    """The file that a layer's source names, if it names one."""
    path = Path(uri.split("|")[0])
    try:
        return path if path.is_file() else None
    except (OSError, ValueError):
        return None


def unused_path(folder: Path, name: str, extension: str) -> Path:
    """A file in `folder` named after something of the user's, whose name may hold slashes or be taken."""
    stem = re.sub(r"[^\w.+-]+", "_", name).strip(".")[:60] or "_"
    names = (f"{stem}{f'_{number}' if number > 1 else ''}.{extension}" for number in count(1))
    return folder / next(name for name in names if not (folder / name).exists())


def sha256(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            digest.update(block)
    return digest.hexdigest()
