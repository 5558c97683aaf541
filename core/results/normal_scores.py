"""The transform that gives values the standard normal distribution."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy.special import ndtri

from ..data.declustering import declustering_weights
from ..data.samples import Samples
from ..runtime.arrays import Array
from ..runtime.text import tr
from .transforms import Transform

# In standard deviations. The table ends here, where a normal score in practice never falls.
_LARGEST_SCORE = 12.0


@dataclass(frozen=True)
class NormalScores(Transform):
    """A table that gives each of the distinct `values` a run of scores, `first` to `last`.

    >>> scores = NormalScores.of(Samples([[0, 0], [1, 0], [2, 0]], [1, 10, 100]))
    >>> scores.backward(scores.forward(np.array([10.0, 50]))).round(6).tolist()
    [10.0, 50.0]
    """

    values: Array = field(default_factory=lambda: np.empty(0), compare=False)
    first: Array = field(default_factory=lambda: np.empty(0), compare=False)
    last: Array = field(default_factory=lambda: np.empty(0), compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "kind", "scores")

    @classmethod
    def of(cls, samples: Samples) -> NormalScores:
        """Build the table from the declustered distribution, extending its outer tenths."""
        values, own, counts = np.unique(samples.values, return_inverse=True, return_counts=True)
        shares = np.bincount(own, declustering_weights(samples.coords))
        ends, half = np.cumsum(shares), shares / counts / 2
        first, last = ndtri(ends - shares + half), ndtri(ends - half)
        inner = max(1, len(values) // 10)
        fall = (values[inner] - values[0]) / (first[inner] - last[0]) * (counts[0] == 1)
        rise = (
            (values[-1] - values[-1 - inner]) / (first[-1] - last[-1 - inner]) * (counts[-1] == 1)
        )
        below, above = (
            values[0] - fall * (_LARGEST_SCORE + first[0]),
            values[-1] + rise * (_LARGEST_SCORE - last[-1]),
        )
        return cls(
            values=np.concatenate([[below], values, [above]]),
            first=np.concatenate([[-_LARGEST_SCORE], first, [_LARGEST_SCORE]]),
            last=np.concatenate([[-_LARGEST_SCORE], last, [_LARGEST_SCORE]]),
        )

    def describe(self) -> str:
        return tr("normal scores")

    def forward(self, values: Array) -> Array:
        """Return the scores of these values. Tied values take the middle of their run."""
        rows = np.minimum(np.searchsorted(self.values[1:-1], values) + 1, len(self.values) - 2)
        middles = (self.first[rows] + self.last[rows]) / 2
        return np.where(self.values[rows] == values, middles, self.forward_limit(values))

    def forward_limit(self, values: Array) -> Array:
        return np.interp(values, self.values.repeat(2), self._scores)

    def _inverse(self, values: Array) -> Array:
        return np.interp(values, self._scores, self.values.repeat(2))

    @property
    def _scores(self) -> Array:
        return np.column_stack([self.first, self.last]).ravel()
