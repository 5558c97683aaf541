"""Tables as spreadsheets and people save them."""

from __future__ import annotations

import codecs
import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import count, islice

from ...runtime.errors import InputError
from ...runtime.progress import SILENT, Progress
from ...runtime.text import listing, tr
from .field_names import axis_of, name_key
from .margins import Row, filled, footer_length, header_row, is_units_row, station_notes
from .numbers import is_empty, is_number

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SNIFFED_ROWS = 200


@dataclass(frozen=True, eq=False)
class Table:
    """Columns by name, in their order. `name` says which table a message is about.

    `notes` is what the lines above the header say of its station, as `station_notes` gives it.
    """

    name: str
    columns: dict[str, Sequence[object]]
    notes: dict[str, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))

    def find(self, *names: str) -> str | None:
        """The first column called one of these, whatever its case, accents or punctuation."""
        loose = {name_key(column): column for column in reversed(list(self.columns))}
        found = (name if name in self.columns else loose.get(name_key(name)) for name in names)
        return next((column for column in found if column is not None), None)

    def axis(self, *axes: str) -> str | None:
        """The first column that holds one of these of lon, lat, x, y and altitude."""
        return next((name for axis in axes for name in self.columns if axis_of(name) == axis), None)

    def require(self, name: str) -> str:
        """The column of this name, or an error that lists the names."""
        found = self.find(name)
        if found is None:
            raise InputError(
                tr("'{table}' has no column '{name}'. Its columns are: {columns}.").format(
                    table=self.name, name=name, columns=listing(list(self.columns), 12)
                )
            )
        return found


def cell_text(cell: object) -> str:
    """A cell as a label: 7.0 from a spreadsheet is 7."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None or cell != cell else str(cell).strip()


def identifier_key(cell: object) -> str:
    """What two spellings of one station id have in common.

    >>> identifier_key(" ab 007") == identifier_key("AB7")
    True
    """
    text = "".join(unicodedata.normalize("NFKC", cell_text(cell)).casefold().split())
    return re.sub(r"(?<![\d.,])0+(?=\d)", "", text)


def parse_table(content: bytes, name: str, progress: Progress = SILENT) -> Table:
    """Delimited text in any usual encoding and with any usual delimiter.

    >>> parse_table(b"Rain 2020\\n\\nid;mm\\nA;1,5\\nB;2\\n", "rain.csv").columns
    {'id': ['A', 'B'], 'mm': ['1,5', '2']}
    """
    text = _decode(content, name, progress).replace("\0", "").rstrip("\x1a")
    declared = re.match(r'"?sep=(.)"?\s*[\r\n]', text)
    text = text[declared.end() :] if declared else text
    try:
        delimiter = declared[1] if declared else _delimiter(text)
        return table_from_rows(_rows(text, delimiter), name, progress)
    except csv.Error as error:
        raise InputError(
            tr("'{table}' is not a readable table ({reason}). Save it again as CSV.").format(
                table=name, reason=error
            )
        ) from None


def table_from_rows(cells: Iterable[Row], name: str, progress: Progress) -> Table:
    """Find the header below any title lines, and drop a footer, and empty rows and columns."""
    rows: list[Row] = []
    remarks: list[Row] = []
    for index, row in enumerate(cells):
        if index % 20_000 == 0:
            progress.check()
        if filled(row):
            (remarks if str(row[0]).startswith("# ") else rows).append(row)
    if remarks and rows and _is_remarked_header(remarks[-1], rows[0]):
        last = remarks.pop()
        rows.insert(0, [str(last[0])[2:].strip(), *last[1:]])
    start = header_row(rows[:_SNIFFED_ROWS])
    body = [row for row in rows[start + 1 :] if row != rows[start]]
    if not body:
        raise InputError(
            tr("'{table}' has no data. It needs a header, and rows below it.").format(table=name)
        )
    header = rows[start]
    body = body[is_units_row(body[0], body[1:4]) :]
    if skipped := len(rows) - len(body) - 1:
        progress.info(
            tr("{count} title or repeated header lines of '{table}' were skipped.").format(
                count=skipped, table=name
            )
        )
    if footer := footer_length(header, body):
        progress.info(
            tr("{count} footer lines of '{table}' were skipped, from '{line}' on.").format(
                count=footer, table=name, line=listing([cell for cell in body[-footer] if cell], 3)
            )
        )
        body = body[:-footer]
    notes = station_notes([*remarks[:_SNIFFED_ROWS], *rows[:start]])
    return Table(name, _columns(header, body, name, progress), notes)


def _is_remarked_header(remark: Row, first: Row) -> bool:
    """Whether the last comment names the columns, and no header follows."""
    has_no_header = sum(map(is_number, first)) > filled(first) / 2 and is_number(first[0])
    return has_no_header and len(remark) == len(first) > 1


def _columns(
    header: Row, body: list[Row], name: str, progress: Progress
) -> dict[str, Sequence[object]]:
    if long := next(
        (row for row in body if len(row) > len(header) and filled(row[len(header) :])), None
    ):
        raise InputError(
            tr(
                "A row of '{table}' has more cells than its header: {row}. Quote the cells that "
                "contain the delimiter, or complete the header."
            ).format(table=name, row=listing(long, 8))
        )
    columns: dict[str, Sequence[object]] = {}
    titles, renamed = list(map(cell_text, header)), []
    for index, title in enumerate(titles):
        progress.check()
        values = [row[index] if index < len(row) else None for row in body]
        if title in columns:
            free = (f"{title}_{n}" for n in count(2))
            title = next(each for each in free if each not in columns and each not in titles)
            renamed.append(title)
        if title or not all(map(is_empty, values)):
            columns[title or f"field_{index + 1}"] = values
    if renamed:
        progress.warn(
            tr("'{table}' repeats column names, so the later ones were numbered: {names}.").format(
                table=name, names=listing(renamed)
            )
        )
    return columns


def _rows(text: str, delimiter: str) -> Iterable[list[str]]:
    lines: Iterable[str] = io.StringIO(text, newline=None)
    if delimiter == " ":
        lines = (line.strip() for line in lines)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    return ([cell.strip() for cell in row] for row in reader)


def _delimiter(text: str) -> str:
    """The one that splits the most lines alike. A comma loses ties: it may be a decimal mark."""

    def agreeing_lines(delimiter: str, head: str = text[:1_000_000]) -> int:
        rows = islice(_rows(head, delimiter), _SNIFFED_ROWS)
        try:
            return max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)
        except csv.Error:
            return 0

    best = max("\t;|", key=agreeing_lines)
    if agreeing_lines(",") > agreeing_lines(best):
        undoubted = agreeing_lines(",", re.sub(r"(?<=\d),(?=\d)", "", text[:1_000_000]))
        best = "," if agreeing_lines(best) < max(undoubted, agreeing_lines(",") / 2) else best
    return best if agreeing_lines(best) > 1 or agreeing_lines(" ") < 2 else " "


def _decode(content: bytes, name: str, progress: Progress) -> str:
    encoding = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), "utf-8")
    head = content[:200]
    if encoding == "utf-8" and head.count(0) > len(head) // 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        return content.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise InputError(
                tr("The text of '{table}' is damaged. Save it again as UTF-8.").format(table=name)
            ) from None
    progress.warn(
        tr(
            "'{table}' is not UTF-8, and was read as Western European (Latin-1). If names look "
            "wrong, save it as UTF-8."
        ).format(table=name)
    )
    try:
        return content.decode("cp1252")
    except UnicodeDecodeError:
        return content.decode("latin-1")
