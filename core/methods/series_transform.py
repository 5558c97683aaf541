"""The automatic transform of series."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..data.cleaning import merge_repeated
from ..data.series.observations import Observations
from ..fitting.space_time.specification import MarginalSpec, SpaceTimeSpec
from ..fitting.specification import StructureSpec
from ..kriging.drift import Trend
from ..results.scores import crps
from ..results.series_calibration import CalibratedSeries
from ..results.summary import Summary
from ..results.transforms import Transform
from ..runtime.arrays import Array, seeded_subset
from ..runtime.errors import InputError
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from .space_time.method import SpaceTimeKriging
from .treatment import AutomaticTransform, TransformChoice, natural_minimum

_MARGINAL = MarginalSpec(StructureSpec("exponential"))
_TRIAL = SpaceTimeSpec(_MARGINAL, _MARGINAL, refinement="least_squares")
_MOST_STATIONS, _RUNS, _RUN = 80, 8, 20
_LONGEST_GAP = 60


def choose_series_transform(
    data: Observations, degree: int = 0, offset: float | None = None, progress: Progress = SILENT
) -> TransformChoice:
    """By the CRPS of a quick, calibrated fit to some runs of times, on the map and in gaps.

    Moving sensors, and records too short for that, are judged without their times.
    """
    candidates, rows = Transform.candidates(data.values, offset), _trial_rows(data)
    tried, lowest = _closed_up(data.take(rows)), natural_minimum(data.values)

    def losses(transform: Transform) -> Array:
        stage, summary = progress.background(), Summary(transform, minimum=lowest)
        values = tried.with_values(transform.forward(tried.values))
        model = SpaceTimeKriging(_TRIAL, degree).fit(values, stage)
        held = CalibratedSeries.of(model, tried.steps, stage).held_out(tried.steps, stage)
        both = held.without_station, held.without_observation
        return np.nan_to_num(np.mean([crps(tried.values, each, summary) for each in both], axis=0))

    if data.is_network and not data.is_one_track:
        try:
            return TransformChoice(
                candidates, rows, np.array(list(in_threads(losses, candidates, progress)))
            )
        except InputError:
            pass
    rows = seeded_subset(len(data), 20_000)
    choice = AutomaticTransform(Trend(degree), offset).choose(
        merge_repeated(data.samples(rows))[0], progress
    )
    usable = [each.takes(data.values) for each in choice.candidates]
    candidates = [each for each, takes in zip(choice.candidates, usable) if takes]
    return replace(choice, candidates=candidates, losses=choice.losses[usable])


def _closed_up(data: Observations) -> Observations:
    """With the runs no further apart than the lags reach, so that they make a short table."""
    gaps = np.diff(data.steps)
    if not gaps.size or gaps.max() <= (longest := _LONGEST_GAP * np.median(gaps)):
        return data
    steps = np.append(0, np.cumsum(np.minimum(gaps, longest)))
    return replace(data, times=steps[np.searchsorted(data.steps, data.times)])


def _trial_rows(data: Observations) -> Array:
    """The most central stations, at runs of times spread over the record."""
    starts = np.linspace(0, max(len(data.steps) - _RUN, 0), _RUNS).astype(int)
    steps = data.steps[
        np.unique(np.minimum(starts[:, None] + np.arange(_RUN), len(data.steps) - 1))
    ]
    central = np.argsort(np.linalg.norm(data.places - data.places.mean(axis=0), axis=1))
    is_tried = np.isin(data.times, steps) & np.isin(data.place, central[:_MOST_STATIONS])
    return np.flatnonzero(is_tried) if is_tried.sum() >= 100 else np.arange(min(len(data), 10_000))
