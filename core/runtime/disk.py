"""File operations that allow for a brief lock and for a full disk."""

from __future__ import annotations

import errno
import os
import shutil
import time
import uuid
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Callable

#: How long to wait for a file, in seconds. On Windows, a virus scanner or a syncing folder holds
#: a new file, usually for less than a second.
PATIENCE = 5.0
_PAUSE = 0.05
_CHUNK = 2**20


def hidden_name(folder: Path) -> Path:
    """A new path in the folder, for a file or folder that is only needed for a while."""
    return folder / f".warpkrige-{uuid.uuid4().hex[:12]}"


def when_unlocked(action: Callable[..., object], *paths: Path) -> None:
    """Call the action with the paths, and try again for a while if a file is in use."""
    for _ in range(round(PATIENCE / _PAUSE)):
        try:
            action(*paths)
        except OSError as error:
            if not (isinstance(error, PermissionError) or error.errno == errno.EBUSY):
                raise
            time.sleep(_PAUSE)
        else:
            return
    action(*paths)


def write_safely(path: str | Path, content: bytes) -> None:
    """Write a file. If that fails, an earlier file of the same name stays as it was."""
    path = Path(os.path.realpath(path))
    if not path.is_file():
        path.write_bytes(content)
        return
    aside = hidden_name(path.parent)
    try:
        aside.write_bytes(content)
        shutil.copymode(path, aside)
        when_unlocked(os.replace, aside, path)
    finally:
        with suppress(OSError):
            aside.unlink()


def require_room_for(size: int, folder: Path) -> None:
    """Raise an OSError unless so many bytes can be written in the folder.

    They are written and removed, because the free space that a disk reports ignores quotas.
    """
    trial = hidden_name(folder)
    try:
        with open(trial, "wb") as file:
            for start in range(0, size, _CHUNK):
                file.write(bytes(min(_CHUNK, size - start)))
    finally:
        with suppress(OSError):
            when_unlocked(os.remove, trial)


def require_room_to_grow(paths: Iterable[Path]) -> None:
    """Raise an OSError if one of these files, which were just written, met the end of the disk.

    Many of GDAL's and Qt's writers ignore a write that fails. Whatever the format, a file that
    was cut short cannot take one more byte.
    """
    for path in filter(Path.is_file, paths):
        # A file that another program holds cannot be tried, which says nothing against it.
        with suppress(PermissionError), open(path, "r+b", buffering=0) as file:
            size = file.seek(0, os.SEEK_END)
            file.write(b"\0")
            try:
                file.truncate(size)
            except PermissionError as error:
                raise OSError(str(error)) from None
