"""Deformation kriging of station series: effects out, a deformed space, and the effects back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..covariance.deformation import Deformation
from ..data.prediction import Prediction
from ..data.samples import Samples
from ..data.series.observations import Observations
from ..methods.deformation.dispersions import FEWEST_COMMON_TIMES, Dispersions
from ..methods.deformation.fit import Deformer
from ..methods.deformation.kriging import AnomalyModel
from ..methods.preparation.effects import Preparation, PreparationSpec
from ..results.model import Method, Model, Traits, as_series, without_limits
from ..runtime.arrays import Array, group_means
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import listing, tr
from .calibration import Calibrated
from .cycles import WithoutCycles
from .step import Memo, Step
from .validation import cross_validate

# Variances within this ratio of each other differ no more than two parts of one record do.
_LIKE_VARIANCE = 1.25


@dataclass(frozen=True)
class DeformationKriging:
    """Prepare the series, deform the map, krige each time there, and put the effects back.

    Parameters
    ----------
    deformer : Deformer
        How the deformation is fitted.
    preparation : PreparationSpec
        Which effects are taken out first. The first covariate serves as the altitude.
    deformation : Deformation, optional
        One that was fitted before, and is used as it is.
    names : sequence of str, optional
        The name of each place, for the log.

    Examples
    --------
    >>> random = np.random.default_rng(0)
    >>> places, day = random.uniform(0, 100, (12, 2)), np.arange(40).repeat(12)
    >>> records = np.sin(np.outer(random.normal(size=40), 1 + places[:, 0] / 50)).ravel()
    >>> samples = Samples(np.tile(places, (40, 1)), records, times=day)
    >>> DeformationKriging(Deformer(smoothing=80.0)).fit(samples).warp(places).shape
    (12, 2)
    """

    deformer: Deformer = field(default_factory=Deformer)
    preparation: PreparationSpec | Preparation = field(default_factory=PreparationSpec)
    deformation: Deformation | None = None
    names: Sequence[str] = ()

    @property
    def traits(self) -> Traits:
        """It is given if its deformation is."""
        return Traits(is_given=self.deformation is not None, is_deformed=True)

    @property
    def preparation_spec(self) -> PreparationSpec:
        """Which effects are taken out, whether or not they have been estimated."""
        given = self.preparation
        return given.spec if isinstance(given, Preparation) else given

    def fit(self, data: Samples, progress: Progress = SILENT) -> Model:
        """Remove the effects, and fit the deformation to what is left."""
        data = without_limits(as_series(data, AnomalyModel.TITLE), AnomalyModel.TITLE)
        return WithoutCycles(_Anomalies(self), self.preparation).fit(data, progress)

    def at_smoothing(self, smoothing: float) -> tuple[Method, Method]:
        """Return the methods for validation, with and without deformation.

        They refit everything but the smoothing, and share that work on the same folds.
        """
        refitted = _Anomalies(replace(self, deformation=None), smoothing)
        deformed = WithoutCycles(refitted, self.preparation_spec)
        return deformed, deformed.around(replace(refitted, is_isotropic=True))

    def cross_validate(
        self,
        data: Observations,
        smoothing: float,
        folds: Array,
        rows: Array,
        progress: Progress = SILENT,
        calibrates: bool = False,
    ) -> tuple[Prediction, Prediction]:
        """Call `cross_validate` with both methods `at_smoothing`. `folds` labels the places."""
        methods = (Calibrated(m) if calibrates else m for m in self.at_smoothing(smoothing))
        deformed, plain = (
            cross_validate(method, data, folds[data.place], stage, rows=rows)
            for method, stage in zip(methods, progress.split(3, 1))
        )
        return deformed, plain


@dataclass(frozen=True, eq=False)
class _Anomalies:
    """Kriges prepared series. With a `smoothing`, that is held unless these stations need more."""

    settings: DeformationKriging
    smoothing: float | None = None
    is_isotropic: bool = False
    memo: Memo = field(default_factory=Memo, repr=False)

    traits = Traits()

    def fit(self, samples: Samples, progress: Progress = SILENT) -> AnomalyModel:
        kriged = without_limits(Observations.of(samples), AnomalyModel.TITLE)
        data, settings, smoothing = kriged.completed(), self.settings, self.smoothing
        if data.errors is not None:
            remedy = tr("Clear the measurement error, or use space-time kriging.")
            raise cannot_combine(tr(AnomalyModel.TITLE), tr("measurement error"), remedy)
        if given := settings.deformation:
            return AnomalyModel.of(kriged, _rescaled(given, data, progress), progress)
        if smoothing is None:
            dispersions = Dispersions.of(data, settings.names, progress)
            fit = settings.deformer.fit(dispersions, None, progress, whole_curve=False)
        else:
            fit = self.memo.of(
                data,
                smoothing,
                lambda: settings.deformer.refit(
                    Dispersions.of(data, strict=False), smoothing, progress
                ),
            )
        model = AnomalyModel.of(kriged, fit.isotropic if self.is_isotropic else fit.model, progress)
        return replace(model, smoothing=fit.smoothing)


def _rescaled(given: Deformation, anomalies: Observations, progress: Progress) -> Deformation:
    variance = anomalies.station_variance()
    if 1 / _LIKE_VARIANCE < variance / given.variance < _LIKE_VARIANCE:
        return given
    progress.warn(
        tr(
            "These series differ in variance from those the deformation was fitted to, so its "
            "variogram was rescaled."
        )
    )
    return given.with_variance(variance)


@dataclass(frozen=True, eq=False)
class UsableStations(Step):
    """The step that leaves out the stations whose series cannot show a correlation."""

    _rows: Array | None = None

    def decided(self, samples: Samples, progress: Progress) -> Step:
        data = as_series(samples, AnomalyModel.TITLE)
        names = [f"({x:.8g}, {y:.8g})" for x, y in data.places[:, :2]]
        return replace(self, _rows=usable_rows(data, names, progress))

    def applied(self, samples: Samples) -> Samples:
        return samples if self._rows is None else samples.take(self._rows)


def usable_rows(
    data: Observations, names: Sequence[str], progress: Progress, least: int = FEWEST_COMMON_TIMES
) -> Array:
    """Return the rows of the stations whose series are long enough, and vary."""
    data.require_times(least)
    counts = np.bincount(data.place)
    spread = group_means(
        data.place, np.abs(data.values - group_means(data.place, data.values)[data.place])
    )
    is_short = counts < least
    has_limits = np.bincount(data.place, data.sides != 0) > 0
    is_constant = ~is_short & ~has_limits & (spread <= 1e-9 * data.values.std())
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
    if np.all(is_short | is_constant):
        raise InputError(
            tr(
                "No station has a series of {least} times that varies. Fixed stations with "
                "repeated measurements are needed."
            ).format(least=least)
        )
    return np.flatnonzero(~(is_short | is_constant)[data.place])
