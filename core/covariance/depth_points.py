"""A variogram with depth as the covariance that the kriging solver takes.

A point has its coordinates, then its top and its bottom. Many points share a place, so the factor
in space is evaluated on the distinct places only.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial
from typing import Any, Callable

import numpy as np

from ..data.samples import Samples, Sites
from ..runtime.arrays import Array, chunks, diagonal, distances
from .depth import DepthProductSum, DepthVariogram, Stretched, shape_means
from .interval_means import paired_means, shape_integral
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
    """Points as their distinct `places`, each one's row in those, and its interval.

    Only neighbouring rows share a place, so a table should be sorted by borehole.
    """

    places: Array
    place: Array
    intervals: Array

    @classmethod
    def of(cls, points: Array) -> Profiles:
        """Index (n, d + 2) points."""
        is_new = np.append(True, np.any(points[1:, :-2] != points[:-1, :-2], axis=1))[: len(points)]
        return cls(points[is_new, :-2], np.cumsum(is_new) - 1, points[:, -2:])


@dataclass(eq=False)
class Pairing:
    """Every pair of two sets of points. It keeps what a fit would otherwise compute again."""

    first: Profiles
    second: Profiles
    _same_place: tuple[Array, Array, Array] | None = None
    _tables: dict[Any, Array] = field(default_factory=dict)
    _paired: dict[Any, Array] = field(default_factory=dict)

    def covariances(self, model: DepthVariogram, jump: float | None) -> Array:
        """Return the (n, m) covariances. `jump` is what a point shares with itself alone.

        Without one, the second points are cells, which share nothing with a borehole's own.
        """
        found = self._continuous(model, model.space.lags(self.first.places, self.second.places))
        return found if jump is None else self.with_own(found, model, jump)

    def with_own(self, found: Array, model: DepthVariogram, jump: float) -> Array:
        """Add to (n, m) covariances those that only the points of one borehole have."""
        if self._same_place is None:
            self._same_place = self._pairs_within(ZERO_LAG * model.space.range)
        entries, own, other = self._same_place
        if jump:
            found.flat[entries] += jump * (
                np.abs(own - other).max(axis=1) <= _SAME_DEPTH * model.depth_range
            )

        def means(shape: str, length: float) -> Array:
            compute = partial(paired_means, shape_integral(shape), own / length, other / length)
            return _remembered(self._paired, (shape, length), compute)

        if isinstance(model, DepthProductSum) and model.borehole_variance and len(entries):
            found.flat[entries] += model.within_borehole(means)
        return found

    def means(self, shape: str, length: float) -> Array:
        """Return a shape's mean correlations over every pair of intervals."""
        ends = self.first.intervals, self.second.intervals
        return _remembered(
            self._tables, (shape, length), partial(shape_means, *ends, shape, length)
        )

    def _continuous(self, model: DepthVariogram, lags: Array) -> Array:
        first, second = self.first, self.second
        ends = first.intervals, second.intervals
        if isinstance(model, Stretched) and model.has_closed_form(*ends):
            return model.directly(_expanded(lags, first.place, second.place), *ends)
        size = max(_MOST_TERM_VALUES // (model.term_count * len(second.place)), 1)
        if len(first.place) > size:
            return np.vstack([e._continuous(model, lags[rows]) for e, rows in self._parts(size)])
        found: Any = None
        for across, down in zip(model.in_space(lags), self._in_depth(model)):
            term = _expanded(across, first.place, second.place)
            term *= down
            found = term if found is None else np.add(found, term, out=found)
        return found

    def _in_depth(self, model: DepthVariogram) -> Array:
        """Return each term's (n, m) mean correlations."""
        ends = self.first.intervals, self.second.intervals
        if isinstance(model, DepthProductSum):
            return model.in_depth(*ends, self.means)
        key = model.space.structures[0].shape, model.depth_range
        return _remembered(self._tables, key, partial(model.in_depth, *ends, self.means))

    def _parts(self, size: int) -> list[tuple[Pairing, Array]]:
        """Divide the first points into runs, each with the rows of its places."""
        first, found = self.first, []
        for rows in chunks(len(first.place), size):
            places, place = np.unique(first.place[rows], return_inverse=True)
            own = Profiles(first.places[places], place, first.intervals[rows])
            found.append((Pairing(own, self.second), places))
        return found

    def _pairs_within(self, reach: float) -> tuple[Array, Array, Array]:
        """Return where the pairs at one place lie in a flat matrix, and their two intervals."""
        first, second = self.first, self.second
        is_same = distances(first.places, second.places) <= reach
        entries = np.flatnonzero(_expanded(is_same, first.place, second.place))
        rows, columns = np.divmod(entries, len(second.place))
        return entries, first.intervals[rows], second.intervals[columns]


def _expanded(table: Array, rows: Array, columns: Array) -> Array:
    return table.take(columns, axis=1).take(rows, axis=0)


def _remembered(tables: dict[Any, Array], key: Any, compute: Callable[[], Array]) -> Array:
    """A search varies one number at a time, so the last two tables serve again."""
    tables[key] = tables.pop(key) if key in tables else compute()
    for old in list(tables)[:-2]:
        del tables[old]
    return tables[key]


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
