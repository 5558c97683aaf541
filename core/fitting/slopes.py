"""The slopes of a series on its covariates, at each time on its own."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from ..covariance.variogram import Variogram
from ..data.series.observations import Observations
from ..kriging.all_points import Factored
from ..kriging.drift import Drift, Trend
from ..kriging.marginal import with_stand_ins
from ..kriging.system import Table
from ..runtime.arrays import Array, seeded_subset
from ..runtime.linalg import pinv
from ..runtime.parallel import in_threads
from ..runtime.progress import Progress

#: So many times and stations take a few seconds. More would hardly change the picture.
MOST_TIMES, _MOST_STATIONS = 3000, 200
# A time needs so many records beyond its unknowns, or its interval would say nothing.
_LEAST_FREEDOM = 3


@dataclass(frozen=True, eq=False)
class Slopes:
    """(times, columns) `slopes` and the `margins` of their 95% intervals, in the data's units.

    Both are NaN where a time has too few records, or a covariate does not vary among them.
    """

    times: Array
    slopes: Array
    margins: Array

    @classmethod
    def of(cls, data: Observations, variogram: Variogram, progress: Progress) -> Slopes:
        """Regress each time by generalised least squares, with the variogram scaled to suit it."""
        data, count = with_stand_ins(data), data.covariates.shape[1]
        samples, times = data.samples(), data.steps[seeded_subset(len(data.steps), MOST_TIMES)]
        drift = Drift.of(Trend(), samples)

        def at_time(time: float) -> Array:
            rows = data.rows_at(time)
            own = samples.take(rows[seeded_subset(len(rows), _MOST_STATIONS)])
            columns, found = drift.columns(own), np.full((2, count), np.nan)
            varies = np.ptp(columns[:, -count:], axis=0) > 1e-9
            columns = columns[:, np.append(np.ones(columns.shape[1] - count, bool), varies)]
            freedom = len(own) - columns.shape[1] + 1
            # On a nearly dry day, the slope would rest on the few wet gauges.
            telling = np.count_nonzero(own.values > own.values.min())
            if min(freedom, telling - varies.sum()) < _LEAST_FREEDOM or not varies.any():
                return found
            white = Factored.of(variogram, Table(own.coords, columns)).whitened
            spread = pinv(white[:, 1:].T @ white[:, 1:])
            slopes = spread @ (white[:, 0] @ white[:, 1:])
            scale = np.sum((white[:, 0] - white[:, 1:] @ slopes) ** 2) / freedom
            margins = stdtrit(freedom, 0.975) * np.sqrt(scale * spread.diagonal())
            found[:, varies] = np.array([slopes, margins])[:, -varies.sum() :]
            return found / drift.scale[-count:]

        found = np.array(list(in_threads(at_time, times.tolist(), progress)))
        return cls(times, found[:, 0], found[:, 1])

    def by_group(self, labels: Array, column: int) -> dict[int, Array]:
        """Return for each label of the times: their count, and the mean, lowest and highest slope.

        The mean weighs each time by its precision, as far as chance explains their differences.
        """
        found, is_known = {}, np.isfinite(self.slopes[:, column])
        for label in np.unique(labels[is_known]).tolist():
            slopes, margins = (
                e[is_known & (labels == label), column] for e in (self.slopes, self.margins)
            )
            errors = (margins / 2) ** 2 + 1e-300
            weights = 1 / (errors + max(slopes.var() - errors.mean(), 0) + np.median(errors))
            mean = np.average(slopes, weights=weights / weights.max())
            found[label] = np.array([len(slopes), mean, slopes.min(), slopes.max()])
        return found
