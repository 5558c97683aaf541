"""The times of raster bands: from CF metadata and from descriptions."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone

import numpy as np

from ...runtime.errors import InputError
from .dates import EPOCH, DateFormat, looks_like_date, to_datetime

_SECONDS = {
    "sec": 1,
    "s": 1,
    "min": 60,
    "hou": 3600,
    "hr": 3600,
    "hrs": 3600,
    "h": 3600,
    "day": 86_400,
    "d": 86_400,
}
_YEAR = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_LEAP_YEAR = (31, 29, *_YEAR[2:])
_MONTH_LENGTHS = {
    "360_day": (30,) * 12,
    "365_day": _YEAR,
    "noleap": _YEAR,
    "366_day": _LEAP_YEAR,
    "all_leap": _LEAP_YEAR,
}
_CF_UNITS = re.compile(
    r"\s*([a-z]+) since (\d+)-(\d+)(?:-(\d+))?"
    r"(?:[t ]+(\d+)(?::(\d+)(?::([\d.]+))?)?)?\s*(?:([+-]\d+):?(\d\d)?)?"
)


@dataclass(frozen=True)
class BandTime:
    """`order` sorts it. `seconds` is since 1970, for times of the real calendar."""

    label: str
    order: tuple[float, ...]
    seconds: float | None = None

    @classmethod
    def of(cls, moment: datetime) -> BandTime:
        """Of a date and time."""
        moment = moment.replace(tzinfo=timezone.utc)
        clock = (moment - moment.replace(hour=0, minute=0, second=0, microsecond=0)).total_seconds()
        return cls(
            _label(moment.year, moment.month, moment.day, clock),
            (moment.year, moment.month, moment.day, clock),
            (moment - EPOCH).total_seconds(),
        )

    @classmethod
    def plain(cls, value: float) -> BandTime:
        """Of a number that is no date."""
        return cls(f"{value:.12g}", (value,))


def cf_time(value: float, units: str, calendar: str = "") -> BandTime:
    """A NetCDF time coordinate, in any CF calendar. It stays a number if its units are unknown.

    >>> cf_time(59, "days since 2001-1-1", "360_day").label
    '2001-02-30'
    """
    match = _CF_UNITS.match(units.lower())
    if not match or not np.isfinite(value):
        return BandTime.plain(value)
    unit = match[1][:3]
    year, month, day, hour, minute, second, zone, zone_minutes = (
        float(part or 0) for part in match.groups()[1:]
    )
    seconds = 3600 * (hour - zone) + 60 * (minute - float(np.copysign(zone_minutes, zone))) + second
    if unit in ("mon", "yea"):
        years, month = divmod(month - 1 + np.floor(value * (12 if unit == "yea" else 1) + 1e-6), 12)
        year, month = year + years, month + 1
    elif unit in _SECONDS:
        seconds += value * _SECONDS[unit]
    else:
        return BandTime.plain(value)
    start = int(year), int(month), max(1, int(day))
    if lengths := _MONTH_LENGTHS.get(calendar.lower()):
        return _model_time(start, round(seconds), lengths)
    if start < (1582, 10, 15) and calendar.lower() != "proleptic_gregorian":
        # The standard calendar is Julian before the reform, as in "hours since 1-1-1".
        century = (start[0] - (start[1] < 3)) // 100
        seconds += 86_400 * (century - century // 4 - 2)
    try:
        return BandTime.of(datetime(*start) + timedelta(seconds=round(seconds)))
    except (ValueError, OverflowError):
        return BandTime.plain(value)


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


def _model_time(start: tuple[int, int, int], seconds: int, lengths: tuple[int, ...]) -> BandTime:
    days, clock = divmod(seconds, 86_400)
    years, day = divmod(sum(lengths[: start[1] - 1]) + start[2] - 1 + days, sum(lengths))
    month = int(np.searchsorted(np.cumsum(lengths), day, "right"))
    date = start[0] + years, month + 1, day - sum(lengths[:month]) + 1
    return BandTime(_label(*date, clock), (*date, clock))


def _label(year: int, month: int, day: int, clock: float) -> str:
    minutes, seconds = divmod(round(clock), 60)
    return f"{year:04d}-{month:02d}-{day:02d}" + (
        f"T{minutes // 60:02d}:{minutes % 60:02d}:{seconds:02d}Z" if clock else ""
    )
