"""Krige what a preparation took out at the stations, so that it can be put back anywhere."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...data.prediction import Prediction
from ...data.samples import Samples, Sites
from ...fitting.specification import StructureSpec, VariogramSpec
from ...results.model import Model
from ...runtime.arrays import Array
from ...runtime.errors import InputError
from ...runtime.progress import SILENT, Progress
from ..kriging import Kriging, KrigingModel
from .effects import Preparation

# A saved result fits this again when it is opened, and must then give the same numbers.
_EFFECTS = VariogramSpec((StructureSpec("exponential"),), anisotropy="never")


@dataclass(frozen=True, eq=False)
class Level(Model):
    """The mean and variance of a field that is constant, or has too few stations to krige."""

    samples: Samples

    def predict(self, sites: Sites) -> Prediction:
        values = self.samples.values
        return Prediction(np.full(len(sites), values.mean()), np.full(len(sites), values.var()))

    def left_out(self, rows: Array) -> Prediction:
        return self.predict(self.samples.sites.take(rows))


@dataclass(frozen=True, eq=False)
class Effects:
    """Predicted at some places: a row per cycle coefficient, then one for the log of the scale."""

    preparation: Preparation
    fields: Prediction

    def restore(self, anomalies: Prediction, basis: Array) -> Prediction:
        """The mean and variance of m + s e, with m, s and e independent and s lognormal.

        `basis` is the cycle's, with its terms on the first axis and the rest like `anomalies`.
        """
        means, variances = self.fields.mean, self.fields.variance
        level = sum(b * (c + m) for b, c, m in zip(basis, self.preparation.common, means))
        of_level = sum(b**2 * v for b, v in zip(basis, variances))
        scale, spread = np.exp(means[-1] + variances[-1] / 2), np.exp(variances[-1])
        variance = of_level + scale**2 * (
            spread * anomalies.variance + (spread - 1) * anomalies.mean**2
        )
        lagrange = None if anomalies.lagrange is None else scale**2 * anomalies.lagrange
        return Prediction(level + scale * anomalies.mean, variance, {}, anomalies.events, lagrange)


@dataclass(frozen=True, eq=False)
class Restoration:
    """Each station's cycle coefficients and scale, kriged as fields. Altitude drives the mean."""

    preparation: Preparation
    fields: tuple[Model, ...]

    @classmethod
    def of(cls, preparation: Preparation, progress: Progress = SILENT) -> Restoration:
        """Fit a variogram to each field."""
        columns = [*preparation.own.T, np.log(preparation.scales)]
        fields = []
        for index, values in enumerate(progress.each(columns)):
            has_drift = preparation.heights.size and index < len(columns) - 1
            drift = preparation.heights if has_drift else np.empty((0, 0))
            fields.append(_fit_field(Samples(preparation.places, values, drift), progress))
        return cls(preparation, tuple(fields))

    def over_blocks(self, side: float) -> Restoration:
        """Return it with each field averaged over squares of this side."""
        fields = (
            Kriging(field.variogram, block_size=side).fit(field.samples)
            if isinstance(field, KrigingModel)
            else field
            for field in self.fields
        )
        return replace(self, fields=tuple(fields))

    def at(self, sites: Sites) -> Effects:
        """The effects at any sites. Their first covariate is the altitude."""
        heights = sites.covariates[:, :1]
        found = [
            field.predict(
                replace(sites, covariates=heights[:, : field.samples.covariates.shape[1]])
            )
            for field in self.fields
        ]
        return self._effects(Prediction.stack(found), heights.ravel())

    def without_own_station(self, place: Array) -> Effects:
        """Return the effects at these stations, each predicted from the others."""
        found = self._left_out.take(place)
        heights = self.preparation.heights
        return self._effects(found, heights[place] if heights.size else heights)

    @cached_property
    def _left_out(self) -> Prediction:
        return Prediction.stack([field.leave_one_out() for field in self.fields])

    def _effects(self, found: Prediction, heights: Array) -> Effects:
        if self.preparation.heights.size:
            found.mean[-1] += np.log(self.preparation.altitude_factor(heights))
        return Effects(self.preparation, found)


def _fit_field(samples: Samples, progress: Progress) -> Model:
    try:
        return Kriging(_EFFECTS).fit(samples, progress.background())
    except InputError:
        return Level(samples)
