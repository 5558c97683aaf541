"""A triangle mesh that has every barrier among its edges, and is cut open along them.

A lattice leaks through a wall that is thinner than its cells, and closes a channel that is
narrower. Triangles that follow the barriers do neither, whatever their size.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix
from scipy.spatial import cKDTree

from ..runtime.arrays import Array, linked_labels
from ..runtime.progress import Progress
from .triangulation import FROM, TO, conforming, nearest_on, pair_keys, sides_of

# So many of an area's largest triangles vote on whether it is open. One alone might lie on an
# islet that was too small to keep.
_VOTERS = 9


@dataclass(frozen=True, eq=False)
class Mesh:
    """Anticlockwise (t, 3) `triangles` of the (n, 2) `points`.

    `nodes` (t, 3) numbers the corners of the open triangles, and is -1 for the others. A point on a
    wall is a different node on either side, so what is interpolated from the nodes can jump there.
    """

    points: Array
    triangles: Array
    nodes: Array

    @classmethod
    def of(
        cls,
        vertices: Array,
        segments: Array,
        filling: Array,
        is_open: Callable[[Array], Array],
        progress: Progress,
    ) -> Mesh:
        """Triangulate barriers, which are (s, 2) pairs of `vertices`, and the `filling` points.

        `is_open` is asked about a few places in each area that the segments enclose.
        """
        points, triangles, segments = conforming(vertices, segments, filling, progress)
        whole = cls(points, triangles, triangles)
        across, count = whole.across, len(points)
        is_barrier = np.isin(pair_keys(whole.sides, count), pair_keys(segments, count))
        sides = np.flatnonzero((across >= 0) & ~is_barrier)
        face = linked_labels(sides // 3, across[sides] // 3, len(triangles))
        order = np.lexsort((-whole.areas, face))
        voters = order[np.arange(len(order)) - np.searchsorted(face[order], face[order]) < _VOTERS]
        votes = np.where(is_open(points[triangles[voters]].mean(axis=1)), 1, -1)
        is_kept = np.bincount(face[voters], votes * whole.areas[voters])[face] > 0
        # Two triangles pass along their shared side in opposite directions.
        first, second = sides - sides % 3, across[sides] - across[sides] % 3
        joined = first + FROM[sides % 3], second + TO[across[sides] % 3]
        corners = linked_labels(*joined, triangles.size).reshape(-1, 3)
        nodes = np.full(triangles.shape, -1)
        nodes[is_kept] = np.unique(corners[is_kept], return_inverse=True)[1].reshape(-1, 3)
        return cls(points, triangles, nodes)

    @cached_property
    def is_open(self) -> Array:
        """Which triangles paths may cross."""
        return self.nodes[:, 0] >= 0

    @cached_property
    def coords(self) -> Array:
        """The position of each node."""
        found = np.empty((self.nodes.max() + 1, 2))
        found[self.nodes[self.is_open]] = self.points[self.triangles[self.is_open]]
        return found

    @cached_property
    def beside_nodes(self) -> Array:
        """For each node, the centre of a triangle that it belongs to, and so on its side."""
        found = np.empty(self.coords.shape)
        found[self.nodes[self.is_open]] = self._centre_tree.data[self.is_open, None]
        return found

    @cached_property
    def sides(self) -> Array:
        """The (3 t, 2) points at the ends of the sides. Side s of triangle i is row 3 i + s."""
        return sides_of(self.triangles)

    @cached_property
    def side_nodes(self) -> Array:
        """The nodes at the ends of the sides."""
        return sides_of(self.nodes)

    @cached_property
    def across(self) -> Array:
        """For each side, the same side of the next triangle, or -1 at the rim of the mesh."""
        keys = pair_keys(self.sides, len(self.points))
        order, found = np.argsort(keys), np.full(len(keys), -1)
        twins = np.flatnonzero(np.diff(keys[order]) == 0)
        found[order[twins]], found[order[twins + 1]] = order[twins + 1], order[twins]
        return found

    @cached_property
    def is_passable(self) -> Array:
        """Which sides lie between two open triangles, and on no barrier."""
        is_shared = (self.side_nodes == self.side_nodes[self.across, ::-1]).all(axis=1)
        return is_shared & (self.across >= 0) & (self.side_nodes[:, 0] >= 0)

    @cached_property
    def shore(self) -> Array:
        """The sides of open triangles that lie on a barrier."""
        return np.flatnonzero((self.side_nodes[:, 0] >= 0) & ~self.is_passable)

    @cached_property
    def normals(self) -> Array:
        """For each node, a vector into the barrier, as long as the shore that it stands for."""
        ends, found = self.side_nodes[self.shore], np.zeros(self.coords.shape)
        east, north = (self.coords[ends[:, 1]] - self.coords[ends[:, 0]]).T
        np.add.at(found, ends, np.column_stack([north, -east])[:, None] / 2)
        return found

    @cached_property
    def compartments(self) -> Array:
        """A label for each node, which it shares with all that a path reaches."""
        links = self.side_nodes[self.side_nodes[:, 0] >= 0]
        return linked_labels(links[:, 0], links[:, 1], len(self.coords))

    @cached_property
    def areas(self) -> Array:
        """The area of each triangle."""
        first, second, third = self.points[self.triangles.T]
        return cross(second - first, third - first) / 2

    @cached_property
    def slopes(self) -> Array:
        """The (t, 3, 2) gradients of the functions that are 1 at one corner and 0 at the others."""
        east, north = np.moveaxis(np.diff(self.points[self.sides], axis=1).reshape(-1, 3, 2), 2, 0)
        return np.stack([-north, east], axis=2) / (2 * self.areas[:, None, None])

    def stiffness(self, weights: Array | float = 1.0) -> csr_matrix:
        """Return S, for which u' S u integrates u's squared gradient, weighted by triangle."""
        slopes, nodes = self.slopes[self.is_open], self.nodes[self.is_open]
        entries = np.einsum("tad,tbd,t->tab", slopes, slopes, (weights * self.areas)[self.is_open])
        places = np.repeat(nodes, 3, axis=1).ravel(), np.tile(nodes, 3).ravel()
        return coo_matrix((entries.ravel(), places)).tocsr()

    @cached_property
    def masses(self) -> Array:
        """The area that each node stands for."""
        return np.bincount(self.nodes[self.is_open].ravel(), self.areas[self.is_open].repeat(3) / 3)

    def gradients(self, values: Array) -> Array:
        """Return the (nodes, 2, k) mean gradients, around each node, of (nodes, k) values."""
        nodes, areas = self.nodes[self.is_open], self.areas[self.is_open]
        own = np.einsum("tad,tak,t->tdk", self.slopes[self.is_open], values[nodes], areas / 3)
        total = np.zeros((len(values), *own.shape[1:]))
        for corner in nodes.T:
            np.add.at(total, corner, own)
        return total / self.masses[:, None, None]

    def shares(self, triangles: Array, xy: Array) -> Array:
        """Return the (m, 3) barycentric coordinates of places in these triangles."""
        offsets = xy - self._centre_tree.data[triangles]
        return 1 / 3 + np.einsum("mad,md->ma", self.slopes[triangles], offsets)

    def locate(self, xy: Array) -> Array:
        """Return the triangle of each place, which must lie within the mesh."""
        triangles, walking = self._centre_tree.query(xy)[1], np.arange(len(xy))
        # Step across a side that hides the place until none does. In Delaunay's mesh that ends.
        for _ in range(len(self.triangles)):
            shares = self.shares(triangles[walking], xy[walking])
            beyond = self.across[3 * triangles[walking] + shares.argmin(axis=1)]
            goes_on = (shares.min(axis=1) < -1e-7) & (beyond >= 0)
            walking = walking[goes_on]
            if not len(walking):
                break
            triangles[walking] = beyond[goes_on] // 3
        return triangles

    def sees(self, start: Array, end: Array) -> Array:
        """Say which straight lines between pairs of places meet no barrier."""
        triangles = self.locate(start)
        is_clear = self.is_open[triangles]
        walking = np.flatnonzero(is_clear)
        for _ in range(len(self.triangles)):
            before, after = (self.shares(triangles[walking], e[walking]) for e in (start, end))
            # The line leaves a triangle by the first side at which a falling share reaches zero.
            is_left = (after < -1e-9) & (after < before)
            exits = np.divide(
                before, before - after, out=np.full(after.shape, np.inf), where=is_left
            )
            goes_on = is_left.any(axis=1)
            walking, sides = walking[goes_on], (3 * triangles[walking] + exits.argmin(1))[goes_on]
            is_clear[walking], triangles[walking] = self.is_passable[sides], self.across[sides] // 3
            if not len(walking := walking[is_clear[walking]]):
                break
        return is_clear

    def nearest_open(self, xy: Array) -> tuple[Array, Array]:
        """Return the nearest point of the open ground's edge to each place, and its triangle."""
        count = min(12, len(self.shore))
        near = self.shore[self._shore_tree.query(xy, k=count)[1].reshape(len(xy), count)]
        feet = nearest_on(self.points[self.sides[near]], xy[:, None])
        best = np.arange(len(xy)), np.sum((feet - xy[:, None]) ** 2, axis=2).argmin(axis=1)
        return feet[best], near[best] // 3

    @cached_property
    def _centre_tree(self) -> cKDTree:
        return cKDTree(self.points[self.triangles].mean(axis=1))

    @cached_property
    def _shore_tree(self) -> cKDTree:
        return cKDTree(self.points[self.sides[self.shore]].mean(axis=1))


def cross(first: Array, second: Array) -> Array:
    """Return the cross products of plane vectors: positive if the second points to the left."""
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]
