"""The bounded local search that the likelihood and least-squares criteria share."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from scipy.optimize import minimize

from ..runtime.arrays import Array

# Expectation propagation gives the loss to a few digits only, so a search on it stops sooner.
_ROUGH_STOPPING: dict[str, Any] = {"ftol": 2e-4, "gtol": 1e-3, "maxls": 4, "maxfun": 40}
# The step of the numerical derivatives.
_STEP = 1e-5


def minimise(
    loss: Callable[[Array], Any],
    start: Array,
    bounds: Any,
    has_gradient: bool = False,
    **options: Any,
) -> Array:
    """Find a local minimum within the bounds by L-BFGS-B, which is given the `options`.

    With `has_gradient`, the loss returns its value and its gradient.
    """
    if len(start) == 0:
        return start
    return minimize(
        loss, start, method="L-BFGS-B", jac=has_gradient or None, bounds=bounds, options=options
    ).x


def minimise_by_slopes(
    loss: Callable[[Array], float],
    nearby: Callable[[Array], float],
    start: Array,
    bounds: Any,
    **options: Any,
) -> Array:
    """Minimise a costly loss, which `nearby` gives cheaply beside the last point it was given."""

    def with_gradient(point: Array) -> tuple[float, Array]:
        value = loss(point)
        steps = np.diag(np.where(point + _STEP > np.array(bounds)[:, 1], -_STEP, _STEP))
        return value, np.array([(nearby(point + step) - value) / step.sum() for step in steps])

    return minimise(with_gradient, start, bounds, True, **{**_ROUGH_STOPPING, **options})
