"""From predictive distributions to the numbers that users read."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.special import ndtr, ndtri

from ..data.prediction import Prediction
from ..data.samples import ABOVE, BELOW, Samples
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import tr
from .averages import IS_AVERAGE, Average
from .on_limits import SIDE, at_scores, within_limits
from .top_cut import TOP_CUT, highest_for_cut
from .transforms import NORMAL_NODES, NORMAL_WEIGHTS, Transform
from .uncertainty import ModelUncertainty

#: What is reported of a prediction unless more is asked for.
QUANTITIES = ("pred", "stderr", "lower", "upper")


@dataclass(frozen=True)
class Summary:
    """How to report a prediction in the data's own units.

    Its quantities are pred, stderr, lower, upper, median, width and p_exceed.

    Parameters
    ----------
    transform : Transform
        The scale that the predictions are on.
    level : float
        The probability that the interval from lower to upper holds the true value.
    threshold, minimum, maximum : float
        In the data's units: the limit for p_exceed, and where results are cut off.
    has_lagrange : bool
        Whether the estimate under a logarithm is corrected for the mean's being estimated. Results
        saved in version 1 were not.
    is_centred : bool
        Whether every other quantity is corrected likewise, so that all are of one distribution,
        whose mean is the estimate. Calibrated models are.
    uncertainty : ModelUncertainty, optional
        What is uncertain about the model itself, which the intervals of areas allow for.
    seen : pair of float
        Where samples are limits, the lowest and the highest number among them all. No sample shows
        how far beyond those the values go, so no interval ends there.
    highest : float
        The highest sample, where the estimate and its standard error have a top cut.

    Examples
    --------
    >>> normal = Prediction(np.array([10.0]), np.array([4.0]))
    >>> round(float(Summary().of(normal, ["upper"])["upper"][0]), 2)
    13.92
    """

    transform: Transform = field(default_factory=Transform)
    level: float = 0.95
    threshold: float | None = None
    minimum: float = -np.inf
    maximum: float = np.inf
    has_lagrange: bool = True
    is_centred: bool = False
    uncertainty: ModelUncertainty | None = None
    seen: tuple[float, float] = (-np.inf, np.inf)
    highest: float = np.inf

    def __post_init__(self) -> None:
        if not 0 < self.level < 1:
            raise InputError(
                tr("The interval level must lie between 0 and 100%. In Python, give it as 0.95.")
            )
        if not self.minimum < self.maximum:
            raise InputError(tr("The lower bound must be below the upper bound."))

    def asking(self, level: float | None, threshold: float | None) -> Summary:
        """Return it with another level or threshold, where one is given."""
        return replace(
            self,
            level=self.level if level is None else level,
            threshold=self.threshold if threshold is None else threshold,
        )

    def needs_variance(self, quantities: Iterable[str]) -> bool:
        """Whether these quantities depend on the prediction's variance."""
        return not self.transform.is_identity or any(name != "pred" for name in quantities)

    def of(self, prediction: Prediction, quantities: Iterable[str]) -> dict[str, Array]:
        """Return the named quantities, or details of the prediction."""
        wanted, prediction = list(quantities), self.distribution(prediction)
        found = dict(prediction.details)
        with np.errstate(over="ignore", invalid="ignore"):
            if IS_AVERAGE in found:
                found.update(pred=self.bounded(prediction.mean), stderr=prediction.variance**0.5)
            elif {"pred", "stderr"}.intersection(wanted):
                own = prediction if self.has_lagrange else replace(prediction, lagrange=None)
                mean, variance = self.transform.estimate(own, self.highest)
                if SIDE in found:
                    mean, variance = self._on_limits(prediction, mean, variance)
                found.update(pred=self.bounded(mean), stderr=np.sqrt(variance))
            if {"lower", "upper", "width"}.intersection(wanted):
                lower, upper = self.interval(prediction, self.level)
                found.update(lower=lower, upper=upper, width=upper - lower)
            if "median" in wanted:
                found["median"] = self.quantile(prediction, 0.5)
            if "p_exceed" in wanted:
                found["p_exceed"] = self._exceedance(prediction)
        if unknown := [name for name in wanted if name not in found]:
            text = tr("'{name}' is none of pred, stderr, lower, upper, median, width and p_exceed.")
            raise InputError(text.format(name=unknown[0]))
        return {name: found[name] for name in wanted}

    def distribution(self, prediction: Prediction) -> Prediction:
        """Return the normal distribution, on the model's scale, that the quantities are of."""
        return self.transform.centred(prediction) if self.is_centred else prediction

    def interval(self, prediction: Prediction, level: float) -> tuple[Array, Array]:
        """Return the lower and the upper end of the central interval."""
        lower, upper = (self.quantile(prediction, (1 + each * level) / 2) for each in (-1, 1))
        return self.reaching_limits(lower, upper)

    def reaching_limits(self, lower: Array, upper: Array) -> tuple[Array, Array]:
        """Extend the intervals that lie wholly beyond what was `seen` back to it."""
        if np.isinf(self.seen).all():
            return lower, upper
        return np.minimum(lower, self.seen[1]), np.maximum(upper, self.seen[0])

    def beside(self, measured: Samples) -> Summary:
        """Return it with the range that these samples have `seen`, and any top cut."""
        low = float(measured.values.min()) if BELOW in measured.sides else -np.inf
        high = float(measured.values.max()) if ABOVE in measured.sides else np.inf
        seen = min(low, self.maximum), max(high, self.minimum)
        return replace(self, seen=seen, highest=highest_for_cut(measured, self.transform))

    def quantile(self, prediction: Prediction, probability: Array | float) -> Array:
        """Return a quantile in the data's units, within the bounds: a row for each of a column."""
        if IS_AVERAGE in prediction.details:
            return self._average(prediction).quantile(probability)
        prediction = self.distribution(prediction)
        return self.bounded(self.transform.backward(at_scores(prediction, ndtri(probability))))

    @property
    def is_bounded(self) -> bool:
        """Whether a lowest or a highest value is set."""
        return bool(np.isfinite([self.minimum, self.maximum]).any())

    def bounded(self, values: Array) -> Array:
        """Cut values off at the lowest and the highest possible one."""
        return np.clip(values, self.minimum, self.maximum) if self.is_bounded else values

    def lost_to_bounds(self, prediction: Prediction) -> Array:
        """Return how far the mean of cut-off realisations lies below the cut-off estimate."""
        nodes = NORMAL_NODES.reshape(-1, *[1] * prediction.mean.ndim)
        with np.errstate(over="ignore", invalid="ignore"):
            values = self.transform.backward(prediction.mean + nodes * np.sqrt(prediction.variance))
            whole, cut = (
                np.tensordot(NORMAL_WEIGHTS, e, 1) for e in (values, self.bounded(values))
            )
            return self.bounded(whole) - cut

    @property
    def limit(self) -> float:
        """The threshold on the model's scale."""
        if self.threshold is None:
            raise InputError(tr("The probability of exceeding needs a threshold. Give one."))
        limit = float(self.transform.forward_limit(np.array(self.threshold)))
        if not self.minimum <= self.threshold < self.maximum:
            limit = -np.inf if self.threshold < self.minimum else np.inf
        return limit

    def _on_limits(
        self, prediction: Prediction, mean: Array, variance: Array
    ) -> tuple[Array, Array]:
        """Replace the moments at the sites that have a limit of their own."""
        values = self.transform.backward(at_scores(prediction, NORMAL_NODES[:, None]))
        if np.isfinite(self.highest):
            middle = np.median(values, axis=0)
            values = np.minimum(values, TOP_CUT * np.maximum(abs(self.highest), middle))
        own, is_on = NORMAL_WEIGHTS @ (values - values[0]), np.abs(prediction.details[SIDE]) > 0
        spread = NORMAL_WEIGHTS @ (values - values[0] - own) ** 2
        return np.where(is_on, values[0] + own, mean), np.where(is_on, spread, variance)

    def _average(self, prediction: Prediction) -> Average:
        with np.errstate(over="ignore"):
            lowest, highest = self.bounded(self.transform.backward(np.array([-np.inf, np.inf])))
        return Average(prediction.mean, prediction.variance, lowest, highest)

    def _exceedance(self, prediction: Prediction) -> Array:
        excess, deviation = prediction.mean - self.limit, np.sqrt(prediction.variance)
        if IS_AVERAGE in prediction.details:
            return self._average(prediction).exceedance(self.threshold or 0)
        with np.errstate(divide="ignore"):
            chances = np.where(deviation == 0, excess > 0, ndtr(excess / deviation))
        return within_limits(chances, prediction)
