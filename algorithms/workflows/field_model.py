"""The model that a run asks for: kriging, cokriging or moving windows, given or to be fitted."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.data.records import read_document
from ...core.files.coregionalisation import SavedCoregionalisation
from ...core.files.variogram import SavedVariogram
from ...core.fitting.specification import VariogramSpec
from ...core.methods.cokriging import Cokriging
from ...core.methods.window.method import MovingWindow
from ...core.results.model import Method, Model
from ...core.runtime.arrays import unlifted
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..parameters import builders as make
from ..parameters.kriging import read_kriging
from ..parameters.secondaries import secondary_parameters
from ..parameters.support import support_parameters
from ..parameters.transform import calibration_parameters, transform_parameters
from ..parameters.values import trend_parameters, value_format_parameters
from ..parameters.variogram import (
    has_variogram_numbers,
    model_and_parameters_conflict,
    read_variogram_spec,
    variogram_parameters,
)
from ..reports.variogram import describe
from ..running.run import Run
from .analysis import Analysis, analyse, read_input
from .secondaries import as_saved, named_secondaries, read_secondaries


def fit_logged(analysis: Analysis, progress: Progress) -> Model:
    """Fit the model of one value per point, and log its variogram for the whole map."""
    model = analysis.fit(progress)
    text = describe(model.error_covariance().kriging.variogram, analysis.data.response.frame)
    progress.info(tr("Variogram: {model}.").format(model=text))
    return model


def field_model_parameters(model_help: str = "", has_scores: bool = False) -> list[Any]:
    """Return the model's parameters for the algorithms that build on kriging."""
    saved = tr("From Fit variogram, Cokriging or the variogram editor. When empty, one is fitted.")
    windows = make.flag(
        "MOVING_WINDOW",
        tr("Moving-window variograms"),
        tr("The estimate and the size of its error follow a variogram for each place."),
    )
    return [
        make.model_file("MODEL", tr("Model"), f"{saved} {model_help}".strip()),
        *variogram_parameters(),
        *make.advanced(windows, *secondary_parameters()),
        *trend_parameters(with_known_mean=True),
        *support_parameters()[1:],
        *transform_parameters(has_scores=has_scores),
        *calibration_parameters(),
        *value_format_parameters(),
    ]


def model_kind(run: Run) -> str:
    """Return the kind of the MODEL file, or an empty text if none is given."""
    return read_document(run.text("MODEL"), None).text("kind") if run.given("MODEL") else ""


def read_field_model(run: Run, progress: Progress) -> Analysis:
    has_others = bool(named_secondaries(run))
    takes_others = run.algorithm.parameterDefinition("SECONDARY_FIELDS") is not None
    if has_others and model_kind(run) == "variogram":
        progress.warn(
            tr(
                "The model is of one variable, as Cokriging saves it where no secondary helps. "
                "The secondary variables are not used; to try them, clear the model."
            )
        )
    elif has_others or (takes_others and model_kind(run) == "coregionalisation"):
        return _cokriging(run, progress)
    saved = SavedVariogram.load(run.text("MODEL")) if run.given("MODEL") else None
    subject = saved.subject if saved else None
    data = read_input(run, progress.part(0, 0.5), subject)
    frame = data.response.frame
    spec = read_variogram_spec(run, frame, data.samples.coords)
    if saved and spec != VariogramSpec():
        raise model_and_parameters_conflict()
    kriging = read_kriging(run, data, saved.in_frame(frame) if saved else spec)
    method: Method = kriging
    if run.flag("MOVING_WINDOW"):
        if saved or has_variogram_numbers(run):
            raise InputError(tr("Moving windows fit their own variograms. Clear the given one."))
        windows = MovingWindow(
            None, spec.structures[0].shape, kriging.trend, anisotropy=spec.anisotropy
        )
        method = replace(windows, error_share=kriging.error_share)
    return analyse(run, data, method, progress.part(0.5, 1), subject)


def _cokriging(run: Run, progress: Progress) -> Analysis:
    if run.flag("MOVING_WINDOW") or run.given("MEAN") or has_variogram_numbers(run):
        raise InputError(
            tr(
                "Secondary variables cannot be combined with moving windows, a known mean or the "
                "numbers of one variogram. Clear one or the other."
            )
        )
    saved = SavedCoregionalisation.load(run.text("MODEL")) if run.given("MODEL") else None
    subject, stages = saved.subject if saved else None, progress.split(1, 1, 2)
    data = read_input(run, stages[0], subject)
    frame, coords = data.response.frame, data.samples.coords
    method = Cokriging(
        read_secondaries(run, data, stages[1], saved),
        kriging=read_kriging(run, data, read_variogram_spec(run, frame, coords)),
    )
    if saved:
        method = as_saved(method, saved, data, stages[2].part(0, 0))
    analysis = analyse(run, data, method, stages[2], subject)
    if not isinstance(kept := analysis.settled.innermost, Cokriging):
        return analysis
    # Secondaries widen the map, but a regional one must not widen it far beyond the primary.
    places, margin = (
        np.vstack([unlifted(e.coords) for e in kept.secondaries]),
        np.ptp(coords, axis=0).max() / 4,
    )
    is_near = (places >= coords.min(axis=0) - margin) & (places <= coords.max(axis=0) + margin)
    others = frame.unproject(places[is_near.all(axis=1)])
    return replace(analysis, data=replace(analysis.data, others=others))
