"""From raw station series to predictions in their own units, and the validation of that."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...covariance.deformation import Deformation
from ...data.prediction import Prediction
from ...data.samples import Sites
from ...data.series.observations import Observations, times_of
from ...results.hold_out import hold_out_series
from ...results.model import predict_many
from ...results.series import SeriesModel
from ...results.series_calibration import CalibratedSeries
from ...runtime.arrays import Array, group_means
from ...runtime.progress import SILENT, Progress
from ...runtime.text import listing, tr
from ..preparation.effects import PreparationSpec
from ..preparation.restoration import Restoration, RestoredModel
from .dispersions import FEWEST_COMMON_TIMES, Dispersions
from .fit import Deformer
from .kriging import AnomalyModel


def usable_rows(
    data: Observations, names: Sequence[str], progress: Progress, least: int = FEWEST_COMMON_TIMES
) -> Array:
    """The rows of the stations whose series are long enough, and vary."""
    data.require_times(least)
    counts = np.bincount(data.place)
    spread = group_means(
        data.place, np.abs(data.values - group_means(data.place, data.values)[data.place])
    )
    is_short = counts < least
    is_constant = ~is_short & (spread <= 1e-9 * data.values.std())
    for dropped, message in (
        (
            is_short,
            tr("{count} stations have fewer than {least} times, and were left out: {names}."),
        ),
        (is_constant, tr("{count} stations have a constant series, and were left out: {names}.")),
    ):
        if dropped.any():
            shown = listing([names[row] for row in np.flatnonzero(dropped)], 10)
            progress.warn(message.format(count=int(dropped.sum()), least=least, names=shown))
    return np.flatnonzero(~(is_short | is_constant)[data.place])


def series_model(
    anomalies: Observations,
    deformation: Deformation,
    restoration: Restoration,
    progress: Progress = SILENT,
) -> RestoredModel:
    """Kriges the anomalies in D-space, and predicts in the data's own units."""
    return RestoredModel(AnomalyModel.of(anomalies, deformation, progress), restoration)


@dataclass(frozen=True)
class DeformationKriging:
    """Prepares the series, deforms the map, kriges each time there, and puts the effects back."""

    deformer: Deformer = field(default_factory=Deformer)
    preparation: PreparationSpec = field(default_factory=PreparationSpec)

    def fit(self, data: Observations, progress: Progress = SILENT) -> RestoredModel:
        """Remove the effects, and fit the deformation to what is left."""
        preparation = self.preparation.fit(data)
        anomalies = preparation.remove(data)
        fit = self.deformer.fit(
            Dispersions.of(anomalies, (), progress), None, progress.part(0, 0.9)
        )
        return series_model(
            anomalies, fit.model, Restoration.of(preparation, progress.part(0.9, 1)), progress
        )

    def cross_validate(
        self,
        data: Observations,
        smoothing: float,
        folds: Array,
        rows: Array,
        progress: Progress = SILENT,
        calibrates: bool = False,
    ) -> tuple[Prediction, Prediction]:
        """Predict `rows` with and without deformation, refitting all without each fold of stations.

        `folds` labels the places. The smoothing is held, unless a fold needs more.
        """

        def predict(kept: Observations, sites: Sites, stage: Progress) -> Prediction:
            preparation = self.preparation.fit(kept)
            anomalies = preparation.remove(kept)
            restoration = Restoration.of(preparation, stage.part(0, 0.3))
            fit = self.deformer.refit(Dispersions.of(anomalies, strict=False), smoothing, stage)
            found = []
            for each, part in stage.part(0.4, 1).stages((fit.model, fit.isotropic)):
                model: SeriesModel = series_model(anomalies, each, restoration)
                if calibrates:
                    model = CalibratedSeries.of(
                        model, np.unique(times_of(sites)), part.background()
                    )
                found.append(predict_many(model, sites, part))
            return Prediction.stack(found)

        both = hold_out_series(predict, data, folds[data.place], rows, progress)
        lagranges = 0 * both.mean if both.lagrange is None else both.lagrange
        deformed, plain = (
            Prediction(mean, variance, {}, both.events, lagrange)
            for mean, variance, lagrange in zip(both.mean, both.variance, lagranges)
        )
        return deformed, plain
