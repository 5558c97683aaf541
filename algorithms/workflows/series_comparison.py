"""The methods for data with time, on the same held-out stations."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np

from ...core.data.prediction import Prediction
from ...core.data.samples import Sites
from ...core.data.series.observations import Observations, times_of
from ...core.fitting.cycles import Cycle
from ...core.fitting.space_time.sample import sample_surface
from ...core.methods.deformation.fit import require_network
from ...core.methods.deformation.series import DeformationKriging, usable_rows
from ...core.methods.each_time import predict_each_time
from ...core.methods.inverse_distance import InverseDistance
from ...core.methods.preparation.effects import Preparation, PreparationSpec
from ...core.methods.preparation.restoration import with_effects
from ...core.methods.space_time.method import SpaceTimeKriging
from ...core.results.hold_out import FitAndPredict, hold_out_series
from ...core.results.model import predict_many
from ...core.results.scores import Outcomes
from ...core.results.series import SeriesModel
from ...core.results.series_calibration import CalibratedSeries
from ...core.runtime.arrays import group_means
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..parameters.outputs import read_folds, read_summary
from ..parameters.transform import read_calibration
from ..reading.series import SeriesData
from ..running.run import Run
from .comparison import Candidates, Comparison, validate_methods
from .deformation import validated_rows
from .series_input import read_series_input, transformed
from .spacetime import detrended, each_time_kriging

_Fit = Callable[[Observations, Progress], SeriesModel]


def compare_with_time(run: Run) -> Comparison:
    if run.wants("OUTPUT_WIDTH_DIFFERENCE"):
        raise InputError(
            tr(
                "The difference in interval width is mapped only for data without time. Clear "
                "that output."
            )
        )
    data = transformed(run, read_series_input(run, run.progress.part(0, 0.05)))
    observations, degree = data.observations, data.response.trend_degree
    summary = read_summary(run, data.response.transform, data.lowest)
    station = np.unique(observations.station, return_inverse=True)[1]
    centres = group_means(station, observations.places[observations.place])
    labels = read_folds(run, centres)
    folds = (np.arange(len(centres)) if labels is None else labels)[station]
    rows = (
        validated_rows(observations, run.progress)
        if observations.is_network
        else np.arange(len(observations))
    )

    def inverse_distance(kept: Observations, sites: Sites, progress: Progress) -> Prediction:
        return predict_each_time(InverseDistance(), kept, sites, progress)

    def kriging(kept: Observations, sites: Sites, progress: Progress) -> Prediction:
        method = each_time_kriging(sample_surface(detrended(kept, degree), time_lags=1), degree)
        return predict_each_time(method, kept, sites, progress)

    def space_time(kept: Observations, progress: Progress) -> SeriesModel:
        cycle = Cycle.found_in(kept, data.axis) if run.choice("CYCLES", (False, True)) else None
        cycles = Preparation.of_cycles(kept, cycle) if cycle else None
        model = SpaceTimeKriging(trend_degree=degree).fit(
            cycles.remove(kept) if cycles else kept, progress
        )
        return with_effects(model, cycles, progress.background())

    def by_model(fit: _Fit, kept: Observations, sites: Sites, progress: Progress) -> Prediction:
        model = fit(kept, progress.part(0, 0.7))
        if read_calibration(run, False):
            model = CalibratedSeries.of(model, np.unique(times_of(sites)), progress.part(0.7, 0.8))
        return predict_many(model, sites, progress.part(0.8, 1))

    def by_fold(predict: FitAndPredict, progress: Progress) -> Outcomes:
        found = hold_out_series(predict, observations, folds, rows, progress)
        return Outcomes.of(data.observed[rows], found, summary)

    candidates: Candidates = {
        "inversedistance": (tr("Inverse distance, each time"), partial(by_fold, inverse_distance)),
        "kriging": (tr("Kriging, each time"), partial(by_fold, kriging)),
        "productsumkriging": (
            tr("Space-time kriging"),
            partial(by_fold, partial(by_model, space_time)),
        ),
        "deformationkriging": (
            tr("Deformation kriging"),
            partial(by_fold, partial(by_model, _deformation(data))),
        ),
    }
    scheme = tr(
        "Each of {count} folds of whole stations was predicted from the others, with every model "
        "refitted."
    ).format(count=len(np.unique(folds)))
    if data.choice:
        scheme += " " + tr("The transform was chosen with all the stations.")
    entries, shared = validate_methods(candidates, scheme, run.progress.part(0.05, 0.97))
    return Comparison(data.response, entries, centres, station[rows[shared]])


def _deformation(data: SeriesData) -> _Fit:
    """The first covariate, if there is one, serves as the altitude."""
    method = DeformationKriging(
        preparation=PreparationSpec().for_axis(data.axis, data.observations.steps)
    )

    def fit(kept: Observations, progress: Progress) -> SeriesModel:
        kept = kept.take(usable_rows(kept, [""] * len(kept.places), progress))
        require_network(kept.places)
        return method.fit(kept, progress)

    return fit
