"""Predictive distributions at some sites."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..runtime.arrays import Array


@dataclass(frozen=True, eq=False)
class Prediction:
    """Normal predictive distributions, the sites along the last axis.

    `details` holds further values per site, and `events` counts what was approximated.
    `lagrange` is f' A^-1 r, the Lagrange multiplier of a mean that was estimated.
    """

    mean: Array
    variance: Array
    details: dict[str, Array] = field(default_factory=dict)
    events: Counter[str] = field(default_factory=Counter)
    lagrange: Array | None = None

    @classmethod
    def gather(cls, count: int, parts: Iterable[tuple[Array | slice, Prediction]]) -> Prediction:
        """Put parts in their rows. Rows that no part covers are NaN."""
        arrays: dict[str, Array] = {}
        events: Counter[str] = Counter()
        for rows, part in parts:
            events.update(part.events)
            for name, values in part._arrays().items():
                if name not in arrays:
                    blank = 0.0 if name == "lagrange" else np.nan
                    arrays[name] = np.full((*values.shape[:-1], count), blank)
                arrays[name][..., rows] = values
        if not arrays:
            return cls(np.full(count, np.nan), np.full(count, np.nan))
        return cls._of(arrays, events)

    @classmethod
    def stack(cls, steps: Sequence[Prediction]) -> Prediction:
        """A row for each of several times at the same sites."""
        means, variances = np.stack([s.mean for s in steps]), np.stack([s.variance for s in steps])
        terms = np.stack([0 * s.mean if s.lagrange is None else s.lagrange for s in steps])
        return cls(means, variances, {}, sum((s.events for s in steps), Counter[str]()), terms)

    def shifted(self, level: float) -> Prediction:
        """With this level added to the mean."""
        return replace(self, mean=self.mean + level)

    def widened(self, factors: Array) -> Prediction:
        """With so many times the variance.

        A lognormal estimate would explode with a large factor, so `lagrange` takes that up.
        """
        lagrange = np.maximum(factors - 1, 0) * self.variance / 2
        if self.lagrange is not None:
            lagrange += np.minimum(factors, 1) * self.lagrange
        return replace(self, variance=self.variance * factors, lagrange=lagrange)

    def with_noise(self, variances: Array | None) -> Prediction:
        """The prediction of measurements that have these error variances."""
        return self if variances is None else replace(self, variance=self.variance + variances)

    def take(self, rows: Array | slice) -> Prediction:
        """At some of its sites."""
        return Prediction._of(
            {k: values[..., rows] for k, values in self._arrays().items()}, self.events
        )

    def _arrays(self) -> dict[str, Array]:
        lagrange = {} if self.lagrange is None else {"lagrange": self.lagrange}
        return {"mean": self.mean, "variance": self.variance, **lagrange, **self.details}

    @classmethod
    def _of(cls, arrays: dict[str, Array], events: Counter[str]) -> Prediction:
        mean, variance = arrays.pop("mean"), arrays.pop("variance")
        return cls(mean, variance, arrays, events, arrays.pop("lagrange", None))
