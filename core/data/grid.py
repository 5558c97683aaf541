"""Regular grids, and the tiles they are computed in."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, chunks
from ..runtime.errors import InputError
from ..runtime.text import figure, tr

#: A larger request would run for hours or fill a disk, and usually has a step in the wrong unit.
MOST_CELLS = 1_000_000_000
MOST_BANDS = 20_000
MOST_VALUES = 5_000_000_000

#: West, south, east, north.
Bounds = tuple[float, float, float, float]


@dataclass(frozen=True)
class Grid:
    """North-up square cells. Values are for the cell centres.

    Parameters
    ----------
    west, north : float
        The outer corner of the first cell, in the CRS's unit.
    cell_size : float
        The side of a cell, in the same unit.
    columns, rows : int
        How many cells there are from west to east, and from north to south.
    crs : str, optional
        By default that of the samples.

    Examples
    --------
    >>> Grid(0, 10, 2, 4, 5).bounds
    (0, 0, 8, 10)
    """

    west: float
    north: float
    cell_size: float
    columns: int
    rows: int
    crs: str = ""

    @classmethod
    def covering(cls, bounds: Bounds, cell_size: float, crs: str = "") -> Grid:
        """The grid that starts at the north-west corner and just covers the bounds.

        >>> Grid.covering((0, 0, 10, 5), 2).shape
        (3, 5)
        """
        west, south, east, north = bounds
        if not (np.isfinite([*bounds, cell_size]).all() and cell_size > 0):
            raise InputError(tr("The extent must be finite, and the cell size positive."))
        counts = np.maximum(1, np.ceil(np.array([east - west, north - south]) / cell_size - 1e-6))
        if counts[0] > MOST_CELLS / counts[1]:
            raise InputError(
                tr(
                    "The grid is too large: {columns} × {rows} cells, and the limit is {most}. The "
                    "cell size is in the units of the output CRS: were degrees typed for metres? "
                    "Try a cell size of {suggestion}."
                ).format(
                    columns=figure(counts[0]),
                    rows=figure(counts[1]),
                    most=f"{MOST_CELLS:,}".replace(",", " "),
                    suggestion=f"{round_cell_size(bounds, 1000):g}",
                )
            )
        return cls(west, north, cell_size, int(counts[0]), int(counts[1]), crs)

    @property
    def shape(self) -> tuple[int, int]:
        """Rows and columns."""
        return self.rows, self.columns

    @property
    def bounds(self) -> Bounds:
        """West, south, east and north."""
        south, east = self.north - self.rows * self.cell_size, self.columns * self.cell_size
        return self.west, south, self.west + east, self.north

    @property
    def geotransform(self) -> tuple[float, ...]:
        """The origin and the cell size, as GDAL's six numbers."""
        return self.west, self.cell_size, 0.0, self.north, 0.0, -self.cell_size

    def require_room_for(self, bands: int) -> None:
        """Refuse more bands than a raster of this size may have."""
        if bands > MOST_BANDS or bands * self.rows * self.columns > MOST_VALUES:
            raise InputError(
                tr(
                    "The raster is too large: {bands} bands of {cells} cells. The limits are "
                    "{most_bands} bands and five billion values. Use larger cells, or fewer "
                    "time steps or realisations."
                ).format(bands=bands, cells=self.rows * self.columns, most_bands=MOST_BANDS)
            )

    def tiles(self, side: int) -> list[Tile]:
        """Squares of at most this many cells a side, row by row."""
        spans = chunks(self.rows, side), chunks(self.columns, side)
        return [Tile(self, rows, columns) for rows in spans[0] for columns in spans[1]]


@dataclass(frozen=True, eq=False)
class Tile:
    """A rectangle of a grid's cells."""

    grid: Grid
    rows: slice
    columns: slice

    @property
    def shape(self) -> tuple[int, int]:
        """Rows and columns."""
        return self.rows.stop - self.rows.start, self.columns.stop - self.columns.start

    def centres(self) -> Array:
        """The x and y of each cell, row by row."""
        grid = self.grid
        x = grid.west + (np.arange(self.columns.start, self.columns.stop) + 0.5) * grid.cell_size
        y = grid.north - (np.arange(self.rows.start, self.rows.stop) + 0.5) * grid.cell_size
        return np.column_stack([np.tile(x, len(y)), np.repeat(y, len(x))])


def bounds_of(xy: Array) -> Bounds:
    """West, south, east and north of (n, 2) points."""
    (west, south), (east, north) = xy.min(axis=0).tolist(), xy.max(axis=0).tolist()
    return west, south, east, north


def round_cell_size(bounds: Bounds, cells_across: int) -> float:
    """A round size that gives about this many cells along the longer side.

    >>> round_cell_size((0, 0, 2800, 3900), 400)
    10.0
    """
    size = max(bounds[2] - bounds[0], bounds[3] - bounds[1]) / cells_across
    if not size > 0:
        raise InputError(tr("The extent is empty. Give one with a width and a height."))
    power = 10.0 ** math.floor(math.log10(size))
    return min((step * power for step in (1, 2, 2.5, 5, 10)), key=lambda s: abs(math.log(s / size)))


def padded_to_cells(bounds: Bounds, cell_size: float) -> Bounds:
    """The bounds with a small margin, on whole multiples of the cell size."""
    margin = max(bounds[2] - bounds[0], bounds[3] - bounds[1]) / 50
    west, south = (np.floor((edge - margin) / cell_size) * cell_size for edge in bounds[:2])
    east, north = (np.ceil((edge + margin) / cell_size) * cell_size for edge in bounds[2:])
    return float(west), float(south), float(east), float(north)
