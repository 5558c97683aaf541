"""A table from a parameter. Plain text files and workbooks are read here, not through QGIS,
which takes a title for the header and loses leading zeros."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...core.data.parsing.tables import RawTable, parse_table, table_from_rows
from ...core.data.parsing.workbooks.opening import WORKBOOKS, read_sheet
from ...core.data.series.downloads import Digest, joined, with_notes
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..reading.features import read_point_columns
from ..running.inputs import TABLE_ENDINGS
from ..running.run import Run

_ENDINGS = (*TABLE_ENDINGS, *WORKBOOKS)


@dataclass(frozen=True, eq=False)
class TableSource:
    """`xy` and `crs` are there for a layer with points, and `path` for one with a file."""

    table: RawTable
    path: Path | None
    xy: Array | None = None
    crs: Any = None
    is_joined: bool = False


def read_table(run: Run, name: str, progress: Progress) -> TableSource:
    source = run.inputs[name]
    if isinstance(source, list):
        raise InputError(tr("'{label}' takes one table.").format(label=run.label(name)))
    if isinstance(source, Path):
        return _read_file(source, "", progress)
    is_table_file = source.file is not None and source.file.suffix.lower() in _ENDINGS
    if is_table_file and source.provider == "ogr" and source.is_whole and not source.is_spatial:
        return _read_file(
            source.file, source.stored.table_name() if source.stored else "", progress
        )
    points = read_point_columns(source, source.fields.names(), progress)
    table = RawTable(source.name, dict(points.columns))
    if np.isfinite(points.xy).any():
        return TableSource(table, source.file, points.xy, source.crs)
    return TableSource(table, source.file)


def read_measurements(run: Run, progress: Progress) -> TableSource:
    """INPUT, or the tables among FILES and in FOLDER, with the notes above their headers."""
    given = run.inputs["INPUT"] if run.given("INPUT") else []
    paths = [
        *(given if isinstance(given, list) else []),
        *(run.inputs["FILES"] if run.given("FILES") else []),
        *([run.inputs["FOLDER"]] if run.given("FOLDER") else []),
    ]
    if not paths and not given:
        raise InputError(tr("No measurements were given. Choose a table, files or a folder."))
    if not paths:
        source = read_table(run, "INPUT", progress)
        return replace(source, table=with_notes(source.table))
    if not isinstance(given, list):
        raise InputError(tr("Give the measurements as one table, or as files, but not both."))
    stations = run.inputs["STATIONS"] if run.given("STATIONS") else None
    skipped = getattr(stations, "file", stations)
    files = [file for path in paths for file in _files_in(path) if file != skipped]
    run.protect(files)
    digest, tables = Digest(progress), []
    for file in progress.each(files):
        tables += _tables_in(file, Progress(digest), may_fail=file not in paths)
    digest.tell()
    if not tables:
        raise InputError(
            tr("'{name}' holds no readable table. CSV, text, xlsx, ods and zip are read.").format(
                name=paths[0].name
            )
        )
    return TableSource(joined(tables, paths[0].name, progress), None, is_joined=True)


def _files_in(path: Path) -> list[Path]:
    """Subfolders are searched only if the folder itself has no table."""
    if not path.exists():
        raise InputError(tr("'{name}' does not exist. Check its path.").format(name=path))
    if not path.is_dir():
        return [path]
    for pattern, endings in (("*", _ENDINGS), ("**/*", _ENDINGS), ("*", (".zip",))):
        found = [each for each in path.glob(pattern) if _is_named(each.name, endings)]
        if found := sorted(filter(Path.is_file, found)):
            return found
    return []


def _is_named(name: str, endings: tuple[str, ...]) -> bool:
    """Hidden files and Excel's lock files are no tables."""
    return name.lower().endswith(endings) and not Path(name).name.startswith((".", "~$"))


def _tables_in(path: Path, progress: Progress, may_fail: bool) -> list[RawTable]:
    readers = {path.name: lambda: replace(_read_file(path, "", progress).table, name=path.name)}
    with ExitStack() as files:
        if path.suffix.lower() == ".zip":
            archive, may_fail = files.enter_context(_opened_zip(path)), True
            names = [name for name in sorted(archive.namelist()) if _is_named(name, _ENDINGS)]
            readers = {name: partial(_read_member, archive, name, progress) for name in names}
        tables = []
        for name, read in readers.items():
            try:
                tables.append(read())
            except InputError as error:
                if not may_fail:
                    raise
                progress.warn(tr("'{name}' was skipped: {reason}").format(name=name, reason=error))
    return tables


@contextmanager
def _opened_zip(path: Path) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(path) as archive:
            yield archive
    except (zipfile.BadZipFile, zlib.error, RuntimeError) as error:
        raise InputError(
            tr("'{name}' cannot be unpacked ({reason}). Unpack it, and choose the folder.").format(
                name=path.name, reason=error
            )
        ) from None


def _read_member(archive: zipfile.ZipFile, name: str, progress: Progress) -> RawTable:
    file_name = Path(name).name
    return replace(_parsed(archive.read(name), file_name, "", progress), name=file_name)


def _read_file(path: Path, sheet: str, progress: Progress) -> TableSource:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(
            tr("'{name}' cannot be read ({reason}). Check that the file is whole.").format(
                name=path.name, reason=error.strerror
            )
        ) from None
    return TableSource(_parsed(content, path.name, sheet, progress), path)


def _parsed(content: bytes, name: str, sheet: str, progress: Progress) -> RawTable:
    if name.lower().endswith(WORKBOOKS):
        found = read_sheet(content, name, sheet, progress)
        # Messages name the sheet, in case it is not the one that was meant.
        rows, name = found.rows.values(), f"{name} [{found.name}]" if found.name else name
        width = max(map(len, rows), default=0)
        return table_from_rows((row + [""] * (width - len(row)) for row in rows), name, progress)
    return parse_table(content, name, progress)
