"""Measured points, cleaned and placed in a frame. Whatever is dropped or merged is counted."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

import numpy as np

from ...core.data.censoring import NO_SETTINGS, LimitFormat, require_exact
from ...core.data.cleaning import first_rows, gross_outliers, likely_missing_code, position_labels
from ...core.data.covariates import with_constants_filled
from ...core.data.frame import Frame, in_one_piece
from ...core.data.mixtures import MergedRows
from ...core.data.parsing.numbers import NumberFormat
from ...core.data.readings import Readings, log_merged_limits
from ...core.data.rows import Rows, error_variances
from ...core.data.samples import Axes, Samples
from ...core.data.series.axis import TimeAxis
from ...core.data.series.observations import merge_repeated
from ...core.results.response import Response
from ...core.runtime.arrays import Array, seeded_subset
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from .covariates import Covariates
from .features import PointColumns, read_point_columns
from .layers import VectorSource
from .limits import fields_of_limits, read_values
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
    censoring: Array | None
    #: By the layer's row, any readings that were skipped for lack of a covariate. The rest are NaN.
    unused: Readings | None = None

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
        return Samples(coords, self.values, self.covariates, axes=axes, censoring=self.censoring)

    def errors(self, field: str, numbers: NumberFormat, progress: Progress) -> Array | None:
        """Return the error variances of these rows, if a field of standard deviations is named."""
        if not field:
            return None
        require_exact(self.points.columns, field)
        deviations = numbers.parse(self.points.columns[field], field)
        return error_variances(deviations[self.rows], field, progress)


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

    def take(self: _Data, rows: Array) -> _Data:
        samples, measured = self.samples.take(rows), self.measured.take(rows)
        return replace(self, samples=samples, measured=measured, rows=self.rows[rows])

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
    limits: LimitFormat = NO_SETTINGS,
    is_screened: bool = False,
) -> PointData:
    """`frame` is that of a model that the points must share; by default they get their own.

    Odd values draw no warning here if the field `is_screened` for false readings later.
    """
    beside = fields_of_limits(source, field, limits, [*covariates.fields, error_field])
    names = [field, *beside, *covariates.fields, *filter(None, [error_field])]
    points = read_point_columns(source, names, progress.part(0, 0.8))
    found = interruptible(
        lambda: usable_measurements(
            points, field, numbers, limits, covariates, progress, None, is_screened
        ),
        progress,
    )
    frame, coords = interruptible(partial(found.placed, frame, progress), progress)
    errors = found.errors(error_field, numbers, progress)
    progress.update(0.85)
    given = replace(found.samples(field, frame, coords, TimeAxis()), errors=errors)
    samples, labels = interruptible(partial(merge_repeated, given), progress)
    if merged := len(labels) - len(samples):
        progress.info(
            tr(
                "{count} points repeat another's position, and were merged with it by averaging."
            ).format(count=merged)
        )
    log_merged_limits(labels, found.censoring, progress)
    merging = MergedRows(labels, found.values, coords).with_limits(found.censoring)
    used = [field, error_field, *beside]
    mixed_by = check_merged_rows(points, found.rows, merging, used, progress)
    progress.update(0.95)
    progress.info(tr("{count} points are used.").format(count=len(samples)))
    covariates = found.sources
    response = Response(frame, field, covariates=covariates.names)
    rows = found.rows[first_rows(labels)]
    data = PointData(response, samples, samples, points, rows, covariates, mixed_by, None)
    if not is_screened:
        _point_out_outliers(data, progress)
    return data


def usable_measurements(
    points: PointColumns,
    field: str,
    numbers: NumberFormat,
    limits: LimitFormat,
    covariates: Covariates,
    progress: Progress,
    times: Array | None = None,
    is_screened: bool = False,
) -> Measurements:
    """The rows that can be used. The `times` of a series are NaN where a row has none."""
    readings = read_values(points, field, numbers, limits, progress)
    return with_covariates(
        points, field, readings, numbers, covariates, progress, times, is_screened
    )


def with_covariates(
    points: PointColumns,
    field: str,
    readings: Readings,
    numbers: NumberFormat,
    covariates: Covariates,
    progress: Progress,
    times: Array | None = None,
    is_screened: bool = False,
    depths: Array | None = None,
) -> Measurements:
    """Read the covariates beside a field's `readings`, and keep the rows that lack nothing."""
    for name in covariates.fields:
        require_exact(points.columns, name)
    drifts = covariates.at_points(points, numbers, times, progress)
    if times is not None and not covariates.fields:
        _warn_of_uncovered(covariates, times[np.isfinite(readings.values + times)], progress)
    if covariates.classes is not None:
        drifts = with_constants_filled(drifts, covariates.names, progress)
    rows = Rows(points.ids, points.xy, points.crs, readings, drifts, times, depths)
    keep = rows.usable(field, covariates.names, progress, is_screened)
    is_unused = np.isfinite(readings.values) & np.isnan(drifts).any(axis=1)
    unused = replace(readings, values=np.where(is_unused, readings.values, np.nan))
    # A station repeats the value of a static raster, as a code would.
    is_series = times is not None and covariates.rasters
    once = first_rows(position_labels(points.xy[keep])) if is_series else slice(None)
    for number, (name, column) in enumerate(zip(covariates.names, drifts[keep].T)):
        column = column if number in covariates.dated else column[once]
        if not covariates.fields and (code := likely_missing_code(column)) is not None:
            progress.warn(
                tr(
                    "The covariate '{name}' is {code} at {count} points, which looks like a "
                    "missing-value code. If it is, set it as nodata in the layer's properties."
                ).format(name=name, code=f"{code:.8g}", count=int(np.sum(column == code)))
            )
    covariates, drifts = covariates.learnt(drifts[keep], points, numbers, progress)
    kept = readings.take(keep)
    found = Measurements(
        points, np.flatnonzero(keep), kept.values, drifts, covariates, kept.censoring
    )
    found = replace(found, unused=unused) if is_unused.any() else found
    return _with_rasters_checked(found, times, progress)


def _warn_of_uncovered(covariates: Covariates, times: Array, progress: Progress) -> None:
    for raster in covariates.dated.values():
        if count := int(np.sum(~raster.dated.matching.covers(times))):
            text = tr(
                "The covariate '{name}' does not cover the times of {count} of the {total} "
                "observations, which therefore cannot be used."
            )
            progress.warn(text.format(name=raster.name, count=count, total=len(times)))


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
    times = None if times is None else times[rows]
    checked = checked_against_rasters(
        covariates,
        found.covariates[some],
        covariates.at_cells(found.points.xy[rows], found.points.crs, times, progress),
        found.values[some],
        times,
        progress,
    )
    return replace(found, sources=checked)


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
