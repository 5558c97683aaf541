"""Distribution, crowding, trend, local statistics and outliers of one value per place."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtri

from ..data.declustering import declustering_weights
from ..data.samples import EXACT, Samples
from ..fitting.sample import Bins
from ..kriging.marginal import with_stand_ins
from ..results.transforms import Transform
from ..runtime.arrays import Array, compact_labels, group_means, seeded_subset
from ..runtime.linalg import lstsq

# Ten neighbours give a local standard deviation to about a quarter, and still lie near.
_NEIGHBOURS = 10
# More pairs would only blacken the variogram cloud.
_MOST_PAIRS = 4000
# A transform must halve the departure from a straight normal plot.
_STRAIGHTER = 0.5


def normal_positions(values: Array) -> Array:
    """The standard normal quantile of each value's rank."""
    return ndtri((values.argsort(kind="stable").argsort() + 0.625) / (len(values) + 0.25))


def straightest(values: Array, sides: Array | None = None) -> Transform:
    """Return the usual transform that makes the normal plot of the values straightest.

    It only sets the scale of Explore's plots and outliers. A map's transform is chosen by its
    likelihood, in `choose_transform`. Limits and zeros keep their ranks, but are not on the line.
    """
    rows = seeded_subset(len(values), 20_000)
    some, candidates = values[rows], Transform.candidates(values)
    is_on_line = candidates[-1].sides_of(some, 0 * rows if sides is None else sides[rows]) == 0
    positions, some = normal_positions(some)[is_on_line], some[is_on_line]
    if len(np.unique(some)) < 3:
        return candidates[0]
    with np.errstate(invalid="ignore", divide="ignore"):
        bends = np.nan_to_num(
            [1 - np.corrcoef(each.forward(some), positions)[0, 1] for each in candidates], nan=1
        )
    return (
        candidates[int(bends.argmin())]
        if bends.min() < _STRAIGHTER * bends[0] and bends[0] > 0.01
        else candidates[0]
    )


@dataclass(frozen=True, eq=False)
class Survey:
    """`near` has each sample's neighbours. `scores` are the values after the `transform`."""

    samples: Samples
    transform: Transform
    scores: Array
    weights: Array
    near: Array

    @classmethod
    def of(cls, samples: Samples) -> Survey:
        """Find the samples' neighbours and weights, which takes about a second for 100,000."""
        transform, count = (
            straightest(samples.values, samples.censoring),
            min(_NEIGHBOURS, len(samples) - 1),
        )
        near = cKDTree(samples.coords).query(samples.coords, count + 1)[1][:, 1:]
        return cls(
            samples,
            transform,
            with_stand_ins(transform.samples(samples)).values,
            declustering_weights(samples.coords),
            near,
        )

    @cached_property
    def declustered(self) -> tuple[float, float]:
        """The mean and the standard deviation."""
        mean = self.weights @ self.samples.values
        return float(mean), float(np.sqrt(self.weights @ (self.samples.values - mean) ** 2))

    @cached_property
    def local_moments(self) -> tuple[Array, Array]:
        """The mean and the standard deviation of each sample and its neighbours."""
        values = np.column_stack([self.samples.values, self.samples.values[self.near]])
        return values.mean(axis=1), values.std(axis=1, ddof=1)

    @cached_property
    def spread_with_level(self) -> float:
        """The rank correlation of the `local_moments`."""
        return float(np.corrcoef([normal_positions(each) for each in self.local_moments])[0, 1])

    @cached_property
    def likeness(self) -> float:
        """The correlation of the scores with the mean of their three nearest."""
        return float(
            np.nan_to_num(
                np.corrcoef(self.scores, self.scores[self.near[:, :3]].mean(axis=1))[0, 1]
            )
        )

    @cached_property
    def surroundings(self) -> Array:
        """The median score of the nearest few."""
        return np.median(self.scores[self.near[:, :6]], axis=1)

    @cached_property
    def unevenness(self) -> float:
        """How many times as rough the roughest of some regions is as the calmest, in deviations."""
        steps = np.abs(self.scores - self.scores[self.near[:, 0]])
        labels = compact_labels(self.samples.coords, int(np.clip(len(steps) // 100, 1, 8)))
        means = group_means(labels, steps)
        return float(means.max() / max(means.min(), 1e-3 * means.max(), 1e-300))

    @cached_property
    def trend(self) -> tuple[float, float]:
        """The share of the scores' variance that a plane explains, and the azimuth of its rise."""
        offsets, centred = (
            self.samples.coords - self.samples.coords.mean(axis=0),
            self.scores - self.scores.mean(),
        )
        slopes = lstsq(offsets, centred, rcond=1e-9)[0]
        return float(np.var(offsets @ slopes) / centred.var()), float(
            np.degrees(np.arctan2(*slopes[:2])) % 360
        )

    @cached_property
    def global_outliers(self) -> Array:
        """A mask of the scores that lie far from all the others."""
        return _is_far(self.scores - np.median(self.scores), 1.0) & (self.samples.sides == EXACT)

    @cached_property
    def spatial_outliers(self) -> Array:
        """A mask of the scores far from their neighbours', for the roughness there and overall."""
        gaps = self.scores - self.surroundings
        size = np.abs(gaps)
        is_far_here = size > 4 * size[self.near].mean(axis=1)
        return _is_far(gaps, 1.3) & is_far_here & (self.samples.sides == EXACT)

    def cloud(self) -> tuple[Array, Array, Array]:
        """(m, 2) pairs of rows, their distances, and their halved squared differences of score."""
        coords, random = self.samples.coords, np.random.default_rng(0)
        count = len(coords)
        if count <= 200:
            pairs = np.transpose(np.triu_indices(count, 1))
        else:
            close = seeded_subset(count, _MOST_PAIRS // 8)
            pairs = np.vstack(
                [
                    np.column_stack([close, self.near[close, 0]]),
                    random.integers(count, size=(3 * _MOST_PAIRS, 2)),
                ]
            )
        lags = np.linalg.norm(coords[pairs[:, 0]] - coords[pairs[:, 1]], axis=1)
        kept = np.flatnonzero((lags > 0) & (lags <= Bins.for_points(coords).cutoff))
        kept = kept if count <= 200 else kept[:_MOST_PAIRS]
        return pairs[kept], lags[kept], np.diff(self.scores[pairs[kept]]).ravel() ** 2 / 2


def _is_far(gaps: Array, caution: float) -> Array:
    """Beyond what one in 20 sets of so many normal values would reach, by a spread that neither
    outliers nor a majority of ties distort."""
    sizes = np.abs(gaps[gaps != 0])
    if len(sizes) < 8:
        return np.zeros(len(gaps), dtype=bool)
    deviation = np.quantile(sizes, 0.9) / ndtri(0.95)
    return np.abs(gaps) > caution * (0.5 - ndtri(0.025 / len(gaps))) * deviation
