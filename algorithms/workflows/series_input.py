"""Series as a run asks for them: read, screened, and with saved effects put back."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.data.frame import Frame
from ...core.data.series.observations import Observations
from ...core.files.preparation import SavedPreparation
from ...core.methods.space_time.method import SpaceTimeKriging
from ...core.results.decisions import Decisions
from ...core.results.response import Response
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..parameters.covariates import read_covariates
from ..parameters.time import read_date_format, read_time_unit
from ..parameters.transform import TRANSFORMS, asks_automatic, read_ties
from ..parameters.values import read_limit_format, read_number_format
from ..parameters.variogram import has_variogram_numbers
from ..reading.covariates import Covariates
from ..reading.series import SeriesData, SeriesFields, read_series
from ..running.run import Run
from .analysis import analyse, with_trend
from .suspects import screened


def read_series_input(
    run: Run,
    progress: Progress,
    covariates: Covariates | None = None,
    unit: str | None = None,
    frame: Frame | None = None,
    others: tuple[str, ...] = (),
    saved: Response | None = None,
) -> SeriesData:
    """Read INPUT with its value, time and station fields.

    A saved model passes its time unit and frame.
    """
    chosen = read_time_unit(run)
    if unit and chosen and unit != chosen:
        raise InputError(
            tr("The saved model has its own time unit. Leave the time unit on automatic.")
        )
    names = run.text("FIELD"), run.text("TIME_FIELD"), run.text("STATION_FIELD")
    fields = SeriesFields(
        *names,
        read_number_format(run),
        read_date_format(run),
        unit or chosen,
        others,
        run.text("ERROR_FIELD"),
        read_limit_format(run),
    )
    covariates = covariates or read_covariates(run)
    is_given = run.given("MODEL") or has_variogram_numbers(run)
    data = read_series(
        run.source("INPUT"), fields, covariates, progress.part(0, 0.9), frame, is_given
    )
    if data.observations.is_one_track:
        progress.warn(
            tr(
                "These are the readings of one moving sensor. Except where its track returns to a "
                "place, a change in time cannot be told from a difference between places. Trust "
                "the map only near where the sensor was at about that time."
            )
        )
    return with_trend(run, screened(run, data, progress.part(0.9, 1)), saved)


def with_effects_back(
    run: Run, data: SeriesData, saved: SavedPreparation, model: Response | None = None
) -> tuple[SeriesData, dict[str, Any]]:
    """Return the data in their original units, whether FIELD holds those or the anomalies.

    Also return the arguments with which `automatic` takes the saved effects out again.
    """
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
    measured, field = Observations.of(data.measured), saved.response.field
    if data.response.field != field:
        measured = measured.with_values(transform.backward(preparation.put_back(measured).values))
    measured = replace(measured, axes=replace(measured.axes, value=field))
    data = replace(data, response=replace(data.response, field=field), measured=measured)
    repeat = replace(model.decisions if model else Decisions(), transform=transform)
    repeat = replace(repeat, lowest=0.0) if asks_automatic(run) else repeat
    settings = {"cycles": preparation, "repeat": repeat, "select_covariates": False}
    return data, settings if model else {**settings, **ties_beside_saved(run)}


def ties_beside_saved(run: Run) -> dict[str, Any]:
    """Return the setting that finds ties although the transform comes from a saved file."""
    return {"ties": True} if asks_automatic(run) and read_ties(run) is None else {}


def transformed(run: Run, data: SeriesData) -> SeriesData:
    """Return the data with the transform that was asked for, or that suits space-time kriging.

    Ties such as zeros stay values here. Kriging with the saved result makes them limits.
    """
    progress = run.progress.part(0, 0)
    return analyse(run, data, SpaceTimeKriging(), progress, cycles=False, ties=False).data
