"""What the deformation algorithms share: reading a network, and logging its deformation."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.covariance.deformation import Deformation
from ...core.data.frame import Frame
from ...core.files.deformation import SavedDeformation
from ...core.files.preparation import SavedPreparation
from ...core.fitting.specification import VariogramSpec
from ...core.methods.deformation.dispersions import FEWEST_COMMON_TIMES
from ...core.methods.deformation.fit import Deformer, require_network
from ...core.methods.kriging import Kriging
from ...core.methods.preparation.effects import PreparationSpec
from ...core.procedure.deformation import DeformationKriging, usable_rows
from ...core.procedure.warp import Warped
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.refusals import cannot_combine
from ...core.runtime.text import tr
from ..parameters.covariates import read_covariates
from ..parameters.deformation import read_deformer
from ..parameters.preparation import read_altitude, read_preparation_spec
from ..parameters.support import read_support
from ..parameters.transform import asks_automatic
from ..parameters.variogram import model_and_parameters_conflict
from ..reading.covariates import Covariates
from ..reading.dated import DatedStack
from ..reading.series import SeriesData
from ..reports.deformation import NO_DEFORMATION
from ..reports.document import percent
from ..reports.preparation import describe_preparation
from ..reports.variogram import describe
from ..running.run import Run
from .analysis import Analysis, analyse, read_input
from .series_input import read_series_input, ties_beside_saved, with_effects_back


def analyse_deformed(run: Run, saved: SavedDeformation | None, progress: Progress) -> Analysis:
    """Read series for deformation kriging, or another field for kriging in a saved D-space."""
    if run.given("TIME_FIELD") or saved is None:
        return _analyse_series(run, saved, progress)
    data = read_input(run, progress.part(0, 0.5), None, saved.response.frame, _covariates(run))
    _require_in_region(data.samples.coords, saved)
    warn_of_folds(run.progress, saved.deformation)
    plain = Kriging(VariogramSpec(anisotropy="never"), **read_support(run, data))
    return analyse(run, data, Warped(plain, saved.deformation), progress.part(0.5, 1))


def _analyse_series(run: Run, saved: SavedDeformation | None, progress: Progress) -> Analysis:
    for name in filter(run.given, ("BLOCK_SIZE", "ERROR_SHARE", "ERROR_FIELD")):
        remedy = tr("Clear it, or use Space-time kriging.")
        raise cannot_combine(f"'{run.label(name)}'", tr("series in a deformed space"), remedy)
    effects = SavedPreparation.load(run.text("PREPARATION")) if run.given("PREPARATION") else None
    unit = next((each.axis.unit for each in (effects, saved) if each), None)
    subject, frame = (
        saved.response if saved and not effects else None,
        saved.response.frame if saved else None,
    )
    data = read_series_input(
        run, progress.part(0, 0.5), _covariates(run), unit, frame, saved=subject
    )
    if saved:
        _require_in_region(data.observations.places, saved)
    data, settings = usable_network(run, data), dict[str, Any]()
    if effects:
        data, settings = with_effects_back(run, data, effects)
    given = settings.pop("cycles", None)
    if saved and run.algorithm.parameterDefinition("SEASON") is None:
        deformer, spec = Deformer(), saved.preparation
        # The file holds only a space, so the decisions get the dialog's calibration and floor.
        lowest = 0.0 if asks_automatic(run) else -np.inf
        settings["repeat"] = replace(saved.response.decisions, is_calibrated=True, lowest=lowest)
    else:
        deformer, spec = read_deformer(run, data), read_preparation_spec(run, data)
    settings.update(ties_beside_saved(run) if saved else {})
    if saved and deformer != Deformer():
        raise model_and_parameters_conflict()
    if saved and spec == PreparationSpec().for_axis(data.axis, data.observations.steps):
        spec = saved.preparation
    method = DeformationKriging(deformer, spec, saved.deformation if saved else None, data.names())
    analysis = analyse(run, data, method, progress.part(0.5, 1), subject, **settings)
    if not given and analysis.prepared.censoring is not None:
        return analysis  # Its effects are estimated once the limits have been replaced.
    preparation = given or spec.fit(analysis.data.observations)
    run.progress.info(describe_preparation(preparation, data.axis))
    return replace(
        analysis, settled=analysis.settled.around(replace(method, preparation=preparation))
    )


def _covariates(run: Run) -> Covariates:
    """Where the algorithm has no altitude of its own, its first covariate serves series as that."""
    has_altitude = run.algorithm.parameterDefinition("DEM") is not None
    found = read_altitude(run) if has_altitude else read_covariates(run)
    if any(isinstance(each, DatedStack) for each in found.rasters):
        remedy = tr("Use a space-time model, or clear the model.")
        raise cannot_combine(tr("a deformed space"), tr("covariates that change with time"), remedy)
    return found


def _require_in_region(coords: Any, saved: SavedDeformation) -> None:
    knots = saved.deformation.spline.knots
    if (
        not np.linalg.norm(np.median(coords, axis=0) - knots.mean(axis=0))
        < 2 * np.ptp(knots, axis=0).max()
    ):
        raise InputError(
            tr(
                "The points lie outside the region of the deformation. Check the model file and "
                "the layer's CRS."
            )
        )


def without_poor_series(run: Run, data: SeriesData, least: int = FEWEST_COMMON_TIMES) -> SeriesData:
    rows = usable_rows(data.observations, data.names(), run.progress, least)
    return data if len(rows) == len(data.rows) else data.take(rows)


def usable_network(run: Run, data: SeriesData) -> SeriesData:
    data = without_poor_series(run, data)
    require_network(data.observations.places, names=data.names())
    return data


def log_deformation(progress: Progress, model: Deformation, smoothing: float, frame: Frame) -> None:
    if np.isinf(smoothing):
        progress.warn(tr(NO_DEFORMATION))
    else:
        progress.info(tr("Smoothing: {length}.").format(length=frame.setting_text(smoothing)))
    progress.info(
        tr("Variogram in D-space: {model}.").format(model=describe(model.variogram, frame))
    )
    warn_of_folds(progress, model)


def warn_of_folds(progress: Progress, model: Deformation) -> None:
    if share := model.folded_share():
        progress.warn(
            tr(
                "The deformation folds over {share} of the region, where different places share "
                "one "
                "image. Map deformation shows where, as 'Folded areas'. Raise or clear the "
                "smoothing, "
                "or use three dimensions."
            ).format(share=percent(max(share, 0.001), 1))
        )
