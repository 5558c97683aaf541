"""Realisations in the data's units, and what is mapped of them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from ..data.prediction import Prediction
from ..data.samples import Sites
from ..results.model import Model
from ..results.predictor import Predictor
from ..results.summary import Summary
from ..runtime.arrays import Array

# One batch of realisations then takes 16 MB.
_MOST_VALUES = 2**21


class Draws(Protocol):
    """Realisations, with or without samples."""

    @property
    def count(self) -> int:
        """How many there are."""

    def at(self, sites: Sites) -> Array:
        """Return values on the model's scale: (m, count), or (times, m, count) for series."""

    def distribution(self, sites: Sites) -> Prediction:
        """Return the normal distribution that the values at each site are drawn from."""


@dataclass(frozen=True, eq=False)
class Ensemble(Predictor):
    """Its details are the `wanted` ones of realisations, mean, sd, low, median, high and above."""

    draws: Draws
    summary: Summary
    wanted: tuple[str, ...]
    #: How many times each site has values for.
    steps: int = 1

    @property
    def batch_size(self) -> int:
        return min(2**14, _MOST_VALUES // (self.draws.count * self.steps))

    @property
    def is_too_few(self) -> bool:
        """Whether even the lowest and the highest realisation would bound too few values."""
        return (self.draws.count - 1) / (self.draws.count + 1) < self.summary.level - 1e-9

    def values(self, sites: Sites) -> Array:
        """Return the values in the data's units and bounds, a realisation in each row."""
        found = self.summary.transform.backward(self.draws.at(sites))
        return np.moveaxis(self.summary.bounded(found), -1, 0)

    def own_bounds(self, sites: Sites) -> dict[str, Array]:
        """Return the lower and upper bounds of the distribution that the values are drawn from."""
        return self.summary.of(self.draws.distribution(sites), ("lower", "upper"))

    def predict(self, sites: Sites) -> Prediction:
        values, summary = self.values(sites), self.summary
        details = {"realisations": values.reshape(-1, len(sites)), "mean": values.mean(axis=0)}
        if "sd" in self.wanted:
            details["sd"] = values.std(axis=0, ddof=int(len(values) > 1))
        if {"low", "median", "high"} & set(self.wanted):
            shares = 0.5 + summary.level * np.array([-0.5, 0, 0.5])
            details.update(zip(("low", "median", "high"), sample_quantiles(values, shares)))
        if {"low", "high"} & set(self.wanted) and self.is_too_few:
            bounds = self.own_bounds(sites)
            details.update(low=bounds["lower"], high=bounds["upper"])
        if "above" in self.wanted:
            above = np.mean(values > summary.threshold, axis=0)
            details["above"] = np.where(np.isnan(details["mean"]), np.nan, above)
        named = {f"simulated_{name}": details[name] for name in self.wanted}
        return Prediction(details["mean"], np.full(details["mean"].shape, np.nan), named)


def values_at(draws: Draws, model: Model, sites: Any) -> Array:
    """Return (m, count) values in the data's units. A site that lacks something gets NaN."""
    summary, sites = model.summary, model.sites(sites)
    found = np.full((len(sites), draws.count), np.nan)
    if (is_usable := sites.usable()).any():
        found[is_usable] = summary.transform.backward(draws.at(sites.take(is_usable)))
    return summary.bounded(found)


def sample_quantiles(values: Array, shares: Array) -> Array:
    """Return quantiles of the first axis, such that a new value falls below with that chance.

    These are Weibull's plotting positions.
    """
    count = len(values)
    return np.quantile(
        values, np.clip((shares * (count + 1) - 1) / max(count - 1, 1), 0, 1), axis=0
    )
