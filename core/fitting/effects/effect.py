"""The covariates' effect as basis functions, whose coefficients are estimated once for the map.

A pivoted Cholesky factorisation turns the structure into functions f with standard normal
coefficients b, and a small remainder. With F their values at the rows, and P the background's
precision, the coefficients have the precision A = I + F' P F and the mean A^-1 F' P z. The
functions are turned so that A is diagonal.

Kriging what the effect leaves, and adding the effect back, is kriging with the sum of both
covariances. That has a further error of (f - kriged f) . (b - its estimate).
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.linalg import solve_triangular
from scipy.sparse import csr_matrix

from ...covariance.covariates import BackgroundCovariance, CovariateAxes, CovariateStructure
from ...covariance.variogram import Structure, Variogram
from ...data.cleaning import first_rows
from ...data.samples import Sites
from ...kriging.all_points import AllPoints, Factored
from ...kriging.propagation import inverse_root
from ...kriging.seamless import Seamless
from ...kriging.support import Support, Supported
from ...kriging.system import Interpolator, Table
from ...runtime.arrays import Array, chunks, diagonal, seeded_subset
from ...runtime.linalg import eigh, matmul
from ...runtime.parallel import in_threads
from ...runtime.progress import SILENT, Progress
from .table import EffectTable

#: So many rows fix the coefficients far better than the background lets a map show.
MOST_ROWS = 24_000
# A site costs the square of the functions. Covariates that change in time are evaluated at every
# time of a map, so they get fewer.
_MOST_FUNCTIONS, _MOST_WITH_LEVELS = 800, 200
# The functions are centred on some of so many rows.
_CANDIDATES = 3000
# In nuggets. Functions are added until the mean remainder is lost in the noise.
_REMAINDER = 0.01
# So many places are kriged as one system. More are quicker in the seamless neighbourhood.
_MOST_WHOLE = 300
# Covariances evaluated at once: they should stay in the processor's cache.
_ENTRIES = 2**17


@dataclass(frozen=True, eq=False)
class Functions:
    """The m functions are the covariances with the (m, q) `pivots`, times the (m, m) `mixing`."""

    axes: CovariateAxes
    structure: CovariateStructure
    pivots: Array
    mixing: Array

    @classmethod
    def of(
        cls,
        axes: CovariateAxes,
        structure: CovariateStructure,
        points: Array,
        most: int,
        enough: float,
    ) -> Functions:
        """Draw each pivot with a chance in proportion to its remainder (Chen et al. 2022).

        It ends with the `most` pivots, or when the mean remainder is small `enough`.
        """
        points, groups = points[seeded_subset(len(points), _CANDIDATES)], axes.groups
        left, dice = structure.variances(points, groups), np.random.default_rng(0)
        among = structure.between(points, points, groups)
        factor, chosen = np.empty((min(most, len(points)), len(points))), list[int]()
        enough = max(enough, 1e-7 * left.mean())
        while len(chosen) < len(factor) and (left.mean() > enough or not chosen):
            pivot, done = int(dice.choice(len(left), p=left / left.sum())), factor[: len(chosen)]
            factor[len(done)] = (among[pivot] - done[:, pivot] @ done) / np.sqrt(left[pivot])
            left -= factor[len(done)] ** 2
            left[left < enough / 100] = 0
            chosen.append(pivot)
        upper = factor[: len(chosen), chosen]
        return cls(axes, structure, points[chosen], solve_triangular(upper, np.eye(len(upper))))

    def covariances(self, points: Array) -> Array:
        """Return the covariances of these coordinates with the pivots."""
        found = np.empty((len(points), len(self.pivots)))
        for part in chunks(len(points), max(64, _ENTRIES // len(self.pivots))):
            found[part] = self.structure.between(points[part], self.pivots, self.axes.groups)
        return found

    def at(self, points: Array) -> tuple[Array, Array]:
        """Return the (k, m) functions at these coordinates, and the variance that they leave."""
        found = matmul(self.covariances(points), self.mixing)
        whole = self.structure.variances(points, self.axes.groups)
        return found, np.maximum(whole - np.einsum("km,km->k", found, found), 0)


@dataclass(frozen=True, eq=False)
class FittedEffect:
    """A fitted effect. Times `unit`, the `coefficients` and `deviations` are in the values' units.

    The `system` kriges the places with the background's `variogram`, and `kriged` gives its
    estimates of the functions. `remainder` is the mean at the rows of what the functions leave.

    Held out, each place's estimate would move by the first row of `held_out`, and its variance
    would grow by the second. `leverage` is the mean share of a place's error that the effect takes
    up, and which a variogram of what is left therefore lacks.
    """

    functions: Functions
    background: BackgroundCovariance
    unit: float
    coefficients: Array
    deviations: Array
    level: float
    remainder: float
    variogram: Variogram
    system: AllPoints | Seamless
    kriged: Interpolator
    held_out: Array
    leverage: float

    @classmethod
    def of(
        cls,
        table: EffectTable,
        structure: CovariateStructure,
        background: BackgroundCovariance,
        progress: Progress,
    ) -> FittedEffect:
        """Estimate the coefficients by generalised least squares, block by block."""
        blocks, samples = table.blocks(MOST_ROWS), table.samples
        rows, nugget = np.concatenate(blocks), float(background.variances[0])
        most = _MOST_FUNCTIONS if table.levels is None else _MOST_WITH_LEVELS
        functions = Functions.of(
            table.axes, structure, table.points(rows), most, _REMAINDER * nugget
        )
        places, place = np.unique(table.place[rows], return_inverse=True)
        solve = partial(_of_block, table, functions, background, table.repeats(blocks))
        found = _Solution.of(in_threads(solve, blocks, progress), places, np.bincount(place))
        held_out = np.zeros((2, table.place.max() + 1))
        held_out[:, places] = found.held_out * [[table.unit], [table.unit**2]]
        lasting = Structure("exponential", float(background.variances[1]), background.range)
        variogram = Variogram(background.own_to_a_place, (lasting,)).scaled(table.unit**2)
        system = _system(variogram, samples.coords[rows[first_rows(place)]])
        return cls(
            replace(functions, mixing=matmul(functions.mixing, found.turn)),
            background,
            table.unit,
            found.coefficients,
            found.deviations,
            float(np.mean(found.at_places @ found.coefficients)),
            found.remainder,
            variogram,
            system,
            system.interpolator(found.at_places),
            held_out,
            found.leverage,
        )

    def mean(self, coords: Array, covariates: Array) -> Array:
        """Return the effect at these sites. It is zero on average at the samples' places."""
        functions, found = self.functions, np.empty(len(coords))
        weights = functions.mixing @ self.coefficients
        for part in chunks(len(coords), 4096):
            points = functions.axes(coords[part], covariates[part])
            found[part] = functions.covariances(points) @ weights
        return self.unit * (found - self.level)

    def errors(self, coords: Array, covariates: Array, kriged: Array) -> tuple[Array, Array, Array]:
        """Return the effect, the loadings of its error, and the variance that those leave.

        `kriged` is `kriged_at` the same places.
        """
        values, left = self.functions.at(self.functions.axes(coords, covariates))
        mean = self.unit * (values @ self.coefficients - self.level)
        values -= kriged
        values *= self.unit * self.deviations
        values = np.hstack([values, self.unit * self._unsampled(covariates)])
        # The variogram of what is left has the usual remainder in its nugget.
        return mean, values, self.unit**2 * np.maximum(left - self.remainder, 0)

    def kriged_at(self, coords: Array) -> Array:
        """Return the (k, m) functions as kriging from the samples' places estimates them."""
        return self.kriged(Supported(self.variogram), coords, np.ones((len(coords), 1)))

    def lacking(self, sites: Sites, block_size: float | None) -> Array:
        """Return the variance that a variogram fitted to what the effect leaves is short of."""
        covariance = Supported(self.variogram, Support().at(sites))
        found = self.system.predict(covariance, sites.coords, np.ones((len(sites), 1))).variance
        if block_size and sites.kind in ("point", "cell"):
            found = np.maximum(found - self.variogram.nugget, 0)
        return self.leverage * found

    def _unsampled(self, covariates: Array) -> Array:
        """Return a loading for each covariate, which grows from zero beyond its sampled range.

        The estimate levels off there, while the truth may go on at any slope that the structure
        allows. That adds at most the values' own variance, or a logarithm's mean would explode.
        """
        axes, structure = self.functions.axes, self.functions.structure
        slopes = np.sqrt((structure.sill + structure.linear) * structure.weights[axes.sources])
        found = slopes * axes.beyond(covariates).clip(-1e9, 1e9)
        return found / np.sqrt(1 + np.sum(found**2, axis=1, keepdims=True))


@dataclass(frozen=True, eq=False)
class _Solution:
    """The estimates that `FittedEffect` names, for standardised values.

    `turn` makes the coefficients independent, and `at_places` has the turned functions' means.
    """

    turn: Array
    coefficients: Array
    deviations: Array
    at_places: Array
    remainder: float
    held_out: Array
    leverage: float

    @classmethod
    def of(
        cls, blocks: Iterable[tuple[Array, Array, Array]], places: Array, counts: Array
    ) -> _Solution:
        """Add up what `_of_block` found. The `places` have so many rows each."""
        products = by_place = np.zeros(0)
        for more, own_places, sums in blocks:
            if not products.size:
                products, by_place = np.zeros_like(more), np.zeros((len(places), sums.shape[1]))
            products += more
            by_place[np.searchsorted(places, own_places)] += sums
        told, turn = eigh(products[1:, 1:])
        deviations = (1 + np.maximum(told, 0)) ** -0.5
        coefficients = deviations**2 * (products[0, 1:] @ turn)
        solved, precisions, sums = np.split(by_place, [len(products), len(products) + 1], axis=1)
        pulls, precisions = matmul(solved[:, 1:], turn), precisions[:, 0]
        leverages = np.minimum(pulls**2 @ deviations**2 / precisions, 0.999)
        errors = (solved[:, 0] - pulls @ coefficients) / precisions
        growth, leverage = leverages / (1 - leverages), float(leverages.mean())
        held_out = np.array([-errors * growth, (growth + leverage) / precisions])
        sums /= counts[:, None]
        at_places, remainder = matmul(sums[:, 1:], turn), float(sums[:, 0].mean())
        return cls(turn, coefficients, deviations, at_places, remainder, held_out, leverage)


def _of_block(
    table: EffectTable,
    functions: Functions,
    background: BackgroundCovariance,
    repeats: float,
    rows: Array,
) -> tuple[Array, Array, Array]:
    """Return [z, F]' P [z, F], the block's places, and for each of those some sums over its rows.

    They are P [z, F]; P times the place's indicator; the remainders; and F.
    """
    part, (basis, left) = table.part(rows), functions.at(table.points(rows))
    among = part.about(background, repeats)
    diagonal(among)[...] += left
    values = part.values
    if part.sides.any():
        values, errors = part.without_limits(among + matmul(basis, basis.T))
        diagonal(among)[...] += errors
    places, place = np.unique(part.place, return_inverse=True)
    member = csr_matrix((np.ones(len(rows)), (place, np.arange(len(rows)))))
    root = inverse_root(among)
    white, levels = matmul(root.T, np.column_stack([values, basis])), member @ root
    sums = [matmul(levels, white), np.sum(levels**2, axis=1), member @ left, member @ basis]
    return matmul(white.T, white), places, np.column_stack(sums)


def _system(variogram: Variogram, places: Array) -> AllPoints | Seamless:
    """Return ordinary kriging from these places. It serves only errors, so it needs no values."""
    table = Table(places, np.column_stack([np.zeros(len(places)), np.ones(len(places))]))
    if len(places) <= _MOST_WHOLE:
        return AllPoints(table, Factored.of(variogram, table))
    return Seamless.of(variogram, table, np.eye(places.shape[1]), SILENT)
