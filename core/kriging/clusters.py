"""The samples as a binary tree of clusters, so that distant ones can count by their mean."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array, are_parted, unlifted
from .system import Table

# Beside barriers, a cluster is also split unless it lies so many of its spreads from the box. The
# samples that are nearest on the map may be behind a wall, and then say nothing of what matters.
_SPREADS_AWAY = 3


@dataclass(frozen=True, eq=False)
class Clusters:
    """The tree, with a row per cluster and the root first. Halves are rows `child`, `child` + 1.

    A cluster holds the samples `order[start : start + count]`; a single one has `child` 0.
    `means` is the table of their means. Their box (`low`, `high`) and their root mean square
    distance from their centre, `spread`, are in the coordinates of the search. Clusters of a
    sparse variable have an `emphasis` above 1, and none that is used mixes variables.
    """

    order: Array
    start: Array
    count: Array
    child: Array
    low: Array
    high: Array
    spread: Array
    means: Table
    emphasis: Array | None = None

    @classmethod
    def of(cls, table: Table, coords: Array) -> Clusters:
        """Build the tree by halving space, not the samples, so that clusters follow the gaps."""
        keys = _by_widest(coords) if are_parted(coords) else _z_order(unlifted(coords))
        if table.has_variables:
            keys |= table.points[:, -1].astype(np.int64) << 60
        order = np.argsort(keys, kind="stable")
        start, count, child, levels = _halve(keys[order])
        noise = np.zeros(len(table)) if table.noise is None else table.noise
        # Rows of a single sample start with its values; the others are filled from the bottom up.
        first = order[start]
        means = np.column_stack([coords, table.points, table.columns, noise])[first]
        low, high, squares = coords[first], coords[first], np.zeros(len(first))
        size = coords.shape[1]
        for parents in reversed(levels):
            left, right = child[parents], child[parents] + 1
            share, step = count[right] / count[parents], means[right] - means[left]
            means[parents] = means[left] + share[:, None] * step
            between = share * (1 - share) * np.sum(step[:, :size] ** 2, axis=1)
            squares[parents] = (1 - share) * squares[left] + share * squares[right] + between
            low[parents] = np.minimum(low[left], low[right])
            high[parents] = np.maximum(high[left], high[right])
        points, columns = (
            each.copy() for each in np.hsplit(means[:, size:-1], [table.points.shape[1]])
        )
        # A mean on a sample's very place or time would share all of its nugget.
        shifts = np.random.default_rng(0).uniform(0.5, 1, (len(points), size))
        points[:, :size] += 1e-5 * np.sqrt(squares)[:, None] * shifts
        averaged = Table(points, columns, None if table.noise is None else means[:, -1] / count)
        found = cls(order, start, count, child, low, high, np.sqrt(squares), averaged)
        return found._by_variable(keys[order] >> 60) if table.has_variables else found

    def _by_variable(self, variables: Array) -> Clusters:
        """Give clusters that mix variables an unbounded size, so that they are always split."""
        own, sizes = variables[self.start], np.bincount(variables)
        is_mixed = own != variables[self.start + self.count - 1]
        self.low[is_mixed], self.high[is_mixed], self.spread[is_mixed] = -1e100, 1e100, 1e100
        return replace(self, emphasis=np.sqrt(sizes.max() / sizes[own]))

    def with_columns(self, columns: Array) -> Clusters:
        """Return the same clusters with the means of other columns, which have a row per sample."""
        # There may be hundreds of columns, so the sums are made in place.
        totals = np.zeros((len(self.order) + 1, columns.shape[1]))
        np.cumsum(columns[self.order], axis=0, out=totals[1:])
        means = totals[self.start + self.count]
        means -= totals[self.start]
        means /= self.count[:, None]
        return replace(self, means=replace(self.means, columns=means))

    def seen_from(self, low: Array, high: Array, detail: Array) -> list[Array]:
        """Choose, for each box, a set of clusters that holds every sample once.

        A cluster is split while its spread x `detail` exceeds its squared distance from the box.
        So the samples in the box stand alone, and clusters grow quickly with distance.
        """
        box, cluster = np.arange(len(low)), np.zeros(len(low), dtype=np.intp)
        kept, size = [], low.shape[1]
        is_parted = np.any(self.high[0, size:] > self.low[0, size:])
        while len(box):
            first, last = self.low[cluster, :size], self.high[cluster, :size]
            gaps = np.maximum(first - high[box], low[box] - last)
            squared = np.square(np.maximum(gaps, 0)).sum(axis=1)
            if self.emphasis is not None:
                squared /= self.emphasis[cluster]
            spread, reach = self.spread[cluster], detail[box]
            if is_parted:
                reach = np.maximum(reach, _SPREADS_AWAY**2 * spread)
            is_split = (spread * reach >= squared) & (self.child[cluster] > 0)
            kept.append((box[~is_split], cluster[~is_split]))
            box = np.repeat(box[is_split], 2)
            cluster = (self.child[cluster[is_split], None] + [0, 1]).ravel()
        box, cluster = map(np.concatenate, zip(*kept))
        by_box = cluster[np.argsort(box, kind="stable")]
        return np.split(by_box, np.cumsum(np.bincount(box))[:-1])

    def evenly(self, count: int) -> Array:
        """Choose about `count` clusters of similar extent that hold every sample once."""
        sizes = np.linalg.norm(self.high - self.low, axis=1)
        limit = np.partition(sizes, -count)[-count] if count < len(sizes) else 0.0
        halves = (self.child[sizes > limit, None] + [0, 1]).ravel()
        return halves[sizes[halves] <= limit]

    def coarsened(self, clusters: Array, count: int) -> Array:
        """Reduce clusters to at most `count`, by rejoining the most compact pairs of halves."""
        while len(clusters) > count:
            # Halves are rows 2 j + 1 and 2 j + 2.
            firsts = clusters[(clusters % 2 == 1) & np.isin(clusters + 1, clusters)]
            parents = self._parents[firsts // 2]
            joined = np.argsort(self.spread[parents])[
                : min(len(clusters) - count, len(firsts) // 2 + 1)
            ]
            kept = np.setdiff1d(clusters, firsts[joined, None] + [0, 1])
            clusters = np.concatenate([kept, parents[joined]])
        return clusters

    @cached_property
    def _parents(self) -> Array:
        return np.flatnonzero(self.child)

    def shared_out(self, clusters: Array, values: Array) -> Array:
        """Divide each cluster's row of values equally among its samples."""
        clusters, values = (each[np.argsort(self.start[clusters])] for each in (clusters, values))
        result = np.empty((len(self.order), *values.shape[1:]))
        count = self.count[clusters]
        result[self.order] = np.repeat((values.T / count).T, count, axis=0)
        return result


def _z_order(coords: Array) -> Array:
    """Interleave the bits of the coordinates, so that keys with one prefix lie in one box."""
    size = coords.shape[1]
    bits, offsets = 60 // size, coords - coords.min(axis=0)
    steps = (offsets * ((2**bits - 1) / (offsets.max() or 1))).astype(np.int64)
    byte = np.arange(256)
    spread_out = sum(((byte >> bit) & 1).astype(np.int64) << (bit * size) for bit in range(8))
    keys = np.zeros(len(coords), np.int64)
    for axis in range(size):
        for shift in range(0, bits, 8):
            keys |= np.take(spread_out, (steps[:, axis] >> shift) & 255) << (shift * size + axis)
    return keys


def _by_widest(coords: Array) -> Array:
    """Give keys whose bits say, in turn, on which side of its group's widest middle a point lies.

    Interleaving would leave each of many coordinates too few bits.
    """
    keys = np.zeros(len(coords), np.int64)
    for bit in range(59, -1, -1):
        order = np.argsort(keys, kind="stable")
        _, starts, group = np.unique(keys[order], return_index=True, return_inverse=True)
        low, high = (each.reduceat(coords[order], starts) for each in (np.minimum, np.maximum))
        if not (high > low).any():
            break
        axis = (high - low).argmax(axis=1)[group]
        is_upper = coords[order, axis] > (low + high)[group, axis] / 2
        keys[order] |= is_upper.astype(np.int64) << bit
    return keys


def _halve(keys: Array) -> tuple[Array, Array, Array, list[Array]]:
    """Return `start`, `count` and `child` for sorted keys, and the rows split at each level."""
    start, count, child = np.zeros((3, 2 * len(keys) - 1), np.intp)
    count[0], filled, levels = len(keys), 1, []
    parents = np.flatnonzero(count > 1)
    while len(parents):
        first, end = start[parents], start[parents] + count[parents]
        # The highest bit in which the first and last keys differ parts the two halves.
        differing = keys[first] ^ keys[end - 1]
        for shift in (1, 2, 4, 8, 16, 32):
            differing |= differing >> shift
        middle = np.searchsorted(keys, keys[end - 1] & ~(differing >> 1))
        middle = np.where(differing > 0, middle, (first + end) // 2)
        halves = slice(filled, filled + 2 * len(parents))
        child[parents] = np.arange(halves.start, halves.stop, 2)
        start[halves] = np.column_stack([first, middle]).ravel()
        count[halves] = np.column_stack([middle - first, end - middle]).ravel()
        levels.append(parents)
        parents, filled = filled + np.flatnonzero(count[halves] > 1), halves.stop
    return start, count, child, levels
