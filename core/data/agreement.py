"""How well the version of a covariate that is fitted agrees with the one that is mapped."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, group_means
from ..runtime.linalg import pinv

# A difference under this share of a covariate's standard deviation is rounding.
_ROUNDING = 0.01
# One above this share is more than coarse cells explain: the correlation is then below 0.87.
_UNLIKE = 0.5
# An added error of this share of the residuals' raises the RMSE by a twentieth.
_NOTICEABLE = 1 / 3


@dataclass(frozen=True)
class Agreement:
    """How well a covariate's field and its raster agree, at the points that have both.

    `difference` is their root mean square difference and `spread` the fitted one's standard
    deviation. `unequal` is the share of points where they differ at all. `added_error` is what the
    difference does to an estimate, and `residual` is the error of the trend without it.
    """

    difference: float
    spread: float
    unequal: float
    added_error: float
    residual: float

    @property
    def is_exact(self) -> bool:
        """Whether the versions are equal but for rounding."""
        return self.difference <= _ROUNDING * self.spread

    @property
    def is_close(self) -> bool:
        """Whether they can be the same quantity in the same unit."""
        return self.difference <= _UNLIKE * self.spread

    @property
    def is_harmless(self) -> bool:
        """Whether scores from the fitted version also hold for the mapped one."""
        return self.is_close and self.added_error <= _NOTICEABLE * self.residual


def regression(columns: Array, values: Array, times: Array | None) -> tuple[Array, float]:
    """The least-squares slopes of (n, terms) columns, and the residuals' standard deviation.

    Where stations share their times, what they have in common at each is not counted as residual,
    since kriging has no trouble with it.
    """
    centred = columns - columns.mean(axis=0)
    sizes = np.linalg.norm(centred, axis=0)
    centred /= np.where(sizes > 0, sizes, np.inf)
    slopes = pinv(centred.T @ centred, 1e-10, hermitian=True) @ (centred.T @ values)
    residuals = values - values.mean() - centred @ slopes
    if times is not None:
        step = np.unique(times, return_inverse=True)[1]
        if len(step) > 3 * (step.max() + 1):
            residuals -= group_means(step, residuals)[step]
    return slopes / np.where(sizes > 0, sizes, np.inf), float(residuals.std())


def agreement(fitted: Array, mapped: Array, slopes: Array, residual: float) -> Agreement | None:
    """Compare two (n, terms) versions of a covariate, or return None if `mapped` is all NaN.

    >>> found = agreement(np.array([[1.0], [5.0]]), np.array([[2.0], [6.0]]), np.array([3.0]), 1)
    >>> found.difference, found.spread, found.added_error, found.is_harmless
    (1.0, 2.0, 3.0, False)
    """
    gaps = (fitted - mapped)[np.isfinite(mapped).all(axis=1)]
    if not len(gaps):
        return None
    return Agreement(
        float(np.sqrt(np.mean(np.sum(gaps**2, axis=1)))),
        float(np.sqrt(fitted.var(axis=0).sum())),
        float(gaps.any(axis=1).mean()),
        float(np.sqrt(np.mean((gaps @ slopes) ** 2))),
        residual,
    )
