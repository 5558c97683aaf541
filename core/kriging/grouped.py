"""A fast path for the nearest samples: close targets share most of them, and so most of the work.

Split a target's samples into those that its whole group has (s) and its own (o). For any two
vectors a and b over them,

    a' K^-1 b = as' Kss^-1 bs + (ao - Kos Kss^-1 as)' S^-1 (bo - Kos Kss^-1 bs),

with S = Koo - Kos Kss^-1 Kso. So Kss is factored once per group, and each target finishes with its
own small S. The result is exact.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..data.prediction import Prediction
from ..runtime.arrays import ENTRIES, Array, chunks, row_products, squared_distances, transposed
from ..runtime.cholesky import STABILISED, whiten
from ..runtime.linalg import matmul
from .search import NeighbourSearch
from .system import Covariance, Table, krige


@dataclass(frozen=True, eq=False)
class Groups:
    """Groups of g targets, the m samples near each group, and which of these each target uses.

    Shapes: `targets` (groups, g), `samples` (groups, m), `chosen` (groups, g, m).
    """

    targets: Array
    samples: Array
    chosen: Array

    @classmethod
    def of(
        cls, search: NeighbourSearch, targets: Array, count: int, size: int, radius: float
    ) -> tuple[Groups, Array]:
        """Form groups of `size` targets with their nearest samples, and list the targets left over.

        No neighbour of a target within d of a group's centre can be further from that centre
        than the centre's own last neighbour plus 2 d. Groups for which that takes in too many
        candidates, or reaches past the radius, are left over.
        """
        tree, groups = search.tree, _equal_groups(targets, size)
        members = targets[groups] - search.origin
        centres = np.einsum("gmd->gd", members)[:, None] / size
        spread = np.sqrt(squared_distances(members, centres).max(axis=(1, 2)))

        def candidates(some: slice, most: int) -> tuple[Array, Array, Array]:
            lags, rows = tree.query(centres[some, 0], k=most)
            return lags, rows, (lags <= (lags[:, count - 1] + 2 * spread[some])[:, None]).sum(1)

        # The search costs in proportion to its length, so that is judged from a few groups.
        most = min(tree.n, 2 * count + 8)
        most = min(
            most, int(candidates(slice(None, None, len(groups) // 100 + 1), most)[2].max()) + 2
        )
        lags, rows, needed = candidates(slice(None), most)
        last = lags[:, count - 1]
        good = ((needed < most) | (most == tree.n)) & (last + spread < radius)
        rows = rows[good, : needed[good].max(initial=count)]
        # Candidates this near the centre are among every member's neighbours.
        certain = (lags[good] < (last - 2 * spread)[good, None]).sum(axis=1).min(initial=count - 1)
        offsets = tree.data[rows[:, certain:]] - centres[good]
        # Squared distances, less what is the same for all of a target's candidates.
        squared = matmul(centres[good] - members[good], transposed(2 * offsets).copy())
        squared += np.einsum("gcd,gcd->gc", offsets, offsets)[:, None]
        rank = count - certain - 1
        chosen = np.ones((*squared.shape[:2], rows.shape[1]), dtype=bool)
        chosen[..., certain:] = squared <= np.partition(squared, rank)[..., rank, None]
        untied = (chosen.sum(axis=2) == count).all(axis=1)
        good[good] = untied
        left_over = np.setdiff1d(groups[~good], groups[good]) if not good.all() else groups[:0, 0]
        return cls(groups[good], rows[untied], chosen[untied]), left_over

    def predict(
        self, covariance: Covariance, table: Table, targets: Array, basis: Array
    ) -> Iterator[tuple[Array, Prediction]]:
        """Yield rows of targets with their predictions, batched by the number of shared samples."""
        is_shared, is_used = self.chosen.all(axis=1), self.chosen.any(axis=1)
        # Shared samples first, then those of some targets, then the unused.
        order = np.argsort(2 - is_shared.astype(np.int8) - is_used, axis=1, kind="stable")
        samples = np.take_along_axis(self.samples, order, axis=1)
        shared_counts, used_counts = is_shared.sum(axis=1), is_used.sum(axis=1)
        count, size = int(self.chosen[:1, :1].sum()), self.targets.shape[1]
        for shared in np.unique(shared_counts).tolist():
            alike = np.flatnonzero(shared_counts == shared)
            for part in chunks(len(alike), ENTRIES // (2 * count - shared + size) ** 2):
                groups = alike[part]
                used, rows = used_counts[groups].max(), self.targets[groups]
                is_own = transposed(self.chosen[groups[:, None], :, order[groups, shared:used]])
                products, stabilised = _products(
                    covariance, table, samples[groups, :used], targets[rows], is_own
                )
                found = krige(
                    products, basis[rows.ravel()], covariance.target_variance, table.guard
                )
                found.events[STABILISED] += stabilised
                yield rows.ravel(), found


def group_size(search: NeighbourSearch, targets: Array, count: int) -> int:
    """Estimate how many neighbouring targets have mostly the same `count` nearest samples."""
    if len(targets) < 64 or count < 8:
        return 1
    probes, stride = targets[:: len(targets) // 32], len(targets) // 8192 | 1
    quarter_radius = search.nearest(probes, count)[0][:, -1:] / 4
    inside = stride * (squared_distances(probes, targets[::stride]) < quarter_radius**2).sum(axis=1)
    typical = np.median(inside) * np.sqrt(32 / count)
    return 64 if typical > 1200 else 16 if typical > 24 else 4 if typical > 5 else 1


def _products(
    covariance: Covariance, table: Table, samples: Array, targets: Array, is_own: Array
) -> tuple[Array, int]:
    """Return the (q, q, groups x g) products for `krige`, and the count of stabilised systems.

    `samples` (groups, s + o) lists the shared ones first; `is_own` (groups, g, o) marks each
    target's among the rest.
    """
    optional, width = is_own.shape[2], table.columns.shape[1]
    shared, among = samples.shape[1] - optional, table.among(covariance, samples)
    # A row for each optional sample, each column of [z, F] and each target; a column per sample.
    cross = covariance.between(targets, table.points[samples])
    vectors = np.concatenate([among[:, shared:], transposed(table.columns[samples]), cross], axis=1)
    common = whiten(among[:, :shared, :shared], vectors[:, :, :shared])
    products = row_products(common.rows)
    # The first columns become S, and the vectors' remainders ao - Kos Kss^-1 as.
    products[:, :, :optional] = vectors[:, :, shared:] - products[:, :, :optional]
    upper = _each_targets_triangle(products, is_own, width)
    found, stabilised = _eliminate(upper, len(upper) - width - 1, float(among[0, 0, 0]))
    return found, common.stabilised + stabilised


def _each_targets_triangle(products: Array, is_own: Array, width: int) -> list[Array]:
    """Pick each target's own samples, [z, F] and its own c from its group's products.

    Returns the rows of the upper triangle, each of shape (entries, groups x g).
    """
    (groups, size, optional), side = is_own.shape, products.shape[1]
    own = int(is_own[0, 0].sum())
    picks = np.empty((own + width + 1, groups * size), dtype=np.intp)
    picks[:own] = (np.flatnonzero(is_own) % max(optional, 1)).reshape(groups * size, own).T
    picks[own:-1] = optional + np.arange(width)[:, None]
    picks[-1] = np.tile(optional + width + np.arange(size), groups)
    starts = (np.repeat(np.arange(groups) * side, size) + picks) * side
    return [products.ravel().take(starts[row:] + pick) for row, pick in enumerate(picks)]


def _eliminate(upper: list[Array], own: int, variance: float) -> tuple[Array, int]:
    """Eliminate the first `own` rows, for all targets at once: LAPACK is slow on tiny systems."""
    stabilised = 0
    for step in range(own):
        pivots = np.maximum(upper[step][0], 1e-12 * variance)
        stabilised += int(np.count_nonzero(pivots != upper[step][0]))
        scaled = upper[step] / pivots
        for row in range(step + 1, len(upper)):
            change = scaled[row - step] * upper[step][row - step :]
            (np.subtract if row < own else np.add)(upper[row], change, out=upper[row])
    rows = upper[own:]
    products = np.empty((len(rows), *rows[0].shape))
    for index, entries in enumerate(rows):
        products[index, index:] = products[index:, index] = entries
    return products, stabilised


def _equal_groups(targets: Array, size: int) -> Array:
    """Form compact groups of `size` targets, by cutting strips along one axis across another.

    A few targets repeat to fill the last groups.
    """
    axes = np.ascontiguousarray(targets.T)
    spans, groups = np.ptp(axes, axis=1), len(targets) / size
    second, first = np.argsort(spans)[-2:]
    elongation = spans[first] / (spans[second] or 1e-300)
    strips = int(np.clip(round(np.sqrt(groups * elongation)), 1, groups))
    padded = strips * size * int(np.ceil(groups / strips))
    order = np.argsort(axes[first], kind="stable")
    rows = order[np.arange(padded, dtype=np.int64) * len(targets) // padded].reshape(strips, -1)
    within = np.argsort(axes[second][rows], kind="stable")
    return np.take_along_axis(rows, within, axis=1).reshape(-1, size)
