"""Polygons as weighted nodes in a model's frame."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from shapely import wkb

from ...core.areas.nodes import Area, Outline, square_metres
from ...core.data.frame import Frame
from ...core.data.samples import Sites
from ...core.runtime.arrays import Array, diameter, typical_spacing
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from .covariates import Covariates
from .polygons import Polygons

_NODES_PER_SAMPLE, _NODES_PER_RANGE = 8, 5


@dataclass(frozen=True, eq=False)
class Areas:
    """Those that can be predicted, their `rows` in the source, and their shares far from data."""

    areas: list[Area]
    rows: Array
    beyond: Array


def as_areas(
    polygons: Polygons,
    frame: Frame,
    covariates: Covariates,
    known: tuple[Array, float],
    limits: tuple[int, int],
    progress: Progress,
) -> Areas:
    """`known` is the samples' coordinates and the shortest range. Nodes are several times as
    dense as those, within these `limits` on their number."""
    (places, reach), crs = known, polygons.crs or frame.crs
    tree, outlines = (
        cKDTree(places),
        [_outline(each) for each in progress.part(0, 0.3).each(polygons.geometries)],
    )
    centres = np.array([each.edges[:, 0].mean(axis=0) for each in outlines])
    scales = (
        np.sqrt(square_metres(centres, crs)) / frame.metres_per_unit
        if frame.metres_per_unit
        else np.ones(len(centres))
    )
    scales = np.nan_to_num(scales, nan=1, posinf=1)
    sizes = scales**2 * [each.area for each in outlines]
    middles = np.nan_to_num(frame.project(centres, crs), posinf=0, neginf=0)
    inside = tree.query_ball_point(middles, np.sqrt(sizes / np.pi), return_length=True)
    counts = np.clip(
        np.maximum(_NODES_PER_SAMPLE * inside, sizes * (_NODES_PER_RANGE / reach) ** 2), *limits
    )
    cells = [each.cell_size(count) for each, count in zip(outlines, counts)]
    nodes = [each.nodes(cell) for each, cell in zip(progress.part(0.3, 0.9).each(outlines), cells)]
    xy, shares = (np.concatenate(each) for each in zip(*nodes))
    shares = shares * square_metres(xy, crs)
    sites = Sites(frame.project(xy, crs), covariates.at_cells(xy, crs), kind="node")
    usable, areas, rows, beyond, partial = sites.usable() & np.isfinite(shares), [], [], [], 0
    gaps = np.full(len(xy), np.inf)
    gaps[usable] = tree.query(sites.coords[usable])[0]
    is_far = gaps > max(4 * typical_spacing(places), 0.1 * diameter(places))
    ends = np.cumsum([len(each) for _, each in nodes])
    for row, own, cell in zip(
        polygons.rows, np.split(np.arange(len(xy)), ends[:-1]), scales * cells
    ):
        if (kept := own[usable[own]]).size:
            weights = shares[kept] / shares[kept].sum()
            areas.append(Area(sites.take(kept), weights, cell, float(shares[kept].sum())))
            rows.append(row)
            beyond.append(weights @ is_far[kept])
        partial += len(kept) < len(own)
    _report(partial, np.array(beyond), gaps.min() > 2 * diameter(places), progress)
    return Areas(areas, np.array(rows), np.array(beyond))


def _outline(geometry: Any) -> Outline:
    shape = wkb.loads(bytes(geometry.asWkb()))
    parts = getattr(shape, "geoms", [shape])
    rings = [np.asarray(ring.coords) for part in parts for ring in (part.exterior, *part.interiors)]
    return Outline.of(rings, shape.area)


def _report(partial: int, beyond: Array, is_remote: bool, progress: Progress) -> None:
    if not len(beyond) or is_remote:
        raise InputError(
            tr(
                "The areas lie far from the points, or outside the covariates. Check that each "
                "layer has its true CRS."
            )
        )
    if partial:
        progress.warn(
            tr(
                "{count} areas lack a covariate or a position in part or in whole. Their results, "
                "and their field 'area', are for the rest."
            ).format(count=partial)
        )
    if count := int(np.sum(beyond > 0.5)):
        progress.warn(
            tr(
                "{count} areas lie mostly far from any point, so their results are extrapolated. "
                "The field 'beyond' has that share."
            ).format(count=count)
        )
