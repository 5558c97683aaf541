"""Maps of a model with depth: a band for each slice, and what holds over all the slices.

After a transform, a slice that is thicker than the samples is the mean of its layers in the data's
units. Its variance is s' R s / n^2, as for a period. The chance of exceeding at any depth comes
from fixed draws of a normal vector with the slices' correlations R.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import ndtri

from ..barriers.space import BarrierSpace
from ..data.depth.slices import Layers, shares_below
from ..data.prediction import Prediction
from ..data.samples import Sites
from ..runtime.arrays import Array, chunks
from ..runtime.linalg import eigh, matmul
from .model import Model
from .periods import AsComputed
from .predictor import Predictor
from .summary import Summary
from .tiles import LIFTED, count_lifted

#: These have one value for a place: the highest estimate of any slice, the chance that some slice
#: exceeds the threshold, and the depth down to which one more likely does than not.
OVER_DEPTH = ("highest", "p_any", "exceeded_to")
# So many draws give a chance to about 0.01.
_DRAWS = 1024
# One batch of every layer's values then takes 8 MB.
_MOST_VALUES = 2**20


def blank_above_ground(values: Array, slices: Array, ground: Array) -> Array:
    """Return (..., s, m) values with NaN where over half of a slice lies above the ground."""
    return np.where(shares_below(ground, slices) >= 0.5, values, np.nan)


def split_ground(sites: Sites, has_ground: bool) -> tuple[Sites, Array]:
    """Take the ground's elevation off the end of the covariates, and put it on the core's axis."""
    if not has_ground:
        return sites, np.full(len(sites), -np.inf)
    return replace(sites, covariates=sites.covariates[:, :-1]), -sites.covariates[:, -1]


@dataclass(frozen=True, eq=False)
class OverSlices(Predictor):
    """Its predictions have the `quantities` as details, which its `summary` passes on.

    With `has_ground`, a site's last covariate is the ground's elevation, and the air stays empty.
    """

    model: Model
    layers: Layers
    own_summary: Summary
    quantities: tuple[str, ...]
    has_ground: bool = False

    @classmethod
    def of(
        cls,
        model: Model,
        slices: Array,
        summary: Summary,
        quantities: tuple[str, ...],
        has_ground: bool = False,
    ) -> OverSlices:
        """Without a transform, the mean over a slice is exact and needs no layers."""
        layers = Layers(slices, slices, slices, np.arange(len(slices)))
        if not summary.transform.is_identity:
            layers = Layers.of(slices, model.samples)
        return cls(model, layers, summary, quantities, has_ground)

    @property
    def summary(self) -> Summary:
        """It passes on the quantities that were computed here."""
        return AsComputed()

    @property
    def barriers(self) -> BarrierSpace | None:
        return self.model.barriers

    @property
    def batch_size(self) -> int:
        return min(self.model.batch_size, _MOST_VALUES // len(self.layers.slice))

    def predict(self, sites: Sites) -> Prediction:
        (sites, ground), slices = split_ground(sites, self.has_ground), self.layers.slices
        needs = {"highest": "pred", "p_any": "p_exceed", "exceeded_to": "p_exceed"}
        names = list(dict.fromkeys(needs.get(name, name) for name in self.quantities))
        sites, summary = replace(sites, slices=self.layers.supports), self.own_summary
        predict = self.model.predict if summary.needs_variance(names) else self.model.predict_mean
        found = predict(sites)
        details = self._of_slices(found, names)
        if "pred" in details and self.layers.are_slices:
            found.events[LIFTED] += count_lifted(details["pred"], found, summary)
        over_depth = {}
        if {"p_any", "exceeded_to"}.intersection(self.quantities):
            # Topsoil is often the dirtiest, so a slice that is mostly air still counts in part.
            weights = np.minimum(2 * shares_below(ground, slices), 1)
            chances = np.where(weights > 0, weights * details["p_exceed"], np.nan)
            over_depth = self._exceedance(chances)
        if self.has_ground:
            details = {name: blank_above_ground(e, slices, ground) for name, e in details.items()}
        if "highest" in self.quantities:
            over_depth["highest"] = np.fmax.reduce(details["pred"])
        unknown = np.full(len(sites), np.nan)
        return Prediction(unknown, unknown, {**details, **over_depth}, found.events)

    def _of_slices(self, found: Prediction, names: list[str]) -> dict[str, Array]:
        summary, layers = self.own_summary, self.layers
        counts = np.bincount(layers.slice)
        if counts.max() == 1:
            return summary.of(found, names)
        each = summary.of(found, {*names, "pred", "stderr"})
        results = {name: each[name][np.cumsum(counts) - 1] for name in names}
        for row in np.flatnonzero(counts > 1):
            own = np.flatnonzero(layers.slice == row)
            mean, errors = each["pred"][own].mean(axis=0), each["stderr"][own] / len(own)
            related = self._correlations[np.ix_(own, own)]
            variance = np.sum(errors * matmul(related, errors), axis=0)
            whole = summary.of(summary.transform.of_average(mean, variance), names)
            whole.update(pred=mean, stderr=np.sqrt(variance))
            for name in names:
                results[name][row] = whole[name]
        return results

    def _exceedance(self, chances: Array) -> dict[str, Array]:
        """Find, from the bottom up, the chance that a slice or any below it exceeds."""
        is_mapped, chances = np.isfinite(chances).any(axis=0), np.nan_to_num(chances)
        least, most = np.maximum.accumulate(chances[::-1]), np.cumsum(chances[::-1], axis=0)
        below, margins = least.copy(), ndtri(chances[::-1]).astype(np.float32)
        unsure = np.flatnonzero((np.minimum(most, 1) - least).max(axis=0) > 0.5 / _DRAWS)
        for part in chunks(len(unsure), 256):
            cells, exceeds = unsure[part], np.zeros((len(unsure[part]), _DRAWS), bool)
            for row, draws in enumerate(self._draws[::-1]):
                exceeds |= draws < margins[row, cells, None]
                below[row, cells] = np.count_nonzero(exceeds, axis=1) / _DRAWS
        below, axis = np.clip(below, least, most), self.model.samples.axes.depth
        depths = axis.shown(self.layers.slices[::-1, 1][np.argmax(below >= 0.5, axis=0)])
        # Clean ground needs no digging, and no elevation says that.
        depths = np.where(below[-1] >= 0.5, depths, np.nan if axis.is_elevation else 0)
        found = {"p_any": below[-1], "exceeded_to": depths}
        return {name: np.where(is_mapped, each, np.nan) for name, each in found.items()}

    @cached_property
    def _correlations(self) -> Array:
        return self.model.innermost.correlations_in_depth(self.layers.supports)

    @cached_property
    def _draws(self) -> Array:
        """Return (s, draws) standard normal values. Each row has the same evenly spread ones."""
        weights = self.layers.weights
        values, vectors = eigh(weights @ self._correlations @ weights.T)
        normal = np.random.default_rng(0).standard_normal((len(values), _DRAWS))
        related = (vectors * np.sqrt(values.clip(0))) @ normal
        ranks = np.argsort(np.argsort(related, axis=1), axis=1)
        return ndtri((ranks + 0.5) / _DRAWS).astype(np.float32)
