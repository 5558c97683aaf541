"""Small array helpers that every response uses."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from .linalg import matmul

Array = np.ndarray
#: Matrix entries handled at once. With fewer, threads spend their time passing the
#: interpreter's lock.
ENTRIES = 800_000
#: Barriers lift places: they add further coordinates to x and y, to at least so many in all. A
#: place on the globe has three, and four with a time or a variable.
FEWEST_LIFTED = 5


def is_lifted(points: Array) -> bool:
    """Say whether barriers have given these points further coordinates."""
    return points.shape[-1] >= FEWEST_LIFTED


def unlifted(points: Array) -> Array:
    """Return the points without any further coordinates from barriers.

    >>> unlifted(np.zeros((9, 6))).shape, unlifted(np.zeros((9, 3))).shape
    ((9, 2), (9, 3))
    """
    return points[..., :2] if is_lifted(points) else points


def are_parted(points: Array) -> bool:
    """Say whether a barrier lies between some of these (n, d) points."""
    return is_lifted(points) and bool(np.ptp(points[:, 2:], axis=0).any())


def linked_labels(first: Array, second: Array, count: int) -> Array:
    """Label so many items, alike where these pairs link them, in the order of their first."""
    links = coo_matrix((np.ones(len(first), bool), (first, second)), (count, count))
    return connected_components(links, directed=False)[1]


def chunks(count: int, size: int) -> list[slice]:
    """Slices that cover `count` items.

    >>> chunks(5, 3)
    [slice(0, 3, None), slice(3, 5, None)]
    """
    size = max(1, size)
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]


def squared_distances(first: Array, second: Array) -> Array:
    """Return the (..., n, m) squared distances between (..., n, d) and (..., m, d) points."""
    if first.ndim == second.ndim == 2:
        return cdist(first, second, "sqeuclidean")
    rows, columns = (np.ascontiguousarray(np.moveaxis(a, -1, 0)) for a in (first, second))
    total = rows[0][..., :, None] - columns[0][..., None, :]
    total *= total
    for row, column in zip(rows[1:], columns[1:]):
        step = row[..., :, None] - column[..., None, :]
        step *= step
        total += step
    return total


def distances(first: Array, second: Array) -> Array:
    """Euclidean, a row per point of `first`. Both may be stacked."""
    squared = squared_distances(first, second)
    return np.sqrt(squared, out=squared)


def distance_terms(first: Array, second: Array) -> tuple[Array, Array]:
    """Return two matrices whose product is the squared distances of points near the origin.

    The squares are rounded up by a few units in the last place, so that none becomes negative.
    """
    size = first.shape[1]
    left, right = np.ones((len(first), size + 2)), np.ones((size + 2, len(second)))
    left[:, :size], right[:size] = first, -2 * second.T
    left[:, -2], right[-1] = (np.einsum("nd,nd->n", e, e) * (1 + 4e-15) for e in (first, second))
    return left, right


def step_products(first: Array, second: Array) -> Array:
    """Return (a_i - a_j) . (b_i - b_j) for all i and j, of (..., k, d) points near the origin."""
    own = np.einsum("...kd,...kd->...k", first, second)[..., None]
    ones = np.ones_like(own)
    left = np.concatenate([-first, -second, own, ones], axis=-1)
    return matmul(left, transposed(np.concatenate([second, first, ones, own], axis=-1)))


def pair_distances(points: Array) -> Array:
    """A row for each of some stacked sets of distinct, close points, with every pair once.

    As a matrix product, |a|^2 + |b|^2 - 2 a.b is several times quicker than the differences.
    """
    local = np.ascontiguousarray(transposed(points - points[..., :1, :]))
    squares = np.einsum("...dn,...dn->...n", local, local)[..., None, :]
    ones = np.ones_like(squares)
    left = np.ascontiguousarray(transposed(np.concatenate([-2 * local, squares, ones], axis=-2)))
    table = matmul(left, np.concatenate([local, ones, squares], axis=-2))
    size = points.shape[-2]
    result = table.reshape(*table.shape[:-2], size**2).take(_pair_layout(size)[0], axis=-1)
    return np.sqrt(np.abs(result, out=result), out=result)


def symmetric(pairs: Array, size: int, on_diagonal: Array | float) -> Array:
    """Stacked matrices from values in the order of `pair_distances`."""
    if size < 2:
        result = np.empty((*pairs.shape[:-1], size, size))
    else:
        result = pairs.take(_pair_layout(size)[1], axis=-1)
    diagonal(result)[...] = on_diagonal
    return result


@lru_cache(maxsize=32)
def _pair_layout(size: int) -> tuple[Array, Array]:
    """Each pair's place in a flat matrix, and each matrix entry's pair."""
    first, second = np.triu_indices(size, 1)
    entries = np.zeros((size, size), np.intp)
    entries[first, second] = entries[second, first] = np.arange(len(first))
    return first * size + second, entries


def diagonal(matrices: Array) -> Array:
    """A writable view of the diagonals of stacked matrices."""
    return np.einsum("...ii->...i", matrices)


def transposed(matrices: Array) -> Array:
    """A view of stacked matrices, each transposed."""
    return np.swapaxes(matrices, -1, -2)


def row_products(rows: Array) -> Array:
    """The dot product of every two rows, in each stacked matrix."""
    # The copy steers NumPy to gemm, which is quicker than syrk on tiny matrices.
    columns = transposed(rows)
    return (
        matmul(rows.copy(), columns) if columns.flags.c_contiguous else matmul(rows, columns.copy())
    )


def diameter(points: Array) -> float:
    """Twice the largest distance from the centroid: a size that rotation does not change.

    It is measured on the map, since separate lakes lie as if infinitely far apart.
    """
    points = unlifted(points)
    return 2 * float(np.linalg.norm(points - points.mean(axis=0), axis=1).max())


def typical_spacing(points: Array) -> float:
    """The median distance from a point to its nearest distinct neighbour."""
    probes = points[:: max(1, len(points) // 2000)]
    gaps = cKDTree(points, balanced_tree=False).query(probes, k=2)[0][:, 1]
    return float(np.median(gaps[gaps > 0])) if np.any(gaps > 0) else diameter(points)


def compact_groups(points: Array, halvings: int) -> Array:
    """Indices of 2**halvings equally large compact groups, a row each.

    The number of points must be a multiple of the number of groups.
    """
    axes = np.ascontiguousarray(points.T)
    groups = np.arange(len(points))[None, :]
    for _ in range(halvings):
        members = axes[:, groups]
        widest = np.ptp(members, axis=2).argmax(axis=0)
        order = np.argsort(members[widest, np.arange(len(groups))], axis=1, kind="stable")
        groups = np.take_along_axis(groups, order, axis=1).reshape(2 * len(groups), -1)
    return groups


def compact_labels(points: Array, count: int) -> Array:
    """Label points with `count` compact regions of about equal membership."""
    labels = np.zeros(len(points), dtype=int)
    if count > 1 and len(points) > 1:
        low = count // 2
        order = np.argsort(points[:, np.ptp(points, axis=0).argmax()], kind="stable")
        first, second = np.split(order, [len(points) * low // count])
        labels[first] = compact_labels(points[first], low)
        labels[second] = low + compact_labels(points[second], count - low)
    return labels


def compact_batches(rows: Array, points: Array, most: int) -> list[Array]:
    """These rows of the points, in compact batches of at most so many."""
    if len(rows) <= most:
        return [rows] * bool(len(rows))
    widest = np.ptp(points[rows], axis=0).argmax()
    halves = np.array_split(rows[np.argsort(points[rows, widest], kind="stable")], 2)
    return [batch for half in halves for batch in compact_batches(half, points, most)]


def fingerprint(arrays: Iterable[Array]) -> bytes:
    """Return a few bytes that tell these arrays from any others of the same shapes."""
    digest = hashlib.blake2b()
    for each in arrays:
        digest.update(np.ascontiguousarray(each).data)
    return digest.digest()


def distinct(keys: Array) -> tuple[Array, Array]:
    """Return the distinct keys, which are whole numbers from 0, and the index of each among them.

    >>> distinct(np.array([5, 2, 5]))
    (array([2, 5]), array([1, 0, 1]))
    """
    if keys.max() > 8 * len(keys):
        return np.unique(keys, return_inverse=True)
    is_used = np.zeros(keys.max() + 1, bool)
    is_used[keys] = True
    return np.flatnonzero(is_used), (np.cumsum(is_used) - 1)[keys]


def group_means(labels: Array, values: Array) -> Array:
    """The mean of the rows of `values` that share each label 0, 1, 2, ..."""
    counts = np.bincount(labels)
    if values.ndim == 1:
        return np.bincount(labels, values) / counts
    means = np.empty((len(counts), values.shape[1]))
    for column in range(values.shape[1]):
        means[:, column] = np.bincount(labels, values[:, column]) / counts
    return means


def random_labels(count: int, kinds: int) -> Array:
    """Deal seeded labels from 0 to `kinds` - 1 to so many items, about equally often each.

    >>> np.bincount(random_labels(7, 3)).tolist()
    [3, 2, 2]
    """
    return np.random.default_rng(0).permutation(count) % kinds


def seeded_subset(count: int, most: int) -> Array:
    """Sorted indices of at most `most` items, the same on every run."""
    if count <= most:
        return np.arange(count)
    return np.sort(np.random.default_rng(0).choice(count, most, replace=False))
