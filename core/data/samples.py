"""The one table of measurements, and the places to predict at."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np

from ..runtime.arrays import Array, unlifted
from ..runtime.errors import InputError
from ..runtime.refusals import cannot_combine
from ..runtime.text import tr
from .covariates import Encoding
from .depth.axis import DepthAxis, as_intervals
from .frame import Frame
from .parsing.dates import Times, on_local_clock
from .series.axis import TimeAxis, snapped

#: A nugget, a sill and a range cannot be fitted to fewer.
FEWEST_POINTS = 5
#: What `Samples.censoring` holds: the true value lies below the given one, is it, or lies above it.
BELOW, EXACT, ABOVE = -1, 0, 1
#: The columns that a table may lack, with or without times.
OPTIONAL_COLUMNS = ("errors", "censoring", "imputations")
_Table = TypeVar("_Table", bound="Samples")


def _no_covariates() -> Array:
    return np.empty((0, 0))


@dataclass(frozen=True)
class Axes:
    """What the columns of a table stand for.

    `frame` gives the coordinates' CRS, and `time` the unit of the times. `value` and `covariates`
    are names. `encoding` says which columns each covariate has, where a class variable has several.
    `columns` names those that x, y and the time were read from. `depth` describes any depths.
    With `is_residual`, the values are what a nonlinear effect of covariates leaves.
    """

    frame: Frame = Frame()
    time: TimeAxis = TimeAxis()
    value: str = ""
    covariates: tuple[str, ...] = ()
    encoding: Encoding | None = None
    columns: tuple[str, str, str] = ("", "", "")
    depth: DepthAxis = DepthAxis()
    is_residual: bool = False


@dataclass(frozen=True, eq=False)
class Sites:
    """Places to predict at.

    Parameters
    ----------
    coords : array (m, 2) or (m, 3)
        In the samples' coordinates.
    covariates : array (m, c), optional
        The same columns as the samples have. What `at_times` returns also takes (m, c, times).
    times : array (m,), optional
        Dates, or numbers in the samples' unit of time. A model of series needs them.
    kind : str
        "point"; "cell" for raster cells, which show no spike on a sample; "sample" for a further
        measurement, which has no block and keeps its error; or "node" for a point inside a block.
    depths : array (m,) or (m, 2), optional
        A depth, or a top and a bottom, as the samples have them. A model with depth needs these,
        or else the `slices`.
    slices : array (s, 2), optional
        Intervals to predict below every site. The prediction then has a row for each.

    Examples
    --------
    >>> Sites([[0, 0], [1, np.nan]]).usable().tolist()
    [True, False]
    """

    coords: Array
    covariates: Array = field(default_factory=_no_covariates)
    times: Array | None = None
    kind: str = "point"
    depths: Array | None = None
    slices: Array | None = None

    def __post_init__(self) -> None:
        _normalise(self)
        if self.times is not None:
            object.__setattr__(self, "times", _dates_or_numbers(self.times, len(self)))

    def __len__(self) -> int:
        return len(self.coords)

    def take(self, rows: Array | slice) -> Sites:
        """Return some of the sites, chosen by their rows or by a mask."""
        names = ("coords", "covariates", "times", "depths")
        return replace(self, **{name: _some(getattr(self, name), rows) for name in names})

    @property
    def has_steps(self) -> bool:
        """Whether the covariates have a last axis, with their values at each time of a map."""
        return self.covariates.ndim == 3

    def at_step(self, step: int | slice) -> Sites:
        """Return the sites with their covariates at one or some of the times of a map."""
        return replace(self, covariates=self.covariates[..., step]) if self.has_steps else self

    def through(self, times: Array) -> Sites:
        """Return the first site at each of these times, which are those of any steps."""
        site = self.take(np.zeros(len(times), dtype=int))
        covariates = self.covariates[0].T if self.has_steps else site.covariates
        return replace(site, covariates=covariates, times=times)

    def usable(self) -> Array:
        """Return a mask of the sites that have all that a prediction needs, at some time."""
        known = np.isfinite(self.covariates).all(axis=1)
        known = (known.any(axis=1) if self.has_steps else known) & np.isfinite(self.coords).all(1)
        if self.depths is not None:
            known &= np.isfinite(self.depths).all(axis=1)
        return known if self.times is None else known & np.isfinite(self.times)


@dataclass(frozen=True, eq=False)
class Samples:
    """The table of measurements: each row has a place and a value, and perhaps more.

    Parameters
    ----------
    coords : array (n, 2) or (n, 3)
        Planar or 3-D coordinates. `read_samples` projects longitudes and latitudes.
    values : array (n,)
        What was measured.
    covariates : array (n, c), optional
        Quantities that the mean may follow.
    errors : array (n,), optional
        The variance of each measurement's error, in the values' unit squared.
    times : array (n,), optional
        Dates or plain numbers. Dates become numbers in the unit that suits their spacing, which
        `axes.time` then holds. `dates` gives them back.
    station : array (n,), optional
        Labels of the rows that validation holds out together. By default a place is a station.
    axes : Axes
        The CRS, the unit of time, and the names of the value and the covariates.
    is_merged : bool
        Whether `merge_repeated` has already averaged the rows that share a place and a time.
    censoring : array (n,), optional
        -1 where the value is only a limit that the true one lies below, as for a non-detect; 1
        where it lies above; and 0 where it was measured. It is None if every value was measured.
    imputations : array (n,), optional
        `Censored` sets this where it has replaced a limit by a pseudo-value with an error: how many
        standard errors from that a plausible true value lies. It is NaN in the other rows.
    depths : array (n,) or (n, 2), optional
        Each sample's depth, or the top and the bottom that it is the mean between. They grow
        downwards, so give an elevation as its negative, or let `read_samples` do that.

    Examples
    --------
    >>> samples = Samples([[0, 0], [0, 0]], [3.5, 4.0], times=["2024-01-01", "2024-02-01"])
    >>> samples.axes.time.unit, np.diff(samples.times).tolist()
    ('month', [1.0])
    """

    coords: Array
    values: Array
    covariates: Array = field(default_factory=_no_covariates)
    errors: Array | None = None
    times: Array | None = None
    station: Array | None = None
    axes: Axes = Axes()
    is_merged: bool = False
    censoring: Array | None = None
    imputations: Array | None = None
    depths: Array | None = None

    def __post_init__(self) -> None:
        _normalise(self)
        object.__setattr__(self, "values", np.asarray(self.values, dtype=float))
        if self.values.shape != (len(self),):
            raise InputError(tr("Give exactly one value per point."))
        if self.has_times and self.has_depths:
            remedy = tr("Filter the samples to one time, or to one depth.")
            raise cannot_combine(tr("times"), tr("depths"), remedy)
        if self.times is not None:
            times = np.asarray(self.times)
            may_have_zones = times.dtype.kind in "OU" and times.ndim == 1
            given = on_local_clock(times.tolist()) if may_have_zones else times
            self._count_times(_dates_or_numbers(given, len(self)))
        if not (np.isfinite(self.values).all() and self.as_measured.usable().all()):
            raise InputError(tr("Some samples are not finite numbers. Remove them first."))
        if self.errors is not None:
            errors = np.asarray(self.errors, dtype=float)
            if errors.shape != (len(self),) or not np.all((errors >= 0) & (errors < np.inf)):
                raise InputError(tr("Give each point a finite error variance of zero or more."))
            object.__setattr__(self, "errors", errors)
        object.__setattr__(self, "censoring", checked_censoring(self.censoring, len(self)))
        if self.station is not None:
            if not (self.has_times or self.has_depths) or np.shape(self.station) != (len(self),):
                raise InputError(tr("Stations need times, and exactly one label per value."))
            object.__setattr__(self, "station", np.asarray(self.station))

    def __len__(self) -> int:
        return len(self.coords)

    @property
    def has_times(self) -> bool:
        """Whether these are series."""
        return self.times is not None

    @property
    def has_depths(self) -> bool:
        """Whether these come from boreholes or profiles."""
        return self.depths is not None

    @property
    def sides(self) -> Array:
        """The `censoring` of each row, which is 0 throughout if every value was measured."""
        return np.zeros(len(self), np.int8) if self.censoring is None else self.censoring

    @property
    def dates(self) -> Array | None:
        """The times as NumPy dates, or as they are if they are plain numbers."""
        return None if self.times is None else self.axes.time.to_dates(self.times)

    @property
    def sites(self) -> Sites:
        """The places, covariates, times and depths of the rows."""
        return Sites(self.coords, self.covariates, self.times, depths=self.depths)

    @property
    def as_measured(self) -> Sites:
        """The sites of the rows, for predicting what a measurement there would give."""
        return Sites(self.coords, self.covariates, self.times, "sample", self.depths)

    def take(self, rows: Array | slice) -> Samples:
        """Return some of the samples, chosen by their rows or by a mask."""
        names = ("coords", "values", "covariates", "times", "station", "depths", *OPTIONAL_COLUMNS)
        return replace(self, **{name: _some(getattr(self, name), rows) for name in names})

    def optional_columns(self, rows: Array | slice = slice(None)) -> dict[str, Any]:
        """Return these rows of the columns that a table may lack, by name."""
        return {name: _some(getattr(self, name), rows) for name in OPTIONAL_COLUMNS}

    def completed(self: _Table) -> _Table:
        """Return the table with a plausible true value in place of each pseudo-value.

        Kriging weighs a pseudo-value by its error. What takes plain means and squares cannot, and
        uses this instead.
        """
        if self.imputations is None or self.errors is None:
            return self
        values = self.values + np.nan_to_num(self.imputations) * np.sqrt(self.errors)
        errors = self.errors * np.isnan(self.imputations)
        return replace(
            self, values=values, errors=errors if errors.any() else None, imputations=None
        )

    def with_values(self: _Table, values: Array) -> _Table:
        """Return the same places and times with other values."""
        return replace(self, values=values)

    def covariate_sources(self) -> Array:
        """Return the number of the covariate that each column belongs to."""
        encoding = self.axes.encoding
        return encoding.sources if encoding else np.arange(self.covariates.shape[1])

    def covariate_names(self) -> tuple[str, ...]:
        """Return the covariates' names, which are their numbers from 1 if they have no others."""
        return self.axes.covariates or tuple(str(n + 1) for n in range(self.covariates.shape[1]))

    def with_covariates(self: _Table, kept: list[int]) -> _Table:
        """Return the same rows with only the covariates that have these numbers."""
        names, encoding = self.covariate_names(), self.axes.encoding
        axes = replace(
            self.axes,
            covariates=tuple(names[number] for number in kept),
            encoding=encoding.narrowed(kept) if encoding and kept else None,
        )
        columns = np.isin(self.covariate_sources(), kept)
        return replace(self, covariates=self.covariates[:, columns], axes=axes)

    def arrays(self) -> dict[str, Array]:
        """Return the columns by name, for a file."""
        return {name: each for name, each in vars(self).items() if isinstance(each, np.ndarray)}

    @classmethod
    def from_arrays(cls, arrays: Any) -> Samples:
        """Rebuild the samples from what `arrays` returned."""
        optional = {name: arrays.get(name) for name in OPTIONAL_COLUMNS}
        return cls(arrays["coords"], arrays["values"], arrays["covariates"], **optional)

    def require_variation(self, least: int | None = None) -> None:
        """Refuse samples that are constant, or fewer than a variogram can be fitted to."""
        least = least or FEWEST_POINTS
        if len(self) < least:
            raise InputError(
                tr(
                    "Too few points: {count} distinct positions have a value, and at least {least} "
                    "are needed. Check the field, the selection and the layer's filter."
                ).format(count=len(self), least=least)
            )
        self.require_varying()

    def require_varying(self) -> None:
        """Refuse samples that are constant, or that are all limits on one side."""
        if self.censoring is None:
            require_varying(self.values)
        elif self.censoring.all() and not np.ptp(self.censoring):
            raise InputError(
                tr(
                    "No value was measured: each is only a limit, so the samples show no pattern "
                    "to map. Report them as they are, or add samples with a detection."
                )
            )

    def _count_times(self, times: Array) -> None:
        if times.dtype.kind == "M":
            axis = self.axes.time
            axis = axis if axis.is_calendar else TimeAxis.for_times(Times(_seconds(times), True))
            object.__setattr__(self, "axes", replace(self.axes, time=axis))
            times = axis.to_units(_seconds(times))
        object.__setattr__(self, "times", times)


def times_on_axis(times: Any, axis: TimeAxis, observed: Array) -> Array:
    """Count dates in the axis's unit. Numbers are taken to be in that unit already."""
    if np.asarray(times).dtype.kind in "OU":
        times = on_local_clock(np.ravel(times).tolist(), axis.to_values(observed))
    times = _dates_or_numbers(np.ravel(times), np.size(times))
    if times.dtype.kind != "M" or not axis.is_calendar:
        return np.asarray(times, dtype=float)
    return snapped(axis.to_units(_seconds(times)), observed, 1e-7)


def checked_censoring(given: Any, count: int) -> Array | None:
    """Return a column of -1, 0 and 1, or None if no row is censored."""
    if given is None:
        return None
    sides = np.asarray(given)
    # True could mean either side, and would be read as "above".
    if sides.shape != (count,) or sides.dtype.kind not in "iuf" or np.any(np.sign(sides) != sides):
        raise InputError(
            tr("Give each value a censoring of -1 (below it), 0 (measured) or 1 (above it).")
        )
    return sides.astype(np.int8, copy=False) if sides.any() else None


def require_varying(values: Array) -> None:
    """Refuse constant values."""
    if np.ptp(values) <= 1e-13 * np.abs(values).max():
        raise InputError(
            tr(
                "The field is constant: every value is the same, so there is no variation to "
                "model. Choose another field."
            )
        )


def _normalise(points: Sites | Samples) -> None:
    try:
        coords = np.asarray(points.coords, dtype=float)
        covariates = np.asarray(points.covariates, dtype=float)
    except (TypeError, ValueError):
        text = tr("Coordinates and covariates must be numbers. For a table, use read_samples.")
        raise InputError(text) from None
    if coords.ndim != 2 or unlifted(coords).shape[1] not in (2, 3):
        raise InputError(tr("Coordinates need a row per point, and two or three columns."))
    if covariates.ndim == 1:
        covariates = covariates[:, None]
    if covariates.shape[1] == 0:
        covariates = np.empty((len(coords), 0))
    if len(covariates) != len(coords):
        raise InputError(tr("Covariates need a row per point."))
    object.__setattr__(points, "coords", coords)
    object.__setattr__(points, "covariates", covariates)
    if points.depths is not None:
        object.__setattr__(points, "depths", as_intervals(points.depths, len(coords)))


def _some(column: Array | None, rows: Array | slice) -> Any:
    return None if column is None else column[rows]


def _dates_or_numbers(given: Any, count: int) -> Array:
    times = np.asarray(given)
    if times.dtype.kind not in "Mfiu":
        try:
            times = times.astype("datetime64[ms]")
        except (TypeError, ValueError):
            raise InputError(
                tr("Times must be numbers, dates, or text such as 2005-01-31 12:00.")
            ) from None
    if times.shape != (count,):
        raise InputError(tr("Give exactly one finite time per value."))
    return times if times.dtype.kind == "M" else np.asarray(times, dtype=float)


def _seconds(dates: Array) -> Array:
    return (dates - np.datetime64(0, "s")) / np.timedelta64(1, "s")
