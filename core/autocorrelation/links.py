"""Which features are neighbours, and sums over each feature's neighbours."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix, vstack
from scipy.spatial import cKDTree

from ..runtime.arrays import Array, chunks, seeded_subset
from ..runtime.errors import InputError
from ..runtime.parallel import interruptible
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr

# This bounds the memory: at five bytes a link, one copy of the links takes 250 MB.
_MOST_LINKS = 50_000_000
# These sizes keep each step between two looks at Cancel well under a second.
_LINKS_PER_BLOCK, _PRODUCTS_AT_ONCE, _SEARCHES_AT_ONCE = 2**20, 2**26, 128
# Distances that differ by less than this share are equal.
_TIE = 1e-9


@dataclass(frozen=True, eq=False)
class Links:
    """A sparse matrix with a 1 in row i for each neighbour of feature i.

    It is held as blocks of consecutive rows, at five bytes a link. No step copies more than a
    block, and the work can be cancelled between blocks.
    """

    blocks: list[Any]
    _mutual_blocks: list[Any] = field(default_factory=list)

    @classmethod
    def from_pairs(cls, pairs: Array, count: int) -> Links:
        """Link both features of each of (m, 2) pairs to each other. No pair may occur twice."""
        rows, columns = np.concatenate([pairs, pairs[:, ::-1]]).T
        return cls([csr_matrix((np.ones(len(rows), np.int8), (rows, columns)), (count, count))])

    @property
    def counts(self) -> Array:
        """The number of neighbours of each feature."""
        return np.concatenate([np.diff(block.indptr) for block in self.blocks]).astype(np.int64)

    def sums(self, values: Array, progress: Progress = SILENT) -> Array:
        """Sum `values`, which have a row per feature, over each feature's neighbours."""
        table = values.reshape(len(values), -1)
        found = np.empty(table.shape)
        for rows, block, columns in self._pieces(table.shape[1], progress):
            found[rows, columns] = block @ table[:, columns]
        return found.reshape(values.shape)

    def incoming_sums(self, table: Array, progress: Progress = SILENT) -> Array:
        """Sum the rows of `table` over the features that have each feature as a neighbour."""
        found = np.zeros(table.shape)
        for rows, block, columns in self._pieces(table.shape[1], progress):
            found[:, columns] += block.T @ table[rows, columns]
        return found

    def mutual(self, progress: Progress = SILENT) -> Links:
        """Return the links that run both ways. They are found once, and then kept."""
        if not self._mutual_blocks:
            found = []
            for rows, block in self._with_rows():
                progress.check()
                incoming = vstack([other[:, rows] for other in self.blocks], "csr").T.tocsr()
                both = block.multiply(incoming)
                found.append(block if both.nnz == block.nnz else both.copy())
            self._mutual_blocks[:] = found
        return Links(self._mutual_blocks)

    def _with_rows(self) -> Iterator[tuple[slice, Any]]:
        start = 0
        for block in self.blocks:
            yield slice(start, start + block.shape[0]), block
            start += block.shape[0]

    def _pieces(self, width: int, progress: Progress) -> Iterator[tuple[slice, Any, slice]]:
        for rows, block in self._with_rows():
            for columns in chunks(width, _PRODUCTS_AT_ONCE // max(int(block.nnz), 1)):
                progress.check()
                yield rows, block, columns


def nearest(coords: Array, count: int, progress: Progress = SILENT) -> tuple[Links, int]:
    """Link each feature to its `count` nearest, and to any others as near as the last.

    A choice among equally near features could rest only on their values, their order or their
    direction, and each of those biases the index. Also returns how many features had such a tie.

    >>> links, ties = nearest(np.array([[0.0, 0], [1, 0], [2, 0]]), 1)
    >>> links.counts.tolist(), ties
    ([1, 2, 1], 1)
    """
    size = len(coords)
    if count >= size:
        raise InputError(
            tr("{count} neighbours need more features than the {size} here. Ask for fewer.").format(
                count=count, size=size
            )
        )
    if size * count > _MOST_LINKS:
        raise _too_many(size * count)
    tree = _tree(coords, progress)
    reach = _distances_to_neighbour(tree, count, progress.part(0, 0.3)) * (1 + _TIE)
    links = _within_reach(tree, reach, progress.part(0.3, 1))
    return links, int(np.count_nonzero(links.counts > count))


def least_band(coords: Array, progress: Progress = SILENT) -> float:
    """Return the shortest distance that gives every feature a neighbour."""
    return float(_distances_to_neighbour(_tree(coords, progress), 1, progress).max())


def within(coords: Array, distance: float, progress: Progress = SILENT) -> Links:
    """Link each feature to all others up to this far away."""
    reach = np.full(len(coords), distance * (1 + 1e-12))
    return _within_reach(_tree(coords, progress), reach, progress)


def _tree(coords: Array, progress: Progress) -> cKDTree:
    return interruptible(lambda: cKDTree(coords), progress)


def _distances_to_neighbour(tree: cKDTree, rank: int, progress: Progress) -> Array:
    """Return each point's distance to its neighbour of this rank; the nearest has rank 1."""
    parts = progress.each(chunks(tree.n, _SEARCHES_AT_ONCE))
    return np.concatenate([tree.query(tree.data[part], [rank + 1])[0][:, 0] for part in parts])


def _within_reach(tree: cKDTree, reach: Array, progress: Progress) -> Links:
    """Link each point to the others within its own reach, allowing for rounded coordinates."""
    reach = reach + 8 * np.spacing(np.abs(tree.data).max())
    counts = _count_within_reach(tree, reach, progress.part(0, 0.3))
    labels = (np.cumsum(counts) - 1) // _LINKS_PER_BLOCK
    runs = np.split(np.arange(tree.n), np.flatnonzero(np.diff(labels)) + 1)
    blocks = []
    for rows in progress.part(0.3, 1).each(runs):
        lists: list[list[int]] = []
        for part in chunks(len(rows), _SEARCHES_AT_ONCE):
            progress.check()
            lists.extend(tree.query_ball_point(tree.data[rows[part]], reach[rows[part]]))
        columns = np.fromiter(chain.from_iterable(lists), np.int32)
        columns = columns[columns != rows.repeat(counts[rows])]
        starts = np.r_[0, np.cumsum(counts[rows] - 1)]
        ones = np.ones(len(columns), np.int8)
        blocks.append(csr_matrix((ones, columns, starts), (len(rows), tree.n)))
    return Links(blocks)


def _count_within_reach(tree: cKDTree, reach: Array, progress: Progress) -> Array:
    """Count the points in each point's reach, itself included, and refuse too many links."""

    def count(rows: Array | slice) -> Array:
        return tree.query_ball_point(tree.data[rows], reach[rows], return_length=True)

    counts, links = np.zeros(tree.n, np.int64), 0
    for part in progress.each(chunks(tree.n, _SEARCHES_AT_ONCE)):
        counts[part] = count(part)
        links += int(np.sum(counts[part] - 1))
        if links > _MOST_LINKS:
            usual = count(seeded_subset(tree.n, _SEARCHES_AT_ONCE)).mean()
            raise _too_many(max(links, tree.n * usual))
    return counts


def _too_many(links: float) -> InputError:
    return InputError(
        tr(
            "That makes about {count} million pairs of neighbours, and the limit is 50 million. "
            "Use a shorter distance or fewer neighbours. If many features share one position, "
            "aggregate them first."
        ).format(count=round(links / 1e6))
    )
