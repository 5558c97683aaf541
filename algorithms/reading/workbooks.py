"""The true dates and times of a layer whose features are the rows of a workbook.

QGIS reads workbooks through GDAL, which drops the hours under most date formats, ignores the 1904
date system, and takes the year of an ISO date cell for a number of days. A feature's id is its
row's number, so the right time can be looked up in the workbook itself.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import lru_cache
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core.data.parsing.workbooks.opening import WORKBOOKS, read_sheets
from ...core.data.parsing.workbooks.sheets import DAY_ZERO, Moment, Sheet, iso_moment
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.gdal_errors import reading

_FROM_1900_TO_1904 = timedelta(1462)
#: Some versions of GDAL cut fractions of a second off, where we round them.
_ROUNDING = timedelta(seconds=1)
_TIME_TEXT = re.compile(r"\d{4}[/-]\d\d[/-]\d\d(?:[ T]\d\d:\S+)?|\d\d:\d\d:\d\d\S*")


@dataclass(frozen=True)
class WorkbookTimes:
    """`path` is a workbook, or a VRT file that may draw on some. `sheet` may be empty.

    `edited` has the feature id and the field name of each unsaved edit.
    """

    path: Path
    sheet: str
    edited: frozenset[tuple[int, str]]

    @classmethod
    def behind(cls, layer: Any, path: Path, sheet: str) -> WorkbookTimes | None:
        """None for a layer that cannot come from a workbook. Call it on the main thread."""
        if path.suffix.lower() not in (*WORKBOOKS, ".vrt") or not path.is_file():
            return None
        names, edits = layer.fields().names(), layer.editBuffer()
        changes = edits.changedAttributeValues() if edits else {}
        edited = frozenset((fid, names[index]) for fid in changes for index in changes[fid])
        return cls(path, sheet if path.suffix.lower() in WORKBOOKS else "", edited)

    def restore(self, columns: dict[str, list[Any]], ids: list[int], progress: Progress) -> None:
        """Replace the dates and times in `columns` that QGIS has misread, and say so."""
        paths = self._workbooks()
        timed = [name for name in columns if paths and any(map(_as_time, set(columns[name])))]
        sheets = [each for p in paths if timed for each in read_sheets(p, self.sheet, progress)]
        for name in timed:
            # Features that were added and not yet saved have negative ids.
            read = {
                fid: cell
                for fid, cell in zip(ids, columns[name])
                if fid >= 0 and (fid, name) not in self.edited
            }
            true = _true_times(sheets, name, read)
            if true is None:
                progress.warn(
                    tr(
                        "The times in '{field}' could not be checked against '{table}'. QGIS "
                        "misreads the dates of some workbooks, and drops their hours. To be safe, "
                        "give the file itself to 'Import station series'."
                    ).format(field=name, table=paths[0].name)
                )
            elif wrong := sum(_as_time(read[fid]) != _as_time(true[fid]) for fid in true):
                columns[name] = [true.get(fid, cell) for fid, cell in zip(ids, columns[name])]
                progress.info(
                    tr(
                        "QGIS shows {count} times in '{field}' wrongly or without their hours. "
                        "They were read from '{table}' itself."
                    ).format(count=wrong, field=name, table=paths[0].name)
                )

    def _workbooks(self) -> list[Path]:
        if self.path.suffix.lower() in WORKBOOKS:
            return [self.path]
        with reading(self.path.name):
            # Most VRT files draw on no workbook, and need not be opened again.
            text = self.path.read_bytes().lower()
            if not any(ending.encode() in text for ending in WORKBOOKS):
                return []
            files = map(Path, gdal.OpenEx(str(self.path), gdal.OF_VECTOR).GetFileList() or ())
        return [file for file in files if file.suffix.lower() in WORKBOOKS and file.is_file()]


def _true_times(sheets: list[Sheet], field: str, read: dict[int, Any]) -> dict[int, object] | None:
    """Return, by feature id, the times of the one column that explains what QGIS has `read`.

    A VRT file may rename fields, so the column is found by its cells, and then by its name.
    """
    found: list[dict[int, object]] = []
    named: list[dict[int, object]] = []
    for sheet in (sheet for sheet in sheets if sheet.rows):
        header = sheet.rows[min(sheet.rows)]
        for column in range(max(map(len, sheet.rows.values()))):
            timed = set(sheet.timed_rows.get(column, ()))
            if all(
                _may_become(_cell(sheet, fid, column), cell, fid in timed)
                for fid, cell in read.items()
            ):
                found.append({fid: _cell(sheet, fid, column) for fid in read if fid in timed})
                if field in (*header[column : column + 1], f"Field{column + 1}"):
                    named.append(found[-1])
    found = named or found
    return found[0] if found and all(each == found[0] for each in found) else None


def _cell(sheet: Sheet, row: int, column: int) -> object:
    cells = sheet.rows.get(row, [])
    return cells[column] if column < len(cells) else ""


def _may_become(true: object, read: object, is_time: bool) -> bool:
    """Whether GDAL could give `read` for a cell that holds `true`."""
    right, seen = _as_time(true), _as_time(read)
    if not is_time:
        return seen is None or seen == right
    if right is None or seen is None:
        # Qt has no time of 24:00 or later, and GDAL leaves some formats as numbers.
        return read is not None or right is None or right < DAY_ZERO + timedelta(2)
    if seen < DAY_ZERO + timedelta(1):
        return seen == DAY_ZERO or _is_near(seen, datetime.combine(DAY_ZERO, right.time()))
    return any(
        _is_near(seen, each) or seen == datetime.combine(each, DAY_ZERO.time())
        for each in (right, right - _FROM_1900_TO_1904, DAY_ZERO + timedelta(right.year))
    )


def _is_near(first: datetime, second: datetime) -> bool:
    return abs(first - second) <= _ROUNDING


@lru_cache(maxsize=4096)
def _as_time(cell: object) -> datetime | None:
    """A date, a time or GDAL's text for one. A time of day alone falls on `DAY_ZERO`."""
    text = str(cell.replace(tzinfo=None) if isinstance(cell, datetime) else cell)
    moment = iso_moment(text.replace("/", "-")) if _TIME_TEXT.fullmatch(text) else None
    return DAY_ZERO + timedelta(seconds=moment.seconds) if isinstance(moment, Moment) else None
