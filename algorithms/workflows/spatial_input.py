"""One value per point as a run asks for it: read, transformed, and ready to be validated."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.data.frame import Frame
from ...core.kriging.drift import MEAN_AND_TREND, Trend
from ...core.methods.selection import Selection
from ...core.methods.treatment import (
    AutomaticTransform,
    Treatment,
    choose_covariates,
    natural_minimum,
)
from ...core.results.hold_out import random_folds
from ...core.results.normal_scores import NormalScores
from ...core.results.response import Response
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..parameters.covariates import read_covariates
from ..parameters.outputs import SCHEMES, read_folds, read_summary
from ..parameters.transform import NOT_CHOSEN, asks_automatic, asks_normal_scores, read_calibration
from ..parameters.values import read_number_format, read_response
from ..parameters.variogram import has_variogram_numbers
from ..reading.covariates import Covariates
from ..reading.points import PointData, read_point_data
from ..reports.decisions import transform_message
from ..running.run import Run
from .covariates import log_choice, selection_among, those_of


@dataclass(frozen=True, eq=False)
class TreatedData(PointData):
    treatment: Treatment
    #: Further places that tell about the value, in the layer's CRS.
    others: Array | None = None

    @property
    def known_xy(self) -> Array:
        return self.xy if self.others is None else np.vstack([self.xy, self.others])


def read_input(
    run: Run,
    progress: Progress,
    saved: Response | None = None,
    frame: Frame | None = None,
    covariates: Covariates | None = None,
    as_published: bool = False,
) -> TreatedData:
    """INPUT and FIELD with their covariates, transformed as asked or as a saved model was.

    Nothing automatic is added to a given variogram, or to a procedure `as_published`.
    """
    numbers, covariates = read_number_format(run), covariates or read_covariates(run)
    error_field = run.text("ERROR_FIELD") if run.given("ERROR_FIELD") else ""
    reading, choosing = progress.split(1, 1)
    data = read_point_data(
        run.source("INPUT"), run.text("FIELD"), numbers, covariates, reading, frame, error_field
    )
    data.samples.require_variation(2 if saved or run.given("RANGE") else None)
    is_given = bool(saved) or as_published or has_variogram_numbers(run)
    automatic, choice = None, None
    if asks_automatic(run) and not (is_given or run.given("MEAN")):
        automatic = AutomaticTransform(Trend(run.choice("TREND", (0, 1, 2))), run.number("OFFSET"))
    if run.given("MEAN") and data.covariates.names:
        raise InputError(tr(MEAN_AND_TREND))
    selection = selection_among(run, data.covariates, data.measured)
    if selection and saved:
        data = _narrowed(data, selection, those_of(saved, data.covariates), progress)
    response = read_response(run, data.response, data.observed, saved)
    if asks_normal_scores(run):
        response = replace(response, transform=NormalScores.of(data.measured))
    if selection and not is_given:
        kept = choose_covariates(
            selection, slice(None), response.transform, automatic, choosing.part(0, 0.6)
        )
        data = _narrowed(data, selection, kept, progress)
        response = replace(response, covariates=data.covariates.names)
    if automatic:
        choice = automatic.choose(data.measured, choosing.part(0.6, 1))
        response = replace(response, transform=choice.best)
        progress.info(transform_message(choice))
    elif asks_automatic(run) and not saved:
        progress.info(tr(NOT_CHOSEN))
    is_free = asks_automatic(run) and not (is_given and response.transform.is_identity)
    lowest = natural_minimum(data.observed) if is_free or asks_normal_scores(run) else -np.inf
    summary = read_summary(run, response.transform, lowest)
    treatment = Treatment(
        data.measured,
        summary,
        read_calibration(run, is_given),
        automatic,
        choice,
        None if is_given else selection,
    )
    return TreatedData(**vars(data.about(response)), treatment=treatment)


def _narrowed(
    data: PointData, selection: Selection, kept: list[int], progress: Progress
) -> PointData:
    log_choice(data.covariates.names, kept, progress)
    covariates, measured = data.covariates.narrowed(kept), selection.narrowed(data.measured, kept)
    response = replace(data.response, covariates=covariates.names)
    return replace(
        data, response=response, samples=measured, measured=measured, covariates=covariates
    )


def folds_for(run: Run, data: TreatedData) -> Array | None:
    """Leaving one out cannot repeat a choice of covariates, so folds then take its place."""
    folds = read_folds(run, data.samples.coords)
    if folds is None and data.treatment.selection:
        run.progress.info(tr("Validation uses folds, so that each can choose its own covariates."))
        return random_folds(len(data.samples), run.integer("FOLDS") or 10)
    return folds


def scheme_text(run: Run, folds: Array | None, treatment: Treatment, refitting: str = "") -> str:
    """How values were held out. `refitting` says what leave-one-out fits again, if anything."""
    if folds is None:
        sentences = [
            tr("Each point was predicted from the others."),
            refitting
            or tr("The variogram was not refitted without it, which flatters the scores."),
        ]
        if treatment.choice:
            sentences.append(tr("Its transform was chosen by the other points."))
        if treatment.calibrates:
            sentences.append(tr("Its interval was calibrated without it."))
        return " ".join(sentences)
    if run.choice("VALIDATION", SCHEMES) == "blocks":
        text = tr(
            "Each of {count} spatial blocks was predicted from the others, refitting all that was "
            "not given."
        )
    else:
        text = tr(
            "Each of {count} random folds was predicted from the others, refitting all that was "
            "not given."
        )
    return text.format(count=len(np.unique(folds)))
