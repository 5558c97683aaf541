"""The lifted space as a flat picture: a regular grid that opens along the barriers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import MultiLineString
from shapely.ops import linemerge

from ..data.grid import round_cell_size
from ..runtime.arrays import Array
from ..runtime.linalg import svd
from .linework import lines_of
from .space import BarrierSpace

# In widths of the samples: how far beyond them the picture reaches, and how far apart it draws the
# parts that no path joins.
_MARGIN, _APART = 0.08, 0.3
# The cells across the picture, and the vertices along a cell's side.
_CELLS, _VERTICES = 24, 16


@dataclass(frozen=True, eq=False)
class WarpedGrid:
    """The lines of a grid, and then of the barriers: on the `ground`, and `warped`."""

    ground: list[Array]
    warped: list[Array]
    is_barrier: Array

    @classmethod
    def of(cls, space: BarrierSpace, coords: Array) -> WarpedGrid:
        """Draw the box around these places in the plane that keeps most of the lifted distances.

        That plane is moved, turned and scaled to lie on the map.
        """
        low, high = (each(coords, axis=0) for each in (np.min, np.max))
        box = np.array([low - _MARGIN * space.size, high + _MARGIN * space.size])
        grid, shore = _grid(space, box), _shore(space, box)
        points = np.vstack(grid or shore)
        centre = points.mean(axis=0)
        axes = svd(points - centre, full_matrices=False)[2][:2].T
        flat = (points - centre) @ axes
        left, sizes, right = svd(flat.T @ (points - centre)[:, :2])
        projection = axes @ left @ right * sizes.sum() / np.sum(flat**2)
        lines = grid + shore
        warped = [centre[:2] + (line - centre) @ projection for line in lines]
        return cls([line[:, :2] for line in lines], warped, np.arange(len(lines)) >= len(grid))

    def between(self, share: float) -> list[Array]:
        """Return the lines at this share of the way from the ground to the warped space."""
        return [here + share * (there - here) for here, there in zip(self.ground, self.warped)]


def _grid(space: BarrierSpace, box: Array) -> list[Array]:
    """Return the lifted pieces of the grid's lines that lie on open ground and cross no wall."""
    spacing, pieces = round_cell_size(tuple(box.ravel()), _CELLS), []
    ticks = [np.arange(low + spacing / 2, high, spacing) for low, high in box.T]
    for axis in (0, 1):
        steps = np.arange(box[0, 1 - axis], box[1, 1 - axis], spacing / _VERTICES)
        for tick in ticks[axis]:
            line = np.column_stack([np.full(len(steps), tick), steps])[:, :: 1 - 2 * axis]
            is_open, lifted = space.is_open(line), space.lifted(line, _APART)
            cuts = 1 + np.flatnonzero(~space.are_joined(line[:-1], line[1:]))
            runs = np.split(np.arange(len(line)), cuts)
            pieces += [lifted[run] for run in runs if len(run) > 1 and is_open[run[0]]]
    return pieces


def _shore(space: BarrierSpace, box: Array) -> list[Array]:
    """Return the lifted barriers within the box. A wall is there twice, once for each side."""
    lifted, ends = space.of_nodes(_APART), space.mesh.side_nodes[space.mesh.shore]
    is_inside = ((box[0] <= lifted[:, :2]) & (lifted[:, :2] <= box[1])).all(axis=1)
    if not len(ends := ends[is_inside[ends].all(axis=1)]):
        return []
    # The nodes' numbers stand in for their positions, which the two sides of a wall share.
    chains = linemerge(MultiLineString(list(np.stack([ends, ends**2.0], axis=2))))
    return [lifted[chain[:, 0].astype(int)] for chain in lines_of(chains)]
