"""What surrounds any spatial method: a transform, chosen if need be, and calibrated variances."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..data.samples import Samples
from ..kriging.drift import Trend
from ..results.calibration import CalibratedModel
from ..results.hold_out import predict_held_out
from ..results.model import Method, SpatialModel
from ..results.scores import Outcomes, crps
from ..results.summary import Summary
from ..results.transforms import Transform
from ..runtime.arrays import Array, seeded_subset
from ..runtime.errors import InputError
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from .kriging import Kriging
from .selection import TRIAL, Selection

#: A transform complicates the model, so it must lower the CRPS by this share.
LEAST_GAIN = 0.005
_MOST_TRIED = 500
# The loss of a transform that could not be fitted. It is finite, so that it can be subtracted.
_FAILED = 1e290


@dataclass(frozen=True, eq=False)
class TransformChoice:
    """The CRPS in the data's units, (candidates, rows), of predicting these rows. None is first."""

    candidates: list[Transform]
    rows: Array
    losses: Array

    @property
    def best(self) -> Transform:
        """By all the rows."""
        return self.candidates[int(self._winners(self.losses.sum(axis=1, keepdims=True))[0])]

    @property
    def scores(self) -> Array:
        """Each candidate's mean loss; infinite if it could not be fitted."""
        return np.where(self.losses.max(axis=1) < _FAILED, self.losses.mean(axis=1), np.inf)

    def by_the_others(self) -> dict[Transform, Array]:
        """The rows for which all the other rows choose another transform than the best."""
        winners = self._winners(self.losses.sum(axis=1, keepdims=True) - self.losses)
        found = {self.candidates[n]: self.rows[winners == n] for n in np.unique(winners).tolist()}
        return {transform: rows for transform, rows in found.items() if transform != self.best}

    @staticmethod
    def _winners(totals: Array) -> Array:
        return np.vstack([totals[:1] * (1 - LEAST_GAIN), totals[1:]]).argmin(axis=0)


@dataclass(frozen=True)
class AutomaticTransform:
    """Chooses by the leave-one-out CRPS of a quick kriging, with calibrated variances."""

    trend: Trend = field(default_factory=Trend)
    offset: float | None = None

    def choose(self, measured: Samples, progress: Progress = SILENT) -> TransformChoice:
        """`measured` is in the data's units."""
        rows = seeded_subset(len(measured), _MOST_TRIED)
        tried, lowest = measured.take(rows), natural_minimum(measured.values)

        def losses(transform: Transform) -> Array:
            stage = progress.background()
            try:
                model = Kriging(TRIAL, self.trend).fit(transform.samples(tried), stage)
            except InputError:
                return np.full(len(rows), _FAILED)
            left_out = CalibratedModel.of(model, stage).leave_one_out(stage)
            return crps(tried.values, left_out, Summary(transform, minimum=lowest))

        candidates = Transform.candidates(measured.values, self.offset)
        found = np.array(list(in_threads(losses, candidates, progress)))
        return TransformChoice(candidates, rows, np.nan_to_num(found, nan=np.inf))


def choose_covariates(
    selection: Selection,
    rows: Array | slice,
    transform: Transform,
    automatic: AutomaticTransform | None,
    progress: Progress,
) -> list[int]:
    """From these rows alone, on the scale that suits them without any covariate."""
    offered = selection.offered.take(rows)
    if automatic:
        transform = automatic.choose(selection.narrowed(offered, []), progress.part(0, 0.3)).best
    return selection.choose(transform.samples(offered), progress.part(0.3, 1))


def natural_minimum(values: Array) -> float:
    """Zero for data that are never negative, and else no bound."""
    return 0.0 if values.min() >= 0 else -np.inf


@dataclass(frozen=True, eq=False)
class Treatment:
    """Samples in the data's units, and how they are treated around a method.

    `summary` holds the transform. Where that was chosen, `automatic` made the `choice`, and
    validation chooses again without what it holds out. So it does with a `selection`.
    """

    measured: Samples
    summary: Summary
    calibrates: bool = False
    automatic: AutomaticTransform | None = None
    choice: TransformChoice | None = None
    selection: Selection | None = None
    _by_fold: dict[bytes, tuple[Samples, Transform]] = field(default_factory=dict)

    def without_automatic(self) -> Treatment:
        """With a transform only if that was given, and no calibration."""
        transform = Transform() if self.choice else self.summary.transform
        return Treatment(
            self.measured, replace(self.summary, transform=transform), selection=self.selection
        )

    def calibrated(self, model: SpatialModel, progress: Progress) -> SpatialModel:
        """The model, calibrated if that is asked for."""
        return CalibratedModel.of(model, progress) if self.calibrates else model

    def fit(self, method: Method, progress: Progress) -> SpatialModel:
        """To all the samples, transformed."""
        model = method.fit(self.summary.transform.samples(self.measured), progress.part(0, 0.8))
        return self.calibrated(model, progress.part(0.8, 1))

    def held_out(
        self,
        method: Method,
        folds: Array | None,
        progress: Progress,
        model: SpatialModel | None = None,
    ) -> Outcomes:
        """Of each fold, or without folds of each sample. `model` is what `fit` gave, if at hand."""
        parts = (
            self._one_at_a_time(method, progress.quiet(), model)
            if folds is None
            else [
                (folds == fold, self._fold(method, folds != fold, stage))
                for fold, stage in progress.quiet().stages(np.unique(folds).tolist())
            ]
        )
        return Outcomes.gather(len(self.measured), parts)

    def _with(self, transform: Transform, measured: Samples) -> Treatment:
        return Treatment(measured, replace(self.summary, transform=transform), self.calibrates)

    def _one_at_a_time(
        self, method: Method, progress: Progress, model: SpatialModel | None
    ) -> list[tuple[Array, Outcomes]]:
        """Later parts replace rows of the first."""
        wanted = {self.summary.transform: np.arange(len(self.measured))}
        wanted.update(self.choice.by_the_others() if self.choice else {})
        parts: list[tuple[Array, Outcomes]] = []
        for (transform, rows), stage in progress.stages(list(wanted.items())):
            own = self._with(transform, self.measured)
            fitted = model if model and not parts else own.fit(method, stage.part(0, 0.3))
            ready = fitted.for_validation(stage.part(0.3, 0.7))
            found = ready.leave_rows_out(rows, stage.part(0.7, 1))
            parts.append((rows, Outcomes.of(self.measured.values[rows], found, own.summary)))
        return parts

    def _choices(self, kept: Array, progress: Progress) -> tuple[Samples, Transform]:
        """All the samples with the covariates, and the transform, that the kept ones choose."""
        measured, transform, selection = self.measured, self.summary.transform, self.selection
        if selection:
            chosen = choose_covariates(
                selection, kept, transform, self.automatic, progress.background()
            )
            measured = selection.narrowed(selection.offered, chosen)
        if self.automatic:
            transform = self.automatic.choose(measured.take(kept), progress).best
        return measured, transform

    def _fold(self, method: Method, kept: Array, progress: Progress) -> Outcomes:
        if (key := np.packbits(kept).tobytes()) not in self._by_fold:
            self._by_fold[key] = self._choices(kept, progress.part(0, 0.2))
        measured, transform = self._by_fold[key]
        own, held = self._with(transform, measured.take(kept)), measured.take(~kept)
        found = predict_held_out(lambda stage: own.fit(method, stage), held, progress.part(0.2, 1))
        if held.errors is not None:
            # A held-out value may lie outside the domain, so its estimate gives the slope.
            level = np.maximum(transform.backward(found.mean), own.measured.values.min())
            found = found.with_noise(transform.forward_errors(level, held.errors))
        return Outcomes.of(held.values, found, own.summary)
