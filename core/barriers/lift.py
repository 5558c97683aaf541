"""The lift: further coordinates u that jump across a barrier, and are harmonic elsewhere.

Two of them are how the barriers disturb a uniform flow along x, and along y. The others make up
what that leaves of the way around. Where two nodes i and j face each other at a distance d, and are
g apart by the way around, they minimise the integral of |grad u|^2 subject to

    d^2 + |u(i) - u(j)|^2 >= g^2.

Lengths here are in widths of the samples.
"""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.sparse import csr_matrix, diags
from scipy.sparse.linalg import splu
from scipy.spatial import cKDTree

from ..runtime.arrays import Array
from ..runtime.linalg import eigh, matmul
from ..runtime.progress import Progress
from .facing import Facing, partings, shore_lengths
from .mesh import Mesh
from .paths import ZIGZAG, Paths

# More coordinates tell more branches apart, and slow every distance down.
_MOST_COORDINATES = 8
# In a dead end a uniform flow piles up, and its jump exceeds the way around. It is then no model of
# the field, and is weighted down by this power of that excess.
_FADING = 4
# Pairs are held apart by springs, which are so much stiffer than the ground that they give by a
# few percent. In each round, those that are slack let go. Later rounds change little.
_STIFFNESS, _ROUNDS = 300, 6
# The springs act at single nodes. Smoothing over this share of a triangle's shortest side hides
# that. More would wear down the jump at a small barrier.
_SMOOTHING = 0.4
# A coordinate is dropped if every jump keeps this share of its length without it.
_KEPT_SHARE = 0.95


def lift_of(mesh: Mesh, places: Array, triangles: Array, progress: Progress) -> Array:
    """Return the (nodes, k) lift for samples at these places, which lie in these triangles.

    The last coordinate is the `_seclusion`. If no barrier lies between samples, it is the only one.
    """
    paths, smooth = Paths.of(mesh), _smoother(mesh)
    lift = np.empty((len(mesh.coords), 0))
    if pairs := Facing.of(paths, places, triangles, progress.part(0, 0.6)):
        # A slight pull towards zero fixes the level, which no difference does.
        ground = mesh.stiffness() + diags(1e-4 * mesh.masses)
        flow = _flow(mesh, ground, pairs)
        lacking = pairs.jumps**2 - np.sum(np.subtract(*flow[pairs.ends.T]) ** 2, axis=1)
        rest = _flattest(mesh, ground, pairs, np.sqrt(lacking.clip(0)), progress.part(0.6, 1))
        lift = _pruned(np.hstack([flow, smooth(rest)]), pairs)
    hidden = _seclusion(mesh, paths, lift, places, triangles)
    hidden = np.where(hidden > 0, smooth(hidden[:, None])[:, 0], 0)
    return np.column_stack([lift, hidden])


def _flow(mesh: Mesh, ground: csr_matrix, pairs: Facing) -> Array:
    """Return the two u for which x + u and y + u send no flow through the barriers.

    A water level under a regional gradient is linear in those, so kriging finds its step. Along a
    straight wall the jump is an ellipse, which in the middle equals the way around.
    """
    across, solve = pairs.differences(len(mesh.coords)), splu(ground.tocsc()).solve
    forces = partings(mesh, pairs.ends)
    needed, reached = np.zeros((2, pairs.runs.max() + 1))
    np.maximum.at(needed, pairs.runs, pairs.jumps)
    np.maximum.at(reached, pairs.runs, np.linalg.norm(across @ solve(across.T @ forces), axis=1))
    shares = needed[pairs.runs] / np.maximum(reached, needed)[pairs.runs]
    return solve(across.T @ (shares[:, None] ** _FADING * forces))


def _flattest(
    mesh: Mesh, ground: csr_matrix, pairs: Facing, needed: Array, progress: Progress
) -> Array:
    """Solve (S + B' W B) u = B' W t in turn with the springs' weights W and their targets t.

    B takes the difference across each pair, and t is as long as the jump that is `needed` there.
    """
    across = pairs.differences(len(mesh.coords))
    springs = _STIFFNESS * shore_lengths(mesh, pairs.ends) / pairs.around
    jumps, weights = _directions(pairs.profiles, np.sqrt(springs) * needed), springs * (needed > 0)
    for _ in progress.each(range(_ROUNDS)):
        targets = jumps * (needed / (np.linalg.norm(jumps, axis=1) + 1e-300))[:, None]
        system = splu((ground + across.T @ diags(weights) @ across).tocsc())
        lift = system.solve(across.T @ (weights[:, None] * targets))
        jumps = across @ lift
        weights = springs * (np.linalg.norm(jumps, axis=1) < needed)
    return lift


def _directions(profiles: Array, weights: Array) -> Array:
    """Choose each jump's direction, so that two branches also differ where a third lies between.

    The main components of the profiles get a coordinate each, and the others share them at random.
    """
    profiles = profiles / np.linalg.norm(profiles, axis=1)[:, None]
    components = _components(profiles * weights[:, None])
    mixing = np.random.default_rng(0).normal(size=(components.shape[1], _MOST_COORDINATES))
    mixing[:_MOST_COORDINATES] = np.eye(_MOST_COORDINATES)[: len(mixing)]
    return matmul(profiles, components @ (mixing / np.linalg.norm(mixing, axis=1)[:, None]))


def _components(rows: Array) -> Array:
    """Return the principal axes of the rows as columns, the main one first."""
    return eigh(matmul(rows.T, rows))[1][:, ::-1]


def _pruned(lift: Array, pairs: Facing) -> Array:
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
