"""How far a model's chances of exceeding a threshold are off, judged by its own samples.

No transform makes real values quite normal, so the chances may be too high or too low, everywhere
or in one area. That error does not average out of the share of an area.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq
from scipy.spatial import cKDTree
from scipy.special import ndtr

from ..results.model import Model
from ..results.summary import Summary
from ..runtime.arrays import Array, seeded_subset
from ..runtime.progress import Progress
from .nodes import Area

# So many held-out samples fix a share to about a percentage point.
_MOST_JUDGED = 2000
# In standard errors. No misfit is sought beyond this.
_LARGEST = 2.0
# In binomial standard deviations, how far an area's count may stray before it is a misfit. It is
# less than one, since the held-out errors of neighbours partly cancel.
_BY_CHANCE = 0.5


@dataclass(frozen=True, eq=False)
class ThresholdMisfit:
    """Held-out samples at some `places`, and whether each `exceeds` the threshold.

    Their predictions are `margins` standard errors above it, and `overall` too low in all.
    """

    places: cKDTree
    margins: Array
    exceeds: Array
    overall: float

    @classmethod
    def of(cls, model: Model, summary: Summary, progress: Progress) -> ThresholdMisfit | None:
        """Leave out each sample. A threshold beyond every possible value has no misfit."""
        samples, limit = model.samples, summary.limit
        if not np.isfinite(limit):
            return None
        rows = seeded_subset(len(samples), _MOST_JUDGED)
        found = summary.distribution(model.approximation().leave_rows_out(rows, progress))
        rows, found = rows[found.variance > 0], found.take(found.variance > 0)
        values, sides, deviations = samples.values[rows], samples.sides[rows], found.variance**0.5
        margins, own = (found.mean - limit) / deviations, (found.mean - values) / deviations
        # A limit on the far side of the threshold leaves it open, and counts by the model's chance.
        beyond = np.minimum(ndtr(sides * margins) / np.maximum(ndtr(sides * own), 1e-300), 1)
        exceeds = np.select([sides > 0, sides < 0], [beyond, 1 - beyond], values > limit)
        # Half a sample is allowed for, so that a threshold which none exceeds gives little.
        overall = _shift(margins, float(exceeds.sum()), 0.5)
        return cls(cKDTree(samples.coords[rows]), margins, exceeds, overall)

    def at(self, area: Area) -> Array:
        """Return at each node by how many standard errors the predictions are too low.

        The area's own samples add to the overall misfit, where they differ by more than chance.
        """
        near = self.places.query_ball_point(area.sites.coords, area.spacing / 2**0.5)
        rows = np.unique(np.concatenate(near)).astype(np.int64)
        margins = self.margins[rows] + self.overall
        deviation = float(np.sum(ndtr(margins) * ndtr(-margins))) ** 0.5
        own = _shift(margins, float(self.exceeds[rows].sum()), max(_BY_CHANCE * deviation, 1))
        return np.full(len(area.weights), self.overall + own)


def _shift(margins: Array, count: float, allowance: float) -> float:
    """Return how far the margins must rise for the expected count to be within the allowance."""
    excess = count - float(ndtr(margins).sum())
    if abs(excess) <= allowance:
        return 0.0

    def lack(shift: float) -> float:
        return float(ndtr(margins + shift).sum() - count + np.sign(excess) * allowance)

    if lack(-_LARGEST) * lack(_LARGEST) >= 0:
        return float(np.sign(excess)) * _LARGEST
    return float(brentq(lack, -_LARGEST, _LARGEST, xtol=1e-3))
