"""Pairs of places that face each other across a barrier, and how far the way around it is.

Lengths here are in widths of the samples.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import ConvexHull

from ..runtime.arrays import Array, linked_labels
from ..runtime.progress import Progress
from .mesh import Mesh
from .paths import ZIGZAG, Paths

# The way around is read from the distances to so many landmarks, which gather in the dead ends.
_LANDMARKS = 96
# A barrier that lies between samples counts to this far beyond them. The lift bends where it stops
# counting, and that is then off the map.
_MARGIN = 0.5


@dataclass(frozen=True, eq=False)
class Facing:
    """The (p, 2) `ends` are nodes that lie `around` apart by the shortest path.

    `jumps` is what that adds, in squares, to the straight line between them. `profiles` (p,
    landmarks) says how much further the first end is from each landmark. `runs` labels the pairs,
    alike along one barrier.
    """

    ends: Array
    around: Array
    jumps: Array
    profiles: Array
    runs: Array

    @classmethod
    def of(cls, paths: Paths, places: Array, triangles: Array, progress: Progress) -> Facing | None:
        """Find the pairs along those barriers that lie between samples, if any do."""
        mesh = paths.mesh
        hull, ends = _hull(places), facing_nodes(mesh)
        is_near = (mesh.coords @ hull[:, :2].T + hull[:, 2]).max(axis=1) < _MARGIN
        is_sampled = np.isin(mesh.compartments, mesh.compartments[mesh.nodes[triangles]])
        ends = ends[(is_near & is_sampled)[ends].any(axis=1)]
        crossing = mesh.shore[_crosses(mesh.points[mesh.sides[mesh.shore]], hull)]
        if not (len(ends) and len(crossing)):
            return None
        distances = paths.from_landmarks(np.unique(ends), _LANDMARKS, progress)
        profiles = np.subtract(*np.nan_to_num(distances, posinf=0).T[ends.T]).astype(float)
        # No way around is shorter than the difference of two distances from one landmark.
        around = np.abs(profiles).max(axis=1)
        straight = ZIGZAG * np.linalg.norm(np.subtract(*mesh.coords[ends.T]), axis=1)
        kept = np.flatnonzero(around > straight)
        labels = _runs(mesh, ends[kept])
        kept = kept[np.isin(labels[ends[kept, 0]], labels[mesh.side_nodes[crossing]])]
        if not len(kept):
            return None
        ends, runs = ends[kept], labels[ends[kept, 0]]
        around = paths.sharpened(ends, around[kept], runs)
        return cls(ends, around, np.sqrt(around**2 - straight[kept] ** 2), profiles[kept], runs)

    def differences(self, count: int) -> csr_matrix:
        """Return the matrix that takes each pair's difference, from values at so many nodes."""
        rows, signs = np.arange(len(self.ends)).repeat(2), np.tile([1.0, -1], len(self.ends))
        return csr_matrix((signs, (rows, self.ends.ravel())), (len(self.ends), count))


def facing_nodes(mesh: Mesh) -> Array:
    """Pair the nodes on the two sides of a wall, and those that face each other across land."""
    walls = mesh.shore[mesh.is_open[mesh.across[mesh.shore] // 3]]
    twins = np.column_stack([mesh.side_nodes[walls, 0], mesh.side_nodes[mesh.across[walls], 1]])
    node = np.full(len(mesh.points), -1)
    node[mesh.triangles[mesh.is_open]] = mesh.nodes[mesh.is_open]
    ends = np.sort(np.vstack([twins, node[mesh.sides[~mesh.is_open.repeat(3)]]]), axis=1)
    first, second = ends.T
    is_joined = mesh.compartments[first] == mesh.compartments[second]
    return np.unique(ends[(first >= 0) & (first < second) & is_joined], axis=0)


def partings(mesh: Mesh, ends: Array) -> Array:
    """Return the way from each pair's second end to its first, as long as its piece of shore."""
    normals = mesh.normals[ends] / np.bincount(ends.ravel(), minlength=1)[ends][..., None]
    return (normals[:, 1] - normals[:, 0]) / 2


def shore_lengths(mesh: Mesh, ends: Array) -> Array:
    """Return the length of shore that each pair stands for, whichever way that faces."""
    shore, count = mesh.side_nodes[mesh.shore], len(mesh.coords)
    lengths = np.linalg.norm(np.subtract(*mesh.coords[shore.T]), axis=1)
    by_node = np.bincount(shore.ravel(), lengths.repeat(2) / 2, count)
    return (by_node[ends] / np.bincount(ends.ravel())[ends]).mean(axis=1)


def _hull(places: Array) -> Array:
    """Return the (sides, 3) lines n.x + c = 0 around the places, even if those lie in a row."""
    corners = 1e-6 * np.array([[1, 0], [-1, 1], [-1, -1]])
    sides = ConvexHull((places[:, None] + corners).reshape(-1, 2)).equations
    return sides[:: len(sides) // 200 + 1]


def _crosses(segments: Array, hull: Array) -> Array:
    """Say which (s, 2, 2) segments pass through the inside of the hull."""
    start, end = np.moveaxis(segments @ hull[:, :2].T + hull[:, 2], 1, 0)
    with np.errstate(divide="ignore", invalid="ignore"):
        shares = start / (start - end)
    enters = np.where(start > 0, shares, 0).max(axis=1)
    leaves = np.where(end > 0, shares, 1).min(axis=1)
    return (enters <= leaves) & ~((start > 0) & (end > 0)).any(axis=1)


def _runs(mesh: Mesh, ends: Array) -> Array:
    """Label the nodes, alike where their pairs form an unbroken run along one barrier."""
    shore = mesh.side_nodes[mesh.shore]
    links = np.vstack([ends, shore[np.isin(shore, ends).all(axis=1)]])
    return linked_labels(links[:, 0], links[:, 1], len(mesh.coords))
