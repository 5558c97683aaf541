"""Kriging from each target's nearest samples: so many, within a radius, or so many per sector."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..data.prediction import Prediction
from ..runtime.arrays import (
    ENTRIES,
    Array,
    chunks,
    compact_batches,
    diagonal,
    row_products,
    transposed,
)
from ..runtime.cholesky import STABILISED, whiten
from ..runtime.errors import InputError
from ..runtime.linalg import pinv
from ..runtime.text import later, tr
from .all_points import Factored
from .grouped import Groups, group_size
from .search import NeighbourSearch
from .system import Covariance, Table, krige

#: Each target has a system of its own, whose cost grows with the cube of this number.
MOST_NEIGHBOURS = 2000
NEAREST = later("Each place uses its nearest {count} points.")
OUT_OF_REACH = later("{count} places have no point within the search radius, and were left empty.")


@dataclass(frozen=True, eq=False)
class Nearest:
    """The `System` of the `count` nearest samples; 0 takes every one within the radius.

    With several `sectors`, each gives its share of the count.
    """

    table: Table
    search: NeighbourSearch
    count: int
    radius: float = np.inf
    sectors: int = 1

    @property
    def batch_size(self) -> int:
        """About how many targets it predicts in a few tenths of a second."""
        most = 2**16 if self.sectors == 1 else 2**12
        return int(np.clip(2**26 // (self.count or 200) ** 2, 256, most))

    def predict(
        self, covariance: Covariance, targets: Array, basis: Array, needs_variance: bool = True
    ) -> Prediction:
        """Predict at the targets. Close ones share most of their work, in groups."""
        return Prediction.gather(len(targets), self._in_groups(covariance, targets, basis))

    def serving(self, covariance: Covariance) -> Nearest:
        """Return itself, since it keeps nothing that depends on the covariance."""
        return self

    def leave_out(self, covariance: Covariance, rows: Array) -> Prediction:
        """Predict each of these samples from the others, with its own error in the variance."""
        table, targets = self.table, self.table.points[rows]
        found = self.from_neighbours(
            covariance, targets, table.columns[rows, 1:], *self._neighbours(targets, rows)
        )
        return found.with_noise(None if table.noise is None else table.noise[rows])

    def weights(self, covariance: Covariance, target: Array, basis: Array) -> tuple[Array, Array]:
        """Return the rows that one target rests on, and their weights."""
        rows, active = self._neighbours(target)
        return local_weights(covariance, self.table, rows[active], target, basis)

    def from_neighbours(
        self, covariance: Covariance, targets: Array, basis: Array, rows: Array, active: Array
    ) -> Prediction:
        """Krige each target from those of its (m, k) neighbouring `rows` that are `active`."""
        reached, parts = np.flatnonzero(active.any(axis=1)), []
        for part in chunks(len(reached), ENTRIES // rows.shape[1] ** 2):
            some = reached[part]
            served = targets[some, None], basis[some, None]
            parts.append(
                (some, krige_sets(covariance, self.table, rows[some], served, active[some]))
            )
        prediction = Prediction.gather(len(targets), parts)
        prediction.events[OUT_OF_REACH] += len(targets) - len(reached)
        return prediction

    def _in_groups(
        self, covariance: Covariance, targets: Array, basis: Array
    ) -> Iterator[tuple[Array, Prediction]]:
        """Predict in groups. Targets that fit no group try smaller ones, and at last go alone."""
        rows, count = np.arange(len(targets)), self._count_for(targets)
        size = group_size(self.search, targets, count) if self.sectors == 1 else 1
        while size > 1 and len(rows) >= size:
            left_over = []
            for batch in compact_batches(rows, targets, 2**20 // count):
                groups, rest = Groups.of(self.search, targets[batch], count, size, self.radius)
                for served, found in groups.predict(
                    covariance, self.table, targets[batch], basis[batch]
                ):
                    yield batch[served], found
                left_over.append(batch[rest])
            rows, size = np.concatenate(left_over), size // 4
        if len(rows):
            near = self._neighbours(targets[rows])
            yield rows, self.from_neighbours(covariance, targets[rows], basis[rows], *near)

    def _neighbours(self, targets: Array, left_out: Array | None = None) -> tuple[Array, Array]:
        """Return the (m, k) rows of each target's neighbours, and a mask of those in reach."""
        count = self._count_for(targets)
        if self.sectors > 1:
            lags, rows = self.search.by_sector(targets, count, self.sectors, left_out)
        else:
            lags, rows = self.search.nearest(targets, count, left_out)
        return rows, (lags <= self.radius) & (lags < np.inf)

    def _count_for(self, targets: Array, search: NeighbourSearch | None = None) -> int:
        count = self.count or max(1, (search or self.search).most_within(targets, self.radius))
        if count > MOST_NEIGHBOURS:
            raise InputError(
                tr(
                    "A neighbourhood of {count} points is too large; the limit is {most}. Use "
                    "fewer neighbours or a smaller radius, or 0 neighbours for all points."
                ).format(count=count, most=MOST_NEIGHBOURS)
            )
        return count


@dataclass(frozen=True, eq=False)
class NearestOfEach(Nearest):
    """The `count` nearest samples of each variable within the radius; 0 takes all within it.

    The primary's samples come first in the table. A target with none in reach is left empty.
    """

    @cached_property
    def _searches(self) -> list[tuple[Array, NeighbourSearch]]:
        places, variables = self.table.points[:, :-1], self.table.points[:, -1]
        members = (np.flatnonzero(variables == each) for each in np.unique(variables))
        return [(rows, NeighbourSearch.of(places[rows])) for rows in members]

    def predict(
        self, covariance: Covariance, targets: Array, basis: Array, needs_variance: bool = True
    ) -> Prediction:
        """Predict at the targets, with a system for each."""
        return self.from_neighbours(covariance, targets, basis, *self._neighbours(targets))

    def _neighbours(self, targets: Array, left_out: Array | None = None) -> tuple[Array, Array]:
        places, found, active = targets[:, :-1], list[Array](), list[Array]()
        for rows, search in self._searches:
            count = self._count_for(places, search)
            lags, near = search.nearest(places, min(count, len(rows)), None if found else left_out)
            is_active = lags <= self.radius
            if found:
                # A secondary's weights sum to zero, so a lone sample beyond the radius gets none.
                # It is kept because its mean would otherwise be reported as a dropped trend term.
                is_active[:, 0] = True
                is_active &= active[0].any(axis=1, keepdims=True)
            found.append(rows[near])
            active.append(is_active)
        return np.hstack(found), np.hstack(active)


def krige_sets(
    covariance: Covariance,
    table: Table,
    rows: Array,
    targets: tuple[Array, Array],
    active: Array | None = None,
    noise: Array | None = None,
) -> Prediction:
    """Solve n systems, each from its own k samples and for g targets.

    `rows`, `active` and any further `noise` are (n, k). `targets` are the (n, g, d) coordinates
    and the (n, g, p) basis.
    """
    (coords, basis), columns = targets, table.columns[rows]
    among, cross = table.among(covariance, rows), covariance.between(coords, table.points[rows])
    if noise is not None:
        diagonal(among)[...] += noise
    if active is not None and not active.all():
        variances = diagonal(among).copy()
        among *= active[:, :, None] & active[:, None, :]
        diagonal(among)[...] = variances
        cross, columns = cross * active[:, None], columns * active[..., None]
    (count, size, _), width = cross.shape, columns.shape[2]
    whitened = whiten(among, np.concatenate([transposed(columns), cross], axis=1))
    # Each target takes [z, F] and its own c from its system's table of products.
    picks = np.column_stack([np.tile(np.arange(width), (size, 1)), width + np.arange(size)])
    products = row_products(whitened.rows)[:, picks[:, :, None], picks[:, None, :]]
    prediction = krige(
        np.moveaxis(products.reshape(count * size, width + 1, -1), 0, -1),
        basis.reshape(count * size, width - 1),
        np.repeat(np.broadcast_to(covariance.target_variance, count), size),
        table.guard,
    )
    prediction.events[STABILISED] += whitened.stabilised
    return prediction


def local_weights(
    covariance: Covariance,
    table: Table,
    rows: Array,
    target: Array,
    basis: Array,
    noise: Array | float = 0.0,
) -> tuple[Array, Array]:
    """Return the rows and weights behind what `krige_sets` gives at one (1, d) target."""
    among, columns = table.among(covariance, rows), table.columns[rows]
    diagonal(among)[...] += noise
    cross = covariance.between(table.points[rows], target)[:, 0]
    weights = Factored.of_matrix(among, columns).weights(cross, basis[0])
    if table.guard is None:
        return rows, weights
    plain = Factored.of_matrix(among, columns[:, :2]).weights(cross, basis[0, :1])
    added = (weights - plain) @ among @ (weights - plain)
    if not (share := table.guard.share(weights @ columns[:, :1], added, basis)[0]):
        return rows, weights
    total = share * (basis[0] - plain @ columns[:, 1:]) @ pinv(table.columns[:, 1:])
    total[rows] += (1 - share) * weights + share * plain
    return np.arange(len(table)), total
