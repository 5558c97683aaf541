"""A variogram with depth as the covariance that the kriging solver takes.

A point has its coordinates, then its top and its bottom. Many points share a place or an interval,
so each factor is evaluated on the distinct ones only.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..data.samples import Samples, Sites
from ..runtime.arrays import Array, chunks, diagonal, distances
from .depth import DepthProductSum, DepthVariogram, Stretched, shape_means
from .variogram import ZERO_LAG

# Keeps a smooth model without a nugget solvable, as do intervals that add up to another.
_JITTER = 1e-12
# Depths that differ by this share of the range are one. Single precision rounds by less.
_SAME_DEPTH = 1e-6
# The terms of so many pairs of intervals take 32 MB.
_MOST_TERM_VALUES = 2**22


def depth_points(sites: Sites | Samples) -> Array:
    """Return the points of sites or samples that have depths."""
    return np.hstack([sites.coords, np.asarray(sites.depths)])


@dataclass(frozen=True, eq=False)
class Profiles:
    """Points as their distinct `places` and `intervals`, and each one's row in those.

    Only neighbouring rows share a place, so a table should be sorted by borehole.
    """

    places: Array
    place: Array
    intervals: Array
    interval: Array

    @classmethod
    def of(cls, points: Array) -> Profiles:
        """Index (n, d + 2) points."""
        is_new = np.append(True, np.any(points[1:, :-2] != points[:-1, :-2], axis=1))[: len(points)]
        ends, interval = np.unique(points[:, -2] + 1j * points[:, -1], return_inverse=True)
        intervals = np.column_stack([ends.real, ends.imag])
        return cls(points[is_new, :-2], np.cumsum(is_new) - 1, intervals, interval)


@dataclass(frozen=True, eq=False)
class Pairing:
    """Every pair of two sets of points. It keeps what a fit would otherwise compute again."""

    first: Profiles
    second: Profiles
    _kept: dict[Any, Array] = field(default_factory=dict)

    def covariances(self, model: DepthVariogram, jump: float | None) -> Array:
        """Return the (n, m) covariances. `jump` is what a point shares with itself alone.

        Without one, the second points are cells, which share nothing with a borehole's own.
        """
        found = self._continuous(model, model.space.lags(self.first.places, self.second.places))
        return found if jump is None else self.with_own(found, model, jump)

    def with_own(self, found: Array, model: DepthVariogram, jump: float) -> Array:
        """Add to (n, m) covariances those that only the points of one borehole have."""
        first, second, same = self.first, self.second, self._same_place(model)
        if not len(same[0]):
            return found
        own, other = first.interval[same[0]], second.interval[same[1]]
        if jump:
            gaps = np.abs(first.intervals[own] - second.intervals[other]).max(axis=1)
            found[same] += jump * (gaps <= _SAME_DEPTH * model.depth_range)
        if isinstance(model, DepthProductSum) and model.borehole_variance:
            found[same] += model.within_borehole(self.means)[own, other]
        return found

    def means(self, shape: str, length: float) -> Array:
        """Return a shape's mean correlations over the pairs of distinct intervals."""
        ends = self.first.intervals, self.second.intervals
        return self._remembered((shape, length), lambda: shape_means(*ends, shape, length))

    def _continuous(self, model: DepthVariogram, lags: Array) -> Array:
        first, second = self.first, self.second
        if isinstance(model, Stretched):
            if (found := self._directly(model, lags)) is not None:
                return found
            size = _MOST_TERM_VALUES // (model.term_count * len(second.place))
            if len(first.place) > max(size, 1):
                return np.vstack(
                    [e._continuous(model, lags[rows]) for e, rows in self._parts(size)]
                )
            key = model.space.structures[0].shape, model.depth_range, model.is_exact
            in_depth = self._remembered(
                key, lambda: model.in_depth(first.intervals, second.intervals, self.means)
            )
        else:
            in_depth = model.in_depth(first.intervals, second.intervals, self.means)
        found = np.zeros((len(first.place), len(second.place)))
        for across, down in zip(model.in_space(lags), in_depth):
            term = across.take(second.place, 1).take(first.place, 0)
            term *= down.take(second.interval, 1).take(first.interval, 0)
            found += term
        return found

    def _directly(self, model: Stretched, lags: Array) -> Array | None:
        first, second = self.first, self.second
        if not model.has_closed_form(first.intervals, second.intervals):
            return None
        ends = first.intervals[first.interval], second.intervals[second.interval]
        return model.directly(lags[np.ix_(first.place, second.place)], *ends)

    def _parts(self, size: int) -> list[tuple[Pairing, Array]]:
        """Divide the first points into runs, each with the rows of its places."""
        first, found = self.first, []
        for rows in chunks(len(first.place), size):
            places, place = np.unique(first.place[rows], return_inverse=True)
            intervals, interval = np.unique(first.interval[rows], return_inverse=True)
            own = Profiles(first.places[places], place, first.intervals[intervals], interval)
            found.append((Pairing(own, self.second), places))
        return found

    def _same_place(self, model: DepthVariogram) -> tuple[Array, ...]:
        if "same" not in self._kept:
            is_same = self._distances <= ZERO_LAG * model.space.range
            self._kept["same"] = np.argwhere(is_same[np.ix_(self.first.place, self.second.place)])
        return tuple(self._kept["same"].T)

    @cached_property
    def _distances(self) -> Array:
        return distances(self.first.places, self.second.places)

    def _remembered(self, key: Any, compute: Any) -> Array:
        """A search varies one number at a time, so the last few tables serve again."""
        found = self._kept.pop(key, None)
        found = self._kept[key] = compute() if found is None else found
        for old in [each for each in self._kept if each != "same"][:-4]:
            del self._kept[old]
        return found


@dataclass(frozen=True, eq=False)
class DepthCovariance:
    """The `Covariance` of samples, and of targets of this `kind`, as `Sites` have one.

    `error_share` of the nugget is measurement error, and no part of a target. A point on a sample
    shares the rest. A further sample there shares only what is the borehole's own, and a cell
    shares neither.
    """

    model: DepthVariogram
    error_share: float = 0.0
    kind: str = "point"

    @property
    def target_variance(self) -> float:
        """The variance of a target without length."""
        return self.model.sill - self.error_share * self.model.nugget

    @property
    def jump(self) -> float | None:
        """What a target shares with a sample of its very place and interval. See `Pairing`."""
        return {"point": self._fine_variance, "sample": 0.0}.get(self.kind)

    @property
    def _fine_variance(self) -> float:
        return (1 - self.error_share) * self.model.nugget

    def at(self, sites: Sites) -> DepthCovariance:
        """Return it for these sites. A further sample keeps its measurement error."""
        return DepthCovariance(self.model, self.error_share * (sites.kind != "sample"), sites.kind)

    def down_a_profile(self, intervals: Array) -> Array:
        """Return the covariance matrix of targets that are these intervals below one place."""
        return _in_one_place(intervals).covariances(self.model, self._fine_variance)

    def own_to_a_profile(self, intervals: Array) -> Array:
        """Return the part of that matrix that no other place shares."""
        found = np.zeros((len(intervals), len(intervals)))
        return _in_one_place(intervals).with_own(found, self.model, self._fine_variance)

    def variances(self, intervals: Array) -> Array:
        """Return the variance of a target on each of these (m, 2) intervals."""
        lengths, which = np.unique(intervals[:, 1] - intervals[:, 0], return_inverse=True)
        own = np.column_stack([0 * lengths, lengths])
        parts = [self.down_a_profile(own[rows]).diagonal() for rows in chunks(len(own), 32)]
        return np.concatenate([[], *parts])[which]

    def among(self, points: Array) -> Array:
        """Return the covariance matrix of samples, which keep the whole nugget."""
        profiles = Profiles.of(points)
        return among_samples(Pairing(profiles, profiles), self.model)

    def between(self, first: Array, second: Array) -> Array:
        """Return the covariances between samples and targets, given in either order."""
        return Pairing(Profiles.of(first), Profiles.of(second)).covariances(self.model, self.jump)

    def among_means(self, points: Array, spreads: Array, counts: Array) -> Array:
        """Boreholes are never clustered, so each mean is of one sample."""
        return self.among(points)


def among_samples(pairing: Pairing, model: DepthVariogram) -> Array:
    """Return the covariance matrix of the samples that a pairing has on both sides."""
    found = pairing.covariances(model, 0.0)
    diagonal(found)[...] += model.nugget + _JITTER * model.sill
    return found


def _in_one_place(intervals: Array) -> Pairing:
    profile = Profiles.of(np.hstack([np.zeros(intervals.shape), intervals]))
    return Pairing(profile, profile)
