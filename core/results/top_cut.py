"""The top cut, which keeps the mean of a logarithm with limits from resting on its far tail.

Limits hide how widely the low values spread, so their logarithms can have almost any variance. A
lognormal mean rises with that variance, even where the ground is all but surely clean. So in a
mean, no outcome counts for more than a few times the highest sample, or the place's own median.
"""

from __future__ import annotations

import numpy as np
from scipy.special import log_ndtr, ndtr

from ..data.samples import Samples
from ..runtime.arrays import Array
from .curves import Curve

#: A lower cut takes over a tenth off the mean of a field that really has a very long tail. A higher
#: one lets the mean of a patch with sharp edges double.
TOP_CUT = 5.0


def highest_for_cut(measured: Samples, curve: Curve) -> float:
    """Return the highest sample if the estimates need a top cut, and otherwise infinity."""
    has_limits = measured.censoring is not None or curve.floor
    is_needed = curve.kind == "log" and has_limits and not curve.ceiling
    return float(measured.values.max()) if is_needed else np.inf


def with_top_cut(curve: Curve, mean: Array, variance: Array, highest: float) -> tuple[Array, Array]:
    """Return the mean and variance, in the data's units, of a normal logarithm y after the cut.

    The part of E[exp(k y)] from y < c is exp(k m + k^2 s^2 / 2) Phi((c - m) / s - k s).
    """
    deviation = np.maximum(np.sqrt(variance), 1e-100)
    cut = np.log(TOP_CUT) + np.maximum(np.log(highest + curve.offset), mean)

    def part_below(end: Array | float, power: int) -> Array:
        share = log_ndtr((end - mean) / deviation - power * deviation)
        return np.exp(power * mean + power**2 * variance / 2 + share)

    def moment(power: int) -> Array:
        found = part_below(cut, power) + np.exp(power * cut) * ndtr((mean - cut) / deviation)
        if not curve.floor:
            return found
        limit, tied = np.log(curve.floor.limit + curve.offset), curve.floor.value + curve.offset
        return found - part_below(limit, power) + tied**power * ndtr((limit - mean) / deviation)

    first, is_known = moment(1), variance == 0
    spread = np.where(is_known, 0, np.maximum(moment(2) - first**2, 0))
    return np.where(is_known, curve.backward(mean), first - curve.offset), spread
