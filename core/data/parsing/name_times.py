"""Times in the names of files or bands. One reading must suit the whole set of names."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from ...runtime.errors import InputError
from ...runtime.progress import SILENT, Progress
from ...runtime.text import tr
from .band_times import BandTime
from .dates import month_number
from .field_names import name_words

_YEAR, _MARK = r"(?P<year>(?:18|19|20|21)\d\d)", "[-_. ]"
_WORD = r"(?P<word>[A-Z]?[a-zà-ÿ]{2,9}|[A-Z]{3,9})"
_CLOCK = (
    r"(?:[-_.T ]?(?P<hour>[01]\d|2[0-3])"
    r"(?:[-_.:h]?(?P<minute>[0-5]\d)(?:[-_.:]?(?P<second>[0-5]\d))?)?)?"
)
_YEAR_FIRST = rf"{_YEAR}(?P<mark>{_MARK}?)(?P<month>\d\d)(?P=mark)(?P<day>\d\d)"
_YEAR_LAST = rf"(?P<A>\d\d?)(?P<mark>{_MARK})(?P<B>\d\d?)(?P=mark){_YEAR}{_CLOCK}"
_COMPACT_YEAR_LAST = rf"(?P<A>\d\d)(?P<B>\d\d){_YEAR}{_CLOCK}"
#: Each spelling, and whether it has the day first, where that is in question. Finer ones lead.
_SPELLINGS: list[tuple[str, bool | None]] = [
    (_YEAR_FIRST + _CLOCK, None),
    (rf"{_YEAR}(?P<mark>{_MARK})(?P<month>\d\d?)(?P=mark)(?P<day>\d\d?)", None),
    *(
        (each.replace("<A>", first).replace("<B>", second), first == "<day>")
        for each in (_YEAR_LAST, _COMPACT_YEAR_LAST)
        for first, second in (("<day>", "<month>"), ("<month>", "<day>"))
    ),
    (rf"(?P<day>\d\d?){_MARK}?{_WORD}{_MARK}?{_YEAR}", None),
    (rf"{_WORD}{_MARK}?(?P<day>\d\d?){_MARK}{_YEAR}", None),
    (rf"{_YEAR}{_MARK}?{_WORD}{_MARK}?(?P<day>\d\d?)", None),
    (rf"{_YEAR}{_MARK}?(?:doy|d)?(?P<doy>\d{{3}})", None),
    (rf"{_YEAR}{_MARK}?[Mm]?(?P<month>\d\d)", None),
    (rf"{_YEAR}{_MARK}(?P<month>\d\d?)", None),
    (rf"(?P<month>\d\d?){_MARK}{_YEAR}", None),
    (rf"(?P<month>\d\d){_YEAR}", None),
    (rf"{_WORD}{_MARK}?{_YEAR}", None),
    (rf"{_YEAR}{_MARK}?{_WORD}", None),
    (_YEAR, None),
    (rf"(?<![^\W\d_]){_WORD}(?![^\W\d_])", None),
]
_QUALITY_WORDS = {"qa", "qc", "quality", "flag", "flags", "mask", "reliability", "fmask", "scl"}


@dataclass(frozen=True)
class _Reading:
    """A time for each name, and where it stands in each."""

    times: list[BandTime]
    spans: list[tuple[int, int]]
    day_first: bool | None

    @property
    def distinct(self) -> int:
        return len({time.order for time in self.times})

    @property
    def order(self) -> list[int]:
        return sorted(range(len(self.times)), key=lambda index: self.times[index].order)


def times_in_names(
    names: Sequence[str], day_first: bool | None = None, progress: Progress = SILENT
) -> list[BandTime] | None:
    """Distinct times, if one way of writing them is found in every name.

    >>> [time.label for time in times_in_names(["NDVI_2016_001", "NDVI_2016_033"])]
    ['2016-01-01', '2016-02-02']
    """
    readings = _leading(names, day_first)
    if not readings or readings[0].distinct < len(names):
        return None
    best = readings[0]
    rivals = [each for each in readings if each.spans == best.spans and each.times != best.times]
    if best.day_first is None or not rivals:
        return best.times
    doubtful = next(n for n, a, b in zip(names, best.times, rivals[0].times) if a != b)
    if best.order != rivals[0].order:
        raise InputError(
            tr(
                "The date in '{name}' may be day-first or month-first, which changes the order. "
                "Say which under 'Date order'."
            ).format(name=doubtful)
        )
    # Twelve firsts of a month are likelier than the first twelve days of January.
    best = min(best, rivals[0], key=lambda each: len({time.order[2] for time in each.times}))
    progress.warn(
        tr(
            "The date in '{name}' may be day-first or month-first, and was read as {date}. The "
            "order is the same either way; 'Date order' settles the labels."
        ).format(name=doubtful, date=best.times[list(names).index(doubtful)].label)
    )
    return best.times


def series_among(names: Sequence[str]) -> dict[str, list[int]]:
    """The names by what tells apart those of one time, such as a variable. One group if none do.

    >>> series_among(["ndvi_2020_01", "evi_2020_01", "ndvi_2020_02", "evi_2020_02"])
    {'ndvi': [0, 2], 'evi': [1, 3]}
    """
    reading = next(iter(_leading(names, None)), None)
    if reading:
        times: list[object] = [time.order for time in reading.times]
        rests = [f"{name[:start]} {name[end:]}" for name, (start, end) in zip(names, reading.spans)]
    else:
        times = [tuple(re.findall(r"\d+", name)) for name in names]
        rests = [re.sub(r"\d+", " ", name) for name in names]
    if not 1 < len(set(times)) < len(names):
        return {"": list(range(len(names)))}
    # Long numbers are processing dates, which differ within a series too.
    words = [re.findall(r"[^\W_]+", re.sub(r"\d{6,}", "", rest)) for rest in rests]
    shared: dict[object, set[str]] = {}
    for time, own in zip(times, words):
        shared[time] = shared.get(time, set(own)) & set(own)
    telling = {word for time, own in zip(times, words) for word in own if word not in shared[time]}
    groups = defaultdict(list)
    for index, own in enumerate(words):
        groups["_".join(word for word in own if word in telling)].append(index)
    return dict(groups)


def is_quality_name(name: str) -> bool:
    """Whether it names a layer of quality marks."""
    return bool(_QUALITY_WORDS & name_words(name))


def undated(names: Sequence[str]) -> list[int]:
    """The few names without a year, among many that have one."""
    found = [index for index, name in enumerate(names) if not re.search(_YEAR, name)]
    dated = [name for index, name in enumerate(names) if index not in found]
    is_series = len(dated) >= max(3, 2 * len(found)) and _leading(dated, None)
    return found if is_series else []


def _leading(names: Sequence[str], day_first: bool | None) -> list[_Reading]:
    """The readings, the likeliest first: a name's first date that varies is the data's.

    A later one is often when the product was made.
    """
    found = [
        reading
        for pattern, order in _SPELLINGS
        if None in (order, day_first) or order == day_first
        for reading in _readings(names, pattern, order)
    ]
    days = [each for each in found if each.spans[0][1] - each.spans[0][0] >= 8]
    found = [
        each
        for each in found
        if not _is_tile(each, names, days) and not _has_idle_start(each, names, found)
    ]
    found.sort(
        key=lambda each: (each.distinct == 1, sum(start for start, _ in each.spans), -each.distinct)
    )
    # A year or a month that several names share gives way to a date within it.
    whole = [each for each in found if each.distinct == len(names)]
    return whole if whole and _lies_within(whole[0], found[0]) else found


def _lies_within(fine: _Reading, coarse: _Reading) -> bool:
    pairs = [(a.order, b.order) for a, b in zip(coarse.times, fine.times)]
    is_coarse = all(order[2:3] == (1,) for order, _ in pairs)
    return coarse.distinct == 1 or (is_coarse and all(a[0] == b[0] for a, b in pairs))


def _is_tile(reading: _Reading, names: Sequence[str], days: list[_Reading]) -> bool:
    """Six digits before a whole date are a path and row, unless they run like months."""
    start, end = reading.spans[0]
    if not (re.fullmatch(r"\d{6}", names[0][start:end]) and any(d.spans[0][0] > end for d in days)):
        return False
    months = np.unique([12 * time.order[0] + time.order[1] for time in reading.times])
    return len(months) < max(4, len(names) // 4) or bool(np.median(np.diff(months)) > 1)


def _has_idle_start(reading: _Reading, names: Sequence[str], others: list[_Reading]) -> bool:
    """Return whether a reading starts with a number that is no part of the date.

    In tile_05_2017, the number that never changes is no month if the rest is a date without it.
    """
    starts = {
        re.split(r"\D", name[start:end])[0] for name, (start, end) in zip(names, reading.spans)
    }
    if len(starts) > 1 or len(names) == 1 or reading.day_first is not None:
        return False
    return len(starts.pop()) in (1, 2) and any(
        each.distinct == reading.distinct and each.spans[0][0] > reading.spans[0][0]
        for each in others
    )


def _readings(names: Sequence[str], pattern: str, day_first: bool | None) -> Iterator[_Reading]:
    """Yield a reading of the pattern's first valid match in each name, then of its second."""
    search = re.compile(rf"(?=((?<!\d){pattern}(?!\d)))" if "year" in pattern else f"({pattern})")
    by_name = []
    for name in names:
        valid = [(time, m.span(1)) for m in search.finditer(name) if (time := _time(m.groupdict()))]
        if not valid:
            return
        by_name.append(valid)
    for occurrence in zip(*by_name):
        times, spans = zip(*occurrence)
        yield _Reading(list(times), list(spans), day_first)


def _time(parts: dict[str, str | None]) -> BandTime | None:
    word = parts.pop("word", None)
    numbers = {key: int(value) for key, value in parts.items() if value and key != "mark"}
    if word:
        numbers["month"] = month_number(word) or 0
        if "year" not in numbers:
            return BandTime(word, (numbers["month"],)) if numbers["month"] else None
    day_of_year = numbers.pop("doy", 1)
    try:
        moment = datetime(**{"month": 1, "day": 1, **numbers}, tzinfo=None)
    except ValueError:
        return None
    later = moment + timedelta(day_of_year - 1)
    return BandTime.of(later) if later.year == moment.year else None
