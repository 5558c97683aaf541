"""Find the false readings of a secondary variable, such as a sensor's dropouts and typos.

False readings hide each other, so whatever may be false starts out distrusted, and is trusted again
once the trusted readings explain it. What is left is false, unless something else confirms it.
"""

from __future__ import annotations

import numpy as np
from scipy.ndimage import median_filter
from scipy.spatial import cKDTree
from scipy.special import bdtrc, ndtri

from ..data.samples import EXACT, FEWEST_POINTS, Samples
from ..data.within_groups import mean_ranks
from ..fitting.contamination import NEIGHBOURS, Contaminated, nearest_others
from ..runtime.arrays import Array, group_means, linked_labels
from ..runtime.progress import SILENT, Progress

# Fewer readings than a neighbourhood and half as many again cannot show what is usual.
_FEWEST_TRUSTED = NEIGHBOURS * 3 // 2
# A variable with fewer distinct values is a set of classes, which may change abruptly.
_FEWEST_VALUES = 6
# In spreads from the median. What lies further out starts out distrusted; that is no verdict.
_FAR = 3.0
# A value is repeated if it is so many times as frequent as the distinct values around it.
_REPEATED, _VALUES_AROUND = 3, 11
# Ties come from rounding, unless they lie in this outer share of the other readings.
_OUTER = 0.05
# A value that more of the readings have is the field's background, such as no rain.
_MOST_FALSE = 1 / 3
# The log of the odds that settle a question about a whole group of readings.
_DECISIVE = np.log(1000)
# Readings are adjacent if one is among so many nearest of the other, as in a triangulation.
_ADJACENT = 6
# Suspects form a peak if chance would put them together in no more than this share of surveys.
_CHANCE = 0.1
# A neighbour or the primary confirms a departure if its own is so many standard errors, and at
# least this share of the suspect's. So no chance excess confirms a gross typo.
_CONFIRMING, _LEAST_SHARE = 3.0, 0.1
# A field's highest peak may well be so many times the highest that has a witness.
_HIGHER = 2.0
# Trust spreads by a ring of neighbours in each round, and few peaks are wider than this.
_MOST_ROUNDS = 30


def false_readings(secondary: Samples, primary: Samples, progress: Progress = SILENT) -> Array:
    """Return a mask of the secondary's readings that are unrelated to its field.

    Both have one row for each place, in the same coordinates. The secondary is in its own unit,
    and the primary on the scale on which it is kriged. A limit, such as a non-detect, is never
    false.
    """
    is_false, exact = np.zeros(len(secondary), bool), np.flatnonzero(secondary.sides == EXACT)
    if len(np.unique(secondary.values[exact])) >= _FEWEST_VALUES:
        is_false[exact] = _among_exact(secondary.take(exact), primary, progress)
    return is_false


def _among_exact(given: Samples, primary: Samples, progress: Progress) -> Array:
    distinct, labels, counts = np.unique(given.values, return_inverse=True, return_counts=True)
    is_repeated = _repeated_extremes(counts)[labels]
    low, middle, high = np.quantile(given.values[~is_repeated], [0.25, 0.5, 0.75])
    spread = float(high - low) or float(np.median(np.diff(distinct)))
    readings = given.with_values(_given_the_doubt(distinct, middle, spread)[labels])
    shares = counts[labels] / len(given)
    is_rare, everything = shares <= _MOST_FALSE, np.arange(len(given))
    may_be_code = is_rare & is_repeated
    is_suspect = may_be_code | (is_rare & (np.abs(given.values - middle) > _FAR * spread))
    if np.sum(~is_suspect) < _FEWEST_TRUSTED:
        return np.zeros(len(given), bool)

    model = Contaminated.fit(readings, spread, ~is_suspect, is_repeated)
    is_suspect = may_be_code | _unexplained(model, is_suspect, may_be_code, progress)
    model = Contaminated.fit(readings, spread, ~is_suspect, is_repeated)
    verdicts = model.judge(~is_suspect, everything, progress)
    is_suspect = is_rare & (verdicts.log_odds > 0)
    predicted = model.scale.forward(readings.values) - verdicts.errors
    is_misplaced = _misplaced(labels, predicted, ~(may_be_code | is_suspect))
    is_code = may_be_code & (is_misplaced | (group_means(labels, 1.0 * is_suspect) > 0.5))[labels]
    if np.sum(~(is_suspect | is_code)) < _FEWEST_TRUSTED:
        return np.zeros(len(given), bool)
    is_suspect = _unexplained(model, is_suspect | is_code, is_code, progress)
    if is_suspect.any():
        is_suspect[np.flatnonzero(is_suspect)] = ~_confirmed(
            model, is_suspect, is_code, primary, progress
        )
    return is_suspect


def _repeated_extremes(counts: Array) -> Array:
    """Return which of the sorted distinct values, with these counts, may be a floor or a code."""
    is_repeated = counts >= _REPEATED * median_filter(counts, _VALUES_AROUND, mode="mirror")
    below = np.cumsum(counts * ~is_repeated) / counts[~is_repeated].sum()
    return np.asarray(is_repeated & (np.minimum(below, 1 - below) < _OUTER))


def _given_the_doubt(distinct: Array, middle: float, spread: float) -> Array:
    """Move a zero among the distinct values to the next one inwards, but by a spread at most.

    It may stand for anything too small to measure, and would be absurd on a logarithmic scale.
    """
    inner = np.where(distinct < middle, np.roll(distinct, -1), np.roll(distinct, 1))
    return distinct + np.clip(inner - distinct, -spread, spread) * (distinct == 0)


def _misplaced(labels: Array, predicted: Array, is_trusted: Array) -> Array:
    """Return, for each distinct value, whether it occurs regardless of the field around it.

    A true floor lies where its neighbours are low, and a dropout anywhere. In normal scores, the
    predictions for the n readings of a value average m. That should be e = r s if they are true,
    where s is their score and r the correlation of trusted readings with their predictions, and 0
    if they are not. The log of the likelihood ratio is n e (e / 2 - m).
    """
    own, around = (ndtri(mean_ranks(each) / (len(each) + 1)) for each in (labels, predicted))
    if not (is_trusted.sum() > 1 and np.ptp(own[is_trusted]) and np.ptp(around[is_trusted])):
        return np.zeros(labels.max() + 1, bool)
    related = max(np.corrcoef(own[is_trusted], around[is_trusted])[0, 1], 0)
    expected, found = related * group_means(labels, own), group_means(labels, around)
    return np.asarray(np.bincount(labels) * expected * (expected / 2 - found) > _DECISIVE)


def _unexplained(
    model: Contaminated, is_suspect: Array, is_held: Array, progress: Progress
) -> Array:
    """Trust the suspects that the others explain, until none is. Held ones stay suspects."""
    is_suspect = is_suspect.copy()
    for _ in range(_MOST_ROUNDS):
        if not len(rows := np.flatnonzero(is_suspect & ~is_held)):
            break
        is_suspect[rows] = model.judge(~is_suspect, rows, progress).log_odds > 0
        if is_suspect[rows].all():
            break
    return is_suspect


def _confirmed(
    model: Contaminated, is_suspect: Array, is_code: Array, primary: Samples, progress: Progress
) -> Array:
    """Return, for each suspect, whether the readings beside it or the primary confirm it."""
    coords, values, rows = model.readings.coords, model.readings.values, np.flatnonzero(is_suspect)
    near = nearest_others(coords, np.ones(len(values), bool), rows, _ADJACENT)
    judged, (errors, scores) = np.union1d(rows, near), np.zeros((2, len(values)))
    verdicts = model.judge(~is_suspect, judged, progress)
    errors[judged], scores[judged] = verdicts.errors, verdicts.scores
    # Sizes are compared in the readings' unit, since a logarithm makes light of a typo on a peak.
    sizes = np.abs(values - model.scale.backward(model.scale.forward(values) - errors))

    # Equal readings share their fate, but are no evidence for each other. Nor is a code for any.
    is_twin = values[near] == values[rows, None]
    is_alike = (errors[near] * errors[rows, None] > 0) & ~(is_code[near] | is_code[rows, None])
    is_support = is_alike & ~is_twin & (np.abs(scores[near]) > _CONFIRMING)
    is_support &= sizes[near] >= _LEAST_SHARE * sizes[rows, None]
    first, second = np.nonzero((is_support | is_twin) & is_suspect[near])
    patches = linked_labels(first, np.searchsorted(rows, near[first, second]), len(rows))

    found = _borne_out(model, is_suspect, errors[rows], patches, near, primary)[patches]
    for side in (errors[rows] > 0, errors[rows] < 0):
        if len(own := np.flatnonzero(side & ~is_code[rows])):
            support = is_support[own], is_suspect[near[own]]
            found[own] |= _on_peaks(*support, sizes[rows[own]], patches[own], len(values))
    return found


def _on_peaks(
    is_support: Array, is_suspect: Array, sizes: Array, patches: Array, total: int
) -> Array:
    """Return which of the suspects on one side of the field lie on its peaks.

    False readings fall among the `total` at random, and leave their neighbours as they are. So a
    peak shows in a trusted flank, or in more suspects together than chance would give. The first
    two arguments say which adjacent readings depart in the same way, and which are suspects.
    """
    count, is_supported = len(sizes), is_support.any(axis=1)
    rate, companions = (count - 1) / total, np.sum(is_support & is_suspect, axis=1)
    shows_peak = count * bdtrc(companions - 1, _ADJACENT, rate) < _CHANCE
    shows_peak |= np.any(is_support & ~is_suspect, axis=1)
    if len(lone := sizes[~is_supported]) >= max(FEWEST_POINTS, count / 2):
        # Among many lone suspects, some of the same size find support by chance.
        shows_peak &= (sizes < lone.min()) | (sizes > lone.max())
    found = np.isin(patches, patches[shows_peak]) & is_supported
    # Where peaks are the rule, as along a narrow plume, some are hit by a single reading.
    if bdtrc(is_supported.sum() - 1, count, 1 - (1 - rate) ** _ADJACENT) < np.exp(-_DECISIVE):
        found |= sizes <= _HIGHER * sizes[is_supported].max()
    return np.asarray(found)


def _borne_out(
    model: Contaminated,
    is_suspect: Array,
    errors: Array,
    patches: Array,
    near: Array,
    primary: Samples,
) -> Array:
    """Return, for each patch of suspects, whether the primary beside it departs in the same way.

    The primary's departure is its residual from a line through the trusted readings nearest to it.
    `errors`, `patches` and the adjacent readings `near` have a row for each suspect.
    """
    coords, count = model.readings.coords, patches.max() + 1
    places, scaled = coords[is_suspect], model.scale.forward(model.readings.values[~is_suspect])
    gaps, witnesses = cKDTree(primary.coords).query(places)
    is_seen = gaps <= np.linalg.norm(coords[near[:, _ADJACENT // 2]] - places, axis=1)
    is_usual = ~np.isin(np.arange(len(primary)), witnesses[is_seen])
    if not is_seen.any() or is_usual.sum() < FEWEST_POINTS:
        return np.zeros(count, bool)
    beside = scaled[cKDTree(coords[~is_suspect]).query(primary.coords, _ADJACENT // 2)[1]].mean(1)
    x, y = (each - each[is_usual].mean() for each in (beside, primary.values))
    moment = np.sum(x[is_usual] ** 2)
    slope = np.sum((x * y)[is_usual]) / moment if moment else 0.0
    residuals = y - slope * x
    noise = np.sqrt(np.sum(residuals[is_usual] ** 2) / (is_usual.sum() - 2))
    seen = np.maximum(np.bincount(patches, is_seen, count), 1)
    own, theirs = (
        np.bincount(patches, is_seen * each, count) / seen
        for each in (errors, residuals[witnesses])
    )
    # Over a quiet background the two may be unrelated, and then either direction counts.
    is_related = abs(slope) * moment**0.5 > _CONFIRMING * noise
    theirs = theirs * np.sign(slope * own) if is_related else np.abs(theirs)
    is_enough = theirs * scaled.std() >= _LEAST_SHARE * np.abs(own) * y[is_usual].std()
    return np.asarray((theirs > _CONFIRMING * noise) & is_enough)
