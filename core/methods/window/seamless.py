"""The default moving window: local variograms on the seamless neighbourhood.

A window shows nothing of lags longer than itself, and those matter wherever the data have a gap.
So a place's variogram is the mean of its window's and of the whole map's, the latter scaled to the
window's level. Far from any sample it becomes the whole map's alone.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ...covariance.records import read_variogram, variogram_entries
from ...covariance.variogram import Anisotropy, Variogram
from ...data.prediction import Prediction
from ...data.records import Record
from ...data.samples import Sites
from ...kriging.seamless import Rescale, Seamless
from ...kriging.support import Support, Supported
from ...results.errors import ErrorCovariance
from ...results.model import Explanation
from ...results.predictor import Parts
from ...runtime.arrays import Array
from ...runtime.progress import SILENT, Progress
from ..kriging import Kriging
from .anchors import AnchoredModel
from .model import IndexedSamples, Windows

# Neighbouring boxes have different variograms, so they are blended more widely than usual.
_OVERLAP = 0.25
# In window radii from the nearest sample: where the windows' variograms begin to give way to the
# whole map's, and where they are gone. A window shows nothing of places far outside it.
_FADES_FROM, _FADED_AT = 0.7, 3.0


@dataclass(frozen=True, eq=False)
class SeamlessWindowModel(AnchoredModel):
    """Local variograms, mixed with the `whole` map's, on the seamless neighbourhood."""

    whole: Variogram
    system: Seamless
    #: Whether a sample that is left out changes only the level of its box's variogram.
    is_approximate: bool = False

    PROCEDURE = "seamless"

    @classmethod
    def of(cls, local: AnchoredModel, whole: Variogram, progress: Progress) -> SeamlessWindowModel:
        """Put fitted windows on the seamless neighbourhood."""
        indexed, covariates = local.indexed, local.samples.covariates.shape[1]
        system = Seamless.for_variogram(
            whole, indexed.table, covariates, indexed.support.block_size, progress, _OVERLAP
        )
        windows = local.size, local.anchors, local.shape, local.smoothness, local.directions
        return cls(indexed, *windows, whole, system)

    def predict(self, sites: Sites) -> Prediction:
        indexed, support = self.indexed, self.indexed.support.at(sites)
        windows, models, lags = self._mixtures(sites.coords)
        basis = support.basis(indexed.drift, sites)
        found = self.system.predict_varying(
            partial(self._covariances, support), sites.coords, basis, _rescaling(models, lags)
        )
        return windows.described(found.shifted(indexed.drift.level))

    def left_out(self, rows: Array) -> Prediction:
        windows, models, lags = self._mixtures(self.samples.coords[rows], rows)
        if self.is_approximate:
            local = partial(self._covariances, Support())
            found = self.system.leave_out_by_box(local, rows, _rescaling(models, lags))
        else:
            found = self.system.leave_out_varying([models.take(n) for n in range(len(rows))], rows)
        return windows.described(found.shifted(self.indexed.drift.level))

    @property
    def refits_each_point(self) -> bool:
        return not self.is_approximate

    def approximation(self) -> SeamlessWindowModel:
        return replace(self, is_approximate=True)

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        yield np.arange(len(coords)), self._mixtures(coords)[1]

    def explain(self, site: Sites) -> Explanation:
        support, (windows, models, _) = self.indexed.support.at(site), self._mixtures(site.coords)
        rows, weights = self.system.weights_varying(
            partial(self._covariances, support),
            site.coords,
            support.basis(self.indexed.drift, site),
        )
        sample = self.sample_variogram(site.coords[0])
        radius, has_no_sill = float(windows.radius[0]), bool(windows.has_no_sill[0])
        return Explanation(rows, weights, radius, models.take(0), sample, has_no_sill)

    def error_covariance(self) -> ErrorCovariance:
        return self._errors

    @cached_property
    def _errors(self) -> ErrorCovariance:
        indexed = self.indexed
        method = Kriging(self.whole, indexed.drift.trend, error_share=indexed.support.error_share)
        return ErrorCovariance(method.fit(self.samples))

    def own_parts(self) -> Parts:
        entries, arrays = super().own_parts()
        return {**entries, "whole": variogram_entries(self.whole)}, arrays

    @classmethod
    def from_own_parts(
        cls, indexed: IndexedSamples, size: int, record: Record, arrays: Any
    ) -> SeamlessWindowModel:
        local = AnchoredModel.from_own_parts(indexed, size, record, arrays)
        return cls.of(local, read_variogram(record.record("whole")), SILENT)

    def _covariances(self, support: Support, places: Array) -> list[Supported]:
        models = self._mixtures(places)[1]
        return [Supported(models.take(row), support) for row in range(len(places))]

    def _mixtures(
        self, places: Array, left_out: Array | None = None
    ) -> tuple[Windows, Variogram, Array]:
        """Return the windows, the stacked variograms for kriging, and each place's typical lag."""
        estimates, fallback = self.anchors.blend(places, left_out)
        spacing, _, semivariance = np.exp(estimates[:, :3].T)
        radius, sites = spacing * np.sqrt(self.size), np.full(len(places), self.size)
        local, extent = self.variograms(estimates), self.indexed.extent
        windows = Windows(local, sites, radius, fallback, np.empty((0, 0)), extent)
        gap = self.indexed.search.nearest(places, 1, left_out)[0][:, 0]
        remote = np.clip((gap / radius - _FADES_FROM) / (_FADED_AT - _FADES_FROM), 0, 1)
        remote = remote**2 * (3 - 2 * remote)
        half, whole = (1 - remote) / 2, self.whole.turned(Anisotropy())
        own = windows.variograms.scaled(half[:, None, None])
        whole = whole.scaled((half * semivariance / whole(spacing) + remote)[:, None, None])
        mixed = Variogram(own.nugget + whole.nugget, own.structures + whole.structures)
        if self.directions:
            vectors = (1 - remote[:, None]) * self.directions.vectors_at(places)
            vectors += remote[:, None] * self.whole.anisotropy.vector
            mixed = mixed.turned(Anisotropy.from_vectors(vectors))
        return windows, mixed, np.hypot(spacing, gap)


def _rescaling(models: Variogram, lags: Array) -> Rescale:
    """Scale a box's variances to each target's own variogram, so that no edges show."""
    own = _semivariances(models, lags[:, None, None]).ravel()
    return lambda box, rows: own[rows] / _semivariances(box.variogram, lags[rows])


def _semivariances(model: Variogram, lags: Array) -> Array:
    """Return the semivariances of an isotropic model with the geometric mean of the two ranges."""
    return model(lags / np.sqrt(model.anisotropy.ratio))
