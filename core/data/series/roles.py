"""Which of a table's columns names the station, and which hold measurements."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..parsing.field_names import (
    angle_part,
    axis_of,
    is_flag_name,
    is_identifier_name,
    is_only_flag_name,
    is_station_id_name,
    may_name_a_counter,
    time_part,
)
from ..parsing.limits import is_limit
from ..parsing.numbers import holds_results, is_empty, is_result
from ..parsing.tables import RawTable, cell_text, identifier_key

STATION_NAMES = (
    *("station", "station_id", "station_code", "stations_id", "staid", "stn", "site", "site_id"),
    *("site_code", "code", "id", "estacion", "estacao", "estacao_codigo", "codigo", "indicativo"),
    *("num_poste", "stazione", "name", "station_name", "site_name"),
)
X_AXES, Y_AXES = ("lon", "x"), ("lat", "y")
# So many cells show what a column holds, and a long table is then judged as quickly as a short one.
_SAMPLED = 1000
#: Flags take no more values than there are digits.
_MOST_FLAGS = 10
#: Fewer numbers than this may all differ, or follow each other, by chance.
_LEAST_TELLING = 5
#: The cells that tell a row's station: its id, or its coordinates.
_Station = tuple[object, ...]


def station_columns(table: RawTable, *preferred: str) -> list[str]:
    """The columns that are named as a station's id or name, the likeliest first."""
    known = (table.find(name) for name in (*preferred, *STATION_NAMES) if name)
    return list(dict.fromkeys([*filter(None, known), *filter(is_station_id_name, table.columns)]))


def is_seldom_measured(name: str) -> bool:
    """Whether a column is named like an id, flags, an altitude or a part of the date."""
    is_label = is_flag_name(name) or is_identifier_name(name)
    return bool(is_label or axis_of(name) or time_part(name) in ("year", "month"))


def measured_columns(
    table: RawTable, used: Sequence[str], places: Sequence[str]
) -> tuple[list[str], list[str]]:
    """The columns that may be measurements, the likeliest first, and those that were passed over.

    `places` are the columns that tell a row's station. The columns that are passed over vary as
    measurements do, but are named like flags or an altitude.
    """
    stations = list(zip(*(table.columns[name] for name in places))) or [()] * len(table)
    columns = [
        _Column.of(name, cells, stations)
        for name, cells in table.columns.items()
        if name not in (*used, *table.notes)
        and not (axis_of(name) in X_AXES + Y_AXES or angle_part(name))
        and holds_results(cells[:: len(cells) // _SAMPLED + 1])
    ]
    if any(each.is_varied and not (each.is_counter or each.is_id) for each in columns):
        columns = [each for each in columns if not each.is_counter]
    likely = _changing_first([each for each in columns if each.is_likely])
    # With one row for each station, an altitude varies too.
    are_series = len(stations) >= 2 * len(set(stations))
    varied = [each for each in columns if each.is_varied and not time_part(each.name)]
    rivals = [each.name for each in varied if are_series and not (each.is_likely or each.is_id)]
    names = [each.name for each in likely]
    if any(each.is_varied and not each.is_serial for each in likely):
        return names, rivals
    # Failing all else, codes that come again, such as those of the weather, and then flags.
    changing = [each for each in columns if not each.fixed]
    codes = [each.name for each in changing if each.is_id and not each.is_serial]
    return names + rivals or codes or [each.name for each in changing if not each.is_id], []


@dataclass(frozen=True)
class _Column:
    """What the cells of a column of numbers show.

    `fixed` has each station's cell if none changes. Changing decimals, or more values than flags
    have, are `is_varied`. Whole numbers that no station repeats are `is_serial`, and `is_counter`
    if they run from 1 to n or are named so.
    """

    name: str
    fixed: dict[_Station, str]
    is_varied: bool
    is_serial: bool
    is_counter: bool
    is_id: bool

    @classmethod
    def of(cls, name: str, cells: Sequence[object], stations: Sequence[_Station]) -> _Column:
        fixed = _fixed_cells(cells, stations)
        distinct = [cell_text(c) for c in list(dict.fromkeys(cells))[:_SAMPLED] if is_result(c)]
        # Only a measurement has a limit, so that tells as much as decimals do.
        has_decimals = any(map(is_limit, distinct)) or (
            not fixed and any(re.search(r"[.,]0*[1-9]", text) for text in distinct)
        )
        has_many = len(distinct) > min(_MOST_FLAGS, max(len(cells) / 2, _LEAST_TELLING - 1))
        first = list(map(cell_text, cells[:_SAMPLED]))
        owners = stations[: len(first)]
        keys = set(first) if len(set(owners)) == len(owners) else set(zip(owners, first))
        is_serial = not has_decimals and len(keys) == len(first)
        counts_rows = len(first) >= _LEAST_TELLING and any(
            first == [str(start + row) for row in range(len(first))] for start in (0, 1)
        )
        return cls(
            name,
            fixed,
            is_varied=has_decimals or (has_many and not fixed),
            is_serial=is_serial,
            is_counter=counts_rows or (is_serial and may_name_a_counter(name)),
            is_id=_are_ids(fixed) or (is_identifier_name(name) and not has_decimals),
        )

    @property
    def is_likely(self) -> bool:
        """Whether nothing speaks against it. Varied cells outweigh a name such as Q."""
        if self.is_id or axis_of(self.name) or is_only_flag_name(self.name):
            return False
        if time_part(self.name) in ("year", "month"):
            return False
        return self.is_varied or not is_flag_name(self.name)


def _changing_first(columns: list[_Column]) -> list[_Column]:
    """Drop the columns of whole numbers that no station changes, if another column changes."""
    if all(each.fixed for each in columns):
        return columns
    numbers = {each.name: set(each.fixed.values()) for each in columns}
    whole = {name: each if "".join(each).isdecimal() else set() for name, each in numbers.items()}
    # One number for all stations may still be measured. Zero is usual: a dry spell, or a calm.
    return sorted(
        (each for each in columns if len(whole[each.name]) < 2),
        key=lambda each: (bool(whole[each.name] - {"0"}), is_seldom_measured(each.name)),
    )


def _fixed_cells(cells: Sequence[object], stations: Sequence[_Station]) -> dict[_Station, str]:
    """Each station's cell, if its rows repeat one and have no other. Otherwise empty."""
    found: dict[_Station, object] = {}
    count = 0
    for station, cell in zip(stations, cells):
        if not is_empty(cell):
            count += 1
            if found.setdefault(station, cell) != cell:
                return {}
    are_repeated = count >= 2 * len(found)
    return {station: identifier_key(cell) for station, cell in found.items() if are_repeated}


def _are_ids(fixed: dict[_Station, str]) -> bool:
    return bool(fixed) and all(
        [cell] == list(map(identifier_key, station)) for station, cell in fixed.items()
    )
