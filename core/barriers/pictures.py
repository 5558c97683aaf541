"""The lifted space as a flat picture: a regular grid that opens along the barriers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import MultiLineString
from shapely.ops import linemerge

from ..data.grid import round_cell_size
from ..runtime.arrays import Array, group_means
from ..runtime.linalg import svd
from .facing import facing_nodes, partings
from .linework import lines_of
from .space import BarrierSpace

# Parts that no path joins are drawn this share further from the middle than they lie.
_APART = 0.5
# A coordinate whose jumps are this share of the largest moves the picture half as far as it might.
_DAMPING = 0.5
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
        """Draw the box around these places, opened along the barriers and scaled to fit the map."""
        box = space.view_of(coords)
        grid, moved = _grid(space, box), _opened(space, box)
        chains = _shore(space, box)
        ground = grid + [space.working_coords(space.mesh.coords[each]) for each in chains]
        warped = [space.interpolated(moved, line) for line in grid] + [moved[e] for e in chains]
        here, there = np.vstack(ground), np.vstack(warped)
        scale = np.sqrt(here.var(axis=0).sum() / there.var(axis=0).sum())
        shift = here.mean(axis=0) - scale * there.mean(axis=0)
        is_barrier = np.arange(len(ground)) >= len(grid)
        return cls(ground, [shift + scale * line for line in warped], is_barrier)

    def between(self, share: float) -> list[Array]:
        """Return the lines at this share of the way from the ground to the warped space."""
        return [here + share * (there - here) for here, there in zip(self.ground, self.warped)]


def _opened(space: BarrierSpace, box: Array) -> Array:
    """Move the nodes by that linear mix of the lift which best pushes facing shores apart.

    Parts that no path joins move away from the middle.
    """
    mesh, lift = space.mesh, space.strength * space.lift.astype(float)
    is_inside, ends = _are_inside(space, box), facing_nodes(mesh)
    moved, ends = mesh.coords.copy(), ends[is_inside[ends].all(axis=1)]
    if len(ends):
        jumps, ways = np.subtract(*lift[ends.T]), partings(mesh, ends)
        roots = np.sqrt(np.linalg.norm(ways, axis=1) + 1e-300)[:, None]
        wanted = ways / roots * np.linalg.norm(jumps, axis=1)[:, None]
        left, sizes, right = svd(jumps * roots, full_matrices=False)
        # Without damping, a coordinate with small jumps would be blown up into spikes.
        gains = sizes / (sizes**2 + (_DAMPING * sizes[0]) ** 2 + 1e-300)
        moved += lift @ right.T @ (gains[:, None] * (left.T @ wanted))
    if space.codes.any():
        weights = mesh.masses * is_inside + 1e-300
        middles = group_means(space.codes, moved * weights[:, None])
        moved += (
            _APART
            * space.strength
            * (middles / group_means(space.codes, weights)[:, None])[space.codes]
        )
    return moved


def _are_inside(space: BarrierSpace, box: Array) -> Array:
    coords = space.working_coords(space.mesh.coords)
    return ((box[0] <= coords) & (coords <= box[1])).all(axis=1)


def _grid(space: BarrierSpace, box: Array) -> list[Array]:
    """Return the pieces of the grid's lines that lie on open ground and cross no wall."""
    spacing, pieces = round_cell_size(tuple(box.ravel()), _CELLS), []
    ticks = [np.arange(low + spacing / 2, high, spacing) for low, high in box.T]
    for axis in (0, 1):
        steps = np.arange(box[0, 1 - axis], box[1, 1 - axis], spacing / _VERTICES)
        for tick in ticks[axis]:
            line = np.column_stack([np.full(len(steps), tick), steps])[:, :: 1 - 2 * axis]
            # A step from closed ground is joined to nothing, so no longer piece lies there.
            runs = np.split(line, 1 + np.flatnonzero(~space.are_joined(line[:-1], line[1:])))
            pieces += [run for run in runs if len(run) > 1]
    return pieces


def _shore(space: BarrierSpace, box: Array) -> list[Array]:
    """Return chains of nodes along the barriers. A wall is there twice, once for each side."""
    ends = space.mesh.side_nodes[space.mesh.shore]
    if not len(ends := ends[_are_inside(space, box)[ends].all(axis=1)]):
        return []
    # The nodes' numbers stand in for their positions, which the two sides of a wall share.
    chains = linemerge(MultiLineString(list(np.stack([ends, ends**2.0], axis=2))))
    return [chain[:, 0].astype(int) for chain in lines_of(chains)]
