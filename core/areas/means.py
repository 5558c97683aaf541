"""Means over areas from a spatial model: exact if the values are not transformed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..data.prediction import Prediction
from ..kriging.all_points import AllPoints, Factored
from ..results.errors import ErrorCovariance
from ..results.model import Model
from ..results.predictor import predict_many
from ..results.summary import Summary
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from ..simulation.spatial_errors import SpatialErrors
from .exact import AreaTargets
from .misfit import ThresholdMisfit
from .nodes import Area
from .statistics import ENDINGS, Batch, Columns, NodeErrors, spread_of

# One system of so many samples takes about a second to factor.
MOST_EXACT = 4000
#: So many realisations share their waves. Means over areas need fewer sets than maps do.
PER_SET = 100
# The values of one batch's realisations take 16 MB.
_MOST_VALUES = 2**21


@dataclass(frozen=True, eq=False)
class SpatialMeans:
    """`factored` serves the exact means, and `draws` whatever needs simulation."""

    model: Model
    errors: ErrorCovariance
    summary: Summary
    factored: Factored | None
    draws: SpatialErrors | None
    misfit: ThresholdMisfit | None = None

    @classmethod
    def of(
        cls, model: Model, summary: Summary, count: int, seed: int, progress: Progress = SILENT
    ) -> SpatialMeans:
        """Prepare so many realisations, if any are needed."""
        errors, factored, draws = model.error_covariance(), None, None
        system = errors.kriging.system
        is_small = isinstance(system, AllPoints) or len(system.table) <= MOST_EXACT
        doubts, misfit = summary.uncertainty, None
        if doubts and summary.threshold is not None:
            misfit = ThresholdMisfit.of(model, summary, progress.background())
        if summary.transform.is_identity and is_small:
            factored = errors.factored(progress.part(0, 0.5))
        if factored is None or summary.threshold is not None:
            draws = SpatialErrors.of(errors, count, seed, progress.part(0.5, 1), PER_SET)
        return cls(model, errors, summary, factored, draws, misfit)

    @property
    def is_exact(self) -> bool:
        """Whether the means need no simulation."""
        return self.factored is not None

    def over(self, areas: Sequence[Area], progress: Progress = SILENT) -> Columns:
        """Return a value for each area in each column."""
        parts = list(in_threads(self._batch, batches(areas, self.draws), progress))
        return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}

    def _batch(self, batch: Batch) -> Columns:
        columns: Columns = {}
        found = None
        if self.draws or not self.model.has_stationary_errors:
            found = predict_many(self.model, batch.sites)
            columns.update(batch.expected(found, self.summary))
        if self.draws and found:
            too_low = np.concatenate([*map(self.misfit.at, batch.areas)]) if self.misfit else 0
            outcomes = NodeErrors.of(batch, self.draws).outcomes(found, self.summary, too_low)
            columns.update(spread_of(outcomes, self.summary))
            columns = batch.with_lattice_error(columns, found, self.summary)
        if self.factored:
            means = AreaTargets.of(self.errors, batch.areas).kriged(self.factored)
            means = replace(means.shifted(self.errors.kriging.drift.level), lagrange=None)
            if found and not self.model.has_stationary_errors:
                variances = found.variance, self.errors.variances(batch.sites)
                own, usual = (batch.means(np.sqrt(each)) for each in variances)
                factors = np.divide(own, usual, out=np.ones(len(own)), where=usual > 0) ** 2
                means = Prediction(batch.means(found.mean), factors * means.variance)
            columns.update(self.summary.of(means, ("pred", *ENDINGS)))
        return columns


def batches(areas: Sequence[Area], draws: SpatialErrors | None, depth: int = 1) -> list[Batch]:
    """Runs of areas whose realisations, or `depth` values a node, fit in a little memory."""
    most = min(_MOST_VALUES // max(draws.fields.count if draws else 1, depth), 8000)
    labels = np.cumsum([len(area.weights) for area in areas], dtype=np.int64) // max(most, 1)
    runs = np.split(np.arange(len(areas)), np.flatnonzero(np.diff(labels)) + 1)
    return [Batch.of([areas[index] for index in run]) for run in runs]
