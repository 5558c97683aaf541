"""What the log says where a transform, or the limits among the samples, may mislead."""

from __future__ import annotations

import numpy as np

from ..data.samples import ABOVE, BELOW, FEWEST_POINTS, Samples
from ..results.summary import Summary
from ..results.ties import ties_of
from ..results.top_cut import TOP_CUT, highest_for_cut
from ..results.transforms import Transform
from ..runtime.arrays import Array, seeded_subset
from ..runtime.progress import Progress
from ..runtime.text import figure, tr

# In standard deviations. A smaller bias is lost in the error of the mean of thousands of points.
_NOTICEABLE = 0.02
# Two groups less than tenfold apart hardly inflate the variance of a logarithm.
_LEAST_STEP = np.log(10)
# The middle third between two halves of one population holds about a fifth of the values. In a gap
# it holds less than this share of the smaller group, which must have so many measured values.
_IN_GAP, _FEWEST_IN_GROUP = 0.1, 10
# So many values show a gap.
_MOST_GROUPED = 5000


def warn_of_extrapolation(measured: Samples, summary: Summary, progress: Progress) -> None:
    """Warn where results rest on what lies beyond the limits, which no sample shows."""
    if measured.censoring is None:
        return
    (low, high), threshold = summary.beside(measured).seen, summary.threshold
    if 0 < (count := int(np.sum(measured.censoring == 0))) < FEWEST_POINTS:
        text = tr(
            "Only {count} of the values were measured. That is too few to show how high they go or "
            "how far they reach, so use the map only to see where there were detections."
        )
        progress.warn(text.format(count=count))
    if threshold is not None and not low <= threshold <= high:
        text = tr(
            "The threshold {threshold} lies beyond the limit {limit} of the measurements, so its "
            "probabilities are extrapolated, and no sample can check them."
        )
        limit = low if threshold < low else high
        progress.warn(text.format(threshold=figure(threshold), limit=figure(limit)))
    if ABOVE in measured.censoring:
        text = tr(
            "Values above {limit} are extrapolated from the others. Means and totals depend on "
            "them, so they are less sure than their intervals say. The share of an area above a "
            "lower threshold is not affected. If you know a 'Highest possible value', give it."
        )
        progress.warn(text.format(limit=figure(high)))
    is_open = summary.transform.is_identity and np.isinf(summary.minimum)
    if is_open and BELOW in measured.censoring and measured.values.min() > 0:
        progress.warn(
            tr(
                "Without a transform, values below the detection limit can be negative, and means "
                "too low. Use the automatic transform or the logarithm."
            )
        )


def warn_of_populations(measured: Samples, transform: Transform, progress: Progress) -> None:
    """Warn where a logarithm takes the gap between two populations for a huge variance."""
    if (
        transform.kind != "log"
        or measured.has_times
        or measured.has_depths
        or measured.covariates.size
    ):
        return
    some = transform.samples(measured.take(seeded_subset(len(measured), _MOST_GROUPED)))
    logs = np.sort(some.values[some.sides == 0])
    if len(logs) < 2 * _FEWEST_IN_GROUP:
        return
    # This split leaves the least variance within the two groups.
    counts = np.arange(1, len(logs))
    between = np.cumsum(logs - logs.mean())[:-1] ** 2 / (counts * counts[::-1])
    low, high = np.split(logs, [np.argmax(between) + 1])
    centres, fewest = np.array([np.median(low), np.median(high)]), min(len(low), len(high))
    in_gap = np.sum(np.abs(logs - centres.mean()) < np.ptp(centres) / 6)
    if fewest >= _FEWEST_IN_GROUP and np.ptp(centres) > _LEAST_STEP and in_gap < _IN_GAP * fewest:
        text = tr(
            "The values fall into two groups, around {low} and {high}, with a gap between them. "
            "One variogram suits neither, so means can be far off, and the chance of exceeding a "
            "high threshold too low. If you know where each group lies, such as the edge of fill, "
            "give those zones as a covariate: a raster with a value in every cell. Check that each "
            "sample lies in its own zone, since one on the wrong side makes a false hot spot."
        )
        lower, higher = (figure(float(f"{each:.2g}")) for each in transform.backward(centres))
        progress.warn(text.format(low=lower, high=higher))


def mention_top_cut(measured: Samples, transform: Transform, progress: Progress) -> None:
    """Say that the estimates have a top cut, if they do."""
    if np.isfinite(highest := highest_for_cut(measured, transform)):
        text = tr(
            "So that means do not rest on extremes that no sample shows, an estimate counts no "
            "outcome as more than {cut}, or {factor} times the place's median if that is higher. "
            "Intervals, probabilities and realisations are not cut, so a few realisations can be "
            "far higher, and raise the mean of them all."
        )
        cut = TOP_CUT * (highest + transform.offset) - transform.offset
        progress.info(text.format(cut=figure(cut, 3), factor=figure(TOP_CUT)))


def hint_at_ties(samples: Samples, progress: Progress) -> None:
    """Say that many values tie at the lowest, where they are not taken as limits."""
    if floor := ties_of(samples, (-np.inf, np.inf))[0]:
        text = tr(
            "{count} values are {value}, and count as exact. If they mean none or too little to "
            "measure, use the automatic transform, or take tied values as limits."
        )
        count = int(np.sum(samples.values == floor.value))
        progress.info(text.format(count=count, value=figure(floor.value)))


def warn_if_inflated(transform: Transform, values: Array, progress: Progress) -> None:
    """Warn of a transform, such as the logarithm after a tiny offset, that would raise the map."""
    if transform.inflates(values):
        progress.warn(
            tr(
                "This transform stretches the lowest values far from the rest, so the map can be "
                "far too high: away from the points it tends to {implied}, while their mean is "
                "{mean}. Use a larger offset, the square root, or the automatic transform."
            ).format(
                implied=figure(transform.implied_mean(values), 3),
                mean=figure(float(values.mean()), 3),
            )
        )


def warn_if_errors_grow(samples: Samples, progress: Progress) -> None:
    """Warn if weighting by precision lowers the mean by more than chance would, and noticeably."""
    if not (deviation := samples.values.std()):
        return
    weights = 1 / (deviation**2 + samples.errors)
    excess = weights / weights.sum() - 1 / len(samples)
    if -(excess @ samples.values) / deviation > max(_NOTICEABLE, 3 * np.linalg.norm(excess)):
        progress.warn(
            tr(
                "The measurement errors grow with the values, so high values count for less and "
                "the map can be too low. Errors that are a share of the value need the logarithm."
            )
        )
