"""A table of limits by substance, such as a regulation's."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.data.names import split_unit, unit_key
from ...core.data.parsing.numbers import NumberFormat, is_empty, is_number
from ...core.data.parsing.tables import RawTable, cell_text
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.text import listing, tr
from ..running.run import Run
from .tables import read_table

_ROW_NUMBERS = "fid", "id", "objectid", "ogc_fid"


@dataclass(frozen=True, eq=False)
class LimitTable:
    """The name, the limit and the unit of each row. A limit may be NaN, and a unit empty."""

    names: list[str]
    limits: Array
    units: list[str]

    @classmethod
    def read(cls, run: Run, subjects: Sequence[str]) -> LimitTable:
        """The column of names is the one that has most of these substances."""
        table, wanted = (
            read_table(run, "LIMITS", run.progress.part(0, 0)).table,
            set(map(_key, subjects)),
        )
        known = {name: wanted.intersection(map(_key, e)) for name, e in table.columns.items()}
        if not any(known.values()):
            text = tr("The table of limits names none of: {names}. Spell them alike in both.")
            raise InputError(text.format(names=listing(subjects, 8)))
        key = max(known, key=lambda name: len(known[name]))
        column = _column_of_limits(table, key, run.text("LIMITS_COLUMN"))
        text = tr("The limits come from the column '{column}', by the names in '{key}'.")
        run.progress.info(text.format(column=column, key=key))
        names, stated = list(map(cell_text, table.columns[key])), table.find("unit", "units")
        units = map(cell_text, table.columns[stated] if stated else table.captions_of(column))
        return cls(
            names,
            NumberFormat().parse(table.columns[column], column),
            [e or split_unit(name)[1] or split_unit(column)[1] for e, name in zip(units, names)],
        )

    def rows_of(self, subject: str) -> list[int]:
        """Case is ignored unless the table has the very spelling, as it may for Co and CO."""
        rows = [n for n, name in enumerate(self.names) if _key(name) == _key(subject)]
        exact = [n for n in rows if split_unit(self.names[n])[0] == split_unit(subject)[0]]
        return [row for row in exact or rows if np.isfinite(self.limits[row])]

    def limit_of(self, subject: str, unit: str) -> tuple[float | None, str]:
        """Return the limit, if there is one, and the unit. Nothing is converted."""
        rows = self.rows_of(subject)
        fitting = [n for n in rows if not unit or unit_key(self.units[n]) in ("", unit_key(unit))]
        if rows and not fitting:
            text = tr("Its limit is in {limit}, and its values in {values}. Convert one of them.")
            raise InputError(text.format(limit=self.units[rows[0]], values=unit))
        if len(set(self.limits[fitting].tolist())) > 1:
            raise InputError(tr("The table has several limits for it. Keep one."))
        return (
            (float(self.limits[fitting[0]]), unit or self.units[fitting[0]])
            if rows
            else (None, unit)
        )


def _key(cell: object) -> str:
    return " ".join(split_unit(cell_text(cell))[0].casefold().split())


def _column_of_limits(table: RawTable, key: str, asked: str) -> str:
    if asked:
        return table.require(asked)
    filled = {name: [e for e in cells if not is_empty(e)] for name, cells in table.columns.items()}
    numeric = [
        name
        for name, cells in filled.items()
        if name != key
        and name.lower() not in _ROW_NUMBERS
        and 2 * sum(map(is_number, cells)) > len(cells)
    ]
    if len(numeric) != 1:
        text = tr(
            "The table of limits has {count} columns of numbers. Choose the 'Column of the limits'."
        )
        raise InputError(text.format(count=len(numeric)))
    return numeric[0]
