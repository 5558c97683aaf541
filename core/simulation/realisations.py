"""Realisations: the estimate, plus the error that kriging makes on an unconditional field.

Windows and calibration set the estimate and the size of the error at each place. How errors are
correlated comes from one model for the whole map.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, Callable

import numpy as np

from ..barriers.placing import spherical_refusal
from ..barriers.space import BarrierSpace
from ..covariance.coregionalisation import Coregionalisation
from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.samples import Sites
from ..kriging.drift import Drift
from ..kriging.system import Interpolator
from ..results.errors import StationaryKriging
from ..results.model import Model, require_model
from ..results.on_limits import SIDE, at_scores
from ..results.transforms import EXPONENTIAL
from ..runtime.arrays import Array, unlifted
from ..runtime.errors import InputError
from ..runtime.progress import LOGGED, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import tr
from .depth import DepthRealisations
from .ensemble import values_at
from .fields import Fields
from .series import SeriesRealisations
from .spatial_errors import PER_SET, SpatialErrors

#: So many fix any probability to half a percentage point, so more would only take longer.
MOST_REALISATIONS = 10_000


@dataclass(frozen=True, eq=False)
class Realisations:
    """Equally likely maps that honour a fitted model's samples. Make them with `of`.

    Attributes
    ----------
    model : Model
        It gives the estimate and the size of the error at each place.
    stationary, fields, interpolate
        The kriging whose errors are correlated as the model's are, some unconditional fields, and
        what kriges those.

    Examples
    --------
    >>> from warpkrige.core import Kriging, Samples, Structure
    >>> given = Variogram(0, (Structure("exponential", 1, 5),))
    >>> model = Kriging(given).fit(Samples([[0, 0], [2, 0]], [1, 3]))
    >>> Realisations.of(model, 3).values(Sites([[2, 0]])).round(4).tolist()
    [[3.0, 3.0, 3.0]]
    """

    model: Model
    stationary: StationaryKriging
    fields: Fields
    interpolate: Interpolator

    @classmethod
    def of(
        cls,
        model: Model,
        count: int,
        seed: int = 0,
        progress: Progress = LOGGED,
        per_set: int = PER_SET,
        times: Array | None = None,
    ) -> Realisations | SeriesRealisations | DepthRealisations:
        """Draw realisations from any model that has an error covariance.

        Parameters
        ----------
        model : Model
            Without blocks, and without a limited neighbourhood.
        count : int
            How many, up to 10,000.
        seed : int
            The same seed gives the same realisations at the same places.
        progress : Progress, optional
            Receives the progress.
        per_set : int
            How many realisations share the frequencies of their waves.
        times : array, optional
            For series: every date or time that will be asked for. By default the record's.

        Returns
        -------
        Realisations
            Its `values(sites)` are (sites, count), in the data's units.
        """
        require_count(count)
        if require_model(model).block_size:
            remedy = tr("Clear the block size, and average the realisations or use area means.")
            raise cannot_combine(tr("blocks"), tr("simulation"), remedy)
        if model.samples.has_times:
            times = model.observations.mapped_times(times, progress)
            return SeriesRealisations.of(model, times, count, seed, progress)
        if times is not None:
            raise model.refusal_of_times()
        if model.samples.has_depths:
            return DepthRealisations.of(model, count, seed, progress)
        errors = SpatialErrors.of(model.error_covariance(), count, seed, progress, per_set)
        return cls(model, errors.covariance.kriging, errors.fields, errors.interpolate)

    @property
    def count(self) -> int:
        """How many there are."""
        return self.fields.count

    def values(self, sites: Any) -> Array:
        """Return (m, count) values in the data's units, at what `Model.summarise` takes."""
        return values_at(self, self.model, sites)

    def at(self, sites: Sites) -> Array:
        """Return (m, count) values on the model's scale. A site on a sample has its value."""
        model, sites = self.model, replace(self.model.with_own_covariates(sites), kind="point")
        placed = self._errors.on_samples(self._errors.covariance.placed(sites))
        errors = self._errors.at(placed)
        sites = sites if model.warp else replace(sites, coords=unlifted(placed.coords))
        if model.effect:
            of_effect, own = self._errors.of_effect(sites)
            errors += of_effect + np.sqrt(own)[:, None] * self.fields.noise(sites.coords, 2**21)
        is_plain = (
            model.samples.censoring is None and model.summary.transform.kind not in EXPONENTIAL
        )
        if model.has_stationary_errors and is_plain:
            return errors + model.predict_mean(sites).mean[:, None]
        found = self.distribution(sites)
        if not model.has_stationary_errors:
            errors = errors * self.scales(sites, found)[:, None]
        if SIDE in found.details:
            return at_scores(found, errors.T / np.sqrt(found.variance + 1e-300)).T
        return errors + found.mean[:, None]

    def distribution(self, sites: Sites) -> Prediction:
        """Return the normal distribution of each site's values. Its mean gives the model's map."""
        found = self.model.predict(replace(sites, kind="point"))
        return self.model.summary.transform.centred(found)

    @property
    def fine_variance(self) -> float:
        """The nugget, less what is measurement error."""
        return self._errors.fine_variance

    def smooth_errors(self, sites: Sites) -> Array:
        """Return (m, count) errors of the stationary model, without the `fine_variance`."""
        errors = self._errors
        return errors.smooth(errors.covariance.placed(sites)) + errors.of_effect(sites)[0]

    def scales(self, sites: Sites, found: Prediction) -> Array:
        """Return how many times as large as those errors the errors of this prediction are."""
        plain = self._errors.covariance.variances(sites)
        return np.sqrt(np.divide(found.variance, plain, out=np.zeros(len(plain)), where=plain > 0))

    @cached_property
    def _errors(self) -> SpatialErrors:
        covariance = replace(self.model.error_covariance(), kriging=self.stationary)
        return SpatialErrors(covariance, self.fields, self.interpolate)


@dataclass(frozen=True, eq=False)
class Unconditional:
    """Fields with a variogram, about the mean that `trend` gives at sites."""

    fields: Fields
    trend: Callable[[Sites], Array]
    fine_variance: float
    barriers: BarrierSpace | None = None

    @classmethod
    def of(
        cls,
        variogram: Variogram,
        trend: Callable[[Sites], Array],
        count: int,
        seed: int,
        error_share: float = 0.0,
        barriers: BarrierSpace | None = None,
    ) -> Unconditional:
        """Draw so many. Without barriers, they do not depend on the area that is mapped."""
        require_count(count)
        mixture, origin = Coregionalisation.of(variogram), np.zeros(1)
        if barriers:
            is_spherical = any(each.shape == "spherical" for each in variogram.structures)
            if is_spherical and barriers.lift.shape[1] > 1:
                raise spherical_refusal()
            origin = np.zeros(barriers(barriers.centre[None]).shape[1])
        fields = Fields.draw(mixture, count, seed, origin, 10 * variogram.range, PER_SET)
        return cls(fields, trend, variogram.nugget * (1 - error_share), barriers)

    @classmethod
    def like(cls, model: Model, count: int, seed: int) -> Unconditional:
        """Draw fields with a fitted model's variogram and trend, which ignore its values."""
        if model.samples.has_depths:
            remedy = tr("Untick 'Unconditional', or clear the depth fields.")
            raise cannot_combine(tr("unconditional simulation"), tr("depths"), remedy)
        if model.samples.has_times or model.warp:
            remedy = tr("Untick 'Unconditional', or clear the time field and the deformation.")
            other = tr("times") if model.samples.has_times else tr("a deformed space")
            raise cannot_combine(tr("unconditional simulation"), other, remedy)
        kriging = model.error_covariance().kriging
        trend = partial(_trend, model, kriging.drift, kriging.coefficients()[0])
        return cls.of(
            kriging.variogram, trend, count, seed, kriging.support.error_share, model.barriers
        )

    @property
    def count(self) -> int:
        """How many there are."""
        return self.fields.count

    def distribution(self, sites: Sites) -> Prediction:
        """Return the normal distribution of each site's values."""
        variance = self.fields.model.variogram().partial_sill + self.fine_variance
        return Prediction(self.trend(sites), np.full(len(sites), variance))

    def at(self, sites: Sites) -> Array:
        """Return (m, count) values."""
        noise = self.fine_variance**0.5 * self.fields.noise(sites.coords, 0)
        coords = self.barriers(sites.coords) if self.barriers else sites.coords
        return self.fields.smooth(coords) + noise + self.trend(sites)[:, None]


def _trend(model: Model, drift: Drift, coefficients: Array, sites: Sites) -> Array:
    found = drift.level + drift.basis(model.for_innermost(sites)) @ coefficients
    coords = model.barriers(sites.coords) if model.barriers else sites.coords
    return found + model.effect.mean(coords, sites.covariates) if model.effect else found


def require_count(count: int) -> None:
    """Refuse a number of realisations that is out of range."""
    if not 1 <= count <= MOST_REALISATIONS:
        raise InputError(tr("The number of realisations must lie between 1 and 10,000."))
