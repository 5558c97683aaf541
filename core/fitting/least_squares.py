"""The weighted least-squares distance from a model to sample variograms."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..covariance.variogram import Variogram
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import tr
from .sample import SampleVariogram


@dataclass(frozen=True, eq=False)
class WeightedSquares:
    """The sum of N / h^2 (sample - model)^2, in which many pairs and short lags count most."""

    lags: Array
    semivariances: Array
    weights: Array
    azimuths: Array | None

    @classmethod
    def of(cls, samples: Sequence[SampleVariogram], noise: float = 0.0) -> WeightedSquares:
        """Pool sample variograms, less `noise`: the mean variance of known measurement errors."""
        lags = np.concatenate([sample.lags for sample in samples])
        semivariances = np.concatenate([sample.semivariances for sample in samples])
        if len(lags) < 3 or not semivariances.any():
            raise InputError(
                tr(
                    "Fewer than three lag classes have pairs that differ. Raise the longest "
                    "lag, use narrower classes, or fit by REML."
                )
            )
        weights = np.concatenate([sample.pairs for sample in samples]) / lags**2
        azimuths = None
        if samples[0].azimuth is not None:
            azimuths = np.concatenate([np.full(len(s.lags), s.azimuth) for s in samples])
        return cls(lags, semivariances - noise, weights / (weights @ semivariances**2), azimuths)

    @property
    def size(self) -> int:
        """How many lag classes contribute."""
        return len(self.lags)

    def __call__(self, model: Variogram, rescale: bool) -> tuple[float, float]:
        """Return a loss on a log-likelihood's scale, and the factor on the sill that it assumes."""
        fitted = model(self.lags, self.azimuths)
        weighted = self.weights * fitted
        factor = float(weighted @ self.semivariances / (weighted @ fitted)) if rescale else 1.0
        squares = self.weights @ (self.semivariances - factor * fitted) ** 2
        return float(np.log(squares + 1e-14)) * self.size / 2, factor
