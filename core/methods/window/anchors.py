"""Windows fitted at some of the samples, with their parameters blended smoothly in between."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np
from scipy.spatial import cKDTree

from ...covariance.shapes import SHAPES, correlation
from ...covariance.variogram import Structure, Variogram
from ...data.records import Record
from ...fitting.windows.likelihood import fit_windows, to_variogram, without_noise
from ...results.predictor import Parts
from ...runtime.arrays import Array, chunks
from ...runtime.errors import InputError
from ...runtime.parallel import in_threads
from ...runtime.progress import Progress
from ...runtime.text import tr
from .directions import Directions
from .model import FITTED, POOLED, IndexedSamples, WindowModel, Windows
from .spreading import blending_weights, spread_anchors

# An anchor stands for this share of its window's sites, which puts anchors half a radius apart.
# Variograms that are mixed with the whole map's vary half as much, and need fewer anchors.
_COVERED_SHARE, _COVERED_IF_MIXED = 0.25, 0.4
# Sites begin to fade out at this share of the way to the window's edge. An earlier start hides the
# seams better, but uses less of the window's data.
_FADING_FROM = 0.6
# Windows are too many to test one by one, so smooth shapes always get this share as a nugget.
_LEAST_SMOOTH_NUGGET = 1e-7


@dataclass(frozen=True, eq=False)
class Anchors:
    """The anchors' places, their windows' (a, k) `members`, and `fit_windows`'s estimates."""

    tree: cKDTree
    members: Array
    estimates: Array

    @classmethod
    def fit(
        cls,
        indexed: IndexedSamples,
        size: int,
        shape: tuple[str, float],
        directions: Directions | None,
        is_mixed: bool,
        progress: Progress,
    ) -> Anchors:
        """Spread anchors over the samples, and fit their windows as `fit_windows` does."""
        share = _COVERED_IF_MIXED if is_mixed else _COVERED_SHARE
        table, covered = indexed.completed, max(2, round(size * share))
        centres = table.points[spread_anchors(indexed.search, covered, progress.part(0, 0.05))]
        fit = partial(fit_windows, shape=shape[0], smoothness=shape[1], is_mixed=is_mixed)
        members, estimates = in_windows(
            fit, indexed, centres, size, directions, progress.part(0.05, 1)
        )
        if table.noise is not None:
            estimates = without_noise(estimates, table.noise[members])
        if not np.isfinite(estimates[:, -1]).all(axis=1).any():
            raise InputError(
                tr(
                    "No window could be fitted: the values hardly vary within any of them. Use "
                    "a larger window, or Kriging."
                )
            )
        return cls(cKDTree(centres), members, estimates)

    def blend(self, targets: Array, left_out: Array | None) -> tuple[Array, Array]:
        """Return the (n, 4) estimates blended at the targets, and their fallback codes."""
        anchors, weights = blending_weights(self.tree, targets)
        column = np.full(anchors.shape, -1)
        if left_out is not None:
            holds = self.members[anchors] == left_out[:, None, None]
            column = np.where(holds.any(axis=2), holds.argmax(axis=2), -1)
        estimates = self.estimates[anchors, column]
        failed = ~np.isfinite(estimates).all(axis=2)
        if failed.any():
            whole = self.estimates[:, -1]
            estimates[failed] = np.median(whole[np.isfinite(whole).all(axis=1)], axis=0)
        fallback = np.where((weights * failed).sum(axis=1) > 0.5, POOLED, FITTED)
        return np.einsum("ta,tap->tp", weights, estimates), fallback


@dataclass(frozen=True, eq=False)
class AnchoredModel(WindowModel):
    """A model that kriges each target from its `size` nearest sites, with blended parameters."""

    anchors: Anchors
    shape: str
    smoothness: float
    directions: Directions | None

    PROCEDURE = "anchors"

    def windows(self, targets: Array, left_out: Array | None = None) -> Windows:
        estimates, fallback = self.anchors.blend(targets, left_out)
        model = self.variograms(estimates)
        nugget, sill, length = map(np.ravel, (model.nugget, model.partial_sill, model.range))
        lags, neighbours = self.indexed.search.nearest(targets, self.size + 1, left_out)
        floor = _LEAST_SMOOTH_NUGGET * (self.shape in ("gaussian", "matern")) * sill
        fading = np.maximum(floor - nugget, 0)[:, None]
        if neighbours.shape[1] > self.size:
            rise = 1 - correlation(self.shape, lags[:, -1] / length, self.smoothness)
            fading = fading + (nugget + sill * rise)[:, None] * _fading(lags)
            lags, neighbours = lags[:, :-1], neighbours[:, :-1]
        if self.directions:
            model = model.turned(self.directions.at(targets))
        sites = np.full(len(targets), neighbours.shape[1])
        return Windows(model, sites, lags[:, -1], fallback, neighbours, self.indexed.extent, fading)

    def variograms(self, estimates: Array) -> Variogram:
        """Convert (n, 4) estimates to n stacked isotropic variograms."""
        nugget, sill, length = to_variogram(estimates, self.shape, self.smoothness)[..., None, None]
        return Variogram(nugget, (Structure(self.shape, sill, length, self.smoothness),))

    def own_parts(self) -> Parts:
        arrays = {
            "anchor_coords": self.anchors.tree.data,
            "anchor_estimates": self.anchors.estimates[:, -1],
            **(self.directions.arrays() if self.directions else {}),
        }
        return {"shape": self.shape, "smoothness": self.smoothness}, arrays

    @classmethod
    def from_own_parts(
        cls, indexed: IndexedSamples, size: int, record: Record, arrays: Any
    ) -> AnchoredModel:
        estimates = arrays["anchor_estimates"][:, None]
        anchors = Anchors(cKDTree(arrays["anchor_coords"]), estimates[:, :0, 0], estimates)
        shape = record.text("shape", SHAPES), record.number("smoothness")
        return AnchoredModel(indexed, size, anchors, *shape, Directions.from_arrays(arrays))


def in_windows(
    work: Callable[[Array, Array, Array], Array],
    indexed: IndexedSamples,
    centres: Array,
    size: int,
    directions: Directions | None,
    progress: Progress,
) -> tuple[Array, Array]:
    """Return the members of windows, and what `work` makes of their points, columns and radii."""
    table, (lags, members) = indexed.completed, indexed.search.nearest(centres, size)

    def of_part(part: slice) -> Array:
        points = table.points[members[part]] - centres[part, None]
        if directions:
            axes = directions.at(centres[part])
            points = axes.isotropic_coords(points) * np.sqrt(axes.ratio)
        return work(points, table.columns[members[part]], lags[part, -1])

    parts = chunks(len(centres), 30_000 // size**2)
    return members, np.concatenate(list(in_threads(of_part, parts, progress)))


def _fading(lags: Array) -> Array:
    """Return a relative noise that grows without bound towards the edge of the window.

    A site then enters and leaves a moving window with zero weight, and leaves no seam.
    """
    depth = (lags[:, :-1] - lags[:, :1]) / (lags[:, -1:] - lags[:, :1] + 1e-300)
    edge = np.clip((depth - _FADING_FROM) / (1 - _FADING_FROM), 0, 1 - 1e-4)
    return (edge / (1 - edge)) ** 2 / 4
