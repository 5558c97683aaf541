"""The unit that time is measured in, and the steps of a result."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import InputError
from ...runtime.text import figure, later, tr
from ..grid import MOST_BANDS
from ..parsing.dates import Times, to_datetime

DAY = 86_400.0
SECONDS = {
    "second": 1.0,
    "minute": 60.0,
    "hour": 3600.0,
    "day": DAY,
    "month": 30.436875 * DAY,
    "year": 365.2425 * DAY,
}
#: Times that are plain numbers have the unit "step".
UNITS = (*SECONDS, "step")
# Scattered times are mapped at about so many even steps. Fewer times are each mapped themselves.
_USUAL_STEPS = 50
_NAMES = {
    "second": later("seconds"),
    "minute": later("minutes"),
    "hour": later("hours"),
    "day": later("days"),
    "month": later("months"),
    "year": later("years"),
    "step": later("time units"),
}
_ONE = {
    "second": later("second"),
    "minute": later("minute"),
    "hour": later("hour"),
    "day": later("day"),
    "month": later("month"),
    "year": later("year"),
    "step": later("time unit"),
}


@dataclass(frozen=True)
class TimeAxis:
    """Counts units since 1970 in UTC. Months and years are calendar ones.

    The same day of two months is a whole number of months apart. With `month_ends`, so are their
    last days.
    """

    unit: str = "step"
    month_ends: bool = False

    @classmethod
    def for_times(cls, times: Times, unit: str | None = None) -> TimeAxis:
        """Make an axis with the given unit, or else one that suits the gaps between the times."""
        if unit is not None and (unit == "step") == times.is_calendar:
            raise InputError(
                tr(
                    "The time unit does not suit the times: dates need a calendar unit, and plain "
                    "numbers have none. Leave the unit on automatic, or fit the model again."
                )
            )
        distinct = np.unique(times.values[np.isfinite(times.values)])
        if not times.is_calendar or len(distinct) == 0:
            return cls(unit or "step")
        unit = unit or _natural_unit(distinct)
        ends_month = np.all(_day_of_month(distinct + DAY) < 1)
        return cls(unit, bool(ends_month) and unit in ("month", "year"))

    @property
    def is_calendar(self) -> bool:
        """Whether times are dates, and not plain numbers."""
        return self.unit != "step"

    @property
    def name(self) -> str:
        """The unit in the plural, in the user's language."""
        return tr(_NAMES[self.unit])

    def duration_text(self, length: float) -> str:
        """A duration with its unit."""
        return f"1 {tr(_ONE[self.unit])}" if length == 1 else f"{figure(length)} {self.name}"

    def to_units(self, values: Array) -> Array:
        """Convert the values of `Times` to numbers in this axis's unit.

        >>> TimeAxis("month").to_units(np.array([31, 59]) * DAY).tolist()
        [1.0, 2.0]
        """
        if self.unit not in ("month", "year"):
            return values / SECONDS.get(self.unit, 1.0)
        known = np.nan_to_num(values) + DAY * self.month_ends
        months = _months(known).astype(float) + _day_of_month(known) / 31
        return np.where(np.isnan(values), np.nan, months / (12 if self.unit == "year" else 1))

    def to_values(self, units: Array) -> Array:
        """The inverse of `to_units`."""
        if self.unit not in ("month", "year"):
            return units * SECONDS.get(self.unit, 1.0)
        months = np.round(units * (12 if self.unit == "year" else 1), 9)
        start, end = (_month_start(np.floor(months) + shift) for shift in (0, 1))
        return np.minimum(np.round(start + months % 1 * 31 * DAY), end - 1) - DAY * self.month_ends

    def to_dates(self, units: Array) -> Array:
        """Return NumPy dates, or the same numbers where times are not dates."""
        if not self.is_calendar:
            return units
        return np.round(1000 * self.to_values(units)).astype("int64").astype("datetime64[ms]")

    def labels(self, units: Array) -> list[str]:
        """ISO dates, with the time of day only if some step has one."""
        values = self.to_values(units)
        if not self.is_calendar:
            return [f"{value:.12g}" for value in values]
        try:
            moments = [to_datetime(value) for value in values]
        except OverflowError:
            # A date written as 20210120 was taken for so many days.
            text = tr(
                "Numbers count {unit} since 1970 here. Give dates, as text such as 2005-01-31."
            )
            raise InputError(text.format(unit=self.name)) from None
        if np.all(np.round(values, 3) % DAY == 0):
            return [moment.date().isoformat() for moment in moments]
        return [moment.isoformat().replace("+00:00", "Z") for moment in moments]


def regular_step(times: Array) -> float | None:
    """The step of the lattice that these distinct, sorted times lie on, if they do."""
    gaps = np.diff(times)
    if len(gaps) == 0:
        return 1.0
    step = float(np.round(gaps.min(), 9))
    if step <= 0 or np.ptp(times) / step > 20 * len(times):
        return None
    return step if np.allclose(gaps / step, np.round(gaps / step), atol=1e-4, rtol=0) else None


def time_steps(
    observed: Array, start: float | None, end: float | None, step: float | None
) -> tuple[Array, float]:
    """The times of a result's bands, and their step. By default they span the observed times."""
    first = float(observed[0]) if start is None else start
    last = max(float(observed[-1]), first) if end is None else end
    if start is None:
        first = min(first, last)
    if last < first:
        raise InputError(tr("The last time lies before the first. Swap them."))
    step = step or regular_step(observed)
    if step is None and len(observed) <= 1000:
        inside = observed[(observed >= first) & (observed <= last)]
        are_rounds = start is None and end is None and len(observed) <= _USUAL_STEPS
        are_even = np.diff(observed).min() > np.median(np.diff(observed)) / 2
        if len(inside) and (are_rounds or are_even):
            return inside, float(np.median(np.diff(observed)))
    step = step or max(
        float(np.median(np.diff(observed))), float(f"{np.ptp(observed) / _USUAL_STEPS:.1g}")
    )
    count = np.floor((last - first) / step + 1e-6) + 1
    if count > MOST_BANDS:
        raise InputError(
            tr(
                "That makes {count} time steps, and the limit is {most}. Use a shorter period or "
                "a longer step."
            ).format(count=figure(count), most=MOST_BANDS)
        )
    return snapped(first + step * np.arange(count), observed, 1e-4 * step), step


def snapped(times: Array, observed: Array, tolerance: float) -> Array:
    """Times within rounding of an observed one become exactly that one, or the
    nugget would show."""
    nearest = observed[np.searchsorted((observed[1:] + observed[:-1]) / 2, times)]
    return np.where(np.abs(nearest - times) <= tolerance, nearest, times)


def period_labels(axis: TimeAxis, times: Array, period: str | Array) -> Array:
    """Label each time with its "month" or "year", or alike for "all". Labels stay as they are."""
    if not isinstance(period, str) and np.shape(period) == times.shape:
        return np.asarray(period)
    if not isinstance(period, str) or period not in ("month", "year", "all"):
        raise InputError(tr("A period is 'month', 'year', 'all', or a label for each time."))
    if period == "all":
        return np.zeros(len(times))
    if not axis.is_calendar:
        raise InputError(tr("Months and years need dates. Choose the whole record as the period."))
    return np.floor(TimeAxis(period).to_units(axis.to_values(times)))


def _natural_unit(seconds: Array) -> str:
    gap = np.median(np.diff(seconds)) if len(seconds) > 1 else DAY
    days = _day_of_month(seconds)
    monthly = np.ptp(days) < 2.1 or np.all(_day_of_month(seconds + DAY) < 1)
    if gap >= 28 * DAY and monthly:
        return "year" if np.ptp(_months(seconds) % 12) == 0 else "month"
    # Many times per gap mean scattered clocks, and then the span says more than the gap.
    scale = max(gap, np.ptp(seconds) / 1000) if regular_step(seconds) is None else gap
    return next(
        (unit for unit in ("day", "hour", "minute") if scale >= 0.95 * SECONDS[unit]), "second"
    )


def _months(seconds: Array) -> Array:
    return (
        np.floor(seconds)
        .astype("int64")
        .astype("datetime64[s]")
        .astype("datetime64[M]")
        .astype("int64")
    )


def _month_start(months: Array) -> Array:
    return (
        months.astype("int64")
        .astype("datetime64[M]")
        .astype("datetime64[s]")
        .astype("int64")
        .astype(float)
    )


def _day_of_month(seconds: Array) -> Array:
    """Return the days since each time's month began, with a fraction."""
    return (seconds - _month_start(_months(seconds))) / DAY
