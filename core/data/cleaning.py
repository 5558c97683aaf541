"""Find repeated positions, stray points, missing-value codes and outliers."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..runtime.arrays import Array, group_means, linked_labels
from .explained import explained_by_covariates
from .samples import ABOVE, BELOW, EXACT, Samples

# What people and loggers customarily write for no value: runs of nines, and 16-bit limits.
_MISSING_CODES = (-9999, -999, -99, -99999, -999999, -9999.9, -999.9, -99.9, -99.99, -32768)
_MISSING_CODES_ABOVE = (999, 9999, 99999, 999999, 999.9, 9999.9, 32767, 65535)
# Points closer than this share of the usual distance to a fourth neighbour are one position.
_SAME_POSITION = 1e-4
# A point is stray at this many times the distance that holds three quarters of the points. A lower
# factor would catch more wrong coordinates, but also real remote sites.
_STRAY_FACTOR = 25
# Up to three codes may lie together, and it takes eight other values to show their spread.
_MOST_CODES, _FEWEST_OTHERS = 3, 8
# A gap of this many times the spread of all other values is more than skew makes.
_FAR_APART = 10


def position_labels(coords: Array) -> Array:
    """Number the distinct positions in coordinate order, so that input order has no effect."""
    order = np.lexsort(coords.T[::-1])
    ordered = coords[order]
    starts = np.concatenate([[True], np.any(ordered[1:] != ordered[:-1], axis=1)])
    # Callers multiply these, and the default integer of NumPy 1.x on Windows has only 32 bits.
    labels = np.empty(len(coords), dtype=np.int64)
    labels[order] = _near_labels(ordered[starts])[np.cumsum(starts) - 1]
    return labels


def _near_labels(distinct: Array) -> Array:
    if len(distinct) < 3:
        return np.arange(len(distinct))
    tree = cKDTree(distinct, balanced_tree=False)
    probes = distinct[:: max(1, len(distinct) // 2000)]
    reach = np.median(tree.query(probes, k=min(5, len(distinct)))[0][:, -1])
    pairs = tree.query_pairs(_SAME_POSITION * reach, output_type="ndarray")
    return linked_labels(pairs[:, 0], pairs[:, 1], len(distinct))


def first_rows(labels: Array) -> Array:
    """Return the first row that has each label."""
    return np.unique(labels, return_index=True)[1]


def merged_by_place(samples: Samples) -> tuple[Samples, Array]:
    """Average the samples that share a position. Also return each input row's new row."""
    labels = position_labels(samples.coords)
    # Sums in a fixed order are equal to the last bit, whatever the input order.
    order = np.lexsort((samples.sides, samples.values, *samples.coords.T))
    ordered, groups = samples.take(order), labels[order]
    values, errors, censoring = averaged(groups, ordered)
    coords, covariates = ordered.coords[first_rows(groups)], group_means(groups, ordered.covariates)
    found = Samples(coords, values, covariates, errors, None, None, samples.axes, True, censoring)
    return found, labels


def averaged(groups: Array, samples: Samples) -> tuple[Array, Array | None, Array | None]:
    """Return each group's mean value, and its error variance and censoring if there are any."""
    values, censoring = samples.values, None
    if samples.censoring is not None:
        values, censoring = _reconciled(groups, values, samples.censoring)
    if samples.errors is None:
        means, errors = group_means(groups, values), None
    else:
        # Precise measurements count for more, and exact ones for all.
        weights = 1 / np.maximum(samples.errors, 1e-12 * (samples.errors.max() or 1))
        weights /= np.bincount(groups, weights)[groups]
        means = np.bincount(groups, weights * values)
        errors = np.bincount(groups, weights**2 * samples.errors)
    # Rounding must not part a mean of equal values from its ties, such as a detection limit.
    member = np.empty(len(means))
    member[groups] = values
    return np.where(np.bincount(groups, values != member[groups]), means, member), errors, censoring


def _reconciled(groups: Array, values: Array, sides: Array) -> tuple[Array, Array]:
    """Return the number that each row counts as in its group's mean, and each group's censoring.

    A limit counts as the value nearest to the group's measurements that it allows. A group of
    limits on one side keeps the tightest, and one of limits on both sides counts as measured.
    """
    count, is_exact = groups.max() + 1, sides == EXACT
    highest, lowest = np.full(count, np.inf), np.full(count, -np.inf)
    np.minimum.at(highest, groups[sides == BELOW], values[sides == BELOW])
    np.maximum.at(lowest, groups[sides == ABOVE], values[sides == ABOVE])
    measured = np.bincount(groups, is_exact)
    mean = (np.bincount(groups, values * is_exact) / np.maximum(measured, 1))[groups]
    beside = np.where(sides == BELOW, np.minimum(mean, values), np.maximum(mean, values))
    alone = np.where(sides == BELOW, highest[groups], lowest[groups])
    counted = np.where(is_exact, values, np.where(measured[groups] > 0, beside, alone))
    return counted, (measured == 0) * (ABOVE * np.isfinite(lowest) + BELOW * np.isfinite(highest))


def comparable_values(groups: Array, values: Array, censoring: Array | None) -> Array:
    """Return the values such that a limit differs from its group only as far as it must."""
    return values if censoring is None else _reconciled(groups, values, censoring)[0]


def stray_points(xy: Array) -> Array:
    """Mark the points that lie implausibly far from the bulk of the data."""
    offsets = np.linalg.norm(xy - np.median(xy, axis=0), axis=1)
    bulk = np.quantile(offsets, 0.75)
    return offsets > _STRAY_FACTOR * bulk if bulk > 0 else np.zeros(len(xy), dtype=bool)


def is_customary_code(value: float) -> bool:
    """Say whether this number is commonly written for a missing value."""
    return bool(np.isclose(value, _MISSING_CODES + _MISSING_CODES_ABOVE, rtol=1e-6).any())


def likely_missing_code(values: Array) -> float | None:
    """Find a value that seems to be a code for missing data, if there is one.

    It is an extreme value that is customary and stands apart, or that recurs far from the rest.
    """
    distinct = np.unique(values[np.isfinite(values)])
    if len(distinct) < 4:
        return None
    ends = ((distinct, _MISSING_CODES), (distinct[::-1], _MISSING_CODES_ABOVE))
    for ordered, codes in ends:
        customary = np.isclose(ordered[0], codes, rtol=1e-6).any() or abs(ordered[0]) > 1e29
        gap, rest = abs(ordered[1] - ordered[0]), abs(ordered[-1] - ordered[1])
        if customary and (gap > rest / 2 or ordered[0] < 0 <= ordered[1]):
            return float(ordered[0])
        count = min(_MOST_CODES, len(ordered) - _FEWEST_OTHERS)
        for last in range(count):
            gap, rest = np.abs(ordered[[last, -1]] - ordered[last + 1])
            # Among values that are never negative, a code such as -1 need only leave a clear gap.
            is_only_negative = ordered[last] < 0 <= ordered[last + 1]
            usual = np.median(np.diff(distinct)) if is_only_negative else rest
            if gap > _FAR_APART * usual and np.count_nonzero(values == ordered[last]) > 1:
                return float(ordered[last])
    return None


def gross_outliers(samples: Samples, most: int = 5) -> Array:
    """Find the rows whose value is far from both its neighbours and the rest, worst first.

    A value that the covariates account for is none.
    """
    if samples.covariates.size:
        bare = samples.with_covariates([])
        if not len(found := gross_outliers(bare, len(bare))):
            return found
        left = bare.with_values(samples.values - explained_by_covariates(samples))
        return found[np.isin(found, gross_outliers(left, len(bare)))][:most]
    if samples.censoring is not None:
        rows = np.flatnonzero(samples.censoring == EXACT)
        return rows[gross_outliers(samples.take(rows), most)] if len(rows) else rows
    low, high = np.quantile(samples.values, [0.05, 0.95])
    if len(samples) < 12 or high == low:
        return np.empty(0, dtype=int)
    excess = np.maximum(low - samples.values, samples.values - high) / (high - low)
    suspects = np.argsort(-excess)[: min(1000, int(np.sum(excess > 3)))]
    if len(suspects) == 0:
        return suspects
    around = cKDTree(samples.coords).query(samples.coords[suspects], k=7)[1][:, 1:]
    local = np.median(samples.values[around], axis=1)
    return suspects[np.abs(samples.values[suspects] - local) > 3 * (high - low)][:most]
