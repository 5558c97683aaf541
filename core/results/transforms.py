"""Transforms: which suit some values, and how a normal distribution comes back through one."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq, minimize_scalar
from scipy.special import ndtr, ndtri

from ..data.prediction import Prediction
from ..runtime.arrays import Array, seeded_subset
from ..runtime.errors import InputError
from ..runtime.text import tr
from .averages import IS_AVERAGE
from .curves import Curve
from .ties import tie_at
from .top_cut import with_top_cut

#: These come back through an exponential, whose mean has an exact correction for bias.
EXPONENTIAL = ("log", "reflected")
#: The points and weights of a mean over the standard normal distribution.
NORMAL_NODES, NORMAL_WEIGHTS = np.polynomial.hermite_e.hermegauss(32)
NORMAL_WEIGHTS /= NORMAL_WEIGHTS.sum()
# The same between two limits, which are sought no further off than so many standard deviations.
_CUT_NODES, _CUT_WEIGHTS = np.polynomial.legendre.leggauss(20)
_REACH = 5.5
# Each step of `matching` gains about a digit.
_MATCHING_STEPS = 8
# A transform inflates a map if it implies a mean this far above the data's, although the values
# are not normal on its scale: their normal plot has a correlation below this, less 1 / n.
_INFLATED, _NEARLY_NORMAL = 1.5, 0.97
# In spans of the values. A logarithm about a more distant bound is as good as straight.
_FURTHEST_BOUND = 2.0
# So many values show the shape of a distribution.
_MOST_LOOKED_AT = 20_000


@dataclass(frozen=True)
class Transform(Curve):
    """Maps a value z to log(z + offset), sqrt(z + offset) or (z + offset)**power / power.

    The last is Box and Cox's transform without its constant, which no variogram sees and which
    would swamp tiny values.

    Parameters
    ----------
    kind : str
        "none", "log", "sqrt" or "boxcox". With a `top`, also "logit", which is
        log((z + offset) / (top - z)), and "reflected", which is -log(top - z).
    power : float
        The power of "boxcox", above zero.
    offset : float
        Added to every value first, in the data's units.
    top : float, optional
        The value that no other can exceed.
    floor, ceiling : pair of float, optional
        A value that many samples share, such as no rain, and a limit. Such a sample is only known
        to lie beyond the limit, and whatever is predicted beyond it comes back as that value.

    Examples
    --------
    >>> Transform("sqrt").forward(np.array([9.0])).tolist()
    [3.0]
    """

    @classmethod
    def box_cox(cls, values: Array, offset: float = 0.0, power: float | None = None) -> Transform:
        """Return the transform of the given power, or of the one in 0 to 1.5 that suits best."""
        if power is None:
            logs = np.sort(cls("log", offset=offset).forward(values))
            logs -= logs.mean()
            best = minimize_scalar(
                lambda p: np.var(np.expm1(p * logs) / p), bounds=(1e-3, 1.5), method="bounded"
            )
            power = round(float(best.x), 2)
        return cls("log", offset=offset) if power == 0 else cls("boxcox", power, offset)

    @classmethod
    def candidates(cls, values: Array, offset: float | None = None) -> list[Transform]:
        """Return none, the square root and the logarithm, as far as they can take these values.

        The logarithm of zeros has a floor, and that of negative values an offset.
        """
        found = [cls(), *(cls(kind, offset=offset or 0.0) for kind in ("sqrt", "log"))]
        found = [each.reaching(values) for each in found]
        if not found[1].takes(values) and (shifted := cls.about_bound(values)).kind == "log":
            found.append(shifted)
        return [each for each in found if each.takes(values)]

    @classmethod
    def about_bound(cls, values: Array) -> Transform:
        """Return the logarithm of the distance from a bound, or none for symmetric values.

        The bound makes the extremes equally far from the median (Stedinger 1980). It lies above
        values that are skewed to the left.
        """
        if len(values) < 3:
            return cls()
        middle = float(np.median(np.unique(values[:: len(values) // _MOST_LOOKED_AT + 1])))
        low, high = float(values.min()), float(values.max())
        near, far = sorted([middle - low, high - middle])
        if not 0 < near**2 < _FURTHEST_BOUND * (high - low) * (far - near):
            return cls()
        margin = float(f"{near**2 / (far - near):.2g}")
        if middle - low < high - middle:
            return cls("log", offset=margin - low)
        return cls("reflected", top=high + margin)

    def reaching(self, values: Array) -> Transform:
        """Return it with a floor or a ceiling where values lie on the very edge of its domain."""
        if not np.ptp(values):
            return self
        low, high, found = float(values.min()), float(values.max()), self
        if self.kind in ("log", "logit") and not self.floor and low + self.offset == 0:
            found = replace(found, floor=tie_at(low, values))
        if not self.ceiling and high == self.top:
            found = replace(found, ceiling=tie_at(high, values))
        return found

    def inflates(self, values: Array) -> bool:
        """Whether the transformed values are not normal, and as such have far too high a mean."""
        some = np.sort(self.forward(values[seeded_subset(len(values), _MOST_LOOKED_AT)]))
        if self.has_ties or not np.ptp(some):
            return False
        straightness = np.corrcoef(some, ndtri((np.arange(len(some)) + 0.5) / len(some)))[0, 1]
        if straightness > _NEARLY_NORMAL - 1 / len(some):
            return False
        return self.implied_mean(values) + self.offset > _INFLATED * (values.mean() + self.offset)

    def implied_mean(self, values: Array) -> float:
        """Return what a map of these values tends to far from any of them, in their units."""
        transformed = self.forward(values)
        with np.errstate(over="ignore"):
            return float(self.moments(transformed.mean()[None], transformed.var()[None])[0][0])

    def centre_for(self, mean: float, variance: float) -> float:
        """The mean of the normal variable of this variance that transforms back to this mean."""
        median, spread = float(self.forward(np.array([mean]))[0]), np.array([variance])

        def excess(centre: float) -> float:
            return float(self.moments(np.array([centre]), spread)[0][0]) - mean

        if self.is_identity or self.is_lognormal:
            return median - variance / 2 * self.is_lognormal
        reach = 12 * math.sqrt(variance)
        if excess(min(median, 0) - reach) * excess(median + reach) > 0:
            raise InputError(tr("The known mean lies beyond the possible values. Correct it."))
        return float(brentq(excess, min(median, 0) - reach, median + reach, xtol=1e-12 * reach))

    @property
    def without_ties(self) -> Transform:
        """The same curve, without a floor and a ceiling."""
        return replace(self, floor=None, ceiling=None) if self.has_ties else self

    def moments(self, mean: Array, variance: Array) -> tuple[Array, Array]:
        """The mean and variance, in the data's units, of a normal variable transformed back."""
        if self.is_identity:
            return mean, variance
        if self.is_lognormal:
            level = np.exp(mean + variance / 2)
            return level - self.offset, level**2 * np.expm1(variance)
        median, deviation = self.backward(mean), np.sqrt(variance)
        first, second = np.zeros_like(median), np.zeros_like(median)
        for value, weight in self._outcomes(mean, deviation):
            excess = value - median
            first += weight * excess
            second += weight * excess**2
        return median + first, np.maximum(second - first**2, 0)

    def estimate(self, prediction: Prediction, highest: float = np.inf) -> tuple[Array, Array]:
        """Return `moments`, but for the logarithm the unbiased exp(mean + variance / 2 - m).

        m is the Lagrange multiplier (Cressie 1993, section 3.2.2). With the `highest` sample, both
        moments have a top cut.
        """
        centred = self.centred(prediction)
        if np.isfinite(highest):
            return with_top_cut(self, centred.mean, centred.variance, highest)
        mean, variance = self.moments(prediction.mean, prediction.variance)
        if centred is not prediction:
            mean = self.moments(centred.mean, centred.variance)[0]
        return mean, variance

    def centred(self, prediction: Prediction) -> Prediction:
        """Return the normal distribution of that variance whose mean transforms to `estimate`."""
        if self.kind not in EXPONENTIAL or prediction.lagrange is None:
            return prediction
        shift = prediction.lagrange * (1 if self.kind == "log" else -1)
        return replace(prediction, mean=prediction.mean - shift, lagrange=None)

    def mean_slope(self, mean: Array, variance: Array) -> Array:
        """How fast the first of the `moments` rises with the normal variable's mean."""
        step = 1e-4 * np.sqrt(variance) + 1e-8 * np.abs(mean) + 1e-300
        higher, lower = (self.moments(mean + each, variance)[0] for each in (step, -step))
        return (higher - lower) / (2 * step)

    def of_average(self, mean: Array, variance: Array) -> Prediction:
        """Return the prediction of a mean of many values, from its moments in the data's units."""
        if self.has_ties or self.top is not None:
            return Prediction(mean, variance, {IS_AVERAGE: np.ones(mean.shape)})
        return Prediction(
            *((mean, variance) if self.is_identity else self.matching(mean, variance))
        )

    def matching(self, mean: Array, variance: Array) -> tuple[Array, Array]:
        """The reverse of `moments`: the normal variable that transforms back to these."""
        level = np.maximum(mean + self.offset, 1e-150)
        spread = np.log1p(variance / level**2)
        if self.kind == "log":
            return np.log(level) - spread / 2, spread
        # Each step corrects the mean, and then the variance.
        start = level - self.offset
        centre, spread = self.forward_limit(start), self.forward_errors(start, variance)
        for _ in range(_MATCHING_STEPS):
            found, slope = self.moments(centre, spread)[0], self.mean_slope(centre, spread)
            centre = centre + (mean - found) / np.where(slope > 0, slope, np.inf)
            reached = self.moments(centre, spread)[1]
            spread = spread * np.clip(variance / np.maximum(reached, 1e-300), 0.25, 4)
        return centre, spread

    def _outcomes(self, mean: Array, deviation: Array) -> Iterator[tuple[Array | float, Array]]:
        """Yield values in the data's units and their weights, which stand for a normal variable."""
        if not self.has_ties:
            for node, weight in zip(NORMAL_NODES, NORMAL_WEIGHTS):
                yield self.backward(mean + node * deviation), weight
            return
        # Nodes that straddled a limit would make steps in the map, so they lie between the limits.
        with np.errstate(over="ignore"):
            low, high = ((end - mean) / np.maximum(deviation, 1e-300) for end in self._limits)
        if self.floor:
            yield self.floor.value, ndtr(low)
        if self.ceiling:
            yield self.ceiling.value, ndtr(-high)
        if self.is_presence:
            return
        # The square of an exponential has its weight two standard deviations further out.
        below, above = (
            _REACH + 2 * deviation * (self.kind == each) for each in ("reflected", "log")
        )
        start, end = np.clip(low, -below, above), np.clip(high, -below, above)
        half = (end - start) / 2
        for node, weight in zip(_CUT_NODES, _CUT_WEIGHTS / math.sqrt(2 * math.pi)):
            score = start + half * (1 + node)
            yield self._inverse(mean + score * deviation), weight * half * np.exp(-(score**2) / 2)
