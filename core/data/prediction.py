"""Predictive distributions at some sites."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ..runtime.arrays import Array


@dataclass(frozen=True, eq=False)
class Prediction:
    """Normal predictive distributions on a model's scale, with the sites along the last axis.

    Parameters
    ----------
    mean, variance : array
        A value per site, or a row of them per time.
    details : dict of arrays
        Further values per site, such as a window's range.
    events : Counter
        How often each approximation was made, by its message.
    lagrange : array, optional
        f' A^-1 r, the Lagrange multiplier of a mean that was estimated.

    Examples
    --------
    >>> Prediction(np.array([1.0, 2.0]), np.ones(2)).shifted(10).mean.tolist()
    [11.0, 12.0]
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
        """Stack predictions of the same sites, with a row for each time."""
        means, variances = np.stack([s.mean for s in steps]), np.stack([s.variance for s in steps])
        terms = np.stack([0 * s.mean if s.lagrange is None else s.lagrange for s in steps])
        events = sum((s.events for s in steps), Counter[str]())
        return cls(means, variances, _shared_details(steps, np.stack), events, terms)

    @classmethod
    def joined(cls, parts: Sequence[Prediction]) -> Prediction:
        """Put stacks of some times each into one stack of all their times."""
        rows = [
            (e.mean, e.variance, 0 * e.mean if e.lagrange is None else e.lagrange) for e in parts
        ]
        mean, variance, lagrange = (np.concatenate(each) for each in zip(*rows))
        events = sum((e.events for e in parts), Counter[str]())
        return cls(mean, variance, _shared_details(parts, np.concatenate), events, lagrange)

    def shifted(self, level: float) -> Prediction:
        """Return it with this level added to the mean."""
        return replace(self, mean=self.mean + level)

    def widened(self, factors: Array) -> Prediction:
        """Return it with so many times the variance.

        A lognormal estimate would explode with a large factor, so `lagrange` takes that up.
        """
        lagrange = np.maximum(factors - 1, 0) * self.variance / 2
        if self.lagrange is not None:
            lagrange += np.minimum(factors, 1) * self.lagrange
        return replace(self, variance=self.variance * factors, lagrange=lagrange)

    def with_noise(self, variances: Array | None) -> Prediction:
        """Return the prediction of measurements that have these error variances."""
        return self if variances is None else replace(self, variance=self.variance + variances)

    def take(self, rows: Array | slice) -> Prediction:
        """Return it at some of its sites, chosen by their rows or by a mask."""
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


def _shared_details(
    parts: Sequence[Prediction], join: Callable[[list[Array]], Array]
) -> dict[str, Array]:
    names = [name for name in parts[0].details if all(name in each.details for each in parts)]
    return {name: join([each.details[name] for each in parts]) for name in names}
