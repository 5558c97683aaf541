"""Tables with a column for each month of a row's year, day of its month, or hour of its day."""

from __future__ import annotations

import re
from calendar import monthrange
from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from ...runtime.errors import InputError
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..parsing.dates import DateFormat, Times, month_number, to_datetime
from ..parsing.field_names import is_flag_name
from ..parsing.numbers import is_result
from ..parsing.tables import RawTable
from .stated_formats import parse_as_stated
from .time_columns import TimeColumns

_UNITS = {(1, 12): "month", (0, 23): "hour", (1, 24): "hour"}
_UNITS.update({(1, days): "day" for days in range(28, 32)})


@dataclass(frozen=True)
class CalendarColumns:
    """Columns named alike but for a month's name or a number, and the number of each."""

    unit: str
    numbers: dict[str, int]

    @classmethod
    def all_in(cls, table: RawTable) -> list[CalendarColumns]:
        """Every such family, flags among them."""
        families: dict[tuple[str, str, bool], dict[str, int]] = defaultdict(dict)
        for name in table.columns:
            word = next((m for m in re.finditer(r"[^\W\d_]+", name) if month_number(m[0])), None)
            match = word or re.search(r"(?<!\d)\d\d?(?!\d)", name)
            if match:
                key = name[: match.start()].lower(), name[match.end() :].strip(".").lower()
                families[(*key, bool(word))][name] = month_number(match[0]) or int(match[0])
        found = []
        for (*_, are_months), numbers in families.items():
            values = sorted(numbers.values())
            is_whole = values == list(range(values[0], values[-1] + 1))
            if are_months and len(set(values)) == len(values) >= 3:
                found.append(cls("month", numbers))
            elif is_whole and (values[0], values[-1]) in _UNITS and not are_months:
                found.append(cls(_UNITS[values[0], values[-1]], numbers))
        return found

    @classmethod
    def of_values(cls, table: RawTable, member: str = "") -> CalendarColumns | None:
        """The family of numbers, or the one that has this column."""
        found = [
            each
            for each in cls.all_in(table)
            if (member in each.numbers if member else each._holds_values(table))
        ]
        if len(found) > 1:
            raise InputError(
                tr(
                    "'{table}' has several sets of columns by month, day or hour ({names}). Choose "
                    "that layout, and one column of the right set as the value field."
                ).format(table=table.name, names=listing([min(each.numbers) for each in found]))
            )
        return found[0] if found else None

    def times(self, rows: TimeColumns, dates: DateFormat, kind: str, progress: Progress) -> Times:
        """Return each cell's time, column by column. A day that its month lacks has none."""
        starts = self._starts(rows, dates, kind, progress)
        days = {each: to_datetime(each) for each in set(starts[np.isfinite(starts)].tolist())}
        cells: list[object] = []
        for number in self.numbers.values():
            texts = {}
            for start, day in days.items():
                parts = {"month": day.month, "day": day.day, self.unit: number}
                if parts["day"] <= monthrange(day.year, parts["month"])[1]:
                    clock = f" {number}:00" if self.unit == "hour" else ""
                    texts[start] = f"{day.year}-{parts['month']}-{parts['day']}{clock}"
            cells += map(texts.get, starts.tolist())
        labels = rows.labels * len(self.numbers)
        return parse_as_stated(cells, labels, dates, tr("the header"), progress, True)

    def _starts(
        self, rows: TimeColumns, dates: DateFormat, kind: str, progress: Progress
    ) -> np.ndarray:
        """Rows of whole months start on their first day, which settles 01/02/2020."""
        orders = [True, False] if self.unit != "hour" and dates.day_first is None else []
        for day_first in orders:
            try:
                found = rows.read(DateFormat(day_first), kind, progress.quiet())
            except InputError:
                continue
            known = found.values[np.isfinite(found.values)]
            if found.is_calendar and all(
                to_datetime(each).day == 1 for each in set(known.tolist())
            ):
                return found.values
        found = rows.read(replace(dates, zone=""), kind, progress)
        if not found.is_calendar:
            raise InputError(
                tr(
                    "The rows of '{table}' need a year or a date, to which the columns add the "
                    "rest. Choose that field."
                ).format(table=rows.table.name)
            )
        return found.values

    def _holds_values(self, table: RawTable) -> bool:
        has_numbers = any(any(map(is_result, table.columns[name][:100])) for name in self.numbers)
        return has_numbers and not is_flag_name(next(iter(self.numbers)))
