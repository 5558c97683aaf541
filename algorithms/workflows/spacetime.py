"""What the algorithms with a space-time variogram share: its model, and what time adds."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.files.preparation import SavedPreparation
from ...core.files.spacetime import SavedSpaceTime
from ...core.fitting.space_time.specification import SpaceTimeSpec
from ...core.methods.space_time.method import SpaceTimeKriging
from ...core.procedure.validation import Validation
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from ..parameters.builders import number_output
from ..parameters.spacetime import read_space_time_spec
from ..parameters.support import read_support
from ..parameters.variogram import model_and_parameters_conflict
from ..reading.series import SeriesData
from ..running.run import Run
from .analysis import Analysis, analyse
from .interpolation import Beside
from .series_input import read_series_input, with_effects_back


def analyse_space_time(run: Run, progress: Progress, **settings: Any) -> Analysis[SeriesData]:
    """Read series for space-time kriging, with any saved model and any saved effects."""
    saved = SavedSpaceTime.load(run.text("MODEL")) if run.given("MODEL") else None
    effects = SavedPreparation.load(run.text("PREPARATION")) if run.given("PREPARATION") else None
    units, subject = (
        {each.axis.unit for each in (saved, effects) if each},
        saved.response if saved else None,
    )
    if len(units) > 1:
        raise InputError(
            tr(
                "The model and the removed effects have different time units. Make both with the "
                "same one."
            )
        )
    data = read_series_input(
        run, progress.part(0, 0.6), unit=next(iter(units), None), saved=subject
    )
    spec = read_space_time_spec(run, data.response.frame, data.observations.places)
    if saved and spec != SpaceTimeSpec():
        raise model_and_parameters_conflict()
    variogram = saved.in_frame(data.response.frame) if saved else spec
    method = SpaceTimeKriging(
        variogram,
        data.response.trend_degree,
        run.integer("NEIGHBOURS"),
        exact=run.flag("EXACT"),
        **read_support(run, data),
    )
    if effects:
        data, settings = with_effects_back(run, data, effects, subject)
    elif saved:
        settings = {"repeat": replace(saved.response.decisions, cycle=saved.cycle)}
    return analyse(run, data, method, progress.part(0.6, 1), subject, **settings)


def validation_outputs() -> list[object]:
    return [
        number_output("GAP_RMSE", tr("RMSE of gap filling")),
        number_output("SPATIAL_RMSE", tr("RMSE of kriging each time on its own")),
    ]


def what_time_added(run: Run, mapping: Validation) -> Beside:
    """Log and return the scores of gap filling, and of kriging each time on its own."""
    gaps, alone = mapping.gaps, mapping.alone
    if gaps is None or alone is None:
        return Beside()
    each_time = alone.scores if alone.outcomes.is_predicted.any() else None
    run.results.update(GAP_RMSE=gaps.scores.rmse, SPATIAL_RMSE=each_time and each_time.rmse)
    text = tr("Gap filling has an RMSE of {gap}; kriging each time on its own has {alone}.")
    run.progress.info(
        text.format(
            gap=figure(gaps.scores.rmse), alone=figure(each_time.rmse if each_time else np.nan)
        )
    )
    table = {
        tr("Mapping (station left out)"): mapping.scores,
        tr("Gap filling (observation left out)"): gaps.scores,
    }
    remark = tr(
        "Too few observations share a time to krige each time on its own, so time is what makes "
        "these maps possible."
    )
    if each_time:
        table[tr("Each time on its own")] = each_time
        remark = tr(
            "Kriging each time on its own has an RMSE of {alone}. With time, it is {mapping} at a "
            "new place, and {gap} in a gap of a station's own record."
        ).format(
            alone=figure(each_time.rmse, 3),
            mapping=figure(mapping.scores.rmse, 3),
            gap=figure(gaps.scores.rmse, 3),
        )
    filled = {f"gap_{name}": gaps.outcomes[name] for name in ("pred", "stderr")}
    return Beside(table, [remark], {**filled, "alone_pred": alone.outcomes["pred"]})
