"""How fine the mesh is: finest among the samples and at the ends of walls, and coarse far away.

Lengths here are in widths of the samples, whose box is centred on the origin.
"""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..runtime.arrays import Array, linked_labels
from ..runtime.progress import Progress
from .linework import Linework, local_widths
from .mesh import Mesh
from .triangulation import divided

#: Barriers count out to this far from the samples' centre. A longer way around is as good as none.
REACH = 3.5
# So many nodes cover the open ground among the samples, but none are closer than the second. The
# lift is smooth, so more would only take longer.
_NODES, _FINEST = 5000, 1 / 250
# Where samples crowd, the spacing is this share of their local width. Elsewhere that is coarser.
_IN_CROWDS = 1 / 45
# The usual spacing holds this far beyond the samples' box.
_MARGIN = 0.1
# The spacing grows by this share of the distance from there, or from the end of a wall.
_GROWTH = 0.35
# At the end of a wall, where the lift bends most, the spacing is this share of the usual one.
_AT_ENDS = 0.15
# With more free ends, the mesh is not refined at them.
_MOST_ENDS = 100
# A short wall or a small island is cut into at least so many segments.
_FEWEST_SEGMENTS = 8
_CORNERS = np.array([[-1.0, -1], [1, -1], [-1, 1], [1, 1]])


def mesh_around(
    lines: Linework, places: Array, is_open: Callable[[Array], Array], progress: Progress
) -> Mesh:
    """Mesh the open ground around samples at these places."""
    rim = 1.5 * REACH * _CORNERS
    bare = Mesh.of(lines.vertices, lines.segments, rim, is_open, progress)
    near, steps = np.minimum(np.abs(places).max(axis=0), 0.5) + _MARGIN, np.linspace(-1, 1, 80)
    probes = near * np.stack(np.meshgrid(steps, steps), axis=2).reshape(-1, 2)
    area = 4 * near.prod() * bare.is_open[bare.locate(probes)].mean()
    usual, ends = max(np.sqrt(area / _NODES), _FINEST), lines.free_ends
    ends = ends[(np.abs(ends) < near).all(axis=1)]

    def plain(xy: Array) -> Array:
        outside = np.linalg.norm(np.maximum(np.abs(xy) - near, 0), axis=1)
        return np.minimum(usual + _GROWTH * outside, _IN_CROWDS * local_widths(places, xy))

    def spacing(xy: Array) -> Array:
        if not 0 < len(ends) <= _MOST_ENDS:
            return plain(xy)
        gaps, nearest = cKDTree(ends).query(xy)
        return np.minimum(plain(xy), _AT_ENDS * plain(ends)[nearest] + _GROWTH * gaps)

    # However short a barrier is, it needs nodes between its ends for the lift to jump at.
    starts, stops = lines.segments.T
    pieces = linked_labels(starts, stops, len(lines.vertices))[starts]
    lengths = np.linalg.norm(lines.vertices[stops] - lines.vertices[starts], axis=1)
    counts = np.ceil(_FEWEST_SEGMENTS * lengths / np.bincount(pieces, lengths)[pieces])
    vertices, segments = divided(lines.vertices, lines.segments, counts.astype(int))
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
