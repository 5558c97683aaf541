"""Warn when the rows that are averaged at a position are different things, and name their field."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from ...core.data.mixtures import MergedRows, is_layer_name, rows_to_examine
from ...core.data.parsing.depth_names import depth_fields
from ...core.data.parsing.field_names import is_time_name
from ...core.data.parsing.tables import cell_text
from ...core.runtime.arrays import Array
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, listing, tr
from .features import PointColumns, field_index, read_cells, read_heights


@dataclass(frozen=True)
class Mixture:
    """The field that best tells averaged rows apart, and its sorted values, with None for NULL."""

    field: str
    values: tuple[Any, ...]


def distinct_values(cells: Iterable[Any]) -> tuple[Any, ...]:
    """Numbers come first in their order, then texts and dates in theirs, and then None."""
    distinct = {cell if cell == cell else None for cell in cells}
    numbers = {cell for cell in distinct if isinstance(cell, (int, float))}
    others = sorted(distinct - numbers, key=lambda cell: (cell is None, str(cell)))
    return (*sorted(numbers), *others)


def check_merged_rows(
    points: PointColumns, rows: Array, merged: MergedRows, used: Sequence[str], progress: Progress
) -> tuple[str, ...]:
    """Warn unless the `merged` rows are repeats, and return the fields that tell them apart.

    Fields that might only be other measurements are named in the warning, but not returned.
    `rows` places them among the points. The `used` fields, such as the value, are skipped.
    """
    chosen = rows_to_examine(merged.groups, merged.values)
    if not len(chosen):
        return ()
    source, examined = points.source, merged.take(chosen)
    taken = {field_index(source, name) for name in used if name}
    names = [name for index, name in enumerate(source.fields.names()) if index not in taken]
    columns = read_cells(points, rows[chosen], names, progress)
    telling = interruptible(partial(examined.telling_columns, columns), progress)
    if telling:
        cause = _cause({name: columns[name] for name in telling})
    else:
        heights = read_heights(points, rows[chosen], progress)
        cause = interruptible(partial(_other_cause, examined, columns, heights), progress)
    if cause:
        progress.warn(f"{_loss(merged)} {cause}")
    return tuple(telling)


def check_series_kinds(
    points: PointColumns, rows: Array, by_place: MergedRows, used: Sequence[str], progress: Progress
) -> tuple[str, ...]:
    """Warn if a place's series alternates between substances or layers, and return their fields.

    Nothing is averaged when they are sampled at different times. Any number may change through
    time, so only text fields that are named as such a kind count.
    """
    texts = [each.name() for each in points.source.fields if not each.isNumeric()]
    names = [name for name in texts if is_layer_name(name) and name not in used]
    if not names or not len(chosen := rows_to_examine(by_place.groups, by_place.values)):
        return ()
    columns, examined = read_cells(points, rows[chosen], names, progress), by_place.take(chosen)
    telling = {name: cells for name, cells in columns.items() if examined.depends_on(cells)}
    if telling:
        text = tr(
            "The records of each place are taken as one series, but their values differ by "
            "{fields}. Filter the layer to one value of each such field."
        )
        progress.warn(text.format(fields=_with_their_values(telling)))
    return tuple(telling)


def _other_cause(merged: MergedRows, columns: dict[str, list[Any]], heights: list[float]) -> str:
    """What can be said when no field is known to be a layer. It is empty for true repeats."""
    if heights and merged.depends_on(heights):
        text = tr(
            "At one position, their values change with the points' Z coordinate, which is not "
            "used. Unless you want their mean, filter the layer to a narrow range of Z, for "
            "example with 'Extract by expression' and z($geometry)."
        )
        hint = tr("To map every depth, use Kriging with depth. For volumes, give the 'Slices'.")
        return f"{text} {hint}"
    causes = []
    if suspects := merged.suspect_columns(columns):
        text = tr(
            "At one position, their values change with {fields}. If such a field is a depth, a "
            "substance or a time, filter the layer to one value or a narrow range of it. If it is "
            "only another measurement, the rows may be repeats."
        )
        causes.append(text.format(fields=listing([f"'{name}'" for name in suspects])))
    if merged.differ_too_much:
        text = tr(
            "They differ far more than neighbouring positions do, but no field clearly tells them "
            "apart. If they are different depths, substances or times, filter the layer to one."
        )
        causes.insert(0, text)
    return " ".join(causes)


def _loss(merged: MergedRows) -> str:
    return tr(
        "{rows} rows with values from {low} to {high} were averaged into {count} values, because "
        "they share positions."
    ).format(
        rows=len(merged.values),
        low=figure(merged.values.min()),
        high=figure(merged.values.max()),
        count=int(merged.groups.max()) + 1,
    )


def _with_their_values(columns: dict[str, list[Any]]) -> str:
    fields = [
        f"'{name}' ({listing([value_label(cell) for cell in distinct_values(cells)], 4)})"
        for name, cells in columns.items()
    ]
    return listing(fields)


def _cause(columns: dict[str, list[Any]]) -> str:
    text = tr(
        "They are not repeats of one measurement: they differ by {fields}. Unless you want their "
        "mean, filter the layer to one value or a narrow range of each such field."
    ).format(fields=_with_their_values(columns))
    if depth := depth_fields(list(columns))[0]:
        hint = tr("To map every depth, use Kriging with depth, or give '{name}' as the top field.")
        return f"{text} {hint.format(name=depth)}"
    if time := next(filter(is_time_name, columns), None):
        hint = tr("To follow the values through time, the time field must include '{name}'.")
        return f"{text} {hint.format(name=time)}"
    return text


def value_label(cell: Any) -> str:
    return figure(cell, 6) if isinstance(cell, float) else cell_text(cell) or "NULL"
