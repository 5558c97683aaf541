"""The nodes that stand for a design's area, and the places in it where a sample may go."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import MultiPolygon, box
from shapely.ops import unary_union

from ...core.areas.outline import Outline
from ...core.data.frame import is_geographic
from ...core.data.rings import covered_area, parts_of, rings_of
from ...core.data.samples import Sites
from ...core.runtime.arrays import Array, seeded_subset, typical_spacing
from ...core.runtime.compat import covers
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..reading.covariates import Covariates
from .canvas import Canvas

# A lattice of 50 by 50 gives the mean variance closely, and the search stays within seconds.
_NODES = 2500
# Taking every second cell leaves a quarter. With fewer, even all the map's cells were too few.
_FEWEST_NODES = _NODES // 4
# In steps of the lattice. A part that lies further from every node is not represented by any.
_FURTHEST_PART = 3
# Branches and islands are cut into more pieces than their area would fill.
_MOST_PIECES, _MOST_PARTS = 3000, 500


@dataclass(frozen=True, eq=False)
class DesignArea:
    """Each of the `nodes` stands for as much ground as its weight.

    The `candidates` lie at `xy` in the grid's CRS. `is_lattice` says that the nodes are map cells.
    """

    nodes: Sites
    weights: Array
    xy: Array
    candidates: Sites
    is_lattice: bool

    @classmethod
    def of(cls, canvas: Canvas, progress: Progress) -> DesignArea:
        """A lattice of the map's cells or, where that is too coarse for the mask, its pieces."""
        if canvas.mask.sets and not _lattice_serves(canvas, progress):
            shape = interruptible(lambda: _mapped_shape(canvas), progress)
            if parts := parts_of(shape):
                return cls._from_pieces(canvas, shape, parts, progress)
        area, nodes = canvas.some_cells(_NODES)
        return cls(nodes, _ground_scale(area, canvas), *canvas.some_cells(_NODES, 0), True)

    @classmethod
    def _from_pieces(
        cls, canvas: Canvas, shape: Any, parts: list[Any], progress: Progress
    ) -> DesignArea:
        outline = Outline.of([rings_of(part) for part in progress.each(parts)])
        pieces = outline.pieces(_NODES, _MOST_PIECES, progress)
        # The centroid of a bent or divided piece may lie outside, so each part offers a place too.
        some = [parts[row] for row in seeded_subset(len(parts), _MOST_PARTS)]
        inner = [part.representative_point().coords[0] for part in progress.each(some)]
        is_inside = interruptible(lambda: covers(shape, pieces.centroids), progress)
        xy = np.unique(np.vstack([pieces.centroids[is_inside], inner]), axis=0)
        nodes, candidates = (_sites(canvas, each) for each in (pieces.centroids, xy))
        is_node, is_candidate = nodes.usable(), candidates.usable()
        if not (is_node.any() and is_candidate.any()):
            raise InputError(
                tr("The covariates have no values in the mask. Check that they overlap it.")
            )
        weights = pieces.areas * _ground_scale(pieces.centroids, canvas)
        return cls(
            nodes.take(is_node),
            weights[is_node],
            xy[is_candidate],
            candidates.take(is_candidate),
            False,
        )


def _lattice_serves(canvas: Canvas, progress: Progress) -> bool:
    """Whether enough of the map's cells lie in the mask, and some near each of its parts."""
    plain = replace(canvas, covariates=Covariates())
    try:
        nodes, places = (plain.some_cells(_NODES, start)[0] for start in (0.5, 0))
    except InputError:  # No cell at all has its centre in the mask.
        return False
    if min(len(nodes), len(places)) < _FEWEST_NODES:
        return False
    extent = np.reshape(canvas.grid.bounds, (2, 2))
    boxes = np.array([part.bounds for part in progress.each(canvas.mask.sets[0])]).reshape(-1, 2, 2)
    boxes = boxes[((boxes[:, 0] >= extent[0]) & (boxes[:, 1] <= extent[1])).all(axis=1)]
    gaps = cKDTree(places).query(boxes.mean(axis=1))[0] - np.hypot(*np.ptp(boxes, axis=1).T) / 2
    return not np.any(gaps > _FURTHEST_PART * typical_spacing(places))


def _mapped_shape(canvas: Canvas) -> Any:
    """What lies in the grid's extent, and in some polygon of every set of the mask."""
    shape = box(*canvas.grid.bounds)
    for polygons in canvas.mask.sets:
        # Reprojection can make a valid polygon cross itself.
        valid = [
            part if part.is_valid else covered_area([rings_of(part)])
            for each in polygons
            for part in parts_of(each)
        ]
        shape = MultiPolygon(parts_of(shape.intersection(unary_union(valid))))
    return shape


def _sites(canvas: Canvas, xy: Array) -> Sites:
    crs = canvas.grid.crs
    covariates = canvas.covariates.at_cells(xy, crs)
    return Sites(canvas.response.frame.project(xy, crs), covariates, kind="cell")


def _ground_scale(xy: Array, canvas: Canvas) -> Array:
    return np.cos(np.radians(xy[:, 1])) if is_geographic(canvas.grid.crs) else np.ones(len(xy))
