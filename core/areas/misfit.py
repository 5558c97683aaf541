"""How far a model's chances of exceeding a threshold are off, judged by its own samples.

No transform makes real values quite normal, so the chances may be too high or too low everywhere.
That error does not average out of the share of an area.
"""

from __future__ import annotations

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtr

from ..results.model import Model
from ..results.summary import Summary
from ..runtime.arrays import seeded_subset
from ..runtime.progress import Progress

# So many held-out samples fix a share to about a percentage point.
_MOST_JUDGED = 2000
# In standard errors. No misfit is sought beyond this.
_LARGEST = 2.0


def threshold_misfit(model: Model, summary: Summary, progress: Progress) -> float:
    """Return by how many standard errors the predictions must rise to exceed as the samples do.

    Half a sample is added to either side, so that a threshold which none exceeds gives little.
    """
    samples, limit = model.samples, summary.limit
    if not np.isfinite(limit):
        return 0.0
    rows = seeded_subset(len(samples), _MOST_JUDGED)
    found = summary.distribution(model.approximation().leave_rows_out(rows, progress))
    rows, found = rows[found.variance > 0], found.take(found.variance > 0)
    values, sides, deviations = samples.values[rows], samples.sides[rows], found.variance**0.5
    margins, own = (found.mean - limit) / deviations, (found.mean - values) / deviations
    # A limit on the far side of the threshold leaves it open, and counts by the model's chance.
    beyond = np.minimum(ndtr(sides * margins) / np.maximum(ndtr(sides * own), 1e-300), 1)
    exceeds = np.select([sides > 0, sides < 0], [beyond, 1 - beyond], values > limit).sum()
    excess = exceeds - ndtr(margins).sum()
    wanted = exceeds - np.clip(excess, -0.5, 0.5)

    def lack(shift: float) -> float:
        return float(ndtr(margins + shift).sum() - wanted)

    if lack(-_LARGEST) * lack(_LARGEST) >= 0:
        return float(np.sign(excess)) * _LARGEST * (abs(excess) > 0.5)
    return float(brentq(lack, -_LARGEST, _LARGEST, xtol=1e-3))
