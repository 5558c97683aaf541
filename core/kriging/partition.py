"""All of space as overlapping boxes, small where the samples are dense."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..data.footprint import convex_hull
from ..runtime.arrays import Array, unlifted
from ..runtime.compat import covers
from ..runtime.progress import Progress

# A box is halved while more than this many samples lie in it or within this share of its side.
# Smaller boxes have smaller systems, but there are more of them to solve.
_MOST_NEAR, _MARGIN = 80, 0.4
# The first box's long half-side, in widths of the data. It also serves whatever lies beyond.
_ROOT_SIZE = 64
# This ends the halving where many samples all but coincide, and could never be parted.
_MOST_HALVINGS = 36
# Boxes disagree most across a gap, so a map with one of this many median `void`s overlaps more.
_WIDE_GAP, _WIDE_OVERLAP = 4, 0.22
# So does one whose hull fills less than this share of the square around it.
_THIN = 0.1
# Boxes are halved together while the samples near them fit in the processor's cache.
_MOST_TOGETHER = 50_000


@dataclass(frozen=True, eq=False)
class Partition:
    """The boxes, a row each, the root first. Halves are rows `child`, `child` + 1; a leaf has 0.

    A leaf's weight falls from 1 to 0 within `overlap` of its side on either side of its edges.
    Its `void` is the furthest that its centre or a corner lies from any sample. Its `focus` is
    the mean place of its samples, or its centre if it has none.

    Boxes may divide only the first coordinates. A focus has the others of the nearest sample.
    """

    centre: Array
    half: Array
    child: Array
    void: Array
    focus: Array
    overlap: float

    @classmethod
    def of(
        cls,
        points: Array,
        overlap: float,
        least_side: float,
        progress: Progress,
        size: int | None = None,
        most_near: int = _MOST_NEAR,
    ) -> Partition:
        """Halve boxes along each of `size` axes in turn, which keeps their proportions.

        By default those are all but the further coordinates of barriers.
        """
        size = size or unlifted(points).shape[1]
        coords = points[:, :size]
        width = max(float(np.ptp(coords, axis=0).max()), least_side)
        # Off centre, or the main divisions would cross in the middle of the data.
        centre = coords.min(axis=0) + width * 0.31
        half = _ROOT_SIZE * width * 2 ** (-np.arange(size) / size)
        centre, half, child, focus = _halved(coords, centre, half, most_near, least_side, progress)
        probes = np.array([(0,) * size, *product((-1, 1), repeat=size)])
        leaves, void = child == 0, np.zeros(len(child))
        tree = cKDTree(coords, balanced_tree=False)
        gaps = tree.query(centre[leaves, None] + probes * half[leaves, None])[0]
        void[leaves] = gaps.max(axis=1)
        remote = centre[leaves][gaps[:, 0] > _WIDE_GAP * np.median(void[leaves])]
        if size == 2 and _has_gaps(coords, remote):
            overlap = max(overlap, _WIDE_OVERLAP)
        if size < points.shape[1]:
            focus = np.hstack([focus, points[tree.query(focus)[1], size:]])
        return cls(centre, half, child, void, focus, overlap)

    def reach(self, boxes: Array | int) -> Array:
        """Return half the width of the area in which a box has weight, along each axis."""
        return self._reaches[boxes]

    def cover(self, coords: Array) -> tuple[Array, list[Array], list[Array]]:
        """Return the leaves at these places, each leaf's rows, and weights that sum to 1 by row."""
        coords = coords[:, : self.centre.shape[1]]
        low, high = (self.centre[0] + side * self.half[0] for side in (-1, 1))
        inside = np.clip(np.ascontiguousarray(coords.T), low[:, None], high[:, None])
        leaves, rows, places = zip(*self._descend(inside))
        boxes, sizes = np.array(leaves), [len(each) for each in rows]
        served, weights = np.concatenate(rows), np.ones(sum(sizes))
        for axis, along in enumerate(np.hstack(places)):
            centre, half = (
                np.repeat(each[boxes, axis], sizes) for each in (self.centre, self.half)
            )
            rise = (1 + 2 * self.overlap - np.abs(along - centre) / half) / (4 * self.overlap)
            np.minimum(rise, 1, out=rise)
            weights *= rise * rise * (3 - 2 * rise)
        weights /= np.bincount(served, weights)[served]
        return boxes, list(rows), np.split(weights, np.cumsum(sizes)[:-1])

    def _descend(self, coords: Array) -> Iterator[tuple[int, Array, Array]]:
        """Yield each leaf with the rows and the (d, m) coordinates of its places among these."""
        low, high = coords.min(axis=1).tolist(), coords.max(axis=1).tolist()
        waiting = [(0, 0, np.arange(coords.shape[1]), coords)]
        while waiting:
            box, axis, rows, near = waiting.pop()
            if not (child := int(self.child[box])):
                yield box, rows, near
                continue
            # A half differs from its parent along one axis only.
            for inner in (child, child + 1):
                centre, reach = self.centre.item(inner, axis), self._reaches.item(inner, axis)
                following = inner, (axis + 1) % len(coords)
                if max(centre - low[axis], high[axis] - centre) < reach:
                    waiting.append((*following, rows, near))
                elif max(low[axis] - centre, centre - high[axis]) < reach:
                    kept = (np.abs(near[axis] - centre) < reach).nonzero()[0]
                    if len(kept):
                        waiting.append((*following, rows.take(kept), near.take(kept, axis=1)))

    @cached_property
    def _reaches(self) -> Array:
        return self.half * (1 + 2 * self.overlap)


def _halved(
    coords: Array, centre: Array, half: Array, most_near: int, least_side: float, progress: Progress
) -> tuple[Array, ...]:
    """Halve a box as far as needed. Return every box's centre, half-sides, child and focus.

    Boxes of one depth are halved together. `near` (d, m) lists the samples near each of them, box
    after box, and `counts` says how many each has.
    """
    size, made, found = len(half), 1, []
    waiting: list[Any] = [
        (0, half, np.zeros(1, int), centre[None], coords.T.copy(), np.array([len(coords)]))
    ]
    while waiting:
        depth, half, boxes, centres, near, counts = waiting.pop()
        progress.update(min(1, made * most_near / 12 / len(coords)))
        is_small = depth >= _MOST_HALVINGS * size or 2 * half.max() <= least_side
        is_split, foci = (counts > most_near) & (not is_small), centres.copy()
        if not is_split.all():
            in_split = np.repeat(is_split, counts)
            own = near.compress(~in_split, axis=1)
            foci[~is_split] = _foci(own, counts[~is_split], centres[~is_split], half)
            near = near.compress(in_split, axis=1)
        child = np.where(is_split, made + 2 * np.cumsum(is_split) - 2, 0)
        found.append((boxes, centres, np.tile(half, (len(boxes), 1)), child, foci))
        made, counts, axis = made + 2 * is_split.sum(), counts[is_split], depth % size
        step, halves = half / 2 * (np.arange(size) == axis), list[tuple[Array, ...]]()
        for side in (0, 1) if len(counts) else ():
            inner = centres[is_split] + (2 * side - 1) * step
            offsets = np.abs(near[axis] - np.repeat(inner[:, axis], counts))
            kept = offsets <= step[axis] * (1 + 2 * _MARGIN)
            sizes = np.add.reduceat(kept, np.cumsum(counts) - counts, dtype=np.intp)
            halves.append((child[is_split] + side, inner, near.compress(kept, axis=1), sizes))
        if halves and near.shape[1] < _MOST_TOGETHER:
            halves = [tuple(map(np.concatenate, zip(*halves), (0, 0, 1, 0)))]
        waiting += [(depth + 1, half - step, *each) for each in halves]
    boxes, *columns = map(np.concatenate, zip(*found))
    return tuple(each[np.argsort(boxes)] for each in columns)


def _foci(near: Array, counts: Array, centres: Array, half: Array) -> Array:
    """Return the mean of the samples in each box, or its centre if it has none."""
    box = np.repeat(np.arange(len(counts)), counts)
    is_own = (np.abs(near - centres.T[:, box]) <= half[:, None]).all(axis=0)
    sizes, *sums = (np.bincount(box, each * is_own, len(counts)) for each in (1.0, *near))
    return np.where(sizes > 0, sums / np.maximum(sizes, 1), centres.T).T


def _has_gaps(coords: Array, remote: Array) -> bool:
    """Say whether a place far from all samples lies in their hull, or they nearly form a line.

    The corners beside a slanted or round field are no gaps.
    """
    hull = convex_hull(coords)
    if hull is None or hull.area < _THIN * np.ptp(coords, axis=0).max() ** 2:
        return True
    return bool(covers(hull, remote).any())
