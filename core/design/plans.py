"""A proposed design, and what it is expected to achieve."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtr

from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..results.model import Model
from ..results.predictor import predict_many
from ..runtime.arrays import Array, diagonal
from ..runtime.progress import SILENT, Progress
from .coverage import spread_evenly, squared_reach
from .spacing import Conflicts
from .variance import Errors, misjudged


@dataclass(frozen=True, eq=False)
class Plan:
    """The `chosen` candidates in order, and the criterion with none, one, two ... of them.

    `closing` is the share by which the weighted variances, or the squared distances, would rise
    without each existing sample. `coords` are the chosen places in the working coordinates, and
    `xy` in the samples' CRS.
    """

    chosen: list[int]
    curve: Array
    closing: Array | None = None
    coords: Array = field(default_factory=lambda: np.empty((0, 2)))
    xy: Array = field(default_factory=lambda: np.empty((0, 2)))

    @classmethod
    def for_model(
        cls,
        model: Model,
        nodes: Sites,
        weights: Array,
        candidates: Sites,
        conflicts: Conflicts,
        count: int,
        limit: float | None = None,
        progress: Progress = SILENT,
    ) -> Plan:
        """Plan to lower the mean variance, or the chance of misjudging a given `limit`.

        That chance is searched by the variances, weighted by how unsure each node's side is.
        """
        covariance, weights = model.error_covariance(), weights / weights.sum()
        plain, errors = (
            covariance.kriging,
            Errors.of(covariance, nodes, candidates, progress.part(0, 0.5)),
        )
        usual, scales = np.maximum(errors.variances, 1e-300), np.ones(len(nodes))
        # A network is designed for no time in particular, so its variances stay as they are.
        if not model.samples.has_times:
            found = model.summary.distribution(predict_many(model, nodes))
            scales = scales if model.has_stationary_errors else found.variance / usual
            if model.samples.censoring is not None:
                scales = scales * _chance_of_news(found, model.samples)
                there = model.summary.distribution(predict_many(model, candidates))
                diagonal(errors.among)[...] /= _chance_of_news(there, model.samples)
        if limit is not None:
            zscores = np.clip((found.mean - limit) / np.sqrt(usual * scales), -30, 30)
            scales = np.exp(-(zscores**2) / 2) / usual
        chosen = errors.best(weights * scales, count, conflicts, progress.part(0.5, 1))
        left = errors.variances_after(chosen)
        if limit is None:
            curve = left @ (weights * scales)
        else:
            curve = misjudged(zscores, left / usual) @ weights
        is_whole = len(errors.white) == len(plain.system.table)
        closing = errors.closing_costs(weights * scales, len(plain.samples)) if is_whole else None
        if closing is not None:
            closing = closing / (errors.variances @ (weights * scales))
        return cls(chosen, curve, closing)

    @classmethod
    def evenly(
        cls,
        nodes: Array,
        weights: Array,
        conflicts: Conflicts,
        existing: Array,
        count: int,
        progress: Progress = SILENT,
    ) -> Plan:
        """The criterion is the root mean square distance to the nearest sample."""
        chosen = spread_evenly(nodes, weights, conflicts, existing, count, progress)
        added = np.sum((nodes - conflicts.coords[chosen, None]) ** 2, axis=2)
        squares = np.minimum.accumulate(np.vstack([squared_reach(nodes, existing), added]))
        closing = None
        if len(existing) > 1:
            gaps, rows = cKDTree(existing).query(nodes, 2)
            rises = weights * np.diff(gaps**2).ravel()
            closing = np.bincount(rows[:, 0], rises, len(existing)) / (weights @ squares[0])
        return cls(chosen, np.sqrt(np.average(squares, axis=1, weights=weights)), closing)


def _chance_of_news(found: Prediction, samples: Samples) -> Array:
    """Return the chance that two outcomes at a node differ by more than a usual limit hides.

    A node and a new sample there count by it. Otherwise new places would go to clean ground, only
    to give more non-detects.
    """
    chances, deviations = np.ones(len(found.mean)), np.sqrt(found.variance + 1e-300)
    for side in np.unique(samples.sides[samples.sides != 0]).tolist():
        usual = np.median(samples.values[samples.sides == side])
        chances -= ndtr(side * (found.mean - usual) / deviations) ** 2
    return np.maximum(chances, 1e-9)
