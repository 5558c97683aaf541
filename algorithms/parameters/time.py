"""The time and station fields, how dates are read, and the times of a result."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.data.parsing.dates import DateFormat
from ...core.data.series.axis import UNITS, TimeAxis, regular_step, snapped, time_steps
from ...core.data.series.observations import Observations
from ...core.data.series.rounds import round_times
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.text import tr
from ..reading.bands import Bands
from ..reading.covariates import Covariates
from ..reading.features import plain
from ..running.run import Run
from .builders import advanced, choice, field, number, string
from .distances import not_positive


def time_field_parameters(text: str = "") -> list[Any]:
    """The time field is optional if `text` says what its absence means."""
    kinds = tr("A date, a date-time, text or a number. One feature per observation.")
    station = field(
        "STATION_FIELD",
        tr("Station field"),
        tr(
            "Names the stations, and keeps a moving sensor's records together. When empty, a "
            "location is a station."
        ),
        optional=True,
    )
    return [
        field("TIME_FIELD", tr("Time field"), f"{kinds} {text}".strip(), optional=bool(text)),
        *advanced(station),
    ]


def date_format_parameters(optional: bool = False) -> list[Any]:
    return advanced(
        choice(
            "DATE_ORDER",
            tr("Date order"),
            tr("For dates like 01/02/2020. Needed only when the column does not show it."),
            [tr("Automatic"), tr("Day first"), tr("Month first")],
            optional=optional,
        ),
        string(
            "TIME_ZONE",
            tr("Time zone"),
            tr("Of times that state none: Europe/Paris, or +01:00. When empty: UTC."),
        ),
    )


def read_date_format(run: Run) -> DateFormat:
    return DateFormat(run.choice("DATE_ORDER", (None, True, False)), run.text("TIME_ZONE"))


def time_unit_parameters(optional: bool = False) -> list[Any]:
    options = [
        tr("Automatic"),
        tr("Seconds"),
        tr("Minutes"),
        tr("Hours"),
        tr("Days"),
        tr("Calendar months"),
        tr("Years"),
        tr("Plain numbers"),
    ]
    return advanced(
        choice(
            "TIME_UNIT",
            tr("Time unit"),
            tr("Of ranges, steps and periods. The log says which was chosen."),
            options,
            optional=optional,
        )
    )


def read_time_unit(run: Run) -> str | None:
    return run.choice("TIME_UNIT", (None, *UNITS))


def period_parameters() -> list[Any]:
    return [
        string(
            "START",
            tr("First time"),
            tr("As 2005-01-31, 2005-01-31 12:00 or a number. When empty: the data's first."),
        ),
        string(
            "END",
            tr("Last time"),
            tr("When empty: the data's last. Repeat the first time for a single map."),
        ),
        *advanced(
            number(
                "TIME_STEP",
                tr("Time step"),
                tr(
                    "In the time unit. When empty: the data's own step. If the period is empty "
                    "too, sampling rounds get one time each."
                ),
                None,
                (0,),
            )
        ),
    ]


def grouping_parameters() -> list[Any]:
    return advanced(
        choice(
            "GROUP_TIMES",
            tr("Map over periods"),
            tr(
                "Gives the rasters a band for each period, with the uncertainty of its mean or sum."
            ),
            [tr("No, each time"), tr("Calendar months"), tr("Years"), tr("The whole record")],
            optional=True,
        ),
        choice(
            "STATISTIC",
            tr("Statistic of a period"),
            tr(
                "Over the period's time steps. A sum suits amounts, such as daily rain. The lowest "
                "and highest possible values are those of one step, and the threshold is the "
                "period's."
            ),
            [tr("Mean"), tr("Sum")],
            optional=True,
        ),
    )


@dataclass(frozen=True, eq=False)
class Steps:
    """The times of a result, in the axis's unit."""

    axis: TimeAxis
    times: Array
    length: float

    @classmethod
    def read(cls, run: Run, axis: TimeAxis, data: Observations, covariates: Covariates) -> Steps:
        observed = data.steps
        start, end = (_read_time(run, name, axis, observed) for name in ("START", "END"))
        if run.number("TIME_STEP") == 0:
            raise not_positive(run, "TIME_STEP")
        is_open = not any(map(run.given, ("START", "END", "TIME_STEP")))
        if is_open and regular_step(observed) is None:
            observed = round_times(data)
        if len(observed) < len(data.steps):
            run.progress.info(
                tr(
                    "The samples were taken in {count} rounds, and the result has the middle time "
                    "of each. For other times, give a period or a time step."
                ).format(count=len(observed))
            )
            return cls(axis, observed, float(np.median(np.diff(observed))))
        steps = cls(axis, *time_steps(observed, start, end, run.number("TIME_STEP")))
        mapped = steps.times
        for raster in covariates.dated.values():
            mapped = mapped[raster.dated.matching.covers(axis.to_values(mapped))]
        data.warn_of_unrecorded(mapped, run.progress)
        first, last = axis.labels(steps.times[[0, -1]])
        several = tr("The result has {count} times, from {first} to {last}, {step} apart.")
        if len(steps.times) > 2 and np.ptp(np.diff(steps.times)) > 1e-3 * steps.length:
            several = tr("The result has the data's own {count} times, from {first} to {last}.")
        run.progress.info(
            (several if len(steps.times) > 1 else tr("The result is for {first}.")).format(
                count=len(steps.times),
                first=first,
                last=last,
                step=axis.duration_text(steps.length),
            )
        )
        return steps

    def in_periods(self, firsts: Array) -> Steps:
        """Return the steps of periods that begin at these times, and together cover its own."""
        return Steps(self.axis, firsts, self.times[-1] + self.length - firsts[-1])

    def bands(self) -> Bands:
        labels = self.axis.labels(self.times)
        edges = self.axis.to_values(np.append(self.times, self.times[-1] + self.length)).tolist()
        return Bands(labels, labels, list(zip(edges, edges[1:])) if self.axis.is_calendar else ())


def times_on_axis(
    run: Run,
    cells: list[Any],
    name: str,
    axis: TimeAxis,
    observed: Array,
    dates: DateFormat | None = None,
) -> Array:
    """Further times, read as the data's were."""
    parsed = (dates or read_date_format(run)).parse(cells, name, run.progress, axis.is_calendar)
    return snapped(axis.to_units(parsed.values), observed, 1e-7)


def _read_time(run: Run, name: str, axis: TimeAxis, observed: Array) -> float | None:
    if not run.given(name):
        return None
    time = float(times_on_axis(run, [plain(run.raw(name))], run.label(name), axis, observed)[0])
    if np.isnan(time):
        raise InputError(
            tr("'{label}' is not a time. Correct it, or clear it.").format(label=run.label(name))
        )
    return time
