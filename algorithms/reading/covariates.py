"""Covariates, from rasters or from fields."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from osgeo import gdal

from ...core.data.frame import is_geographic, reproject, wrap_longitudes
from ...core.data.parsing.numbers import NumberFormat
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.text import listing, tr
from ..host.gdal_errors import reading
from .bands import read_band
from .features import PointColumns
from .layers import RasterFile, VectorSource

_WINDOW = 1024


class CovariateRaster:
    """The first band of a raster, read at points: the value of the cell that holds each."""

    def __init__(
        self, source: str, name: str, crs: str, nodata: tuple[tuple[float, float], ...] = ()
    ) -> None:
        self.source, self.name, self.crs, self._nodata = source, name, crs, nodata
        with reading(name):
            self._dataset = gdal.Open(source)
            self._to_cells = np.reshape(
                gdal.InvGeoTransform(self._dataset.GetGeoTransform()), (2, 3)
            )

    @classmethod
    def of(cls, file: RasterFile) -> CovariateRaster:
        return cls(file.source, file.name, file.crs, file.nodata[0] if file.nodata else ())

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
        cells = np.clip(position[rows].astype(int), 0, size - 1)
        windows = cells[:, 1] // _WINDOW * size[0] + cells[:, 0] // _WINDOW
        values = np.full(len(xy), np.nan)
        for window in np.unique(windows):
            wanted = cells[windows == window]
            corner = wanted.min(axis=0)
            box = (*corner.tolist(), *(wanted.max(axis=0) - corner + 1).tolist())
            with reading(self.name):
                block = read_band(self._dataset.GetRasterBand(1), box, self._nodata)
            values[rows[windows == window]] = block[tuple((wanted - corner).T[::-1])]
        return values


@dataclass(frozen=True, eq=False)
class Covariates:
    """Where both are given, a field serves the points and its raster serves the cells."""

    fields: list[str] = field(default_factory=list)
    rasters: list[CovariateRaster] = field(default_factory=list)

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
        if self.fields and all(name in points.columns for name in self.fields):
            return np.column_stack(
                [numbers.parse(points.columns[name], name) for name in self.fields]
            )
        return self.at_cells(points.xy, points.crs)

    def at_cells(self, xy: Array, crs: str) -> Array:
        values = [raster.sample(xy, crs) for raster in self.rasters]
        return np.column_stack(values) if values else np.empty((len(xy), 0))

    def require_rasters(self) -> None:
        if self.fields and not self.rasters:
            raise InputError(
                tr(
                    "A map needs each covariate everywhere, and fields give it only at points. "
                    "Add a raster for {names}, or ask only for point outputs and the report."
                ).format(names=listing(self.fields))
            )
