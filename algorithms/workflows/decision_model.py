"""The model that area means and realisations rest on: in space, in time or in depth."""

from __future__ import annotations

from typing import Any

from ...core.files.deformation import SavedDeformation
from ...core.methods.depth import DepthModel
from ...core.methods.space_time.model import SpaceTimeModel
from ...core.results.model import Model
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.refusals import cannot_combine
from ...core.runtime.text import tr
from ..parameters.dated import dated_covariate_parameters
from ..parameters.spacetime import cycle_parameters
from ..parameters.time import date_format_parameters, time_unit_parameters
from ..parameters.transform import asks_normal_scores
from ..parameters.variogram import has_variogram_numbers
from ..reports.depth import log_depth_model
from ..reports.spacetime import log_model
from ..running.relevance import has_depth
from ..running.run import Run
from .analysis import Analysis
from .deformation import analyse_deformed
from .depth import analyse_with_depth
from .field_model import field_model_parameters, fit_logged, model_kind, read_field_model
from .secondaries import named_secondaries
from .spacetime import analyse_space_time
from .suspects import require_time_for_suspects, suspect_parameters


def decision_model_parameters() -> list[Any]:
    text = tr(
        "With time, from Fit product-sum variogram, and with depth from Kriging with depth. A "
        "deformation serves with or without time."
    )
    return field_model_parameters(text, has_scores=True)


def series_reading_parameters(optional: bool = False) -> list[Any]:
    return [
        *dated_covariate_parameters(),
        *cycle_parameters(),
        *time_unit_parameters(optional),
        *suspect_parameters(),
        *date_format_parameters(optional),
    ]


def analyse_for_decisions(run: Run, progress: Progress) -> Analysis:
    require_time_for_suspects(run)
    if has_depth(run):
        _refuse_beside_depth(run)
        return analyse_with_depth(run, progress)
    if model_kind(run) == "depth":
        raise InputError(tr("The model is for samples with depth. Choose the 'Top field' too."))
    is_deformed = model_kind(run) == "deformation"
    if not (is_deformed or run.given("TIME_FIELD")):
        return read_field_model(run, progress)
    is_spatial = {
        "MOVING_WINDOW": run.flag("MOVING_WINDOW"),
        "MEAN": run.given("MEAN"),
        "SECONDARY_FIELDS": bool(named_secondaries(run)),
        "RANGE": has_variogram_numbers(run),
        "TREND": is_deformed and run.choice("TREND", (0, 1, 2)),
        "TRANSFORM": run.given("TIME_FIELD") and asks_normal_scores(run),
    }
    names = {"RANGE": tr("the numbers of one variogram"), "TRANSFORM": tr("normal scores")}
    for name in filter(is_spatial.get, is_spatial):
        other = tr("a deformed space") if is_deformed else tr("times")
        first = names.get(name) or f"'{run.label(name)}'"
        raise cannot_combine(first, other, tr("Clear one or the other."))
    if is_deformed:
        return analyse_deformed(run, SavedDeformation.load(run.text("MODEL")), progress)
    return analyse_space_time(run, progress)


def _refuse_beside_depth(run: Run) -> None:
    for name, is_set in (
        ("TIME_FIELD", run.given("TIME_FIELD")),
        ("MOVING_WINDOW", run.flag("MOVING_WINDOW")),
        ("SECONDARY_FIELDS", named_secondaries(run)),
    ):
        if is_set:
            remedy = tr("Clear one or the other.")
            raise cannot_combine(f"'{run.label(name)}'", tr("depths"), remedy)


def fit_for_decisions(
    run: Run, analysis: Analysis, times: Array | None, progress: Progress
) -> Model:
    """Fit the model that area means or realisations rest on, and log its variogram."""
    if times is None and not analysis.offered.has_depths:
        return fit_logged(analysis, progress)
    model, frame = analysis.fit(progress, times), analysis.data.response.frame
    if isinstance(inner := model.innermost, SpaceTimeModel):
        log_model(run.progress, inner.variogram, frame, model.samples.axes.time)
    elif isinstance(inner, DepthModel):
        log_depth_model(run.progress, inner)
    return model
