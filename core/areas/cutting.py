"""Cut polygons into weighted nodes in a model's frame."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..data.frame import Frame
from ..data.samples import Sites
from ..runtime.arrays import Array, diameter, typical_spacing
from ..runtime.errors import InputError
from ..runtime.parallel import interruptible
from ..runtime.progress import Progress
from ..runtime.text import tr
from .nodes import Area, square_metres
from .outline import Outline, Pieces, pieces_of

# The nodes must resolve the variogram's rise, and the error's dip around each sample.
_NODES_PER_SAMPLE, _NODES_PER_RANGE = 8, 5
# With fewer nodes for each sample that is nearest to one, the nodes miss what the samples show.
_FEWEST_NODES_PER_SAMPLE = 3
# Islands and branches reach more cells than their area fills, and may exceed the limit this much.
_ROOM_FOR_BRANCHES = 2


@dataclass(frozen=True, eq=False)
class Areas:
    """The polygons that can be predicted, their `rows`, and their shares far from the data."""

    areas: list[Area]
    rows: Array
    beyond: Array


def as_areas(
    outlines: list[Outline],
    crs: str,
    frame: Frame,
    covariates: Callable[[Array], Array],
    known: tuple[Array, float],
    limits: tuple[int, int],
    progress: Progress,
) -> Areas:
    """Cut polygons given in `crs`. `covariates` gives those at places in that CRS.

    `known` is the samples' coordinates and the shortest range. Nodes are several times as dense as
    those, within these `limits` on their number.
    """
    (places, reach), tree = known, cKDTree(known[0])
    counts, scales = _node_counts(outlines, frame, crs, tree, reach)
    counts = np.clip(counts, *limits)
    pieces = _cut(outlines, counts, limits[1], frame, crs, tree, progress.part(0, 0.9))
    xy, shares, arms = (
        np.concatenate([getattr(each, name) for each in pieces])
        for name in ("centroids", "areas", "arms")
    )
    shares = shares * square_metres(xy, crs)
    sites = Sites(frame.project(xy, crs), covariates(xy), kind="node")
    progress.check()
    arms = _projected_arms(xy, arms, sites.coords, frame, crs)
    usable, areas, rows, beyond, incomplete = sites.usable() & np.isfinite(shares), [], [], [], 0
    gaps = np.full(len(xy), np.inf)
    gaps[usable] = interruptible(lambda: tree.query(sites.coords[usable])[0], progress)
    is_far = gaps > max(4 * typical_spacing(places), 0.1 * diameter(places))
    nodes = _by_polygon(np.arange(len(xy)), pieces)
    for row, (own, cut, scale) in enumerate(zip(nodes, pieces, scales)):
        if (kept := own[usable[own]]).size:
            size, shapes = float(shares[kept].sum()), None if cut.fill_their_cells else arms[kept]
            weights = shares[kept] / size
            areas.append(Area(sites.take(kept), weights, scale * cut.cell, size, shapes, xy[kept]))
            rows.append(row)
            beyond.append(weights @ is_far[kept])
        incomplete += len(kept) < max(len(own), 1)
    _report(incomplete, np.array(beyond), gaps.min() > 2 * diameter(places), progress)
    return Areas(areas, np.array(rows), np.array(beyond))


def _node_counts(
    outlines: list[Outline], frame: Frame, crs: str, samples: cKDTree, reach: float
) -> tuple[Array, Array]:
    """Enough for the range, across a polygon and along it, and for the samples near its middle.

    Also returns the length in the frame of one of each polygon's units.
    """
    centres = np.array([each.starts.mean(axis=0) for each in outlines])
    scales = (
        np.sqrt(square_metres(centres, crs)) / frame.metres_per_unit
        if frame.metres_per_unit
        else np.ones(len(centres))
    )
    scales = np.nan_to_num(scales, nan=1, posinf=1)
    sizes = scales**2 * [max(each.area, 0) for each in outlines]
    lengths, step = scales * [each.length for each in outlines], reach / _NODES_PER_RANGE
    middles = _positions(centres, frame, crs)
    inside = samples.query_ball_point(middles, np.sqrt(sizes / np.pi), return_length=True)
    return np.max([_NODES_PER_SAMPLE * inside, sizes / step**2, lengths / step], axis=0), scales


def _cut(
    outlines: list[Outline],
    counts: Array,
    limit: int,
    frame: Frame,
    crs: str,
    samples: cKDTree,
    progress: Progress,
) -> list[Pieces]:
    """Cut each polygon into about so many pieces, and then finer while samples crowd its nodes.

    Only the nodes themselves show how many samples lie along a river, or on scattered parts.
    """
    pieces, waiting = dict[int, Pieces](), list(range(len(outlines)))
    while waiting:
        chosen = [outlines[row] for row in waiting]
        latest = pieces_of(chosen, counts[waiting], _ROOM_FOR_BRANCHES * limit, progress)
        pieces.update(zip(waiting, latest))
        nodes = _positions(np.concatenate([each.centroids for each in latest]), frame, crs)
        nearest = interruptible(partial(samples.query, nodes), progress)[1]
        waiting = [
            row
            for row, own in zip(waiting, _by_polygon(nearest, latest))
            if counts[row] < limit and len(own) < _FEWEST_NODES_PER_SAMPLE * len(np.unique(own))
        ]
        counts[waiting] = np.minimum(_FEWEST_NODES_PER_SAMPLE * counts[waiting], limit)
    return list(pieces.values())


def _by_polygon(values: Array, pieces: list[Pieces]) -> list[Array]:
    return np.split(values, np.cumsum([len(each.areas) for each in pieces[:-1]], dtype=np.int64))


def _positions(xy: Array, frame: Frame, crs: str) -> Array:
    """Project places for a search among the samples. One that has no image gets the origin."""
    return np.nan_to_num(frame.project(xy, crs), posinf=0, neginf=0)


def _projected_arms(xy: Array, arms: Array, coords: Array, frame: Frame, crs: str) -> Array:
    """Only the first hundredth of each arm is projected, because its tip may have no image."""
    with np.errstate(invalid="ignore"):
        tips = [100 * (frame.project(xy + arms[:, side] / 100, crs) - coords) for side in range(2)]
    return np.nan_to_num(np.stack(tips, axis=1), posinf=0, neginf=0)


def _report(incomplete: int, beyond: Array, is_remote: bool, progress: Progress) -> None:
    if not len(beyond) or is_remote:
        raise InputError(
            tr(
                "The areas lie far from the points, or outside the covariates. Check that each "
                "layer has its true CRS."
            )
        )
    if incomplete:
        progress.warn(
            tr(
                "{count} areas lack a covariate or a position in part or in whole. Their results, "
                "and their field 'area', are for the rest."
            ).format(count=incomplete)
        )
    if count := int(np.sum(beyond > 0.5)):
        progress.warn(
            tr(
                "{count} areas lie mostly far from any point, so their results are extrapolated. "
                "The field 'beyond' has that share."
            ).format(count=count)
        )
