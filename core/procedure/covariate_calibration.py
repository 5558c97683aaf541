"""Calibration along the leading covariate, of what the other factors leave unexplained.

Summits are harder to predict than valleys, wherever they stand. The factor is a smooth mean of the
squared z-scores along the covariate. It is used only if it makes held-out errors clearly likelier.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import product
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree

from ..data.prediction import Prediction
from ..data.samples import Sites
from ..data.series.observations import places_of
from ..results.decisions import Decisions
from ..results.effects import leading_column
from ..results.held_out import FoldValues, HeldOut
from ..results.model import Model
from ..results.predictor import AtTimes, Parts, Predictor
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from .factors import LARGEST_SQUARE, biweight, standardised
from .step import Wrapper

# The factor is tabulated at so many knots, which lie halfway between even values and even ranks.
_KNOTS = np.linspace(0, 1, 25)
# The reaches that are tried, in shares of that axis, and the weights that hold a factor near 1.
_REACHES, _PRIORS = (0.8, 0.4, 0.2), (2.0, 8.0)
# The errors of one station or borehole go together, and count as so many at most.
_MOST_PER_PLACE = 6
# In log-likelihood: what the best of those trials must gain.
_EVIDENCE = 2.0


@dataclass(frozen=True, eq=False)
class AlongCovariate(Wrapper):
    """The variances are multiplied by `factors` at the `knots` of one `column` of the covariates.

    `without` has the factor of each sample that its own place's errors are not in.
    """

    column: int
    knots: Array
    factors: Array
    without: Array

    @classmethod
    def around(cls, model: Model, rows: Array, held_out: Prediction) -> Model:
        """Return the model with the factor that these held-out predictions show, if they do."""
        samples, column = model.samples, leading_column(model)
        squares = np.minimum(standardised(samples, rows, held_out) ** 2, LARGEST_SQUARE)
        rows, squares = rows[np.isfinite(squares)], squares[np.isfinite(squares)]
        if column is None or not (squares.any() and np.ptp(samples.covariates[rows, column])):
            return model
        values = samples.covariates[rows, column]
        place = np.unique(places_of(samples)[rows], return_inverse=True)[1]
        weights = np.minimum(_MOST_PER_PLACE / np.bincount(place), 1)[place]
        squares /= np.average(squares, weights=weights)
        knots = (np.quantile(values, _KNOTS) + values.min() + _KNOTS * np.ptp(values)) / 2
        nearest = np.interp(values, knots, np.arange(len(knots))).round().astype(int)
        # The weighted squares and the weights, by place and by knot.
        tables = [
            csr_matrix((each, (place, nearest)), (place.max() + 1, len(knots))).toarray()
            for each in (weights * squares, weights)
        ]

        def trial(reach: float, prior: float) -> tuple[float, Array, Array]:
            sums = np.array(tables) @ biweight(((_KNOTS[:, None] - _KNOTS) / reach) ** 2)
            whole = sums.sum(axis=1) + prior
            held = np.divide(*(whole[:, nearest] - sums[:, place, nearest]))
            return weights @ (np.log(held) + squares / held - squares) / 2, np.divide(*whole), held

        trials = (trial(*each) for each in product(_REACHES, _PRIORS))
        loss, factors, held = min(trials, key=lambda each: each[0])
        if loss > -_EVIDENCE:
            return model
        without = np.interp(samples.covariates[:, column], knots, factors)
        without[rows] = held
        return cls(model, samples, column, knots, factors, without)

    @property
    def decisions(self) -> Decisions:
        name = self.samples.covariate_names()[self.samples.covariate_sources()[self.column]]
        return replace(self.model.decisions, calibrated_along=name)

    def predict(self, sites: Sites) -> Prediction:
        factors = self._at(sites)
        if self.samples.has_times and (sites.kind == "sample" or not self.block_size):
            # A gap in a station's record has that station's own factor.
            gaps = self._stations.query(sites.coords)[0]
            factors[gaps <= 1e-9 * np.ptp(self._stations.data)] = 1
        return self.model.predict(sites).widened(factors)

    def predict_mean(self, sites: Sites) -> Prediction:
        return self.model.predict_mean(sites)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        inner = self.model.at_times(times, progress)
        return AtTimes(partial(self._on_the_map, inner), inner.batch_size)

    def left_out(self, rows: Array) -> Prediction:
        return self.model.left_out(rows).widened(self.without[rows])

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        held = self.model.held_out(steps, progress, values)
        return replace(held, without_station=held.without_station.widened(self.without[held.rows]))

    def parts(self) -> Parts:
        entries, arrays = self.model.parts()
        arrays["calibration_covariate"] = np.array([self.knots, self.factors])
        return {**entries, "calibration_column": self.column, "version": 3}, arrays

    @classmethod
    def restored(cls, model: Model, column: int, arrays: Any) -> Model:
        """Put a saved model inside the factors that were saved with it."""
        knots, factors = arrays["calibration_covariate"]
        without = np.interp(model.samples.covariates[:, column], knots, factors)
        return cls(model, model.samples, column, knots, factors, without)

    def _at(self, sites: Sites) -> Array:
        return np.interp(sites.covariates[:, self.column].T, self.knots, self.factors)

    def _on_the_map(self, inner: Predictor, sites: Sites) -> Prediction:
        return inner.predict(sites).widened(self._at(sites))

    @cached_property
    def _stations(self) -> cKDTree:
        return cKDTree(self.observations.places)
