"""Match the steps of a dated covariate to the times of a record, whose steps may differ."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import InputError
from ...runtime.text import tr
from ..parsing.band_times import BandTime
from ..records import Record, damaged
from .axis import DAY, SECONDS, TimeAxis

#: A time takes the step whose period holds it, the mean of the steps in its own period, the nearest
#: step, the step of its month, or the step of its day of the year.
HOLDING, MEAN, NEAREST, MONTH, DAY_OF_YEAR = RULES = "holding", "mean", "nearest", "month", "day"
#: A mean needs this share of its steps, as the World Meteorological Organization's means do.
LEAST_SHARE = 0.8
# Gaps within this share of the usual one are even, as months and ten-day periods are.
_EVEN = 0.12
# A step lasts until the next, unless that is so many usual gaps away. Then a step is missing.
_LONGEST_STEP = 1.5


@dataclass(frozen=True)
class StepPeriod:
    """The `length` of time that each of some times stands for, which is 0 for instants.

    With a `unit`, it is the calendar day, month or year that holds the time, on a clock that is
    `offset` seconds ahead of UTC. Otherwise it begins at the time.
    """

    length: float = 0.0
    unit: str = ""
    offset: float = 0.0

    @classmethod
    def of(cls, times: Array, is_calendar: bool) -> StepPeriod:
        """Find it from distinct, sorted times. Times that are not evenly spaced are instants."""
        gaps = np.diff(times)
        usual = float(np.median(gaps)) if len(gaps) else 0.0
        if not len(gaps) or np.mean(np.abs(gaps - usual) <= _EVEN * usual) < 0.5:
            return cls()
        for unit in ("day", "month", "year") * is_calendar:
            if abs(usual - SECONDS[unit]) <= (0.01 if unit == "day" else 0.09) * SECONDS[unit]:
                return cls(SECONDS[unit], unit)
        return cls(usual)

    @classmethod
    def of_record(cls, observed: Array, is_calendar: bool) -> StepPeriod:
        """Find that of observations. Rounds that lie months apart are no means over those."""
        found = cls.of(observed, is_calendar)
        if not is_calendar or found.unit or 0 < found.length < SECONDS["month"]:
            return found
        return cls(DAY, "day") if np.all(observed % DAY == 0) else cls()

    def around(self, times: Any) -> tuple[Array, Array]:
        """Return the start and the end of each time's period."""
        times = np.asarray(times, dtype=float)
        if not self.unit:
            return times, times + self.length
        axis = TimeAxis(self.unit)
        first = np.floor(axis.to_units(times + self.offset) + 1e-9)
        return axis.to_values(first) - self.offset, axis.to_values(first + 1) - self.offset

    def text(self, is_calendar: bool) -> str:
        """Return its length in words."""
        units = [u for u in SECONDS if is_calendar and SECONDS[u] <= self.length] or ["step"]
        length = float(f"{self.length / SECONDS.get(units[-1], 1):.3g}")
        return TimeAxis(units[-1]).duration_text(length)


@dataclass(frozen=True, eq=False)
class Matching:
    """Gives the steps that serve each time, by one of the `RULES`.

    `times` are the steps' own, in order: seconds since 1970, plain numbers, months from 1 or days
    of the year from 1. `own` is the period of a step, and `record` that of an observation.
    """

    rule: str
    times: Array
    own: StepPeriod = StepPeriod()
    record: StepPeriod = StepPeriod()

    @classmethod
    def of(
        cls, steps: Sequence[BandTime], observed: Array, is_calendar: bool, name: str
    ) -> Matching:
        """Choose the rule for these sorted steps, from a record's distinct and sorted times."""
        record = StepPeriod.of_record(observed, is_calendar)
        if all(len(step.order) == 1 for step in steps):
            times = np.array([step.order[0] for step in steps], dtype=float)
            if is_calendar:
                return cls._of_numbers(times, steps[0].label, record, name)
        elif is_calendar:
            times = np.array([step.seconds for step in steps], dtype=float)
        else:
            times = np.array([step.order[0] for step in steps], dtype=float)
            if np.any(np.diff(times) == 0):
                text = tr(
                    "The steps of '{name}' are dates, but the points' times are plain numbers. "
                    "Give the points dates."
                )
                raise InputError(text.format(name=name))
        own = StepPeriod.of(times, is_calendar)
        rule = MEAN if own.length < 0.75 * record.length else HOLDING
        return cls(rule if own.length else NEAREST, times, own, record)

    @classmethod
    def of_usual_year(cls, steps: Sequence[BandTime], observed: Array) -> Matching | None:
        """Return the steps as a climatology, if they are the months or the days of one year."""
        record = StepPeriod.of_record(observed, True)
        months = [step.order[1] if len(step.order) > 1 else 0 for step in steps]
        if len(steps) == 12 and months == list(range(1, 13)):
            return cls(MONTH, np.arange(1.0, 13), record=record)
        if len(steps) in (365, 366) and months[0] == 1 and months[-1] == 12:
            return cls(DAY_OF_YEAR, np.arange(1.0, len(steps) + 1), record=record)
        return None

    @classmethod
    def _of_numbers(cls, numbers: Array, label: str, record: StepPeriod, name: str) -> Matching:
        """Beside dates, steps that are numbered or named can only be the parts of a year."""
        is_run = np.all(np.diff(numbers) == 1) and numbers[0] in (0, 1)
        if label.isalpha() or (is_run and len(numbers) == 12):
            return cls(MONTH, numbers + (numbers[0] == 0), record=record)
        if is_run and len(numbers) in (365, 366):
            return cls(DAY_OF_YEAR, numbers + (numbers[0] == 0), record=record)
        text = tr(
            "The steps of '{name}' are plain numbers, but the points have dates. Put each step's "
            "date, such as 2020-01-31, into the name of its file or its band."
        )
        raise InputError(text.format(name=name))

    def steps_at(self, time: float) -> tuple[range, float]:
        """Return the steps that serve a time, and how many of them must have a value."""
        start, end = (float(each) for each in self.record.around(time))
        if self.rule == MEAN:
            first, last = np.searchsorted(
                self.times, np.array([start, end]) - 1e-6 * self.own.length
            )
            least = LEAST_SHARE * (end - start) / self.own.length
            return range(first, last if last - first >= least else first), least
        step = self._one_step(time, (start + end) / 2)
        return (range(0) if step is None else range(step, step + 1)), 1

    def covers(self, times: Array) -> Array:
        """Return a mask of the times that some step serves."""
        distinct, rows = np.unique(times, return_inverse=True)
        found = [np.isfinite(time) and len(self.steps_at(time)[0]) > 0 for time in distinct]
        return np.array(found, dtype=bool)[rows]

    def on_clock(self, offset: float) -> Matching:
        """Return it for records whose days and months are those of a clock so far ahead of UTC."""
        return replace(self, record=replace(self.record, offset=offset))

    def with_nearest(self) -> Matching:
        """Return it with the nearest step for each time, unless it is a climatology."""
        return self if self.rule in (MONTH, DAY_OF_YEAR) else replace(self, rule=NEAREST)

    def text(self, is_calendar: bool) -> str:
        """Return a sentence that says how the steps are matched."""
        words = {"own": self.own.text(is_calendar), "record": self.record.text(is_calendar)}
        texts = {
            MONTH: tr("They are the months of a usual year, and each time takes its month's."),
            DAY_OF_YEAR: tr("They are the days of a usual year, and each time takes its day's."),
            NEAREST: tr("Each time takes the nearest step."),
            HOLDING: tr("Each lasts {own}, and each time takes the step that holds it."),
            MEAN: tr(
                "They are {own} apart and the records {record}, so each record takes the mean of "
                "the steps that begin in its period, if 80% of them have a value."
            ),
        }
        return texts[self.rule].format(**words)

    def entries(self) -> dict[str, Any]:
        """Return it as entries for a file."""
        periods = {"own": vars(self.own), "record": vars(self.record)}
        return {"rule": self.rule, "times": self.times.tolist(), **periods}

    @classmethod
    def read(cls, record: Record) -> Matching:
        """Read what `entries` wrote."""
        periods = (
            StepPeriod(
                each.number("length"), each.text("unit", ("", *SECONDS)), each.number("offset")
            )
            for each in map(record.record, ("own", "record"))
        )
        return cls(record.text("rule", RULES), record.array("times", None), *periods)

    def _one_step(self, time: float, middle: float) -> int | None:
        times = self.times
        if self.rule in (MONTH, DAY_OF_YEAR):
            date = np.datetime64(int(middle), "s")
            since = date.astype("datetime64[M]" if self.rule == MONTH else "datetime64[D]")
            number = int((since - date.astype("datetime64[Y]")).astype(int)) + 1
            found = np.flatnonzero(times == min(number, max(len(times), 12)))
            return int(found[0]) if len(found) else None
        if self.rule == NEAREST:
            reach = max(float(np.median(np.diff(times))), self.record.length) / 2
            is_within = times[0] - reach <= time <= times[-1] + reach
            return int(np.abs(times - time).argmin()) if is_within else None
        starts, ends = self._periods
        step = int(np.searchsorted(starts, middle + 1e-6 * self.own.length, "right")) - 1
        return step if step >= 0 and middle < ends[step] else None

    @cached_property
    def _periods(self) -> tuple[Array, Array]:
        starts, ends = self.own.around(self.times)
        is_next = np.diff(starts) <= _LONGEST_STEP * self.own.length
        return starts, np.append(np.where(is_next, starts[1:], ends[:-1]), ends[-1])


@dataclass(frozen=True, eq=False)
class DatedSource:
    """A dated covariate: each step's GDAL source and band, and how they are matched to times."""

    sources: tuple[str, ...]
    bands: tuple[int, ...]
    matching: Matching

    def entries(self) -> dict[str, Any]:
        """Return it as entries for a file, in which each source stands once."""
        distinct, numbers = np.unique(self.sources, return_inverse=True)
        steps = {"sources": distinct.tolist(), "files": numbers.tolist(), "bands": list(self.bands)}
        return {**steps, **self.matching.entries()}

    @classmethod
    def read(cls, record: Record) -> DatedSource:
        """Read what `entries` wrote."""
        matching, distinct = Matching.read(record), record.texts("sources")
        files, bands = (
            record.array(k, len(matching.times)).astype(int) for k in ("files", "bands")
        )
        if len(files) < 2 or files.min() < 0 or files.max() >= len(distinct):
            raise damaged("files")
        return cls(tuple(distinct[each] for each in files), tuple(bands.tolist()), matching)
