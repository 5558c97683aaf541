"""The bounded local search that the likelihood and least-squares criteria share."""

from __future__ import annotations

from typing import Any, Callable

from scipy.optimize import minimize

from ..runtime.arrays import Array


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
