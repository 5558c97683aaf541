"""Ordinary kriging of many times at once, each from the stations that reported then."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..data.prediction import Prediction
from ..data.series.observations import Observations, step_counts
from ..runtime.arrays import ENTRIES, Array, chunks, diagonal, transposed
from ..runtime.cholesky import STABILISED, inverse_factors
from ..runtime.linalg import matmul
from .system import krige


@dataclass(frozen=True, eq=False)
class TimeSystems:
    """The systems of t observed times, each padded to the same k observations.

    `rows` (t, k) are those observations where `present`. `roots` (t, k, k) is each L^-1, with zeros
    for the padding, and `white` (t, k, 2) is L^-1 [z, 1].
    """

    rows: Array
    present: Array
    roots: Array
    white: Array
    stabilised: int

    @classmethod
    def of(cls, data: Observations, among: Array, times: Array) -> TimeSystems:
        """Factor these times' systems. `among` has the covariances of all the places."""
        starts, ends = (np.searchsorted(data.times, times, side) for side in ("left", "right"))
        rows = starts[:, None] + np.arange((ends - starts).max())
        present, rows = rows < ends[:, None], np.minimum(rows, ends[:, None] - 1)
        place = data.place[rows]
        matrices = among[place[:, :, None], place[:, None]] * present[:, :, None]
        noise = 0 if data.errors is None else data.errors[rows]
        # Only the lower triangles are read, and the padding comes last.
        diagonal(matrices)[...] = among.diagonal()[place] + noise
        roots, stabilised = inverse_factors(matrices)
        roots *= present[:, :, None]
        columns = np.stack([data.values[rows], np.ones(rows.shape)], axis=-1)
        return cls(rows, present, roots, matmul(roots, columns), stabilised)

    def without_each(self, values: Array | None = None) -> tuple[Array, Array]:
        """Return the (t, k, f) leave-one-out errors, and their (t, k) variances.

        They are of f sets of `values` in the shape of the errors, or else of the observed ones. See
        `Factored.leave_one_out` for the formula. A lone observation has NaN.
        """
        unit = self.white[..., 1:] / np.linalg.norm(self.white[..., 1:], axis=1, keepdims=True)
        roots = self.roots - unit * matmul(transposed(unit), self.roots)
        has_others = self.present & self.present[:, 1:2].any(axis=1, keepdims=True)
        variances = 1 / np.where(has_others, np.einsum("tij,tij->tj", roots, roots), np.nan)
        white = self.white[..., :1] if values is None else matmul(self.roots, values)
        return matmul(transposed(roots), white) * variances[..., None], variances


def times_in_batches(data: Observations, times: Array) -> list[Array]:
    """Divide times into batches whose systems are handled together."""
    return [
        times[part]
        for part in chunks(len(times), ENTRIES // 4 // int(step_counts(data).max()) ** 2)
    ]


def krige_by_time(
    data: Observations, among: Array, cross: Array, times: Array, variance: float
) -> Iterator[tuple[Array, Prediction]]:
    """Yield rows of the targets with their predictions, for those at observed times.

    `cross` (places, targets) has their covariances, and `variance` is that of one target.
    """
    for steps in times_in_batches(data, np.intersect1d(times, data.steps)):
        systems, served = TimeSystems.of(data, among, steps), np.flatnonzero(np.isin(times, steps))
        served = served[np.argsort(times[served], kind="stable")]
        step = np.searchsorted(steps, times[served])
        white = cross[data.place[systems.rows[step]], served[:, None]]
        for root, own in zip(systems.roots, np.split(white, np.flatnonzero(np.diff(step)) + 1)):
            own[...] = matmul(own, root.T)
        columns = np.concatenate([systems.white[step], white[..., None]], axis=2)
        products = np.moveaxis(matmul(transposed(columns), columns), 0, -1)
        found = krige(products, np.ones((len(served), 1)), variance)
        found.events[STABILISED] += systems.stabilised
        yield served, found
