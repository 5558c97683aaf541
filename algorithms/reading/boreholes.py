"""Samples with depths from a point layer: from fields or from Z, and converted by the ground."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...core.data.censoring import NO_SETTINGS, LimitFormat
from ...core.data.cleaning import first_rows
from ...core.data.depth.axis import DepthAxis
from ...core.data.depth.boreholes import borehole_labels, is_composited, log_boreholes
from ...core.data.depth.columns import DepthColumns
from ...core.data.mixtures import MergedRows
from ...core.data.parsing.numbers import NumberFormat, is_empty
from ...core.data.parsing.tables import identifier_key
from ...core.data.readings import log_merged_limits
from ...core.data.series.axis import TimeAxis
from ...core.data.series.observations import merge_repeated
from ...core.results.response import Response
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from .covariates import CovariateRaster, Covariates
from .features import PointColumns, read_heights, read_point_columns
from .layers import VectorSource
from .limits import fields_of_limits, read_values
from .mixtures import check_merged_rows
from .points import PointData, with_covariates


@dataclass(frozen=True, eq=False)
class DepthFields:
    """Where a layer has its depths. Without a `top`, they are its Z coordinates.

    `unit` and `are_elevations` are found from the data if they are not stated. With a `ground`,
    the samples can be placed `by_elevation` or by depth, whichever way they were written.
    """

    top: str = ""
    bottom: str = ""
    unit: str = ""
    are_elevations: bool | None = None
    ground: CovariateRaster | None = None
    by_elevation: bool | None = None
    borehole: str = ""

    @property
    def names(self) -> list[str]:
        return list(filter(None, dict.fromkeys((self.top, self.bottom))))

    def columns(
        self, points: PointColumns, numbers: NumberFormat, progress: Progress
    ) -> DepthColumns:
        if self.top:
            names = self.top, self.bottom or self.top
            return DepthColumns(
                names, (points.columns[names[0]], points.columns[names[1]]), numbers
            )
        if not (heights := read_heights(points, np.arange(len(points.xy)), progress)):
            text = tr("The points of '{layer}' have no Z coordinate. Choose the 'Top field'.")
            raise InputError(text.format(layer=points.source.name))
        return DepthColumns(("Z", "Z"), (heights, heights), numbers)

    def axis_for(self, written: DepthAxis) -> DepthAxis:
        """Return the axis that samples are placed on. A ground raster is in metres, or in feet."""
        by_elevation = written.is_elevation if self.by_elevation is None else self.by_elevation
        if self.ground is None:
            if by_elevation != written.is_elevation:
                raise InputError(
                    tr("Converting between depth and elevation needs a ground raster. Choose one.")
                )
            return written
        return DepthAxis("ft" if written.unit == "ft" else "m", by_elevation)

    def placed(self, depths: Array, written: DepthAxis, points: PointColumns) -> Array:
        """Return depths as they were read, on the axis that samples are placed on."""
        axis = self.axis_for(written)
        depths = depths * (written.metres / axis.metres)
        if self.ground is None or axis.is_elevation == written.is_elevation:
            return depths
        ground = self.ground.sample(points.xy, points.crs)[:, None]
        return depths - ground if axis.is_elevation else depths + ground


@dataclass(frozen=True, eq=False)
class BoreholeData(PointData):
    """One sample per position and interval. The `fields` hold depths on the `written` axis."""

    fields: DepthFields
    written: DepthAxis

    @property
    def ground(self) -> CovariateRaster | None:
        """The raster above which nothing is mapped or counted."""
        return self.fields.ground if self.samples.axes.depth.is_elevation else None

    def depths_of(self, points: PointColumns, numbers: NumberFormat, progress: Progress) -> Array:
        """Read the depths of other points, which have the same fields."""
        ends = self.fields.columns(points, numbers, progress).on_axis(self.written)
        return self.fields.placed(ends, self.written, points)


def read_borehole_data(
    source: VectorSource,
    field: str,
    fields: DepthFields,
    progress: Progress,
    formats: tuple[NumberFormat, LimitFormat] = (NumberFormat(), NO_SETTINGS),
    covariates: Covariates | None = None,
    error_field: str = "",
) -> BoreholeData:
    (numbers, limits), covariates = formats, covariates or Covariates()
    if field in fields.names:
        text = tr("'{field}' is both the value and a depth. Choose another value field.")
        raise InputError(text.format(field=field))
    beside = fields_of_limits(source, field, limits, [*covariates.fields, error_field])
    used = [field, *beside, *fields.names, *filter(None, [error_field, fields.borehole])]
    points = read_point_columns(source, [*used, *covariates.fields], progress.part(0, 0.8))
    ends = fields.columns(points, numbers, progress)
    depths, written = ends.read(points.xy, fields.unit, fields.are_elevations, progress)
    depths = _converted(depths, fields, written, points, progress)
    readings = read_values(points, field, numbers, limits, progress)
    found = with_covariates(points, field, readings, numbers, covariates, progress, depths=depths)
    frame, coords = interruptible(partial(found.placed, None, progress), progress)
    given = found.samples(field, frame, coords, TimeAxis())
    given = replace(
        given,
        errors=found.errors(error_field, numbers, progress),
        depths=depths[found.rows],
        station=_names(points, fields.borehole, found.rows),
        axes=replace(given.axes, depth=fields.axis_for(written)),
    )
    samples, labels = interruptible(partial(merge_repeated, given), progress)
    log_boreholes(given, samples, labels, progress)
    log_merged_limits(labels, found.censoring, progress)
    mixed_by: tuple[str, ...] = ()
    if not is_composited(given, samples, labels).any():
        merging = MergedRows(labels, found.values, coords).with_limits(found.censoring)
        mixed_by = check_merged_rows(points, found.rows, merging, used, progress)
    text = tr("{count} samples from {boreholes} boreholes are used.")
    progress.info(text.format(count=len(samples), boreholes=borehole_labels(samples).max() + 1))
    response = Response(frame, field, covariates=found.sources.names)
    own = found.rows[first_rows(labels)], found.sources, mixed_by, None, fields, written
    return BoreholeData(response, samples, samples, points, *own)


def _converted(
    depths: Array, fields: DepthFields, written: DepthAxis, points: PointColumns, progress: Progress
) -> Array:
    """Place the samples on their axis, and check them against the ground."""
    axis, found = fields.axis_for(written), fields.placed(depths, written, points)
    if fields.ground is None:
        return found
    if not (axis.is_elevation or written.is_elevation):
        progress.warn(
            tr(
                "The ground raster has no effect, since the samples and the slices both go by "
                "depth. To map level slices, set 'Slices go by' to elevation."
            )
        )
        return found
    ground = fields.ground.sample(points.xy, points.crs)
    if np.isnan(ground).all():
        raise InputError(tr("The ground raster has no value at any point. Check its CRS."))
    if axis.is_elevation != written.is_elevation:
        text = tr("With the ground raster, the samples were converted to: {axis}.")
        progress.info(text.format(axis=axis.title))
    if count := int(np.sum(np.isfinite(depths).all(axis=1) & np.isnan(found).any(axis=1))):
        text = tr("{count} samples lie where the ground raster has no value, and so have no depth.")
        progress.warn(text.format(count=count))
    below = found + ground[:, None] * axis.is_elevation
    if written.is_elevation and (gap := np.nanmin(below)) > np.nanmax(below) - gap:
        text = tr(
            "No sample lies within {gap} of the ground raster. If some were taken near the "
            "surface, check that both have the same unit and vertical datum."
        )
        progress.warn(text.format(gap=axis.length_text(gap)))
    if count := int(np.sum(below[:, 1] < 0)):
        text = tr(
            "{count} samples lie wholly above the ground raster, and were used there. Check that "
            "both have the same unit and vertical datum."
        )
        progress.warn(text.format(count=count))
    return found


def _names(points: PointColumns, field: str, rows: Array) -> Array | None:
    """A sample without a name belongs to the borehole at its place."""
    if not field:
        return None
    cells = points.columns[field]
    return np.array(
        [
            str(points.xy[row].tolist()) if is_empty(cells[row]) else identifier_key(cells[row])
            for row in rows.tolist()
        ]
    )
