"""Calibration of a model with depth, by the errors of whole boreholes that were left out.

The variance is multiplied by a factor by depth, one by the level of the estimate, and one by place.
Each is a smooth mean of the squared z-scores that the factors before it leave unexplained.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, cast

import numpy as np
from scipy.sparse import csr_matrix

from ..data.depth.boreholes import intervals_of
from ..data.prediction import Prediction
from ..data.samples import Sites
from ..methods.depth import DepthModel
from ..results.model import Model
from ..results.predictor import Parts
from ..runtime.arrays import Array, group_means
from ..runtime.progress import Progress
from .factors import LARGEST_SQUARE, Factors, LevelMean, LocalMean, standardised
from .point_factors import point_factors
from .step import CalibratedWrapper

#: More errors than these take longer than the map, and hardly sharpen the factors.
MOST_ERRORS = 8000
# In boreholes: the weight that keeps the factor by place near 1.
_PRIOR = 10.0


@dataclass(frozen=True, eq=False)
class CalibratedByDepth(CalibratedWrapper):
    """The `rows` were left out, with the `raw` predictions, and then the `calibrated` ones."""

    by_depth: LevelMean
    factors: Factors
    rows: Array
    raw: Prediction
    calibrated: Prediction
    is_fitted: bool

    @classmethod
    def around(cls, model: Model, is_fitted: bool, progress: Progress) -> Model:
        """Return the model with its calibration, or as it is if too few boreholes are predicted."""
        rows = cast(DepthModel, model.innermost).validated_rows(MOST_ERRORS)
        return cls.of(model, rows, model.leave_rows_out(rows, progress), is_fitted)

    @classmethod
    def of(cls, model: Model, rows: Array, raw: Prediction, is_fitted: bool) -> Model:
        """Find the factors, and calibrate each held-out row by those of the other boreholes."""
        is_usable, samples = np.isfinite(raw.mean) & (raw.variance > 0), model.samples
        rows, raw = rows[is_usable], raw.take(is_usable)
        labels = cast(DepthModel, model.innermost).system.labels[rows]
        _, first, borehole = np.unique(labels, return_index=True, return_inverse=True)
        if len(first) < 3:
            return model
        member = csr_matrix((np.ones(len(rows)), (np.arange(len(rows)), borehole)))
        one, other = (member @ member.T).nonzero()
        squares = np.minimum(standardised(samples, rows, raw) ** 2, LARGEST_SQUARE)
        means, held = [], np.ones(len(rows))
        for keys in (intervals_of(samples)[rows].mean(axis=1), raw.mean):
            means.append(mean := LevelMean.of(keys, squares))
            weights = mean.weights(keys[one], keys[other])
            own = [np.bincount(one, each) for each in (weights * squares[other], weights)]
            factors = mean.mean(keys, np.array(own))
            squares, held = np.minimum(squares / factors, LARGEST_SQUARE), held * factors
        nearby = LocalMean.of(samples.coords[rows[first]], group_means(borehole, squares), _PRIOR)
        sums = nearby.sums(nearby.places) - [nearby.values, np.ones(len(first))]
        found = point_factors(nearby, means[1], float(np.quantile(raw.variance, 0.95)), is_fitted)
        calibrated = raw.widened(found.allowed(raw, held * nearby.mean(sums.clip(0))[borehole]))
        return cls(model, samples, means[0], found, rows, raw, calibrated, is_fitted)

    def predict(self, sites: Sites) -> Prediction:
        return self._widened(self.model.predict(sites), sites)

    def left_out(self, rows: Array) -> Prediction:
        is_kept = np.isin(rows, self.rows)
        parts = [(is_kept, self.calibrated.take(np.searchsorted(self.rows, rows[is_kept])))]
        if len(others := rows[~is_kept]):
            sites = self.samples.sites.take(others)
            parts.append((~is_kept, self._widened(self.model.left_out(others), sites)))
        return Prediction.gather(len(rows), parts)

    def parts(self) -> Parts:
        entries, arrays = self.model.parts()
        arrays["calibration_boreholes"] = np.array([self.rows, self.raw.mean, self.raw.variance])
        return {**entries, "calibration_fitted": self.is_fitted}, arrays

    @classmethod
    def restored(cls, model: Model, is_fitted: bool, arrays: Any) -> Model:
        """Put a saved model inside the calibration that was saved with it."""
        rows, mean, variance = arrays["calibration_boreholes"]
        return cls.of(model, rows.astype(np.int64), Prediction(mean, variance), is_fitted)

    def _widened(self, raw: Prediction, sites: Sites) -> Prediction:
        if sites.slices is None:
            middles = np.asarray(sites.depths).mean(axis=1)
        else:
            middles = sites.slices.mean(axis=1)[:, None]
        local = self.factors.nearby.at(sites.coords) * self.by_depth.mean(middles)
        return raw.widened(self.factors.at(raw, local))
