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
from ...core.data.frame import is_geographic, reproject, wrap_longitudes
from ...core.data.parsing.name_times import times_in_names
from ...core.data.parsing.numbers import NumberFormat, is_empty, is_number
from ...core.data.parsing.tables import cell_text
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import SILENT, Progress
from ...core.runtime.text import listing, tr
from ..host.gdal_errors import reading
from .bands import read_band
from .features import PointColumns
from .layers import Nodata, RasterFile, VectorSource
from .steps import steps_of

_WINDOW = 1024


class CovariateRaster:
    """A band of a raster, read at points: the value of the cell that holds each.

    `labels` names its classes, and is None if nothing marks it as classes. `file_name` is the
    same for all bands of a raster.
    """

    def __init__(
        self, source: str, name: str, crs: str, nodata: Nodata = (), band: int = 1
    ) -> None:
        self.source, self.name, self.crs, self.band, self._nodata = source, name, crs, band, nodata
        self.file_name = name
        with reading(name):
            self._dataset = gdal.Open(source)
            self._to_cells = np.reshape(
                gdal.InvGeoTransform(self._dataset.GetGeoTransform()), (2, 3)
            )
            self.labels = _class_labels(self._dataset.GetRasterBand(band))

    @classmethod
    def of(cls, file: RasterFile, band: int = 1) -> CovariateRaster:
        nodata = file.nodata[band - 1] if len(file.nodata) >= band else ()
        found = cls(file.source, file.name, file.crs, nodata, band)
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
        size = np.array([self._dataset.RasterXSize, self._dataset.RasterYSize])
        own = reproject(xy, crs, self.crs)
        if is_geographic(self.crs or crs):
            middle = gdal.ApplyGeoTransform(self._dataset.GetGeoTransform(), *(size / 2))
            own = wrap_longitudes(own, middle[0])
        with np.errstate(invalid="ignore"):
            position = self._to_cells[:, 0] + own @ self._to_cells[:, 1:].T
        rows = np.flatnonzero(((position >= -1e-6) & (position <= size + 1e-6)).all(axis=1))
        cells = np.clip(position[rows].astype(np.int64), 0, size - 1)
        windows = cells[:, 1] // _WINDOW * size[0] + cells[:, 0] // _WINDOW
        values = np.full(len(xy), np.nan)
        for window in np.unique(windows):
            wanted = cells[windows == window]
            corner = wanted.min(axis=0)
            box = (*corner.tolist(), *(wanted.max(axis=0) - corner + 1).tolist())
            with reading(self.name):
                block = read_band(self._dataset.GetRasterBand(self.band), box, self._nodata)
            values[rows[windows == window]] = block[tuple((wanted - corner).T[::-1])]
        return values


def _class_labels(band: Any) -> dict[float, str] | None:
    names, table = band.GetCategoryNames(), band.GetDefaultRAT()
    if names:
        return {float(code): name for code, name in enumerate(names)}
    is_thematic = table is not None and any(
        table.GetTypeOfCol(column) == gdal.GFT_String for column in range(table.GetColumnCount())
    )
    return {} if is_thematic or band.GetColorTable() is not None else None


@dataclass(frozen=True, eq=False)
class Covariates:
    """Where both are given, a field serves the points and its raster serves the cells.

    `classes` names those that the user calls classes. If it is None, all are used as they are.
    `unmappable` names the fields of a series whose raster is a stack of dates.
    """

    fields: list[str] = field(default_factory=list)
    rasters: list[CovariateRaster] = field(default_factory=list)
    classes: frozenset[str] | None = None
    encoding: Encoding | None = None
    unmappable: frozenset[str] = frozenset()

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self.fields or [raster.name for raster in self.rasters])

    def sources(self) -> list[tuple[str, str]]:
        """The GDAL source and the CRS of each raster."""
        return [(raster.source, raster.crs) for raster in self.rasters]

    def fields_in(self, source: VectorSource) -> list[str]:
        """The fields to read from a target layer: none if it lacks them and rasters can serve."""
        lacks_some = any(source.fields.lookupField(name) < 0 for name in self.fields)
        return [] if self.rasters and lacks_some else self.fields

    def at_points(self, points: PointColumns, numbers: NumberFormat) -> Array:
        if not (self.fields and all(name in points.columns for name in self.fields)):
            return self.at_cells(points.xy, points.crs)
        columns = [
            class_codes(points.columns[name], numbers, self._codes(index))
            if self._is_text(index, points, numbers)
            else numbers.parse(points.columns[name], name)
            for index, name in enumerate(self.fields)
        ]
        return self._encoded(np.column_stack(columns))

    def at_cells(self, xy: Array, crs: str) -> Array:
        self.require_rasters()
        return self._encoded(
            np.column_stack([xy[:, :0], *(r.sample(xy, crs) for r in self.rasters)])
        )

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
                    "at every time. Leave this covariate out, or predict at target points that "
                    "have its field."
                ).format(names=listing(dated))
            )
