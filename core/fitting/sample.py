"""Sample variograms: in all directions, by direction, and as a map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from ..covariance.variogram import Variogram
from ..runtime.arrays import Array, chunks, seeded_subset, unlifted
from ..runtime.errors import InputError
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr

ESTIMATORS = ("matheron", "cressie")
#: Pairs grow as the square of the points, so these limits bound the time. A directional pair costs
#: more, because it needs its angle too.
MOST_POINTS = 20_000
_MOST_DIRECTIONAL_POINTS = 6_000
# More classes than this suggest a lag width in the wrong unit.
_MOST_BINS = 10_000
# Points in a block. Smaller blocks skip more pairs beyond the cutoff, but need more calls.
_BLOCK = 96


@dataclass(frozen=True)
class Bins:
    """Bins are the lag classes of a sample variogram, each including its upper edge.

    Parameters
    ----------
    width : float
        The width of a class, in the coordinates' unit.
    cutoff : float
        The longest lag, in the same unit. It may cut the last class short.

    Examples
    --------
    >>> bins = Bins(width=10, cutoff=25)
    >>> bins.count, bins.classes(np.array([4.0, 10.0, 11.0, 25.0])).tolist()
    (3, [1, 1, 2, 3])
    """

    width: float
    cutoff: float

    def __post_init__(self) -> None:
        if not (self.width > 0 and 0 < self.cutoff <= _MOST_BINS * self.width):
            raise InputError(
                tr(
                    "The lag width and the longest lag must be positive, and give at most {most} "
                    "classes. Check their unit."
                ).format(most=_MOST_BINS)
            )

    @classmethod
    def for_points(
        cls, coords: Array, width: float | None = None, cutoff: float | None = None
    ) -> Bins:
        """Fill in what is not given: 15 classes, over a third of the bounding box's diagonal."""
        cutoff = cutoff or float(np.linalg.norm(np.ptp(unlifted(coords), axis=0))) / 3
        return cls(width or cutoff / 15, cutoff)

    @property
    def count(self) -> int:
        """How many classes reach the cutoff."""
        return int(np.ceil(self.cutoff / self.width - 1e-9))

    def classes(self, lags: Array) -> Array:
        """Number the lags' classes from 1. A zero lag gets 0, and one too long `count` + 1."""
        scaled = lags / self.width
        if self.count * self.width > self.cutoff * (1 + 1e-9):
            scaled[lags > self.cutoff] = self.count + 1
        np.minimum(scaled, self.count + 1, out=scaled)
        return np.ceil(scaled, out=scaled).astype(np.intp)


@dataclass(frozen=True, eq=False)
class SampleVariogram:
    """Mean lag, semivariance and pair count of each class that has pairs."""

    lags: Array
    semivariances: Array
    pairs: Array
    azimuth: float | None = None


def sample_variogram(
    coords: Array,
    values: Array,
    bins: Bins | None = None,
    estimator: str = "matheron",
    progress: Progress = SILENT,
) -> SampleVariogram:
    """Compute the sample variogram over all directions.

    Over the N differences d in a lag class, Matheron's estimator is mean(d^2) / 2. Cressie and
    Hawkins's (1980) is mean(|d|^0.5)^4 / (2 (0.457 + 0.494 / N)), which resists outliers.

    Parameters
    ----------
    coords : array (n, 2) or (n, 3)
        The positions. Of more than 20,000, a fixed random subset is used.
    values : array (n,)
        The value at each position.
    bins : Bins, optional
        The lag classes. By default, 15 span a third of the bounding box's diagonal.
    estimator : {"matheron", "cressie"}
        Which of the two formulas is used.
    progress : Progress, optional
        Receives progress and messages, and can cancel.

    Returns
    -------
    SampleVariogram
        The mean `lags`, the `semivariances` and the number of `pairs` of the classes with pairs.

    Examples
    --------
    >>> line = np.array([[0.0, 0], [1, 0], [2, 0]])
    >>> sample = sample_variogram(line, np.array([0.0, 1, 4]), Bins(1, 2))
    >>> sample.lags.tolist(), sample.semivariances.tolist(), sample.pairs.tolist()
    ([1.0, 2.0], [2.5, 8.0], [2, 1])
    """
    bins = bins or Bins.for_points(coords)
    pairs = _Pairs.of(coords, values, bins, estimator, MOST_POINTS, progress)
    return _estimate(pairs.sums(1, progress)[:, 0], estimator, None)


def directional_variograms(
    coords: Array,
    values: Array,
    bins: Bins,
    directions: int = 4,
    first_azimuth: float = 0.0,
    estimator: str = "matheron",
    progress: Progress = SILENT,
) -> list[SampleVariogram]:
    """Compute a sample variogram in each of `directions` equal sectors, which hold all pairs."""
    pairs = _Pairs.of(coords, values, bins, estimator, _MOST_DIRECTIONAL_POINTS, progress)
    sums = pairs.sums(directions, progress, first_azimuth)
    return [
        _estimate(sums[:, sector], estimator, (first_azimuth + sector * 180 / directions) % 180)
        for sector in range(directions)
    ]


def variogram_map(coords: Array, values: Array, cutoff: float, cells: int = 21) -> Array:
    """Grid the semivariance by lag vector, to ±cutoff. Rows run northwards, columns eastwards."""
    kept = seeded_subset(len(coords), 1500)
    first, second = (kept[rows] for rows in np.triu_indices(len(kept), 1))
    east, north = (coords[first] - coords[second]).T[:2]
    edges: Any = [np.linspace(-cutoff, cutoff, cells + 1)] * 2
    counts = np.histogram2d(north, east, edges)[0]
    sums = np.histogram2d(north, east, edges, weights=(values[first] - values[second]) ** 2)[0]
    with np.errstate(invalid="ignore"):
        return (sums + sums[::-1, ::-1]) / (2 * (counts + counts[::-1, ::-1]))


def _estimate(sums: Array, estimator: str, azimuth: float | None) -> SampleVariogram:
    pairs, lag_sums, totals = sums[:, sums[0] > 0]
    means = totals / pairs
    if estimator == "cressie":
        means = means**4 / (0.457 + 0.494 / pairs)
    return SampleVariogram(lag_sums / pairs, means / 2, pairs.astype(int), azimuth)


@dataclass(frozen=True, eq=False)
class _Pairs:
    """Points in compact blocks, so that points beyond the cutoff of a whole block are skipped."""

    coords: Array
    values: Array
    bins: Bins
    estimator: str

    @classmethod
    def of(
        cls, coords: Array, values: Array, bins: Bins, estimator: str, most: int, progress: Progress
    ) -> _Pairs:
        if estimator not in ESTIMATORS:
            raise InputError(tr("The estimator must be matheron or cressie."))
        kept = seeded_subset(len(coords), most)
        if len(kept) < len(coords):
            progress.info(
                tr("The sample variogram uses a random {kept} of the {count} points.").format(
                    kept=len(kept), count=len(coords)
                )
            )
        strip = _BLOCK * int(np.sqrt(len(kept) / _BLOCK) + 1)
        strips = np.argsort(np.argsort(coords[kept, 0], kind="stable")) // strip
        kept = kept[np.lexsort((coords[kept, 1], strips))]
        return cls(coords[kept], values[kept], bins, estimator)

    def sums(self, sectors: int, progress: Progress, first_azimuth: float = 0.0) -> Array:
        """Return the pair counts, lag sums and difference sums, by sector and class."""

        def with_later_points(block: slice) -> Array:
            own, later = self.coords[block], self.coords[block.start :]
            gaps = np.maximum(np.maximum(own.min(axis=0) - later, later - own.max(axis=0)), 0)
            near = block.start + np.flatnonzero(
                np.einsum("nd,nd->n", gaps, gaps) <= self.bins.cutoff**2
            )
            return self._block_sums(block, near, sectors, first_azimuth)

        total = sum(in_threads(with_later_points, chunks(len(self.coords), _BLOCK), progress))
        return np.reshape(total, (3, sectors, -1))[:, :, 1:-1]

    def _block_sums(self, rows: slice, columns: Array, sectors: int, first_azimuth: float) -> Array:
        """Sum the pairs of these rows and columns. The columns start with the rows themselves."""
        lags = cdist(self.coords[rows], self.coords[columns])
        differences = self.values[rows, None] - self.values[columns]
        if self.estimator == "cressie":
            differences = np.sqrt(np.abs(differences))
        else:
            differences *= differences
        classes, per_sector = self.bins.classes(lags), self.bins.count + 2
        if sectors > 1:
            east, north = (self.coords[rows, a, None] - self.coords[columns, a] for a in (0, 1))
            turn = (np.degrees(np.arctan2(east, north)) - first_azimuth) % 180 * sectors / 180
            classes += np.floor(turn + 0.5).astype(np.intp) % sectors * per_sector
        classes[:, : len(classes)] = np.triu(classes[:, : len(classes)], 1)
        weights = (None, lags.ravel(), differences.ravel())
        return np.array(
            [np.bincount(classes.ravel(), each, sectors * per_sector) for each in weights]
        )


def mean_over_directions(
    model: Variogram, lags: Array, sectors: Sequence[SampleVariogram] = ()
) -> Array:
    """Return the curve to compare with a sample variogram that pools all directions.

    A long, narrow area has more pairs in some directions, and `sectors` weigh them accordingly.
    """
    if not (sectors := [each for each in sectors if len(each.lags)]):
        return np.mean([model(lags, azimuth) for azimuth in range(0, 180, 15)], axis=0)
    weights = [np.interp(lags, each.lags, each.pairs) for each in sectors]
    heights = [
        np.mean([model(lags, (each.azimuth or 0) + turn) for turn in (-15, 0, 15)], 0)
        for each in sectors
    ]
    return np.average(heights, 0, weights)
