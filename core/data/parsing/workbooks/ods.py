"""OpenDocument spreadsheets."""

from __future__ import annotations

import re
import zipfile

from ....runtime.progress import Progress
from .sheets import Attributes, Moment, Sheet, Shown, is_fractional, iso_moment, scan

_CELLS = ("table-cell", "covered-table-cell")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
#: No sheet has more rows than this, or more columns.
_MOST_ROWS, _MOST_COLUMNS = 1 << 24, 1 << 14


class OpenBook:
    """`names` lists the sheets in order, and `hidden` those that are not shown."""

    #: Dates are stored as ISO text, whatever day the sheet counts from.
    counts_from_1904 = False

    def __init__(self, archive: zipfile.ZipFile, progress: Progress) -> None:
        self._progress = progress
        self.names: list[str] = []
        self.hidden: set[str] = set()
        self._sheets: dict[str, Sheet] = {}
        self._style, self._hidden_styles = "", set[str]()
        self._row, self._row_count, self._column = 1, 1, 0
        self._cell, self._pieces = Attributes(), list[str]()
        self._in_paragraph = self._in_comment = False
        scan(archive, "content.xml", progress, self._start, self._end, self._add)

    def sheet(self, name: str) -> Sheet:
        """One of `names`."""
        return self._sheets[name]

    def _start(self, tag: str, found: Attributes) -> None:
        if tag in _CELLS:
            self._cell, self._pieces = found, []
        elif tag in ("p", "s", "tab", "line-break"):
            self._in_paragraph = True
            self._add(" ")
        elif tag == "table-row":
            self._row_count, self._column = int(found.get("table:number-rows-repeated", 1)), 0
        elif tag == "annotation":
            self._in_comment = True
        elif tag == "style":
            self._style = found.get("style:name", "")
        elif tag == "table-properties" and found.get("table:display") == "false":
            self._hidden_styles.add(self._style)
        elif tag == "table":
            name, self._row = found.get("table:name", ""), 1
            self.names.append(name)
            self._sheets[name] = Sheet(name)
            if found.get("table:style-name") in self._hidden_styles:
                self.hidden.add(name)

    def _add(self, piece: str) -> None:
        if self._in_paragraph and not self._in_comment:
            self._pieces.append(piece)

    def _end(self, tag: str) -> None:
        if tag in _CELLS:
            count = int(self._cell.get("table:number-columns-repeated", 1))
            if (value := _value(self._cell, "".join(self._pieces).strip())) != "":
                self._fill(value, count)
            if (span := int(self._cell.get("table:number-rows-spanned", 1))) > 1:
                rows = range(self._row, self._row + span)
                self._sheets[self.names[-1]].merged.append((self._column, rows))
            self._column += count
        elif tag == "p":
            self._in_paragraph = False
        elif tag == "table-row":
            self._row += self._row_count
        elif tag == "annotation":
            self._in_comment = False
        elif tag == "table":
            self._sheets[self.names[-1]].spell_moments()

    def _fill(self, value: object, count: int) -> None:
        """Equal cells and rows are stored once, with the number of their repeats."""
        rows = range(self._row, self._row + self._row_count)
        columns = range(self._column, self._column + count)
        if rows.stop > _MOST_ROWS + 1 or columns.stop > _MOST_COLUMNS:
            raise ValueError(f"{rows.stop} × {columns.stop}")
        for row in rows:
            self._progress.check()
            for column in columns:
                self._sheets[self.names[-1]].put(row, column, value)


def _value(cell: Attributes, text: str) -> object:
    kind = cell.get("office:value-type")
    if cell.get("calcext:value-type") == "error":
        return text
    if kind in ("float", "percentage", "currency"):
        return float(cell["office:value"])
    if kind == "boolean":
        return float(cell["office:boolean-value"] == "true")
    if kind == "date":
        return iso_moment(cell["office:date-value"])
    if kind == "time" and (match := _DURATION.fullmatch(cell["office:time-value"])):
        parts = zip(match.groups()[1:], (86_400, 3600, 60, 1))
        seconds = sum(float(part or 0) * unit for part, unit in parts) * (-1 if match[1] else 1)
        # The cell's own text shows whether its format counts hours on past 24.
        is_elapsed = text.lstrip("-0").startswith(f"{abs(seconds) // 3600:.0f}:")
        return Moment(seconds / 86_400, Shown(False, True, is_elapsed, is_fractional(seconds)))
    return text or cell.get("office:string-value", "")
