"""The fields of a layer that say which of its numbers are only limits."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.data.censoring import LimitFormat
from ...core.data.parsing.numbers import NumberFormat
from ...core.data.qualifiers import (
    asks_detection,
    own_qualifier,
    possible_qualifiers,
    rows_to_search,
    warn_of_unused_qualifiers,
)
from ...core.data.readings import Readings
from ...core.runtime.progress import Progress
from .features import PointColumns, read_cells
from .layers import VectorSource


def fields_of_limits(
    source: VectorSource, field: str, limits: LimitFormat, exact: Sequence[str] = ()
) -> list[str]:
    """Return the fields to read beside the value field, and beside those that must be `exact`."""
    names = source.fields.names()
    others = (own_qualifier(name, names) for name in exact if name)
    return [*limits.columns_beside(field, names), *filter(None, others)]


def read_values(
    points: PointColumns, field: str, numbers: NumberFormat, limits: LimitFormat, progress: Progress
) -> Readings:
    """Read the value field, and point out a field of qualifiers that was not chosen."""
    found, fields = limits.read(points.columns, field, numbers, progress), points.source.fields
    names = [
        name
        for name in ([] if limits.qualifier else possible_qualifiers(field, fields.names()))
        if asks_detection(name) or not fields.field(name).isNumeric()
    ]
    if names and len(rows := rows_to_search(found)):
        warn_of_unused_qualifiers(read_cells(points, rows, names, progress), field, progress)
    return found
