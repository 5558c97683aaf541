"""Series as a run asks for them: read, screened, transformed, and with their cycles found."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.data.frame import Frame
from ...core.files.preparation import SavedPreparation
from ...core.fitting.cycles import Cycle
from ...core.methods.preparation.effects import Preparation
from ...core.methods.series_transform import choose_series_transform
from ...core.methods.treatment import natural_minimum
from ...core.results.response import Response
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import Progress
from ...core.runtime.text import listing, tr
from ..parameters.covariates import read_covariates
from ..parameters.time import read_date_format, read_time_unit
from ..parameters.transform import NOT_CHOSEN, TRANSFORMS, asks_automatic
from ..parameters.values import read_number_format, read_response
from ..reading.covariates import Covariates
from ..reading.series import SeriesData, SeriesFields, read_series
from ..reports.decisions import transform_message
from ..running.run import Run
from .covariates import log_choice, selection_among, those_of
from .suspects import screened


def read_series_input(
    run: Run,
    progress: Progress,
    covariates: Covariates | None = None,
    unit: str | None = None,
    frame: Frame | None = None,
    others: tuple[str, ...] = (),
) -> SeriesData:
    """INPUT with its value, time and station fields.

    A saved model passes its time unit and frame.
    """
    chosen = read_time_unit(run)
    if unit and chosen and unit != chosen:
        raise InputError(
            tr("The saved model has its own time unit. Leave the time unit on automatic.")
        )
    names = run.text("FIELD"), run.text("TIME_FIELD"), run.text("STATION_FIELD")
    fields = SeriesFields(
        *names, read_number_format(run), read_date_format(run), unit or chosen, others
    )
    covariates = covariates or read_covariates(run)
    data = read_series(run.source("INPUT"), fields, covariates, progress.part(0, 0.9), frame)
    if data.observations.is_one_track:
        progress.warn(
            tr(
                "These are the readings of one moving sensor. Except where its track returns to a "
                "place, a change in time cannot be told from a difference between places. Trust "
                "the map only near where the sensor was at about that time."
            )
        )
    return screened(run, data, progress.part(0.9, 1))


def transformed(
    run: Run, data: SeriesData, saved: Response | None = None, is_given: bool = False
) -> SeriesData:
    """No transform is chosen for a `saved` model, or for one that `is_given` by numbers."""
    data = data if is_given and not saved else _with_helpful_covariates(run, data, saved)
    response, choice = read_response(run, data.response, data.observed, saved), None
    if asks_automatic(run) and not (saved or is_given):
        stage = run.progress.background()
        choice = choose_series_transform(
            data.observations, response.trend_degree, run.number("OFFSET"), stage
        )
        response = replace(response, transform=choice.best)
        run.progress.info(transform_message(choice))
    elif asks_automatic(run) and not saved:
        run.progress.info(tr(NOT_CHOSEN))
    is_free = asks_automatic(run) and (choice or not response.transform.is_identity)
    lowest = natural_minimum(data.observed) if is_free else -np.inf
    return replace(data.about(response), choice=choice, lowest=lowest)


def _with_helpful_covariates(run: Run, data: SeriesData, saved: Response | None) -> SeriesData:
    """Judged by the stations' means, unless a covariate changes through time at a station."""
    if not (run.flag("SELECT_COVARIATES") and len(data.covariates.names) > 1):
        return data
    observations, means = data.observations, data.station_means()
    selection = selection_among(run, data.covariates, means)
    is_fixed = np.allclose(means.covariates[observations.place], observations.covariates)
    if not (selection and (saved or is_fixed)):
        run.progress.info(tr("Covariates that change through time are all kept."))
        return data
    kept = (
        those_of(saved, data.covariates)
        if saved
        else selection.choose(means, run.progress.background())
    )
    log_choice(data.covariates.names, kept, run.progress)
    covariates, columns = data.covariates.narrowed(kept), np.isin(selection.sources, kept)
    return replace(
        data,
        response=replace(data.response, covariates=covariates.names),
        observations=replace(observations, covariates=observations.covariates[:, columns]),
        covariates=covariates,
        chose_covariates=not saved,
    )


def with_effects_back(
    run: Run, data: SeriesData, saved: SavedPreparation
) -> tuple[SeriesData, Preparation]:
    """The data in their original units, whether FIELD holds those or the prepared anomalies."""
    preparation, transform = saved.in_frame(data.response.frame), saved.response.transform
    if preparation.heights.size and not data.covariates.names:
        raise InputError(
            tr(
                "The removed effects include altitude. Give the altitude again, as a field or a "
                "raster."
            )
        )
    if run.choice("TRANSFORM", TRANSFORMS) != "none" and not asks_automatic(run):
        raise InputError(
            tr("Prepared series take their transform from the preparation. Leave it on None here.")
        )
    response = replace(data.response, field=saved.response.field, transform=transform)
    if data.response.field != saved.response.field:
        data = replace(
            data, observed=transform.backward(preparation.put_back(data.observations).values)
        )
    lowest = natural_minimum(data.observed) if asks_automatic(run) else -np.inf
    return replace(data.about(response), lowest=lowest), preparation


def read_cycles(
    run: Run, data: SeriesData, is_given: bool, saved: Cycle | None = None
) -> Preparation | None:
    """Those of a saved model, or else those that the data show, if they are to be sought."""
    observations, cycle = data.observations, saved
    if not is_given and run.choice("CYCLES", (False, True)):
        cycle = interruptible(lambda: Cycle.found_in(observations, data.axis), run.progress)
    if cycle is None:
        return None
    periods = listing([data.axis.duration_text(each) for each in cycle.periods])
    if not observations.is_network or np.ptp(observations.steps) < 0.9 * cycle.periods[-1]:
        text = tr(
            "The model is for series without their cycles ({periods}), but these records cannot "
            "show them. Fit it again."
        )
        run.progress.warn(text.format(periods=periods))
        return None
    text = tr("Cycles are taken out before kriging, and put back after it: {periods}.")
    run.progress.info(text.format(periods=periods))
    return Preparation.of_cycles(observations, cycle)
