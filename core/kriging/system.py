"""The one kriging system.

With covariances K among the samples and c to a target, values z and drift basis F, every variant
needs only the products of the whitened columns L^-1 [z, F, c]. How these are obtained differs
with the neighbourhood; `krige` turns them into a prediction.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Any, Callable, Protocol

import numpy as np

from ..data.prediction import Prediction
from ..data.samples import Samples
from ..runtime.arrays import Array, diagonal
from ..runtime.text import later
from .drift import TREND_HELD, Drift, TrendGuard

TREND_DROPPED = later(
    "At {count} places a trend term or covariate does not vary among the neighbours, and was "
    "left out there."
)


class Covariance(Protocol):
    """A covariance model, evaluated on (n, d) points or on stacked (..., n, d) ones."""

    @property
    def target_variance(self) -> Any:
        """The variance C(0) of what is predicted: a number, or one for each stacked model."""

    def among(self, points: Array) -> Array:
        """Return the covariance matrix of samples at these points."""

    def between(self, first: Array, second: Array, /) -> Array:
        """Return the covariances between samples and targets, given in either order."""

    def among_means(self, points: Array, spreads: Array, counts: Array) -> Array:
        """Return the covariance matrix of the means of clusters centred on these points."""


#: From a covariance, (m, d) targets and their drift basis: (m, k) estimates of k sets of values.
Interpolator = Callable[[Covariance, Array, Array], Array]


@dataclass(frozen=True, eq=False)
class Table:
    """The samples as every solver takes them.

    `points` is (n, d). `columns` is (n, 1 + p): the centred values, then the drift basis.
    `noise` (n,) is each sample's own error variance. `guard` restrains a trend fitted locally.
    With `has_variables`, a point's last coordinate says which variable it is. Only fitting takes
    a table with `sides`, whose values are limits where those are not zero.
    """

    points: Array
    columns: Array
    noise: Array | None = None
    guard: TrendGuard | None = None
    has_variables: bool = False
    sides: Array | None = None

    @classmethod
    def of(cls, samples: Samples, drift: Drift) -> Table:
        """Build the table of samples at their own coordinates."""
        return cls(samples.coords, drift.columns(samples), samples.errors, drift.guard(samples))

    def __len__(self) -> int:
        return len(self.points)

    def among(self, covariance: Covariance, rows: Array | slice) -> Array:
        """Return the matrix K of these rows, with their noise. The rows may be stacked."""
        matrices = covariance.among(self.points[rows])
        if self.noise is not None:
            diagonal(matrices)[...] += self.noise[rows]
        return matrices


class System(Protocol):
    """A neighbourhood on a table. Its predictions are of the centred values."""

    @property
    def table(self) -> Table:
        """The samples."""

    @property
    def count(self) -> int:
        """How many samples each target is limited to, or 0."""

    @property
    def batch_size(self) -> int:
        """About how many targets it predicts in a few tenths of a second."""

    def predict(
        self, covariance: Any, targets: Array, basis: Array, needs_variance: bool = True
    ) -> Prediction:
        """Predict at (m, d) targets, which have the (m, p) drift basis."""

    def serving(self, covariance: Any) -> System:
        """Return the same neighbourhood, ready for another covariance than it was made with."""

    def leave_out(self, covariance: Any, rows: Array) -> Prediction:
        """Predict each of these samples from the others. The variance includes its own noise."""

    def weights(self, covariance: Any, target: Array, basis: Array) -> tuple[Array, Array]:
        """Return the rows that one (1, d) target is kriged from, and their weights."""


def krige(
    products: Array, basis: Array, variance: float | Array, guard: TrendGuard | None = None
) -> Prediction:
    """Predict from the (q, q, m) products of the whitened columns [z, F, c].

    mean = c' K^-1 z + r' A^-1 F' K^-1 z and variance = C(0) - c' K^-1 c + r' A^-1 r, with
    A = F' K^-1 F and r = f - F' K^-1 c. Drift terms are eliminated one by one, so that a term
    which the neighbours cannot determine is simply skipped.
    """
    work = products.copy()
    work[1:-1, -1] -= basis.T
    work[-1, 1:-1] = work[1:-1, -1]
    dropped, wanted = np.zeros(len(basis), dtype=bool), basis.T.copy()
    lagrange = np.zeros(len(basis))
    for term in range(1, len(work) - 1):
        if term == 2:
            with_constant, of_constant = work[:, -1].copy(), lagrange
        pivot = work[term, term]
        usable = pivot > 1e-12 * products[term, term]
        dropped |= ~usable
        column = work[term].copy()
        ratios = column / np.where(usable, pivot, np.inf)
        work -= column[:, None] * ratios
        lagrange = lagrange - wanted[term - 1] * ratios[-1]
        wanted[term:] -= wanted[term - 1] * ratios[term + 1 : -1]
    found = np.array([work[0, -1], work[-1, -1], lagrange])
    events = Counter({TREND_DROPPED: int(dropped.sum())})
    if guard is not None and len(work) > 3:
        held = np.array([guard.held_mean(with_constant), with_constant[-1], of_constant])
        share = guard.share(found[0], held[1] - found[1], basis)
        found, events[TREND_HELD] = (1 - share) * found + share * held, np.count_nonzero(share)
    left = variance - found[1]
    # At a data location the exact zero is lost in rounding.
    left[left < 1e-13 * variance] = 0
    return Prediction(found[0], left, events=events, lagrange=found[2] * (left != 0))


def krige_with_shared_drift(
    drift_products: Array, mixed: Array, squares: Array, basis: Array, variance: float | Array
) -> Prediction:
    """Call `krige` for targets that all have the same (q - 1, q - 1) products of [z, F].

    `mixed` (m, q - 1) is c' K^-1 [z, F], and `squares` (m,) is c' K^-1 c.
    """
    size = len(drift_products) + 1
    products = np.empty((size, size, len(mixed)))
    products[:-1, :-1] = drift_products[..., None]
    products[:-1, -1] = products[-1, :-1] = mixed.T
    products[-1, -1] = squares
    return krige(products, basis, variance)
