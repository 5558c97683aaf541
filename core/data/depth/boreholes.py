"""The samples at one place are a borehole. Here they are sorted, merged and summed up by it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...runtime.arrays import Array, group_means
from ...runtime.errors import InputError
from ...runtime.progress import Progress
from ...runtime.text import tr
from ..cleaning import averaged, first_rows, position_labels
from ..samples import BELOW, FEWEST_POINTS, Samples

#: A denser log, such as a cone's, is averaged into so many composites. Forty such boreholes are
#: one system that takes a third of a second.
MOST_PER_BOREHOLE = 50
# Depths that differ by this share of the largest are one. Single precision rounds by less.
_SAME_DEPTH = 1e-6


def intervals_of(samples: Samples) -> Array:
    """Return the (n, 2) tops and bottoms of samples that must have them."""
    if samples.depths is None:
        raise InputError(
            tr("The samples have no depths. Give each a depth, or a top and a bottom.")
        )
    return samples.depths


def borehole_labels(samples: Samples) -> Array:
    """Number the boreholes: by place, but places that share a name are one slanted borehole."""
    if samples.station is None:
        return position_labels(samples.coords)
    place = position_labels(samples.coords)
    return np.unique(samples.station[first_rows(place)], return_inverse=True)[1][place]


def merged_by_interval(samples: Samples) -> tuple[Samples, Array]:
    """Average the samples that share a place and an interval. Also return each one's new row.

    The result is sorted by place and then by depth.
    """
    place, depths = position_labels(samples.coords), intervals_of(samples)
    steps = np.round(depths / (_SAME_DEPTH * np.abs(depths).max() or 1)).astype(np.int64)
    labels = np.unique(np.column_stack([place, steps]), axis=0, return_inverse=True)[1].ravel()
    labels = _composited(labels, place)
    order = np.lexsort((samples.sides, samples.values, *samples.coords.T, labels))
    ordered, groups = samples.take(order), labels[order]
    starts, (values, errors, censoring) = first_rows(groups), averaged(groups, ordered)
    tops, bottoms = intervals_of(ordered).T
    found = replace(
        ordered.take(starts),
        coords=ordered.coords[first_rows(place[order])][place[order][starts]],
        values=values,
        covariates=group_means(groups, ordered.covariates),
        errors=errors,
        censoring=censoring,
        depths=np.column_stack(
            [np.minimum.reduceat(tops, starts), np.maximum.reduceat(bottoms, starts)]
        ),
        is_merged=True,
    )
    return found, labels


def _composited(labels: Array, place: Array) -> Array:
    """Give one label to each run of neighbours in a borehole that has too many samples."""
    own = place[first_rows(labels)]
    counts = np.bincount(own)[own]
    ranks = np.arange(len(own)) - first_rows(own)[own]
    runs = ranks // -(-counts // MOST_PER_BOREHOLE)
    return np.unique(own * MOST_PER_BOREHOLE + runs, return_inverse=True)[1][labels]


def is_composited(given: Samples, merged: Samples, labels: Array) -> Array:
    """Return a mask of the rows that `merged_by_interval` put into a longer sample."""
    depths = intervals_of(given)
    gaps = np.abs(intervals_of(merged)[labels] - depths).max(axis=1)
    return gaps > 2 * _SAME_DEPTH * np.abs(depths).max()


def log_boreholes(given: Samples, merged: Samples, labels: Array, progress: Progress) -> None:
    """Count the repeats that were averaged, the composites, and the intervals that overlap."""
    composited = is_composited(given, merged, labels)
    if count := int(composited.sum()):
        text = tr(
            "Some boreholes have over {most} samples, so {count} samples were averaged into "
            "{composites} longer ones. The results are for samples of that length."
        )
        composites = len(np.unique(labels[composited]))
        progress.warn(text.format(most=MOST_PER_BOREHOLE, count=count, composites=composites))
    if count := int(np.sum(~composited)) - len(np.unique(labels[~composited])):
        text = tr("{count} samples repeat another's position and depth, and were averaged with it.")
        progress.info(text.format(count=count))
    (tops, bottoms), place = intervals_of(merged).T, position_labels(merged.coords)
    # Each borehole is moved below the one before it, so that one running maximum serves them all.
    shifts = 2 * (bottoms.max() - tops.min()) * place
    reached = np.maximum.accumulate(bottoms + shifts) - 1e-4 * (bottoms.max() - tops.min())
    if count := int(np.sum((tops + shifts)[1:] < reached[:-1])):
        text = tr(
            "{count} samples overlap another in their borehole. Each is used as the mean over its "
            "own interval. If that is not meant, check their depths."
        )
        progress.warn(text.format(count=count))


def highest_by_borehole(samples: Samples) -> Samples:
    """Return each borehole's highest measured sample, or else its highest limit."""
    order = np.lexsort((-samples.values, samples.sides == BELOW))
    return samples.take(order[first_rows(position_labels(samples.coords)[order])])


def require_profiles(samples: Samples) -> None:
    """Refuse samples from which a variogram in space and in depth cannot be fitted."""
    if (count := int(position_labels(samples.coords).max()) + 1) == 1:
        raise InputError(
            tr(
                "All the samples come from one borehole, so they cannot show how the values change "
                "across the map. At least {least} boreholes are needed. Check the selection and "
                "the layer's filter."
            ).format(least=FEWEST_POINTS)
        )
    if count < FEWEST_POINTS:
        raise InputError(
            tr(
                "Too few boreholes: {count} have a value, and at least {least} are needed. Check "
                "the field, the selection and the layer's filter."
            ).format(count=count, least=FEWEST_POINTS)
        )
    depths = intervals_of(samples)
    if np.ptp(depths, axis=0).max() <= 2 * _SAME_DEPTH * np.abs(depths).max():
        raise InputError(
            tr(
                "Every sample is from the same depth, {depth}, so they cannot show how the values "
                "change with depth. Map them with Kriging, or without the depth fields."
            ).format(depth=samples.axes.depth.labels(depths[:1])[0])
        )
    samples.require_varying()
