"""Times in any usual spelling. The order of day and month is decided from the whole column."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, timedelta, timezone, tzinfo
from typing import Any

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import InputError
from ...runtime.progress import SILENT, Progress
from ...runtime.text import tr
from .numbers import NumberFormat, is_empty, is_number

EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
_MONTHS = (
    "january janvier enero janeiro januar gennaio januari",
    "february fevrier febrero fevereiro februar febbraio februari",
    "march mars marzo marco marz maerz mrz maart mrt",
    "april avril abril aprile",
    "may mai mayo maio maggio mei",
    "june juin junio junho juni giugno",
    "july juillet julio julho juli luglio",
    "august aout agosto augustus",
    "september septembre septiembre setembro settembre",
    "october octobre octubre outubro oktober ottobre",
    "november novembre noviembre novembro",
    "december decembre diciembre dezembro dezember dicembre",
)
_CLOCK = re.compile(
    r"(?:t|,?\s+)(?P<hour>\d{1,2})[:h](?P<minute>\d{2})(?::(?P<second>\d{2}(?:[.,]\d+)?))?"
    r"\s*(?P<half>[ap]m)?\s*(?:z|utc|gmt)?(?P<offset>[+-]\d{2}(?::?\d{2})?)?$"
)
_COMPACT = re.compile(
    r"(\d{4})(\d{2})(\d{2})?(?:[t _-]?(\d{2})(?::?(\d{2})(?::?(\d{2}))?)?\s*(?:z|utc)?)?"
)
_PLAUSIBLE_YEARS = range(1500, 2501)


@dataclass(frozen=True, eq=False)
class Times:
    """Seconds since 1970 in UTC where `is_calendar`, else plain numbers. NaN where empty."""

    values: Array
    is_calendar: bool
    #: The order that the column was read in, where it had to be decided.
    day_first: bool | None = None
    #: The seconds that bring a time onto its own clock's day.
    offset: float = 0.0


@dataclass(frozen=True)
class _Spelled:
    """A date as written. Unless `is_settled`, its day and month may be the other way round."""

    text: str
    year: int
    month: int
    day: int
    is_settled: bool
    clock: timedelta | None = None
    zone: tzinfo | None = None


@dataclass(frozen=True)
class DateFormat:
    """`day_first` None decides from the column. `zone` applies to times that state no offset."""

    day_first: bool | None = None
    zone: str = ""

    def parse(
        self,
        cells: Sequence[object],
        column: str,
        progress: Progress = SILENT,
        as_calendar: bool | None = None,
    ) -> Times:
        """Read a column. Whole numbers that all look like years or YYYYMMDD are dates.

        >>> DateFormat().parse(["02/01/1970", "13/01/1970"], "day").values / 86400
        array([ 1., 12.])
        """
        distinct = [cell for cell in dict.fromkeys(cells) if not is_empty(cell)]
        if all(map(is_number, distinct)) and not all(map(_is_dotted_month, distinct)):
            if as_calendar is False or not all(map(looks_like_date, distinct)):
                if as_calendar and distinct:
                    raise _unreadable(next(c for c in distinct if not looks_like_date(c)), column)
                return Times(NumberFormat().parse(cells, column), bool(as_calendar))
        elif as_calendar is False and distinct:
            raise InputError(
                tr(
                    "'{column}' holds dates, but the data's times are plain numbers. Use the same "
                    "kind of time in both."
                ).format(column=column)
            )
        spelled = []
        for cell in distinct:
            progress.check()
            if (found := _spell(cell)) is None:
                raise _unreadable(cell, column)
            spelled.append(found)
        _warn_if_half_converted(spelled, column, progress)
        day_first = self._is_day_first([each for each in spelled if not each.is_settled], column)
        moments = self._moments(spelled, day_first is False, column, progress)
        seconds = {cell: (each - EPOCH).total_seconds() for cell, each in zip(distinct, moments)}
        values = np.array([seconds.get(cell, np.nan) for cell in cells])
        return Times(values, True, day_first, _offset_of(moments))

    def _moments(
        self, spelled: list[_Spelled], swap: bool, column: str, progress: Progress
    ) -> list[datetime]:
        zone, moments, repeated = _zone(self.zone), [], 0
        for each in spelled:
            progress.check()
            swapped = swap and not each.is_settled
            month, day = (each.day, each.month) if swapped else (each.month, each.day)
            own_zone = timezone.utc if each.clock is None else each.zone or zone
            try:
                moment = datetime(each.year, month, day, tzinfo=own_zone) + (
                    each.clock or timedelta()
                )
                repeated += _is_repeated_hour(moment, each.text)
                moments.append(moment)
            except InputError:
                raise
            except (ValueError, OverflowError):
                raise _unreadable(each.text, column) from None
        if repeated:
            progress.warn(
                tr(
                    "{count} local times occur twice when daylight saving ends, and were read as "
                    "the first. Write the UTC offset in the times to tell them apart."
                ).format(count=repeated)
            )
        return moments

    def _is_day_first(self, unsettled: list[_Spelled], column: str) -> bool | None:
        if self.day_first is not None:
            return self.day_first
        day_first = next((each.text for each in unsettled if each.day > 12), None)
        month_first = next((each.text for each in unsettled if each.month > 12), None)
        if day_first and month_first:
            raise InputError(
                tr(
                    "'{column}' mixes day-first dates ('{first}') with month-first ones "
                    "('{second}'). Write them all one way, best as YYYY-MM-DD."
                ).format(column=column, first=day_first, second=month_first)
            )
        doubtful = next((each.text for each in unsettled if each.day != each.month), None)
        if doubtful and not (day_first or month_first):
            raise InputError(
                tr(
                    "The date '{value}' in '{column}' is ambiguous: it may be day-first or "
                    "month-first. Say which under 'Date order'."
                ).format(value=doubtful, column=column)
            )
        return bool(day_first) if day_first or month_first else None


def _warn_if_half_converted(spelled: list[_Spelled], column: str, progress: Progress) -> None:
    """A spreadsheet with the other date order swaps the dates that it can, and leaves the rest."""
    converted = [each for each in spelled if each.is_settled]
    left = [each for each in spelled if not each.is_settled]
    swapped = [each for each in converted if each.day != each.month]
    has_pattern = all(each.day <= 12 for each in converted) and all(
        max(each.day, each.month) > 12 for each in left
    )
    if left and swapped and has_pattern:
        progress.warn(
            tr(
                "'{column}' has dates such as '{date}' for days up to 12, and text such as "
                "'{text}' for later days. A spreadsheet has probably swapped the day and the month "
                "of the former. Use the original file, if you have it."
            ).format(column=column, date=swapped[0].text, text=left[0].text)
        )


def _offset_of(moments: list[datetime]) -> float:
    """Return their offset from UTC. Of summer's and winter's, it is one that keeps their day."""
    offsets = {(each.utcoffset() or timedelta()).total_seconds() for each in moments}
    return (max if moments[0].hour < 12 else min)(offsets) if moments else 0.0


def on_local_clock(cells: list[Any], record: Array | None = None) -> list[Any]:
    """Drop the zone from times that all show one clock time in it, as daily records do.

    They then keep their day, and stay a day apart when the clocks change. If the times of a
    `record` are given, in seconds, these must show its one clock time.

    >>> on_local_clock(["2021-03-27 07:00+01:00", "2021-03-28 07:00+02:00"])[1].isoformat()
    '2021-03-28T07:00:00'
    """
    clocks, local = set(), {}
    for cell in (each for each in dict.fromkeys(cells) if not is_empty(each)):
        found = _spell(cell)
        if not (found and found.zone and found.is_settled) or found.clock is None:
            return cells
        clocks.add(found.clock.total_seconds())
        if len(clocks) > 1:
            return cells
        try:
            local[cell] = datetime(found.year, found.month, found.day) + found.clock
        except ValueError:
            return cells
    if record is not None and not np.isin(np.round(record, 3) % 86_400, list(clocks)).all():
        return cells
    return [local.get(cell, cell) for cell in cells]


def looks_like_date(cell: object) -> bool:
    """Whether one cell could be a date."""
    found = _spell(cell)
    if found is None:
        return False
    month, day = (found.month, found.day) if found.is_settled else sorted((found.month, found.day))
    return 1 <= month <= 12 and 1 <= day <= 31


def month_number(name: str) -> int | None:
    """Recognise a month's name or abbreviation, in seven Western European languages."""
    word = _plain(name).rstrip(".")
    matches = [
        number
        for number, names in enumerate(_MONTHS, 1)
        if len(word) >= 3 and any(full.startswith(word) for full in names.split())
    ]
    return matches[0] if len(matches) == 1 else None


def to_datetime(seconds: float) -> datetime:
    """Convert seconds since 1970 to a date and time, to the millisecond."""
    return EPOCH + timedelta(seconds=round(float(seconds), 3))


def _is_dotted_month(cell: object) -> bool:
    """Recognise a month such as 03.2021, which would otherwise pass for a number."""
    return isinstance(cell, str) and bool(re.fullmatch(r"[01]\d\.(?:19|20)\d\d", cell.strip()))


def _plain(text: str) -> str:
    decomposed = unicodedata.normalize("NFKD", text.strip().lower())
    return "".join(letter for letter in decomposed if not unicodedata.combining(letter))


def _spell(cell: object) -> _Spelled | None:
    if isinstance(cell, datetime):
        clock = cell - cell.replace(hour=0, minute=0, second=0, microsecond=0)
        return _Spelled(str(cell), cell.year, cell.month, cell.day, True, clock, cell.tzinfo)
    if isinstance(cell, date):
        return _Spelled(str(cell), cell.year, cell.month, cell.day, True)
    original = str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)
    text = _plain(original)
    if len(text) > 60 or not text.isascii():
        return None
    if compact := _COMPACT.fullmatch(text + "01" if len(text) == 4 else text):
        year, month, day, *clock_parts = compact.groups()
        hours, minutes, seconds = (int(part or 0) for part in clock_parts)
        if int(year) not in _PLAUSIBLE_YEARS or hours > 24 or max(minutes, seconds) > 59:
            return None
        offset = (
            timedelta(hours=hours, minutes=minutes, seconds=seconds) if clock_parts[0] else None
        )
        zone = timezone.utc if text.endswith(("z", "utc")) else None
        return _Spelled(original, int(year), int(month), int(day or 1), True, offset, zone)
    text = _with_colons(text)
    match = _CLOCK.search(text)
    day_parts = _calendar_day(text[: match.start()] if match else text)
    if day_parts is None:
        return None
    try:
        return _Spelled(original, *day_parts, *(_clock(match) if match else (None, None)))
    except ValueError:
        return None


def _with_colons(text: str) -> str:
    """A clock written as 0130, as 01h, or after a compact day, in the usual form."""
    text = re.sub(r"^(\d{4})(\d\d)(\d\d)(?=[t ])", r"\1-\2-\3", text)
    text = re.sub(r"(?<=[a-z]{3}\d{4}):", " ", text)
    return re.sub(
        r"^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})[t ]+(\d\d?)(\d\d)?h?\s*(z|utc)?$",
        lambda found: f"{found[1]} {found[2]}:{found[3] or '00'}{found[4] or ''}",
        text,
    )


def _calendar_day(text: str) -> tuple[int, int, int, bool] | None:
    """Year, month, day, and whether the last two are certain."""
    text = re.sub(r"(?<=\d)(?:st|nd|rd|th|er)\b|\bde\b", " ", text)
    text = re.sub(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s", "", text)
    if not re.fullmatch(r"[a-z0-9][a-z0-9\s,./_-]*", text):
        return None
    words, digits = re.findall("[a-z]+", text), re.findall("[0-9]+", text)
    years = [index for index, part in enumerate(digits) if len(part) == 4]
    small = [int(part) for part in digits if len(part) <= 2]
    if len(years) != 1 or len(small) != len(digits) - 1 or len(words) > 1:
        return None
    year = int(digits[years[0]])
    if words:
        month = month_number(words[0])
        return (year, month, (small or [1])[0], True) if month and len(small) <= 1 else None
    if len(small) == 1 and not (years == [0] and text[4] in ".,"):
        return year, small[0], 1, True
    if len(small) == 2 and years != [1]:
        return (
            (year, small[0], small[1], True) if years == [0] else (year, small[1], small[0], False)
        )
    return None


def _clock(match: re.Match[str]) -> tuple[timedelta, tzinfo | None]:
    hour, minute = int(match["hour"]), int(match["minute"])
    second = float((match["second"] or "0").replace(",", "."))
    if hour > (12 if match["half"] else 24) or minute > 59 or second >= 61:
        raise ValueError(match[0])
    if match["half"]:
        hour = hour % 12 + 12 * (match["half"] == "pm")
    zone = timezone.utc if match[0].endswith(("z", "utc", "gmt")) else None
    if offset := (match["offset"] or "").replace(":", ""):
        shift = timedelta(hours=int(offset[1:3]), minutes=int(offset[3:] or 0))
        zone = timezone(-shift if offset[0] == "-" else shift)
    return timedelta(hours=hour, minutes=minute, seconds=second), zone


def _is_repeated_hour(moment: datetime, text: str) -> bool:
    if isinstance(moment.tzinfo, timezone):
        return False
    if moment.astimezone(timezone.utc).astimezone(moment.tzinfo).hour != moment.hour:
        raise InputError(
            tr(
                "The time '{value}' does not exist in that time zone: the clocks skip it. The "
                "records probably ignore daylight saving; give a fixed zone such as +01:00."
            ).format(value=text)
        )
    return moment.utcoffset() != moment.replace(fold=1).utcoffset()


def _zone(name: str) -> tzinfo:
    name = name.strip()
    if name.lower() in ("", "utc", "z"):
        return timezone.utc
    with suppress(ValueError):
        if (match := _CLOCK.fullmatch(f" 0:00{name.lower()}")) and (fixed := _clock(match)[1]):
            return fixed
    with suppress(ValueError, KeyError, OSError):
        from zoneinfo import ZoneInfo

        return ZoneInfo(name)
    # Windows has no zone database of its own, but Matplotlib brings dateutil's.
    with suppress(ImportError):
        from dateutil.zoneinfo import get_zonefile_instance

        if found := get_zonefile_instance().get(name):
            return found
    raise InputError(
        tr("The time zone '{name}' is unknown. Use a name like Europe/Paris, or +01:00.").format(
            name=name
        )
    )


def _unreadable(cell: object, column: str) -> InputError:
    return InputError(
        tr(
            "'{value}' in '{column}' cannot be read as a date or time. Write it with a four-digit "
            "year, best as YYYY-MM-DD or YYYY-MM-DD HH:MM."
        ).format(value=str(cell)[:60], column=column)
    )
