"""Means over areas from a spatial model: exact if the values are not transformed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..data.prediction import Prediction
from ..kriging.all_points import AllPoints, Factored
from ..methods.kriging import KrigingModel
from ..results.model import SpatialModel, predict_many
from ..results.summary import Summary
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from ..simulation.realisations import Realisations
from .exact import AreaTargets
from .nodes import Area
from .statistics import ENDINGS, Batch, Columns, NodeErrors, spread_of

MOST_EXACT = 4000
_PER_SET, _MOST_VALUES = 100, 2**21


@dataclass(frozen=True, eq=False)
class AreaMeans:
    """`factored` serves the exact means, and `draws` whatever needs simulation."""

    model: SpatialModel
    stationary: KrigingModel
    summary: Summary
    factored: Factored | None
    draws: Realisations | None

    @classmethod
    def of(
        cls,
        model: SpatialModel,
        summary: Summary,
        count: int,
        seed: int,
        progress: Progress = SILENT,
    ) -> AreaMeans:
        """With so many realisations, if any are needed."""
        stationary: KrigingModel = model.stationary()
        system, factored, draws = stationary.system, None, None
        if summary.transform.is_identity and isinstance(system, AllPoints):
            factored = system.factored
        elif summary.transform.is_identity and len(system.table) <= MOST_EXACT:
            factored = Factored.of(stationary.mixture, system.table, progress.part(0, 0.5))
        if factored is None or summary.threshold is not None:
            draws = Realisations.of(stationary, count, seed, progress.part(0.5, 1), _PER_SET)
        return cls(model, stationary, summary, factored, draws)

    def over(self, areas: Sequence[Area], progress: Progress = SILENT) -> Columns:
        """A value for each area in each column."""
        parts = list(in_threads(self._batch, batches(areas, self.draws), progress))
        return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}

    def _batch(self, batch: Batch) -> Columns:
        columns: Columns = {}
        found = None
        if self.draws or self.model is not self.stationary:
            found = predict_many(self.model, batch.sites)
            columns.update(batch.expected(found, self.summary))
        if self.draws and found:
            outcomes = NodeErrors.of(batch, self.draws).outcomes(found, self.summary)
            columns.update(spread_of(outcomes, self.summary.level))
            columns = batch.with_lattice_error(columns, found, self.summary)
        if self.factored:
            means = AreaTargets.of(self.stationary, batch.areas).kriged(self.factored)
            means = replace(means.shifted(self.stationary.drift.level), lagrange=None)
            if found and self.model is not self.stationary:
                plain = predict_many(self.stationary, batch.sites)
                own, usual = (batch.means(np.sqrt(each.variance)) for each in (found, plain))
                factors = np.divide(own, usual, out=np.ones(len(own)), where=usual > 0) ** 2
                means = Prediction(batch.means(found.mean), factors * means.variance)
            columns.update(self.summary.of(means, ("pred", *ENDINGS)))
        return columns


def batches(areas: Sequence[Area], draws: Realisations | None, depth: int = 1) -> list[Batch]:
    """Runs of areas whose realisations, or `depth` values a node, fit in a little memory."""
    most = min(_MOST_VALUES // max(draws.count if draws else 1, depth), 8000)
    labels = np.cumsum([len(area.weights) for area in areas], dtype=np.int64) // max(most, 1)
    runs = np.split(np.arange(len(areas)), np.flatnonzero(np.diff(labels)) + 1)
    return [Batch.of([areas[index] for index in run]) for run in runs]
