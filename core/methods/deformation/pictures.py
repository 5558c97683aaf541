"""The shapes that show a deformation, in the coordinates of the computation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry import box
from shapely.ops import unary_union

from ...covariance.deformation import FOLD_LATTICE, FOLD_MARGIN, Deformation
from ...covariance.records import deformation_entries, read_deformation
from ...covariance.spline import lattice
from ...data.grid import Bounds, round_cell_size
from ...data.prediction import Prediction
from ...data.records import Record
from ...data.samples import Sites
from ...results.predictor import Parts, Predictor, reads
from ...results.response import Response
from ...runtime.arrays import Array

# Vertices along a cell's side. More make the deformed lines smoother, and the layer larger.
_VERTICES_PER_CELL = 8


def grid_lines(bounds: Bounds, spacing: float | None = None) -> list[Array]:
    """Lay a regular grid over the bounds, with enough vertices for its image to be smooth."""
    spacing = spacing or round_cell_size(bounds, 18)
    ticks = []
    for low, high in (bounds[::2], bounds[1::2]):
        cells = max(1, int(np.ceil((high - low) / spacing - 0.2)))
        ticks.append(
            (low + high) / 2
            + spacing * np.linspace(-cells / 2, cells / 2, cells * _VERTICES_PER_CELL + 1)
        )
    nodes = np.stack(np.meshgrid(*ticks), axis=-1)
    return [*nodes[::_VERTICES_PER_CELL], *np.swapaxes(nodes, 0, 1)[::_VERTICES_PER_CELL]]


def grid_cells(lines: list[Array]) -> list[Array]:
    """Return the closed ring of each cell between the `grid_lines`."""
    nodes = np.stack(np.meshgrid(lines[0][:, 0], lines[-1][:, 1]), axis=-1)
    side = _VERTICES_PER_CELL
    squares = (
        nodes[row : row + side + 1, column : column + side + 1]
        for row in range(0, len(nodes) - 1, side)
        for column in range(0, nodes.shape[1] - 1, side)
    )
    return [np.vstack([s[0], s[1:, -1], s[-1, -2::-1], s[-2::-1, 0]]) for s in squares]


def relative_reach(model: Deformation, coords: Array) -> Array:
    """Return how far correlation reaches at these places, relative to the stations' median."""
    own, usual = (np.abs(model.spline.area_ratios(each)) for each in (coords, model.spline.knots))
    return np.sqrt(np.median(usual) / np.maximum(own, 1e-12))


def folded_areas(model: Deformation) -> list[Any]:
    """Return Shapely polygons around the places where the Jacobian determinant is not positive."""
    knots = model.spline.knots
    probes = np.vstack([lattice(knots, FOLD_LATTICE, FOLD_MARGIN), knots])
    half = 0.51 * np.abs(probes[FOLD_LATTICE + 1] - probes[0])
    merged = unary_union(
        [box(*(xy - half), *(xy + half)) for xy in probes[model.spline.area_ratios(probes) <= 0]]
    )
    # Growing and shrinking again rounds off the lattice's steps.
    merged = merged.buffer(2 * half.max()).buffer(-2 * half.max())
    return [] if merged.is_empty else list(getattr(merged, "geoms", [merged]))


@dataclass(frozen=True, eq=False)
class DeformationFields(Predictor):
    """Maps of a deformation: its local "stretch", and the "correlation" with `origin`.

    The stretch is D-space length per geographic length, and is negative in a fold.
    """

    model: Deformation
    origin: Array

    @classmethod
    def of(cls, model: Deformation) -> DeformationFields:
        """Put the origin at the centroid of the stations."""
        return cls(model, model.spline.knots.mean(axis=0))

    @property
    def warp(self) -> Deformation:
        return self.model

    def parts(self) -> Parts:
        return {"method": "deformation", **deformation_entries(self.model)}, {}

    def predict(self, sites: Sites) -> Prediction:
        areas = self.model.spline.area_ratios(sites.coords)
        stretch, correlation = (
            np.sign(areas) * np.sqrt(np.abs(areas)),
            self.model.correlations(self.origin, sites.coords),
        )
        return Prediction(
            correlation, np.zeros(len(sites)), {"stretch": stretch, "correlation": correlation}
        )


@reads("deformation")
def _read(record: Record, arrays: Any, response: Response) -> DeformationFields:
    return DeformationFields.of(read_deformation(record))
