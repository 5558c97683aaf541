"""The sample variograms that a model itself would give at the samples' places."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial.distance import pdist

from ..covariance.variogram import Variogram
from ..data.samples import Samples
from ..kriging.drift import Drift
from ..kriging.system import Table
from ..runtime.arrays import Array, diagonal, seeded_subset
from ..runtime.linalg import cholesky, lstsq, matmul
from .sample import Bins

#: Simulation factors a matrix of all the places, which limits them. Of 200 fields, five lie beyond
#: each limit of the band.
MOST_PLACES, FIELDS = 1000, 200


@dataclass(frozen=True, eq=False)
class Band:
    """A model's mean semivariance in each lag class, and limits for 95% of sample variograms."""

    lags: Array
    expected: Array
    lower: Array
    upper: Array

    @classmethod
    def of(cls, model: Variogram, samples: Samples, drift: Drift, bins: Bins) -> Band:
        """Simulate Gaussian fields from the model, and detrend each as the data are detrended."""
        samples = samples.take(seeded_subset(len(samples), MOST_PLACES))
        table, count = Table.of(samples, drift), len(samples)
        among, basis = table.among(model, slice(None)), table.columns[:, 1:]
        diagonal(among)[...] *= 1 + 1e-9
        fields = matmul(cholesky(among), np.random.default_rng(0).normal(size=(count, FIELDS)))
        if basis.size:
            fields -= matmul(basis, lstsq(basis, fields, rcond=None)[0])
        lags, (first, second) = pdist(samples.coords), np.triu_indices(count, 1)
        classes, found = bins.classes(lags), []
        for label in np.intersect1d(classes, np.arange(1, bins.count + 1)):
            own = np.flatnonzero(classes == label)
            pairs = sparse.csr_matrix(
                (np.ones(len(own)), (first[own], second[own])), (count, count)
            )
            degrees = np.bincount(np.concatenate([first[own], second[own]]), minlength=count)
            squares = degrees @ fields**2 - 2 * np.sum(fields * (pairs @ fields), axis=0)
            expected = model.sill - among[first[own], second[own]].mean()
            limits = np.quantile(squares / (2 * len(own)), [0.025, 0.975])
            found.append([lags[own].mean(), expected, *limits])
        return cls(*np.reshape(found, (-1, 4)).T)

    def holds(self, lags: Array, semivariances: Array) -> Array:
        """Mark the classes of a sample variogram that lie within the band."""
        lower, upper = (np.interp(lags, self.lags, each) for each in (self.lower, self.upper))
        return (lower <= semivariances) & (semivariances <= upper)
