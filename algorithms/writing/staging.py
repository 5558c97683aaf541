"""Write files aside and move them into place together, or not at all."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
from pathlib import Path

from ...core.errors import InputError
from ...core.text import tr

# Left beside a replaced file, these would describe the old one.
_STALE_ENDINGS = (".aux.xml", ".ovr", ".warpkrige.npz")
_STALE_BESIDE = {".shp": (".qix", ".prj", ".sbn", ".sbx"), ".csv": (".csvt",)}


class Staging:
    """Each destination gets a hidden folder beside it, so the final move stays on one disk."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def path_for(self, destination: Path) -> Path:
        destination = Path(os.path.realpath(destination))
        if destination not in self._folders:
            if destination.exists() and not (destination.is_file() or destination.is_dir()):
                raise OSError(errno.EINVAL, os.strerror(errno.EINVAL), str(destination))
            destination.parent.mkdir(parents=True, exist_ok=True)
            if destination.is_file():
                _require_replaceable(destination)
            folder = Path(tempfile.mkdtemp(prefix=".warpkrige-", dir=destination.parent))
            self._folders[destination] = folder
            (folder / "new").mkdir()
        return self._folders[destination] / "new" / destination.name

    def commit(self) -> None:
        moved: list[tuple[Path, Path]] = []
        try:
            for destination, folder in self._folders.items():
                for source, target in _moves(destination, folder):
                    target.parent.mkdir(parents=True, exist_ok=True)
                    os.replace(source, target)
                    moved.append((source, target))
        except OSError:
            for source, target in reversed(moved):
                os.replace(target, source)
            raise

    def discard(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)


def _moves(destination: Path, folder: Path) -> list[tuple[Path, Path]]:
    """Old files out of the way, then new files in."""
    new = [path for path in (folder / "new").rglob("*") if path.is_file()]
    targets = [destination.parent / path.relative_to(folder / "new") for path in new]
    stale = [destination.with_name(destination.name + ending) for ending in _STALE_ENDINGS]
    stale += map(destination.with_suffix, _STALE_BESIDE.get(destination.suffix.lower(), ()))
    old = [path for path in dict.fromkeys(targets + stale) if new and path.is_file()]
    return [*((path, folder / f"old-{i}") for i, path in enumerate(old)), *zip(new, targets)]


def _require_replaceable(path: Path) -> None:
    """Say so before the work is done. Windows cannot rename a file that is open."""
    try:
        os.replace(path, path)
        is_free = not path.with_name(path.name + "-wal").exists()
    except PermissionError:
        is_free = False
    if not is_free:
        raise InputError(
            tr(
                "'{path}' is open in QGIS or another program, and cannot be replaced. Remove its "
                "layer from the project, or choose another name."
            ).format(path=path)
        )
