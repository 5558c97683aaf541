"""Shores and walls as straight segments that meet only at their ends, and are few enough to mesh.

Lengths here are in widths of the samples.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import MultiLineString
from shapely.ops import linemerge, unary_union

from ..runtime.arrays import Array, seeded_subset
from ..runtime.errors import InputError
from ..runtime.progress import Progress
from ..runtime.text import tr
from .triangulation import GRAIN, nearest_on

# Lines with more vertices than this are simplified, by the first of these tolerances that leaves
# so few. The last is less than a cell of a default map.
_USUAL_VERTICES, _TOLERANCES = 8000, (1 / 4000, 1 / 2000, 1 / 1000, 1 / 500)
# A mesh for so many vertices takes about ten seconds.
_MOST_VERTICES = 50_000
# A line that stops this short of another was meant to meet it. Up to the second it may have been.
_CLOSED_GAP, _DOUBTFUL_GAP = 1 / 2000, 1 / 100
# Rounding can make segments cross, and cutting them there makes vertices to round. That soon ends.
_MOST_ROUNDINGS = 5
# The density of the samples is that of the nearest few of so many. It then shows only crowds, and
# none so narrow that their triangles would come down to a grain.
_NEAREST, _MOST_PLACES, _NARROWEST = 5, 300, 1000 * GRAIN


@dataclass(frozen=True, eq=False)
class Linework:
    """The (s, 2) `segments` are pairs of rows of the (v, 2) `vertices`.

    The lines were simplified by `tolerance`, or 0, and so many `islets` smaller than that were
    dropped. `gaps` has a row for each line that stops just short of another: x, y and the gap.
    """

    vertices: Array
    segments: Array
    tolerance: float
    islets: int
    gaps: Array
    #: Which of the gaps were closed.
    is_closed: Array

    @classmethod
    def of(cls, shapes: list[Any], places: Array, progress: Progress) -> Linework:
        """Join Shapely lines. Beside the (n, 2) places they keep their exact course."""
        lines, tolerance, islets = _joined(shapes), 0.0, 0
        if _count(lines) > _USUAL_VERTICES:
            lines, tolerance, islets = _simplified(lines, places, progress)
        ends, feet = _loose_ends(lines, progress)
        widths, scales = (
            np.linalg.norm(feet - ends, axis=1),
            np.minimum(local_widths(places, ends), 1),
        )
        is_closed = widths <= np.maximum(_CLOSED_GAP * scales, tolerance)
        is_gap = is_closed | (widths < _DOUBTFUL_GAP * scales)
        # A bridge reaches a little beyond the other line, so that rounding leaves them crossed.
        beyond = feet + (feet - ends) * 2 * GRAIN / np.maximum(widths, 1e-300)[:, None]
        lines += list(np.stack([ends, beyond], axis=1)[is_closed])
        for _ in range(_MOST_ROUNDINGS):
            progress.check()
            lines = _joined([_shape([np.round(line / GRAIN) * GRAIN for line in lines])])
            if not (np.vstack(lines) % GRAIN).any():
                break
        pairs = np.round(_segments(lines) / GRAIN).astype(np.int64)
        vertices, segments = np.unique(pairs.reshape(-1, 2), axis=0, return_inverse=True)
        segments = np.unique(np.sort(segments.reshape(-1, 2), axis=1), axis=0)
        segments = segments[segments[:, 0] != segments[:, 1]]
        gaps = np.column_stack([ends, widths])[is_gap], is_closed[is_gap]
        return cls(vertices * GRAIN, segments, tolerance, islets, *gaps)

    @property
    def free_ends(self) -> Array:
        """The vertices at which a line ends without meeting another."""
        return self.vertices[np.bincount(self.segments.ravel(), minlength=len(self.vertices)) == 1]


def local_widths(places: Array, xy: Array) -> Array:
    """Return how wide the samples would be if all lay as densely as those around each of `xy`.

    It is about 1 among evenly spread samples, and less on a crowded site among distant wells.
    """
    some = places[seeded_subset(len(places), _MOST_PLACES)]
    gaps = cKDTree(some).query(xy, k=[min(_NEAREST, len(some))])[0][:, 0]
    return np.maximum(gaps * np.sqrt(np.pi * _MOST_PLACES / _NEAREST), _NARROWEST)


def lines_of(shape: Any) -> list[Array]:
    """Return the (v, 2) vertices of each line in any Shapely geometry, or of each ring."""
    if shape.is_empty or "Point" in shape.geom_type:
        return []
    if hasattr(shape, "geoms"):
        return [line for part in shape.geoms for line in lines_of(part)]
    rings = (shape.exterior, *shape.interiors) if shape.geom_type == "Polygon" else (shape,)
    return [np.asarray(ring.coords)[:, :2] for ring in rings]


def _shape(lines: list[Array]) -> Any:
    return MultiLineString([line for line in lines if np.ptp(line, axis=0).any()])


def _joined(shapes: list[Any]) -> list[Array]:
    """Cut lines where they cross, and join those that only continue each other."""
    cut = unary_union(shapes)
    return lines_of(linemerge(cut) if cut.geom_type == "MultiLineString" else cut)


def _count(lines: list[Array]) -> int:
    return sum(map(len, lines))


def _segments(lines: list[Array]) -> Array:
    return np.concatenate([np.stack([line[:-1], line[1:]], axis=1) for line in lines])


def _simplified(
    lines: list[Array], places: Array, progress: Progress
) -> tuple[list[Array], float, int]:
    """No line comes to cross another, so a thin spit stays a barrier and a strait stays open."""
    starts = np.cumsum([0, *map(len, lines)])
    gaps, nearest = cKDTree(np.vstack(lines), balanced_tree=False).query(places)
    for tolerance in _TOLERANCES:
        progress.check()
        # A line's ends stay, so it is cut around each vertex that has a sample beside it.
        is_pinned = np.zeros(starts[-1], bool)
        is_pinned[np.clip(nearest[gaps < 2 * tolerance, None] + [-1, 0, 1], 0, starts[-1] - 1)] = 1
        pieces, islets = [], 0
        for line, start in zip(lines, starts):
            cuts = 1 + np.flatnonzero(is_pinned[start + 1 : start + len(line) - 1])
            is_ring = (line[0] == line[-1]).all()
            if is_ring and not len(cuts) and np.ptp(line, axis=0).max() < 2 * tolerance:
                islets += 1
            else:
                pieces += [line[a : b + 1] for a, b in zip([0, *cuts], [*cuts, len(line) - 1])]
        found = _joined([_shape(pieces).simplify(tolerance, preserve_topology=True)])
        if _count(found) <= _USUAL_VERTICES:
            break
    if _count(found) > _MOST_VERTICES:
        raise InputError(
            tr(
                "The barriers are too fine to resolve: even simplified they have {count} vertices "
                "around the points, and the limit is {most}. Delete the small islands and the "
                "short lines, or map a smaller area."
            ).format(count=_count(found), most=_MOST_VERTICES)
        )
    return found, tolerance, islets


def _loose_ends(lines: list[Array], progress: Progress) -> tuple[Array, Array]:
    """Return the free ends that stop just short of a line, and the nearest point of that line."""
    segments, starts = _segments(lines), np.cumsum([0, *(len(line) - 1 for line in lines)])
    lengths = np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1)
    ends = np.array([line[[0, -1]] for line in lines]).reshape(-1, 2)
    _, firsts, counts = np.unique(ends, axis=0, return_index=True, return_counts=True)
    low, high = segments.min(axis=1) - _DOUBTFUL_GAP, segments.max(axis=1) + _DOUBTFUL_GAP
    found = []
    for row in firsts[counts == 1].tolist():
        progress.check()
        end, own = ends[row], np.arange(starts[row // 2], starts[row // 2 + 1])
        own = own[::-1] if row % 2 else own
        # How far it is to each segment along the line itself, at the least.
        along = np.full(len(segments), lengths[own].sum())
        along[own] = np.cumsum(lengths[own]) - lengths[own]
        near = np.flatnonzero(((low <= end) & (end <= high)).all(axis=1))
        feet = nearest_on(segments[near], end)
        widths = np.linalg.norm(feet - end, axis=1)
        is_gap = (3 * widths < along[near]) & (widths < _DOUBTFUL_GAP)
        if is_gap.any():
            found.append([end, feet[is_gap][widths[is_gap].argmin()]])
    pairs = np.reshape(found, (-1, 2, 2))
    return pairs[:, 0], pairs[:, 1]
