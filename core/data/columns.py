"""The columns of what Python users have: CSV files, dicts, record arrays and data frames."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.progress import Progress
from ..runtime.text import listing, tr
from .censoring import LimitFormat, require_exact
from .classes import words_among
from .parsing.dates import DateFormat, Times, on_local_clock
from .parsing.field_names import axis_of
from .parsing.numbers import NumberFormat, is_empty
from .parsing.tables import RawTable, parse_table
from .qualifiers import (
    own_qualifier,
    possible_qualifiers,
    rows_to_search,
    warn_of_unused_qualifiers,
)
from .readings import Readings
from .samples import Samples


def is_table(given: Any) -> bool:
    """Return whether this has named columns, or names a file."""
    has_names = getattr(getattr(given, "dtype", None), "names", None)
    return (
        bool(has_names)
        or hasattr(given, "columns")
        or isinstance(given, (Mapping, str, os.PathLike))
    )


def columns_of(table: Any, progress: Progress) -> RawTable:
    """Return the columns of a table or of a CSV file."""
    if isinstance(table, (str, os.PathLike)):
        if Path(table).suffix.lower() in (".gpkg", ".shp", ".geojson", ".xlsx", ".parquet"):
            raise InputError(
                tr("This is no text file. Read it with GeoPandas or pandas, and give that table.")
            )
        try:
            return parse_table(Path(table).read_bytes(), Path(table).name, progress)
        except OSError as error:
            text = tr("The file '{path}' cannot be read ({reason}). Check its path.")
            raise InputError(text.format(path=table, reason=error.strerror)) from None
    if not is_table(table):
        raise InputError(
            tr("Give a CSV file or a table with named columns. For arrays, use Samples.")
        )
    names = table if isinstance(table, Mapping) else getattr(table, "columns", None)
    found = {str(name): table[name] for name in (table.dtype.names if names is None else names)}
    if twice := [name for name, cells in found.items() if hasattr(cells, "columns")]:
        raise InputError(tr("Two columns are named '{name}'. Rename one.").format(name=twice[0]))
    if len({len(cells) for cells in found.values()}) > 1:
        raise InputError(tr("The table's columns differ in length."))
    return RawTable(tr("the table"), found)


def cells_of(columns: RawTable, name: str) -> list[Any]:
    """Return a column as Python values. The missing values of pandas become None."""
    column: Any = columns.columns[columns.require(name)]
    cells = column.tolist() if hasattr(column, "tolist") else list(column)
    is_missing = column.isna() if hasattr(column, "isna") else [False] * len(cells)
    return [None if missing else cell for cell, missing in zip(cells, is_missing)]


def numbers_of(columns: RawTable, name: str, numbers: NumberFormat) -> Array:
    """Return a column as numbers, with NaN for its empty cells."""
    if qualifier := own_qualifier(name, columns.columns):
        require_exact({qualifier: cells_of(columns, qualifier)}, name)
    return numbers.parse(_cells_or_floats(columns, name), name)


def readings_of(
    columns: RawTable, name: str, numbers: NumberFormat, limits: LimitFormat, progress: Progress
) -> Readings:
    """Return a column of values, of which some may be limits."""
    cells = {each: cells_of(columns, each) for each in limits.columns_beside(name, columns.columns)}
    found = limits.read({**cells, name: _cells_or_floats(columns, name)}, name, numbers, progress)
    if not limits.qualifier and (names := possible_qualifiers(name, list(columns.columns))):
        rows = rows_to_search(found)
        others = {each: cells_of(columns, each) for each in names}
        some = {each: [own[row] for row in rows.tolist()] for each, own in others.items()}
        warn_of_unused_qualifiers(some, name, progress)
    return found


def _cells_or_floats(columns: RawTable, name: str) -> Any:
    column = columns.columns[columns.require(name)]
    kind = getattr(column, "dtype", None)
    if isinstance(kind, np.dtype) and kind.kind in "fiu":
        return np.ma.filled(np.ma.asarray(column, dtype=float), np.nan)
    return cells_of(columns, name)


def times_of(
    columns: RawTable,
    name: str,
    progress: Progress,
    dates: DateFormat,
    samples: Samples | None = None,
) -> Times:
    """Read a column of times. If `samples` are given, they must be of the same kind as theirs."""
    column = np.asarray(columns.columns[columns.require(name)])
    if column.dtype.kind == "M":
        return Times((column - np.datetime64(0, "s")) / np.timedelta64(1, "s"), True)
    cells = cells_of(columns, name)
    if samples is None or samples.times is None:
        if (local := on_local_clock(cells)) != cells:
            progress.info(tr("The times all show one clock time, and stay on their zone's clock."))
        return dates.parse(local, name, progress)
    axis = samples.axes.time
    cells = on_local_clock(cells, axis.to_values(samples.times))
    return dates.parse(cells, name, progress, axis.is_calendar)


def geometries_of(table: Any, columns: RawTable) -> list[Any] | None:
    """Return the Shapely geometries of a table that has them."""
    if hasattr(table, "geometry"):
        return list(table.geometry)
    cells = cells_of(columns, "geometry") if "geometry" in columns.columns else []
    return cells if any(hasattr(cell, "geom_type") for cell in cells) else None


def positions_of(
    table: Any, columns: RawTable, x: str, y: str
) -> tuple[Array, str, tuple[str, str]]:
    """Return the positions, the CRS that the table gives them, and the names of their columns."""
    if not (x or y) and (shapes := geometries_of(table, columns)) is not None:
        known = [each is not None and not each.is_empty for each in shapes]
        if any(has and each.geom_type != "Point" for has, each in zip(known, shapes)):
            raise InputError(tr("The geometries must be single points. Use their centroids."))
        xy = [(each.x, each.y) if has else (np.nan, np.nan) for has, each in zip(known, shapes)]
        return np.reshape(xy, (-1, 2)), crs_text(getattr(table, "crs", "")), ("", "")
    x, y = x or columns.axis("x", "lon") or "", y or columns.axis("y", "lat") or ""
    if not (x and y):
        text = tr("No columns of positions were found among {names}. Name them as x and y.")
        raise InputError(text.format(names=listing(list(columns.columns), 20)))
    crs = "EPSG:4326" if (axis_of(x), axis_of(y)) == ("lon", "lat") else ""
    return (
        np.column_stack([numbers_of(columns, name, NumberFormat()) for name in (x, y)]),
        crs,
        (x, y),
    )


def crs_text(crs: Any) -> str:
    """Return an EPSG code, a pyproj CRS or text as text that PROJ reads."""
    if isinstance(crs, int):
        return f"EPSG:{crs}"
    return crs.to_wkt() if hasattr(crs, "to_wkt") else str(crs or "")


def holds_classes(columns: RawTable, name: str) -> bool:
    """A few words among numbers are faults, which reading them as numbers will name."""
    if str(getattr(columns.columns[columns.require(name)], "dtype", "")) == "category":
        return True
    distinct = {cell for cell in cells_of(columns, name) if not is_empty(cell)}
    return len(words_among(distinct)) > len(distinct) / 2
