"""The curve of a transform, with its floor and its ceiling: single values there and back."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import expit

from ..data.samples import ABOVE, BELOW, Samples
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import figure, tr
from .ties import Tie

KINDS = ("none", "log", "sqrt", "boxcox")
#: These need a `top`, and are only ever chosen automatically.
KINDS_WITH_TOP = ("logit", "reflected")


@dataclass(frozen=True)
class Curve:
    """The part of a `Transform` that knows no distributions. Its fields are described there."""

    kind: str = "none"
    power: float = 1.0
    offset: float = 0.0
    top: float | None = None
    floor: Tie | None = None
    ceiling: Tie | None = None

    def __post_init__(self) -> None:
        for name in ("floor", "ceiling"):
            if (tie := getattr(self, name)) is not None:
                object.__setattr__(self, name, Tie(*map(float, tie)))
        if self.kind not in (KINDS if self.top is None else KINDS_WITH_TOP) or not (
            self.power > 0 and math.isfinite(self.power + self.offset + (self.top or 0))
        ):
            raise InputError(
                tr("The transform must be none, log, sqrt, or boxcox with a positive power.")
            )

    @property
    def is_identity(self) -> bool:
        """Whether it changes nothing."""
        return self.kind == "none" and not self.has_ties

    @property
    def is_lognormal(self) -> bool:
        """Whether it is a logarithm without a floor or a ceiling."""
        return self.kind == "log" and not self.has_ties

    @property
    def has_ties(self) -> bool:
        """Whether it has a floor or a ceiling."""
        return bool(self.floor or self.ceiling)

    @property
    def is_presence(self) -> bool:
        """Whether everything is either its floor or its ceiling."""
        return bool(self.floor and self.ceiling and self.floor.limit == self.ceiling.limit)

    def takes(self, values: Array) -> bool:
        """Whether all these values lie in its domain."""
        ends = self.within_ties(np.array([values.min(), values.max()]))
        return bool(np.isfinite(self._curve(ends)).all())

    def describe(self) -> str:
        """Return its name in the user's language."""
        top, bottom = figure(self.top or 0), figure(0 - self.offset)
        if self.is_presence:
            return tr("presence or absence")
        if self.kind == "none":
            return tr("none")
        if self.kind == "logit":
            return tr("logit between {lowest} and {highest}").format(lowest=bottom, highest=top)
        if self.kind == "reflected":
            return tr("logarithm of the distance below {highest}").format(highest=top)
        names = {"log": tr("logarithm"), "sqrt": tr("square root")}
        name = names.get(self.kind) or tr("Box-Cox, power {power}").format(power=self.power)
        if self.offset:
            return tr("{transform}, after adding {offset}").format(
                transform=name, offset=figure(self.offset)
            )
        return name

    def forward(self, values: Array) -> Array:
        """Transform values. Those outside the transform's domain are refused."""
        found = self._curve(self.within_ties(values))
        if self.kind != "none" and (count := int(np.isposinf(found).sum())):
            text = tr(
                "{count} values are at or above {highest}, which this transform cannot take. Fit "
                "the model again, with the automatic transform."
            )
            raise InputError(text.format(count=count, highest=figure(self.top or 0)))
        if self.kind != "none" and (count := int(np.isneginf(found).sum())):
            raise InputError(
                tr(
                    "{count} values are zero or negative (the lowest is {lowest}), which this "
                    "transform cannot take. Choose the automatic transform, or "
                    "give an offset that lifts them well above zero."
                ).format(count=count, lowest=figure(float(values.min())))
            )
        return found

    def forward_limit(self, values: Array) -> Array:
        """Return what a prediction must exceed to come back above these values, however extreme."""
        found = self._curve(self.within_ties(values))
        if self.floor:
            found = np.where(values < self.floor.value, -np.inf, found)
        if self.ceiling:
            found = np.where(values >= self.ceiling.value, np.inf, found)
        return found

    def backward(self, values: Array) -> Array:
        """The reverse of `forward`. What lies below its range gives the lowest value."""
        if not self.has_ties:
            return self._inverse(values)
        found, (low, high) = self._inverse(values), self._limits
        if self.ceiling:
            found = np.where(values >= high, self.ceiling.value, found)
        # A tie that was written out as an anomaly and read again comes back with a rounding error.
        return (
            np.where(values <= low + 1e-10 * abs(low), self.floor.value, found)
            if self.floor
            else found
        )

    def within_ties(self, values: Array) -> Array:
        """Return the values with the limit of the floor or the ceiling in place of a tie."""
        values = np.maximum(values, self.floor.limit) if self.floor else values
        return np.minimum(values, self.ceiling.limit) if self.ceiling else values

    def log_slopes(self, values: Array) -> Array:
        """Return the logarithm of its derivative at these values, which their likelihood needs."""
        above, below = values + self.offset, (self.top or 0) - values
        if self.kind == "none":
            return np.zeros(len(values))
        if self.kind == "reflected":
            return -np.log(below)
        if self.kind == "logit":
            return np.log(1 / above + 1 / below)
        power = {"log": 0, "sqrt": 0.5}.get(self.kind, self.power)
        return (power - 1) * np.log(above) - math.log(2) * (self.kind == "sqrt")

    def forward_errors(self, values: Array, variances: Array) -> Array:
        """The variances of small errors in these values, after the transform."""
        if self.kind == "none":
            return variances
        values = self.within_ties(values)
        # The step leads away from the nearer end of the domain.
        is_high = self.top is not None and (
            self.kind == "reflected" or 2 * values > self.top - self.offset
        )
        steps = np.sqrt(variances)
        if self.kind == "logit":
            steps = np.minimum(steps, ((self.top or 0) + self.offset) * 0.499)
        return (self._curve(values + np.where(is_high, -steps, steps)) - self._curve(values)) ** 2

    def samples(self, measured: Samples) -> Samples:
        """Return the samples with their values and errors transformed, and their ties as limits."""
        found = measured.with_values(self.forward(measured.values))
        if self.has_ties:
            found = replace(found, censoring=self.sides_of(measured.values, measured.sides))
        if measured.errors is None:
            return found
        return replace(found, errors=self.forward_errors(measured.values, measured.errors))

    def measured(self, samples: Samples) -> Samples:
        """Return transformed samples with their values in the data's units, and ties as values."""
        values, sides = samples.values, samples.sides
        low, high = self._limits
        slack = 1e-9 * float(np.ptp(values) + np.abs(values).max())
        found = np.array(self._inverse(values))
        for tie, side, end in ((self.floor, BELOW, low), (self.ceiling, ABOVE, high)):
            is_tied = (samples.sides == side) & (np.abs(values - end) <= slack)
            found[is_tied], sides = tie.value if tie else 0, np.where(is_tied, 0, sides)
        return replace(samples, values=found, censoring=sides)

    def sides_of(self, values: Array, sides: Array) -> Array:
        """Return the censoring of values that have these `sides`, once their ties are limits."""
        if self.floor:
            sides = np.where((values <= self.floor.limit) & (sides != ABOVE), BELOW, sides)
        if self.ceiling:
            sides = np.where((values > self.ceiling.limit) & (sides != BELOW), ABOVE, sides)
        return sides

    @property
    def _limits(self) -> Array:
        """Where the floor ends and the ceiling begins, on the transformed scale."""
        ties = (self.floor, -np.inf), (self.ceiling, np.inf)
        return np.array([self._curve(np.array(tie.limit)) if tie else end for tie, end in ties])

    def _curve(self, values: Array) -> Array:
        """Transform values regardless of ties. Those outside the domain become infinite."""
        if self.kind == "none":
            return values
        shifted = np.maximum(values + self.offset, 0)
        with np.errstate(divide="ignore"):
            if self.kind == "log":
                return np.log(shifted)
            if self.top is not None:
                below = np.log(np.maximum(self.top - values, 0))
                return np.log(shifted) - below if self.kind == "logit" else -below
        result = np.sqrt(shifted) if self.kind == "sqrt" else shifted**self.power / self.power
        return np.where(values + self.offset < 0, -np.inf, result)

    def _inverse(self, values: Array) -> Array:
        if self.kind == "none":
            return values
        if self.kind == "log":
            return np.exp(values) - self.offset
        if self.top is not None:
            if self.kind == "logit":
                return (self.top + self.offset) * expit(values) - self.offset
            return self.top - np.exp(-values)
        positive = np.maximum(values, 0)
        if self.kind == "sqrt":
            return positive**2 - self.offset
        return (self.power * positive) ** (1 / self.power) - self.offset
