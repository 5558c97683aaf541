"""The means of blocks in the data's units, from a model of transformed values.

A block's mean of transformed values does not transform back to its mean. So points inside it are
predicted and transformed back, and their mean is the estimate. Its variance has two parts: that of
the block's transformed mean, which kriging gives, times the squared slope of the back-transform;
and that of the back-transform's curvature, which averages out as the squared correlation does.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..covariance.blocks import block_pair_lags
from ..data.prediction import Prediction
from ..data.samples import Sites
from ..results.model import Model
from ..results.predictor import Predictor
from ..results.transforms import Transform
from ..runtime.arrays import Array, typical_spacing

# Along a side. Three show a curved surface, and each block costs the square of this many points.
_FEWEST_NODES, _MOST_NODES = 3, 16


@dataclass(frozen=True, eq=False)
class TransformedBlocks(Predictor):
    """It predicts the normal distribution that transforms back to a block's mean and variance."""

    model: Model
    transform: Transform
    side: float

    @cached_property
    def _offsets(self) -> Array:
        """Nodes about half as far apart as the samples."""
        wanted = np.ceil(2 * self.side / typical_spacing(self.model.samples.coords))
        count = int(np.clip(wanted, _FEWEST_NODES, _MOST_NODES))
        steps = ((np.arange(count) + 0.5) / count - 0.5) * self.side
        return np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)

    @property
    def batch_size(self) -> int:
        return max(64, 2 * self.model.batch_size // len(self._offsets))

    def predict(self, sites: Sites) -> Prediction:
        block, count = self.model.predict(sites), len(self._offsets)
        coords = (sites.coords[:, None] + self._offsets).reshape(-1, 2)
        nodes = self.model.predict(Sites(coords, sites.covariates.repeat(count, 0), kind="node"))
        centre, spread = nodes.mean.reshape(-1, count), nodes.variance.reshape(-1, count)
        means, variances = (each.reshape(-1, count) for each in self.transform.estimate(nodes))
        slopes = self.transform.mean_slope(centre, spread)
        # The block's own estimate corrects the nodes' for their coarseness.
        mean = means.mean(axis=1) + slopes.mean(axis=1) * (block.mean - centre.mean(axis=1))
        curvature = np.maximum(variances - slopes**2 * spread, 0).mean(axis=1)
        variance = np.mean(slopes**2, axis=1) * block.variance
        variance += curvature * self._squared_correlation(sites, block, spread.mean(axis=1))
        mean, variance = self.transform.matching(mean, variance)
        return replace(block, mean=mean, variance=variance, lagrange=None)

    def _squared_correlation(self, sites: Sites, block: Prediction, spread: Array) -> Array:
        """The mean over a block's pairs of points, whose errors differ as the variogram says."""
        found, spread = np.zeros(len(sites)), np.maximum(spread, 1e-300)
        for rows, variogram in self.model.variograms_at(sites.coords):
            lags, weights = block_pair_lags(variogram, self.side)
            semivariances = (variogram.sill - variogram.continuous_covariance(lags))[..., 0, :]
            covariances = np.maximum(spread[rows, None] - semivariances, block.variance[rows, None])
            found[rows] = np.minimum(covariances / spread[rows, None], 1) ** 2 @ weights
        return found
