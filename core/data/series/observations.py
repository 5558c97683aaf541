"""Values at places and times, and models that predict them."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...runtime.arrays import Array, group_means
from ...runtime.errors import InputError
from ...runtime.text import tr
from ..cleaning import first_rows, position_labels
from ..samples import Samples, Sites


@dataclass(frozen=True, eq=False)
class Observations:
    """A row per observation, sorted by time and then place; no place has two at one time.

    `place` indexes `places`. `station` says which are held out together: it differs from `place`
    for moving sensors.
    """

    places: Array
    place: Array
    times: Array
    values: Array
    covariates: Array
    station: Array

    @classmethod
    def of(cls, samples: Samples, times: Array, stations: Array | None = None) -> Observations:
        """From a sample and a time per observation. Repeats are averaged."""
        return cls.merging(samples, times, stations)[0]

    @classmethod
    def merging(
        cls, samples: Samples, times: Array, stations: Array | None = None
    ) -> tuple[Observations, Array]:
        """As `of`, and the input row that stands for each observation."""
        times = np.asarray(times, dtype=float)
        if times.shape != (len(samples),) or not np.isfinite(times).all():
            raise InputError(tr("Give exactly one finite time per value."))
        place = position_labels(samples.coords)
        places = samples.coords[first_rows(place)]
        key = np.unique(times, return_inverse=True)[1] * len(places) + place
        _, rows, labels = np.unique(key, return_index=True, return_inverse=True)
        station = (
            place[rows]
            if stations is None
            else np.unique(np.asarray(stations)[rows], return_inverse=True)[1]
        )
        means = group_means(labels, samples.values), group_means(labels, samples.covariates)
        return cls(places, place[rows], times[rows], *means, station), rows

    def __len__(self) -> int:
        return len(self.values)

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
        places = self.places[self.place]
        strides = np.linalg.norm(np.diff(places, axis=0), axis=1)
        return bool(np.median(strides) < 0.1 * np.linalg.norm(places.std(axis=0)))

    @property
    def is_one_track(self) -> bool:
        """Whether these are the readings of one moving sensor."""
        return len(self.steps) > 0.9 * len(self) > 4 and self.follows_a_track

    def by_stretches(self, count: int) -> Observations:
        """With stretches of time in the place of stations, so that they are held out together."""
        return replace(self, station=np.arange(len(self), dtype=np.int64) * count // len(self))

    @cached_property
    def rounding(self) -> float:
        """Values closer than this are equal."""
        return 1e-9 * float(np.ptp(self.values))

    @cached_property
    def count_above_lowest(self) -> Array:
        """Before each row and after the last, how many values exceed the lowest."""
        return np.append(0, np.cumsum(self.values > self.values.min() + self.rounding))

    def rows_at(self, time: float) -> Array:
        """The rows of exactly this time."""
        return np.arange(
            np.searchsorted(self.times, time), np.searchsorted(self.times, time, "right")
        )

    def samples(self, rows: Array | slice = slice(None)) -> Samples:
        """These rows without their times."""
        return Samples(self.places[self.place[rows]], self.values[rows], self.covariates[rows])

    def sites(self, rows: Array | slice = slice(None)) -> Sites:
        """The places, covariates and times of these rows."""
        return Sites(self.places[self.place[rows]], self.covariates[rows], self.times[rows])

    def take(self, rows: Array) -> Observations:
        """Rows in ascending order, or a mask. Places left without observations are dropped."""
        used, place = np.unique(self.place[rows], return_inverse=True)
        return Observations(
            self.places[used],
            place,
            self.times[rows],
            self.values[rows],
            self.covariates[rows],
            self.station[rows],
        )

    def arrays(self) -> dict[str, Array]:
        """By name, for a file."""
        return {each.name: getattr(self, each.name) for each in fields(self)}

    @classmethod
    def from_arrays(cls, arrays: Any) -> Observations:
        """The reverse of `arrays`."""
        return cls(*(arrays[each.name] for each in fields(cls)))

    def with_values(self, values: Array) -> Observations:
        """The same places and times with other values."""
        return replace(self, values=values)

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


def times_of(sites: Sites) -> Array:
    """The sites' times, or an error if they have none."""
    if sites.times is None:
        raise InputError(tr("A space-time model predicts only at sites that have times."))
    return np.asarray(sites.times, dtype=float)
