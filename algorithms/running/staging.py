"""Write files aside and move them into place together, or not at all."""

from __future__ import annotations

import errno
import os
import shutil
from collections.abc import Collection
from contextlib import suppress
from itertools import count
from pathlib import Path

from ...core.runtime.disk import hidden_name, require_room_to_grow, when_unlocked
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from .adding_tables import add_tables, holds_several_things
from .side_files import clash, folded, may_replace, namesakes

#: A file whose name starts so is a writer's working copy, and is never put in place.
SCRATCH = ".scratch-"
# Left beside a replaced file, these would describe the old one.
_STALE_ENDINGS = (".aux.xml", ".ovr", ".warpkrige.npz")
_STALE_BESIDE = {".shp": (".qix", ".prj", ".sbn", ".sbx"), ".csv": (".csvt",)}


class Staging:
    """Each destination gets a hidden folder beside it, so the final move stays on one disk.

    The run's files are written in that folder's `new`. The files that they replace wait in its
    `earlier` until every output is in place.
    """

    def __init__(self, shown: Collection[Path] = ()) -> None:
        #: Files that the project has open, and will let go of while they are replaced.
        self._shown = shown
        self._folders: dict[Path, Path] = {}
        #: GeoPackages that get tables added, and are not replaced.
        self._packages: set[Path] = set()
        #: Side files that must be neither written nor removed.
        self._spared: set[Path] = set()
        #: Files that hold more than an earlier result, each with the name that it is kept under.
        self._set_aside: dict[Path, Path] = {}
        #: Files that another run has settled.
        self._settled: set[Path] = set()

    def path_for(self, destination: Path, adds_tables: bool = False) -> Path:
        """Where to write the file for now, or the tables that a GeoPackage is to get."""
        destination = Path(os.path.realpath(destination))
        if destination not in self._folders:
            if destination.exists() and not (destination.is_file() or destination.is_dir()):
                raise OSError(errno.EINVAL, os.strerror(errno.EINVAL), str(destination))
            self._folders[destination] = _make_folder_beside(destination)
            if adds_tables:
                self._packages.add(destination)
            elif destination.is_file() and destination not in self._shown:
                require_replaceable(destination)
        return self._folders[destination] / "new" / destination.name

    def adopt(self, other: Staging) -> None:
        """Take over another run's files, to be put in place with these."""
        self._folders.update(other._folders)
        self._spared |= other._spared
        self._set_aside.update(other._set_aside)
        self._settled |= set(other._folders)
        other._folders = {}

    def held(self) -> list[Path]:
        """Return the shown files that cannot be replaced while the project has them open."""
        replaced = self._folders.keys() - self._packages
        return [each for each in replaced if each in self._shown and not _is_free(each)]

    def settle(self, inputs: list[Path], progress: Progress) -> None:
        """Leave the side files of other data sets alone, or refuse if that cannot be done."""
        written = {
            destination: files
            for destination, folder in self._folders.items()
            if destination not in self._packages | self._settled
            and (files := [path for path in _new_files(folder) if path.parent == folder / "new"])
        }
        for destination in filter(holds_several_things, written):
            self._set_aside[destination] = kept = _name_for_earlier(destination)
            progress.warn(
                tr(
                    "'{file}' holds several layers, and the output replaces the whole file. The "
                    "earlier file is kept as '{kept}'. To add a table to a GeoPackage, choose "
                    "'Save to GeoPackage' for the output."
                ).format(file=destination.name, kept=kept.name)
            )
        for destination, files in written.items():
            others = namesakes(destination) + [
                each
                for each in written
                if each != destination
                and folded(each.with_suffix("")) == folded(destination.with_suffix(""))
                and each.suffix.lower() not in (".html", ".json")
            ]
            for new in files:
                target = destination.with_name(new.name)
                if target.exists() and any(p.exists() and target.samefile(p) for p in inputs):
                    raise clash(destination, new)
                if not may_replace(new, destination, others):
                    self._spared.add(target)
                    progress.info(
                        tr("'{file}' was not written, because '{other}' would use it too.").format(
                            file=new.name, other=others[0].name if others else new.name
                        )
                    )
            if others and not any(new.suffix.lower() == ".prj" for new in files):
                self._spared.add(destination.with_suffix(".prj"))

    def commit(self) -> None:
        """Put every output in place. If one cannot be, the earlier files are put back, the new
        ones are kept beside them, and an InputError says where."""
        for folder in self._folders.values():
            require_room_to_grow(_new_files(folder))
        packages = sorted(path for path in self._packages if path.exists() and path.stat().st_size)
        moved: list[tuple[Path, Path]] = []
        try:
            for destination, folder in self._folders.items():
                if destination in self._set_aside:
                    when_unlocked(os.replace, destination, self._set_aside[destination])
                    moved.append((destination, self._set_aside[destination]))
                moves = [] if destination in packages else _moves(destination, folder, self._spared)
                for source, target in moves:
                    target.parent.mkdir(parents=True, exist_ok=True)
                    when_unlocked(os.replace, source, target)
                    moved.append((source, target))
            # These come last, because a committed transaction cannot be undone.
            for destination in packages:
                if (tables := self.path_for(destination)).exists():
                    add_tables(tables, destination)
        except BaseException as error:
            is_restored = _undo(moved, set(self._folders.values()))
            is_restored &= destination not in packages[1:]
            kept = self._keep()
            if isinstance(error, OSError):
                raise _not_in_place(destination, error, kept, is_restored) from None
            raise

    def discard(self) -> None:
        """Remove the hidden folders, except those that `commit` had to keep."""
        for folder in self._folders.values():
            with suppress(OSError):
                when_unlocked(shutil.rmtree, folder)
            shutil.rmtree(folder, ignore_errors=True)

    def _keep(self) -> list[Path]:
        """Take the folders that hold files out of `discard`'s reach, and make them visible."""
        kept = []
        for destination, folder in list(self._folders.items()):
            if any(path.is_file() for path in folder.rglob("*")):
                del self._folders[destination]
                visible = folder.with_name(f"{destination.name}.kept-{folder.name[-6:]}")
                with suppress(OSError):
                    folder = folder.rename(visible)
                kept.append(folder)
        return kept


def _make_folder_beside(destination: Path) -> Path:
    """Not by `mkdtemp`: on Windows that retries for hours where it may not write, and makes a
    private folder, whose permissions the outputs would keep."""
    folder = hidden_name(destination.parent)
    try:
        (folder / "new").mkdir(parents=True)
    except OSError as error:
        raise InputError(
            tr(
                "Nothing can be written in the folder '{folder}' ({reason}). Choose another folder."
            ).format(folder=destination.parent, reason=error.strerror)
        ) from None
    return folder


def _name_for_earlier(path: Path) -> Path:
    names = (path.with_name(f"{path.stem}.earlier-{n}{path.suffix}") for n in count(1))
    return next(name for name in names if not name.exists())


def _new_files(folder: Path) -> list[Path]:
    found = sorted((folder / "new").rglob("*"))
    return [path for path in found if path.is_file() and not path.name.startswith(SCRATCH)]


def _moves(destination: Path, folder: Path, spared: set[Path]) -> list[tuple[Path, Path]]:
    """Each source and its target: first the earlier files out of the way, then the new ones in."""
    home = destination.parent
    new = {home / path.relative_to(folder / "new"): path for path in _new_files(folder)}
    stale = [destination.with_name(destination.name + ending) for ending in _STALE_ENDINGS]
    stale += map(destination.with_suffix, _STALE_BESIDE.get(destination.suffix.lower(), ()))
    earlier = [
        (path, folder / "earlier" / path.relative_to(home))
        for path in dict.fromkeys([*new, *stale])
        if new and path.is_file() and path not in spared
    ]
    return earlier + [(path, target) for target, path in new.items() if target not in spared]


def _undo(moved: list[tuple[Path, Path]], folders: set[Path]) -> bool:
    """Move files back as far as possible, and tell whether all is as it was.

    A file that another program holds cannot be moved, but can usually be copied. Nothing is moved
    onto a file that could be neither moved nor copied.
    """
    only_copies, left_behind = set(), set()
    for source, target in reversed(moved):
        if source in only_copies:
            continue
        try:
            when_unlocked(os.replace, target, source)
        except OSError:
            try:
                shutil.copy2(target, source)
            except OSError:
                only_copies.add(target)
                continue
            # An earlier file's spare copy does no harm, but a new file must not stay in place.
            if folders.intersection(source.parents):
                left_behind.add(target)
        left_behind.discard(source)
    return not (only_copies or left_behind)


def _not_in_place(
    destination: Path, error: OSError, kept: list[Path], is_restored: bool
) -> InputError:
    what = tr(
        "'{path}' could not be put in place ({reason}). Another program may be using it, or the "
        "disk may be full. The finished results are kept under 'new' in: {folders}."
    ).format(path=destination, reason=error.strerror or error, folders=", ".join(map(str, kept)))
    if is_restored:
        return InputError(f"{what} {tr('Existing files were left as they were.')}")
    rest = tr(
        "Some files could not be moved back, so the outputs' own names may hold a mix of both "
        "runs. The earlier files that are missing there are kept under 'earlier'."
    )
    return InputError(f"{what} {rest}")


def require_replaceable(path: Path) -> None:
    """Refuse a file that stays open for longer than a scanner or a closing layer needs."""

    def attempt(_path: Path) -> None:
        if not _is_free(path):
            raise PermissionError

    try:
        when_unlocked(attempt, path)
    except PermissionError:
        raise InputError(
            tr(
                "'{path}' is open in QGIS or another program, and cannot be replaced. Remove its "
                "layer from the project, or choose another name."
            ).format(path=path)
        ) from None


def _is_free(path: Path) -> bool:
    """Windows cannot rename a file that is open, and an open GeoPackage may have a journal."""
    try:
        os.replace(path, path)
    except FileNotFoundError:
        return True
    except OSError as error:
        if isinstance(error, PermissionError) or error.errno == errno.EBUSY:
            return False
        raise
    return not path.with_name(path.name + "-wal").exists()
