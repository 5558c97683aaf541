"""Samples with times, in the order that the methods for series need."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...runtime.arrays import Array, group_means
from ...runtime.errors import InputError
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..cleaning import averaged, first_rows, merged_by_place, position_labels
from ..depth.boreholes import merged_by_interval
from ..samples import OPTIONAL_COLUMNS, Axes, Samples, Sites, checked_censoring, times_on_axis
from .axis import period_labels, regular_step, snapped, time_steps

#: One sensor's track is held out in so many stretches, as ten folds would hold out stations.
STRETCHES = 10
# Two times with no place in common fill half of their table, so fixed stations must fill more.
_FULL_SHARE = 0.6
# Fields that follow one with a default need one too, although `__init__` always sets these.
_GIVEN: Any = None
_SAVED = ("places", "place", "times", "values", "covariates", "station")


@dataclass(frozen=True, eq=False, init=False)
class Observations(Samples):
    """`Samples` that have times, sorted by time and then by place, with an index of their places.

    No place has two values at one time. The methods for series put any samples into this order by
    themselves, so there is seldom a need to call this class.

    Parameters
    ----------
    places : array (p, 2) or (p, 3)
        The distinct positions.
    place : array (n,)
        Each row's position among `places`.
    times, values, covariates, errors, axes, censoring, imputations
        As in `Samples`. The times are numbers.
    station : array (n,)
        The number of each row's station. It differs from `place` for moving sensors.

    Examples
    --------
    >>> series = Observations.of(Samples([[0, 0], [5, 0], [0, 0]], [1, 2, 3]), [1, 0, 0])
    >>> series.matrix().tolist()
    [[3.0, 2.0], [1.0, nan]]
    """

    coords: Array = field(init=False)
    is_merged: bool = field(init=False, default=True)
    depths: None = field(init=False, default=None)
    times: Array = _GIVEN
    station: Array = _GIVEN
    places: Array = _GIVEN
    place: Array = _GIVEN

    def __init__(
        self,
        places: Array,
        place: Array,
        times: Array,
        values: Array,
        covariates: Array,
        station: Array,
        errors: Array | None = None,
        axes: Axes = Samples.axes,
        censoring: Array | None = None,
        imputations: Array | None = None,
    ) -> None:
        vars(self).update(places=places, place=place, coords=places[place], station=station)
        vars(self).update(times=times, values=values, covariates=covariates, errors=errors)
        vars(self).update(axes=axes, imputations=imputations)
        vars(self).update(censoring=checked_censoring(censoring, len(place)))

    @classmethod
    def of(
        cls, samples: Samples, times: Array | None = None, stations: Array | None = None
    ) -> Observations:
        """Sort and index samples, with their own times or with these. Repeats are averaged."""
        if isinstance(samples, cls) and times is None and stations is None:
            return samples
        return cls.merging(samples, times, stations)[0]

    @classmethod
    def merging(
        cls, samples: Samples, times: Array | None = None, stations: Array | None = None
    ) -> tuple[Observations, Array]:
        """Do what `of` does, and also return the input row that stands for each observation."""
        data, labels = cls._merged(samples, times, stations)
        return data, first_rows(labels)

    @classmethod
    def _merged(
        cls, samples: Samples, times: Array | None, stations: Array | None
    ) -> tuple[Observations, Array]:
        times = np.asarray(samples.times if times is None else times, dtype=float)
        if times.shape != (len(samples),) or not np.isfinite(times).all():
            raise InputError(tr("Give exactly one finite time per value."))
        place = position_labels(samples.coords)
        places = samples.coords[first_rows(place)]
        key = np.unique(times, return_inverse=True)[1] * len(places) + place
        _, rows, labels = np.unique(key, return_index=True, return_inverse=True)
        stations = samples.station if stations is None else stations
        station = (
            place[rows]
            if stations is None
            else np.unique(np.asarray(stations)[rows], return_inverse=True)[1]
        )
        values, errors, censoring = averaged(labels, samples)
        columns = times[rows], values, group_means(labels, samples.covariates), station, errors
        return cls(places, place[rows], *columns, samples.axes, censoring), labels

    def with_values(self, values: Array) -> Observations:
        """Return the same rows with other values. They share the coordinates, to save memory."""
        changed = replace(self, values=values)
        vars(changed).update(coords=self.coords)
        return changed

    @cached_property
    def steps(self) -> Array:
        """The distinct times."""
        return self.times[np.concatenate([[True], np.diff(self.times) > 0])]

    @property
    def is_network(self) -> bool:
        """Whether places are revisited, as stations are and moving sensors' are not."""
        return len(self) >= 2.5 * len(self.places)

    @cached_property
    def follows_a_track(self) -> bool:
        """Whether each observation is usually near the one before."""
        strides = np.linalg.norm(np.diff(self.coords, axis=0), axis=1)
        return bool(np.median(strides) < 0.1 * np.linalg.norm(self.coords.std(axis=0)))

    @property
    def is_one_track(self) -> bool:
        """Whether these are the readings of one moving sensor."""
        return len(self.steps) > 0.9 * len(self) > 4 and self.follows_a_track

    @property
    def has_fixed_stations(self) -> bool:
        """Whether these are records of a network, and not of one sensor that returns to places."""
        return self.is_network and not self.is_one_track

    @property
    def is_full_table(self) -> bool:
        """Whether most places have a value at most times, however few the times are."""
        return len(self) > _FULL_SHARE * len(self.places) * len(self.steps)

    def by_stretches(self, count: int) -> Observations:
        """Label stretches of time as the stations, so that each stretch is held out whole."""
        return replace(self, station=np.arange(len(self), dtype=np.int64) * count // len(self))

    @cached_property
    def rounding(self) -> float:
        """Values closer than this are equal."""
        return 1e-9 * float(np.ptp(self.values))

    @cached_property
    def count_above_lowest(self) -> Array:
        """The number of values above the lowest, before each row and after the last."""
        return np.append(0, np.cumsum(self.values > self.values.min() + self.rounding))

    def rows_at(self, time: float) -> Array:
        """The rows of exactly this time."""
        return np.arange(
            np.searchsorted(self.times, time), np.searchsorted(self.times, time, "right")
        )

    def samples(self, rows: Array | slice = slice(None)) -> Samples:
        """Return these rows without their times."""
        columns = self.coords[rows], self.values[rows], self.covariates[rows]
        return Samples(*columns, axes=self.axes, **self.optional_columns(rows))

    # It was released as a method, before this class became a kind of `Samples`.
    def sites(self, rows: Array | slice = slice(None)) -> Sites:  # type: ignore[override]
        """Return the places, covariates and times of these rows."""
        return Sites(self.coords[rows], self.covariates[rows], self.times[rows])

    def take(self, rows: Array | slice) -> Observations:
        """Return rows given in ascending order, or by a mask. Places left empty are dropped."""
        used, place = np.unique(self.place[rows], return_inverse=True)
        columns = self.times[rows], self.values[rows], self.covariates[rows], self.station[rows]
        optional = self.optional_columns(rows)
        return Observations(self.places[used], place, *columns, axes=self.axes, **optional)

    def times_of(self, sites: Sites) -> Array:
        """Return the sites' times in the unit of these samples. Sites without any are refused."""
        if sites.times is None:
            raise InputError(tr("A space-time model predicts only at sites that have times."))
        return times_on_axis(sites.times, self.axes.time, self.steps)

    def warn_of_unrecorded(self, times: Array, progress: Progress) -> None:
        """Name the times that have no records. Irregular records reach one usual gap from each."""
        steps, times = self.steps, np.unique(times[np.isfinite(times)])
        reach = 0.0 if regular_step(steps) else float(np.median(np.diff(steps)))
        nearest = steps[np.searchsorted((steps[1:] + steps[:-1]) / 2, times)]
        if (lacking := times[np.abs(nearest - times) > reach]).size:
            text = tr(
                "There are no records for {times} ({count} in all). Such a time rests on other "
                "times alone, and is empty where each time is mapped on its own."
            )
            progress.warn(
                text.format(count=len(lacking), times=listing(self.axes.time.labels(lacking)))
            )

    def mapped_times(self, given: Any, progress: Progress) -> Array:
        """Return these dates or numbers on the axis, or by default every step of the record."""
        steps = self.steps
        if given is not None:
            steps = times_on_axis(given, self.axes.time, steps)
        elif regular_step(steps):
            steps = time_steps(steps, None, None, None)[0]
        self.warn_of_unrecorded(steps, progress)
        return steps

    def warn_of_partial_periods(
        self, times: Array, period: str | Array, progress: Progress
    ) -> None:
        """Name the periods that these times do not fill, one step of the record apart."""
        axis, order = self.axes.time, np.argsort(times)
        labels, times = period_labels(axis, times, period)[order], times[order]
        step = regular_step(self.steps) or float(np.median(np.diff(self.steps)))
        is_uneven = (labels[1:] == labels[:-1]) & ~np.isclose(np.diff(times), step, 0.01)
        partial = set(labels[1:][is_uneven].tolist())
        if isinstance(period, str) and period != "all":
            # A step beyond either end of a whole period lies in another one.
            for beside in (times - step, times + step):
                is_lacking = ~np.isin(snapped(beside, times, 0.01 * step), times)
                partial |= set(labels[is_lacking & (period_labels(axis, beside, period) == labels)])
        if firsts := sorted(times[labels == each][0] for each in partial):
            text = tr(
                "The periods that begin at {times} do not have each of the data's time steps "
                "exactly once, so their sums are not totals. Map whole periods, and leave the "
                "time step empty."
            )
            progress.warn(text.format(times=listing(axis.labels(np.array(firsts)))))

    def station_means(self) -> Samples:
        """Return each place's mean, after taking out each time's mean where places share times."""
        step = np.searchsorted(self.steps, self.times)
        shared = group_means(step, self.values)[step] * (len(self) > 3 * len(self.steps))
        means = group_means(self.place, self.values - shared)
        return Samples(self.places, means, group_means(self.place, self.covariates), axes=self.axes)

    def arrays(self) -> dict[str, Array]:
        """Return the columns by name, for a file."""
        columns = {name: getattr(self, name) for name in (*_SAVED, *OPTIONAL_COLUMNS)}
        return {name: each for name, each in columns.items() if each is not None}

    @classmethod
    def from_arrays(cls, arrays: Any) -> Observations:
        """Rebuild the observations from what `arrays` returned."""
        optional = {name: arrays.get(name) for name in OPTIONAL_COLUMNS}
        return cls(**{name: arrays[name] for name in _SAVED}, **optional)

    def matrix(self) -> Array:
        """A row per distinct time and a column per place, NaN where nothing was observed."""
        table = np.full((len(self.steps), len(self.places)), np.nan)
        table[np.searchsorted(self.steps, self.times), self.place] = self.values
        return table

    def station_variance(self) -> float:
        """The mean variance of a place's series."""
        anomalies = self.values - group_means(self.place, self.values)[self.place]
        return float(group_means(self.place, anomalies**2).mean())

    def require_times(self, least: int) -> None:
        """Refuse fewer distinct times."""
        if len(self.steps) < least:
            raise InputError(
                tr(
                    "Too few times: the data have {count}, and at least {least} are needed. Check "
                    "the time field, or use Kriging on each time."
                ).format(count=len(self.steps), least=least)
            )


def merge_repeated(samples: Samples) -> tuple[Samples, Array]:
    """Average the samples that share a place and, where they have one, a time or a depth.

    Parameters
    ----------
    samples : Samples
        Where they have errors, the more precise ones count for more. Beside measured values, a
        non-detect counts as their mean, or as its limit if that is lower. Non-detects alone give
        one at their lowest limit.

    Returns
    -------
    merged : Samples
        Sorted by time and position, so that the order of the input has no effect on any result.
    rows : array
        The row of `merged` that each input row went into.

    Examples
    --------
    >>> merged, rows = merge_repeated(Samples([[1, 1], [0, 0], [1, 1]], [2, 7, 4]))
    >>> merged.values.tolist(), rows.tolist()
    ([7.0, 3.0], [1, 0, 1])
    """
    if samples.has_times:
        return Observations._merged(samples, None, None)
    return merged_by_interval(samples) if samples.has_depths else merged_by_place(samples)


def places_of(samples: Samples) -> Array:
    """Number the place of each of these merged samples. A station or a borehole is one place."""
    if samples.has_times:
        return Observations.of(samples).place
    return position_labels(samples.coords) if samples.has_depths else np.arange(len(samples))


def varying_columns(samples: Samples) -> Array:
    """Return a mask of the covariates' columns that change within a station or a borehole."""
    if not (samples.covariates.size and (samples.has_times or samples.has_depths)):
        return np.zeros(samples.covariates.shape[1], dtype=bool)
    place = places_of(samples)
    return ~np.isclose(group_means(place, samples.covariates)[place], samples.covariates).all(0)


def step_counts(data: Observations) -> Array:
    """Return how many observations each of the `steps` has."""
    return np.diff(np.searchsorted(data.times, data.steps), append=len(data))
