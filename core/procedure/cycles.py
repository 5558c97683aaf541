"""The step that takes cycles and other effects out of series, and puts them back in the results."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np
from scipy.spatial import cKDTree

from ..data.prediction import Prediction
from ..data.records import Record
from ..data.samples import Samples, Sites
from ..data.series.observations import Observations, varying_columns
from ..fitting.cycles import Cycle
from ..kriging.marginal import with_stand_ins
from ..methods.preparation.effects import Preparation, PreparationSpec, Uncertainty
from ..methods.preparation.records import preparation_entries, read_preparation
from ..methods.preparation.restoration import Effects, Restoration
from ..results.decisions import Decisions
from ..results.errors import ErrorCovariance
from ..results.held_out import FoldValues, HeldOut
from ..results.model import Model
from ..results.predictor import AtTimes, Parts, Predictor
from ..runtime.arrays import Array, random_labels
from ..runtime.linalg import lstsq
from ..runtime.parallel import interruptible
from ..runtime.progress import SILENT, Progress
from ..runtime.text import listing, tr
from .persistence import measured_persistence
from .step import Memo, Step, Wrapper, require_one_scale

# Effects that are estimated without a tenth of the values are nearly as good as with them all.
_FOLDS = 10
# A record must span this share of a cycle, or the cycle's shape is mostly extrapolated.
_LEAST_SPAN = 0.9


@dataclass(frozen=True, eq=False)
class WithoutCycles(Step):
    """Fit the method to series without their cycles, and put those back in every prediction.

    Parameters
    ----------
    method : Method
        A method for series. Samples without times pass through unchanged.
    effects : str, Cycle or PreparationSpec
        "automatic" finds the daily and the yearly cycle that the record shows, which needs dates.
        A `PreparationSpec` also takes out each station's level and spread, and altitude. What its
        `fit` returned serves too.

    Examples
    --------
    >>> from warpkrige.core import SpaceTimeKriging
    >>> random, month = np.random.default_rng(0), np.arange(48).repeat(8)
    >>> coords = np.tile(random.uniform(0, 100, (8, 2)), (48, 1))
    >>> values = 9 * np.sin(month * np.pi / 6) + random.normal(size=len(month))
    >>> samples = Samples(coords, values, times=np.datetime64("2020-01") + month)
    >>> WithoutCycles(SpaceTimeKriging()).settled(samples)[0].decisions.cycle.period
    12.0
    """

    effects: str | Cycle | PreparationSpec | Preparation | None = "automatic"
    _cycle: Cycle | None = None
    _memo: Memo = field(default_factory=Memo, repr=False)
    _SHARES = (0.02, 0.08)

    def decided(self, samples: Samples, progress: Progress) -> Step:
        effects = self.effects
        if effects is None or isinstance(effects, Preparation) or not samples.has_times:
            return self
        data, axis = with_stand_ins(Observations.of(samples)), samples.axes.time
        if isinstance(effects, PreparationSpec):
            return replace(self, effects=effects.for_axis(axis, data.steps).fit(data))
        cycle, data = effects, _less_dated_covariates(data)
        if not isinstance(cycle, Cycle):
            found = interruptible(lambda: Cycle.found_in(data, axis), progress)
            if found is None:
                return replace(self, effects=None)
            cycle = found
        periods = listing([axis.duration_text(each) for each in cycle.periods])
        if not data.is_network or np.ptp(data.steps) < _LEAST_SPAN * cycle.periods[-1]:
            text = tr(
                "The model is for series without their cycles ({periods}), but these records "
                "cannot show them. Fit it again."
            )
            progress.warn(text.format(periods=periods))
            return replace(self, effects=None)
        text = tr("Cycles are taken out before kriging, and put back after it: {periods}.")
        progress.info(text.format(periods=periods))
        return replace(self, effects=Preparation.of_cycles(data, cycle), _cycle=cycle)

    def applied(self, samples: Samples) -> Samples:
        if not isinstance(self.effects, Preparation):
            return samples
        return self.effects.remove(Observations.of(samples))

    def wrapped(self, model: Model, samples: Samples, progress: Progress) -> Model:
        if not isinstance(effects := self.effects, Preparation):
            return model
        require_one_scale(model, tr("taking out cycles"))
        settings = effects.spec, effects.cycle, effects.common.tolist()
        restoration = self._memo.of(samples, settings, lambda: Restoration.of(effects, progress))
        return RestoredModel(model, samples, restoration, self._cycle)

    def recorded(self, decisions: Decisions) -> Decisions:
        return replace(decisions, cycle=self._cycle)


def _less_dated_covariates(data: Observations) -> Observations:
    """Return the values less the effect of the covariates that change with time.

    Those keep their own cycles, so only what they leave of a cycle may be taken out. Their slopes
    come from each station's changes from one record to the next, which no level or season sways.
    """
    dated = data.covariates[:, varying_columns(data)]
    if not dated.size:
        return data
    order = np.argsort(data.place, kind="stable")
    changes = np.diff(np.column_stack([data.values, dated])[order], axis=0)
    changes = changes[np.diff(data.place[order]) == 0]
    slopes = lstsq(changes[:, 1:], changes[:, 0], rcond=None)[0]
    return data.with_values(data.values - (dated - dated.mean(axis=0)) @ slopes)


@dataclass(frozen=True, eq=False)
class RestoredModel(Wrapper):
    """A `model` of anomalies that predicts the series themselves."""

    restoration: Restoration
    cycle: Cycle | None = None

    @property
    def anomalies(self) -> Model:
        """The model of what is left of the series."""
        return self.model

    @property
    def decisions(self) -> Decisions:
        return replace(self.model.decisions, cycle=self.cycle)

    @property
    def has_stationary_errors(self) -> bool:
        return False

    def error_covariance(self) -> ErrorCovariance:
        return self._errors

    @cached_property
    def _errors(self) -> ErrorCovariance:
        """An error in a place's level lasts for ever, which the model of anomalies cannot know."""
        errors = self.model.error_covariance()
        if errors.in_time and not self.restoration.preparation.own[:, 0].any():
            return errors
        return replace(errors, in_time=measured_persistence(self))

    def parts(self) -> Parts:
        entries, arrays = self.model.parts()
        return {**entries, "preparation": preparation_entries(self.restoration.preparation)}, arrays

    def predict(self, sites: Sites) -> Prediction:
        inputs, place = np.unique(
            np.hstack([sites.coords, sites.covariates]), axis=0, return_inverse=True
        )
        coords, covariates = np.split(inputs, [sites.coords.shape[1]], axis=1)
        is_block = self.block_size and sites.kind in ("point", "cell")
        effects = (self._of_targets if is_block else self.restoration).at(Sites(coords, covariates))
        basis = self.restoration.preparation.cycle.basis(self.observations.times_of(sites)).T
        at_sites = Effects(effects.preparation, effects.fields.take(place.ravel()))
        anomalies = self.model.predict(sites)
        if not is_block:
            anomalies = self._with_error_of_effects(anomalies, sites)
        return at_sites.restore(anomalies, basis)

    @cached_property
    def _of_targets(self) -> Restoration:
        """The effects on the support that the model predicts."""
        side = self.block_size
        return self.restoration.over_blocks(side) if side else self.restoration

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        """A station's effects come from the other stations; in a gap, from the other folds."""
        data, preparation = self.observations, self.restoration.preparation
        folds, refits = interruptible(lambda: self._refits, progress)
        station = preparation.rows_of(data.places)[data.place]

        def terms(rows: Array) -> Array:
            return np.stack([each.terms(station[rows], data.times[rows]) for each in refits], 1)

        def anomalies(rows: Array) -> Array:
            means, scales = terms(rows)
            return (data.values[rows] - means) / scales

        held = self.model.held_out(steps, progress, FoldValues(folds, anomalies))
        rows, gaps = (
            held.rows,
            self._with_error_of_effects(held.without_observation, data.sites(held.rows)),
        )
        mean, scale = terms(rows)[:, folds[rows], np.arange(len(rows))]
        in_gaps = Prediction(mean + scale * gaps.mean, scale**2 * gaps.variance)
        return HeldOut(rows, self.from_kriged(held.without_station, rows), in_gaps)

    def held_out_notes(self) -> list[str]:
        notes = self.model.held_out_notes()
        if self.has_own_effects:
            return [
                *notes,
                tr("In gaps, the removed effects were estimated again without the value."),
            ]
        return [
            *notes,
            tr(
                "The removed effects come from other records, and were not estimated again. If "
                "those include these, the gap-filling score is too good."
            ),
        ]

    def from_kriged(self, prediction: Prediction, rows: Array) -> Prediction:
        data, preparation = self.observations, self.restoration.preparation
        effects = self.restoration.without_own_station(
            preparation.rows_of(data.places)[data.place[rows]]
        )
        return effects.restore(prediction, preparation.cycle.basis(data.times[rows]).T)

    @cached_property
    def _refits(self) -> tuple[Array, list[Preparation]]:
        """Folds of the observations and the effects without each, if they came from these."""
        data, preparation = self._for_effects, self.restoration.preparation
        if not self.has_own_effects:
            return np.zeros(len(data), int), [preparation]
        folds = random_labels(len(data), _FOLDS)
        return folds, [preparation.refitted(data, folds != fold) for fold in range(_FOLDS)]

    @cached_property
    def has_own_effects(self) -> bool:
        """Whether the effects were estimated from these observations, and not from others."""
        data, preparation = self._for_effects, self.restoration.preparation
        if len(data.places) != len(preparation.places):
            return False
        again = preparation.refitted(data, np.ones(len(data), bool))
        before, after = (each.common + each.own for each in (preparation, again))
        return bool(np.abs(after - before).mean() < 0.1 * np.sqrt(data.station_variance()))

    @property
    def _for_effects(self) -> Observations:
        """The values that the effects were estimated from, if they come from these records."""
        data = with_stand_ins(self.observations)
        return _less_dated_covariates(data) if self.cycle else data

    @cached_property
    def _uncertainty(self) -> tuple[cKDTree, Uncertainty]:
        data = with_stand_ins(self.observations)
        return cKDTree(data.places), self.restoration.preparation.uncertainty(data)

    def _with_error_of_effects(self, anomalies: Prediction, sites: Sites) -> Prediction:
        """At a station the effects are not kriged, so the error of their estimate is added."""
        tree, uncertainty = self._uncertainty
        gaps, place = tree.query(sites.coords)
        is_station, factors = gaps <= 1e-9 * np.ptp(tree.data), np.ones(len(sites))
        factors[is_station] = uncertainty.at(
            place[is_station], self.observations.times_of(sites)[is_station]
        )
        return replace(anomalies, variance=anomalies.variance * factors)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        inner = self.model.at_times(times, progress)
        basis = self.restoration.preparation.cycle.basis(times).T[..., None]
        size = min(inner.batch_size, self.restoration.fields[0].batch_size // 4)
        return AtTimes(partial(self._steps, inner, basis), size)

    def _steps(self, inner: Predictor, basis: Array, sites: Sites) -> Prediction:
        return self._of_targets.at(sites.at_step(0)).restore(inner.predict(sites), basis)


def restored(model: Model, record: Record) -> Model:
    """Put a saved model inside the effects that were saved with it, if any."""
    if not record.has("preparation"):
        return model
    preparation = read_preparation(record.record("preparation"))
    return RestoredModel(
        model, preparation.put_back(model.observations), Restoration.of(preparation)
    )
