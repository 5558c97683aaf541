"""Beside a thin barrier, let each bit of ground take the value of a cell on its own side.

Contouring interpolates between the four cell centres at the corners of each square. Across a
barrier that would blend its two sides. Square (row, column) has that cell at its south-east corner.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import Any

import numpy as np
from scipy import ndimage
from shapely.geometry import LineString, MultiLineString, box
from shapely.ops import unary_union
from shapely.prepared import prep

from ..data.grid import Grid
from ..data.rings import parts_of, polygons_of
from ..runtime.arrays import Array
from ..runtime.progress import Progress

# In cells. Across closed ground that is thinner than this, the two sides reach each other.
_THIN = 3
# In cells: the width that a wall is given, which is far more than any rounding.
_HAIR = 1e-5
# A square draws on the cells up to so many from its middle.
_REACH = 3
# The open ground is cut into blocks, each this many times as wide as the next smaller.
_BLOCK = 8
_MITRED = 2


class Seams:
    """A grid's squares beside its `barriers`, which are its walls and its thin closed ground."""

    def __init__(self, grid: Grid, outline: Any, walls: Sequence[Array]) -> None:
        size = grid.cell_size
        self.geotransform = grid.west - size / 2, size, 0, grid.north + size / 2, 0, -size
        self.shape, self._size = (grid.rows + 1, grid.columns + 1), size
        lines = MultiLineString(list(walls)).buffer(_HAIR * size, 1)
        # It shrinks a little more than it grew, so that no slivers are left along the shore.
        closed = outline.buffer(_THIN * size / 2, join_style=_MITRED)
        closed = closed.buffer(-0.52 * _THIN * size, join_style=_MITRED)
        self.barriers = closed.difference(outline).union(lines)
        self._open = outline.difference(lines)
        self._in_sight = prep(self._open).contains_properly
        self._blocks: dict[tuple[int, int, int], Any] = {}
        self._pieces: dict[tuple[int, int], list[tuple[Any, tuple[int, int]]]] = {}
        self._is_mapped = np.zeros(0)

    def mended(
        self, higher: Sequence[Any], cells: Array, levels: Array, touched: Array, progress: Progress
    ) -> list[Any]:
        """Return the ground above each level, redrawn in the `touched` squares where it ends."""
        if not np.array_equal(is_mapped := np.isfinite(cells), self._is_mapped):
            self._is_mapped, self._pieces = is_mapped, {}
        found = []
        for number, (shape, level) in enumerate(zip(higher, levels)):
            is_above, squares, pieces = cells > level, [], []
            is_mixed = touched & _within_reach(is_above) & _within_reach(is_mapped & ~is_above)
            for row, column in np.argwhere(is_mixed).tolist():
                progress.check()
                squares.append(self._box(row, column, 1))
                pieces += [piece for piece, cell in self._pieces_of(row, column) if is_above[cell]]
            if squares:
                # Each level reaches a hair further, so no class is left between those at a wall.
                hair = (number + 3) * _HAIR * self._size
                own = unary_union(pieces).buffer(hair, join_style=_MITRED)
                shape = shape.difference(unary_union(squares)).union(own)
            found.append(polygons_of(shape))
        return found

    def _pieces_of(self, row: int, column: int) -> list[tuple[Any, tuple[int, int]]]:
        """Return the open parts of a square's quarters, each with the cell that it follows."""
        if (row, column) not in self._pieces:
            start = np.maximum([row - _REACH, column - _REACH], 0)
            window = self._is_mapped[start[0] : row + _REACH, start[1] : column + _REACH]
            near, ground = np.argwhere(window) + start, self._ground(row, column, 1)
            quarters = (self._box(row + a, column + b, 0.5) for a, b in product((0, 0.5), (0, 0.5)))
            self._pieces[row, column] = [
                (piece, self._nearest_in_sight(piece, near))
                for quarter in quarters
                for piece in parts_of(ground.intersection(quarter))
            ]
        return self._pieces[row, column]

    def _nearest_in_sight(self, piece: Any, cells: Array) -> tuple[int, int]:
        """A pocket from which no cell can be seen follows the nearest."""
        place = piece.representative_point().coords[0][:2]
        centres = np.column_stack(self._corner(*(cells.T + 1)))
        order = np.linalg.norm(centres - place, axis=1).argsort(kind="stable")
        seen = (n for n in order if self._in_sight(LineString([place, centres[n]])))
        return tuple(cells[next(seen, order[0])])

    def _ground(self, row: int, column: int, side: int) -> Any:
        """Return the open ground of a block of squares. For speed, it is cut from a larger one."""
        if side >= max(self.shape):
            return self._open
        if (key := (row - row % side, column - column % side, side)) not in self._blocks:
            cut = self._ground(row, column, side * _BLOCK).intersection(self._box(*key))
            self._blocks[key] = polygons_of(cut)
        return self._blocks[key]

    def _box(self, row: float, column: float, side: float) -> Any:
        return box(*self._corner(row + side, column), *self._corner(row, column + side))

    def _corner(self, row: Any, column: Any) -> tuple[Any, Any]:
        """Return the x and y of a square's north-west corner."""
        return self.geotransform[0] + column * self._size, self.geotransform[3] - row * self._size


def _within_reach(cells: Array) -> Array:
    """Return which squares draw on any of these cells."""
    return ndimage.maximum_filter(np.pad(cells, (0, 1)), 2 * _REACH, mode="constant")
