"""One value per point as a run asks for it: read, transformed, and ready to be validated."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.data.frame import Frame
from ...core.methods.treatment import AutomaticTransform, Treatment, natural_minimum
from ...core.results.response import Response
from ...core.runtime.arrays import Array
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..parameters.outputs import SCHEMES, read_summary
from ..parameters.transform import NOT_CHOSEN, asks_automatic, read_calibration
from ..parameters.values import read_covariates, read_number_format, read_response, read_trend
from ..parameters.variogram import has_variogram_numbers
from ..reading.covariates import Covariates
from ..reading.points import PointData, read_point_data
from ..reports.decisions import transform_message
from ..running.run import Run


@dataclass(frozen=True, eq=False)
class TreatedData(PointData):
    treatment: Treatment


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
    response = read_response(run, data.response, data.observed, saved)
    is_given = bool(saved) or as_published or has_variogram_numbers(run)
    automatic, choice = None, None
    if asks_automatic(run) and not (is_given or run.given("MEAN")):
        automatic = AutomaticTransform(read_trend(run, response), run.number("OFFSET"))
        choice = automatic.choose(data.measured, choosing)
        response = replace(response, transform=choice.best)
        progress.info(transform_message(choice))
    elif asks_automatic(run) and not saved:
        progress.info(tr(NOT_CHOSEN))
    is_free = asks_automatic(run) and not (is_given and response.transform.is_identity)
    lowest = natural_minimum(data.observed) if is_free else -np.inf
    summary = read_summary(run, response.transform, lowest)
    treatment = Treatment(
        data.measured, summary, read_calibration(run, is_given), automatic, choice
    )
    return TreatedData(**vars(data.about(response)), treatment=treatment)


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
