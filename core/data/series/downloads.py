"""The files of a download, one per station or period, as one table."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile
from pathlib import PurePath

from ...runtime.progress import Listener, Progress
from ...runtime.text import listing, tr
from ..parsing.field_names import name_key
from ..parsing.tables import ZONE_NOTE, RawTable
from .roles import STATION_NAMES, station_columns

#: The column that says which file a row came from.
FILE_COLUMN = "file"


class Digest(Listener):
    """Collects what is said of many files, so that `tell` can say each thing once."""

    def __init__(self, progress: Progress) -> None:
        self._progress = progress
        self._said: dict[tuple[bool, str], list[str]] = {}

    def is_cancelled(self) -> bool:
        return self._progress.listener.is_cancelled()

    def info(self, message: str) -> None:
        self._said.setdefault((False, re.sub(r"'.*'|\d", "", message)), []).append(message)

    def warn(self, message: str) -> None:
        self._said.setdefault((True, re.sub(r"'.*'|\d", "", message)), []).append(message)

    def tell(self) -> None:
        """Log the first message of each kind, and how many there were like it."""
        for (is_warning, _), (first, *others) in self._said.items():
            more = tr("So it is with {count} more files.").format(count=len(others))
            say = self._progress.warn if is_warning else self._progress.info
            say(f"{first} {more}" if others else first)


def with_notes(table: RawTable) -> RawTable:
    """Add what a table's notes say as further columns, unless it already has such a column."""
    added = {
        key: [value] * len(table)
        for key, value in table.notes.items()
        if not (table.find(key) or table.axis(key))
    }
    return replace(table, columns={**table.columns, **added})


def joined(tables: Sequence[RawTable], name: str, progress: Progress) -> RawTable:
    """Columns are matched by name. A file without a station column is a station."""
    usual = Counter(name_key(column) for table in tables for column in table.columns)

    def likeness(table: RawTable) -> float:
        return sum(usual[name_key(column)] - 1 for column in table.columns) / len(table.columns)

    least = max(map(likeness, tables)) / 2
    kept = [table for table in tables if likeness(table) >= least]
    if strangers := [table.name for table in tables if table not in kept]:
        progress.warn(
            tr("{count} files have other columns than the rest, and were skipped: {names}.").format(
                count=len(strangers), names=listing(strangers)
            )
        )
    own = [[c for c in table.columns if usual[name_key(c)] == 1] for table in kept]
    is_named_by_file = len(kept) > 1 and all(len(each) == 1 for each in own)
    titles: dict[str, str] = {}
    columns: dict[str, list[object]] = {}
    captions: dict[str, list[str]] = {}
    length, are_stations = 0, _are_stations(kept)
    for table, stem, unique in zip(kept, _distinct_stems([each.name for each in kept]), own):
        cells = dict(with_notes(table).columns)
        if is_named_by_file:
            cells["value"] = cells.pop(unique[0])
        if are_stations and not RawTable("", cells).find(*STATION_NAMES):
            cells["station"] = [stem] * len(table)
        cells.setdefault(FILE_COLUMN, [table.name] * len(table))
        taken = set()
        for column, values in cells.items():
            # MM and mm are two columns of one file, and Temp and TEMP one of two files.
            title = titles.setdefault(name_key(column), column)
            title = column if title in taken or column in columns else title
            taken.add(title)
            columns.setdefault(title, [None] * length).extend(values)
            if column in table.captions:
                captions.setdefault(title, [""] * length).extend(table.captions[column])
        if ZONE_NOTE in table.captions:
            captions.setdefault(ZONE_NOTE, [""] * length).extend(table.captions[ZONE_NOTE])
        length += len(table)
        for title in columns.keys() - taken:
            columns[title] += [None] * len(table)
        for texts in captions.values():
            texts += [""] * (length - len(texts))
    progress.info(tr("{count} files were read as one table.").format(count=len(kept)))
    return RawTable(name, dict(columns), kept[0].notes, captions)


def _are_stations(tables: Sequence[RawTable]) -> bool:
    """Whether each file may be one station. A column of station ids can show that it is not."""
    unnamed = [table for table in tables if not table.find(*STATION_NAMES)]
    ids = [set(table.columns[name]) for table in unnamed for name in station_columns(table)[:1]]
    return all(len(each) == 1 for each in ids) and len(set().union(*ids)) == len(ids)


def _distinct_stems(names: list[str]) -> list[str]:
    """Return the files' names without the words that they all start or end with.

    >>> _distinct_stems(["rain_101_v2.csv", "rain_102_v2.csv"])
    ['101', '102']
    """
    words = [re.split(r"([_. ])", PurePath(name).stem) for name in names]

    def shared(lists: list[list[str]]) -> int:
        return len(list(takewhile(lambda column: len(set(column)) == 1, zip(*lists))))

    start = shared(words)
    end = shared([each[start:][::-1] for each in words])
    return ["".join(each[start : len(each) - end]).strip("_. ") or "".join(each) for each in words]
