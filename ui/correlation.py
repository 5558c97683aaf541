"""Contours of the correlation with a clicked spot, as they flow around barriers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.tri import Triangulation

from ..algorithms.reports import plots
from ..core.barriers.space import BarrierSpace
from ..core.results.model import Model
from ..core.runtime.arrays import Array
from ..core.runtime.text import figure, tr

_CORRELATIONS = np.arange(0.1, 0.95, 0.1)


def contour_levels(correlations: Array) -> Array:
    """Return the tenths that the correlations pass, or four even steps if those are too few."""
    low, high = correlations.min(), correlations.max()
    levels = _CORRELATIONS[(low < _CORRELATIONS) & (high > _CORRELATIONS)]
    return levels if len(levels) >= 3 else np.linspace(low, high, 6)[1:-1]


@dataclass(frozen=True, eq=False)
class BarrierContours:
    """The `correlations` are at the nodes of the `mesh`, so no contour crosses a barrier."""

    mesh: Triangulation
    correlations: Array
    levels: Array
    shore: Array
    origin: Array

    @property
    def lines(self) -> list[Array]:
        contours = Figure().add_subplot().tricontour(self.mesh, self.correlations, self.levels)
        return [line for level in contours.allsegs for line in level if len(line) > 1]

    @property
    def sentence(self) -> str:
        text = tr(
            "The contours show the correlation with this spot, from {high} down to {low}. It is "
            "measured around the barriers."
        )
        return text.format(high=figure(self.levels[-1], 3), low=figure(self.levels[0], 3))

    def draw(self, axes: Any) -> None:
        surface = self.mesh, self.correlations, self.levels
        contours = axes.tricontour(*surface, colors=plots.BLUE, linewidths=1)
        # The highest contours are too close together to carry labels.
        axes.clabel(contours, self.levels[:-2:2], fmt="%.3g", fontsize=8)
        gaps = np.full((len(self.shore), 1, 2), np.nan)
        axes.plot(*np.hstack([self.shore, gaps]).reshape(-1, 2).T, color=plots.GREY, linewidth=1)
        axes.scatter(*self.origin, 70, plots.ORANGE, marker="+")
        axes.set_aspect("equal")
        axes.set_axis_off()
        plots.label(axes, tr("Correlation with this spot"))


def around_barriers(model: Model, space: BarrierSpace, origin: Array) -> BarrierContours:
    """Compute the correlation with a place, under the variogram that serves it."""
    places, nodes = np.vstack([model.samples.coords, origin]), space.of_nodes()
    variogram = next(model.variograms_at(origin[None]))[1].take(0)
    lags = variogram.lags(space(origin[None]), nodes)[0]
    low, high = space.view_of(places)
    is_near = ((low <= nodes[:, :2]) & (nodes[:, :2] <= high)).all(axis=1)
    triangles, shore = space.mesh.nodes[space.mesh.is_open], space.shore
    used, triangles = np.unique(triangles[is_near[triangles].any(axis=1)], return_inverse=True)
    correlations = variogram.continuous_covariance(lags[used]) / variogram.sill
    return BarrierContours(
        Triangulation(nodes[used, 0], nodes[used, 1], triangles.reshape(-1, 3)),
        correlations,
        contour_levels(correlations[correlations > 1e-6 * correlations.max()]),
        shore[((low <= shore) & (shore <= high)).all(axis=2).any(axis=1)],
        origin,
    )
