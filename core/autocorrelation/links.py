"""Which features are neighbours: sparse matrices with a 1 in row i for each neighbour of i."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import tr

Links = Any
_MOST_LINKS = 50_000_000


def from_pairs(pairs: Array, count: int) -> Links:
    """Both ways, from (m, 2) pairs that each occur once."""
    rows, columns = np.concatenate([pairs, pairs[:, ::-1]]).T
    return csr_matrix((np.ones(len(rows)), (rows, columns)), (count, count))


def nearest(coords: Array, count: int) -> tuple[Links, int]:
    """So many for each, and how many features had a tie for the last of them.

    >>> links, ties = nearest(np.array([[0.0, 0], [1, 0], [2, 0]]), 1)
    >>> links.nnz, ties
    (3, 1)
    """
    size = len(coords)
    if count >= size:
        raise InputError(
            tr("{count} neighbours need more features than the {size} here. Ask for fewer.").format(
                count=count, size=size
            )
        )
    _require_room(size * count)
    gaps, rows = cKDTree(coords).query(coords, k=min(count + 2, size))
    # Among features at one place, a feature need not come first in its own list.
    is_own = rows == np.arange(size)[:, None]
    is_own[~is_own.any(axis=1), -1] = True
    gaps, rows = (each[~is_own].reshape(size, -1) for each in (gaps, rows))
    ties = np.isclose(gaps[:, count - 1 : count], gaps[:, count:], rtol=1e-9, atol=0).sum()
    starts = np.arange(size + 1) * count
    return csr_matrix((np.ones(size * count), rows[:, :count].ravel(), starts), (size,) * 2), int(
        ties
    )


def least_band(coords: Array) -> float:
    """The shortest distance that gives every feature a neighbour."""
    return float(cKDTree(coords).query(coords, k=2)[0][:, 1].max())


def within(coords: Array, distance: float) -> Links:
    """Those up to this far away."""
    tree, reach = cKDTree(coords), distance * (1 + 1e-12)
    probes = coords[:: len(coords) // 500 + 1]
    _require_room(len(coords) * tree.query_ball_point(probes, reach, return_length=True).mean())
    return from_pairs(tree.query_pairs(reach, output_type="ndarray"), len(coords))


def neighbour_counts(links: Links) -> Array:
    """By feature."""
    return np.diff(links.indptr)


def _require_room(links: float) -> None:
    if links > _MOST_LINKS:
        raise InputError(
            tr(
                "That makes about {count} million pairs of neighbours, and the limit is 50 "
                "million. Use a shorter distance or fewer neighbours."
            ).format(count=round(links / 1e6))
        )
