"""Management zones by fuzzy k-means (Bezdek 1981).

With x the (n, p) standardised values, c the (k, p) centres and m the fuzziness, it minimises the
sum of u^m |x - c|^2 over the (n, k) memberships u, whose rows sum to 1. It alternates
u ~ |x - c|^(-2 / (m - 1)) and c = sum(u^m x) / sum(u^m).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, distances, seeded_subset, squared_distances
from ..runtime.errors import InputError
from ..runtime.linalg import matmul
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr

#: The usual choice for soil data (Odeh et al. 1992; Fridgen et al. 2004).
FUZZINESS = 1.3
MOST_ZONES = 30
# A field is rarely managed in more zones than this.
_MOST_SUGGESTED = 8
#: The centres of so many cells are known to about a hundredth of a standard deviation.
MOST_FITTED = 10_000
# Several starts are tried briefly on fewer cells, and the best goes on.
_MOST_COMPARED, _STARTS, _TRIAL_ROUNDS = 1500, 10, 10
_TOLERANCE, _MOST_ROUNDS = 1e-4, 200
# An index that is lower by less than this share is no reason to manage another zone.
_AS_CLEAR = 0.05


@dataclass(frozen=True, eq=False)
class Zoning:
    """One division into zones, which are numbered by their mean of the first variable.

    `centres` are in standard deviations from the `means`. `fpi` and `nce` are the fuzziness
    performance index and the normalised classification entropy. They are 0 if every cell belongs to
    one zone alone, and 1 if it belongs to all alike. `overlap` is Davies and Bouldin's index: the
    mean over the zones of the largest (spread + another's spread) / their distance.
    """

    centres: Array
    means: Array
    deviations: Array
    fpi: float
    nce: float
    overlap: float

    @property
    def count(self) -> int:
        """The number of zones."""
        return len(self.centres)

    def labels(self, values: Array) -> Array:
        """Return the zone, from 0, in which each row of values has its greatest membership."""
        scores = (values - self.means) / self.deviations
        return squared_distances(scores, self.centres).argmin(axis=1)


def zonings(
    values: Array,
    count: int | None = None,
    fuzziness: float = FUZZINESS,
    seed: int = 0,
    progress: Progress = SILENT,
    compares: bool = True,
) -> list[Zoning]:
    """Divide (n, p) values into `count` zones and, if it `compares`, into two to eight as well.

    >>> values = np.repeat([[0.0], [5], [9]], 30, axis=0) + np.linspace(0, 0.5, 90)[:, None]
    >>> suggested(zonings(values)).count
    3
    """
    values = values[seeded_subset(len(values), MOST_FITTED)]
    distinct = len(np.unique(values, axis=0))
    if distinct < (count or 2):
        text = tr("The rasters have only {count} different values. Ask for fewer zones.")
        raise InputError(text.format(count=distinct))
    means, deviations = values.mean(axis=0), values.std(axis=0)
    deviations = np.where(np.ptp(values, axis=0) > 0, deviations, np.inf)
    scores = (values - means) / deviations
    counts = {*range(2, min(_MOST_SUGGESTED, distinct) + 1)} if compares or not count else set()
    some = scores[seeded_subset(len(scores), _MOST_COMPARED)]

    def divide(zones: int) -> Zoning:
        generator, quiet = np.random.default_rng([seed, zones]), progress.background()
        starts = [_spread_centres(scores, zones, generator) for _ in range(_STARTS)]
        tried = [_converged(some, each, fuzziness, _TRIAL_ROUNDS, quiet) for each in starts]
        best = min(tried, key=lambda each: each[1])[0]
        centres = _converged(scores, best, fuzziness, _MOST_ROUNDS, quiet)[0]
        centres = centres[np.lexsort(centres.T[::-1])]
        shares = memberships(squares := squared_distances(scores, centres), fuzziness)
        fpi = (1 - np.mean(np.sum(shares**2, axis=1))) * zones / (zones - 1)
        nce = -np.mean(np.sum(shares * np.log(shares + 1e-300), axis=1)) / np.log(zones)
        return Zoning(
            centres, means, deviations, float(fpi), float(nce), _overlap(squares, centres)
        )

    return list(in_threads(divide, sorted(counts | ({count} if count else set())), progress))


def suggested(found: list[Zoning]) -> Zoning:
    """Return the fewest zones that differ about as clearly as any number does."""
    least = min(each.overlap for each in found)
    return next(each for each in found if each.overlap <= least * (1 + _AS_CLEAR) + 1e-12)


def memberships(squares: Array, fuzziness: float) -> Array:
    """Return the (n, k) memberships for these squared distances from the centres."""
    squares = np.maximum(squares, 1e-300)
    weights = (squares.min(axis=1, keepdims=True) / squares) ** (1 / (fuzziness - 1))
    return weights / weights.sum(axis=1, keepdims=True)


def _overlap(squares: Array, centres: Array) -> float:
    labels, count = squares.argmin(axis=1), len(centres)
    sizes = np.maximum(np.bincount(labels, minlength=count), 1)
    spreads = np.sqrt(np.bincount(labels, squares.min(axis=1), count) / sizes)
    apart = np.maximum(distances(centres, centres), 1e-12) + np.diag(np.full(count, np.inf))
    return float(((spreads[:, None] + spreads) / apart).max(axis=1).mean())


def _spread_centres(scores: Array, count: int, generator: np.random.Generator) -> Array:
    """Draw each centre with a chance that grows with its distance from the rest (k-means++)."""
    centres, nearest = [], np.ones(len(scores))
    for number in range(count):
        centres.append(scores[generator.choice(len(scores), p=nearest / nearest.sum())])
        squares = np.sum((scores - centres[-1]) ** 2, axis=1)
        nearest = np.minimum(nearest, squares) + 1e-300 if number else squares
    return np.array(centres)


def _converged(
    scores: Array, centres: Array, fuzziness: float, rounds: int, progress: Progress
) -> tuple[Array, float]:
    """Return the centres that these lead to, and the sum that they minimise."""
    for _ in range(rounds):
        progress.check()
        squares = squared_distances(scores, centres)
        weights = memberships(squares, fuzziness) ** fuzziness + 1e-300
        earlier, centres = centres, matmul(weights.T, scores) / weights.sum(axis=0)[:, None]
        if np.abs(centres - earlier).max() < _TOLERANCE:
            break
    return centres, float(np.sum(weights * squares))
