"""The lengths of the shortest paths through a mesh's open triangles."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .mesh import Mesh, cross

#: A path along the mesh's links zigzags, and is up to this many times as long as a straight one.
ZIGZAG = 1.15
# Each search takes up to a millisecond. Further barriers are the smallest, and matter least.
_MOST_SHARPENED = 1000


@dataclass(frozen=True, eq=False)
class Paths:
    """`links` has the lengths of the triangles' sides, and of the diagonals of pairs of them."""

    mesh: Mesh
    links: csr_matrix

    @classmethod
    def of(cls, mesh: Mesh) -> Paths:
        """Link the nodes."""
        sides, coords = np.flatnonzero(mesh.is_passable), mesh.coords
        here, there = mesh.nodes.ravel()[sides], mesh.nodes.ravel()[mesh.across[sides]]
        step = coords[there] - coords[here]
        left, right = (cross(step, coords[end] - coords[here]) for end in mesh.side_nodes[sides].T)
        diagonals = np.column_stack([here, there])[left * right < 0]
        pairs = np.vstack([mesh.side_nodes[mesh.side_nodes[:, 0] >= 0], diagonals])
        linked = coo_matrix((np.ones(len(pairs)), tuple(pairs.T)), (len(coords),) * 2)
        linked = (linked + linked.T).tocoo()
        linked.data = np.linalg.norm(coords[linked.row] - coords[linked.col], axis=1)
        return cls(mesh, linked.tocsr())

    def from_landmarks(self, among: Array, count: int, progress: Progress) -> Array:
        """Choose landmarks among these nodes, each as far as can be from those before.

        Return their (landmarks, nodes) distances, which are infinite where no path leads.
        """
        nearest, rows = np.full(len(among), np.inf), []
        for _ in progress.each(range(min(count, len(among)))):
            rows.append(dijkstra(self.links, indices=among[nearest.argmax()]).astype(np.float32))
            nearest = np.minimum(nearest, rows[-1][among])
        return np.array(rows)

    def sharpened(self, ends: Array, lengths: Array, groups: Array) -> Array:
        """Raise lower bounds on the `lengths` of the paths between pairs of nodes.

        A distant landmark sees only half of the way around a small barrier. So each group gets a
        landmark of its own, at its longest pair, from which only short paths are followed.
        """
        found, order = lengths.copy(), np.lexsort((-lengths, groups))
        members = np.split(order, np.flatnonzero(np.diff(groups[order])) + 1)
        for rows in sorted(members, key=lambda rows: -lengths[rows[0]])[:_MOST_SHARPENED]:
            source, limit = ends[rows[0], 0], 3 * lengths[rows[0]]
            # Beyond the limit, the limit itself is the better bound.
            near = np.minimum(dijkstra(self.links, indices=source, limit=limit)[ends[rows]], limit)
            found[rows] = np.maximum(found[rows], np.ptp(near, axis=1))
        return found

    def to_nearest(self, xy: Array, triangles: Array) -> Array:
        """Return each node's distance to the nearest of these places, which lie in `triangles`."""
        corners, count = self.mesh.nodes[triangles], len(self.mesh.coords)
        steps = np.full(count, np.inf)
        np.minimum.at(
            steps, corners, np.linalg.norm(self.mesh.coords[corners] - xy[:, None], axis=2)
        )
        # One further node is linked to the corners around every place.
        first, links = np.flatnonzero(np.isfinite(steps)), self.links
        data = np.append(links.data, steps[first] + 1e-300)
        columns = np.append(links.indices, first).astype(np.int32)
        starts = np.append(links.indptr, len(data)).astype(np.int32)
        return dijkstra(csr_matrix((data, columns, starts), (count + 1,) * 2), indices=count)[:-1]
