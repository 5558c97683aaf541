"""Observations in space and time, from a layer with one feature each."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import date
from functools import partial

import numpy as np
from scipy.spatial import cKDTree

from ...core.data.censoring import NO_SETTINGS, LimitFormat
from ...core.data.cleaning import first_rows, position_labels
from ...core.data.frame import Frame
from ...core.data.mixtures import MergedRows
from ...core.data.parsing.dates import DateFormat
from ...core.data.parsing.field_names import is_label_name, is_time_name
from ...core.data.parsing.numbers import NumberFormat, is_empty, is_number
from ...core.data.parsing.tables import cell_text, identifier_key
from ...core.data.readings import Readings, log_merged_limits
from ...core.data.series.axis import TimeAxis
from ...core.data.series.observations import STRETCHES, Observations
from ...core.data.series.plausibility import acts_as_time
from ...core.results.response import Response
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import Progress
from ...core.runtime.text import listing, tr
from .covariates import Covariates
from .features import read_point_columns
from .layers import VectorSource
from .limits import fields_of_limits
from .mixtures import check_merged_rows, check_series_kinds
from .points import PointData, usable_measurements


@dataclass(frozen=True)
class SeriesFields:
    """The fields of a series and their formats. A `unit` of None is chosen from the times."""

    value: str
    time: str
    station: str = ""
    numbers: NumberFormat = NumberFormat()
    dates: DateFormat = DateFormat()
    unit: str | None = None
    others: tuple[str, ...] = ()
    error: str = ""
    limits: LimitFormat = NO_SETTINGS


@dataclass(frozen=True, eq=False)
class SeriesData(PointData):
    """One sample per place and time. `unused` is as in `Measurements`."""

    fields: SeriesFields
    unused: Readings | None = None

    @property
    def observations(self) -> Observations:
        return Observations.of(self.samples)

    @property
    def axis(self) -> TimeAxis:
        return self.samples.axes.time

    @property
    def place_rows(self) -> Array:
        return self.rows[first_rows(self.observations.place)]

    @property
    def xy(self) -> Array:
        """The position of each place, in the layer's CRS."""
        return self.points.xy[self.place_rows]

    def names(self) -> list[str]:
        """Return each place's name: its station's, or else its coordinates."""
        cells = self.points.columns.get(self.fields.station)
        names = [cell_text(cells[row]) if cells else "" for row in self.place_rows.tolist()]
        return [name or f"({x:.8g}, {y:.8g})" for name, (x, y) in zip(names, self.xy)]


def read_series(
    source: VectorSource,
    fields: SeriesFields,
    covariates: Covariates,
    progress: Progress,
    frame: Frame | None = None,
    is_given: bool = False,
) -> SeriesData:
    """Constant values are refused, unless the model `is_given`."""
    if fields.time == fields.value:
        raise InputError(
            tr(
                "'{field}' is both the value field and the time field. Choose the field that "
                "holds each observation's date or time."
            ).format(field=fields.time)
        )
    beside = fields_of_limits(
        source, fields.value, fields.limits, [*covariates.fields, fields.error]
    )
    names = [
        fields.value,
        *beside,
        fields.time,
        *filter(None, [fields.station, fields.error]),
        *covariates.fields,
        *fields.others,
    ]
    points = read_point_columns(source, names, progress.part(0, 0.8))
    cells = points.columns[fields.time]
    parsed = fields.dates.parse(
        cells, fields.time, progress, False if fields.unit == "step" else None
    )
    fields = replace(fields, dates=replace(fields.dates, day_first=parsed.day_first))
    covariates = covariates.for_record(parsed, progress)
    found = interruptible(
        partial(
            usable_measurements,
            points,
            fields.value,
            fields.numbers,
            fields.limits,
            covariates,
            progress,
            parsed.values,
        ),
        progress,
    )
    progress.update(0.85)
    axis = TimeAxis.for_times(replace(parsed, values=parsed.values[found.rows]), fields.unit)
    frame, coords = interruptible(partial(found.placed, frame, progress), progress)
    progress.update(0.9)
    stations = (
        _station_numbers(points.columns[fields.station])[found.rows] if fields.station else None
    )
    samples = found.samples(fields.value, frame, coords, axis)
    samples = replace(samples, errors=found.errors(fields.error, fields.numbers, progress))
    times = axis.to_units(parsed.values[found.rows])
    observations, rows = interruptible(
        partial(Observations.merging, samples, times, stations), progress
    )
    progress.update(1)
    if fields.unit is None:
        _require_plausible_times(fields, cells, observations, rows, len(samples))
    if not is_given:
        observations.require_varying()
    if observations.is_one_track and (stations is None or not stations.any()):
        observations = observations.by_stretches(STRETCHES)
    covariates = found.sources
    response = Response(frame, fields.value, covariates=covariates.names)
    data = SeriesData(
        response, observations, observations, points, found.rows[rows], covariates, (), None, fields
    )
    data = replace(data, unused=found.unused)
    used = [fields.value, fields.time, fields.station, fields.error, *beside]
    if merged := len(samples) - len(observations):
        progress.info(
            tr(
                "{count} observations repeat another's place and time, and were merged with it by "
                "averaging."
            ).format(count=merged)
        )
        merging = interruptible(
            lambda: MergedRows.in_time(position_labels(coords), times, found.values), progress
        ).with_limits(found.censoring)
        log_merged_limits(merging.groups, found.censoring, progress)
        data = replace(
            data, mixed_by=check_merged_rows(points, found.rows, merging, used, progress)
        )
    if observations.is_network and not data.mixed_by:
        by_place = MergedRows(observations.place, observations.values, observations.place[:, None])
        by_place = by_place.with_limits(observations.censoring)
        data = replace(
            data, mixed_by=check_series_kinds(points, found.rows[rows], by_place, used, progress)
        )
    has_days = type(cells[found.rows[0]]) is date
    if has_days and not data.mixed_by and len(samples) >= 2 * len(observations):
        progress.warn(
            tr(
                "'{field}' holds days without hours, and a place has several values a day. If the "
                "layer was made from a workbook, QGIS may have dropped the hours: give the file "
                "itself to 'Import station series'."
            ).format(field=fields.time)
        )
    if stations is not None and observations.is_network and not observations.is_one_track:
        _report_shared_places(data, stations, coords, found.rows, progress)
    progress.info(
        tr(
            "{count} observations are used, at {places} places and {times} times. Time is "
            "measured in {unit}."
        ).format(
            count=len(observations),
            places=len(observations.places),
            times=len(observations.steps),
            unit=axis.name,
        )
    )
    return data


def _require_plausible_times(
    fields: SeriesFields, cells: list[object], data: Observations, rows: Array, count: int
) -> None:
    """Any number can pass for a time, so one that is not named as such must behave like one."""
    first = next((cell for cell in cells if not is_empty(cell)), None)
    if not is_number(first) or is_time_name(fields.time):
        return
    if not acts_as_time(data, rows, count, is_label_name(fields.time)):
        raise InputError(
            tr(
                "'{field}' does not look like time: its numbers neither repeat from place to place "
                "as the steps of a record do, nor follow a track. Choose the field that holds the "
                "date or time. If this is it, set 'Time unit'."
            ).format(field=fields.time)
        )


def _station_numbers(cells: list[object]) -> Array:
    keys = {cell: identifier_key(cell) for cell in dict.fromkeys(cells)}
    order = {key: number for number, key in enumerate(sorted(set(keys.values())))}
    numbers = {cell: order[key] for cell, key in keys.items()}
    return np.fromiter(map(numbers.__getitem__, cells), dtype=int, count=len(cells))


def _report_shared_places(
    data: SeriesData, stations: Array, coords: Array, rows: Array, progress: Progress
) -> None:
    firsts = first_rows(stations)
    place = cKDTree(data.observations.places).query(coords[firsts])[1]
    cells = data.points.columns[data.fields.station]
    shared = [
        " = ".join(cell_text(cells[row]) for row in rows[firsts[place == crowded]])
        for crowded in np.flatnonzero(np.bincount(place) > 1)
    ]
    if shared:
        progress.warn(
            tr("Some stations coincide, and are treated as one place: {names}.").format(
                names=listing(shared)
            )
        )
