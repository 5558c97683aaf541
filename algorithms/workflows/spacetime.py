"""What fitting and kriging with a space-time variogram share: residuals, and cross-validation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.data.prediction import Prediction
from ...core.data.series.observations import Observations
from ...core.fitting.space_time.sample import SampleSurface, sample_surface
from ...core.fitting.specification import StructureSpec, VariogramSpec
from ...core.fitting.variogram import fit_sample
from ...core.kriging.drift import Drift, Trend
from ...core.methods.each_time import leave_one_out_each_time
from ...core.methods.kriging import Kriging
from ...core.methods.space_time.model import SpaceTimeModel
from ...core.results.scores import Outcomes, Scores, score
from ...core.results.series import SeriesModel
from ...core.results.summary import Summary
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from ..parameters.builders import number_output
from ..reading.series import SeriesData
from ..running.run import Run
from ..writing.validation import Validation


def detrended(data: Observations, degree: int) -> Observations:
    samples = data.samples()
    return data.with_values(Drift.of(Trend(degree), samples).residuals(samples))


def each_time_kriging(surface: SampleSurface, degree: int) -> Kriging:
    """What an analyst would do without time: one spatial variogram, pooled over the times."""
    spec = VariogramSpec(
        (StructureSpec("exponential"),), anisotropy="never", criterion="least_squares"
    )
    return Kriging(fit_sample(surface.space_marginal(), spec).variogram, Trend(degree))


def validation_outputs() -> list[object]:
    return [
        number_output("GAP_RMSE", tr("RMSE of gap filling")),
        number_output("SPATIAL_RMSE", tr("RMSE of kriging each time on its own")),
    ]


@dataclass(frozen=True, eq=False)
class SpaceTimeValidation:
    """Mapping leaves a station out; gap filling leaves one observation out."""

    mapping: Validation
    gap_filling: Scores
    each_time: Scores | None
    coords: Array

    @classmethod
    def of(
        cls,
        run: Run,
        data: SeriesData,
        kriging: SpaceTimeModel,
        model: SeriesModel,
        summary: Summary,
        progress: Progress,
    ) -> SpaceTimeValidation:
        """Also logs the scores, returns them from the algorithm, and writes OUTPUT_VALIDATION.

        `model` is `kriging` with any effects put back, and perhaps calibrated.
        """
        held = model.cross_validate(progress.part(0, 0.7))
        rows, observed = held.rows, data.observed[held.rows]
        if len(rows) < len(data.observed):
            progress.info(
                tr("Cross-validation uses a sample of {count} observations.").format(
                    count=len(rows)
                )
            )
        mapping, gaps = held.without_station, held.without_observation
        alone = _each_time(kriging, data.response.trend_degree, rows, progress.part(0.7, 1))
        alone, scheme = model.from_kriged(alone, rows), _scheme(data, model)
        each_time = score(observed, alone, summary) if np.isfinite(alone.mean).any() else None
        result = cls(
            Validation(scheme, Outcomes.of(observed, mapping, summary)),
            score(observed, gaps, summary),
            each_time,
            data.observations.sites(rows).coords,
        )
        result.mapping.announce(run)
        run.results.update(
            GAP_RMSE=result.gap_filling.rmse, SPATIAL_RMSE=each_time.rmse if each_time else None
        )
        progress.info(
            tr(
                "Gap filling has an RMSE of {gap}; kriging each time on its own has {alone}."
            ).format(
                gap=figure(result.gap_filling.rmse),
                alone=figure(each_time.rmse if each_time else np.nan),
            )
        )
        filled = summary.of(gaps, ("pred", "stderr"))
        more = {
            "gap_pred": filled["pred"],
            "gap_stderr": filled["stderr"],
            "alone_pred": summary.of(alone, ["pred"])["pred"],
        }
        result.mapping.write(run, data.response.field, data.points, data.rows[rows], more)
        return result

    def table(self) -> dict[str, Scores]:
        rows = {
            tr("Mapping (station left out)"): self.mapping.scores,
            tr("Gap filling (observation left out)"): self.gap_filling,
        }
        return {**rows, tr("Each time on its own"): self.each_time} if self.each_time else rows

    def what_time_added(self) -> str:
        if self.each_time is None:
            return tr(
                "Too few observations share a time to krige each time on its own, so time is what "
                "makes these maps possible."
            )
        return tr(
            "Kriging each time on its own has an RMSE of {alone}. With time, it is {mapping} at a "
            "new "
            "place, and {gap} in a gap of a station's own record."
        ).format(
            alone=figure(self.each_time.rmse, 3),
            mapping=figure(self.mapping.scores.rmse, 3),
            gap=figure(self.gap_filling.rmse, 3),
        )


def _scheme(data: SeriesData, model: SeriesModel) -> str:
    if data.observations.is_one_track:
        first = tr(
            "Each stretch of the track was predicted from the rest. The variogram was not refitted "
            "without it."
        )
    else:
        first = tr(
            "Each station was predicted from the others, with all its records left out. The "
            "variogram was not refitted without it."
        )
    chosen = [tr("The transform was chosen with all the stations.")] if data.choice else []
    chosen += [tr("The covariates were chosen with all the stations.")] * data.chose_covariates
    return " ".join([first, *chosen, *model.held_out_notes()])


def _each_time(model: SpaceTimeModel, degree: int, rows: Array, progress: Progress) -> Prediction:
    data = model.observations
    try:
        method = each_time_kriging(
            sample_surface(detrended(data, degree), time_lags=1, progress=progress.background()),
            degree,
        )
    except InputError:
        return Prediction.gather(len(rows), [])
    return leave_one_out_each_time(method, data, rows, progress)
