"""How uncertain a place is, beside other places with the same estimate."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from .scales import colour_limits

_KNOTS = 40


def error_weights(estimates: Array, errors: Array) -> tuple[Array, Array]:
    """Return some estimates, and the factor that takes each one's share out of its error.

    After a logarithm the standard error is proportional to the estimate, and so is greatest at the
    hot spots, however well they were sampled. The factor is estimate^-b. The power b, between 0
    and 1, is the slope of the errors against the estimates, both on a logarithmic scale.

    >>> estimates = np.geomspace(1, 100, 50)
    >>> knots, factors = error_weights(estimates, 0.3 * estimates)
    >>> bool(np.allclose(knots * factors, knots[0]))
    True
    """
    is_known = np.isfinite(estimates + errors)
    is_positive = is_known & (estimates > 0) & (errors > 0)
    # Where values lie on both sides of zero, their ratios mean nothing.
    if np.sum(is_known & (estimates < 0)) >= is_positive.sum() / 2:
        return np.array([0.0, 1.0]), np.ones(2)
    x, y = (np.log(each[is_positive].astype(float)) for each in (estimates, errors))
    slope = np.mean((x - x.mean()) * y) / x.var() if x.var() > 1e-12 else 0.0
    low = colour_limits(x)[0]
    knots = np.exp(np.linspace(low, max(x.max(), low + 1e-6), _KNOTS))
    return knots, (knots / knots[0]) ** -np.clip(slope, 0, 1)
