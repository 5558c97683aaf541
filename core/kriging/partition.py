"""All of space as overlapping boxes, small where the samples are dense."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product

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
        centres, halves, children = [centre], [half], [0]
        waiting, foci = [(0, 0, np.ascontiguousarray(coords.T))], {}
        while waiting:
            box, depth, near = waiting.pop()
            centre, half = centres[box], halves[box]
            is_small = depth >= _MOST_HALVINGS * size or 2 * half.max() <= least_side
            if near.shape[1] <= most_near or is_small:
                own = near[:, (np.abs(near.T - centre) <= half).all(axis=1)]
                foci[box] = own.mean(axis=1) if own.size else centre
                if len(foci) % 256 == 0:
                    progress.update(min(1, len(foci) * most_near / 6 / len(coords)))
                continue
            axis = depth % size
            children[box], step = len(centres), half / 2 * (np.arange(size) == axis)
            reach = step[axis] * (1 + 2 * _MARGIN)
            for inner in (centre - step, centre + step):
                kept = np.abs(near[axis] - inner[axis]) <= reach
                waiting.append((len(centres), depth + 1, near.compress(kept, axis=1)))
                centres.append(inner)
                halves.append(half - step)
                children.append(0)
        centre, half, child = np.array(centres), np.array(halves), np.array(children)
        probes = np.array([(0,) * size, *product((-1, 1), repeat=size)])
        leaves, void = child == 0, np.zeros(len(child))
        tree = cKDTree(coords, balanced_tree=False)
        gaps = tree.query(centre[leaves, None] + probes * half[leaves, None])[0]
        void[leaves] = gaps.max(axis=1)
        remote = centre[leaves][gaps[:, 0] > _WIDE_GAP * np.median(void[leaves])]
        if size == 2 and _has_gaps(coords, remote):
            overlap = max(overlap, _WIDE_OVERLAP)
        focus = centre.copy()
        focus[list(foci)] = list(foci.values())
        if size < points.shape[1]:
            focus = np.hstack([focus, points[tree.query(focus)[1], size:]])
        return cls(centre, half, child, void, focus, overlap)

    def reach(self, boxes: Array | int) -> Array:
        """Return half the width of the area in which a box has weight, along each axis."""
        return self._reaches[boxes]

    def cover(self, coords: Array) -> tuple[Array, list[Array], list[Array]]:
        """Return the leaves at these places, each leaf's rows, and weights that sum to 1 by row."""
        coords = coords[:, : self.centre.shape[1]]
        inside = np.clip(coords, self.centre[0] - self.half[0], self.centre[0] + self.half[0])
        leaves, rows, weights, total = [], [], [], np.zeros(len(coords))
        for leaf, served, offsets in self._descend(np.ascontiguousarray(inside.T)):
            half = self.half[leaf][:, None]
            rise = np.minimum((self.reach(leaf)[:, None] - offsets) / (4 * self.overlap * half), 1)
            weight = (rise * rise * (3 - 2 * rise)).prod(axis=0)
            total[served] += weight
            leaves.append(leaf)
            rows.append(served)
            weights.append(weight)
        return np.array(leaves), rows, [each / total[own] for each, own in zip(weights, rows)]

    def _descend(self, coords: Array) -> Iterator[tuple[int, Array, Array]]:
        """Yield each leaf with its places among (d, n) coordinates, and their offsets from it."""
        low, high = coords.min(axis=1).tolist(), coords.max(axis=1).tolist()
        waiting = [(0, 0, np.arange(coords.shape[1]), coords)]
        while waiting:
            box, axis, rows, near = waiting.pop()
            if not (child := int(self.child[box])):
                yield box, rows, np.abs(near - self.centre[box][:, None])
                continue
            # A half differs from its parent along one axis only.
            for inner in (child, child + 1):
                centre, reach = self.centre[inner, axis], self._reaches[inner, axis]
                following = inner, (axis + 1) % len(coords)
                if max(centre - low[axis], high[axis] - centre) < reach:
                    waiting.append((*following, rows, near))
                elif max(low[axis] - centre, centre - high[axis]) < reach:
                    kept = np.flatnonzero(np.abs(near[axis] - centre) < reach)
                    if len(kept):
                        waiting.append((*following, rows.take(kept), near.take(kept, axis=1)))

    @cached_property
    def _reaches(self) -> Array:
        return self.half * (1 + 2 * self.overlap)


def _has_gaps(coords: Array, remote: Array) -> bool:
    """Say whether a place far from all samples lies in their hull, or they nearly form a line.

    The corners beside a slanted or round field are no gaps.
    """
    hull = convex_hull(coords)
    if hull is None or hull.area < _THIN * np.ptp(coords, axis=0).max() ** 2:
        return True
    return bool(covers(hull, remote).any())
