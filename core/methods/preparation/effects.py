"""Take season, altitude and station effects out of series.

Z(x, t) = m(t) + m(x, t) + K(h(x)) s(x) e(x, t), after equations 1 and 9-11 of Monestiez, Sampson
and Guttorp. Their equation 10 takes the log of anomalies, which can be negative, so here it is the
log of each station's standard deviation that is regressed on h and sqrt(h).
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...data.series.axis import DAY, SECONDS, TimeAxis
from ...data.series.observations import Observations
from ...fitting.cycles import LEAST_SHRINKAGE, NO_OWN, Cycle, information, own_cycles
from ...runtime.arrays import Array, group_means, typical_spacing
from ...runtime.errors import InputError
from ...runtime.linalg import inv, lstsq, matmul
from ...runtime.progress import SILENT, Progress
from ...runtime.text import tr

SEASONS = ("automatic", "none", "common", "station")
# The square of a factor whose logarithm is larger would overflow.
_LARGEST_LOG_FACTOR = 300


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """The uncertainty that estimating the effects adds at each station.

    `inverses` holds (X' X + ridge)^-1 of the terms `used`. `factors` makes up for the degrees of
    freedom that the anomalies lost.
    """

    cycle: Cycle
    used: Array
    inverses: Array
    factors: Array

    def at(self, place: Array, times: Array) -> Array:
        """Return the factor on an anomaly's variance, for an observation that was not fitted."""
        basis = self.cycle.basis(times)[:, self.used]
        leverage = np.einsum("ni,nij,nj->n", basis, self.inverses[place], basis)
        return self.factors[place] * (1 + leverage)


@dataclass(frozen=True, eq=False)
class Preparation:
    """The fitted effects. `own` has a row of cycle coefficients per place, added to `common`.

    `altitude` holds b and c of K(h) = exp(b h + c sqrt(h)); `heights` is empty without them.
    `ridge` is how far each term of `own` was held to zero.
    """

    spec: PreparationSpec
    cycle: Cycle
    common: Array
    places: Array
    own: Array
    scales: Array
    altitude: Array
    heights: Array
    ridge: Array

    @classmethod
    def of_cycles(cls, data: Observations, cycle: Cycle) -> Preparation:
        """Fit these cycles alone, leaving each station's level and spread in the data."""
        table, spec = data.matrix(), PreparationSpec("station", cycle.period, False)
        common, own, ridge = _cycles(cycle, data.steps, table, None)
        own[:, 0], common[0], ones = 0, 0, np.ones(len(own))
        return cls(spec, cycle, common, data.places, own, ones, np.zeros(2), np.empty(0), ridge)

    def refitted(self, data: Observations, kept: Array) -> Preparation:
        """Fit the same kind of effects to the `kept` observations. `data` has all the stations."""
        table = data.with_values(np.where(kept, data.values, np.nan)).matrix()
        table = table[:, np.argsort(self.rows_of(data.places))]
        common, own, _ = _cycles(self.cycle, data.steps, table, self.ridge)
        # Terms that were not taken out stay in.
        own *= self.own.any(axis=0)
        common *= self.common != 0
        left = table - matmul(self.cycle.basis(data.steps), (common + own).T)
        counts = np.isfinite(table).sum(axis=0)
        deviations = np.sqrt(np.nansum(left**2, axis=0) / np.maximum(counts, 1))
        if self.heights.size:
            deviations /= self.altitude_factor(self.heights)
        is_known = self.spec.standardise & (counts > 2) & (deviations > 1e-3 * self.scales)
        return replace(
            self, common=common, own=own, scales=np.where(is_known, deviations, self.scales)
        )

    def uncertainty(self, data: Observations) -> Uncertainty:
        """Return the effects' uncertainty, given the observations that they were fitted to."""
        basis, present = self.cycle.basis(data.steps), np.isfinite(data.matrix())
        used, counts = self.own.any(axis=0), present.sum(axis=0)
        inverses = inv(information(basis[:, used], present, self.ridge[used]))
        spent = used.sum() - np.einsum("sii,i->s", inverses, self.ridge[used])
        freedom = np.maximum(counts - spent, 3)
        factors = np.maximum(counts / freedom, 1) * (
            freedom / (freedom - 2) if self.spec.standardise else 1
        )
        return Uncertainty(self.cycle, used, inverses, factors)

    def altitude_factor(self, heights: Array) -> Array:
        """Return K(h), held constant beyond the stations' altitudes rather than extrapolated."""
        return np.exp(
            _height_terms(np.clip(heights, self.heights.min(), self.heights.max())) @ self.altitude
        )

    def rows_of(self, places: Array) -> Array:
        """Find each of these places among the fitted stations, and refuse any that is new."""
        gaps, rows = cKDTree(self.places).query(places)
        if strangers := int(np.sum(gaps > 1e-3 * typical_spacing(self.places))):
            raise InputError(
                tr(
                    "{count} stations are not in the saved effects. Use the layer that was "
                    "prepared "
                    "with them, or prepare this one."
                ).format(count=strangers)
            )
        return rows

    def terms(self, place: Array, times: Array) -> tuple[Array, Array]:
        """Return the mean and the scale of observations at these stations and times."""
        steps, step = np.unique(times, return_inverse=True)
        basis, mean = self.cycle.basis(steps), np.zeros(len(times))
        for term, coefficients in enumerate((self.common + self.own).T):
            mean += basis[step, term] * coefficients[place]
        scales = self.scales * (self.altitude_factor(self.heights) if self.heights.size else 1)
        return mean, scales[place]

    def remove(self, data: Observations) -> Observations:
        """Turn observations at the fitted stations into anomalies."""
        mean, scale = self.terms(self.rows_of(data.places)[data.place], data.times)
        errors = None if data.errors is None else data.errors / scale**2
        return replace(data, values=(data.values - mean) / scale, errors=errors)

    def put_back(self, anomalies: Observations) -> Observations:
        """Turn anomalies back into observations."""
        mean, scale = self.terms(self.rows_of(anomalies.places)[anomalies.place], anomalies.times)
        errors = None if anomalies.errors is None else anomalies.errors * scale**2
        return replace(anomalies, values=mean + scale * anomalies.values, errors=errors)


@dataclass(frozen=True)
class PreparationSpec:
    """These settings say which season and station effects are taken out of series.

    If the data have covariates, the first is taken as the altitude, and its effect on the
    stations' standard deviations is removed too.

    Parameters
    ----------
    season : {"automatic", "none", "common", "station"}
        "common" removes one cycle from all stations, and "station" each one's own. "automatic"
        needs a period and about three cycles, and shrinks each station's towards the common one.
    period : float, optional
        The length of a cycle, in the times' unit. `for_axis` supplies it for calendar times.
    standardise : bool
        Whether each station's anomalies are brought to a mean of 0 and a variance of 1.

    Examples
    --------
    >>> from warpkrige.core import Samples
    >>> months = np.repeat(np.arange(48), 2)
    >>> values = 10 * np.sin(2 * np.pi * months / 12) + np.random.default_rng(0).normal(size=96)
    >>> series = Observations.of(Samples([[0, 0], [5, 0]] * 48, values), months)
    >>> effects = PreparationSpec("common", period=12, standardise=False).fit(series)
    >>> round(float(series.values.std())), round(float(effects.remove(series).values.std()))
    (7, 1)
    """

    season: str = "automatic"
    period: float | None = None
    standardise: bool = True

    def for_axis(self, axis: TimeAxis, steps: Array) -> PreparationSpec:
        """Fill in the period for calendar times: a year or, in short and fine records, a day."""
        if self.period is not None or not axis.is_calendar or len(steps) < 2:
            return self
        year, day = SECONDS["year"] / SECONDS[axis.unit], DAY / SECONDS[axis.unit]
        is_daily = np.median(np.diff(steps)) <= day / 4 and np.ptp(steps) < 1.9 * year
        return PreparationSpec(self.season, day if is_daily else round(year, 9), self.standardise)

    def fit(self, data: Observations, progress: Progress = SILENT) -> Preparation:
        """Estimate the season, each station's level and scale, and the effect of altitude.

        Parameters
        ----------
        data : Observations
            Series at fixed stations.
        progress : Progress, optional
            Receives progress, and can cancel.

        Returns
        -------
        Preparation
            The effects. Its `remove` turns observations into anomalies, and `put_back` undoes that.
        """
        data.require_times(3)
        cycle = self._cycle(data.steps)
        basis, table = cycle.basis(data.steps), data.matrix()
        is_own = self.season in ("automatic", "station") and cycle.harmonics > 0
        ridge = np.append(0, np.full(basis.shape[1] - 1, LEAST_SHRINKAGE if is_own else NO_OWN))
        is_estimated = is_own and self.season == "automatic"
        common, own, ridge = _cycles(cycle, data.steps, table, None if is_estimated else ridge)
        progress.update(1)
        if not is_own:
            own *= self.standardise
        anomalies = table - matmul(basis, (common + own).T)
        deviations = np.nanstd(anomalies, axis=0)
        if not np.all(deviations > 1e-9 * np.nanstd(table)):
            raise InputError(
                tr(
                    "Nothing is left of a station's series once its season is removed. Remove no "
                    "season, or drop that station."
                )
            )
        heights = (
            group_means(data.place, data.covariates[:, 0]) if data.covariates.size else np.empty(0)
        )
        altitude = _altitude_effect(heights, deviations) if heights.size else np.zeros(2)
        factors = np.exp(_height_terms(heights) @ altitude) if heights.size else 1
        scales = deviations / factors if self.standardise else np.ones(len(own))
        return Preparation(self, cycle, common, data.places, own, scales, altitude, heights, ridge)

    def _cycle(self, steps: Array) -> Cycle:
        if self.season == "none" or (self.season == "automatic" and self.period is None):
            return Cycle()
        if self.period is None:
            raise InputError(
                tr("These times are plain numbers, so the season's length is unknown. Give it.")
            )
        cycle = Cycle.for_times(steps, self.period)
        cycles = (np.ptp(steps) + np.median(np.diff(steps))) / self.period
        if self.season == "automatic" and (cycles < 2.9 or cycle.harmonics == 0):
            return Cycle()
        if cycle.harmonics == 0 or cycles < 0.95 or len(steps) < 2 * cycle.harmonics + 4:
            raise InputError(
                tr(
                    "The record is too short or too coarse to show a season of that length. "
                    "Remove no season, or change its length."
                )
            )
        return cycle


def _cycles(
    cycle: Cycle, steps: Array, table: Array, ridge: Array | None
) -> tuple[Array, Array, Array]:
    """Fit the common and each station's own coefficients. Also return the ridge that was used."""
    basis, present = cycle.basis(steps), np.isfinite(table)
    level = np.nansum(table, axis=0) / np.maximum(present.sum(axis=0), 1)
    # Station means go first, or a station that runs only in summer would pass for a season.
    root, sums = np.sqrt(present.sum(axis=1)), np.nansum(table - level, axis=1)
    common = lstsq(basis * root[:, None], sums / np.maximum(root, 1), rcond=1e-6)[0]
    common[0] += level[present.any(axis=0)].mean()
    residuals = table - (basis @ common)[:, None]
    ridge = cycle.shrinkage(steps, residuals) if ridge is None else ridge
    return common, own_cycles(basis, residuals, ridge) * (ridge < NO_OWN), ridge


def _height_terms(heights: Array) -> Array:
    return np.column_stack([heights, np.sqrt(np.maximum(heights, 0))])


def _altitude_effect(heights: Array, deviations: Array) -> Array:
    """Fit b and c of K(h), and refuse altitudes that differ too little to give usable slopes."""
    terms, logs = _height_terms(heights), np.log(deviations)
    centred = terms - terms.mean(axis=0)
    size = np.where(centred.any(axis=0), np.abs(centred).max(axis=0), 1)
    slopes = lstsq(centred / size, logs - logs.mean(), rcond=1e-4)[0] / size
    is_too_steep = np.abs(terms @ slopes).max() > _LARGEST_LOG_FACTOR
    if len(heights) < 6 or np.ptp(heights) == 0 or is_too_steep:
        raise InputError(
            tr(
                "Correcting for altitude needs at least 6 stations at clearly different "
                "altitudes. Clear the altitude."
            )
        )
    return slopes
