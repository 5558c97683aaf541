"""Read a raster at scattered places: the value of the cell that holds each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.data.frame import is_geographic, reproject, wrap_longitudes
from ...core.runtime.arrays import Array
from .bands import read_band

# A square of this side is read at once.
_WINDOW = 1024
# Reading one cell alone takes as long as so many in a window.
_CELLS_PER_READ = 20_000


def cells_at(dataset: Any, own_crs: str, xy: Array, crs: str) -> Array:
    """Return the column and the row of each place's cell, or -1 outside the raster."""
    size, transform = (
        np.array([dataset.RasterXSize, dataset.RasterYSize]),
        dataset.GetGeoTransform(),
    )
    own, to_cells = reproject(xy, crs, own_crs), np.reshape(gdal.InvGeoTransform(transform), (2, 3))
    if is_geographic(own_crs or crs):
        own = wrap_longitudes(own, gdal.ApplyGeoTransform(transform, *(size / 2))[0])
    with np.errstate(invalid="ignore"):
        position = to_cells[:, 0] + own @ to_cells[:, 1:].T
    is_inside = ((position >= -1e-6) & (position <= size + 1e-6)).all(axis=1)
    cells = np.full(position.shape, -1, np.int64)
    cells[is_inside] = np.clip(position[is_inside].astype(np.int64), 0, size - 1)
    return cells


def read_cells(band: Any, cells: Array, nodata: Sequence[tuple[float, float]] = ()) -> Array:
    """Return a band's values in these cells, with NaN outside the raster and on nodata."""
    values, rows = np.full(len(cells), np.nan), np.flatnonzero(cells[:, 0] >= 0)
    columns, lines = cells[rows, 0], cells[rows, 1]
    if not len(rows):
        return values
    is_sparse = (np.ptp(columns) + 1) * (np.ptp(lines) + 1) > _CELLS_PER_READ * len(rows)
    side = 1 if is_sparse else _WINDOW
    windows = lines // side * band.XSize + columns // side
    for window in np.unique(windows):
        own = windows == window
        x, y = columns[own], lines[own]
        box = int(x.min()), int(y.min()), int(np.ptp(x)) + 1, int(np.ptp(y)) + 1
        values[rows[own]] = read_band(band, box, nodata)[y - box[1], x - box[0]]
    return values
