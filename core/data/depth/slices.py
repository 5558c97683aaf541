"""The slices that results are given for, and the thinner layers that they are computed from."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...runtime.arrays import Array, seeded_subset
from ...runtime.errors import InputError
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..cleaning import position_labels
from ..samples import BELOW, Samples
from .axis import as_intervals
from .boreholes import intervals_of
from .columns import parsed_ends

#: More bands than these are no longer read one by one, and take long.
MOST_SLICES = 200
# The default is the samples' own intervals if this share of them has one of a few.
_SHARED, _MOST_SHARED = 0.8, 20
# Otherwise it is up to so many slices of a round thickness. Level ones also span the relief.
_MOST_BY_DEPTH, _MOST_BY_ELEVATION, _ROUND = 12, 24, (1, 2, 2.5, 5, 10, 20)
# A slice has at least this share of the usual sample's length.
_NEARLY = 0.7
# Where the deepest samples are so many times as long as those at the top, the slices thicken too.
_GRADED, _ROUND_DEPTHS = 3, (1, 1.5, 2, 3, 5)
# They end where fewer than this share of the boreholes go on.
_THINLY_SAMPLED = 0.1
# All the slices together get about so many layers at most, which bounds the time.
_MOST_LAYERS = 40


def slices_of(
    given: Any, samples: Samples, progress: Progress, threshold: float | None = None
) -> Array:
    """Return (s, 2) slices on the core's axis, from the top down.

    `given` is in the users' numbers: the boundaries, pairs of a top and a bottom, a text of either
    with semicolons between them, or nothing for a choice that suits the samples.
    """
    axis = samples.axes.depth
    if given is None or (isinstance(given, str) and not given.strip()):
        slices = _usual_slices(samples)
    else:
        slices = _given_slices(_from_text(given, axis.unit) if isinstance(given, str) else given)
        # Depths below the ground are sometimes written as negative numbers.
        is_negative = slices.max() <= 0 <= intervals_of(samples).min()
        slices = np.sort(0.0 - slices if axis.is_elevation or is_negative else slices, axis=1)
        slices = slices[np.argsort(slices[:, 0], kind="stable")]
        _check_slices(slices, samples, progress)
    text = tr("The slices are: {slices}.")
    progress.info(text.format(slices=listing(axis.labels(slices), _MOST_BY_ELEVATION + 2)))
    if threshold is not None:
        _warn_of_open_ends(slices, samples, threshold, progress)
    return slices


def _warn_of_open_ends(
    slices: Array, samples: Samples, threshold: float, progress: Progress
) -> None:
    """Count the boreholes that still exceed the threshold where they or the slices end."""
    bottoms, place = intervals_of(samples)[:, 1], position_labels(samples.coords)
    ends = np.minimum(_ends_of_boreholes(samples)[1], slices.max())[place]
    is_open = (samples.values > threshold) & (samples.sides != BELOW) & (bottoms >= ends)
    if count := len(np.unique(place[is_open])):
        text = tr(
            "In {count} of {total} boreholes the threshold is exceeded in the last sample, or at "
            "or below the bottom of the slices. It may be exceeded deeper than the results show."
        )
        progress.warn(text.format(count=count, total=place.max() + 1))


def _ends_of_boreholes(samples: Samples) -> tuple[Array, Array]:
    depths, place = intervals_of(samples), position_labels(samples.coords)
    tops, bottoms = np.full(place.max() + 1, np.inf), np.full(place.max() + 1, -np.inf)
    np.minimum.at(tops, place, depths[:, 0])
    np.maximum.at(bottoms, place, depths[:, 1])
    return tops, bottoms


def _from_text(text: str, unit: str) -> Any:
    # A comma parts the items only where it cannot be a decimal mark. In 0,1 it may be either.
    mark = next((each for each in (";", ", ", ",") if each in text), None)
    items = [text] if parsed_ends(text, unit) else text.split(mark)
    ends = [parsed_ends(each, unit) for each in items if each.strip()]
    is_unclear = re.fullmatch(r"\d+,\d+", text.strip())
    if is_unclear or not (found := [each for each in ends if each]) or len(found) < len(ends):
        raise InputError(
            tr(
                "'{text}' cannot be read as slices. Give their boundaries, as in 0; 0.5; 1, or "
                "each slice, as in 0 to 0.3; 1 to 2."
            ).format(text=text[:80])
        )
    return [each[0] for each in found] if all(a == b for a, b in found) else found


def _given_slices(given: Any) -> Array:
    slices = as_intervals(np.atleast_1d(given))
    if np.ndim(given) == 1 and len(edges := np.unique(slices)) > 1:
        slices = np.column_stack([edges[:-1], edges[1:]])
    if not (0 < len(slices) <= MOST_SLICES and np.isfinite(slices).all()):
        raise InputError(tr("Give between 1 and 200 slices, with finite depths."))
    return slices


def _check_slices(slices: Array, samples: Samples, progress: Progress) -> None:
    axis, depths = samples.axes.depth, intervals_of(samples)
    if np.any(slices[1:, 0] < slices[:-1, 1]) or len(np.unique(slices, axis=0)) < len(slices):
        raise InputError(tr("Some slices overlap. Let each begin where another ends, or below it."))
    low, high = depths.min(), depths.max()
    sampled = axis.labels(np.array([[low, high]]))[0]
    beyond = np.maximum(low - slices[:, 0], slices[:, 1] - high)
    if beyond.min() > high - low > 0:
        text = tr(
            "The slices lie far from the samples, which reach from {sampled}. Give them in the "
            "samples' unit, and as depths or elevations as the samples are. For the other of the "
            "two, give a ground raster and set 'Slices go by'."
        )
        raise InputError(text.format(sampled=sampled))
    if 0 < 2 * (total := np.ptp(slices)) < _lengths_near(slices.mean().reshape(1), depths)[0]:
        text = tr(
            "All the slices together are only {total} thick, which is far less than one sample. "
            "Check that they are given in the samples' unit."
        )
        progress.warn(text.format(total=axis.length_text(total)))
    if names := axis.labels(
        slices[beyond > np.maximum(np.ptp(slices, axis=1) / 2, (high - low) / 10)]
    ):
        text = tr(
            "The samples reach from {sampled}, so these slices are mostly extrapolated: {slices}."
        )
        progress.warn(text.format(sampled=sampled, slices=listing(names)))


def _usual_slices(samples: Samples) -> Array:
    depths, place = intervals_of(samples), position_labels(samples.coords)
    intervals, counts = np.unique(depths.round(5), axis=0, return_counts=True)
    is_common = counts > _THINLY_SAMPLED * (place.max() + 1)
    common = intervals[is_common]
    is_shared = counts[is_common].sum() >= _SHARED * len(depths) and len(common) <= _MOST_SHARED
    if is_shared and np.ptp(common, axis=1).all() and np.all(common[1:, 0] == common[:-1, 1]):
        return common
    (tops, bottoms), is_level = _ends_of_boreholes(samples), samples.axes.depth.is_elevation
    # Wells with one sample each are not there to show the shallow ground.
    share = _THINLY_SAMPLED if len(depths) > 2 * len(tops) else _THINLY_SAMPLED / 4
    top, bottom = np.quantile(tops, share), np.quantile(bottoms, 1 - share)
    # The boreholes on a hilltop or in a hollow are few, and no less wanted.
    top, bottom = (depths.min(), depths.max()) if is_level or top >= bottom else (top, bottom)
    if top == bottom:
        return depths[:1]
    lengths = _lengths_near(np.array([top, bottom]), depths)
    if not is_level and top == 0 < _GRADED * lengths[0] < lengths[1]:
        return _graded_slices(depths, bottom)
    usual = float(np.median(np.ptp(depths, axis=1)))
    most = _MOST_BY_ELEVATION if is_level else _MOST_BY_DEPTH
    least = max(_NEARLY * usual, (bottom - top) / (most + 0.2))
    power = 10.0 ** np.floor(np.log10(least))
    step = next(each * power for each in _ROUND if each * power >= least * 0.999)
    first, last = np.floor(top / step + 1e-3), np.ceil(bottom / step - 0.25)
    edges = (np.arange(first, max(last, first + 1) + 1) * step).round(9) + 0.0
    return np.column_stack([edges[:-1], edges[1:]])


def _graded_slices(depths: Array, bottom: float) -> Array:
    """Return slices from the surface that thicken as the samples do, and end at round depths."""
    rounds = np.outer(
        10.0 ** (np.floor(np.log10(bottom)) + np.arange(-2, 2)), _ROUND_DEPTHS
    ).ravel()
    edges = [0.0]
    while edges[-1] < 0.85 * bottom:
        least = edges[-1] + _NEARLY * _lengths_near(np.array(edges[-1:]), depths)[0]
        edges.append(round(float(rounds[rounds > least * (1 + 1e-9)].min(initial=rounds[-1])), 9))
    return np.column_stack([edges[:-1], edges[1:]])


def _lengths_near(levels: Array, depths: Array) -> Array:
    """Return the median length of the tenth of the samples that lie nearest to each level."""
    depths = depths[seeded_subset(len(depths), 5000)]
    near = np.argsort(np.abs(depths.mean(axis=1) - levels[:, None]), axis=1, kind="stable")
    return np.median(np.ptp(depths, axis=1)[near[:, : len(depths) // 10 + 1]], axis=1)


@dataclass(frozen=True, eq=False)
class Layers:
    """The `slices`, each cut into equal layers that are about as thick as the samples there.

    A thick slice is smoother than any sample, and after a transform its mean is not that of its
    parts. So it is computed from layers. `bounds` (l, 2) are theirs, and `slice` (l,) says which
    one each lies in. `supports` are what is predicted: the layers, or their middles if the samples
    are points.
    """

    slices: Array
    bounds: Array
    supports: Array
    slice: Array

    @classmethod
    def of(cls, slices: Array, samples: Samples) -> Layers:
        """Cut the slices to suit these samples."""
        depths = intervals_of(samples)
        has_points = not np.median(np.ptp(depths, axis=1))
        usual = _lengths_near(slices.mean(axis=1), depths)
        if has_points:
            usual = np.full(len(slices), np.ptp(depths) / _MOST_LAYERS or np.inf)
        thickness = np.ptp(slices, axis=1)
        usual = np.maximum(usual, thickness.sum() / _MOST_LAYERS + 1e-300)
        counts = np.maximum(np.round(thickness / usual), 1).astype(np.int64)
        edges = [np.linspace(top, end, count + 1) for (top, end), count in zip(slices, counts)]
        bounds = np.vstack([np.column_stack([each[:-1], each[1:]]) for each in edges])
        supports = as_intervals(bounds.mean(axis=1)) if has_points else bounds
        return cls(slices, bounds, supports, np.arange(len(slices)).repeat(counts))

    @property
    def are_slices(self) -> bool:
        """Whether no slice was cut."""
        return np.array_equal(self.supports, self.slices)

    @property
    def weights(self) -> Array:
        """The (s, l) matrix that averages layers into slices."""
        is_own = self.slice == np.arange(len(self.slices))[:, None]
        return is_own / is_own.sum(axis=1, keepdims=True)


def shares_below(ground: Array, intervals: Array) -> Array:
    """Return the (intervals, places) shares that lie below the ground, given on the core's axis."""
    with np.errstate(divide="ignore", invalid="ignore"):
        shares = (intervals[:, 1:] - ground) / np.ptp(intervals, axis=1)[:, None]
    return np.where(intervals[:, :1] >= ground, 1, np.nan_to_num(shares).clip(0, 1))
