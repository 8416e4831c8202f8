"""Outputs appear whole or not at all: they are written beside their place, and moved in once all of them exist."""

from __future__ import annotations

import os
import shutil
import tempfile
import time
import weakref
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ...core.errors import LvlError
from ...core.translation import tr
from ..gis.geopackage import copy_database, layer_names

_PREFIX = ".lvl-unfinished-"
_ABANDONED_AFTER_S = 24 * 3600
_SQLITE_SIDECARS = ("-wal", "-shm", "-journal")


def _remove(folders: dict[Path, Path]) -> None:
    while folders:
        shutil.rmtree(folders.popitem()[1], ignore_errors=True)


class Staging:
    def __init__(self, inputs: Iterable[Path] = ()) -> None:
        self._inputs = {path.resolve() for path in inputs}
        self._folders: dict[Path, Path] = {}
        self._obsolete: list[Path] = []
        weakref.finalize(self, _remove, self._folders)

    def folder(self, destination: Path) -> Path:
        """A folder whose whole content will move into `destination`."""
        destination = destination.resolve()
        if destination not in self._folders:
            try:
                destination.mkdir(parents=True, exist_ok=True)
                for left in destination.glob(f"{_PREFIX}*"):
                    if time.time() - left.stat().st_mtime > _ABANDONED_AFTER_S:
                        shutil.rmtree(left, ignore_errors=True)
                self._folders[destination] = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=destination))
            except OSError as error:
                raise LvlError(
                    tr(
                        "Cannot write in {folder}: {reason}. Choose another folder.",
                        folder=destination,
                        reason=error.strerror,
                    )
                ) from None
        new = self._folders[destination] / "new"
        new.mkdir(exist_ok=True)
        return new

    def file(self, destination: Path) -> Path:
        """Where to write what will become `destination`."""
        self.refuse_input(destination)
        staged = self.folder(destination.parent) / destination.name
        if staged.exists():
            raise LvlError(tr("Two outputs are both set to {file}. Give each its own file.", file=destination))
        return staged

    def refuse_input(self, destination: Path) -> None:
        if destination.resolve() in self._inputs:
            raise LvlError(
                tr("{file} is an input, and inputs are never overwritten. Choose another output.", file=destination)
            )

    def retire(self, path: Path) -> None:
        """Deletes a file of an earlier run once this one has succeeded."""
        if path.resolve() not in self._inputs:
            self._obsolete.append(path)

    def commit(self) -> None:
        moves = [
            (staged, destination / staged.relative_to(folder / "new"), folder)
            for destination, folder in self._folders.items()
            for staged in sorted((folder / "new").rglob("*"))
            if staged.is_file() and not staged.name.endswith(_SQLITE_SIDECARS)
        ]
        # A database goes last: it is the one step that undoes itself if it fails.
        moves.sort(key=lambda move: move[0].suffix.lower() == ".gpkg")
        replaced: list[tuple[Path, Path]] = []
        try:
            for index, (staged, target, folder) in enumerate(moves):
                self.refuse_input(target)
                target.parent.mkdir(parents=True, exist_ok=True)
                if _is_database(target):
                    copy_database(staged, target)
                    continue
                earlier = folder / f"old-{index}"
                if target.is_file():
                    _keep(target, earlier)
                staged.replace(target)
                replaced.append((earlier, target))
        except (OSError, LvlError):
            for earlier, target in replaced:
                if earlier.exists():
                    earlier.replace(target)
                else:
                    target.unlink()
            self.discard()
            raise
        written = {target for _, target, _ in moves}
        # GDAL would take an earlier raster's statistics for the new one's.
        for path in {*self._obsolete, *(target.with_name(f"{target.name}.aux.xml") for target in written)} - written:
            # The run has succeeded, so a leftover that another program holds open is no reason to fail.
            with suppress(OSError):
                path.unlink()
        self.discard()

    def discard(self) -> None:
        _remove(self._folders)


def _is_database(path: Path) -> bool:
    # Judged without opening it: closing any handle on a file drops this process's SQLite locks on it.
    return path.suffix.lower() == ".gpkg" and path.is_file() and bool(layer_names(path))


def _keep(path: Path, copy: Path) -> None:
    try:
        os.link(path, copy)
    except OSError:
        shutil.copy2(path, copy)
