"""Samples, sites and polygons from what Python users have: files, tables and geometries."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from shapely.ops import transform

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.text import listing, tr
from .classes import MOST_CLASSES, class_codes, too_many_classes
from .covariates import Encoding
from .frame import Frame, contiguous_longitudes, is_geographic, reproject
from .parsing.dates import DateFormat, Times
from .parsing.field_names import axis_of
from .parsing.numbers import NumberFormat, is_empty, is_number
from .parsing.tables import RawTable, cell_text, identifier_key, parse_table
from .rings import covered_area, parts_of, rings_of
from .samples import Axes, Samples, Sites
from .series.axis import TimeAxis


def read_samples(
    table: Any,
    value: str,
    *,
    x: str = "",
    y: str = "",
    crs: Any = "",
    time: str = "",
    station: str = "",
    covariates: Sequence[str] = (),
    error: str = "",
    progress: Progress = SILENT,
) -> Samples:
    """Read samples from a CSV file, or from anything with named columns.

    Rows that lack a position, a value, a time or a covariate are skipped, and counted in the log.

    Parameters
    ----------
    table : path or table
        A CSV file, a dict of columns, a NumPy record array, or a pandas or GeoPandas data frame.
    value : str
        The column of the measured values.
    x, y : str, optional
        The columns of the positions. By default a geometry column serves, or else the columns that
        are named as x and y, or as longitude and latitude.
    crs : str, optional
        Such as "EPSG:28992". By default that of a geometry column, WGS 84 for longitudes and
        latitudes, and else none. Degrees are projected, so that distances are in metres.
    time, station : str, optional
        The columns of the dates or times of series, and of the stations' names.
    covariates : sequence of str
        Columns of numbers, or of words, which are classes.
    error : str, optional
        The column of each value's standard deviation, in the values' unit.
    progress : Progress, optional
        Receives the log.

    Returns
    -------
    Samples
        A model of them finds the same columns in a table of sites.

    Examples
    --------
    >>> table = {"lon": [5, 6, 7], "lat": [52, 52, 53], "rain": [0.4, None, 3.1]}
    >>> samples = read_samples(table, "rain")
    >>> samples.values.tolist(), samples.axes.frame.unit
    ([0.4, 3.1], 'm')
    """
    columns, names = (
        _columns(table, progress),
        [covariates] if isinstance(covariates, str) else covariates,
    )
    xy, own_crs, (x, y) = _positions(table, columns, x, y)
    crs, values = _crs_text(crs) or own_crs, _numbers(columns, value)
    times = _times(columns, time, progress) if time else None
    words = [n for n, name in enumerate(names) if _has_words(_cells(columns, name))]
    raw = _raw_covariates(columns, names, words, len(values))
    errors = _numbers(columns, error) if error else np.zeros(len(values))
    kept = np.ones(len(values), dtype=bool)
    for is_known, message in (
        (np.isfinite(xy).all(axis=1), tr("{count} features have no position, and were skipped.")),
        (np.isfinite(values), tr("{count} points have an empty value, and were skipped.")),
        (
            np.isfinite(times.values) if times else kept,
            tr("{count} points have no time, and were skipped."),
        ),
        (
            np.isfinite(raw).all(axis=1),
            tr("{count} points have no covariate value, and were skipped."),
        ),
    ):
        if count := int(np.sum(kept & ~is_known)):
            progress.warn(message.format(count=count))
        kept = kept & is_known
    if not kept.any():
        raise InputError(tr("No row has a position, a value and all else that is asked for."))
    if np.any(errors[kept] < 0):
        raise InputError(tr("Give each point a finite error variance of zero or more."))
    frame, axis = Frame.for_points(xy[kept], crs), TimeAxis()
    if times:
        axis = TimeAxis.for_times(replace(times, values=times.values[kept]))
    encoding = _encoding(columns, names, words, raw, kept, progress)
    used = np.unique(encoding.sources).tolist()
    axes = Axes(frame, axis, value, tuple(names[n] for n in used), None, (x, y, time))
    labels = [identifier_key(cell) for cell in _cells(columns, station)] if station else None
    return Samples(
        frame.project(contiguous_longitudes(xy[kept]) if is_geographic(crs) else xy[kept]),
        values[kept],
        encoding.columns(raw[kept]),
        errors[kept] ** 2 if error else None,
        axis.to_units(times.values[kept]) if times else None,
        None if labels is None else np.array(labels)[kept],
        replace(axes, encoding=encoding.narrowed(used) if used else None),
    )


def sites_of(given: Any, samples: Samples) -> Sites:
    """Return sites in the samples' working coordinates, from `Sites`, an array or a table."""
    axes = samples.axes
    if isinstance(given, Samples):
        given = replace(given.as_measured, kind="point")
    if isinstance(given, Sites):
        _require_working_coordinates(given, samples)
        return given
    if not _is_table(given):
        xy = Sites(given).coords
        return Sites(axes.frame.project(xy))
    columns, (x, y, time) = _columns(given, SILENT), axes.columns
    has_own = x in columns.columns and y in columns.columns
    xy, crs, _ = _positions(given, columns, *((x, y) if has_own else ("", "")))
    times = None
    if samples.has_times:
        cells = _times(columns, time or "time", SILENT, axes.time.is_calendar)
        times = axes.time.to_units(cells.values)
    coords = axes.frame.project(xy, None if has_own else crs)
    return Sites(coords, covariates_of(given, axes, len(xy)), times)


def covariates_of(given: Any, axes: Axes, count: int) -> Array:
    """Return the covariates of so many sites: by name from a table, or an array as it is."""
    if given is not None and not _is_table(given):
        return np.asarray(given, dtype=float).reshape(count, -1)
    if not axes.covariates:
        return np.empty((count, 0))
    if given is None:
        text = tr("The model needs these covariates at every place: {names}. Give them.")
        raise InputError(text.format(names=listing(axes.covariates, 20)))
    terms = axes.encoding.terms if axes.encoding else ()
    words = [term.source for term in terms if term.code is not None]
    raw = _raw_covariates(_columns(given, SILENT), axes.covariates, words, count)
    return axes.encoding.columns(raw) if axes.encoding else raw


def polygons_of(given: Any, crs: str) -> list[Any]:
    """Return valid Shapely polygons in this CRS, from one, a sequence, or a geometry column."""
    own_crs = _crs_text(getattr(given, "crs", ""))
    if _is_table(given):
        given = _geometries(given, _columns(given, SILENT))
    shapes = [given] if hasattr(given, "geom_type") and not hasattr(given, "crs") else given
    if not (np.iterable(shapes) and len(shapes := list(shapes))) or not all(
        getattr(each, "area", 0) > 0 or not getattr(each, "is_valid", True) for each in shapes
    ):
        raise InputError(tr("Give Shapely polygons that are not empty, or a table of them."))
    if own_crs and crs:
        shapes = [
            transform(lambda *xy: reproject(np.column_stack(xy[:2]), own_crs, crs).T, e)
            for e in shapes
        ]
    return [e if e.is_valid else covered_area(list(map(rings_of, parts_of(e)))) for e in shapes]


def _is_table(given: Any) -> bool:
    has_names = getattr(getattr(given, "dtype", None), "names", None)
    return (
        bool(has_names)
        or hasattr(given, "columns")
        or isinstance(given, (Mapping, str, os.PathLike))
    )


def _columns(table: Any, progress: Progress) -> RawTable:
    if isinstance(table, (str, os.PathLike)):
        try:
            return parse_table(Path(table).read_bytes(), Path(table).name, progress)
        except OSError as error:
            text = tr("The file '{path}' cannot be read ({reason}). Check its path.")
            raise InputError(text.format(path=table, reason=error.strerror)) from None
    if not _is_table(table):
        raise InputError(
            tr("Give a CSV file or a table with named columns. For arrays, use Samples.")
        )
    names = table if isinstance(table, Mapping) else getattr(table, "columns", None)
    found = {str(name): table[name] for name in (table.dtype.names if names is None else names)}
    if len({len(cells) for cells in found.values()}) > 1:
        raise InputError(tr("The table's columns differ in length."))
    return RawTable(tr("the table"), found)


def _cells(columns: RawTable, name: str) -> list[Any]:
    """Return a column as Python values. The missing values of pandas become None."""
    column: Any = columns.columns[columns.require(name)]
    cells = column.tolist() if hasattr(column, "tolist") else list(column)
    is_missing = column.isna() if hasattr(column, "isna") else [False] * len(cells)
    return [None if missing else cell for cell, missing in zip(cells, is_missing)]


def _numbers(columns: RawTable, name: str) -> Array:
    column = columns.columns[columns.require(name)]
    if isinstance(kind := getattr(column, "dtype", None), np.dtype) and kind.kind in "fiu":
        return np.ma.filled(np.ma.asarray(column, dtype=float), np.nan)
    return NumberFormat().parse(_cells(columns, name), name)


def _times(
    columns: RawTable, name: str, progress: Progress, as_calendar: bool | None = None
) -> Times:
    column = np.asarray(columns.columns[columns.require(name)])
    if column.dtype.kind == "M":
        return Times((column - np.datetime64(0, "s")) / np.timedelta64(1, "s"), True)
    return DateFormat().parse(_cells(columns, name), name, progress, as_calendar)


def _geometries(table: Any, columns: RawTable) -> list[Any] | None:
    if hasattr(table, "geometry"):
        return list(table.geometry)
    cells = _cells(columns, "geometry") if "geometry" in columns.columns else []
    return cells if any(hasattr(cell, "geom_type") for cell in cells) else None


def _positions(table: Any, columns: RawTable, x: str, y: str) -> tuple[Array, str, tuple[str, str]]:
    """Return the positions, the CRS that the table gives them, and the names of their columns."""
    if not (x or y) and (shapes := _geometries(table, columns)) is not None:
        known = [each is not None and not each.is_empty for each in shapes]
        if any(has and each.geom_type != "Point" for has, each in zip(known, shapes)):
            raise InputError(tr("The geometries must be single points. Use their centroids."))
        xy = [(each.x, each.y) if has else (np.nan, np.nan) for has, each in zip(known, shapes)]
        return np.reshape(xy, (-1, 2)), _crs_text(getattr(table, "crs", "")), ("", "")
    x, y = x or columns.axis("x", "lon") or "", y or columns.axis("y", "lat") or ""
    if not (x and y):
        text = tr("No columns of positions were found among {names}. Name them as x and y.")
        raise InputError(text.format(names=listing(list(columns.columns), 20)))
    crs = "EPSG:4326" if (axis_of(x), axis_of(y)) == ("lon", "lat") else ""
    return np.column_stack([_numbers(columns, x), _numbers(columns, y)]), crs, (x, y)


def _crs_text(crs: Any) -> str:
    if isinstance(crs, int):
        return f"EPSG:{crs}"
    return crs.to_wkt() if hasattr(crs, "to_wkt") else str(crs or "")


def _has_words(cells: list[Any]) -> bool:
    """A few words among numbers are faults, which reading them as numbers will name."""
    distinct = {cell for cell in cells if not is_empty(cell)}
    return sum(not is_number(cell) for cell in distinct) > len(distinct) / 2


def _raw_covariates(columns: RawTable, names: Sequence[str], words: list[int], count: int) -> Array:
    found = [
        class_codes(_cells(columns, name), NumberFormat(), {})
        if n in words
        else _numbers(columns, name)
        for n, name in enumerate(names)
    ]
    return np.column_stack([np.empty((count, 0)), *found])


def _encoding(
    columns: RawTable,
    names: Sequence[str],
    words: list[int],
    raw: Array,
    kept: Array,
    progress: Progress,
) -> Encoding:
    classes = {}
    for n in words:
        if (count := len(np.unique(raw[kept, n]))) > min(MOST_CLASSES, kept.sum() // 2):
            raise too_many_classes(names[n], count)
        classes[n] = dict(zip(raw[:, n].tolist(), map(cell_text, _cells(columns, names[n]))))
    return Encoding.learn(raw[kept], names, classes, progress)


def _require_working_coordinates(sites: Sites, samples: Samples) -> None:
    """Refuse `Sites` that lie among the samples only if they are read in the samples' own CRS."""
    frame, usable = samples.axes.frame, sites.coords[np.isfinite(sites.coords).all(axis=1)]
    if not (frame.working_crs and len(samples) and len(usable) and usable.shape[1] == 2):
        return
    own = frame.unproject(samples.coords[:: len(samples) // 1000 + 1])[:, :2]
    if np.all(np.abs(usable - own.mean(axis=0)) <= np.ptp(own, axis=0)):
        raise InputError(
            tr(
                "These Sites seem to be in the samples' CRS, but distances are measured in a "
                "projection. Give the array or the table itself, without Sites."
            )
        )
