"""Covariates, from rasters or from fields."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.data.classes import (
    FIRST_TEXT_CODE,
    MOST_CLASSES,
    class_codes,
    too_many_classes,
    words_among,
)
from ...core.data.covariates import Encoding
from ...core.data.parsing.dates import Times
from ...core.data.parsing.name_times import times_in_names
from ...core.data.parsing.numbers import NumberFormat, is_empty, is_number
from ...core.data.parsing.tables import cell_text
from ...core.data.series.axis import TimeAxis
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import SILENT, Progress
from ...core.runtime.text import listing, tr
from ..host.gdal_errors import reading
from .cells import cells_at, read_cells
from .dated import DatedRaster, DatedStack
from .features import PointColumns
from .layers import Nodata, RasterFile, VectorSource
from .steps import class_labels, crs_of, steps_of


class CovariateRaster:
    """A band of a raster, read at points: the value of the cell that holds each.

    `labels` names its classes, and is None if nothing marks it as classes. `file_name` is the
    same for all bands of a raster.
    """

    def __init__(
        self, source: str, name: str, crs: str, nodata: Nodata = (), band: int = 1
    ) -> None:
        self.source, self.name, self.band, self._nodata = source, name, band, nodata
        self.file_name = name
        with reading(name):
            self._dataset = gdal.Open(source)
            self.labels = class_labels(self._dataset.GetRasterBand(band))
            self.crs = crs or crs_of(self._dataset)

    @classmethod
    def of(cls, file: RasterFile, band: int = 1) -> CovariateRaster:
        found = cls(file.source, file.name, file.crs, file.nodata_of(band), band)
        if file.classes and band == 1:
            named = {code: label for code, label in file.classes if not is_number(label)}
            found.labels = {**(found.labels or {}), **named}
        return found

    @cached_property
    def is_dated(self) -> bool:
        """Whether the raster's bands are several times, by their metadata or their names."""
        if self._dataset.RasterCount < 2:
            return False
        try:
            steps = steps_of(RasterFile(self.source, self.file_name, self.crs))
            times = [step.time for step in steps if step.time]
            times = times or times_in_names([step.name for step in steps], None, SILENT) or []
        except InputError:
            # It has levels beside its times, or dates whose order of day and month is unclear.
            return True
        return len({time.order for time in times}) > 1

    def with_its_other_bands(self, file: RasterFile) -> list[CovariateRaster]:
        """Each named after its band. A band of transparency is no covariate."""
        bands = {n: self._dataset.GetRasterBand(n) for n in range(1, self._dataset.RasterCount + 1)}
        found = [
            self.of(file, n)
            for n, b in bands.items()
            if b.GetColorInterpretation() != gdal.GCI_AlphaBand
        ]
        for each in found if len(found) > 1 else ():
            each.name += f" #{each.band} {bands[each.band].GetDescription()}".rstrip()
        return found

    def sample(self, xy: Array, crs: str) -> Array:
        """NaN outside the raster and on nodata."""
        cells = cells_at(self._dataset, self.crs, xy, crs)
        with reading(self.name):
            return read_cells(self._dataset.GetRasterBand(self.band), cells, self._nodata)


@dataclass(frozen=True, eq=False)
class Covariates:
    """Where both are given, a field serves the points and its raster serves the cells.

    `classes` names those that the user calls classes. If it is None, all are used as they are.
    `unmappable` names the fields of a series whose raster is a stack of dates that are not matched.
    A `DatedStack` among the rasters becomes a `DatedRaster` in `for_record`.
    """

    fields: list[str] = field(default_factory=list)
    rasters: list[Any] = field(default_factory=list)
    classes: frozenset[str] | None = None
    encoding: Encoding | None = None
    unmappable: frozenset[str] = frozenset()

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self.fields or [raster.name for raster in self.rasters])

    @property
    def dated(self) -> dict[int, DatedRaster]:
        """The rasters that change with time, by their numbers."""
        return {n: each for n, each in enumerate(self.rasters) if isinstance(each, DatedRaster)}

    def for_record(self, times: Times, progress: Progress) -> Covariates:
        """Return the covariates with each stack matched to a record that has these times."""
        rasters = [
            each.matched(times, bool({name, each.name} & (self.classes or set())), progress)
            if isinstance(each, DatedStack)
            else each
            for name, each in zip(self.names, self.rasters)
        ]
        return replace(self, rasters=rasters)

    def sources(self) -> list[tuple[str, str]]:
        """The GDAL source and the CRS of each raster."""
        return [(raster.source, raster.crs) for raster in self.rasters]

    def fields_in(self, source: VectorSource) -> list[str]:
        """The fields to read from a target layer: none if it lacks them and rasters can serve."""
        lacks_some = any(source.fields.lookupField(name) < 0 for name in self.fields)
        return [] if self.rasters and lacks_some else self.fields

    def at_points(
        self,
        points: PointColumns,
        numbers: NumberFormat,
        times: Array | None = None,
        progress: Progress = SILENT,
    ) -> Array:
        """Return the points' columns. `times` are their own, as `DatedRaster` takes them."""
        if not (self.fields and all(name in points.columns for name in self.fields)):
            return self.at_cells(points.xy, points.crs, times, progress)
        columns = [
            class_codes(points.columns[name], numbers, self._codes(index))
            if self._is_text(index, points, numbers)
            else numbers.parse(points.columns[name], name)
            for index, name in enumerate(self.fields)
        ]
        return self._encoded(np.column_stack(columns))

    def at_cells(
        self, xy: Array, crs: str, times: Array | None = None, progress: Progress = SILENT
    ) -> Array:
        """Return the rasters' columns at these places. A dated one needs a time for each."""
        self.require_rasters()
        dated = self.dated
        found = [
            raster.at_rows(xy, crs, times, progress) if number in dated else raster.sample(xy, crs)
            for number, raster in enumerate(self.rasters)
        ]
        return self._encoded(np.column_stack([xy[:, :0], *found]))

    def at_steps(self, xy: Array, crs: str, times: Array, progress: Progress = SILENT) -> Array:
        """Return the (places, columns, times) values of the rasters at each of these times."""
        self.require_rasters()
        raw, dated = np.empty((len(xy), len(times), len(self.rasters))), self.dated
        for number, raster in enumerate(self.rasters):
            is_dated = number in dated
            own = raster.at_times(xy, crs, times, progress) if is_dated else raster.sample(xy, crs)
            raw[..., number] = own if is_dated else own[:, None]
        columns = self._encoded(raw.reshape(-1, len(self.rasters)))
        return columns.reshape(len(xy), len(times), columns.shape[1]).swapaxes(1, 2)

    def warn_of_uncovered(self, times: Array, axis: TimeAxis, progress: Progress) -> None:
        """Name those of a result's times, in the axis's unit, that a dated raster lacks."""
        for raster in self.dated.values():
            if (lacking := times[~raster.dated.matching.covers(axis.to_values(times))]).size:
                text = tr(
                    "The covariate '{name}' does not cover {times} ({count} in all), so the "
                    "results are empty then."
                )
                shown = listing(axis.labels(lacking))
                progress.warn(text.format(name=raster.name, times=shown, count=len(lacking)))

    def learnt(
        self, raw: Array, points: PointColumns, numbers: NumberFormat, progress: Progress
    ) -> tuple[Covariates, Array]:
        """Return the covariates with an encoding that suits the samples, and their columns."""
        if self.classes is None or not self.names:
            return self, raw
        classes = {}
        for index, name in enumerate(self.names):
            labels = self.rasters[index].labels if self.rasters else None
            if is_text := self._is_text(index, points, numbers):
                labels = self._text_labels(index, points, numbers)
            distinct = len(np.unique(raw[:, index]))
            is_said = is_text or bool(
                {name, *(r.name for r in self.rasters[index : index + 1])} & self.classes
            )
            if distinct <= min(MOST_CLASSES, len(raw) // 2) and (is_said or labels is not None):
                classes[index] = labels or {}
            elif is_said:
                raise too_many_classes(name, distinct)
        encoding = Encoding.learn(raw, self.names, classes, progress)
        used = np.unique(encoding.sources).tolist()
        return replace(self, encoding=encoding).narrowed(used), encoding.columns(raw)

    def narrowed(self, kept: list[int]) -> Covariates:
        fields, rasters = self.fields, self.rasters
        rasters = [each for index, each in enumerate(rasters) if index in kept]
        bands = tuple(each.band for each in rasters)
        encoding = (
            replace(self.encoding.narrowed(kept), bands=bands) if self.encoding and kept else None
        )
        fields = [each for index, each in enumerate(fields) if index in kept]
        return replace(self, fields=fields, rasters=rasters, encoding=encoding)

    def _encoded(self, raw: Array) -> Array:
        return self.encoding.columns(raw) if self.encoding else raw

    def _is_text(self, index: int, points: PointColumns, numbers: NumberFormat) -> bool:
        """Words are classes. A few among numbers are faults, which the parser names."""
        if self.classes is None or not self.fields:
            return False
        if self.encoding:
            return any(
                term.code is not None for term in self.encoding.terms if term.source == index
            )
        cells = {cell for cell in points.columns[self.fields[index]] if not is_empty(cell)}
        is_said = self.fields[index] in self.classes
        words = {cell for cell in cells if not is_number(cell)} if is_said else words_among(cells)
        words = {cell for cell in words if str(cell) not in numbers.missing}
        return len(words) > len(cells) / 2 or bool(words and is_said)

    def _codes(self, index: int) -> dict[str, float]:
        labels = (self.rasters[index].labels if self.rasters else None) or {}
        return {label.casefold(): code for code, label in labels.items()}

    def _text_labels(
        self, index: int, points: PointColumns, numbers: NumberFormat
    ) -> dict[float, str]:
        cells = list(dict.fromkeys(points.columns[self.fields[index]]))
        codes = class_codes(cells, numbers, self._codes(index))
        if self.rasters and np.any(codes >= FIRST_TEXT_CODE):
            raise InputError(
                tr(
                    "The classes of the field '{name}' are words that its raster does not have. "
                    "Give the raster alone, or write the raster's codes in the field."
                ).format(name=self.fields[index])
            )
        return dict(zip(codes.tolist(), map(cell_text, cells)))

    def require_rasters(self) -> None:
        if self.fields and not self.rasters:
            raise InputError(
                tr(
                    "Maps and areas need each covariate everywhere. Add a raster for {names}: "
                    "a field alone serves only point outputs and validation."
                ).format(names=listing(self.fields))
            )
        if dated := [name for name in self.fields if name in self.unmappable]:
            raise InputError(
                tr(
                    "The raster for {names} has a band per date, but its first band would be used "
                    "at every time. Under 'Bands that are times', choose to match them."
                ).format(names=listing(dated))
            )
