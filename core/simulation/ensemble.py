"""Realisations in the data's units, and what is mapped of them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..data.prediction import Prediction
from ..data.samples import Sites
from ..results.predictor import Predictor
from ..results.summary import Summary
from ..runtime.arrays import Array

_MOST_VALUES = 2**21


class Draws(Protocol):
    """Realisations, with or without samples."""

    @property
    def count(self) -> int:
        """How many there are."""

    def at(self, sites: Sites) -> Array:
        """(m, count) values on the model's scale."""


@dataclass(frozen=True, eq=False)
class Ensemble(Predictor):
    """Its details are the `wanted` ones of realisations, mean, sd, low, median, high and above."""

    draws: Draws
    summary: Summary
    wanted: tuple[str, ...]

    @property
    def batch_size(self) -> int:
        return min(2**14, _MOST_VALUES // self.draws.count)

    def values(self, sites: Sites) -> Array:
        """(count, m), in the data's units and within its bounds."""
        return self.summary.bounded(self.summary.transform.backward(self.draws.at(sites))).T

    def predict(self, sites: Sites) -> Prediction:
        values, summary = self.values(sites), self.summary
        details = {"realisations": values, "mean": values.mean(axis=0)}
        if "sd" in self.wanted:
            details["sd"] = values.std(axis=0, ddof=int(len(values) > 1))
        if {"low", "median", "high"} & set(self.wanted):
            shares = 0.5 + summary.level * np.array([-0.5, 0, 0.5])
            details.update(zip(("low", "median", "high"), sample_quantiles(values, shares)))
        if "above" in self.wanted:
            details["above"] = np.mean(values > summary.threshold, axis=0)
        named = {f"simulated_{name}": details[name] for name in self.wanted}
        return Prediction(details["mean"], np.full(len(sites), np.nan), named)


def sample_quantiles(values: Array, shares: Array) -> Array:
    """Along the first axis, at Weibull's positions: a new value falls below with that chance."""
    count = len(values)
    return np.quantile(
        values, np.clip((shares * (count + 1) - 1) / max(count - 1, 1), 0, 1), axis=0
    )
