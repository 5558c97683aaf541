"""Raster files as one stack, read in blocks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.autocorrelation.stack import Stack
from ...core.data.fills import Fills
from ...core.runtime.arrays import Array, chunks
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.proj import is_same_crs
from ...core.runtime.text import listing, tr
from ..host.gdal_errors import reading
from .bands import Bands, read_band
from .polygons import Mask
from .steps import OpenRasters, RasterGrid, StackStep

# In cells. Origins written by different tools differ in their last digits.
_GRID_TOLERANCE = 1e-3


class RasterStack(Stack):
    """Rasters on the first step's grid. `numbers` are the steps' places in the stack, from 1."""

    def __init__(
        self,
        steps: Sequence[StackStep],
        numbers: Sequence[int],
        mask: Mask | None = None,
        fills: Fills | None = None,
    ) -> None:
        self.fills = fills or Fills()
        self.steps, self.numbers, self.grid, self._mask = steps, numbers, steps[0].grid, mask
        self._open = OpenRasters()
        self._inside: dict[tuple[int, int], Array | None] = {}

    @property
    def shape(self) -> tuple[int, int, int]:
        return len(self.steps), *self.grid.shape

    def labels(self) -> list[str]:
        return [
            step.time.label if step.time else str(number)
            for step, number in zip(self.steps, self.numbers)
        ]

    def bands(self) -> Bands:
        """Return the names and periods for a result that has a band per step."""
        starts = [
            step.time.seconds for step in self.steps if step.time and step.time.seconds is not None
        ]
        if len(starts) < max(2, len(self.steps)) or np.diff(starts).min() <= 0:
            return Bands(self.labels())
        ends = [*starts[1:], starts[-1] + float(np.median(np.diff(starts)))]
        return Bands(self.labels(), self.labels(), list(zip(starts, ends)))

    def blocks(self, margin: int = 0) -> list[slice]:
        """Whole blocks of the file where possible, or each would be decompressed many times."""
        wanted, native = super().blocks(margin)[0].stop, self._band(self.steps[0]).GetBlockSize()[1]
        return chunks(
            self.grid.shape[0],
            -(-wanted // native) * native if native * self.grid.shape[1] <= 2**22 else wanted,
        )

    def read(self, step: int, rows: slice) -> Array:
        own, width = self.steps[step], self.grid.shape[1]
        with reading(own.file.name):
            box = 0, rows.start, width, rows.stop - rows.start
            blank = partial(self.fills.blank, step=step, rows=rows, height=self.grid.shape[0])
            values = read_band(self._band(own), box, own.file.nodata_of(own.band), blank)
        self._open.count(values.size * 4)
        if self._mask:
            key = rows.start, rows.stop
            if key not in self._inside:
                self._inside = {
                    **dict(list(self._inside.items())[-2:]),
                    key: self._mask.cells(self.grid.geotransform, rows, slice(0, width)),
                }
            values[~np.asarray(self._inside[key])] = np.nan
        return values

    def _band(self, step: StackStep) -> Any:
        dataset = self._open.dataset(
            step.file.source, step.file.name, partial(self._resampled, step)
        )
        return dataset.GetRasterBand(step.band)

    def _resampled(self, step: StackStep, dataset: Any) -> Any:
        if same_grid(step.grid, self.grid):
            return dataset
        (rows, columns), transform = self.grid.shape, self.grid.geotransform
        corners = (
            *gdal.ApplyGeoTransform(transform, 0, rows),
            *gdal.ApplyGeoTransform(transform, columns, 0),
        )
        crs = (
            {"srcSRS": step.grid.crs, "dstSRS": self.grid.crs}
            if step.grid.crs and self.grid.crs
            else {}
        )
        with reading(step.file.name):
            return gdal.Warp(
                "",
                dataset,
                format="VRT",
                outputBounds=corners,
                width=columns,
                height=rows,
                outputType=gdal.GDT_Float64,
                dstNodata=np.nan,
                **crs,
            )


def same_grid(first: RasterGrid, second: RasterGrid) -> bool:
    if first == second:
        return True
    if first.shape != second.shape:
        return False
    if first.crs and second.crs and not is_same_crs(first.crs, second.crs):
        return False
    corners = np.array([[1, 0, 0], [1, first.shape[1], 0], [1, 0, first.shape[0]]])
    shift = (
        corners
        @ (np.reshape(first.geotransform, (2, 3)) - np.reshape(second.geotransform, (2, 3))).T
    )
    return bool(np.abs(shift).max() <= _GRID_TOLERANCE * math.hypot(*first.geotransform[1:3]))


def require_one_grid(steps: Sequence[StackStep], resample: bool, progress: Progress) -> None:
    grids = {step.file.name: step.grid for step in steps if not same_grid(step.grid, steps[0].grid)}
    if grids and not resample:
        raise InputError(
            tr(
                "{names}: the grid differs from that of '{first}' in size, position or CRS. Align "
                "the rasters, or tick 'Resample'."
            ).format(names=listing(list(grids)), first=steps[0].file.name)
        )
    if grids:
        progress.warn(
            tr(
                "{count} rasters were resampled to the first one's grid, by nearest neighbour: "
                "{names}. That can raise their autocorrelation."
            ).format(count=len(grids), names=listing(list(grids)))
        )
