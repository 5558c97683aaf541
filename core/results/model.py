"""What every method is, and what every fitted model does, with or without time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, ClassVar, Protocol, TypeVar

import numpy as np

from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..data.series.observations import Observations
from ..data.tables import sites_of, unusual_covariates, warn_if_remote
from ..fitting.effects.effect import FittedEffect
from ..fitting.sample import SampleVariogram
from ..kriging.search import NeighbourSearch
from ..runtime.arrays import Array, seeded_subset
from ..runtime.errors import InputError
from ..runtime.progress import LOGGED, SILENT, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import tr
from .decisions import Decisions
from .errors import ErrorCovariance
from .held_out import FoldValues, HeldOut
from .predictor import Predictor, at_rows, predict_many
from .summary import QUANTITIES, Summary

#: Scores settle long before so many times are held out, and more would only take longer.
MOST_VALIDATED_STEPS = 2000
_Table = TypeVar("_Table", bound=Samples)


@dataclass(frozen=True)
class Traits:
    """What the steps around a method need to know of it.

    `degree` is that of its trend. A method `is_given` if its variogram is to be used as it is, or
    if it follows a published procedure: nothing automatic is added to it. One that `is_deformed`
    measures its distances in a space of its own.
    """

    degree: int = 0
    is_given: bool = False
    has_known_mean: bool = False
    is_deformed: bool = False


class Method(Protocol):
    """The settings of an interpolation method, or of a step around one."""

    @property
    def traits(self) -> Traits:
        """What the steps around it need to know."""

    def fit(self, samples: Samples, progress: Progress = SILENT) -> Model:
        """Estimate whatever the settings leave open."""


@dataclass(frozen=True, eq=False)
class Explanation:
    """Why a place has its value: the `weights` of these `rows` of the model's samples.

    A model of one value per place also gives its window's radius, and its variogram there.
    """

    rows: Array
    weights: Array
    radius: float | None = None
    variogram: Variogram | None = None
    sample: SampleVariogram | None = None
    #: Whether the window's variogram is still rising at its longest lag.
    has_no_sill: bool = False


class Model(Predictor):
    """What `fit` returns, for every method.

    `summarise` gives results in the data's units. `predict` gives normal distributions on the
    model's own scale, which is the data's unless it has a transform.

    Attributes
    ----------
    samples, measured : Samples
        What it was fitted to: on the model's scale, and in the data's units.
    decisions : Decisions
        What was chosen for it, and why.
    innermost : Model
        The model of the method itself, without the steps around it. It has the `variogram`.

    Examples
    --------
    >>> from warpkrige.core import Kriging, Structure
    >>> given = Variogram(0, (Structure("exponential", 1, 5),))
    >>> model = Kriging(given).fit(Samples([[0, 0], [2, 0]], [1, 3]))
    >>> model.summarise(Sites([[1, 0]]), ["pred"])["pred"].round(6).tolist()
    [2.0]
    """

    samples: Samples
    #: The method's untranslated name, for refusing what it cannot do.
    TITLE: ClassVar[str] = ""

    def summarise(
        self,
        sites: Any,
        quantities: Sequence[str] | None = None,
        *,
        level: float | None = None,
        threshold: float | None = None,
        progress: Progress = LOGGED,
    ) -> dict[str, Array]:
        """Predict in the data's own units.

        Parameters
        ----------
        sites : Sites, array or table
            Where to predict: `Sites`, (m, 2) places in the samples' CRS, or a table with the
            columns that `read_samples` read. A site that lacks one of them gets NaN.
        quantities : sequence of str, optional
            Any of pred, stderr, lower, upper, median, width and p_exceed. By default the first
            four, and p_exceed if there is a threshold.
        level : float, optional
            The probability that the interval holds the true value; by default 0.95.
        threshold : float, optional
            For p_exceed, in the data's units.
        progress : Progress, optional
            Receives the log.

        Returns
        -------
        dict of arrays
            A value per site for each quantity.
        """
        summary, sites = self.summary.asking(level, threshold), self.sites(sites, progress)
        quantities = [quantities] if isinstance(quantities, str) else quantities
        warn_if_remote(sites.coords, self.samples, progress)
        if self.samples.has_times:
            sites = replace(sites, times=self.observations.times_of(sites))
            self.observations.warn_of_unrecorded(np.asarray(sites.times)[sites.usable()], progress)
        elif sites.times is not None:
            raise self.refusal_of_times()
        if sites.depths is not None and not self.samples.has_depths:
            raise self.refusal_of_depths()
        sites = self.with_own_covariates(sites)
        progress.warn_counts(unusual_covariates(sites.covariates, self.samples))
        prediction = predict_many(self, sites, progress)
        progress.warn_counts(prediction.events)
        usual = QUANTITIES if summary.threshold is None else (*QUANTITIES, "p_exceed")
        return summary.of(prediction, quantities or usual)

    def sites(self, given: Any, progress: Progress = LOGGED) -> Sites:
        """Return what `summarise` takes as `Sites`, which `predict` and `explain` need."""
        return sites_of(given, self.samples)

    @property
    def summary(self) -> Summary:
        """How its predictions become results in the data's units."""
        return Summary()

    @property
    def measured(self) -> Samples:
        """The samples in the data's units."""
        return self.samples

    @property
    def observations(self) -> Observations:
        """The samples of a model of series, with their index of places and times."""
        return Observations.of(self.samples)

    @property
    def decisions(self) -> Decisions:
        """What was chosen for it."""
        return Decisions(covariates=self.samples.covariate_names())

    @property
    def innermost(self) -> Model:
        """The model of the method itself, without the steps around it."""
        return self

    @property
    def block_size(self) -> float | None:
        """The side of the squares whose means it predicts."""
        return None

    @property
    def has_stationary_errors(self) -> bool:
        """Whether its estimates and variances are those of its error covariance's kriging."""
        return False

    @cached_property
    def search(self) -> NeighbourSearch:
        """An index of its samples' positions."""
        return NeighbourSearch.of(self.samples.coords)

    def with_own_covariates(self, sites: Sites) -> Sites:
        """Return the sites without the covariates that the model left out."""
        return sites

    def for_innermost(self, sites: Sites) -> Sites:
        """Return sites that have its own covariates with only those of the `innermost` model."""
        return sites

    @property
    def effect(self) -> FittedEffect | None:
        """The covariates' effect, if that is nonlinear."""
        return None

    def error_covariance(self) -> ErrorCovariance:
        """Return how its errors are correlated in space and in time."""
        raise self._refusal(
            tr("simulation, area means, periods and sampling designs"),
            tr("Use kriging, space-time kriging, or moving windows of an automatic size."),
        )

    def explain(self, site: Sites) -> Explanation:
        """Return the samples, weights and variogram behind the prediction at one site."""
        raise self._refusal(tr("explaining a prediction"), tr("Use kriging."))

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        """Yield rows of these places and the variogram that serves them: one, or a stack."""
        raise self._refusal(tr("calibration"), tr("Use kriging."))

    # Validation in closed form, of one value per place.

    def leave_one_out(self, progress: Progress = SILENT) -> Prediction:
        """Predict each sample from the others, at a point and with its measurement error."""
        ready = self.for_validation(progress.part(0, 0.5))
        return ready.leave_rows_out(np.arange(len(self.samples)), progress.part(0.5, 1))

    def leave_rows_out(self, rows: Array, progress: Progress = SILENT) -> Prediction:
        """Do what `leave_one_out` does, for some of the samples."""
        size = 256 if self.refits_each_point else max(256, self.batch_size // 16)
        return at_rows(self.left_out, rows, self.samples.coords, size, progress)

    def left_out(self, rows: Array) -> Prediction:
        """Compute one batch of `leave_rows_out`."""
        raise self._refusal("leave_one_out", tr("Use cross_validate."))

    @property
    def refits_each_point(self) -> bool:
        """Whether `leave_one_out` fits the variogram again without the point that it leaves out."""
        return False

    def approximation(self) -> Model:
        """Return a model with nearly the same leave-one-out errors, but quicker for a few rows."""
        return self

    def for_validation(self, progress: Progress) -> Model:
        """Return the model with any costly refits that `leave_rows_out` needs to be honest."""
        return self

    def held_out_notes(self) -> list[str]:
        """Return sentences that say what validation in closed form refits, and what it does not."""
        return [tr("The variogram was not refitted without it, which flatters the scores.")]

    # Series: maps of several times at once, and validation in closed form.

    @property
    def steps_per_batch(self) -> int:
        """How many times `at_times` may be given before memory matters."""
        return 64

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        """Return a predictor of places alone, whose predictions have a row for each time."""
        raise self.refusal_of_times()

    def times_within(self, times: Array) -> Array:
        """Return the times at which `at_times` needs the covariates, if those change."""
        return times

    def validated_steps(self, most: int) -> Array:
        """Return a seeded sample of the observed times that is quick to hold out."""
        steps = self.observations.steps
        return steps[seeded_subset(len(steps), most)]

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        """Predict the observations of these times: without their station, and without themselves.

        With `values`, the second kind is predicted from those instead of the observed ones.
        """
        raise self._refusal(tr("holding out stations"), tr("Use cross_validate."))

    def cross_validate(
        self, progress: Progress = SILENT, most_steps: int = MOST_VALIDATED_STEPS
    ) -> HeldOut:
        """Call `held_out` for a sample of the times. New programs use `cross_validate`."""
        return self.held_out(self.validated_steps(most_steps), progress)

    def from_kriged(self, prediction: Prediction, rows: Array) -> Prediction:
        """Put its steps around another method's predictions of these rows without their station."""
        return prediction

    def among_stations(self) -> Array:
        """Return the (places, places) covariances of what is kriged, at one time."""
        raise self._refusal(tr("calibration"), tr("Calibrate each time on its own."))

    def correlations_in_depth(self, intervals: Array) -> Array:
        """Return how the errors of these (s, 2) intervals below one place go together."""
        raise self.refusal_of_depths()

    def refusal_of_depths(self) -> InputError:
        """Return the error for asking a model without depths about them."""
        return self._refusal(tr("depths"), tr("Use Kriging with depth, or give no depths."))

    def refusal_of_times(self) -> InputError:
        """Return the error for asking a model of one value per place about times."""
        return self._refusal(tr("times"), tr("Fit it to series, or give no times."))

    def _refusal(self, feature: str, remedy: str) -> InputError:
        return cannot_combine(tr(self.innermost.TITLE), feature, remedy)


def one_value_per_place(samples: Samples, title: str) -> Samples:
    """Return the samples for a spatial method with this untranslated name, which refuses times."""
    if require_samples(samples).has_times:
        remedy = tr("Use space-time kriging, or map each time on its own.")
        raise cannot_combine(tr(title), tr("times"), remedy)
    if samples.has_depths:
        remedy = tr("Use Kriging with depth, or filter the samples to one depth.")
        raise cannot_combine(tr(title), tr("depths"), remedy)
    return without_limits(samples, title)


def without_limits(samples: _Table, title: str) -> _Table:
    """Return the samples for a method with this untranslated name, which takes no censoring."""
    if samples.censoring is not None:
        remedy = tr("Put `automatic` or `Censored` around the method.")
        raise cannot_combine(tr(title), tr("values that are limits"), remedy)
    return samples


def as_series(samples: Samples, title: str) -> Observations:
    """Return the samples for a method with this untranslated name, which needs times."""
    if not require_samples(samples).has_times:
        raise cannot_combine(tr(title), tr("values without times"), tr("Give each value a time."))
    return Observations.of(samples)


def require_samples(given: Any) -> Samples:
    """Refuse anything else where samples belong."""
    if not isinstance(given, Samples):
        raise InputError(tr("These are not Samples. For a table or a file, use read_samples."))
    return given


def require_method(given: Any) -> None:
    """Refuse anything else where a method belongs, such as its class or a fitted model."""
    if isinstance(given, type) or not callable(getattr(given, "fit", None)):
        raise InputError(tr("This is not a method. Give one that is not fitted, as `Kriging()`."))


def require_model(given: Any) -> Model:
    """Refuse anything else where a fitted model belongs."""
    if not isinstance(given, Model):
        raise InputError(tr("This is not a fitted model. Call the method's `fit` first."))
    return given


def require_one_kind(model: Model, covariates: Any, dated_covariates: Any) -> None:
    """Refuse dated covariates beside others, or for a model without times."""
    if dated_covariates is None:
        return
    if not model.samples.has_times:
        raise model.refusal_of_times()
    if covariates is not None:
        raise InputError(tr("Let `dated_covariates` give all the covariates, and give no others."))
