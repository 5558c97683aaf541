"""Power transforms of the values, and their way back."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from ..data.prediction import Prediction
from ..data.samples import Samples
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import figure, tr

KINDS = ("none", "log", "sqrt", "boxcox")
#: The points and weights of a mean over the standard normal distribution.
NORMAL_NODES, NORMAL_WEIGHTS = np.polynomial.hermite_e.hermegauss(32)
NORMAL_WEIGHTS /= NORMAL_WEIGHTS.sum()
# Each step of `matching` gains about a digit.
_MATCHING_STEPS = 8
# Zeros are lifted to this share of the mean, so that their logarithms are no outliers.
_LIFT = 0.3
# A transform whose normal model has a mean this far above the data's would inflate the map.
_INFLATED = 1.5


@dataclass(frozen=True)
class Transform:
    """Maps a value z to log(z + offset), sqrt(z + offset) or (z + offset)**power / power.

    The last is Box and Cox's transform without its constant, which no variogram sees and which
    would swamp tiny values.

    Parameters
    ----------
    kind : str
        "none", "log", "sqrt" or "boxcox".
    power : float
        The power of "boxcox", above zero.
    offset : float
        Added to every value first, in the data's units.

    Examples
    --------
    >>> Transform("sqrt").forward(np.array([9.0])).tolist()
    [3.0]
    """

    kind: str = "none"
    power: float = 1.0
    offset: float = 0.0

    def __post_init__(self) -> None:
        if self.kind not in KINDS or not (
            self.power > 0 and math.isfinite(self.power + self.offset)
        ):
            raise InputError(
                tr("The transform must be none, log, sqrt, or boxcox with a positive power.")
            )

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
        """Return none, the square root and the logarithm, as far as they suit these values.

        Where the lowest value is too low for one, an offset lifts it to a share of its distance
        from the mean. That is far enough for zeros not to become outliers. Where most values tie
        at the lowest, it is the others that would, so the logarithm is not tried.
        """
        lowest = float(values.min())
        lifted = float(f"{_LIFT * (values.mean() - lowest):.2g}") - lowest
        offsets = (0.0, lifted) if offset is None else (offset,)
        found = [cls()]
        for kind in ("sqrt",) if np.median(values) == lowest else ("sqrt", "log"):
            trials = (cls(kind, offset=each) for each in offsets)
            suitable = [each for each in trials if each.takes(values) and not each.inflates(values)]
            found += suitable[:1]
        return found

    def takes(self, values: Array) -> bool:
        """Whether all these values lie in its domain."""
        return bool(np.isfinite(self.forward_limit(values.min())))

    def inflates(self, values: Array) -> bool:
        """Whether a normal distribution of the transformed values has far too high a mean."""
        return self.implied_mean(values) + self.offset > _INFLATED * (values.mean() + self.offset)

    def implied_mean(self, values: Array) -> float:
        """Return what a map of these values tends to far from any of them, in their units."""
        transformed = self.forward(values)
        with np.errstate(over="ignore"):
            return float(self.moments(transformed.mean()[None], transformed.var()[None])[0][0])

    def samples(self, measured: Samples) -> Samples:
        """Return the samples with their values and measurement errors transformed."""
        found = measured.with_values(self.forward(measured.values))
        if measured.errors is None:
            return found
        return replace(found, errors=self.forward_errors(measured.values, measured.errors))

    def centre_for(self, mean: float, variance: float) -> float:
        """The mean of the normal variable of this variance that transforms back to this mean."""
        median, spread = float(self.forward(np.array([mean]))[0]), np.array([variance])

        def excess(centre: float) -> float:
            return float(self.moments(np.array([centre]), spread)[0][0]) - mean

        if self.is_identity or self.kind == "log":
            return median - variance / 2 * (self.kind == "log")
        reach = 12 * math.sqrt(variance)
        return float(brentq(excess, -reach, median + reach, xtol=1e-12 * reach))

    @property
    def is_identity(self) -> bool:
        """Whether it changes nothing."""
        return self.kind == "none"

    def describe(self) -> str:
        """Return its name in the user's language."""
        if self.is_identity:
            return tr("none")
        names = {"log": tr("logarithm"), "sqrt": tr("square root")}
        name = names.get(self.kind) or tr("Box-Cox, power {power}").format(power=self.power)
        if self.offset:
            return tr("{transform}, after adding {offset}").format(
                transform=name, offset=figure(self.offset)
            )
        return name

    def forward(self, values: Array) -> Array:
        """Transform values. Those outside the transform's domain are refused."""
        shifted = values + self.offset
        outside = shifted <= 0 if self.kind == "log" else shifted < 0
        if not self.is_identity and outside.any():
            raise InputError(
                tr(
                    "{count} values are zero or negative (the lowest is {lowest}), which this "
                    "transform cannot take. Choose the automatic transform, or "
                    "give an offset that lifts them well above zero."
                ).format(count=int(outside.sum()), lowest=figure(float(values.min())))
            )
        return self.forward_limit(values)

    def forward_limit(self, values: Array) -> Array:
        """Do what `forward` does, but give minus infinity below the transform's domain."""
        if self.is_identity:
            return values
        shifted = np.maximum(values + self.offset, 0)
        with np.errstate(divide="ignore"):
            if self.kind == "log":
                return np.log(shifted)
        result = np.sqrt(shifted) if self.kind == "sqrt" else shifted**self.power / self.power
        return np.where(values + self.offset < 0, -np.inf, result)

    def backward(self, values: Array) -> Array:
        """The reverse of `forward`. What lies below its range gives the lowest value."""
        if self.is_identity:
            return values
        if self.kind == "log":
            return np.exp(values) - self.offset
        positive = np.maximum(values, 0)
        if self.kind == "sqrt":
            return positive**2 - self.offset
        return (self.power * positive) ** (1 / self.power) - self.offset

    def moments(self, mean: Array, variance: Array) -> tuple[Array, Array]:
        """The mean and variance, in the data's units, of a normal variable transformed back."""
        if self.is_identity:
            return mean, variance
        if self.kind == "log":
            level = np.exp(mean + variance / 2)
            return level - self.offset, level**2 * np.expm1(variance)
        median, deviation = self.backward(mean), np.sqrt(variance)
        first, second = np.zeros_like(mean), np.zeros_like(mean)
        for node, weight in zip(NORMAL_NODES, NORMAL_WEIGHTS):
            excess = self.backward(mean + node * deviation) - median
            first += weight * excess
            second += weight * excess**2
        return median + first, np.maximum(second - first**2, 0)

    def estimate(self, prediction: Prediction) -> tuple[Array, Array]:
        """Return `moments`, but for the logarithm the unbiased exp(mean + variance / 2 - m).

        m is the Lagrange multiplier (Cressie 1993, section 3.2.2).
        """
        mean, variance = self.moments(prediction.mean, prediction.variance)
        if self.kind == "log" and prediction.lagrange is not None:
            exponent = prediction.mean + prediction.variance / 2 - prediction.lagrange
            mean = np.exp(exponent) - self.offset
        return mean, variance

    def centred(self, prediction: Prediction) -> Prediction:
        """Return the normal distribution of that variance whose mean transforms to `estimate`."""
        if self.kind != "log" or prediction.lagrange is None:
            return prediction
        return replace(prediction, mean=prediction.mean - prediction.lagrange, lagrange=None)

    def mean_slope(self, mean: Array, variance: Array) -> Array:
        """How fast the first of the `moments` rises with the normal variable's mean."""
        step = 1e-4 * np.sqrt(variance) + 1e-8 * np.abs(mean) + 1e-300
        higher, lower = (self.moments(mean + each, variance)[0] for each in (step, -step))
        return (higher - lower) / (2 * step)

    def forward_errors(self, values: Array, variances: Array) -> Array:
        """The variances of small errors in these values, after the transform."""
        if self.is_identity:
            return variances
        return (self.forward_limit(values + np.sqrt(variances)) - self.forward_limit(values)) ** 2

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
