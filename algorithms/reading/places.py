"""The values of any features as a table of steps by places."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.data.censoring import LimitUnknown
from ...core.data.cleaning import first_rows, position_labels
from ...core.data.frame import Frame
from ...core.data.mixtures import MergedRows
from ...core.data.samples import require_varying
from ...core.data.series.axis import TimeAxis, regular_step
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from .covariates import Covariates
from .features import PointColumns, read_point_columns
from .layers import VectorSource
from .limits import fields_of_limits
from .mixtures import check_merged_rows
from .points import usable_measurements
from .series import SeriesFields

# The variance of Moran's I needs four places, and says little with fewer than five.
_FEWEST_PLACES = 5
# The table of times by places then takes 160 MB.
_MOST_CELLS = 20_000_000


@dataclass(frozen=True, eq=False)
class PlaceTable:
    """`values` is (steps, places), with NaN for gaps. Without time, each feature is a place.

    The usable `rows` of `points` lie in its `cells`, and `place_rows` has one row for each place.
    """

    points: PointColumns
    frame: Frame
    coords: Array
    values: Array
    labels: list[str]
    rows: Array
    cells: tuple[Array, Array]
    place_rows: Array


def read_places(source: VectorSource, fields: SeriesFields, progress: Progress) -> PlaceTable:
    names = [fields.value, *filter(None, [fields.time])]
    names += fields_of_limits(source, fields.value, fields.limits)
    points = read_point_columns(source, names, progress, as_centres=True)
    times = (
        fields.dates.parse(points.columns[fields.time], fields.time, progress)
        if fields.time
        else None
    )
    moments = None if times is None else times.values
    try:
        found = usable_measurements(
            points, fields.value, fields.numbers, fields.limits, Covariates(), progress, moments
        )
    except LimitUnknown:
        raise _has_limits(fields.value) from None
    if found.censoring is not None:
        raise _has_limits(fields.value)
    frame, coords = found.placed(None, progress)
    require_varying(found.values)
    if times is None:
        # In an order of their own, so that the layer's has no effect on ties or shuffles.
        place = interruptible(lambda: np.lexsort((found.values, *coords.T)).argsort(), progress)
        step, labels = np.zeros(len(place), dtype=int), [""]
        _warn_of_shared_places(coords, progress)
    else:
        times = replace(times, values=times.values[found.rows])
        axis, place = TimeAxis.for_times(times), position_labels(coords)
        step, steps = _steps(axis.to_units(times.values), progress)
        labels = axis.labels(steps)
    shape, first = (len(labels), int(place.max()) + 1), first_rows(place)
    _require_size(shape, len(place))
    cell = np.ravel_multi_index((step, place), shape)
    sums, counts = (np.bincount(cell, each, shape[0] * shape[1]) for each in (found.values, None))
    if merged := len(cell) - np.count_nonzero(counts):
        progress.info(
            tr(
                "{count} observations repeat another's place and time, and were merged with it by "
                "averaging."
            ).format(count=merged)
        )
        merging = MergedRows.in_time(place, step, found.values)
        check_merged_rows(points, found.rows, merging, names, progress)
    values = np.where(counts > 0, sums / np.maximum(counts, 1), np.nan).reshape(shape)
    return PlaceTable(
        points, frame, coords[first], values, labels, found.rows, (step, place), found.rows[first]
    )


def _has_limits(field: str) -> InputError:
    return InputError(
        tr(
            "'{field}' holds limits such as <0.5, and this index needs a number at every place. "
            "Use a field of ranks in which the non-detects tie, or one that is 1 above the highest "
            "limit and 0 elsewhere."
        ).format(field=field)
    )


def _steps(times: Array, progress: Progress) -> tuple[Array, Array]:
    """Each time's step, and each step's time. A regular step that nobody observed is kept."""
    distinct, position = np.unique(times, return_inverse=True)
    if length := regular_step(distinct):
        step = np.round((times - distinct[0]) / length).astype(int)
        return step, distinct[0] + length * np.arange(step.max() + 1)
    progress.warn(tr("The times are not equally spaced. Each counts as one step all the same."))
    return position, distinct


def _warn_of_shared_places(coords: Array, progress: Progress) -> None:
    distinct = interruptible(lambda: np.unique(coords, axis=0), progress)
    if shared := len(coords) - len(distinct):
        progress.warn(
            tr(
                "{count} features lie at another's position, and are its nearest neighbours. If "
                "they are records of other times, choose the time field."
            ).format(count=shared)
        )


def _require_size(shape: tuple[int, int], count: int) -> None:
    if shape[1] < _FEWEST_PLACES:
        raise InputError(
            tr("{count} places have a value, and at least 5 are needed.").format(count=shape[1])
        )
    if shape[0] * shape[1] > min(_MOST_CELLS, 20 * count):
        raise InputError(
            tr(
                "{steps} times by {places} places are too many, or mostly empty. The space-time "
                "index needs fixed places with shared times. Round the times, or clear that field."
            ).format(steps=shape[0], places=shape[1])
        )
