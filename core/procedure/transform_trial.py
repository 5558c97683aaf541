"""The trial that chooses a transform: quick, calibrated kriging, scored in the data's units."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..data.samples import Samples
from ..data.series.observations import Observations, merge_repeated
from ..fitting.space_time.specification import MarginalSpec, SpaceTimeSpec
from ..fitting.trial import TRIAL
from ..kriging.drift import Trend
from ..methods.kriging import Kriging
from ..methods.space_time.method import SpaceTimeKriging
from ..results.decisions import FAILED, TransformChoice
from ..results.scores import crps
from ..results.summary import Summary
from ..results.transforms import Transform
from ..runtime.arrays import Array, seeded_subset
from ..runtime.errors import InputError
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from .calibration import Calibrated
from .dry_times import DryTimes

_MARGINAL = MarginalSpec(TRIAL.structures[0])
_SERIES_TRIAL = SpaceTimeSpec(_MARGINAL, _MARGINAL, refinement="least_squares")
# These sizes keep the trial of each candidate to some tenths of a second.
_MOST_POINTS, _MOST_STATIONS = 500, 80
# Runs of consecutive times show the correlation in time, and several of them cover the seasons.
_RUNS, _RUN = 8, 20
# In usual steps. No time lag of the trial's sample variogram is longer.
_LONGEST_GAP = 60


def choose_transform(
    measured: Samples, degree: int = 0, offset: float | None = None, progress: Progress = SILENT
) -> TransformChoice:
    """Score each candidate transform by the CRPS of its held-out predictions.

    Stations are judged on the map and in gaps. Moving sensors, and records that are too short
    for a space-time model, are judged without their times.
    """
    # An error that is a share of its value would tell the trial how large a held-out value is.
    if measured.errors is not None:
        measured = replace(measured, errors=None)
    candidates, lowest = Transform.candidates(measured.values, offset), lowest_of(measured.values)

    def trial(tried: Samples, rows: Array) -> TransformChoice:
        def losses(transform: Transform) -> Array:
            summary = Summary(transform, minimum=lowest)
            return _losses(tried, degree, summary, progress.background())

        found = np.array(list(in_threads(losses, candidates, progress)))
        return TransformChoice(candidates, rows, np.nan_to_num(found, nan=np.inf))

    if not measured.has_times:
        rows = seeded_subset(len(measured), _MOST_POINTS)
        return trial(replace(measured.take(rows), is_merged=True), rows)
    data = Observations.of(measured)
    if data.has_fixed_stations:
        rows = _trial_rows(data)
        choice = trial(_closed_up(data.take(rows)), rows)
        if len(choice.compared) == len(candidates):
            return choice
    points = merge_repeated(data.samples(seeded_subset(len(data), 20_000)))[0]
    choice = choose_transform(points, degree, offset, progress)
    usable = [each.takes(data.values) for each in choice.candidates]
    candidates = [each for each, takes in zip(choice.candidates, usable) if takes]
    return replace(choice, candidates=candidates, losses=choice.losses[usable])


def lowest_of(values: Array) -> float:
    """Return zero for values that are never negative, and else no bound."""
    return 0.0 if values.min() >= 0 else -np.inf


def _losses(tried: Samples, degree: int, summary: Summary, progress: Progress) -> Array:
    samples = summary.transform.samples(tried)
    try:
        if not tried.has_times:
            model = Calibrated(Kriging(TRIAL, Trend(degree))).fit(samples, progress)
            return crps(tried.values, model.leave_one_out(progress), summary)
        model = DryTimes(Calibrated(SpaceTimeKriging(_SERIES_TRIAL, degree))).fit(samples, progress)
        held = model.held_out(model.observations.steps, progress)
    except InputError:
        return np.full(len(tried), FAILED)
    both = held.without_station, held.without_observation
    return np.nan_to_num(np.mean([crps(tried.values, each, summary) for each in both], axis=0))


def _closed_up(data: Observations) -> Observations:
    """Move the runs no further apart than the lags reach, so that they make a short table."""
    gaps = np.diff(data.steps)
    if not gaps.size or gaps.max() <= (longest := _LONGEST_GAP * np.median(gaps)):
        return data
    steps = np.append(0, np.cumsum(np.minimum(gaps, longest)))
    return replace(data, times=steps[np.searchsorted(data.steps, data.times)])


def _trial_rows(data: Observations) -> Array:
    """Return the rows of the most central stations, at runs of times spread over the record."""
    starts = np.linspace(0, max(len(data.steps) - _RUN, 0), _RUNS).astype(int)
    steps = data.steps[
        np.unique(np.minimum(starts[:, None] + np.arange(_RUN), len(data.steps) - 1))
    ]
    central = np.argsort(np.linalg.norm(data.places - data.places.mean(axis=0), axis=1))
    is_tried = np.isin(data.times, steps) & np.isin(data.place, central[:_MOST_STATIONS])
    return np.flatnonzero(is_tried) if is_tried.sum() >= 100 else np.arange(min(len(data), 10_000))
