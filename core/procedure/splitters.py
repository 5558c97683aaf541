"""The ways of holding values out. Boreholes stay whole, as do stations in all but the first."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.depth.boreholes import borehole_labels
from ..data.samples import Samples
from ..data.series.observations import Observations
from ..results.model import MOST_VALIDATED_STEPS
from ..runtime.arrays import Array, compact_labels, group_means, random_labels
from ..runtime.errors import InputError
from ..runtime.refusals import cannot_combine
from ..runtime.text import tr


class Splitter:
    """A way of holding values out."""

    def labels(self, samples: Samples) -> Array | None:
        """Return each row's fold, or None where a closed form leaves them out without refitting."""
        raise NotImplementedError

    def describe(self, samples: Samples, count: int) -> str:
        """Say in a sentence how values were held out, in so many folds."""
        if samples.has_depths:
            return tr(
                "Each of {count} folds of whole boreholes was predicted from the others, refitting "
                "all that was not given."
            ).format(count=count)
        if not samples.has_times:
            return self._in_space().format(count=count)
        return tr(
            "Each of {count} folds of whole stations was predicted from the others, with every "
            "model refitted."
        ).format(count=count)

    def _in_space(self) -> str:
        raise NotImplementedError


@dataclass(frozen=True)
class LeaveOneOut(Splitter):
    """Predict each value from all the others, in closed form. With series, that tests gap filling.

    Parameters
    ----------
    folds : int
        A closed form cannot repeat a choice among covariates. Where a method makes one, so many
        random folds take its place.
    most : int, optional
        The most points, or for series the most times, that are held out. They are a seeded sample.

    Examples
    --------
    >>> LeaveOneOut().labels(Samples([[0, 0], [1, 0]], [1, 2])) is None
    True
    """

    folds: int = 10
    most: int | None = None

    def labels(self, samples: Samples) -> None:
        return None

    def describe(self, samples: Samples, count: int) -> str:
        if samples.has_depths:
            return tr("Each borehole was predicted from the others, with all its samples left out.")
        return tr("Each point was predicted from the others.")


@dataclass(frozen=True)
class WholeStations(Splitter):
    """Predict each station of a series from the others, with all its records left out.

    Parameters
    ----------
    refits : bool
        Whether the method is fitted again without each station. Otherwise a closed form serves.
    most : int
        The most times that the closed form holds out. They are a seeded sample.
    has_baseline : bool
        Whether the closed form also kriges each time on its own, to show what time adds.

    Examples
    --------
    >>> series = Observations.of(Samples([[0, 0], [1, 0], [0, 0]], [1, 2, 3]), [0, 0, 1])
    >>> WholeStations(refits=True).labels(series).tolist()
    [0, 1, 0]
    """

    refits: bool = False
    most: int = MOST_VALIDATED_STEPS
    has_baseline: bool = False

    def labels(self, samples: Samples) -> Array | None:
        if samples.has_depths:
            return stations_of(samples)[0] if self.refits else None
        if not samples.has_times:
            remedy = tr("Leave out one point at a time, or give each point a fold.")
            raise cannot_combine(tr("holding out stations"), tr("values without times"), remedy)
        return stations_of(samples)[0] if self.refits else None

    def describe(self, samples: Samples, count: int) -> str:
        if self.refits:
            return super().describe(samples, count)
        if samples.has_depths:
            return LeaveOneOut().describe(samples, count)
        if Observations.of(samples).is_one_track:
            return tr("Each stretch of the track was predicted from the rest.")
        return tr("Each station was predicted from the others, with all its records left out.")


@dataclass(frozen=True)
class RandomFolds(Splitter):
    """Deal the points or the stations into seeded folds, and refit the method without each.

    Parameters
    ----------
    count : int
        The number of folds.

    Examples
    --------
    >>> samples = Samples(np.arange(14).reshape(7, 2), np.arange(7))
    >>> np.bincount(RandomFolds(3).labels(samples)).tolist()
    [3, 2, 2]
    """

    count: int = 10

    def labels(self, samples: Samples) -> Array:
        station, centres = stations_of(samples)
        return random_labels(len(centres), _at_least_two(self.count))[station]

    def _in_space(self) -> str:
        return tr(
            "Each of {count} random folds was predicted from the others, refitting all that was "
            "not given."
        )


@dataclass(frozen=True)
class SpatialBlocks(Splitter):
    """Hold out compact areas, and refit the method without each. It tests prediction from afar.

    Parameters
    ----------
    count : int
        The number of blocks.

    Examples
    --------
    >>> SpatialBlocks(2).labels(Samples([[0, 0], [1, 0], [8, 0], [9, 0]], [1, 2, 3, 4])).tolist()
    [0, 0, 1, 1]
    """

    count: int = 10

    def labels(self, samples: Samples) -> Array:
        station, centres = stations_of(samples)
        return compact_labels(centres, min(_at_least_two(self.count), len(centres)))[station]

    def _in_space(self) -> str:
        return tr(
            "Each of {count} spatial blocks was predicted from the others, refitting all that was "
            "not given."
        )


@dataclass(frozen=True, eq=False)
class GivenFolds(Splitter):
    """The user's own label for each row. A row with empty text or NaN is never held out."""

    folds: Array

    def labels(self, samples: Samples) -> Array:
        return self.folds

    def is_held_out(self) -> Array:
        """Return which rows have a fold."""
        return self.folds != "" if self.folds.dtype.kind == "U" else self.folds == self.folds

    def describe(self, samples: Samples, count: int) -> str:
        return tr(
            "Each of the {count} given folds was predicted from the others, refitting all that "
            "was not given."
        ).format(count=count)


def stations_of(samples: Samples) -> tuple[Array, Array]:
    """Return each row's station, numbered from 0, and their centres. A point is its own station."""
    if samples.has_depths:
        station = borehole_labels(samples)
    elif samples.has_times:
        station = np.unique(Observations.of(samples).station, return_inverse=True)[1]
    else:
        return np.arange(len(samples)), samples.coords
    return station, group_means(station, samples.coords)


def _at_least_two(count: int) -> int:
    if count < 2:
        raise InputError(tr("Validation needs at least two folds."))
    return count
