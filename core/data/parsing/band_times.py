"""The times of raster bands: from CF metadata and from descriptions."""

from __future__ import annotations

import math
import re
from calendar import isleap
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timezone

import numpy as np

from ...runtime.errors import InputError
from .dates import EPOCH, DateFormat, looks_like_date, to_datetime

_Date = tuple[int, int, int]
_DAY = 86_400
#: The length of each unit of time in seconds, by the names that UDUNITS and cftime accept.
_SECONDS = {
    name: length
    for length, names in {
        1e-9: "nanosecond nanosec nsec ns",
        1e-6: "microsecond microsec usec us",
        1e-3: "millisecond millisec msec ms",
        1: "second sec s",
        60: "minute min",
        3600: "hour hr h",
        _DAY: "day d",
        7 * _DAY: "week",
        365 * _DAY: "common_year",
    }.items()
    for name in names.split()
}
_MONTHS = {"month": 1, "mon": 1, "year": 12, "yr": 12}
_YEAR = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_LEAP_YEAR = (31, 29, *_YEAR[2:])
_MONTH_LENGTHS = {
    "360_day": (30,) * 12,
    "360": (30,) * 12,
    "365_day": _YEAR,
    "365": _YEAR,
    "noleap": _YEAR,
    "no_leap": _YEAR,
    "366_day": _LEAP_YEAR,
    "all_leap": _LEAP_YEAR,
}
_REAL_CALENDARS = ("", "standard", "gregorian", "proleptic_gregorian", "julian", "utc", "tai")
#: The first day of the Gregorian calendar. The standard calendar is Julian before it.
_REFORM = (1582, 10, 15)
_CF_UNITS = re.compile(
    r"""(?P<unit>[a-z_]+) \s+ (?:since|after|from|ref|@) \s+
    (?P<year>[+-]?\d{1,4}) (?: -(?P<month>\d\d?) (?: -(?P<day>\d\d?) )? )?
    (?: [t_\s]+ (?P<hour>\d\d?) (?: :(?P<minute>\d\d?) (?: :(?P<second>\d\d?(?:\.\d*)?) )? )? )?
    \s* (?:z|utc|gmt)?
    (?: (?P<sign> \s*[+-] | (?<=:\d\d)\s | (?<=\.\d)\s )  # Without a sign, only after a clock.
        (?P<zone_hours>\d\d??) (?: :?(?P<zone_minutes>\d\d) )? )?
    (?: \s* \(?(?:utc|gmt)\)? )?""",
    re.VERBOSE,
)
#: A date and a time without separators, as in "since 19700101T0000".
_PACKED = re.compile(r"(?<=\s)(\d{4})(\d\d)(\d\d)(?:[t ](\d\d)(\d\d)(\d\d)?)?(?!\d)")
#: The unit in which the Climate Data Operators write 6:00 on 2 March 2020 as 20200302.25.
_ABSOLUTE_DAYS = "day as %Y%m%d.%f"
#: A time beyond this many seconds from its origin, some 30,000 years, is a fill value.
_FARTHEST = 1e12


@dataclass(frozen=True)
class BandTime:
    """The time of a band. `order` sorts it.

    `seconds` counts from 1970 to the Gregorian date of the same name, if there is such a date.
    """

    label: str
    order: tuple[float, ...]
    seconds: float | None = None

    @classmethod
    def of(cls, moment: datetime) -> BandTime:
        """Make the time of a band from a date and time."""
        clock = (moment - moment.replace(hour=0, minute=0, second=0, microsecond=0)).total_seconds()
        return cls.on((moment.year, moment.month, moment.day), clock)

    @classmethod
    def on(cls, day: _Date, clock: float) -> BandTime:
        """Make it from a year, month and day in any calendar, and the seconds into that day."""
        try:
            seconds = (datetime(*day, tzinfo=timezone.utc) - EPOCH).total_seconds() + clock
        except ValueError:
            seconds = None
        return cls(_label(*day, clock), (*day, clock), seconds)

    @classmethod
    def plain(cls, value: float) -> BandTime:
        """Make the time of a band from a number that is no date."""
        return cls(f"{value:.12g}", (value,))


def cf_time(value: float, units: str, calendar: str = "") -> BandTime:
    """A NetCDF time coordinate, in any CF calendar. It stays a number if it cannot be a date.

    The date is that of the file's own calendar.

    >>> cf_time(59, "days since 2001-1-1", "360_day").label
    '2001-02-30'
    >>> cf_time(0, "hours since 2020-01-01 00:00 -0600").label
    '2020-01-01T06:00:00Z'
    >>> cf_time(20200302.25, "day as %Y%m%d.%f").label
    '2020-03-02T06:00:00Z'
    """
    if units.strip() == _ABSOLUTE_DAYS and 10101 <= value < 1e8:
        year, month, day = int(value) // 10_000, int(value) // 100 % 100, int(value) % 100
        if 1 <= month <= 12 and 1 <= day <= 31:
            return cf_time(value % 1, f"days since {year}-{month}-{day}", calendar)
    text, calendar = _PACKED.sub(_unpacked, units.strip().lower()), calendar.strip().lower()
    match, lengths = _CF_UNITS.fullmatch(text), _MONTH_LENGTHS.get(calendar)
    if not (match and np.isfinite(value) and (lengths or calendar in _REAL_CALENDARS)):
        return BandTime.plain(value)
    known = _SECONDS.keys() | _MONTHS.keys()
    unit = match["unit"] if match["unit"] in known else match["unit"].removesuffix("s")
    month, day = (max(1, int(match[part] or 1)) for part in ("month", "day"))
    year, seconds = int(match["year"]), _origin_in_utc(match)
    if unit not in known or month > 12 or day > 31:
        return BandTime.plain(value)
    if year < 0 and not lengths and calendar != "proleptic_gregorian":
        year += 1  # These calendars go from 1 BC to AD 1 without a year 0.
    length = _SECONDS.get(unit) or _MONTHS[unit] * 30 * _DAY
    if abs(value) * length > _FARTHEST:
        return BandTime.plain(value)
    if unit in _MONTHS and lengths != _MONTH_LENGTHS["360_day"]:
        # Files mean calendar months, although UDUNITS defines a month of fixed length.
        years, month = divmod(month - 1 + math.floor(value * _MONTHS[unit] + 1e-4), 12)
        year, month = year + years, month + 1
        day = min(day, (lengths or (_LEAP_YEAR if isleap(year) else _YEAR))[month - 1])
    else:
        seconds += value * length
    # Fractions of days and hours are rarely exact, so only finer units can mean parts of a second.
    milliseconds = round(seconds) * 1000 if length > 1 else round(seconds * 1000)
    days, clock = divmod(milliseconds, 1000 * _DAY)
    origin = year, month, day
    date = _model_date(origin, days, lengths) if lengths else _real_date(origin, days, calendar)
    return BandTime.on(date, clock / 1000)


def time_in_text(text: str) -> BandTime | None:
    """A band's description, if that is an unambiguous date."""
    if looks_like_date(text):
        with suppress(InputError):
            return BandTime.of(
                to_datetime(DateFormat().parse([text], "", as_calendar=True).values[0])
            )
    return None


def natural_key(name: str) -> list[tuple[int, str]]:
    """Sorts 2 before 10."""
    return [
        (int(part), "") if part.isdecimal() else (-1, part.casefold())
        for part in re.split(r"(\d+)", name)
    ]


def _unpacked(packed: re.Match[str]) -> str:
    return "{}-{}-{} {}:{}:{}".format(*packed.groups("00"))


def _origin_in_utc(units: re.Match[str]) -> float:
    """The seconds from midnight in UTC of the origin's date to the origin."""
    hour, minute, second, zone_hours, zone_minutes = (
        float(units[part] or 0)
        for part in ("hour", "minute", "second", "zone_hours", "zone_minutes")
    )
    offset = (3600 * zone_hours + 60 * zone_minutes) * (-1 if "-" in (units["sign"] or "") else 1)
    return 3600 * hour + 60 * minute + second - offset


def _real_date(origin: _Date, days: int, calendar: str) -> _Date:
    """The date so many days after the origin, in a calendar that has leap years."""
    is_mixed = calendar not in ("julian", "proleptic_gregorian")
    starts_julian = calendar == "julian" or (is_mixed and origin < _REFORM)
    number = _day_number(origin, starts_julian) + days
    is_julian = calendar == "julian" or (is_mixed and number < _day_number(_REFORM, False))
    # The mean length of a year finds the month, or one beside it.
    months = math.floor(12 * number / (365.25 if is_julian else 365.2425)) + 1
    while (first := _day_number((months // 12, months % 12 + 1, 1), is_julian)) > number:
        months -= 1
    return months // 12, months % 12 + 1, number - first + 1


def _day_number(date: _Date, is_julian: bool) -> int:
    """Days since the Gregorian 1 January of the year 0. Python's dates do not reach so far."""
    year, month, day = date
    first = np.datetime64(12 * (year - 1970) + month - 1, "M").astype("datetime64[D]")
    number = int((first - np.datetime64("0000-01-01")).astype("int64")) + day - 1
    # The Julian calendar has a leap day in every hundredth year, and agrees in the third century.
    century = (year - (month < 3)) // 100
    return number + (century - century // 4 - 2 if is_julian else 0)


def _model_date(origin: _Date, days: int, lengths: tuple[int, ...]) -> _Date:
    """The date so many days after the origin, in a calendar whose years are all alike."""
    years, day = divmod(sum(lengths[: origin[1] - 1]) + origin[2] - 1 + days, sum(lengths))
    month = int(np.searchsorted(np.cumsum(lengths), day, "right"))
    return origin[0] + years, month + 1, day - sum(lengths[:month]) + 1


def _label(year: int, month: int, day: int, clock: float) -> str:
    minutes, milliseconds = divmod(round(1000 * clock), 60_000)
    seconds = f"{milliseconds / 1000:06.3f}".removesuffix(".000")
    time = f"T{minutes // 60:02d}:{minutes % 60:02d}:{seconds}Z" if clock else ""
    return f"{year:04d}-{month:02d}-{day:02d}{time}"
