"""What is uncertain about a model itself: its variance, and its transform.

At a point that is small beside the kriging error. Over an area the kriging errors average out, and
these do not, so each realisation of an area's mean draws its own.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import chdtri

from ..data.samples import Samples
from ..kriging.marginal import CensoredNormal
from ..runtime.arrays import Array, seeded_subset
from .transforms import EXPONENTIAL, Transform

# The variogram has several numbers, so its sill is known as well as if from this share of the
# samples. Student's t needs over two degrees of freedom to have a variance.
_FREE_SHARE, _LEAST_FREEDOM = 0.4, 4.0
# No realisation spreads its logarithms wider than this standard deviation, unless the map does. It
# is a factor of a million across the 95% interval. Beyond it a mean rests on the tail alone.
_WIDEST_LOGARITHM = 3.5
# Two numbers are known well enough from so many values.
_MOST_COMPARED = 2000


class Alternative(NamedTuple):
    """Another transform, and its probability. A value y of the model is shift + slope y on it.

    Its realisations multiply the errors by `largest` at most.
    """

    transform: Transform
    probability: float
    shift: float
    slope: float
    largest: float = np.inf


@dataclass(frozen=True)
class ModelUncertainty:
    """The degrees of `freedom` of the model's variance, and the `alternatives` to its transform."""

    freedom: float
    alternatives: tuple[Alternative, ...] = ()
    largest: float = np.inf

    @classmethod
    def of(
        cls, measured: Samples, transform: Transform, others: Sequence[tuple[Transform, float]]
    ) -> ModelUncertainty:
        """Match each other transform to the model's by the samples' mean and standard deviation."""
        some = measured.take(seeded_subset(len(measured), _MOST_COMPARED))

        def marginal(each: Transform) -> CensoredNormal:
            samples = each.samples(some)
            return CensoredNormal.of(samples.values, samples.sides)

        def largest(each: Transform) -> float:
            is_steep = each.kind in EXPONENTIAL
            return _WIDEST_LOGARITHM / marginal(each).variance ** 0.5 if is_steep else np.inf

        found = []
        for other, probability in others:
            if other.takes(some.values):
                own, theirs = marginal(transform), marginal(other)
                slope = (theirs.variance / own.variance) ** 0.5
                shift = theirs.mean - slope * own.mean
                found.append(Alternative(other, probability, shift, slope, largest(other)))
        # The samples of one borehole say little more about the map than one of them does.
        count = len(np.unique(measured.coords, axis=0)) if measured.has_depths else len(measured)
        freedom = max(_FREE_SHARE * count, _LEAST_FREEDOM)
        return cls(freedom, tuple(found), max(largest(transform), 1.0))

    def scales(self, count: int) -> Array:
        """Return a factor on the errors of each realisation. Their mean square is 1."""
        if np.isinf(self.freedom):
            return np.ones(count)
        shares = (np.random.default_rng(0).permutation(count) + 0.5) / count
        return np.sqrt((self.freedom - 2) / chdtri(self.freedom, shares))

    def shared_out(self, count: int, own: Transform) -> Iterator[tuple[slice, Alternative]]:
        """Yield runs of the realisations, each with a transform, in proportion to its chance."""
        start = 0
        for each in self.alternatives:
            if (end := min(start + round(each.probability * count), count)) > start:
                yield slice(start, end), each
            start = end
        yield slice(start, count), Alternative(own, 1 - start / count, 0.0, 1.0, self.largest)
