"""The mean as a smooth curve in depth: a natural cubic spline, which is level beyond its ends."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.interpolate import CubicSpline

from ..data.cleaning import first_rows, position_labels
from ..data.depth.boreholes import intervals_of
from ..data.samples import Samples, Sites
from ..runtime.arrays import Array, group_means, seeded_subset
from ..runtime.linalg import lstsq, svd
from .drift import Drift, Trend
from .marginal import with_stand_ins
from .system import Table

# So many knots follow a rise, a peak and a fall. The covariance takes up what is finer.
_MOST_KNOTS = 6
# Each knot needs so many samples, or the curve would follow their noise.
_PER_KNOT = 15
# The samples must fix every shape of the curve at least this well, beside the best-fixed one.
_LEAST_SINGULAR = 0.03
# The curve ends at this share of the samples from either end, so that a few cannot swing it.
_TAIL = 0.005


@dataclass(frozen=True, eq=False)
class DepthCurve:
    """Its basis has a function for each of the `knots`. The constant replaces the first."""

    knots: Array

    @classmethod
    def of(cls, intervals: Array) -> DepthCurve:
        """Place as many knots as these intervals can fix, closer where they are more."""
        intervals = intervals[seeded_subset(len(intervals), 20_000)]
        top, bottom = np.quantile(intervals[:, 0], _TAIL), np.quantile(intervals[:, 1], 1 - _TAIL)
        for count in range(int(np.clip(len(intervals) // _PER_KNOT, 2, _MOST_KNOTS)), 1, -1):
            inner = np.quantile(intervals.mean(axis=1), np.linspace(0, 1, count)[1:-1])
            curve = cls(np.unique([top, *inner.clip(top, bottom), bottom]))
            if 1 < len(curve.knots) <= len(intervals):
                basis = np.column_stack([np.ones(len(intervals)), curve.basis(intervals)])
                singular = svd(basis, compute_uv=False)
                if singular[-1] > _LEAST_SINGULAR * singular[0]:
                    return curve
        return LEVEL

    def basis(self, intervals: Array) -> Array:
        """Return the mean of each function over each of some (n, 2) intervals."""
        if len(self.knots) < 2:
            return np.empty((len(intervals), 0))
        inside, lengths = intervals.clip(*self.knots[[0, -1]]), np.ptp(intervals, axis=1)[:, None]
        # Beyond its ends, the integral goes on with the value there.
        beyond = (intervals - inside)[..., None] * self._spline(inside)
        totals = np.diff(self._spline.antiderivative()(inside) + beyond, axis=1)[:, 0]
        has_length = lengths > 1e-6 * np.ptp(self.knots)
        at_middles = self._spline(inside.mean(axis=1))
        return np.divide(totals, lengths, out=at_middles, where=has_length)

    @cached_property
    def _spline(self) -> CubicSpline:
        return CubicSpline(self.knots, np.eye(len(self.knots))[:, 1:], bc_type="natural")


#: The curve of a mean that does not change with depth.
LEVEL = DepthCurve(np.empty(0))


@dataclass(frozen=True, eq=False)
class DepthDrift:
    """The basis of the `curve`, and then that of a trend on the map with any covariates."""

    curve: DepthCurve
    on_map: Drift

    @classmethod
    def of(cls, trend: Trend, samples: Samples, has_curve: bool = True) -> DepthDrift:
        """Set up the basis for these samples."""
        curve = DepthCurve.of(intervals_of(samples)) if has_curve else LEVEL
        return cls(curve, Drift.of(trend, samples))

    @property
    def level(self) -> float:
        """What is taken off the values before they are kriged."""
        return self.on_map.level

    @property
    def scale(self) -> Array:
        """What the coordinates and the covariates are divided by."""
        return self.on_map.scale

    def basis(self, sites: Sites) -> Array:
        """Return (m, p) values at sites with depths, or (s, m, p) at sites with slices."""
        across = self.on_map.basis(sites)
        if sites.slices is None:
            return np.hstack([self.curve.basis(np.asarray(sites.depths)), across])
        down = self.curve.basis(sites.slices)
        found = np.empty((len(down), len(across), down.shape[1] + across.shape[1]))
        found[..., : down.shape[1]], found[..., down.shape[1] :] = down[:, None], across
        return found

    def table(self, samples: Samples) -> Table:
        """Return the samples as the solver takes them, with any limits as `sides`."""
        columns = np.column_stack([samples.values - self.level, self.basis(samples.sites)])
        points = np.hstack([samples.coords, intervals_of(samples)])
        return Table(points, columns, samples.errors, sides=samples.censoring)


def borehole_means(samples: Samples) -> Samples:
    """Return each borehole's mean difference from the curve of the mean in depth."""
    values, depths = with_stand_ins(samples).values, intervals_of(samples)
    basis = np.column_stack([np.ones(len(depths)), DepthCurve.of(depths).basis(depths)])
    left, place = (
        values - basis @ lstsq(basis, values, rcond=None)[0],
        position_labels(samples.coords),
    )
    found = Samples(samples.coords[first_rows(place)], group_means(place, left), axes=samples.axes)
    return replace(found, covariates=group_means(place, samples.covariates))
