"""How well predictions match what was observed."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from ..data.prediction import Prediction
from ..data.samples import ABOVE, BELOW, Samples
from ..runtime.arrays import Array, chunks
from ..runtime.errors import InputError
from ..runtime.text import tr
from .summary import Summary

# Without a closed form, the CRPS is a sum over this many quantiles. More trade time for digits.
_QUANTILE_COUNT = 200


@dataclass(frozen=True)
class Scores:
    """Scores in the data's units. `coverage` is of the 95% interval; errors are pred - observed."""

    count: int
    rmse: float
    mae: float
    mean_error: float
    crps: float
    coverage: float


@dataclass(frozen=True, eq=False)
class Outcomes:
    """Each held-out value beside its prediction, in the data's units. NaN where there is none.

    `columns` has observed, its censoring, pred, stderr, lower, upper, error, zscore, crps, covered
    by the 95% interval, and tied at a floor or a ceiling. Rows may come from models with
    different transforms.
    """

    columns: dict[str, Array]

    @classmethod
    def of(
        cls, observed: Array, prediction: Prediction, summary: Summary, limits: Array | None = None
    ) -> Outcomes:
        """Set predictions beside observations, with what `limits_of` gives for them.

        The z-score is on the transformed scale.
        """
        sides = np.zeros(len(observed)) if limits is None else limits[0]
        found = summary.of(prediction, ("pred", "stderr", "lower", "upper"))
        lower, upper = (summary.quantile(prediction, each) for each in (0.025, 0.975))
        # A value on a bound of the transform comes back with a rounding error.
        slack = 1e-12 * (np.abs(observed) + abs(summary.transform.offset))
        found["covered"] = 1.0 * ((lower - slack <= observed) & (observed <= upper + slack))
        found["zscore"] = _zscores(observed, sides, prediction, summary)
        found["tied"] = 1.0 * (summary.transform.sides_of(observed, sides) != sides)
        found["error"] = found["pred"] - observed
        if (rows := np.flatnonzero(sides)).size:
            own = observed[rows], sides[rows], prediction.take(rows), summary
            expected, found["covered"][rows] = _beyond_limits(*own)
            found["error"][rows] = found["pred"][rows] - expected
        losses = crps(observed, prediction, summary, limits)
        return cls({"observed": observed, "censoring": 1.0 * sides, **found, "crps": losses})

    @classmethod
    def gather(cls, count: int, parts: Iterable[tuple[Array, Outcomes]]) -> Outcomes:
        """Assemble `count` rows from parts, each given with its rows. The others are NaN."""
        columns: dict[str, Array] = {}
        for rows, part in parts:
            for name, values in part.columns.items():
                columns.setdefault(name, np.full(count, np.nan))[rows] = values
        return cls(columns)

    def __getitem__(self, name: str) -> Array:
        return self.columns[name]

    def take(self, rows: Array | slice) -> Outcomes:
        """Return some of the outcomes, by row or by mask."""
        return Outcomes({name: values[rows] for name, values in self.columns.items()})

    @property
    def is_predicted(self) -> Array:
        """A mask of the rows that have a prediction."""
        return ~np.isnan(self["pred"])

    def scores(self) -> Scores:
        """Score the rows that have a prediction."""
        if not self.is_predicted.any():
            raise InputError(
                tr("No held-out point could be predicted. Add points, or widen any search radius.")
            )
        known = self.take(self.is_predicted)
        errors = known["error"]
        return Scores(
            count=len(errors),
            rmse=float(np.sqrt(np.mean(errors**2))),
            mae=float(np.mean(np.abs(errors))),
            mean_error=float(errors.mean()),
            crps=float(known["crps"].mean()),
            coverage=float(known["covered"].mean()),
        )


def score(observed: Array, prediction: Prediction, summary: Summary | None = None) -> Scores:
    """Score predictions against observed values. Sites without a prediction are skipped.

    Parameters
    ----------
    observed : array (n,)
        The measured values, in the data's units.
    prediction : Prediction
        The mean and variance at the same n sites, on the scale of the summary's transform.
    summary : Summary, optional
        The transform and bounds that bring the prediction to the data's units. By default there
        are none, except that the result of a validation uses its own.

    Returns
    -------
    Scores
        The `count` of sites; `rmse`, `mae`, `mean_error` (predicted less observed) and `crps` in
        the data's units; and `coverage`, the share of the values inside their 95% interval.

    Examples
    --------
    >>> scores = score(np.array([1.0, 7.0]), Prediction(np.array([1.0, 1.0]), np.ones(2)))
    >>> scores.mae, scores.mean_error, scores.coverage
    (3.0, -3.0, 0.5)
    """
    # The folds of a validation may each have a transform of their own, which only it knows.
    known = getattr(prediction, "outcomes", None)
    if summary is None and known and np.array_equal(observed, known["observed"]):
        return known.scores()
    return Outcomes.of(observed, prediction, summary or Summary()).scores()


def limits_of(samples: Samples) -> Array | None:
    """Return (3, n): each row's side, and the nearest limits of any row below and above it."""
    if samples.censoring is None:
        return None
    values, sides = samples.values, samples.censoring
    lows, highs = (np.unique([*values[sides == side], side * np.inf]) for side in (BELOW, ABOVE))
    below, above = np.searchsorted(lows, values, "right") - 1, np.searchsorted(highs, values)
    return np.array([sides, lows[below], highs[above]])


def crps(
    observed: Array, prediction: Prediction, summary: Summary, limits: Array | None = None
) -> Array:
    """Return each site's continuous ranked probability score: twice its mean quantile loss.

    Nothing beyond the `limits` is scored, for measured values too. To spare only the non-detects
    would reward a prediction that is too high.
    """
    if summary.transform.is_identity and not summary.is_bounded and limits is None:
        return normal_crps(observed, prediction)
    total = np.zeros(len(observed))
    probabilities = (np.arange(_QUANTILE_COUNT)[:, None] + 0.5) / _QUANTILE_COUNT
    for part in chunks(_QUANTILE_COUNT, 2**15 // max(len(observed), 1)):
        quantiles = summary.quantile(prediction, probabilities[part])
        excess = observed - (quantiles if limits is None else np.clip(quantiles, *limits[1:]))
        total += np.sum(excess * (probabilities[part] - (excess < 0)), axis=0)
    return 2 * total / _QUANTILE_COUNT


def _margins(observed: Array, prediction: Prediction, summary: Summary) -> Array:
    """Return by how many standard errors the predictions lie above these values."""
    transform = summary.transform
    values = transform.without_ties.forward_limit(transform.within_ties(observed))
    with np.errstate(divide="ignore", invalid="ignore"):
        return (summary.distribution(prediction).mean - values) / np.sqrt(prediction.variance)


def _zscores(observed: Array, sides: Array, prediction: Prediction, summary: Summary) -> Array:
    """A limit or a tie gets a seeded draw from beyond it, so a right model's are still normal."""
    margins, sides = (
        _margins(observed, prediction, summary),
        summary.transform.sides_of(observed, sides),
    )
    if not sides.any():
        return margins
    shares = np.random.default_rng(0).random(len(sides)) * ndtr(
        np.where(sides < 0, -margins, margins)
    )
    return np.where(sides, sides * ndtri(np.maximum(shares, 1e-300)), margins)


def _beyond_limits(
    limits: Array, sides: Array, prediction: Prediction, summary: Summary
) -> tuple[Array, Array]:
    """Return the mean predicted beyond each limit, and the chance that the interval holds that."""
    chances = np.maximum(ndtr(sides * _margins(limits, prediction, summary)), 1e-300)
    found, total = summary.distribution(prediction), np.zeros(len(limits))
    for share in (np.arange(_QUANTILE_COUNT) + 0.5) / _QUANTILE_COUNT:
        normal = found.mean - sides * ndtri(share * chances) * np.sqrt(found.variance)
        values = summary.bounded(summary.transform.backward(normal))
        total += np.where(sides * (values - limits) > 0, values, limits)
    return total / _QUANTILE_COUNT, (np.clip(chances, 0.025, 0.975) - 0.025) / chances


def normal_crps(observed: Array, prediction: Prediction) -> Array:
    """Return the CRPS of normal predictions, in closed form.

    It is s (z (2 Phi(z) - 1) + 2 phi(z) - 1 / sqrt(pi)), for an error of z standard errors s.
    """
    errors, deviation = observed - prediction.mean, np.sqrt(prediction.variance)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        z = errors / deviation
        density = np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi)
        value = deviation * (z * (2 * ndtr(z) - 1) + 2 * density - 1 / np.sqrt(np.pi))
    return np.where(deviation > 0, value, np.abs(errors))
