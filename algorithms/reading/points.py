"""Measured points, cleaned and placed in a frame. Whatever is dropped or merged is counted."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

import numpy as np

from ...core.data.cleaning import (
    first_rows,
    gross_outliers,
    likely_missing_code,
    stray_points,
)
from ...core.data.frame import Frame, contiguous_longitudes, is_geographic
from ...core.data.mixtures import MergedRows
from ...core.data.parsing.numbers import NumberFormat
from ...core.data.samples import Axes, Samples
from ...core.data.series.axis import TimeAxis
from ...core.data.series.observations import merge_repeated
from ...core.results.response import Response
from ...core.runtime.arrays import Array, seeded_subset
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, listing, tr
from .covariates import Covariates
from .features import PointColumns, read_point_columns
from .layers import VectorSource
from .mixtures import check_merged_rows
from .pairing import checked_against_rasters, warn_of_dated_rasters

# So many points show to within a few percent how far a raster is from its field.
_MOST_COMPARED = 20_000
_Data = TypeVar("_Data", bound="PointData")


@dataclass(frozen=True, eq=False)
class Measurements:
    """The usable rows of a point layer: each has a position, a value and its covariates."""

    points: PointColumns
    rows: Array
    values: Array
    covariates: Array
    sources: Covariates

    def placed(self, frame: Frame | None, progress: Progress) -> tuple[Frame, Array]:
        """A frame for this layer, with another frame's working coordinates if
        given, and the coordinates."""
        xy, crs = self.points.xy[self.rows], self.points.crs
        frame = choose_frame(xy, crs, progress) if frame is None else frame.for_layer(crs)
        # So that -10 and 350 degrees project to the very same position.
        return frame, frame.project(in_one_piece(xy, crs))

    def samples(self, field: str, frame: Frame, coords: Array, time: TimeAxis) -> Samples:
        """Return the core's table of these rows, with its axes named."""
        axes = Axes(frame, time, field, self.sources.names, self.sources.encoding)
        return Samples(coords, self.values, self.covariates, axes=axes)


@dataclass(frozen=True, eq=False)
class PointData:
    """One sample per position.

    `measured` is in the data's units, `samples` is transformed, and `rows` points into `points`.
    `mixed_by` names the fields that show that averaged rows were no repeats. `others` are
    further places that tell about the value, in the layer's CRS.
    """

    response: Response
    samples: Samples
    measured: Samples
    points: PointColumns
    rows: Array
    covariates: Covariates
    mixed_by: tuple[str, ...]
    others: Array | None

    @property
    def observed(self) -> Array:
        return self.measured.values

    @property
    def xy(self) -> Array:
        return self.points.xy[self.rows]

    @property
    def known_xy(self) -> Array:
        return self.xy if self.others is None else np.vstack([self.xy, self.others])

    def about(self: _Data, response: Response) -> _Data:
        """Return the same data, with the response's transform applied."""
        return replace(self, response=response, samples=response.transform.samples(self.measured))


def read_point_data(
    source: VectorSource,
    field: str,
    numbers: NumberFormat,
    covariates: Covariates,
    progress: Progress,
    frame: Frame | None = None,
    error_field: str = "",
) -> PointData:
    """`frame` is that of a model that the points must share; by default they get their own."""
    names = [field, *covariates.fields, *filter(None, [error_field])]
    points = read_point_columns(source, names, progress.part(0, 0.8))
    found = interruptible(
        lambda: usable_measurements(points, field, numbers, covariates, progress), progress
    )
    frame, coords = interruptible(partial(found.placed, frame, progress), progress)
    errors = error_variances(found, error_field, numbers, progress) if error_field else None
    progress.update(0.85)
    given = replace(found.samples(field, frame, coords, TimeAxis()), errors=errors)
    samples, labels = interruptible(partial(merge_repeated, given), progress)
    if merged := len(labels) - len(samples):
        progress.info(
            tr(
                "{count} points repeat another's position, and were merged with it by averaging."
            ).format(count=merged)
        )
    merging = MergedRows(labels, found.values, coords)
    mixed_by = check_merged_rows(points, found.rows, merging, [field, error_field], progress)
    progress.update(0.95)
    progress.info(tr("{count} points are used.").format(count=len(samples)))
    covariates = found.sources
    response = Response(frame, field, covariates=covariates.names)
    rows = found.rows[first_rows(labels)]
    data = PointData(response, samples, samples, points, rows, covariates, mixed_by, None)
    _point_out_outliers(data, progress)
    return data


def usable_measurements(
    points: PointColumns,
    field: str,
    numbers: NumberFormat,
    covariates: Covariates,
    progress: Progress,
    times: Array | None = None,
) -> Measurements:
    """The rows that can be used. The `times` of a series are NaN where a row has none."""
    has_time = None if times is None else np.isfinite(times)
    values, drifts = (
        numbers.parse(points.columns[field], field),
        covariates.at_points(points, numbers),
    )
    keep = np.ones(len(values), dtype=bool)
    for usable, message in (
        (
            np.isfinite(points.xy).all(axis=1),
            tr("{count} features have no position, and were skipped."),
        ),
        (np.isfinite(values), tr("{count} points have an empty value, and were skipped.")),
        (has_time, tr("{count} points have no time, and were skipped.")),
    ):
        if usable is not None:
            skip_rows(keep, usable, message, progress)
    if not keep.any():
        raise InputError(
            tr(
                "No point has a value in '{field}'. Check the field, the selection and the "
                "layer's filter."
            ).format(field=field)
        )
    _skip_strays(points, keep, progress)
    skip_rows(
        keep,
        np.isfinite(drifts).all(axis=1),
        tr("{count} points have no covariate value, and were skipped."),
        progress,
    )
    if not keep.any():
        raise InputError(
            tr(
                "No point has a value of every covariate ({names}). Check that they overlap the "
                "points, and their CRS."
            ).format(names=listing(covariates.names))
        )
    warn_of_missing_code(values[keep], field, progress)
    for name, column in zip(covariates.names, drifts[keep].T):
        if not covariates.fields and (code := likely_missing_code(column)) is not None:
            progress.warn(
                tr(
                    "The covariate '{name}' is {code} at {count} points, which looks like a "
                    "missing-value code. If it is, set it as nodata in the layer's properties."
                ).format(name=name, code=f"{code:.8g}", count=int(np.sum(column == code)))
            )
    covariates, drifts = covariates.learnt(drifts[keep], points, numbers, progress)
    found = Measurements(points, np.flatnonzero(keep), values[keep], drifts, covariates)
    return _with_rasters_checked(found, times, progress)


def _with_rasters_checked(
    found: Measurements, times: Array | None, progress: Progress
) -> Measurements:
    covariates = found.sources
    if times is not None:
        warn_of_dated_rasters(covariates, progress)
    if not (covariates.fields and covariates.rasters):
        return found
    some = seeded_subset(len(found.rows), _MOST_COMPARED)
    rows = found.rows[some]
    checked = checked_against_rasters(
        covariates,
        found.covariates[some],
        covariates.at_cells(found.points.xy[rows], found.points.crs),
        found.values[some],
        None if times is None else times[rows],
        progress,
    )
    return replace(found, sources=checked)


def warn_of_missing_code(values: Array, field: str, progress: Progress) -> None:
    if (code := likely_missing_code(values)) is not None:
        progress.warn(
            tr(
                "{count} values of '{field}' are {code}, which looks like a missing-value code. "
                "They "
                "were used as they are. To skip them, enter it under 'Missing-value codes'."
            ).format(count=int(np.sum(values == code)), field=field, code=f"{code:.8g}")
        )


def choose_frame(xy: Array, crs: str, progress: Progress) -> Frame:
    frame = Frame.for_points(xy, crs)
    if not crs:
        progress.warn(
            tr(
                "The layer has no CRS, so its coordinates are taken as planar. If they are "
                "degrees, assign a CRS."
            )
        )
    elif frame.is_chordal:
        progress.info(
            tr(
                "The data are too wide for one plane, so distances are chords through the Earth, "
                "in metres."
            )
        )
    elif frame.working_crs:
        progress.info(
            tr("Distances are measured in metres, in a local projection: {projection}").format(
                projection=frame.working_crs
            )
        )
    return frame


def in_one_piece(xy: Array, crs: str) -> Array:
    return contiguous_longitudes(xy) if is_geographic(crs) else xy


def skip_rows(keep: Array, usable: Array, message: str, progress: Progress) -> None:
    """Clear the rows of `keep` that are not usable, and count them in the log."""
    if count := int(np.sum(keep & ~usable)):
        progress.warn(message.format(count=count))
    keep &= usable


def error_variances(
    found: Measurements, field: str, numbers: NumberFormat, progress: Progress
) -> Array:
    deviations = numbers.parse(found.points.columns[field], field)[found.rows]
    is_known = np.isfinite(deviations)
    if not is_known.any() or not np.all(
        (deviations[is_known] >= 0) & (deviations[is_known] < 1e150)
    ):
        raise InputError(
            tr(
                "'{field}' must hold standard deviations of zero or more, but it is empty or has "
                "other values. Choose another error field, or enter its missing-value code."
            ).format(field=field)
        )
    usual = float(np.median(deviations[is_known]))
    if count := int(np.sum(~is_known)):
        progress.warn(
            tr(
                "{count} points have no measurement error, and were given the median, {value}."
            ).format(count=count, value=figure(usual))
        )
    return np.where(is_known, deviations, usual) ** 2


def _skip_strays(points: PointColumns, keep: Array, progress: Progress) -> None:
    """A far point at exactly 0, 0 is a failed position. Other far points may be real."""
    xy, is_stray = points.xy[keep], np.zeros(len(keep), dtype=bool)
    at_origin = ~xy.any(axis=1)
    is_stray[keep] = stray_points(in_one_piece(xy, points.crs))
    if at_origin.any() and not at_origin.all():
        others = xy[~at_origin]
        is_far = np.linalg.norm(others, axis=1).min() > np.linalg.norm(np.ptp(others, axis=0))
        is_stray[np.flatnonzero(keep)[at_origin]] |= is_far and len(others) >= 10
    message = tr(
        "{count} points lie at 0, 0, far from the others, and were skipped as failed positions."
    )
    skip_rows(keep, ~is_stray | points.xy.any(axis=1), message, progress)
    if (far := np.flatnonzero(is_stray & keep)).size:
        progress.warn(
            tr(
                "{count} points lie very far from the others (feature ids {ids}). They are used, "
                "but the default extent leaves them out. Check their coordinates."
            ).format(count=len(far), ids=listing(points.ids[far].tolist()))
        )


def _point_out_outliers(data: PointData, progress: Progress) -> None:
    for row in interruptible(partial(gross_outliers, data.samples), progress):
        x, y = data.points.xy[data.rows[row]]
        progress.warn(
            tr(
                "Possible outlier: the value {value} of feature {id} at ({x}, {y}) is far from "
                "its neighbours and from the rest. It was used; check it."
            ).format(
                value=figure(data.observed[row]),
                id=data.points.ids[data.rows[row]],
                x=f"{x:.8g}",
                y=f"{y:.8g}",
            )
        )
