"""The time of a table's rows, from one column or spread over several."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from ...runtime.errors import InputError
from ...runtime.progress import Progress
from ...runtime.text import tr
from ..parsing.dates import DateFormat, Times, looks_like_date, month_number, to_datetime
from ..parsing.field_names import is_time_name, name_key, name_words, time_part
from ..parsing.numbers import NumberFormat, is_empty, is_number
from ..parsing.tables import RawTable, cell_text
from .stated_formats import parse_as_stated, time_labels

#: What plain numbers in a time column may stand for.
NUMBER_KINDS = ("automatic", "plain", "excel", "excel_1904", "unix")
_TIME_NAMES = ("datetime", "timestamp", "date", "time", "fecha", "data", "datum", "t", "step")
_DATE_WORDS = {"date", "datetime", "fecha", "data", "datum", "dates"}
_GIVEN_PARTS = ("year", "month", "day", "hour")
#: Seconds per unit, and the number of 1970-01-01.
_EPOCHS = {"excel": (86_400, 25_569), "excel_1904": (86_400, 24_107), "unix": (1, 0)}
_CLOCK = re.compile(r"(\d{1,2})[:h.](\d\d)(:\d\d(?:[.,]\d+)?)?\s*([ap]m)?\s*(.*)|(\d{1,6})\s*(\D*)")
# So many cells, spread over the column, show its format without parsing it all.
_SAMPLED = 200


@dataclass(frozen=True)
class TimeColumns:
    """The columns that hold a table's times, by their roles.

    The roles are date, year, month, doy, day, hour, minute and second.

    The role 'half' is that of a column of AM and PM.
    """

    table: RawTable
    roles: dict[str, str]

    @classmethod
    def find(
        cls,
        table: RawTable,
        time: str,
        parts: Sequence[str],
        others: Sequence[str],
        across: str = "",
    ) -> TimeColumns:
        """`time` and `parts` (year, month, day, hour) are the user's. `others` are not time.

        `across` is a part that the header gives.
        """
        given = {role: table.require(name) for role, name in zip(_GIVEN_PARTS, parts) if name}
        free = [name for name in table.columns if name not in (*others, *given.values())]
        named = _parts_by_name(table, free)
        if "day" in named and "month" not in (*named, *given, across):
            named.setdefault("doy", named.pop("day"))
        if time:
            roles = {"date": table.require(time)}
        elif "year" in given:
            roles = {}
        else:
            roles = _date_or_parts(table, free, {**named, **given})
        if "date" in roles and _holds_years(table.columns[roles["date"]]) and "month" in given:
            roles = {"year": roles["date"]}
        roles.update(given)
        if "date" in roles:
            roles = {role: name for role, name in roles.items() if role in ("date", "hour")}
        elif "year" not in roles or ("day" in roles and "month" not in (*roles, across)):
            raise _not_found(table)
        if "hour" not in (*roles, across) and (clock := _clock_column(table, free, roles, named)):
            roles["hour"] = clock
        for coarse, fine in (("hour", "minute"), ("minute", "second")):
            if coarse in roles and fine in named:
                roles[fine] = named[fine]
        dates = _sample(table.columns[roles["date"]]) if "date" in roles else []
        has_clocks = "hour" in roles or any(":" in cell_text(cell) for cell in dates)
        for name in free if has_clocks else ():
            if {cell_text(cell).lower() for cell in _sample(table.columns[name])} == {"am", "pm"}:
                roles.setdefault("half", name)
        return cls(table, roles)

    @property
    def names(self) -> list[str]:
        """The names of the columns."""
        return list(self.roles.values())

    @property
    def labels(self) -> list[str]:
        """The units and the time zone that the table states, for each row."""
        return time_labels(self.table, self.names)

    def read(self, dates: DateFormat, number_kind: str, progress: Progress) -> Times:
        """One of `NUMBER_KINDS` says what plain numbers are."""
        days = self._days(number_kind, progress)
        if "hour" in self.roles:
            days = self.at_clocks(days, self._clocks())
        if "half" in self.roles:
            days = list(map(_in_half_of_day, days, self._cells("half")))
        as_calendar = False if number_kind == "plain" and list(self.roles) == ["date"] else None
        column = " + ".join(self.names)
        return parse_as_stated(days, self.labels, dates, column, progress, as_calendar)

    @staticmethod
    def at_clocks(days: Sequence[object], clocks: Sequence[str | None]) -> list[object]:
        """Days and times of day as one text each. A day's own midnight gives way."""
        texts = {
            day: re.sub(r"[T ]0?0:00(:00(\.0+)?)?(Z|\+00:00)?$", "", cell_text(day))
            for day in set(days)
        }
        return [
            None if clock is None or is_empty(day) else f"{texts[day]} {clock}"
            for day, clock in zip(days, clocks)
        ]

    def _cells(self, role: str) -> Sequence[object]:
        name = self.roles.get(role)
        return ["1"] * len(self.table) if name is None else self.table.columns[name]

    def _days(self, number_kind: str, progress: Progress) -> Sequence[object]:
        if "date" in self.roles:
            return _from_numbers(self._cells("date"), self.roles["date"], number_kind, progress)
        keys = list(zip(*map(self._cells, ("year", "month", "day", "doy"))))
        texts = {key: _day_text(*key) for key in set(keys)}
        return [texts[key] for key in keys]

    def _clocks(self) -> list[str | None]:
        clocks = clock_texts(self._cells("hour"), self.roles["hour"])
        for role in ("minute", "second"):
            if role in self.roles:
                clocks = [
                    None
                    if clock is None or is_empty(cell)
                    else f"{clock[: 2 if role == 'minute' else 5]}:{cell_text(cell):0>2}"
                    for clock, cell in zip(clocks, self._cells(role))
                ]
        return clocks


def clock_texts(cells: Sequence[object], column: str) -> list[str | None]:
    """Return the cells of a column of clock times as HH:MM.

    Only the whole column shows whether 100 is a time, and whether 0.5 is half an hour or half a
    day.

    >>> clock_texts(["0", "100", "2330 UTC"], "t"), clock_texts([0.25, 0.5], "t")
    (['00:00', '01:00', '23:30 utc'], ['06:00:00', '12:00:00'])
    """
    texts = {cell: _without_day(cell).lower() for cell in set(cells) if not is_empty(cell)}
    fractions = [text for text in texts.values() if is_number(text) and not text.isdecimal()]
    is_dotted = all(re.fullmatch(r"\d\d?\.[0-5]\d", text) for text in texts.values())
    found: dict[object, str] = {}
    if fractions and all(map(is_number, texts.values())):
        numbers = NumberFormat().parse(list(texts.values()), column)
        if not (is_dotted and numbers.max() > 1):
            seconds = np.round(numbers * (86_400 if numbers.max() <= 1 else 3600)).astype(int)
            found = {
                cell: f"{each // 3600:02d}:{each // 60 % 60:02d}:{each % 60:02d}"
                for cell, each in zip(texts, seconds.tolist())
            }
    if not found:
        matches = {cell: _CLOCK.fullmatch(text) for cell, text in texts.items()}
        longest = max((len(match[6] or "") for match in matches.values() if match), default=0)
        found = {
            cell: _clock_text(match, longest + longest % 2) if match else texts[cell]
            for cell, match in matches.items()
        }
    return [found.get(cell) for cell in cells]


def _in_half_of_day(time: object, half: object) -> object:
    """Add AM or PM to a time of day that can take it."""
    takes_it = re.search(r"(?<![\d:])(?:0?[1-9]|1[0-2]):\d\d(?::\d\d)?$", cell_text(time))
    return f"{cell_text(time)} {cell_text(half)}".strip() if takes_it else time


def _without_day(cell: object) -> str:
    """Spreadsheets and databases keep a day, often 1899-12-30, with a time that shows none."""
    return re.sub(r"^\d{4}[-/]\d\d[-/]\d\d[T ](?=\d\d:)", "", cell_text(cell))


def _clock_text(match: re.Match[str], digits: int) -> str:
    if match[6] is None:
        # An interval, such as 01:00 - 02:00, counts from its start.
        rest = "" if re.match(r"[-–]\s+\d|[-–]\s*\d\d?[:h]\d\d$", match[5]) else match[5]
        is_offset = match[3] and re.fullmatch(r"-\d\d:\d\d", match[5])
        tail = f"{match[4] or ''} {match[5] if is_offset else rest}"
        return f"{match[1]:0>2}:{match[2]}{match[3] or ''} {tail.strip()}".strip()
    padded = match[6].zfill(digits).ljust(4, "0")
    clock = ":".join(padded[start : start + 2] for start in range(0, len(padded), 2))
    return f"{clock} {match[7].removeprefix('h').strip()}".strip()


def _sample(cells: Sequence[object]) -> list[object]:
    return [cell for cell in cells[:: len(cells) // _SAMPLED + 1] if not is_empty(cell)]


def _holds_dates(cells: Sequence[object]) -> bool:
    sample = _sample(cells)
    return bool(sample) and sum(map(looks_like_date, sample)) >= 0.9 * len(sample)


def _holds_years(cells: Sequence[object]) -> bool:
    return all(re.fullmatch(r"\d{4}", cell_text(cell)) for cell in _sample(cells))


def _holds_clocks(cells: Sequence[object], name: str) -> bool:
    clocks = clock_texts(_sample(cells), name) if all(map(_is_short, _sample(cells))) else []
    return bool(clocks) and all(looks_like_date(f"2000-01-01 {clock}") for clock in clocks)


def _is_short(cell: object) -> bool:
    return bool(re.match(r"\d{1,6}(?![\d/-])|\d\d?[:h]\d\d", _without_day(cell)))


def _parts_by_name(table: RawTable, free: list[str]) -> dict[str, str]:
    """MM is the month after a year or a day, and the minute after an hour; else it is rain."""
    found: dict[str, str] = {}
    for before, name, after in zip(["", *free], free, [*free[1:], ""]):
        part = time_part(name)
        if name_key(name) in ("mm", "m", "min", "mm2") and after:
            beside = time_part(before) or ("day" if time_part(after) == "day" else "")
            part = {"hour": "minute", "year": "month", "day": "month"}.get(beside)
        sample = _sample(table.columns[name])
        is_whole = all(cell_text(c).isdecimal() or month_number(cell_text(c)) for c in sample)
        if part and sample and (is_whole or part == "hour"):
            found.setdefault(part, name)
    return found


def _date_or_parts(table: RawTable, free: list[str], parts: dict[str, str]) -> dict[str, str]:
    """A column of whole dates, or else the year and its parts, or else a column of numbers."""
    exact = [name for each in _TIME_NAMES if (name := table.find(each)) in free]
    loose = [name for name in free if is_time_name(name)]
    loose.sort(key=lambda name: not name_words(name) & {"utc", "gmt"})
    unnamed = [name for name in free if not all(map(is_number, _sample(table.columns[name])))]
    for name in (*exact, *loose, *unnamed, *(free[:1] * ("year" not in parts))):
        cells = table.columns[name]
        is_part = name in (parts.get("year"), parts.get("hour")) or (
            "year" in parts and _holds_years(cells)
        )
        if _holds_dates(cells) and not is_part:
            return {"date": name}
    if "year" in parts:
        kept = (
            ("year", "doy") if "doy" in parts and "day" not in parts else ("year", "month", "day")
        )
        return {role: parts[role] for role in kept if role in parts}
    dated = [name for name in loose if name_words(name) & (_DATE_WORDS | {"timestamp", "epoch"})]
    numbered = [*exact, *dated, *(list(parts.values()) * (len(parts) == 1))]
    return {"date": numbered[0]} if numbered else {}


def _clock_column(
    table: RawTable, free: list[str], roles: dict[str, str], parts: dict[str, str]
) -> str | None:
    """The time of day that goes with days: the one named most like them, such as both in GMT."""
    if "date" in roles:
        days = [cell_text(cell) for cell in _sample(table.columns[roles["date"]])]
        has_clock = any(re.search(r"\d[:h](?!00(:00)?\b)\d\d|[1-9]\d?:00|^\d{10}", d) for d in days)
        is_serial = name_words(roles["date"]) & _DATE_WORDS and all(map(str.isdecimal, days))
        if has_clock or not (is_serial or _holds_dates(days)):
            return None
    elif not {"day", "doy"} & set(roles):
        return None
    own = name_words(roles.get("date", ""))
    found = [
        name
        for name in free
        if name not in roles.values()
        and (name == parts.get("hour") or _names_a_clock(name, table.columns[name]))
        and _holds_clocks(table.columns[name], name)
    ]
    return max(found, key=lambda name: len(own & name_words(name)), default=None)


def _names_a_clock(name: str, cells: Sequence[object]) -> bool:
    """The time of a day's maximum, and hours of sunshine, are values."""
    words = name_words(re.sub(r"[(\[].*", "", name)) - {"utc", "gmt", "local", "lst", "start"}
    words -= {"obs", "observation", "sample", "of", "day", "cet", "mez", "end", "medicao"}
    clocks = {
        "time",
        "zeit",
        "uhrzeit",
        "hhmm",
        "hrmn",
        "horario",
        "hora",
        "tijd",
        "clock",
        "hhmmss",
    }
    return words <= clocks and (bool(words) or ":" in cell_text((_sample(cells) or [""])[0]))


def _day_text(*cells: object) -> str | None:
    if any(map(is_empty, cells)):
        return None
    year, month, day, day_of_year = map(cell_text, cells)
    if day_of_year != "1" and re.fullmatch(r"[12]\d{3} \d{1,3}", f"{year} {day_of_year}"):
        found = date(int(year), 1, 1) + timedelta(int(day_of_year) - 1)
        return found.isoformat() if found.year == int(year) else f"{year} {day_of_year}"
    return f"{year}-{month_number(month) or month}-{day}"


def _from_numbers(
    cells: Sequence[object], column: str, kind: str, progress: Progress
) -> Sequence[object]:
    """Dates in place of numbers that stand for them. Other cells are left as they are."""
    sample = _sample(cells)
    if kind == "plain" or not sample or not all(map(is_number, sample)):
        return cells
    if kind == "automatic" and all(map(looks_like_date, sample)):
        return cells
    if kind == "automatic" and all(
        re.fullmatch(r"(19|20)\d\d[0-3]\d\d", cell_text(c)) for c in sample
    ):
        return [_day_text(text[:4], 1, 1, text[4:]) for text in map(cell_text, cells)]
    numbers = NumberFormat().parse(cells, column)
    low, high, is_guess = np.nanmin(numbers), np.nanmax(numbers), kind == "automatic"
    if is_guess:
        is_dated = name_words(column) & (_DATE_WORDS | {"timestamp", "epoch", "unix"})
        kind = (
            "excel" if 10_000 <= low <= high < 60_000 else "unix" if 3e8 < low <= high < 3e9 else ""
        )
        if kind and not is_dated:
            progress.warn(
                tr(
                    "The times in '{column}' were kept as plain numbers. If they are Excel or Unix "
                    "times, say so under 'Times that are numbers'."
                ).format(column=column)
            )
        if not (kind and is_dated):
            return cells
    scale, start = _EPOCHS[kind]
    seconds = np.round((numbers - start) * scale)
    if not np.nanmax(np.abs(seconds)) < 1.5e10:
        raise InputError(
            tr(
                "The numbers in '{column}' are not dates of that kind. Check 'Times that are "
                "numbers'."
            ).format(column=column)
        )
    moments = {each: to_datetime(each) for each in set(seconds[np.isfinite(seconds)].tolist())}
    if is_guess:
        progress.warn(
            tr(
                "'{column}' holds numbers, which were read as {kind} dates from {first} on. If "
                "that is wrong, set 'Times that are numbers'."
            ).format(column=column, kind=kind.title(), first=moments[min(moments)].date())
        )
    are_days = not np.nansum(seconds % 86_400)
    found = {
        each: moment
        if kind == "unix"
        else moment.date()
        if are_days
        else moment.replace(tzinfo=None)
        for each, moment in moments.items()
    }
    return [found.get(each) for each in seconds.tolist()]


def _not_found(table: RawTable) -> InputError:
    return InputError(
        tr(
            "The time of '{table}' was not found. Choose its time field, or its year, month "
            "and day fields in that order."
        ).format(table=table.name)
    )
