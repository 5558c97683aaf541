"""The lift: further coordinates u that jump across a barrier, and are as flat as can be elsewhere.

Two nodes i and j that face each other across a barrier are d apart, and g by the way around it.
The lift minimises the integral of |grad u|^2, subject to

    d^2 + |u(i) - u(j)|^2 >= g^2.

Away from the barriers it is then harmonic, like a level that flows around them. Lengths here are
in widths of the samples.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.sparse import csr_matrix, diags
from scipy.sparse.linalg import splu
from scipy.spatial import ConvexHull, cKDTree

from ..runtime.arrays import Array
from ..runtime.linalg import eigh, matmul
from ..runtime.progress import Progress
from .mesh import Mesh
from .paths import ZIGZAG, Paths
from .triangulation import linked_labels

#: More coordinates tell more branches apart, and slow every distance down.
MOST_COORDINATES = 8
# The way around is read from the distances to so many landmarks, which gather in the dead ends.
_LANDMARKS = 96
# A barrier that lies between samples counts to this far beyond them. The lift bends where it stops
# counting, and that is then off the map.
_MARGIN = 0.5
# Pairs are held apart by springs, which are so much stiffer than the ground that they give by a
# few percent. In each round, those that are slack let go. Later rounds change little.
_STIFFNESS, _ROUNDS = 300, 6
# The springs act at single nodes. Smoothing over this share of a triangle's shortest side hides
# that. More would wear down the jump at a small barrier.
_SMOOTHING = 0.4
# A coordinate is dropped if every jump keeps this share of its length without it.
_KEPT_SHARE = 0.95


@dataclass(frozen=True, eq=False)
class _Pairs:
    """The (p, 2) `ends` are nodes that face each other, and the lift must jump by `jumps` there.

    `profiles` (p, landmarks) says how much further the first end is from each landmark.
    """

    ends: Array
    jumps: Array
    weights: Array
    profiles: Array


def lift_of(mesh: Mesh, places: Array, triangles: Array, progress: Progress) -> Array:
    """Return the (nodes, k) lift for samples at these places, which lie in these triangles.

    The last coordinate is the `_seclusion`. If no barrier lies between samples, it is the only one.
    """
    paths, smooth = Paths.of(mesh), _smoother(mesh)
    pairs = _separated_pairs(mesh, paths, places, triangles, progress.part(0, 0.6))
    lift = np.empty((len(mesh.coords), 0))
    if pairs is not None:
        lift = _pruned(smooth(_flattest(mesh, pairs, progress.part(0.6, 1))), pairs)
    hidden = _seclusion(mesh, paths, lift, places, triangles)
    hidden = np.where(hidden > 0, smooth(hidden[:, None])[:, 0], 0)
    return np.column_stack([lift, hidden])


def _separated_pairs(
    mesh: Mesh, paths: Paths, places: Array, triangles: Array, progress: Progress
) -> _Pairs | None:
    """Find the pairs along those barriers that lie between samples."""
    hull, ends = _hull(places), _facing(mesh)
    is_near = (mesh.coords @ hull[:, :2].T + hull[:, 2]).max(axis=1) < _MARGIN
    is_sampled = np.isin(mesh.compartments, mesh.compartments[mesh.nodes[triangles]])
    ends = ends[(is_near & is_sampled)[ends].any(axis=1)]
    crossing = mesh.shore[_crosses(mesh.points[mesh.sides[mesh.shore]], hull)]
    if not (len(ends) and len(crossing)):
        return None
    distances = paths.from_landmarks(np.unique(ends), _LANDMARKS, progress)
    profiles = np.subtract(*np.nan_to_num(distances, posinf=0).T[ends.T])
    # No way around is shorter than the difference of two distances from one landmark.
    around = np.abs(profiles).max(axis=1).astype(float)
    straight = np.linalg.norm(np.subtract(*mesh.coords[ends.T]), axis=1)
    kept = np.flatnonzero(around > ZIGZAG * straight)
    runs = _runs(mesh, ends[kept])
    kept = kept[np.isin(runs[ends[kept, 0]], runs[mesh.side_nodes[crossing]])]
    if not len(kept):
        return None
    ends, around = ends[kept], paths.sharpened(ends[kept], around[kept], runs[ends[kept, 0]])
    jumps = np.sqrt(around**2 - (ZIGZAG * straight[kept]) ** 2)
    weights = _STIFFNESS * _shore_lengths(mesh, ends) / around
    return _Pairs(ends, jumps, weights, profiles[kept].astype(float))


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


def _facing(mesh: Mesh) -> Array:
    """Pair the nodes on the two sides of a wall, and those that face each other across land."""
    walls = mesh.shore[mesh.is_open[mesh.across[mesh.shore] // 3]]
    twins = np.column_stack([mesh.side_nodes[walls, 0], mesh.side_nodes[mesh.across[walls], 1]])
    node = np.full(len(mesh.points), -1)
    node[mesh.triangles[mesh.is_open]] = mesh.nodes[mesh.is_open]
    ends = np.sort(np.vstack([twins, node[mesh.sides[~mesh.is_open.repeat(3)]]]), axis=1)
    first, second = ends.T
    is_joined = mesh.compartments[first] == mesh.compartments[second]
    return np.unique(ends[(first >= 0) & (first < second) & is_joined], axis=0)


def _runs(mesh: Mesh, ends: Array) -> Array:
    """Label the nodes, alike where their pairs form an unbroken run along one barrier."""
    shore = mesh.side_nodes[mesh.shore]
    links = np.vstack([ends, shore[np.isin(shore, ends).all(axis=1)]])
    return linked_labels(links[:, 0], links[:, 1], len(mesh.coords))


def _shore_lengths(mesh: Mesh, ends: Array) -> Array:
    """Return the length of shore that each pair stands for."""
    shore, count = mesh.side_nodes[mesh.shore], len(mesh.coords)
    lengths = np.linalg.norm(np.subtract(*mesh.coords[shore.T]), axis=1)
    by_node = np.bincount(shore.ravel(), lengths.repeat(2) / 2, count)
    return (by_node[ends] / np.bincount(ends.ravel())[ends]).mean(axis=1)


def _flattest(mesh: Mesh, pairs: _Pairs, progress: Progress) -> Array:
    """Solve (S + B' W B) u = B' W t in turn with the springs' weights W and their targets t.

    B takes the difference across each pair, and t is as long as the jump that the pair needs.
    """
    rows = np.arange(len(pairs.ends)).repeat(2)
    signs, shape = np.tile([1.0, -1], len(pairs.ends)), (len(pairs.ends), len(mesh.coords))
    across = csr_matrix((signs, (rows, pairs.ends.ravel())), shape)
    # A slight pull towards zero fixes the level, which no difference does.
    ground = mesh.stiffness() + diags(1e-4 * mesh.masses)
    jumps, weights = _directions(pairs), pairs.weights
    for _ in progress.each(range(_ROUNDS)):
        targets = jumps * (pairs.jumps / (np.linalg.norm(jumps, axis=1) + 1e-300))[:, None]
        system = splu((ground + across.T @ diags(weights) @ across).tocsc())
        lift = system.solve(across.T @ (weights[:, None] * targets))
        jumps = across @ lift
        weights = pairs.weights * (np.linalg.norm(jumps, axis=1) < pairs.jumps)
    return lift


def _directions(pairs: _Pairs) -> Array:
    """Choose each jump's direction, so that two branches also differ where a third lies between.

    The main components of the profiles get a coordinate each, and the others share them at random.
    """
    profiles = pairs.profiles / np.linalg.norm(pairs.profiles, axis=1)[:, None]
    components = _components(profiles * (np.sqrt(pairs.weights) * pairs.jumps)[:, None])
    mixing = np.random.default_rng(0).normal(size=(components.shape[1], MOST_COORDINATES))
    mixing[:MOST_COORDINATES] = np.eye(MOST_COORDINATES)[: len(mixing)]
    return matmul(profiles, components @ (mixing / np.linalg.norm(mixing, axis=1)[:, None]))


def _components(rows: Array) -> Array:
    """Return the principal axes of the rows as columns, the main one first."""
    return eigh(matmul(rows.T, rows))[1][:, ::-1]


def _pruned(lift: Array, pairs: _Pairs) -> Array:
    """Turn the lift to the principal axes of its jumps, and drop those that add little."""
    jumps = np.subtract(*lift[pairs.ends.T])
    axes = _components(jumps)
    lengths = np.sqrt(np.cumsum((jumps @ axes) ** 2, axis=1))
    is_enough = (lengths >= _KEPT_SHARE * np.minimum(lengths[:, -1:], pairs.jumps[:, None])).all(0)
    return matmul(lift, axes[:, : int(is_enough.argmax()) + 1])


def _seclusion(mesh: Mesh, paths: Paths, lift: Array, places: Array, triangles: Array) -> Array:
    """Return a coordinate that puts each node as far from the samples as the way to the nearest is.

    It is zero at the samples and wherever the nearest is in sight, and rises behind any barrier
    that has no samples behind it.
    """
    at_places = np.einsum("ma,mak->mk", mesh.shares(triangles, places), lift[mesh.nodes[triangles]])
    tree = cKDTree(np.hstack([places, at_places]))
    straight, nearest = tree.query(np.hstack([mesh.coords, lift]))
    around = np.nan_to_num(paths.to_nearest(places, triangles), posinf=0) / ZIGZAG
    found = np.sqrt(np.maximum(around**2 - straight**2, 0))
    found[mesh.nodes[triangles]] = 0
    # A path that only zigzags is no way around.
    rows = np.flatnonzero(found)
    found[rows[mesh.sees(mesh.beside_nodes[rows], places[nearest[rows]])]] = 0
    return found


def _smoother(mesh: Mesh) -> Callable[[Array], Array]:
    """Return a function that diffuses (nodes, k) values a little, but not across a barrier."""
    sides = np.sum(np.diff(mesh.points[mesh.sides], axis=1) ** 2, axis=(1, 2)).reshape(-1, 3)
    system = splu((mesh.stiffness(_SMOOTHING**2 * sides.min(axis=1)) + diags(mesh.masses)).tocsc())
    return lambda values: system.solve(mesh.masses[:, None] * values)
