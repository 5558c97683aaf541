"""The coordinate map: any method, with its distances measured in a deformed space."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..covariance.deformation import Deformation
from ..covariance.records import deformation_entries, read_deformation
from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.records import Record
from ..data.samples import Samples, Sites
from ..data.series.observations import Observations
from ..methods.kriging import KrigingModel, read_kriging
from ..results.errors import ErrorCovariance
from ..results.model import Method, Traits
from ..results.predictor import Parts, reads
from ..results.response import Response
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import tr
from .step import CoordinateWrapper, require_one_scale

# The ratio of two sizes of block that are solved. Blending them errs by under 1% of the variance.
_BLOCK_STEP = 1.2


@dataclass(frozen=True, eq=False)
class Warped:
    """Fit the method in a deformation's D-space, and predict at sites given in geographic space.

    Parameters
    ----------
    method : Method
        Its variogram is fitted in D-space. Kriging may have blocks: each then counts as the
        square that has the area of its image.
    deformation : Deformation
        The `model` of what `Deformer.fit` returns, or the `warp` of a deformation's model.

    Examples
    --------
    >>> from warpkrige.core import Deformer, Dispersions, Kriging
    >>> random = np.random.default_rng(0)
    >>> places, day = random.uniform(0, 100, (12, 2)), np.arange(40).repeat(12)
    >>> records = np.sin(np.outer(random.normal(size=40), places[:, 0] / 50)).ravel()
    >>> series = Observations.of(Samples(np.tile(places, (40, 1)), records), day)
    >>> warp = Deformer(smoothing=80.0).fit(Dispersions.of(series)).model
    >>> model = Warped(Kriging(), warp).fit(Samples(places, places[:, 1]))
    >>> bool(np.allclose(model.predict(Sites(places)).mean, places[:, 1], atol=0.1))
    True
    """

    method: Method
    deformation: Deformation

    @property
    def traits(self) -> Traits:
        """Those of the method inside, in a space of its own."""
        return replace(self.method.traits, is_deformed=True)

    def fit(self, samples: Samples, progress: Progress = SILENT) -> WarpedModel:
        """Move the samples to D-space, and fit the method there."""
        name = tr("a deformed space")
        if samples.has_times:
            samples = data = Observations.of(samples)
            warped: Samples = replace(data, places=self.deformation(data.places))
        else:
            warped = replace(samples, coords=self.deformation(samples.coords), is_merged=True)
        model = self.method.fit(warped, progress)
        require_one_scale(model, name)
        if model.block_size and not isinstance(model, KrigingModel):
            raise cannot_combine(name, tr("this method's blocks"), tr("Clear the block size."))
        return WarpedModel(model, samples, self.deformation)


@dataclass(frozen=True, eq=False)
class WarpedModel(CoordinateWrapper):
    """What `Warped.fit` returns."""

    deformation: Deformation

    @property
    def batch_size(self) -> int:
        return min(self.model.batch_size, 2**14)

    @property
    def warp(self) -> Deformation:
        return self.deformation

    def predict(self, sites: Sites) -> Prediction:
        warped, model = self._moved(sites), self.model
        if not (isinstance(model, KrigingModel) and model.support.at(sites).block_size):
            return model.predict(warped)
        # Solvers take one size of block at a time, so the two nearest sizes are blended.
        steps = np.log(self.deformation.stretch(sites.coords)) / np.log(_BLOCK_STEP)
        mean, variance = np.zeros((2, len(sites)))
        for step in np.unique([np.floor(steps), np.ceil(steps)]):
            share, side = 1 - np.abs(steps - step), (self.block_size or 0) * _BLOCK_STEP**step
            rows, scaled = share > 0, replace(model, method=replace(model.method, block_size=side))
            found = scaled.predict(warped.take(rows))
            mean[rows] += share[rows] * found.mean
            variance[rows] += share[rows] * found.variance
        return Prediction(mean, variance)

    def error_covariance(self) -> ErrorCovariance:
        return replace(self.model.error_covariance(), warp=self.deformation)

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        stretch = self.deformation.stretch(coords)[:, None, None]
        for rows, variogram in self.model.variograms_at(self.deformation(coords)):
            yield rows, variogram.scaled(length=1 / stretch[rows])

    def parts(self) -> Parts:
        """Only kriging is saved in this form, since no dialog puts another method in D-space."""
        entries = {**self.model.parts()[0], **deformation_entries(self.deformation)}
        return {**entries, "method": "warped"}, self.samples.arrays()

    def _moved(self, sites: Sites) -> Sites:
        return replace(sites, coords=self.deformation(sites.coords))


@reads("warped")
def _read(record: Record, arrays: Any, response: Response) -> WarpedModel:
    method = Warped(read_kriging(record, response), read_deformation(record))
    return method.fit(Samples.from_arrays(arrays))
