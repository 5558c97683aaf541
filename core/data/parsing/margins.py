"""What surrounds a table's records: notes above the header, units below it, and a footer.

The records are found first, by the kinds of cell that most rows hold in each column. The header
is then the line above them that reads most like names for those columns.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile

from .angles import read_angle
from .dates import looks_like_date
from .field_names import axis_of, is_label_name, is_time_name, name_words, time_part
from .limits import is_limit
from .numbers import is_empty, is_number

Row = Sequence[object]
_EMPTY, _WORD, _NUMBER, _DATE = range(4)
# In rows. The search for notes above a table, and for a footer below it, ends there.
_MOST_NOTES, _MOST_FOOTER = 1000, 30
#: Loggers put up to three lines below the header: units, formats, and how values were sampled.
MOST_CAPTIONS = 3
#: A block above the header has no more rows than this that could pass for records.
_MOST_BLOCK_ROWS = 20
#: So many rows, spread over the table, show what its records are like.
_SAMPLED_ROWS = 60
#: Notes and limits hold numbers too, but seldom dates, so a dated row is better evidence.
_DATED_WEIGHT = 3
#: A cell with more words than this is more often prose than a name.
_MOST_NAME_WORDS = 4
#: What speaks for a line as the header, where one known name counts 1. Naming the time is the
#: surest sign, and it takes a fault in every cell to cancel it.
_NAMES_TIME, _IS_NEXT, _NAMES_AXES, _ALL_FAULTY = 2, 1.5, 0.5, 2
#: A column's width and type, as in 15s, 20d or F8.2.
_FORMAT = re.compile(r"\d+[sdn]|[AIF]\d+\.\d+|%.+")
_UNIT = re.compile(
    r"[(\[].*[)\]]|(?!#)\S*[/%°µ^]\S*|(?:yy|aa|jj|dd|mm|hh|tt)[ymdhsajt\W]*"
    r"|deg(?:rees?)?[ _]?\w{0,5}|[kcm]?m|ft|[hk]?pa|mb(?:ar)?|pp[mbt]"
    r"|utc|gmt|ts|rn|yr|mo|dy|hr|mn|units?|text|string|float",
    re.IGNORECASE,
)


def filled(row: Row) -> int:
    """How many cells are not blank."""
    return len(row) - row.count("") - row.count(None)


def is_datum(cell: object) -> bool:
    """Whether a cell is a number, an angle, a time of day or a date."""
    return _kind(cell) >= _NUMBER


def is_words(row: Row) -> bool:
    """Whether a row holds no number and no date."""
    return not any(map(is_datum, row))


@dataclass(frozen=True)
class RecordShape:
    """What a table's records have in common.

    `kinds` has the kind of each column of numbers or dates, and `steady` those of them that most
    records fill. `used` are all the columns that hold anything, and `length` counts cells.
    """

    kinds: dict[int, int]
    steady: tuple[int, ...]
    used: frozenset[int]
    length: int

    @classmethod
    def of(cls, rows: list[Row]) -> RecordShape:
        """Rows are grouped by their first number or date, and the largest group are records."""
        groups: dict[tuple[int, int], list[list[int]]] = {}
        for row in rows[:: -(len(rows) // _SAMPLED_ROWS + 1)]:
            kinds = list(map(_kind, row))
            if first := next((each for each in enumerate(kinds) if each[1] >= _NUMBER), None):
                groups.setdefault(first, []).append(kinds)

        def weight(group: list[list[int]]) -> int:
            return sum(
                sum(kind >= _NUMBER for kind in each) * (_DATED_WEIGHT if _DATE in each else 1)
                for each in group
            )

        records = max(groups.values(), key=weight, default=[])
        counts: dict[int, Counter[int]] = {}
        for record in records:
            for column, kind in enumerate(record):
                if kind != _EMPTY:
                    counts.setdefault(column, Counter())[kind] += 1
        usual = {column: counts[column].most_common(1)[0] for column in sorted(counts)}
        typed = {column: kind for column, (kind, _) in usual.items() if kind != _WORD}
        steady = tuple(column for column in typed if 2 * usual[column][1] > len(records))
        return cls(typed, steady, frozenset(counts), max(map(len, records), default=0))

    def first_record(self, rows: list[Row]) -> int:
        """The index of the first row that has the shape, or 0 if none has."""
        return next((n for n, row in enumerate(rows[:_MOST_NOTES]) if self._is_record(row)), 0)

    def header_row(self, rows: list[Row]) -> int:
        """The index of the header. Without a better sign, it is the first line that is wide."""
        first = self.first_record(rows)
        headings = [index for index in range(first) if self.is_heading(rows[index])]
        header = max(
            headings, key=lambda n: self._merit(rows[n], rows[n + 1 : first]), default=None
        )
        later = self._later_header(rows[:_MOST_NOTES], first)
        if later is not None and (header is None or self._displaces(rows[later], rows[header])):
            return later
        if header is not None:
            return header
        widths = list(map(filled, rows[:_MOST_NOTES]))
        least = _least_names(len(self.used) or max(widths, default=0))
        return next((index for index, width in enumerate(widths) if width >= least), 0)

    def is_heading(self, row: Row) -> bool:
        """Whether a row could be the header: it is wide, and does not start as records do."""
        if not self.steady or self._is_anchored(row):
            return False
        is_named = self.steady[0] == 0 or _kind(_cell(row, self.steady[0])) != _EMPTY
        return is_named and filled(row) >= _least_names(len(self.used))

    def captions(self, body: list[Row]) -> list[Row]:
        """The first rows below the header that give units, formats or limits.

        Several full rows of plain words are rather records, in a column that is partly text.
        """
        found = list(takewhile(self._is_caption, body[: min(MOST_CAPTIONS, len(body) - 1)]))
        typed = [[_cell(row, column) for column in self.kinds] for row in found]
        are_plain = len(found) > 1 and not any(_is_unit(c) for cells in typed for c in cells)
        return [] if are_plain and min(map(filled, found)) >= len(self.used) else found

    def _is_caption(self, row: Row) -> bool:
        cells = [cell for column in self.kinds if not is_empty(cell := _cell(row, column))]
        if not cells or not self.steady:
            return False
        anchor = _cell(row, self.steady[0])
        if is_datum(anchor) or _is_numbered(anchor):
            return False
        is_labelled = self.kinds.get(0) == _DATE and not re.search(r"\d", str(anchor or 0))
        # A quantity without dimension has a number for its unit, such as 1 or 1e-3.
        others = [cell for cell in cells if is_datum(cell) and str(cell) not in ("1", "1.0")]
        has_units = len(others) < sum(map(_is_unit, cells))
        return is_words(cells) or is_labelled or has_units

    def _later_header(self, rows: list[Row], first: int) -> int | None:
        """A block of limits or positions can have the very shape of the records below it.

        Their header then shows by naming the time or the axes, with most of the records below it.
        """
        records = [index for index, row in enumerate(rows) if self._is_anchored(row)]
        found = []
        last = records[min(len(records) // 2, _MOST_BLOCK_ROWS)] if records else 0
        for index in range(first, last):
            row = rows[index]
            is_named = self.is_heading(row) and (self._time_names(row) or self._names_axes(row))
            if is_named and not _has_decimals(row):
                found.append(index)
        return max(found, key=lambda index: self._merit(rows[index], []), default=None)

    def _displaces(self, later: Row, header: Row) -> bool:
        """A line that names the time or the axes as the header does starts a second table."""
        if names := self._time_names(header):
            is_better = self._merit(later, []) > self._merit(header, [])
            return is_better and names != self._time_names(later)
        return bool(self._time_names(later)) or not self._names_axes(header)

    def _is_anchored(self, row: Row) -> bool:
        """Whether the first column of numbers or dates holds one, and it is no header's year."""
        if not self.steady or _kind(_cell(row, self.steady[0])) != self.kinds[self.steady[0]]:
            return False
        years = [str(_cell(row, column)).removesuffix(".0") for column in self.steady[:3]]
        if len(years) > 1 and re.fullmatch(r"(?:18|19|20)\d\d", years[0]):
            return years != [str(int(years[0]) + step) for step in range(len(years))]
        return True

    def _is_record(self, row: Row) -> bool:
        if not self._is_anchored(row):
            return False
        # A record may lack its values, but then still has its date, or else its delimiters.
        is_dated = self.kinds.get(0) == _DATE
        fits = sum(_kind(_cell(row, column)) == self.kinds[column] for column in self.steady)
        return is_dated or 2 * fits > len(self.steady) or 2 * filled(row) > len(self.used)

    def _time_names(self, row: Row) -> list[str]:
        """The names of times above the dates. Without dates, names or dates above the numbers."""
        dated = [column for column in self.steady if self.kinds[column] == _DATE]
        names = (str(_cell(row, column)) for column in dated or self.steady)
        return [
            name
            for name in names
            if ((is_time_name(name) or time_part(name)) and not _is_prose(name))
            or (not dated and _kind(name) == _DATE)
        ]

    def _names_axes(self, row: Row) -> bool:
        """Whether it names two coordinates above numbers, as a table of stations does."""
        return sum(bool(axis_of(str(_cell(row, column)))) for column in self.steady) > 1

    def _merit(self, row: Row, between: list[Row]) -> float:
        """Higher for known, distinct names, one to a column, with only captions below them."""
        names = [str(cell) for cell in row if not is_empty(cell)]
        known = [
            1 / len(name_words(name))
            for name in names
            if (is_time_name(name) or time_part(name) or is_label_name(name) or axis_of(name))
            and not _is_unit(name)
        ]
        faults = (
            sum(_is_unit(name) and not time_part(name) for name in names)
            + sum(map(_is_prose, names)) / 2
            + sum(is_empty(_cell(row, column)) for column in self.used)
            + len(names)
            - len(set(names))
        )
        names_time = bool(self._time_names(row))
        is_next = (names_time or is_words(row)) and all(
            self._is_caption(each) and filled(each) <= len(names) + 1 for each in between
        )
        return (
            _NAMES_TIME * names_time
            + _NAMES_AXES * self._names_axes(row)
            + _IS_NEXT * is_next
            + max(known, default=0)
            - _ALL_FAULTY * faults / max(len(self.used), len(names))
            - _ALL_FAULTY * min(filled(row[self.length :]) / self.length, 1)
        )


def footer_length(header: Row, body: list[Row]) -> int:
    """How many last rows are remarks or totals: words alone, or words in place of a time."""
    first = body[0]
    timed = [
        index
        for index, (name, cell) in enumerate(zip(header, first))
        if is_time_name(str(name)) and is_datum(cell)
    ]

    def has_no_data(row: Row) -> bool:
        return is_words(row) and not any(map(_is_numbered, row))

    def is_footer(row: Row) -> bool:
        if filled(row) == 1 and len(header) > 2 and filled(first) > 2 and not is_datum(row[0]):
            return True
        if has_no_data(row):
            return not has_no_data(first)
        return timed[:1] == [0] and not (is_empty(row[0]) or re.search(r"\d", str(row[0])))

    count = 0
    while count < min(_MOST_FOOTER, len(body) - 1) and is_footer(body[-1 - count]):
        count += 1
    return count


def _cell(row: Row, column: int) -> object:
    return row[column] if column < len(row) else ""


def _least_names(width: int) -> int:
    """A title fills far fewer cells than the records do. A header may lack its corner."""
    return min(width, max(2, width - 1) if width <= 4 else width // 2 + 1)


def _has_decimals(row: Row) -> bool:
    """A header may hold dates and the numbers of stations, but no measurements."""
    return any(is_number(cell) and re.search(r"[.,](?!0$)", str(cell)) for cell in row)


def _is_prose(text: str) -> bool:
    return len(text.split()) > _MOST_NAME_WORDS


def _is_unit(cell: object) -> bool:
    return _kind(cell) == _WORD and bool(_UNIT.fullmatch(str(cell)) or _FORMAT.fullmatch(str(cell)))


def _is_numbered(cell: object) -> bool:
    """Whether a cell may be a mistyped number or date, which must not be dropped unseen."""
    return str(cell)[:1].isdecimal() and not _FORMAT.fullmatch(str(cell))


@lru_cache(maxsize=4096)
def _kind(cell: object) -> int:
    if is_empty(cell):
        return _EMPTY
    text = str(cell)
    if not re.search(r"\d", text) or _FORMAT.fullmatch(text):
        return _WORD
    if is_number(cell) or is_limit(text):
        return _NUMBER
    if looks_like_date(cell) or re.match(r"\d\d?([/.])\d\d?\1\d\d(?:\s|$)", text):
        return _DATE
    # S1 is far more often a name than an angle, and 0-60 a range.
    is_angle = read_angle(text) and not re.fullmatch(r"[A-Za-z]+\W?\d+|\d+-\d+", text)
    return _NUMBER if is_angle else _WORD
