"""What is reported of an area, from a normal distribution or from realisations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtr, ndtri

from ..data.prediction import Prediction
from ..data.samples import Sites
from ..results.summary import Summary
from ..results.uncertainty import ModelUncertainty
from ..runtime.arrays import Array
from ..simulation.ensemble import sample_quantiles
from ..simulation.spatial_errors import SpatialErrors
from .nodes import Area

#: By name: pred, stderr, lower and upper of the mean; and share, with the same three endings.
Columns = dict[str, Array]
ENDINGS = ("stderr", "lower", "upper")
_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(5)
_WEIGHTS /= _WEIGHTS.sum()
_TAIL_NODES, _TAIL_WEIGHTS = np.polynomial.legendre.leggauss(4)
# Cutting off this share at each end leaves so much of a normal standard deviation.
_TRIMMED, _LEFT_OF_NORMAL = 0.025, 0.955
# A node of a square lattice has four neighbours.
_SIDES = 4
# Counting the nodes inside a smooth contour errs by about this variance, in cells squared, for each
# pair of neighbours that it separates (Matheron's transitive theory).
_VARIANCE_PER_CROSSING = 1 / 16


@dataclass(frozen=True, eq=False)
class Batch:
    """Some areas, with their nodes in one row."""

    areas: Sequence[Area]
    sites: Sites
    weights: Array
    starts: Array

    @classmethod
    def of(cls, areas: Sequence[Area]) -> Batch:
        """Put the nodes of these areas into one table, in the order of the areas."""
        coords = np.vstack([each.sites.coords for each in areas])
        covariates = np.vstack([each.sites.covariates for each in areas])
        starts = np.cumsum([0, *(len(each.weights) for each in areas[:-1])])
        weights = np.concatenate([each.weights for each in areas])
        return cls(areas, Sites(coords, covariates, kind="node"), weights, starts)

    def means(self, values: Array) -> Array:
        """Over each area, of values that have the nodes along their last axis."""
        return np.add.reduceat(values * self.weights, self.starts, axis=-1)

    def expected(self, found: Prediction, summary: Summary) -> Columns:
        """The means of the maps that this prediction at the nodes would give."""
        names = (
            {"pred": "pred"} if summary.threshold is None else {"pred": "pred", "share": "p_exceed"}
        )
        at_nodes = summary.of(found, names.values())
        return {name: self.means(at_nodes[quantity]) for name, quantity in names.items()}

    def with_lattice_error(self, columns: Columns, found: Prediction, summary: Summary) -> Columns:
        """Widen the interval of each share by the error of judging every piece at one node.

        That matters where the map is so sure that the chance jumps from one node to the next.
        """
        if summary.threshold is None:
            return columns
        chances = summary.of(found, ["p_exceed"])["p_exceed"]
        # Each pair is met from both of its nodes.
        crossings = sum((chances - chances[..., side]) ** 2 for side in self._neighbours.T) / 2
        variance = _VARIANCE_PER_CROSSING * self.means(self.weights * crossings)
        share, margin = columns["share"], ndtri(0.5 + summary.level / 2) * np.sqrt(variance)
        error, lower, upper = names_beside("share")
        below, above = share - columns[lower], columns[upper] - share
        return {
            **columns,
            error: np.sqrt(columns[error] ** 2 + variance),
            lower: np.clip(share - np.hypot(np.maximum(below, 0), margin), 0, 1),
            upper: np.clip(share + np.hypot(np.maximum(above, 0), margin), 0, 1),
        }

    @cached_property
    def _neighbours(self) -> Array:
        """Return the (m, 4) rows of each node's neighbours. A node replaces those it lacks."""
        found = []
        for area, start in zip(self.areas, self.starts):
            coords, own = area.sites.coords, np.arange(len(area.weights))[:, None]
            gaps, rows = cKDTree(coords).query(coords, range(2, _SIDES + 2))
            found.append(start + np.where(np.isfinite(gaps), rows, own))
        return np.concatenate(found)


@dataclass(frozen=True, eq=False)
class NodeErrors:
    """Errors in standard errors: realisations (r, m) of their smooth part, and the rest's size.

    With `weighs_above`, its outcomes include `part_above`.
    """

    batch: Batch
    smooth: Array
    fine: Array
    weighs_above: bool = False

    @classmethod
    def of(cls, batch: Batch, draws: SpatialErrors) -> NodeErrors:
        """Draw the errors at a batch's nodes, in units of their standard errors."""
        deviations = np.sqrt(np.maximum(draws.covariance.variances(batch.sites), 1e-300))
        of_effect, own = draws.of_effect(batch.sites)
        smooth = (draws.smooth(draws.covariance.placed(batch.sites)) + of_effect).T / deviations
        return cls(batch, smooth, np.minimum(np.sqrt(draws.fine_variance + own) / deviations, 1))

    def outcomes(self, found: Prediction, summary: Summary, too_low: Array | float = 0) -> Columns:
        """Return (r, areas) means and shares. `too_low` is each node's `ThresholdMisfit`."""
        found, count = summary.distribution(found), len(self.smooth)
        doubts, deviations = (
            summary.uncertainty or ModelUncertainty(np.inf),
            np.sqrt(found.variance),
        )
        scales = doubts.scales(count)[:, None]
        # The truth lies anywhere between the model and as far beyond the samples' own count.
        shifts = 2 * too_low * np.random.default_rng(1).random((count, 1))
        parts: list[Columns] = []
        for rows, each in doubts.shared_out(count, summary.transform):
            own, sizes = replace(summary, transform=each.transform), each.slope * deviations
            if summary.uncertainty:
                sizes = sizes * np.minimum(scales[rows], each.largest)
            levels = each.shift + each.slope * found.mean + sizes * self.smooth[rows]
            fine = sizes * self.fine
            parts.append({"pred": self.batch.means(_without_fine(levels, fine, own))})
            if summary.threshold is not None:
                moved = shifts[rows] * sizes
                with np.errstate(divide="ignore", invalid="ignore"):
                    chances = np.nan_to_num(ndtr((levels - own.limit + moved) / fine))
                parts[-1]["share"] = self.batch.means(chances)
                if self.weighs_above:
                    parts[-1]["part"] = self.batch.means(part_above(levels, fine, chances, own))
        columns = {name: np.vstack([each[name] for each in parts]) for name in parts[0]}
        if summary.is_bounded:
            lost = self.batch.means(summary.lost_to_bounds(found))
            columns["pred"] = summary.bounded(columns["pred"] + lost)
        return columns


def part_above(levels: Array, deviations: Array, chances: Array, summary: Summary) -> Array:
    """Return the part of a value's mean that comes from its highest outcomes, with these chances.

    That is an integral over the upper tail's quantiles, whose ranks are squared to tame its end.
    """
    total = np.zeros(levels.shape)
    for node, weight in zip((_TAIL_NODES + 1) / 2, _TAIL_WEIGHTS):
        scores = -ndtri(np.maximum(chances, 1e-12) * node**2)
        values = summary.transform.backward(levels + deviations * scores)
        total += weight * node * summary.bounded(values)
    return chances * total


def _without_fine(levels: Array, fine: Array, summary: Summary) -> Any:
    """Return values in the data's units. Fine variation averages out, so it is integrated over."""
    transform = summary.transform
    if transform.is_lognormal and not np.isfinite(summary.maximum):
        return summary.bounded(np.exp(levels + fine**2 / 2) - transform.offset)
    if transform.has_ties:
        # Fixed nodes would round the chance of passing a limit, and random ones do not.
        steps = fine * _normal_draws(*levels.shape)
        return sum(summary.bounded(transform.backward(levels + e)) for e in (steps, -steps)) / 2
    if fine.any() and (summary.is_bounded or not transform.is_identity):
        return sum(
            weight * summary.bounded(transform.backward(levels + node * fine))
            for node, weight in zip(_NODES, _WEIGHTS)
        )
    return summary.bounded(transform.backward(levels))


@lru_cache(maxsize=2)
def _normal_draws(rows: int, columns: int) -> Array:
    return np.random.default_rng(0).standard_normal((rows, columns), np.float32)


def spread_of(outcomes: Columns, summary: Summary) -> Columns:
    """Return the standard errors and intervals of (r, ...) outcomes."""
    columns: Columns = {}
    for name, values in outcomes.items():
        bounds = sample_quantiles(values, 0.5 + summary.level * np.array([-0.5, 0.5]))
        spread = values.std(axis=0, ddof=1)
        if summary.uncertainty:
            # Under an uncertain sill a lognormal mean has no variance, and one draw would set it.
            ends = sample_quantiles(values, np.array([_TRIMMED, 1 - _TRIMMED]))
            spread = np.clip(values, *ends).std(axis=0, ddof=1) / _LEFT_OF_NORMAL
        columns.update(zip(names_beside(name), (spread, *bounds)))
    return columns


def names_beside(name: str) -> list[str]:
    """Return the names of the standard error and the bounds that go with pred or share."""
    return [ending if name == "pred" else f"{name}_{ending}" for ending in ENDINGS]
