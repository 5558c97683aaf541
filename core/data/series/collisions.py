"""Rows that share a station and a time, and the columns that tell them apart."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..parsing.field_names import is_flag_name, is_time_name
from ..parsing.tables import RawTable, cell_text


def warn_of_collisions(
    keys: Array, source_rows: Array, table: RawTable, unused: list[str], progress: Progress
) -> None:
    """`keys` has a row of place and time for each observation, which is in `source_rows`."""
    group = np.unique(keys, axis=0, return_inverse=True)[1].ravel()
    repeats = len(group) - group.max() - 1
    if not repeats:
        return
    crowded = np.flatnonzero(np.bincount(group)[group] > 1)
    groups, rows = group[crowded].tolist(), source_rows[crowded].tolist()

    def merit(name: str) -> tuple[bool, int, int]:
        """A label with few values says more than another measurement, which always differs."""
        cells = [table.columns[name][row] for row in rows]
        told_apart = len(set(zip(groups, cells))) - len(set(groups))
        return bool(told_apart) and is_time_name(name), told_apart, -len(set(cells))

    merits = {name: merit(name) for name in unused}
    telling = sorted((name for name in unused if merits[name][1]), key=merits.__getitem__)[::-1]
    message = tr(
        "{count} observations repeat another's station and time. Other algorithms will average "
        "them."
    ).format(count=repeats)
    if telling:
        values = list(dict.fromkeys(cell_text(table.columns[telling[0]][row]) for row in rows))
        message += " " + tr(
            "The column '{name}' tells them apart ({values}). If it is a part of the time, choose "
            "it as such; otherwise filter the result by it."
        ).format(name=telling[0], values=listing(values))
    progress.warn(message)


def point_out_flags(table: RawTable, unused: list[str], progress: Progress) -> None:
    """Only the user knows which marks of quality are good enough."""
    for name in [name for name in unused if is_flag_name(name)][:5]:
        counts = Counter(map(cell_text, table.columns[name])).most_common()
        if len(counts) > 1:
            progress.info(
                tr(
                    "The column '{name}' looks like flags: {counts}. All were imported, and the "
                    "result can be filtered by them."
                ).format(name=name, counts=listing([f"{key or '–'} × {n}" for key, n in counts]))
            )
