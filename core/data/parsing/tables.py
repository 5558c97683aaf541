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
from itertools import count

from ...runtime.errors import InputError
from ...runtime.progress import SILENT, Progress
from ...runtime.text import listing, tr
from .field_names import angle_part, axis_of, name_key
from .margins import MOST_CAPTIONS, RecordShape, Row, filled, footer_length, is_datum, is_words
from .notes import station_notes, zone_note
from .numbers import is_empty

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
#: The delimiter is judged from so many lines at each end of a text, which outnumber any footer.
_SNIFFED_LINES, _SNIFFED_CHARACTERS = 60, 500_000
_MOST_COMMENTS = 200
#: The key among a table's captions for its note on the time zone. No column has this name.
ZONE_NOTE = ""
#: Either a cell in quotes, which may span lines and is the group, or a quote that is never closed.
_QUOTED_OR_STRAY = re.compile(r'(?<![^\s,;|])(?:("[^"]*(?:""[^"]*)*"(?![^\s,;|])|"[^"\r\n]*")|")')


@dataclass(frozen=True, eq=False)
class RawTable:
    """Columns by name, in their order. `name` says which table a message is about.

    `notes` is what the lines above the header say of its station, as `station_notes` gives it.
    `captions` has the units or formats below a column's name. They are given for each row, because
    the rows may come from several files. `has_titles` says that lines stood above the header.
    """

    name: str
    columns: dict[str, Sequence[object]]
    notes: dict[str, str] = field(default_factory=dict)
    captions: dict[str, list[str]] = field(default_factory=dict)
    has_titles: bool = False

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))

    def captions_of(self, name: str) -> list[str]:
        """Return this column's units or formats for each row, or an empty text."""
        return self.captions.get(name) or [""] * len(self)

    def find(self, *names: str) -> str | None:
        """The first column called one of these, whatever its case, accents or punctuation."""
        loose = {name_key(column): column for column in reversed(list(self.columns))}
        found = (name if name in self.columns else loose.get(name_key(name)) for name in names)
        return next((column for column in found if column is not None), None)

    def axis(self, *axes: str) -> str | None:
        """The first column that holds one of these of lon, lat, x, y and altitude."""
        names = sorted(self.columns, key=lambda name: bool(angle_part(name)))
        return next((name for axis in axes for name in names if axis_of(name) == axis), None)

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


def parse_table(content: bytes, name: str, progress: Progress = SILENT) -> RawTable:
    """Delimited text in any usual encoding and with any usual delimiter.

    >>> parse_table(b"Rain 2020\\n\\nid;mm\\nA;1,5\\nB;2\\n", "rain.csv").columns
    {'id': ['A', 'B'], 'mm': ['1,5', '2']}
    """
    text = _decode(content, name, progress).replace("\0", "").rstrip("\x1a")
    declared = re.match(r'"?sep=(.)"?\s*[\r\n]', text)
    text = text[declared.end() :] if declared else text
    if any(line.count('"') % 2 for line in text.splitlines()):
        text = _QUOTED_OR_STRAY.sub(r"\1", text)
    try:
        delimiter = declared[1] if declared else _delimiter(text)
        return table_from_rows(_rows(text, delimiter), name, progress)
    except csv.Error as error:
        raise InputError(
            tr("'{table}' is not a readable table ({reason}). Save it again as CSV.").format(
                table=name, reason=error
            )
        ) from None


def table_from_rows(cells: Iterable[Row], name: str, progress: Progress) -> RawTable:
    """Find the header below any title lines, and drop a footer, and empty rows and columns."""
    rows: list[Row] = []
    remarks: dict[int, list[Row]] = {}
    for index, row in enumerate(cells):
        if index % 20_000 == 0:
            progress.check()
        if filled(row) and str(row[0]).startswith("# "):
            remarks.setdefault(len(rows), []).append([str(row[0])[2:].strip(), *row[1:]])
        elif filled(row):
            rows.append(row)
    shape = RecordShape.of(rows)
    first = shape.first_record(rows)
    # The header may be among the last comments before the records.
    last = remarks.get(first, [])[-1 - MOST_CAPTIONS :]
    rows[first:first] = [
        row for row in last if shape.is_heading(row) and len(row) == len(rows[first])
    ]
    start = shape.header_row(rows)
    body = [row for row in rows[start + 1 :] if row != rows[start]]
    if not body:
        raise InputError(
            tr("'{table}' has no data. It needs a header, and rows below it.").format(table=name)
        )
    header = rows[start]
    if skipped := len(rows) - len(body) - 1:
        progress.info(
            tr("{count} title or repeated header lines of '{table}' were skipped.").format(
                count=skipped, table=name
            )
        )
    captions = shape.captions(body)
    for caption in captions:
        progress.info(
            tr("A line of units or formats in '{table}' was skipped: '{line}'.").format(
                table=name, line=listing([cell_text(cell) for cell in caption if cell != ""])
            )
        )
        del body[0]
    if footer := footer_length(header, body):
        progress.info(
            tr("{count} footer lines of '{table}' were skipped, from '{line}' on.").format(
                count=footer, table=name, line=listing([cell for cell in body[-footer] if cell], 3)
            )
        )
        body = body[:-footer]
    comments = [row for group in remarks.values() for row in group if row != header]
    above = [*comments[:_MOST_COMMENTS], *rows[:start]]
    header, body = _with_remarks(header, body, name, progress)
    columns, below = _columns(header, captions, body, name, progress)
    if zone := zone_note(above):
        below[ZONE_NOTE] = [zone] * len(body)
    return RawTable(name, columns, station_notes(above), below, start > 0)


def _with_remarks(
    header: Row, body: list[Row], name: str, progress: Progress
) -> tuple[Row, list[Row]]:
    """Words after a row's last column, such as 'Provisional', get a column of their own."""
    width = len(header)
    long = [row for row in body if len(row) > width and filled(row[width:])]
    if not long:
        return header, body
    usual = _starts([row for row in body if not filled(row[width:])], width)
    for row in long:
        # A delimiter within a cell shifts the later cells, which puts words below numbers.
        is_shifted = any(
            (column, not is_number) in usual and (column, is_number) not in usual
            for column, is_number in _starts([row], width)
        )
        if is_shifted or not (usual and is_words(row[width:])):
            raise InputError(
                tr(
                    "A row of '{table}' has more cells than its header: {row}. If the last ones "
                    "are further columns, name them in the header. If a cell contains the "
                    "delimiter, put it in quotes."
                ).format(table=name, row=listing(row, 12))
            )
    progress.warn(
        tr(
            "{count} rows of '{table}' end in words that have no column, such as '{words}'. They "
            "were kept in the field 'remark'."
        ).format(count=len(long), table=name, words=_joined_text(long[0][width:]))
    )
    rows = [[*row[:width], _joined_text(row[width:])] if row[width:] else row for row in body]
    return [*header, "remark"], rows


def _starts(rows: list[Row], width: int) -> set[tuple[int, bool]]:
    """Each column with True if a cell of it starts as a number does, and False if as a word."""
    cells = {each for row in rows for each in enumerate(row[:width]) if not is_empty(each[1])}
    firsts = ((column, re.search(r"\w", str(cell))) for column, cell in cells)
    return {(column, first[0].isdecimal()) for column, first in firsts if first}


def _joined_text(cells: Iterable[object]) -> str:
    return " ".join(filter(None, map(cell_text, cells)))


def _columns(
    header: Row, captions: list[Row], body: list[Row], name: str, progress: Progress
) -> tuple[dict[str, Sequence[object]], dict[str, list[str]]]:
    """The cells and the captions of each column, by a name that no other has."""
    below: dict[str, list[str]] = {}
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
            title = title or f"field_{index + 1}"
            columns[title] = values
            if caption := _joined_text(row[index] for row in captions if index < len(row)):
                below[title] = [caption] * len(body)
    if renamed:
        progress.warn(
            tr("'{table}' repeats column names, so the later ones were numbered: {names}.").format(
                table=name, names=listing(renamed)
            )
        )
    return columns, below


def _rows(text: str, delimiter: str) -> Iterable[list[str]]:
    lines: Iterable[str] = io.StringIO(text, newline=None)
    if delimiter == " ":
        lines = (line.strip() for line in lines)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    return ([cell.strip() for cell in row] for row in reader)


def _delimiter(text: str) -> str:
    """The one that splits the most lines alike. A comma loses ties: it may be a decimal mark.

    Prose has commas and spaces too, so only lines that yield a number or a date are counted,
    unless there are none. They are taken from both ends of the text, as notes can be long.
    """
    lines = text[:_SNIFFED_CHARACTERS].strip().splitlines()[: 2 * _SNIFFED_LINES + 1]
    if len(lines) > 2 * _SNIFFED_LINES:
        tail = text[-_SNIFFED_CHARACTERS:].strip().splitlines()
        lines[_SNIFFED_LINES:] = tail[-_SNIFFED_LINES:]
    sample = "\n".join(lines)

    def agreeing_lines(delimiter: str, text: str, needs_data: bool) -> int:
        rows = (row for row in _rows(text, delimiter) if len(row) > 1)
        try:
            counts = Counter(len(row) for row in rows if not needs_data or any(map(is_datum, row)))
        except csv.Error:
            return 0
        return max(counts.values(), default=0)

    for needs_data in (True, False):
        agreeing = {each: agreeing_lines(each, sample, needs_data) for each in "\t;|, "}
        if max(agreeing.values()) > 1:
            break
    best = max("\t;|", key=agreeing.__getitem__)
    if agreeing[","] > agreeing[best]:
        undoubted = agreeing_lines(",", re.sub(r"(?<=\d),(?=\d)", "", sample), needs_data)
        best = "," if agreeing[best] < max(undoubted, agreeing[","] / 2) else best
    # Notes such as "Latitude 51.5" split at spaces too, but they do not end the text.
    is_spaced = agreeing[" "] > max(2 * agreeing[best], 1)
    return " " if is_spaced and not agreeing_lines(best, lines[-1], needs_data) else best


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
