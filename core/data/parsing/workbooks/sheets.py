"""A sheet's cells, and the dates and times among them."""

from __future__ import annotations

import zipfile
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Callable, NamedTuple
from xml.parsers import expat

from ....runtime.progress import Progress

#: Spreadsheets count days from here.
DAY_ZERO = datetime(1899, 12, 30)
_DAY = 86_400
#: Under a format that shows only the time of day, a larger number of days (from 1927) is a date.
_MOST_ELAPSED_DAYS = 10_000
_CHUNK_BYTES = 1 << 18

Attributes = dict[str, str]


class Shown(NamedTuple):
    """What a cell's format shows. `elapsed` hours count on past 24."""

    date: bool = False
    clock: bool = False
    elapsed: bool = False
    milliseconds: bool = False


class Moment(NamedTuple):
    """A date or a time as a spreadsheet holds it, in days since `DAY_ZERO`."""

    days: float
    shown: Shown

    @property
    def seconds(self) -> float:
        """Rounded, because times that were filled down a column drift by milliseconds."""
        return round(self.days * _DAY, 3 if self.shown.milliseconds else 0)

    @property
    def has_date(self) -> bool:
        """Whether it is a day in the calendar, and not only a time of day or a duration."""
        if self.shown.date:
            return not 0 <= self.days < 1
        return self.days >= _MOST_ELAPSED_DAYS


@dataclass(frozen=True, eq=False)
class Sheet:
    """`rows` are by their number, from 1. A cell is a number or a text, and is "" if empty.

    Dates and times are ISO text. `timed_rows` has their row numbers for each column, from 0.
    `merged` has the column and the rows of each cell that is merged down several rows.
    """

    name: str
    rows: dict[int, list[object]] = field(default_factory=dict)
    timed_rows: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    merged: list[tuple[int, range]] = field(default_factory=list)

    def put(self, row: int, column: int, value: object) -> None:
        """Set a cell. After the last one, call `spell_moments`."""
        cells = self.rows.setdefault(row, [])
        cells += [""] * (column + 1 - len(cells))
        cells[column] = value
        if isinstance(value, Moment):
            self.timed_rows[column].append(row)

    def spell_moments(self) -> None:
        """Turn each `Moment` into text. If one date of a column has a time of day, all get one."""
        for column, rows in self.timed_rows.items():
            moments = [cell for row in rows if isinstance(cell := self.rows[row][column], Moment)]
            has_clock = any(each.has_date and each.seconds % _DAY for each in moments)
            # Hours that were filled down run on past a day. Otherwise a whole day means 24:00.
            wraps = any(not each.has_date and each.seconds > _DAY for each in moments)
            texts = {each: _spelled(each, has_clock, wraps) for each in set(moments)}
            for row, moment in zip(rows, moments):
                self.rows[row][column] = texts[moment]


def iso_moment(text: str) -> Moment | str:
    """The moment of an ISO date, time or both. Any other text, or one with an offset, is kept."""
    whole, _, fraction = text.removesuffix("Z").partition(".")
    has_date, has_clock = "-" in whole[:5], ":" in whole
    try:
        moment = datetime.fromisoformat(
            whole if has_date else f"{DAY_ZERO.date()}T{whole.removeprefix('T')}"
        )
        if moment.tzinfo:
            return text
        seconds = (moment - DAY_ZERO).total_seconds() + float(f"0.{fraction}")
    except ValueError:
        return text
    return Moment(seconds / _DAY, Shown(has_date, has_clock, False, is_fractional(seconds)))


def is_fractional(seconds: float) -> bool:
    """Whether a time is further from a whole second than the drift of filling down explains."""
    return abs(seconds - round(seconds)) > 0.05


def scan(
    book: zipfile.ZipFile,
    part: str,
    progress: Progress,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Stream one XML part of a workbook to these handlers. Tags come without their prefixes."""
    local = _LocalNames()

    def refuse(*_declaration: object) -> None:
        raise ValueError("DOCTYPE")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    # No workbook declares entities, and expanding them could fill the memory.
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler = lambda name, found: start(local[name], found)
    if end:
        parser.EndElementHandler = lambda name: end(local[name])
    if text:
        parser.CharacterDataHandler = text
    with book.open(part) as stream:
        while chunk := stream.read(_CHUNK_BYTES):
            progress.check()
            parser.Parse(chunk, False)
    parser.Parse(b"", True)


class _LocalNames(dict[str, str]):
    def __missing__(self, name: str) -> str:
        return self.setdefault(name, name.rpartition(":")[2])


def _spelled(moment: Moment, has_clock: bool, wraps: bool) -> object:
    seconds, shown = moment.seconds, moment.shown
    if moment.has_date:
        try:
            found = DAY_ZERO + timedelta(seconds=seconds)
        except OverflowError:
            return moment.days
        return found.isoformat(" ") if has_clock or shown.clock else found.date().isoformat()
    if wraps and not shown.elapsed:
        seconds %= _DAY
    minutes, rest = divmod(abs(seconds), 60)
    last = f"{rest:06.3f}".removesuffix(".000")
    return f"{'-' * (seconds < 0)}{minutes // 60:02.0f}:{minutes % 60:02.0f}:{last}"
