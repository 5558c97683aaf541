"""How fine the mesh is: finest among the samples and at the ends of walls, and coarse far away.

Lengths here are in widths of the samples, whose box is centred on the origin.
"""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .linework import Linework
from .mesh import Mesh
from .triangulation import divided

#: Barriers count out to this far from the samples' centre. A longer way around is as good as none.
REACH = 3.5
# So many nodes cover the open ground among the samples, but none are closer than the second. The
# lift is smooth, so more would only take longer.
_NODES, _FINEST = 5000, 1 / 250
# The usual spacing holds this far beyond the samples' box.
_MARGIN = 0.1
# The spacing grows by this share of the distance from there, or from the end of a wall.
_GROWTH = 0.35
# At the end of a wall, where the lift bends most, the spacing is this share of the usual one.
_AT_ENDS = 0.15
# With more free ends, the mesh is not refined at them.
_MOST_ENDS = 100
_CORNERS = np.array([[-1.0, -1], [1, -1], [-1, 1], [1, 1]])


def mesh_around(
    lines: Linework, half: Array, is_open: Callable[[Array], Array], progress: Progress
) -> Mesh:
    """Mesh the open ground. `half` is half the width and the height of the samples' box."""
    rim = 1.5 * REACH * _CORNERS
    bare = Mesh.of(lines.vertices, lines.segments, rim, is_open, progress)
    near, steps = half + _MARGIN, np.linspace(-1, 1, 80)
    probes = near * np.stack(np.meshgrid(steps, steps), axis=2).reshape(-1, 2)
    area = 4 * near.prod() * bare.is_open[bare.locate(probes)].mean()
    usual, ends = max(np.sqrt(area / _NODES), _FINEST), lines.free_ends
    ends = ends[(np.abs(ends) < near).all(axis=1)]

    def spacing(xy: Array) -> Array:
        found = usual + _GROWTH * np.linalg.norm(np.maximum(np.abs(xy) - near, 0), axis=1)
        if 0 < len(ends) <= _MOST_ENDS:
            found = np.minimum(found, _AT_ENDS * usual + _GROWTH * cKDTree(ends).query(xy)[0])
        return found

    # A wall of one segment would have no node that differs between its two sides.
    is_lone = (np.bincount(lines.segments.ravel())[lines.segments] == 1).all(axis=1)
    vertices, segments = divided(lines.vertices, lines.segments, np.where(is_lone, 2, 1))
    while True:
        first, last = vertices[segments.T]
        is_long = np.linalg.norm(last - first, axis=1) > 1.3 * spacing((first + last) / 2)
        if not is_long.any():
            break
        vertices, segments = divided(vertices, segments, 1 + is_long)
    filling = _lattice(usual, spacing)
    filling = filling[bare.is_open[bare.locate(filling)]]
    filling = filling[cKDTree(vertices).query(filling)[0] > 0.8 * spacing(filling)]
    return Mesh.of(vertices, segments, np.vstack([filling, rim]), is_open, progress)


def _lattice(usual: float, spacing: Callable[[Array], Array]) -> Array:
    """Return the centres of squares that are quartered until they are about `spacing` wide."""
    side = usual * 2 ** np.ceil(np.log2(2 * REACH / usual))
    centres, found = np.zeros((1, 2)), []
    while len(centres):
        is_fine = side <= 1.4 * spacing(centres)
        # Alternate rows are shifted, so that the triangles are nearly equilateral.
        shifts = (np.floor(centres[is_fine, 1:] / side) % 2 - 0.5) * [side / 2, 0]
        found.append(centres[is_fine] + shifts)
        centres = (centres[~is_fine, None] + side / 4 * _CORNERS).reshape(-1, 2)
        side /= 2
    points = np.vstack(found)
    return points[(np.abs(points) < REACH).all(axis=1)]
