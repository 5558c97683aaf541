"""Turn tables of measurements, long or wide, into one record per observation."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import InputError
from ...runtime.progress import SILENT, Progress
from ...runtime.text import listing, tr
from ..censoring import NO_SETTINGS, LimitFormat
from ..parsing.dates import DateFormat, Times, looks_like_date
from ..parsing.field_names import name_key
from ..parsing.numbers import MOST_CODES_NAMED, NumberFormat, is_number, is_result
from ..parsing.tables import RawTable, cell_text, identifier_key
from ..qualifiers import (
    own_qualifier,
    possible_qualifiers,
    qualifier_name,
    rows_to_search,
    warn_of_unused_qualifiers,
)
from ..readings import Readings
from .calendar_columns import CalendarColumns
from .roles import X_AXES, Y_AXES, is_seldom_measured, measured_columns, station_columns
from .stated_formats import zone_column
from .time_columns import TimeColumns

LAYOUTS = ("automatic", "long", "station_columns", "date_columns", "calendar_columns")
UNKNOWN = -1


class StationIndex:
    """Finds a station by its id: as written or, failing that, whatever its case,
    spaces and zeros."""

    def __init__(self, ids: Sequence[object]) -> None:
        self.ids = [cell_text(cell) for cell in ids]
        self._exact = {name: row for row, name in reversed(list(enumerate(self.ids))) if name}
        self._loose: dict[str, list[str]] = {}
        for name in self._exact:
            self._loose.setdefault(identifier_key(name), []).append(name)

    def has(self, cell: object) -> bool:
        """Whether some station has this id, however it is spelt."""
        return identifier_key(cell) in self._loose

    def rows(self, cells: Sequence[object], progress: Progress = SILENT) -> Array:
        """The station that each cell names."""
        found = {cell: self._row(cell) for cell in dict.fromkeys(cells)}
        if loose := [
            cell_text(c)
            for c, row in found.items()
            if row != UNKNOWN and cell_text(c) not in self._exact
        ]:
            progress.info(
                tr(
                    "{count} station ids were matched despite their case, spaces or leading "
                    "zeros: {names}."
                ).format(count=len(loose), names=listing(loose))
            )
        return np.array([found[cell] for cell in cells], dtype=int)

    def _row(self, cell: object) -> int:
        if cell_text(cell) in self._exact:
            return self._exact[cell_text(cell)]
        matches = self._loose.get(identifier_key(cell), [])
        if len(matches) > 1:
            raise InputError(
                tr(
                    "The station id '{id}' could be any of {names}. Write it exactly as in the "
                    "station table."
                ).format(id=cell_text(cell), names=listing(sorted(matches)))
            )
        return self._exact[matches[0]] if matches else UNKNOWN


@dataclass(frozen=True, eq=False)
class Records:
    """A row per observation.

    `source_rows` is its row in the measurements; `used` names the columns read. With
    `keeps_others`, the other columns are measurements too, so an empty value does not void a row.
    """

    station_rows: Array
    times: Times
    readings: Readings
    source_rows: Array
    used: tuple[str, ...]
    keeps_others: bool = False


@dataclass(frozen=True)
class SeriesImport:
    """Column names that are left empty are found from the tables.

    `parts` are year, month, day and hour, and `number_kind` one of `NUMBER_KINDS`. With
    `takes_all`, several columns of measurements need no choice among them. `positions` are the
    columns that the rows' coordinates were read from.
    """

    layout: str = "automatic"
    station: str = ""
    time: str = ""
    parts: tuple[str, ...] = ("", "", "", "")
    value: str = ""
    dates: DateFormat = field(default_factory=DateFormat)
    numbers: NumberFormat = field(default_factory=NumberFormat)
    number_kind: str = "automatic"
    takes_all: bool = False
    positions: tuple[str, ...] = ()
    limits: LimitFormat = NO_SETTINGS

    def station_key(self, stations: RawTable, table: RawTable) -> str:
        """The station table's column whose ids the measurements use most."""
        named = station_columns(stations, self.station)
        others = [
            c for c in stations.columns if c not in (stations.axis(*X_AXES), stations.axis(*Y_AXES))
        ]
        columns = self._station_candidates(table, *others)
        used = {*table.columns, *(cell for name in columns for cell in set(table.columns[name]))}
        indices = {name: StationIndex(stations.columns[name]) for name in (*named, *others)}
        matches = {name: sum(map(index.has, used)) for name, index in indices.items()}
        if not any(matches.values()):
            raise InputError(
                tr(
                    "No station of '{stations}' appears in '{table}', as a column name or in a "
                    "station column. Choose the id field of each."
                ).format(stations=stations.name, table=table.name)
            )
        return max(matches, key=matches.__getitem__)

    def read(
        self,
        table: RawTable,
        index: StationIndex | None,
        key: str = "",
        progress: Progress = SILENT,
    ) -> Records:
        """`index` is None where each row carries its own position; `station_rows`
        are then rows of `table`."""
        layout = self._layout(table, index)
        progress.info(
            {
                "long": tr("The measurements have a row per observation."),
                "station_columns": tr("The measurements have a column per station."),
                "date_columns": tr("The measurements have a column per date."),
                "calendar_columns": tr("The measurements have a column per month, day or hour."),
            }[layout]
        )
        beside = [table.require(n) for n in (self.limits.qualifier, self.limits.limit_field) if n]
        if beside and layout != "long":
            raise InputError(
                tr(
                    "A qualifier field or a limit field needs a row per observation. Write the "
                    "limits into the cells, as in <0.5, or give 'Detection limit'."
                )
            )
        if layout == "station_columns":
            if index is None:
                raise InputError(
                    tr(
                        "With a column per station, the positions must come from a station layer "
                        "or table. Choose one."
                    )
                )
            return self._station_columns(table, index, progress)
        station = self._station_column(table, index, key)
        if index is not None and station is None:
            raise InputError(
                tr(
                    "The station column of '{table}' was not found. Choose it under 'Station "
                    "field'."
                ).format(table=table.name)
            )
        rows = np.arange(len(table))
        station_rows = index.rows(table.columns[station], progress) if index and station else rows
        used = [station] if station else []
        others: list[str] = []
        if layout == "date_columns":
            names = _date_columns(table)
            times = self.dates.parse(
                [_date_part(name) for name in names], tr("the header"), progress
            )
            times = Times(np.repeat(times.values, len(rows)), times.is_calendar)
        elif layout == "calendar_columns":
            times, names, more = self._calendar_columns(table, used, progress)
            used += more
        else:
            chosen = [self._given_value(table)] if self.value else []
            times, time_columns = self._times(table, [*used, *chosen, *beside], progress)
            used += time_columns
            first, *others = chosen or self._value_columns(table, used + beside, station, progress)
            names = [first]
        progress.info(tr("The values come from: {names}.").format(names=listing(names, 3)))
        tiled = (np.tile(each, len(names)) for each in (station_rows, rows))
        values, used = self._values(table, names, progress), used + names * (not others)
        return Records(next(tiled), times, values, next(tiled), tuple(used), bool(others))

    def _station_candidates(self, table: RawTable, *keys: str) -> list[str]:
        """The user's column, or those named like a station or like `keys`, or else the first."""
        if self.station:
            return [table.require(self.station)]
        named = station_columns(table) or [name for key in keys if (name := table.find(key))][:1]
        return named or list(table.columns)[:1]

    def _station_column(self, table: RawTable, index: StationIndex | None, key: str) -> str | None:
        """Find the column of stations. With a station table, it must hold some of its ids."""
        if self.station:
            return table.require(self.station)
        named = station_columns(table, key)
        if index is None:
            return next(iter(named), None)
        candidates = named or list(table.columns)[:1]
        return next((c for c in candidates if any(map(index.has, set(table.columns[c])))), None)

    def _layout(self, table: RawTable, index: StationIndex | None) -> str:
        if self.layout != "automatic":
            return self.layout
        if self.value:
            return "long"
        if (
            index
            and not table.find(self.station or "station")
            and any(map(index.has, table.columns))
        ):
            return "station_columns"
        if sum(looks_like_date(_date_part(name)) for name in table.columns) >= 2:
            return "date_columns"
        return "calendar_columns" if CalendarColumns.of_values(table) else "long"

    def _calendar_columns(
        self, table: RawTable, used: list[str], progress: Progress
    ) -> tuple[Times, list[str], list[str]]:
        """The time of each cell, the columns of values, and the other columns that were used."""
        family = CalendarColumns.of_values(table, self.value and table.require(self.value))
        if family is None:
            raise InputError(
                tr(
                    "'{table}' has no columns named after the months, or numbered by day or hour. "
                    "Choose another layout."
                ).format(table=table.name)
            )
        members = [name for each in CalendarColumns.all_in(table) for name in each.numbers]
        others = [*used, *members, *self.positions]
        rows = TimeColumns.find(table, self.time, self.parts, others, family.unit)
        progress.info(tr("The time comes from: {names}.").format(names=listing(rows.names, 8)))
        if skipped := [name for name in members if name not in family.numbers]:
            progress.info(
                tr("{count} columns of flags or other values were skipped: {names}.").format(
                    count=len(skipped), names=listing(skipped, 3)
                )
            )
        times = family.times(rows, self.dates, self.number_kind, progress)
        return times, list(family.numbers), [*rows.names, *skipped]

    def _station_columns(self, table: RawTable, index: StationIndex, progress: Progress) -> Records:
        times, used = self._times(table, list(filter(index.has, table.columns)), progress)
        candidates = [name for name in table.columns if name not in (*used, *table.notes)]
        found = index.rows(candidates, progress)
        names = [name for name, row in zip(candidates, found) if row != UNKNOWN]
        if not names:
            raise InputError(
                tr(
                    "No column of '{table}' is named after a station. Check the layout and the "
                    "station id field."
                ).format(table=table.name)
            )
        if strangers := [name for name in candidates if name not in names]:
            progress.warn(
                tr("{count} columns match no station, and were skipped: {names}.").format(
                    count=len(strangers), names=listing(strangers, MOST_CODES_NAMED)
                )
            )
        rows = np.tile(np.arange(len(table)), len(names))
        station_rows = np.repeat(found[found != UNKNOWN], len(table))
        return Records(
            station_rows,
            Times(times.values[rows], times.is_calendar),
            self._values(table, names, progress),
            rows,
            tuple(table.columns),
        )

    def _values(self, table: RawTable, names: list[str], progress: Progress) -> Readings:
        """One quantity has one decimal mark, so its columns are read together.

        A limit that is unknown can still be given later, when one substance has been picked.
        """
        name = names[0] if len(names) == 1 else table.name
        columns: dict[str, Sequence[object]] = {
            name: [cell for each in names for cell in table.columns[each]]
        }
        if len(names) == 1:
            beside = self.limits.columns_beside(name, table.columns)
            columns.update({each: table.columns[table.require(each)] for each in beside})
        elif any(owns := [own_qualifier(each, table.columns) for each in names]):
            blank = [None] * len(table)
            marks = [cell for each in owns for cell in table.columns.get(each, blank)]
            columns[qualifier_name(name)] = marks
        found = self.limits.read(columns, name, self.numbers, progress, needs_limits=False)
        if len(names) == 1 and not self.limits.qualifier:
            rows = rows_to_search(found).tolist()
            others = possible_qualifiers(name, list(table.columns))
            some = {each: [table.columns[each][row] for row in rows] for each in others}
            warn_of_unused_qualifiers(some, name, progress)
        return found

    def _given_value(self, table: RawTable) -> str:
        """Agencies' names are long, so a part of one will do."""
        within = [name for name in table.columns if name_key(self.value) in name_key(name)]
        is_part = len(within) == 1 and not table.find(self.value)
        return within[0] if is_part else table.require(self.value)

    def _value_columns(
        self, table: RawTable, used: list[str], station: str | None, progress: Progress
    ) -> list[str]:
        axes = filter(None, (table.axis(*X_AXES), table.axis(*Y_AXES)))
        places = [station] if station else self.positions or list(axes)
        taken = [*used, *self.positions, *filter(None, [zone_column(table)])]
        measured, rivals = measured_columns(table, taken, places)
        found = table.find("value", "valor", "valeur", "wert")
        if found and (len(measured) != 1 or any(map(is_result, table.columns[found]))):
            return [found]
        if len(measured) == 1:
            if rivals:
                progress.warn(
                    tr(
                        "'{name}' was taken as the value. If you meant another column ({names}), "
                        "choose it under 'Value field'."
                    ).format(name=measured[0], names=listing(rivals))
                )
            elif is_seldom_measured(measured[0]):
                progress.warn(
                    tr(
                        "'{name}' was taken as the value, because no other column looks like "
                        "measurements. Check that it is what was measured."
                    ).format(name=measured[0])
                )
            return measured
        if measured and self.takes_all:
            progress.warn(
                tr(
                    "{count} columns hold measurements, and each became a field: choose one of "
                    "them in the next algorithm. The field 'value' repeats the first, '{name}'."
                ).format(count=len(measured), name=measured[0])
            )
            return measured
        raise InputError(
            tr(
                "It is not clear which column of '{table}' holds the values ({names}). Choose it "
                "under 'Value field'."
            ).format(table=table.name, names=listing(measured or list(table.columns), 8))
        )

    def _times(
        self, table: RawTable, others: list[str], progress: Progress
    ) -> tuple[Times, list[str]]:
        columns = TimeColumns.find(table, self.time, self.parts, [*others, *self.positions])
        progress.info(tr("The time comes from: {names}.").format(names=listing(columns.names, 8)))
        return columns.read(self.dates, self.number_kind, progress), columns.names


def _date_part(name: str) -> str:
    """Software puts a prefix on column names that start with a digit: X2005.01.01, pm10_2005."""
    if looks_like_date(name):
        return name
    tails = (name[match.end() :] for match in re.finditer(r"^[^\W\d]+|[_ ]", name))
    return next(filter(looks_like_date, tails), name)


def _date_columns(table: RawTable) -> list[str]:
    names = [name for name in table.columns if looks_like_date(_date_part(name))]
    names = names or [name for name in table.columns if is_number(name)]
    if not names:
        raise InputError(
            tr(
                "No column of '{table}' is named after a date. Name them as YYYY-MM-DD, or choose "
                "another layout."
            ).format(table=table.name)
        )
    return names
