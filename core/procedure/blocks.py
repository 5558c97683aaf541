"""The means of blocks in the data's units, from a model of transformed values.

A block's mean of transformed values does not transform back to its mean. So points inside it are
predicted and transformed back, and their mean is the estimate. Its variance has two parts: that of
the block's transformed mean, which kriging gives, times the squared slope of the back-transform;
and that of the back-transform's curvature, which averages out as the squared correlation does.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ..covariance.blocks import block_pair_lags
from ..data.prediction import Prediction
from ..data.samples import Sites
from ..results.model import Model
from ..results.predictor import AtTimes, Predictor
from ..results.transforms import Transform
from ..runtime.arrays import Array, typical_spacing
from ..runtime.progress import SILENT, Progress

# Nodes along a block's side. Three show a curved surface, and the cost is the square of this.
_FEWEST_NODES, _MOST_NODES = 3, 16


@dataclass(frozen=True, eq=False)
class TransformedBlocks(Predictor):
    """It predicts the normal distribution that transforms back to a block's mean and variance."""

    model: Model
    transform: Transform
    side: float
    #: The highest sample, where the nodes' estimates have a top cut.
    highest: float = np.inf

    @cached_property
    def _offsets(self) -> Array:
        """The nodes' offsets from a block's centre, about half as far apart as the samples."""
        samples = self.model.samples
        places = self.model.observations.places if samples.has_times else samples.coords
        wanted = np.ceil(2 * self.side / (typical_spacing(places) or self.side))
        count = int(np.clip(wanted, _FEWEST_NODES, _MOST_NODES))
        steps = ((np.arange(count) + 0.5) / count - 0.5) * self.side
        return np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)

    @property
    def batch_size(self) -> int:
        return self._batch_size(self.model)

    def predict(self, sites: Sites) -> Prediction:
        block, nodes = self.model.predict(sites), self.model.predict(self._nodes(sites))
        return self._combined(sites, block, nodes)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        """Return a predictor of blocks whose predictions have a row for each of these times.

        Sites of the kinds "sample" and "node" have no block, and are left to the model.
        """
        inner = self.model.at_times(times, progress)
        return AtTimes(partial(self._steps, inner), self._batch_size(inner))

    def _batch_size(self, inner: Predictor) -> int:
        return max(64, 2 * inner.batch_size // len(self._offsets))

    def _nodes(self, sites: Sites) -> Sites:
        """Return the points inside each block, with the block's covariates and time."""
        repeated = sites.take(np.arange(len(sites)).repeat(len(self._offsets)))
        coords = (sites.coords[:, None] + self._offsets).reshape(-1, 2)
        return replace(repeated, coords=coords, kind="node")

    def _steps(self, inner: Predictor, sites: Sites) -> Prediction:
        blocks = inner.predict(sites)
        if sites.kind not in ("point", "cell"):
            return blocks
        nodes = inner.predict(self._nodes(sites))
        # The quadrature over a block's pairs is large, so only one time is in memory at once.
        found = Prediction.stack(
            [
                self._combined(sites, _at_step(blocks, step), _at_step(nodes, step))
                for step in range(len(blocks.mean))
            ]
        )
        return replace(found, details={**blocks.details, **found.details}, events=blocks.events)

    def _combined(self, sites: Sites, block: Prediction, nodes: Prediction) -> Prediction:
        """Combine the predictions of m blocks and of their m x k nodes, as the module describes."""
        count = len(self._offsets)
        centre, spread = nodes.mean.reshape(-1, count), nodes.variance.reshape(-1, count)
        moments = self.transform.estimate(nodes, self.highest)
        means, variances = (each.reshape(-1, count) for each in moments)
        slopes = self.transform.mean_slope(centre, spread)
        if np.isfinite(self.highest):
            # A lognormal mean is its own slope, so the cut lowers both.
            slopes = np.fmin(slopes, means + self.transform.offset)
        # The block's own estimate corrects the nodes' for their coarseness.
        mean = means.mean(axis=1) + slopes.mean(axis=1) * (block.mean - centre.mean(axis=1))
        curvature = np.maximum(variances - slopes**2 * spread, 0).mean(axis=1)
        variance = np.mean(slopes**2, axis=1) * block.variance
        variance += curvature * self._squared_correlation(sites, block, spread.mean(axis=1))
        found = self.transform.of_average(mean, variance)
        return replace(found, details={**block.details, **found.details}, events=block.events)

    def _squared_correlation(self, sites: Sites, block: Prediction, spread: Array) -> Array:
        """Average the errors' squared correlation over each block's pairs of points.

        Two points' errors are taken to differ as much as the variogram says that their values do.
        """
        found, spread = np.zeros(len(sites)), np.maximum(spread, 1e-300)
        for rows, variogram in self.model.variograms_at(sites.coords):
            lags, weights = block_pair_lags(variogram, self.side)
            semivariances = (variogram.sill - variogram.continuous_covariance(lags))[..., 0, :]
            covariances = np.maximum(spread[rows, None] - semivariances, block.variance[rows, None])
            found[rows] = np.minimum(covariances / spread[rows, None], 1) ** 2 @ weights
        return found


def _at_step(prediction: Prediction, step: int) -> Prediction:
    """Return the row of one time from a prediction of several."""
    lagrange = None if prediction.lagrange is None else prediction.lagrange[step]
    return Prediction(prediction.mean[step], prediction.variance[step], lagrange=lagrange)
