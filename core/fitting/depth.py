"""Fit the product-sum and the stretched variogram to boreholes by likelihood, and keep the better.

The boreholes are divided into independent blocks. Most blocks are compact, and in a large set some
are spread ever more thinly, so that long lags count too.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import expit

from ..covariance.depth import DepthCorrelation, DepthProductSum, DepthVariogram, Stretched
from ..covariance.depth_points import Pairing, Profiles, among_samples
from ..covariance.variogram import Anisotropy, Structure, Variogram
from ..kriging.marginal import CensoredNormal
from ..kriging.system import Table
from ..runtime.arrays import (
    Array,
    compact_labels,
    diagonal,
    diameter,
    typical_spacing,
    unlifted,
)
from ..runtime.linalg import lstsq
from ..runtime.parallel import in_threads, interruptible
from ..runtime.progress import Progress
from .censored import CensoredLikelihood
from .likelihood import Blocks, RestrictedLikelihood
from .minimising import minimise_by_slopes

FAMILIES = ("product_sum", "stretched")
# A block has about so many samples, of which a borehole gives so many at most.
_BLOCK, _MOST_PER_BOREHOLE = 300, 12
# So many samples are all used. More would take long, so a larger set gives this share of that.
_MOST_FITTED, _SHARE_OF_LARGE = 2400, 2 / 3
# In log-likelihood. Anisotropy needs twice what it does without depth: a borehole's samples repeat
# whatever the model misses there, and so overstate the evidence on the map.
_EVIDENCE_FOR_SHAPE, _EVIDENCE_FOR_ANISOTROPY = 2.0, 6.0
# The prior's standard deviation for each searched number: a factor of twenty, or as much in odds.
# It only holds a number that the data leave open.
_PRIOR_WIDTH = 3.0
_STOPPING = {"ftol": 3e-4, "gtol": 3e-3, "maxls": 6, "maxfun": 60}
_FEW_STEPS, _USUAL_EVALUATIONS = 3, 60
#: The numbers of each family, as logarithms or log-odds in the data's own scales, at the start.
_STARTS = {
    "stretched": {"sill": -0.3, "nugget": -2.0, "range": 0.0, "depth": 0.0},
    "product_sum": {"sill": -0.5, "nugget": -2.3, "range": 0.0, "depth": 0.0, "lasting": -1.0}
    | {"own sill": -1.5, "own depth": 0.0, "own lasting": -1.0},
}


@dataclass(frozen=True)
class DepthFit:
    """The chosen `variogram`. `merits` has each family's best log-likelihood, if they were fitted.

    Each merit is less one for every number that was fitted (Akaike 1974). They rest on `count`
    samples.
    """

    variogram: DepthVariogram
    merits: tuple[tuple[str, float], ...] = ()
    count: int = 0


@dataclass(frozen=True)
class _Candidate:
    """A family with its shapes in space and in depth, and the `numbers` that are searched."""

    family: str
    numbers: dict[str, float]
    shapes: tuple[str, str] = ("exponential", "exponential")
    loss: float = math.inf

    @property
    def penalised_loss(self) -> float:
        """The loss, with a penalty for what it adds to the simplest model of its family."""
        smooth = sum(shape != "exponential" for shape in self.shapes)
        added = _EVIDENCE_FOR_SHAPE * smooth + _EVIDENCE_FOR_ANISOTROPY * ("along" in self.numbers)
        return self.loss + added + len(_STARTS[self.family])


class DepthLikelihood:
    """The likelihood of at most so many `rows` of a table, with the scales of their variation."""

    def __init__(self, table: Table, most: int = _MOST_FITTED, block: int = _BLOCK) -> None:
        self._blocks = _blocks(table, most, block)
        self.rows, self._table = np.concatenate(self._blocks), table
        sides = np.zeros(len(table), np.int8) if table.sides is None else table.sides
        values, basis = table.columns[self.rows, 0], table.columns[self.rows, 1:]
        self._sides, self._marginal = sides, CensoredNormal.of(values, sides[self.rows])
        filled = self._marginal.filled(values, sides[self.rows])
        left = filled - basis @ lstsq(basis, filled, rcond=None)[0]
        self._variance = self._marginal.variance * max(left.var() / (filled.var() or 1), 1e-6)
        places = Profiles.of(table.points).places
        self._lengths = typical_spacing(places), diameter(places)
        self._thickness = float(np.diff(np.quantile(table.points[:, -2:], [0.02, 0.98]))[0])
        self._thickness = self._thickness or float(np.ptp(table.points[:, -2:]))
        self._may_turn = unlifted(places).shape[1] == 2 and len(places) >= 30

    def best(self, families: tuple[str, ...], progress: Progress) -> DepthFit:
        """Fit each family, with smooth shapes too, and then try the best one with anisotropy."""
        tick, stage = progress.ticker(_USUAL_EVALUATIONS), progress.background()

        def improved(best: _Candidate, **changes: Any) -> _Candidate:
            """A change that a few steps do not make as likely as the `best` is given up."""
            other = self._optimum(replace(best, **changes), tick, _FEW_STEPS)
            if other.penalised_loss < best.penalised_loss + _EVIDENCE_FOR_SHAPE:
                other = self._optimum(other, tick)
            return min(best, other, key=lambda each: each.penalised_loss)

        def of_family(family: str) -> _Candidate:
            best = self._optimum(_Candidate(family, _STARTS[family]), tick)
            best = improved(best, shapes=("matern", "exponential"))
            return (
                best if family == "stretched" else improved(best, shapes=(best.shapes[0], "matern"))
            )

        found = list(in_threads(of_family, families, stage))
        best = min(found, key=lambda each: each.penalised_loss)
        if self._may_turn:
            numbers = {**best.numbers, "along": 0.01, "across": 0.01}
            best = interruptible(partial(improved, best, numbers=numbers), stage)
        merits = tuple((each.family, -each.penalised_loss) for each in found)
        return DepthFit(self._variogram(best), merits, len(self.rows))

    def trial(self, progress: Progress) -> float:
        """Fit the simplest product-sum, and return a log-likelihood that compares transforms."""
        start = _Candidate("product_sum", _STARTS["product_sum"])
        model = self._variogram(self._optimum(start, progress.check))
        return -CensoredLikelihood(self._stacks(), self._marginal)(model)[0]

    def _stacks(self) -> tuple[Blocks, ...]:
        """Each search has its own, since a pairing remembers its last tables."""
        table = self._table

        def among(rows: Array, pairing: Pairing, model: DepthVariogram) -> Array:
            found = among_samples(pairing, model)
            if table.noise is not None:
                diagonal(found)[...] += table.noise[rows]
            return found[None]

        return tuple(
            Blocks(
                partial(among, rows, Pairing(profiles, profiles)),
                table.columns[rows][None],
                0,
                self._sides[rows][None],
            )
            for rows in self._blocks
            for profiles in [Profiles.of(table.points[rows])]
        )

    def _optimum(self, start: _Candidate, tick: Callable[[], None], steps: int = 60) -> _Candidate:
        names, blocks, unit = list(start.numbers), self._stacks(), math.sqrt(len(self.rows))
        criterion: CensoredLikelihood | _Linearised = _Linearised(RestrictedLikelihood(blocks))
        if self._sides[self.rows].any():
            criterion = CensoredLikelihood(blocks, self._marginal)
        centre = np.array([_STARTS[start.family].get(name, 0.0) for name in names])
        widths = np.where(np.isin(names, ("along", "across")), 1.0, _PRIOR_WIDTH)
        lowest, origin = [start], list[float]()

        def loss(point: Array, is_nearby: bool = False) -> float:
            own = replace(start, numbers=dict(zip(names, point.tolist())))
            model = self._variogram(own)
            value = criterion.nearby(model) if is_nearby else criterion(model)[0]
            value += float(np.sum(((point - centre) / widths) ** 2)) / 2
            if not is_nearby:
                tick()
                if not origin or value < lowest[0].loss:
                    lowest[0] = replace(own, loss=value)
                origin.append(value)
            # Measured from the start, so that the stopping rule does not depend on the unit.
            return (value - origin[0]) / unit

        bounds = np.column_stack([centre - 3 * widths, centre + 2 * widths])
        point = np.array(list(start.numbers.values()))
        minimise_by_slopes(
            loss, partial(loss, is_nearby=True), point, bounds, maxiter=steps, **_STOPPING
        )
        return lowest[0]

    def _variogram(self, candidate: _Candidate) -> DepthVariogram:
        numbers, (in_space, in_depth) = candidate.numbers, candidate.shapes
        sizes = {name: math.exp(number) for name, number in numbers.items()}
        spacing, size = self._lengths
        length = sizes["range"] * math.sqrt(spacing * size)
        structure = Structure(in_space, self._variance * sizes["sill"], length)
        nugget = self._variance * sizes["nugget"]
        space = Variogram(self._variance * sizes.get("own sill", sizes["nugget"]), (structure,))
        if "along" in numbers:
            turn = Anisotropy.from_vectors(np.array([[numbers["along"], numbers["across"]]]))
            space = space.turned(Anisotropy(turn.azimuth.item(), turn.ratio.item()))
        if candidate.family == "stretched":
            return Stretched(space, sizes["depth"] * self._thickness, is_exact=False)
        shared, own = (
            DepthCorrelation(
                sizes[f"{of}depth"] * self._thickness / 2,
                float(expit(numbers[f"{of}lasting"])),
                in_depth,
            )
            for of in ("", "own ")
        )
        return DepthProductSum(space, shared, nugget, own)


class _Linearised:
    """A restricted likelihood that, like the censored one, is cheap beside its last model."""

    def __init__(self, likelihood: RestrictedLikelihood) -> None:
        self._likelihood, self._slopes, self._constant = likelihood, list[Array](), 0.0

    def __call__(self, model: DepthVariogram) -> tuple[float, float]:
        among = [each.among(model) for each in self._likelihood.blocks]
        loss, self._slopes = self._likelihood.with_slopes(among)
        self._constant = loss - sum(map(np.vdot, self._slopes, among))
        return loss, 1.0

    def nearby(self, model: DepthVariogram) -> float:
        among = (each.among(model) for each in self._likelihood.blocks)
        return float(self._constant + sum(map(np.vdot, self._slopes, among)))


def _blocks(table: Table, most: int, size: int) -> list[Array]:
    """Return the rows of each block. No borehole is in two."""
    profiles, generator = Profiles.of(table.points), np.random.default_rng(0)
    places, counts = unlifted(profiles.places), np.bincount(profiles.place)
    starts, middles = np.cumsum(counts) - counts, table.points[:, -2:].mean(axis=1)
    # A dense borehole gives the same depths as its neighbours, so that they can be compared.
    bands = ((middles - middles.min()) / (np.ptp(middles) or 1) * 63).astype(np.int64)

    def rows_of(boreholes: Array) -> Array:
        priorities = generator.random(64)[bands]
        own = (np.arange(starts[each], starts[each] + counts[each]) for each in boreholes)
        kept = (e[np.argsort(priorities[e], kind="stable")[:_MOST_PER_BOREHOLE]] for e in own)
        return np.sort(np.concatenate(list(kept)))

    total = int(np.minimum(counts, _MOST_PER_BOREHOLE).sum())
    if total <= most:
        labels = compact_labels(places, max(round(total / size), 1))
        return [rows_of(np.flatnonzero(labels == label)) for label in np.unique(labels)]
    most, size = int(_SHARE_OF_LARGE * most), int(_SHARE_OF_LARGE * size)
    each, is_free, found = size * len(places) // total, np.ones(len(places), bool), list[Array]()
    count = max(most // size, 2)
    for thinning in np.geomspace(len(places) / each, 1, count // 2 + 1).tolist() + [1] * count:
        free = np.flatnonzero(is_free)
        if len(found) < count and len(free) >= each:
            reach = min(int(each * thinning), len(free))
            near = cKDTree(places[free]).query(places[generator.choice(free)], reach)[1]
            chosen = generator.choice(free[near], each, replace=False)
            is_free[chosen] = False
            found.append(rows_of(chosen))
    return found
