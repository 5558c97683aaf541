"""Samples, sites and polygons from what Python users have: files, tables and geometries."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..runtime.arrays import Array, diameter, is_lifted
from ..runtime.errors import InputError
from ..runtime.progress import LOGGED, SILENT, Progress
from ..runtime.text import later, listing, tr
from .censoring import LimitFormat
from .classes import MOST_CLASSES, class_codes, too_many_classes
from .columns import (
    cells_of,
    columns_of,
    crs_text,
    geometries_of,
    holds_classes,
    is_table,
    numbers_of,
    positions_of,
    readings_of,
    times_of,
)
from .covariates import Encoding, with_constants_filled
from .depth.axis import DepthAxis
from .depth.columns import DepthColumns
from .frame import Frame, in_one_piece, is_geographic, reproject
from .parsing.dates import DateFormat
from .parsing.numbers import NumberFormat
from .parsing.tables import RawTable, cell_text, identifier_key
from .rings import covered_area, parts_of, rings_of
from .rows import Rows, error_variances
from .samples import Axes, Samples, Sites
from .series.axis import TimeAxis

# In diameters of the samples. Nobody maps only so far away on purpose.
_REMOTE = 5
_UNKNOWN_CLASS = later(
    "{count} places are in a class that has too few samples or none, and get the mean effect of "
    "the other classes."
)
# In widths of the sampled range. A peak above valley stations lies nearer than a wrong unit.
_FAR_BEYOND = 3
_FAR_COVARIATE = later(
    "At {count} places a covariate lies far outside its range at the samples, so the estimates "
    "there mean little. Check its unit."
)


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
    classes: Sequence[str] = (),
    error: str = "",
    missing: Sequence[str] = (),
    day_first: bool | None = None,
    progress: Progress = LOGGED,
    limit: float | str | None = None,
    qualifier: str = "",
    negative_limits: bool = False,
    top: str = "",
    bottom: str = "",
    depth_unit: str = "",
    elevations: bool | None = None,
) -> Samples:
    """Read samples from a CSV file, or from anything with named columns.

    Rows that lack a position, a value, a time or a covariate are skipped, and counted in the log.

    Parameters
    ----------
    table : path or table
        A CSV file, a dict of columns, a NumPy record array, or a pandas or GeoPandas data frame.
    value : str
        The column of the measured values. Results such as "<0.5", "0.5 U" or ">2400" are read as
        limits, which the samples' `censoring` marks.
    x, y : str, optional
        The columns of the positions. By default a geometry column serves, or else the columns that
        are named as x and y, or as longitude and latitude.
    crs : str, optional
        Such as "EPSG:28992". By default that of a geometry column, WGS 84 for longitudes and
        latitudes, and else none. A geometry column in another CRS is converted to it. Degrees are
        projected, so that distances are in metres.
    time, station : str, optional
        The columns of the dates or times of series, and of the stations' names. Times are counted
        in UTC, but daily records that all show one clock time in their zone stay on that clock.
    covariates : sequence of str
        Columns of numbers, or of classes: words, or the categories of pandas.
    classes : sequence of str
        Those of the covariates whose numbers are the codes of classes.
    error : str, optional
        The column of each value's standard deviation, in the values' unit. An empty cell gets the
        median of the others.
    missing : sequence of str
        The missing-value codes, such as "-9999".
    day_first : bool, optional
        The date order, for dates such as 01/02/2020 where the column does not show it.
    progress : Progress, optional
        Receives the log.
    limit : float or str, optional
        The detection limit of results such as "ND" that state none, or the column that holds it.
    qualifier : str, optional
        The column that marks the values that are limits, with "<", ">", "U", "ND" or true. One
        that is named as the values' column plus "_qual" or "_qualifier" is found by itself.
    negative_limits : bool
        Whether -0.5 stands for "<0.5".
    top, bottom : str, optional
        The columns of each sample's top and bottom. `top` alone holds one depth, or intervals such
        as "10-30 cm". `station` then names boreholes whose samples lie at several places.
    depth_unit : str, optional
        "m", "cm", "mm" or "ft". By default the unit in the columns' names, and else metres.
    elevations : bool, optional
        Whether those columns grow upwards. By default their names and their order decide.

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
    columns, numbers = (
        columns_of(table, progress),
        NumberFormat("", tuple(map(str, _many(missing)))),
    )
    names = list(dict.fromkeys([*_many(covariates), *_many(classes)]))
    named = value, x, y, time, station, error, qualifier, top, bottom, *names
    if not all(isinstance(name, str) for name in named):
        raise InputError(tr("Give the names of the columns, and not the columns themselves."))
    if value in names:
        raise InputError(tr("'{name}' cannot be its own covariate.").format(name=value))
    xy, own_crs, (x, y) = positions_of(table, columns, x, y)
    limits = _limit_format(limit, qualifier, negative_limits)
    crs, found = crs_text(crs) or own_crs, readings_of(columns, value, numbers, limits, progress)
    xy = xy if x else reproject(xy, own_crs, crs)
    times = times_of(columns, time, progress, DateFormat(day_first)) if time else None
    words = [
        n for n, name in enumerate(names) if name in _many(classes) or holds_classes(columns, name)
    ]
    raw = _raw_covariates(columns, names, words, len(xy), numbers)
    raw = with_constants_filled(raw, names, progress)
    depths, vertical = None, DepthAxis()
    if top or bottom:
        ends = _depth_columns(columns, (top or bottom, bottom or top), numbers)
        depths, vertical = ends.read(xy, depth_unit, elevations, progress)
    rows = Rows(np.arange(len(xy)), xy, crs, found, raw, times.values if times else None, depths)
    kept = rows.usable(value, names, progress)
    deviations = numbers_of(columns, error, numbers)[kept] if error else None
    _check_degrees(xy[kept], crs, bool(x and own_crs), progress)
    frame, axis = Frame.for_points(xy[kept], crs), TimeAxis()
    if times:
        axis = TimeAxis.for_times(replace(times, values=times.values[kept]))
    encoding = _encoding(columns, names, words, raw, kept, progress)
    used = np.unique(encoding.sources).tolist()
    axes = Axes(frame, axis, value, tuple(names[n] for n in used), None, (x, y, time), vertical)
    labels = [identifier_key(cell) for cell in cells_of(columns, station)] if station else None
    return Samples(
        frame.project(in_one_piece(xy[kept], crs)),
        found.values[kept],
        encoding.columns(raw[kept]),
        None if deviations is None else error_variances(deviations, error, progress),
        axis.to_units(times.values[kept]) if times else None,
        None if labels is None else np.array(labels)[kept],
        replace(axes, encoding=encoding.narrowed(used) if used else None),
        censoring=found.take(kept).censoring,
        depths=None if depths is None else depths[kept],
    )


def _depth_columns(
    columns: RawTable, names: tuple[str, str], numbers: NumberFormat
) -> DepthColumns:
    return DepthColumns(names, (cells_of(columns, names[0]), cells_of(columns, names[1])), numbers)


def sites_of(given: Any, samples: Samples) -> Sites:
    """Return sites in the samples' working coordinates, from `Sites`, an array or a table."""
    axes = samples.axes
    if isinstance(given, Samples):
        given = replace(given.as_measured, kind="point")
    if isinstance(given, Sites):
        _require_working_coordinates(given, samples)
        return given
    if hasattr(given, "geometry") and not is_table(given):
        given = given.to_frame("geometry")
    if not is_table(given):
        xy = Sites(given).coords
        _require_like(xy, samples)
        return Sites(axes.frame.project(xy))
    columns, (x, y, time) = columns_of(given, SILENT), axes.columns
    has_own = x in columns.columns and y in columns.columns
    xy, crs, _ = positions_of(given, columns, *((x, y) if has_own else ("", "")))
    times = None
    if samples.has_times:
        cells = times_of(columns, time or "time", SILENT, DateFormat(), samples)
        times = axes.time.to_units(cells.values)
    coords = axes.frame.project(xy, None if has_own else crs)
    depths = None
    if samples.has_depths:
        names = axes.depth.columns if all(axes.depth.columns) else ("top", "bottom")
        depths = _depth_columns(columns, names, NumberFormat()).on_axis(axes.depth)
    return Sites(coords, covariates_of(given, axes, len(xy)), times, depths=depths)


def covariates_of(given: Any, axes: Axes, count: int) -> Array:
    """Return the covariates of so many sites: by name from a table, or an array as it is."""
    if given is not None and not is_table(given):
        return np.asarray(given, dtype=float).reshape(count, -1)
    if not axes.covariates:
        return np.empty((count, 0))
    if given is None:
        text = tr("The model needs these covariates at every place: {names}. Give them.")
        raise InputError(text.format(names=listing(axes.covariates, 20)))
    terms = axes.encoding.terms if axes.encoding else ()
    words = [term.source for term in terms if term.code is not None]
    raw = _raw_covariates(columns_of(given, SILENT), axes.covariates, words, count, NumberFormat())
    return axes.encoding.columns(raw) if axes.encoding else raw


def covariates_at(function: Any, xy: Array, axes: Axes) -> Array:
    """Return the covariates that the user's function, if there is one, gives at these places."""
    if not (function is None or callable(function)):
        raise InputError(tr("Give the covariates as a function of the places."))
    return covariates_of(function and function(xy), axes, len(xy))


def dated_covariates_at(function: Any, xy: Array, times: Array, axes: Axes) -> Array:
    """Return the (m, c, times) covariates that the user's function gives at places and times."""
    if not callable(function):
        raise InputError(tr("Give the dated covariates as a function of the places and times."))
    given, shape = function(xy, axes.time.to_dates(times)), (len(times), len(xy))
    try:
        if not isinstance(given, Mapping):
            return np.asarray(given, dtype=float).reshape(len(xy), -1, len(times))
        table = {name: np.broadcast_to(each, shape).ravel() for name, each in given.items()}
    except ValueError:
        text = tr("Give each covariate a value for each place, or a row of them for each time.")
        raise InputError(text) from None
    return np.moveaxis(covariates_of(table, axes, shape[0] * shape[1]).reshape(*shape, -1), 0, -1)


def unusual_covariates(covariates: Array, samples: Samples) -> dict[str, int]:
    """Count the rows whose covariates the samples say little about, under their warnings."""
    encoding, known = samples.axes.encoding, samples.covariates
    if not (known.size and covariates.shape[1] == known.shape[1]):
        return {}
    if covariates.ndim == 3:
        covariates = covariates.swapaxes(1, 2).reshape(-1, known.shape[1])
    classes = [
        n for n, term in enumerate(encoding.terms if encoding else ()) if term.code is not None
    ]
    low, high = known.min(axis=0), known.max(axis=0)
    is_far = np.maximum(low - covariates, covariates - high) > _FAR_BEYOND * (high - low)
    return {
        _UNKNOWN_CLASS: int(np.any(covariates[:, classes] % 1 > 0, axis=1).sum()),
        _FAR_COVARIATE: int(is_far.any(axis=1).sum()),
    }


def warn_if_remote(coords: Array, samples: Samples, progress: Progress) -> None:
    """Warn if none of these places lies near the samples, as happens with the wrong CRS."""
    known = samples.coords[:: len(samples) // 1000 + 1]
    if len(coords) and len(known) > 1 and coords.shape[1] == known.shape[1]:
        gaps = np.linalg.norm(coords - known.mean(axis=0), axis=1)
        if not np.any(gaps < _REMOTE * diameter(known)):
            progress.warn(tr("All these places lie far from the samples. Check their CRS."))


def shapes_of(given: Any) -> tuple[list[Any], str]:
    """Return one geometry, a sequence or a geometry column as a list, and its CRS if it has one."""
    own_crs = crs_text(getattr(given, "crs", ""))
    if is_table(given):
        given = geometries_of(given, columns_of(given, SILENT))
    shapes = [given] if hasattr(given, "geom_type") and not hasattr(given, "crs") else given
    return list(shapes) if np.iterable(shapes) else [], own_crs


def polygons_of(given: Any, crs: str) -> list[Any]:
    """Return valid Shapely polygons in this CRS, from one, a sequence, or a geometry column."""
    shapes, own_crs = shapes_of(given)
    if not shapes or not all(
        getattr(each, "area", 0) > 0 or not getattr(each, "is_valid", True) for each in shapes
    ):
        raise InputError(tr("Give Shapely polygons that are not empty, or a table of them."))
    rings = [[rings_of(part) for part in parts_of(each)] for each in shapes]
    if own_crs and crs:
        moved = ([[reproject(r, own_crs, crs) for r in part] for part in each] for each in rings)
        return list(map(covered_area, moved))
    return [each if each.is_valid else covered_area(own) for each, own in zip(shapes, rings)]


def _check_degrees(xy: Array, crs: str, is_named_so: bool, progress: Progress) -> None:
    """Keep longitudes and latitudes from being taken for planar coordinates unnoticed."""
    if is_geographic(crs) or np.any(np.abs(xy) > (360, 90)):
        return
    if is_named_so:
        raise InputError(
            tr(
                "The positions are longitudes and latitudes, but the CRS is a projected one. Give "
                "the CRS that they are in, such as EPSG:4326, or none. They are then projected."
            )
        )
    if not crs:
        text = tr("No CRS is given, so the positions are taken as planar. For degrees, give one.")
        progress.warn(text)


def _limit_format(limit: Any, qualifier: str, negative: bool) -> LimitFormat:
    if limit is None or isinstance(limit, str):
        return LimitFormat(None, limit or "", qualifier, bool(negative))
    if np.ndim(limit):
        raise InputError(tr("Give the names of the columns, and not the columns themselves."))
    return LimitFormat(float(limit), "", qualifier, bool(negative))


def _many(given: Sequence[str]) -> list[Any]:
    return [given] if isinstance(given, (str, int, float)) else list(given)


def _raw_covariates(
    columns: RawTable, names: Sequence[str], words: list[int], count: int, numbers: NumberFormat
) -> Array:
    found = [
        class_codes(cells_of(columns, name), numbers, {})
        if n in words
        else numbers_of(columns, name, numbers)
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
        classes[n] = dict(zip(raw[:, n].tolist(), map(cell_text, cells_of(columns, names[n]))))
    return Encoding.learn(raw[kept], names, classes, progress)


def _require_like(coords: Array, samples: Samples) -> None:
    if is_lifted(coords) and not is_lifted(samples.coords):
        raise InputError(tr("Coordinates need a row per point, and two or three columns."))


def _require_working_coordinates(sites: Sites, samples: Samples) -> None:
    """Refuse `Sites` that lie among the samples only if they are read in the samples' own CRS."""
    frame, usable = samples.axes.frame, sites.coords[np.isfinite(sites.coords).all(axis=1)]
    _require_like(sites.coords, samples)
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
