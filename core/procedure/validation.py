"""Cross-validation of any method, with or without time."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..data.cleaning import first_rows
from ..data.depth.boreholes import borehole_labels
from ..data.prediction import Prediction
from ..data.samples import Samples
from ..data.series.observations import Observations
from ..methods.depth import DepthModel
from ..results.decisions import Decisions
from ..results.model import MOST_VALIDATED_STEPS, Method, Model, require_method, require_samples
from ..results.predictor import predict_many
from ..results.scores import Outcomes, Scores, limits_of
from ..results.summary import Summary
from ..runtime.arrays import Array, seeded_subset
from ..runtime.errors import InputError
from ..runtime.parallel import in_threads, thread_count
from ..runtime.progress import LOGGED, Progress
from ..runtime.text import later, tr
from .barriers import AroundBarriers, BarrierModel, on_open_ground
from .baselines import each_time_alone
from .covariates import ChoosingCovariates
from .splitters import GivenFolds, LeaveOneOut, RandomFolds, Splitter, WholeStations
from .step import Step, merged
from .transform import Transformed

# A refitted fold solves a system of all the stations for each time that it scores. This many
# operations take about a second, and the limits on the times keep the scores steady.
_FOLD_WORK, _FEWEST_STEPS, _MOST_STEPS = 1e9, 30, 1000
# Folds keep the cores busier side by side than in turn. Of more samples, they take too much memory.
_MOST_SIDE_BY_SIDE = 50_000
_LIMITS_SCORED = later(
    "The true value behind a limit is unknown, so its error is taken from what the prediction "
    "expects beyond the limit, which flatters the RMSE. The CRPS leaves that range out."
)
_STRENGTH_KEPT = later("The barriers' strength was chosen with all the points.")
#: Positions among the held-out rows, their predictions, and how to summarise those.
_Part = tuple[Array, Prediction, Summary]


@dataclass(frozen=True, eq=False)
class Validation(Prediction):
    """Held-out predictions. Their `mean` and `variance` are in the data's units.

    Attributes
    ----------
    mean, variance, details, events, lagrange
        As in `Prediction`.
    scores : Scores
        The count, rmse, mae, mean_error, crps, and the coverage of the 95% interval.
    outcomes : Outcomes
        For each held-out value by name: observed, its censoring, pred, stderr, lower, upper, error,
        zscore and crps.
    rows : array
        The row of the samples that each stands for. Repeats that were averaged have one, and a
        long record is scored at a sample of its times.
    folds : array or None
        The fold of each, unless a closed form left them out.
    scheme : str
        How the values were held out, and what was refitted, in words.
    gaps : Validation or None
        After whole stations in closed form: the same values, each predicted without itself alone.
    alone : Validation or None
        If `WholeStations` asked for it: the same values by kriging each time on its own.

    Examples
    --------
    >>> from warpkrige.core import InverseDistance
    >>> coords = np.random.default_rng(0).uniform(0, 10, (50, 2))
    >>> found = cross_validate(InverseDistance(), Samples(coords, coords[:, 0]), RandomFolds(5))
    >>> found.scores.count, sorted(set(found.folds.tolist()))
    (50, [0, 1, 2, 3, 4])
    """

    outcomes: Outcomes = field(default_factory=lambda: Outcomes({}))
    rows: Array = field(default_factory=lambda: np.arange(0))
    folds: Array | None = None
    scheme: str = ""
    gaps: Validation | None = None
    alone: Validation | None = None

    @classmethod
    def of(cls, measured: Samples, rows: Array, parts: list[_Part]) -> Validation:
        """Put parts together. Later ones replace what earlier ones say of the same rows."""
        values, limits, outcomes = measured.values, limits_of(measured), []
        for own, each, how in parts:
            known = None if limits is None else limits[:, rows[own]]
            outcomes.append((own, Outcomes.of(values[rows[own]], each, how, known)))
        whole = Outcomes.gather(len(rows), outcomes)
        found = Prediction.gather(len(rows), ((own, each) for own, each, _ in parts))
        if not all(summary.transform.is_identity for *_, summary in parts):
            found = Prediction(whole["pred"], whole["stderr"] ** 2, found.details, found.events)
        return cls(**vars(found), outcomes=whole, rows=rows)

    @cached_property
    def scores(self) -> Scores:
        """The scores of the values that could be predicted."""
        return self.outcomes.scores()

    def take(self, rows: Array | slice) -> Validation:
        """Return some of the held-out values, chosen by their positions or by a mask."""
        return Validation(
            **vars(super().take(rows)),
            outcomes=self.outcomes.take(rows),
            rows=self.rows[rows],
            folds=None if self.folds is None else self.folds[rows],
            scheme=self.scheme,
            gaps=self.gaps.take(rows) if self.gaps else None,
            alone=self.alone.take(rows) if self.alone else None,
        )

    def _renumbered(self, origins: Array) -> Validation:
        gaps, alone = (each and each._renumbered(origins) for each in (self.gaps, self.alone))
        return replace(self, rows=origins[self.rows], gaps=gaps, alone=alone)


def cross_validate(
    method: Method,
    samples: Samples,
    folds: Splitter | Array | None = None,
    progress: Progress = LOGGED,
    *,
    model: Model | None = None,
    rows: Array | None = None,
) -> Validation:
    """Predict held-out values, as measurements with their own errors, and score them.

    Parameters
    ----------
    method : Method
        In folds it is fitted afresh, and `automatic` makes all its choices again.
    samples : Samples
        In the data's units.
    folds : splitter or array, optional
        `LeaveOneOut`, `RandomFolds`, `SpatialBlocks`, `WholeStations`, or a label for each
        sample. By default each point, or each station of a series, is left out in closed form.
    progress : Progress, optional
        Receives the log.
    model : Model, optional
        The method as fitted to all the samples, if that is at hand. A closed form needs it.
    rows : array, optional
        The only rows that folds are to predict, of samples whose repeats are already merged.

    Returns
    -------
    Validation
        In the order of the samples.

    Examples
    --------
    >>> from warpkrige.core import Kriging
    >>> coords = np.random.default_rng(0).uniform(0, 10, (50, 2))
    >>> cross_validate(Kriging(), Samples(coords, np.sin(coords[:, 0]))).scores.rmse < 0.2
    True
    """
    method, data, origins, splitter = prepared(method, samples, folds, progress)
    labels = splitter.labels(data)
    if labels is None:
        rest = progress if model else progress.part(0.3, 1)
        model = model or method.fit(data, progress.part(0, 0.3).quiet())
        if data.has_times:
            # The baseline kriges from the model's samples, so it needs their lifted coordinates.
            inner = model.model if isinstance(model, BarrierModel) else model
            found = _held_out_stations(inner, method.traits.degree, splitter, rest)
        else:
            found = _left_out_points(method, model, splitter, rest)
        notes = [*model.held_out_notes(), *_closed_form_notes(model.decisions, data)]
    else:
        rows = scored_rows(data, splitter, progress) if rows is None else rows
        found = replace(_in_folds(method, data, labels, rows, progress.quiet()), folds=labels[rows])
        decisions = method.decisions if isinstance(method, Step) else Decisions()
        notes = _fixed_choices(decisions, data)
    count = 0 if labels is None else len(np.unique(labels[found.rows]))
    notes += [tr(_STRENGTH_KEPT)] * bool(
        labels is None and model and model.decisions.strength_evidence
    )
    notes += [tr(_LIMITS_SCORED)] * (data.censoring is not None)
    found = replace(found, scheme=" ".join([splitter.describe(data, count), *notes]))
    if data is samples:
        return found
    return found.take(np.argsort(origins[found.rows]))._renumbered(origins)


def prepared(
    method: Method, samples: Samples, folds: Any, progress: Progress
) -> tuple[Method, Samples, Array, Splitter]:
    """Return the method, the samples as it will see them, their input rows, and the splitter."""
    require_method(method)
    data, labels = samples, np.arange(len(require_samples(samples)))
    if isinstance(method, Step) or samples.has_times or samples.has_depths:
        data, labels = merged(samples, progress)
    origins = labels if data is samples else first_rows(labels)
    method, data, is_kept = on_open_ground(method, data, progress)
    origins = origins[is_kept]
    if folds is None:
        folds = WholeStations() if samples.has_times else LeaveOneOut()
    elif not isinstance(folds, Splitter):
        if np.shape(folds) != (len(samples),):
            text = tr(
                "Give a splitter such as RandomFolds(5), or one fold for each of the {count} "
                "samples. If rows were skipped, drop them from the table first."
            )
            raise InputError(text.format(count=len(samples)))
        given = np.asarray(folds)
        if given.dtype.kind == "O":
            texts = given.astype(str)
            given = np.where(np.isin(texts, ("None", "nan", "<NA>")), "", texts)
        folds = GivenFolds(_by_borehole(given[origins], data, progress))
    choosing = method.find(ChoosingCovariates) if isinstance(method, Step) else None
    if (
        isinstance(folds, LeaveOneOut)
        and not data.has_times
        and choosing
        and choosing.has_choice(data)
    ):
        progress.info(tr("Validation uses folds, so that each can choose its own covariates."))
        folds = RandomFolds(folds.folds)
    return method, data, origins, folds


def _by_borehole(folds: Array, samples: Samples, progress: Progress) -> Array:
    """Give each borehole one fold. Its other samples would predict a held-out one far too well."""
    if not samples.has_depths:
        return folds
    borehole = borehole_labels(samples)
    whole = folds[first_rows(borehole)][borehole]
    if count := len(np.unique(borehole[whole.astype(str) != folds.astype(str)])):
        text = tr(
            "{count} boreholes have samples in several folds. Each is held out whole, in the fold "
            "of its top sample."
        )
        progress.warn(text.format(count=count))
    return whole


def scored_rows(samples: Samples, splitter: Splitter, progress: Progress) -> Array:
    """Return the rows to hold out. A long or large network is scored at a sample of its times."""
    if isinstance(splitter, GivenFolds):
        rows = np.flatnonzero(splitter.is_held_out())
        if len(rows) == 0:
            raise InputError(tr("No point has a fold. Fill in the fold field, or clear it."))
        if count := len(samples) - len(rows):
            progress.info(
                tr("{count} points have no fold, and are never held out.").format(count=count)
            )
        return rows
    if not (samples.has_times and (data := Observations.of(samples)).is_network):
        return np.arange(len(samples))
    most = int(np.clip(_FOLD_WORK / len(data.places) ** 3, _FEWEST_STEPS, _MOST_STEPS))
    rows = np.flatnonzero(np.isin(data.times, data.steps[seeded_subset(len(data.steps), most)]))
    _say_if_sampled(rows, data, progress)
    return rows


def _closed_form_notes(decisions: Decisions, samples: Samples) -> list[str]:
    """Say how a closed form treated the choices that were made for the model."""
    if samples.has_times:
        calibration = [tr("Each interval was calibrated without its value.")]
        return _fixed_choices(decisions, samples) + calibration * decisions.is_calibrated
    notes = [tr("Its transform was chosen by the other points.")] * bool(decisions.transform_choice)
    if samples.has_depths or decisions.is_nonlinear:
        notes = _fixed_choices(decisions, samples)
    return notes + [tr("Its interval was calibrated without it.")] * decisions.is_calibrated


def _fixed_choices(decisions: Decisions, samples: Samples) -> list[str]:
    """Name the choices that were made before anything was held out."""
    if not samples.has_times:
        is_any = bool(decisions.transform_choice) or decisions.chose_covariates
        return [tr("The transform or the covariates were chosen with all the points.")] * is_any
    notes = [tr("The transform was chosen with all the stations.")] * bool(
        decisions.transform_choice
    )
    return (
        notes
        + [tr("The covariates were chosen with all the stations.")] * decisions.chose_covariates
    )


def _held_out_stations(model: Model, degree: int, splitter: Any, progress: Progress) -> Validation:
    steps = model.validated_steps(splitter.most or MOST_VALIDATED_STEPS)
    held = model.held_out(steps, progress.part(0, 0.7))
    _say_if_sampled(held.rows, model.samples, progress)

    def scored(found: Prediction) -> Validation:
        part = np.arange(len(held.rows)), found, model.summary
        return Validation.of(model.measured, held.rows, [part])

    if isinstance(splitter, LeaveOneOut):
        return scored(held.without_observation)
    found = replace(scored(held.without_station), gaps=scored(held.without_observation))
    if not splitter.has_baseline:
        return found
    alone = each_time_alone(model, degree, held.rows, progress.part(0.7, 1))
    return replace(found, alone=scored(alone))


def _left_out_points(method: Method, model: Model, splitter: Any, progress: Progress) -> Validation:
    data = model.samples
    rows, stages = (
        seeded_subset(len(data), splitter.most or len(data)),
        progress.quiet().split(3, 1),
    )
    if isinstance(inner := model.innermost, DepthModel):
        rows = inner.validated_rows(splitter.most or len(data))
        _say_if_sampled(rows, data, progress)

    def part(own: Model, wanted: Array, stage: Progress) -> _Part:
        positions = np.flatnonzero(np.isin(rows, wanted))
        ready = own.for_validation(stage.part(0, 0.6))
        return positions, ready.leave_rows_out(rows[positions], stage.part(0.6, 1)), own.summary

    parts = [part(model, rows, stages[0])]
    # A point that tipped the choice of the transform is predicted with the one chosen without it.
    scale = method.find(Transformed) if isinstance(method, Step) else None
    if scale and (choice := model.decisions.transform_choice) and not model.effect:
        for (other, wanted), stage in stages[1].stages(list(choice.by_the_others().items())):
            step: Step = scale.with_summary(replace(model.summary, transform=other))
            if barriers := model.decisions.barriers:
                step = AroundBarriers(step, barriers, model.barriers)
            parts.append(part(step.fit(model.measured, stage), wanted, stage.background()))
    return Validation.of(model.measured, rows, parts)


def _in_folds(
    method: Method, data: Samples, labels: Array, rows: Array, progress: Progress
) -> Validation:
    def predicted(fold: Any, stage: Progress) -> _Part:
        own = np.flatnonzero(labels[rows] == fold)
        held, kept = data.take(rows[own]), data.take(labels != fold)
        model = _fitted(method, kept, held, stage.part(0, 0.8))
        found = predict_many(model, model.with_own_covariates(held.as_measured), stage.part(0.8, 1))
        if held.errors is not None:
            # A held-out value may lie outside the domain, so its estimate gives the slope.
            transform = model.summary.transform
            level = np.maximum(transform.backward(found.mean), kept.values.min())
            noise = transform.forward_errors(level, held.errors)
            found = found.with_noise(noise)
        return own, found, model.summary

    folds = np.unique(labels[rows]).tolist()
    if len(data) > _MOST_SIDE_BY_SIDE or len(folds) < 2 * thread_count():
        parts = [predicted(fold, stage) for fold, stage in progress.stages(folds)]
    else:
        parts = list(in_threads(partial(predicted, stage=progress.background()), folds, progress))
    return Validation.of(data, rows, parts)


def _fitted(method: Method, kept: Samples, held: Samples, progress: Progress) -> Model:
    if len(kept) == 0:
        raise InputError(tr("Validation needs at least two folds."))
    if held.times is not None:
        ready = method.serving(np.unique(held.times)) if isinstance(method, Step) else method
        return ready.fit(kept, progress)
    try:
        return method.fit(kept, progress)
    except InputError as error:
        raise InputError(
            tr(
                "Without its held-out points, a fold cannot be fitted. Use more folds or "
                "leave-one-out. The cause: {reason}"
            ).format(reason=error)
        ) from None


def _say_if_sampled(rows: Array, data: Samples, progress: Progress) -> None:
    if len(rows) < len(data):
        text = tr("Cross-validation uses a sample of {count} observations.")
        progress.info(text.format(count=len(rows)))
