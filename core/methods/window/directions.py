"""Anisotropy that varies across the map.

One window has too few sites to show a direction. So each gives its likelihood of a few dozen
anisotropies, neighbouring windows pool these, and the anisotropies are averaged with the pooled
likelihood as the weight. The prior favours that of the whole map, so chance changes little.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import softmax

from ...covariance.variogram import Anisotropy, Variogram
from ...fitting.likelihood import Blocks, RestrictedLikelihood, restricted_loss
from ...runtime.arrays import ENTRIES, Array, chunks, unlifted
from ...runtime.linalg import svd
from ...runtime.parallel import in_threads
from ...runtime.progress import Progress
from .model import IndexedSamples
from .spreading import blending_weights, spread_anchors

# The sites in a window, and those that its anchor stands for, which puts anchors about a radius
# apart. Larger windows would show a direction better, but less locally.
_SITES, _COVERED = 48, 48
# Each log(major / minor range) that is tried, and in how many directions. A stronger anisotropy is
# more sensitive to its direction, so it gets more.
_RINGS = ((0.0, 1), (0.6, 6), (1.2, 8), (1.8, 12))
#: The prior odds of each of those against the whole map's anisotropy, by the user's choice.
_ODDS = {"automatic": 1e-3, "always": 1.0}
# The windows that an anchor pools hold about as many distinct sites as this many windows.
_POOLED_WINDOWS = 2.5
# A window narrower than this share of its length cannot show anisotropy, so it is ignored.
_NARROWEST = 0.25


@dataclass(frozen=True, eq=False)
class Directions:
    """Anchors, and the `Anisotropy.vector` at each."""

    tree: cKDTree
    vectors: Array

    @classmethod
    def fit(
        cls, indexed: IndexedSamples, whole: Variogram, choice: str, progress: Progress
    ) -> Directions:
        """Estimate the anisotropy at anchors, keeping the rest of the map's variogram `whole`."""
        table, search = indexed.completed, indexed.search
        covered = min(_COVERED, len(table))
        centres = table.points[spread_anchors(search, covered, progress.part(0, 0.1))]
        members = search.nearest(centres, _SITES)[1]
        turns = [
            (size, 2 * np.pi * step / count) for size, count in _RINGS for step in range(count)
        ]
        tried = np.array(
            [whole.anisotropy.vector, *(s * np.array([np.cos(a), np.sin(a)]) for s, a in turns)]
        )
        models = whole.turned(Anisotropy.from_vectors(tried))

        def losses(part: slice) -> Array:
            count = len(members[part])
            blocks = Blocks.of(table, np.repeat(members[part], len(tried), axis=0))
            stacked = models.take(np.tile(np.arange(len(tried)), count))
            left = RestrictedLikelihood((blocks,), False).residuals([stacked])
            logs, squares, freedom = np.reshape(
                [left.logs, left.squares, left.freedom], (3, count, -1)
            )
            varies = (squares > 1e-12 * freedom).all(axis=1, keepdims=True)
            squares = np.where(varies, squares, freedom)
            found = restricted_loss(logs, squares, freedom, squares / freedom)
            points = unlifted(table.points[members[part]])
            widths = svd(points - points.mean(axis=1, keepdims=True), compute_uv=False)
            return (found - found[:, :1]) * varies * (widths[:, 1:] > _NARROWEST * widths[:, :1])

        parts = chunks(len(centres), ENTRIES // 2 // _SITES**2 // len(tried))
        own = np.concatenate(list(in_threads(losses, parts, progress.part(0.1, 1))))
        tree = cKDTree(centres)
        anchors, weights = blending_weights(tree, centres)
        windows = min(_POOLED_WINDOWS, len(table) / _SITES)
        evidence = -windows * np.einsum("ta,tac->tc", weights, own[anchors])
        evidence[:, 1:] += np.log(_ODDS[choice])
        return cls(tree, softmax(evidence, axis=1) @ tried)

    def vectors_at(self, targets: Array) -> Array:
        """Blend the anchors' vectors smoothly to (n, 2) at the targets."""
        anchors, weights = blending_weights(self.tree, targets)
        return np.einsum("ta,tap->tp", weights, self.vectors[anchors])

    def at(self, targets: Array) -> Anisotropy:
        """Return the stacked anisotropies, one for each target."""
        return Anisotropy.from_vectors(self.vectors_at(targets))

    def arrays(self) -> dict[str, Array]:
        """Return the anchors and their vectors by name, for a file."""
        return {"direction_coords": self.tree.data, "direction_vectors": self.vectors}

    @classmethod
    def from_arrays(cls, arrays: Any) -> Directions | None:
        """Read what `arrays` wrote, or return None if the file has no directions."""
        if "direction_coords" not in arrays:
            return None
        return cls(cKDTree(arrays["direction_coords"]), arrays["direction_vectors"])
