"""What the log says where a transform, or the limits among the samples, may mislead."""

from __future__ import annotations

import numpy as np

from ..data.samples import ABOVE, BELOW, FEWEST_POINTS, Samples
from ..results.summary import Summary
from ..results.ties import ties_of
from ..results.top_cut import TOP_CUT, highest_for_cut
from ..results.transforms import Transform
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.text import figure, tr

# In standard deviations. A smaller bias is lost in the error of the mean of thousands of points.
_NOTICEABLE = 0.02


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
