"""A table of limits by substance, such as a regulation's."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.data.names import are_other_units, split_unit, unit_clash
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
    """The name, the limit, its text and the unit of each row. A limit that is no number is NaN."""

    names: list[str]
    limits: Array
    texts: list[str]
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
            NumberFormat().parse(
                [e if is_number(e) else None for e in table.columns[column]], column
            ),
            ["" if is_empty(e) else cell_text(e) for e in table.columns[column]],
            [e or split_unit(name)[1] or split_unit(column)[1] for e, name in zip(units, names)],
        )

    def rows_of(self, subject: str) -> list[int]:
        """Case is ignored unless the table has the very spelling, as it may for Co and CO."""
        rows = [n for n, name in enumerate(self.names) if _key(name) == _key(subject)]
        exact = [n for n in rows if split_unit(self.names[n])[0] == split_unit(subject)[0]]
        return [row for row in exact or rows if self.texts[row]]

    def limit_of(self, subject: str, unit: str) -> tuple[float | None, str]:
        """Return the limit, if there is one, and the unit. Nothing is converted."""
        rows = self.rows_of(subject)
        fitting = [n for n in rows if not are_other_units(self.units[n], unit)]
        if rows and not fitting:
            raise unit_clash(self.units[rows[0]], unit)
        if unread := [self.texts[n] for n in fitting if np.isnan(self.limits[n])]:
            raise InputError(
                tr("Its limit, '{text}', is not one number. Correct it.").format(text=unread[0])
            )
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
    numeric = [
        name
        for name, cells in table.columns.items()
        if name != key
        and name.lower() not in _ROW_NUMBERS
        and any(is_number(e) and not is_empty(e) for e in cells)
    ]
    if len(numeric) != 1:
        text = tr(
            "The table of limits has {count} columns of numbers. Choose the 'Column of the limits'."
        )
        raise InputError(text.format(count=len(numeric)))
    return numeric[0]
