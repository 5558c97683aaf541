"""What all moving windows share: a variogram per target, and kriging from its own window."""

from __future__ import annotations

from abc import abstractmethod
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from ...covariance.variogram import Variogram
from ...data.prediction import Prediction
from ...data.records import Record
from ...data.samples import Samples, Sites
from ...fitting.sample import Bins, SampleVariogram, sample_variogram
from ...kriging.drift import Drift, Trend
from ...kriging.nearest import krige_sets, local_weights
from ...kriging.search import NeighbourSearch
from ...kriging.support import Support, Supported
from ...kriging.system import Table
from ...results.model import Explanation, Model
from ...results.predictor import Parts, reads
from ...results.response import Response
from ...runtime.arrays import ENTRIES, Array, chunks, diameter
from ...runtime.text import later, tr

#: Haas (1990) estimates semivariances out to 140% of a window's radius.
LONGEST_LAG_IN_RADII = 1.4
#: The details of a moving-window prediction. The flag is the fallback that was taken, or else
#: `NO_SILL` if the window reaches none.
PARAMETERS = ("nugget", "sill", "range", "radius", "sites", "fallback", "flag")
FITTED, POOLED, PURE_NUGGET, GROWTH_ENDED, NO_SILL = range(5)
FALLBACK_MESSAGES = {
    POOLED: later(
        "Fallback 1 at {count} places: the window could not be fitted (its values may be "
        "constant), so a variogram typical of the whole map was used."
    ),
    PURE_NUGGET: later(
        "Fallback 2 at {count} places: the fitted nugget exceeded the sill, so both were set to "
        "the window's variance."
    ),
    GROWTH_ENDED: later(
        "Fallback 3 at {count} places: no window up to three times the smallest has a pair in "
        "every lag class, so the smallest was fitted on the classes that have pairs."
    ),
}
# Up to this many targets share one solve. More would save solves, but each count needs batches of
# its own.
_MOST_SHARING = 4


@dataclass(frozen=True, eq=False)
class IndexedSamples:
    """The samples, prepared once for every window that is tried."""

    samples: Samples
    drift: Drift
    table: Table
    search: NeighbourSearch
    support: Support

    @classmethod
    def of(cls, samples: Samples, trend: Trend, support: Support) -> IndexedSamples:
        """Index the samples, and form their drift."""
        support.require_plane(samples.coords)
        drift, search = Drift.of(trend, samples), NeighbourSearch.of(samples.coords)
        return cls(samples, drift, Table.of(samples, drift), search, support)

    @cached_property
    def completed(self) -> Table:
        """The table that windows are fitted to, with plausible values in place of pseudo-values."""
        samples = self.samples.completed()
        return self.table if samples is self.samples else Table.of(samples, self.drift)

    @cached_property
    def extent(self) -> float:
        """The diameter of the samples. No data can show a longer range."""
        return diameter(self.samples.coords)


@dataclass(frozen=True, eq=False)
class Windows:
    """The windows of n targets: a stacked variogram, and each window's size and fallback.

    The window is the first `sites` of its (n, k) `neighbours`. `fading` is extra variance that
    takes the weight off some of them. `labels` are equal for targets that have the same system.
    `extent` is that of all the data, and `longest_lags` that of each fit, if it is limited.
    """

    variograms: Variogram
    sites: Array
    radius: Array
    fallback: Array
    neighbours: Array
    extent: float
    fading: Array | None = None
    labels: Array | None = None
    longest_lags: Array | float = np.inf

    @property
    def has_no_sill(self) -> Array:
        """Whether each range lies beyond the lags that were fitted, or beyond all the data."""
        is_rising = np.ravel(self.variograms.partial_sill) > 0
        return (is_rising & (self._ranges > self.longest_lags)) | (self._ranges > self.extent)

    @property
    def shortening(self) -> Array:
        """The factor that cuts each range to the data's extent, for showing it."""
        return np.minimum(self.extent / self._ranges, 1)

    @property
    def _ranges(self) -> Array:
        return np.ravel(self.variograms.range * self.variograms.anisotropy.ratio**0.5)

    def batches(self) -> Iterator[Array]:
        """Yield (systems, g) rows of targets that share a system, in batches of equal windows."""
        labels = np.arange(len(self.sites)) if self.labels is None else self.labels
        order, sizes = np.argsort(labels, kind="stable"), np.bincount(labels)
        rank = np.arange(len(order)) - (np.cumsum(sizes) - sizes)[labels[order]]
        firsts = np.flatnonzero(rank % _MOST_SHARING == 0)
        served = np.diff(firsts, append=len(order))
        kinds = self.sites[order[firsts]] * _MOST_SHARING + served - 1
        for kind in np.unique(kinds).tolist():
            count, others = divmod(kind, _MOST_SHARING)
            alike = order[firsts[kinds == kind, None] + np.arange(others + 1)]
            yield from (alike[part] for part in chunks(len(alike), ENTRIES // count**2))

    def parameters(self) -> dict[str, Array]:
        """Return the `PARAMETERS` by name. The range is the geometric mean over the directions.

        A variogram that rises in a straight line fits any very long range, with a sill to match.
        So a range is cut to the data's extent, and the sill to the semivariance there.
        """
        model, shortening = self.variograms, self.shortening
        at_extent = model(np.full_like(model.range, self.extent) / model.anisotropy.ratio**0.5)
        sill = np.where(shortening < 1, np.ravel(at_extent), np.ravel(model.sill))
        flag = np.where((self.fallback == FITTED) & self.has_no_sill, NO_SILL, self.fallback)
        numbers = np.ravel(model.nugget), sill, self._ranges * shortening
        return dict(zip(PARAMETERS, (*numbers, self.radius, self.sites, self.fallback, flag)))

    def described(self, prediction: Prediction) -> Prediction:
        """Add the windows' parameters, and counts of their fallbacks, to a prediction."""
        counts = {
            text: int(np.sum(self.fallback == code)) for code, text in FALLBACK_MESSAGES.items()
        }
        return replace(
            prediction, details=self.parameters(), events=prediction.events + Counter(counts)
        )


@dataclass(frozen=True, eq=False)
class WindowModel(Model):
    """A model that kriges each target with the variogram of a window of at least `size` sites."""

    indexed: IndexedSamples
    size: int

    #: Each procedure's name in a file, and its class.
    PROCEDURE: ClassVar[str] = ""
    PROCEDURES: ClassVar[dict[str, type[WindowModel]]] = {}
    TITLE = later("Moving-window kriging")

    @property
    def refits_each_point(self) -> bool:
        return True

    def held_out_notes(self) -> list[str]:
        return [
            tr(
                "Its window's variogram was refitted without it. The windows' size, shape and "
                "anisotropy were chosen once, with all the points."
            )
        ]

    def __init_subclass__(cls) -> None:
        WindowModel.PROCEDURES[cls.PROCEDURE] = cls

    def __post_init__(self) -> None:
        object.__setattr__(self, "samples", self.indexed.samples)

    @abstractmethod
    def windows(self, targets: Array, left_out: Array | None = None) -> Windows:
        """Return the targets' windows. Each is fitted without its `left_out` sample, if given."""

    @abstractmethod
    def own_parts(self) -> Parts:
        """Return the entries and arrays that this procedure adds to a model file."""

    @classmethod
    @abstractmethod
    def from_own_parts(
        cls, indexed: IndexedSamples, size: int, record: Record, arrays: Any
    ) -> WindowModel:
        """Rebuild a saved model. It predicts as before, but keeps nothing for leave-one-out."""

    @property
    def block_size(self) -> float | None:
        return self.indexed.support.block_size

    @property
    def batch_size(self) -> int:
        return int(np.clip(2**26 // self.size**2, 64, 2**12 if self.block_size else 2**14))

    def predict(self, sites: Sites) -> Prediction:
        return self._krige(sites, self.windows(sites.coords))

    def left_out(self, rows: Array) -> Prediction:
        left_out = self.samples.take(rows)
        found = self._krige(left_out.as_measured, self.windows(left_out.coords, rows))
        return found.with_noise(left_out.errors)

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        yield np.arange(len(coords)), self.windows(coords).variograms

    def local_axes(self, coords: Array) -> tuple[Array, Array, Array]:
        """Return each place's longest and shortest range, and the azimuth of the longest.

        They are cut to the data's extent, as in `Windows.parameters`.
        """
        windows = self.windows(coords)
        model, shortening = windows.variograms, windows.shortening[:, None, None]
        major, ratio, azimuth = np.broadcast_arrays(
            model.range * shortening, model.anisotropy.ratio, model.anisotropy.azimuth
        )
        return major.ravel(), (major * ratio).ravel(), azimuth.ravel()

    def sample_variogram(self, target: Array) -> SampleVariogram:
        """Compute the sample variogram of the window around one target."""
        lags, rows = (found[0] for found in self.indexed.search.nearest(target[None], self.size))
        near, longest = self.samples.take(rows), LONGEST_LAG_IN_RADII * lags[-1]
        residuals = self.indexed.drift.residuals(near)
        return sample_variogram(near.coords, residuals, Bins(longest / 10, longest))

    def explain(self, site: Sites) -> Explanation:
        window, support = self.windows(site.coords), self.indexed.support.at(site)
        rows, variogram = window.neighbours[0, : window.sites[0]], window.variograms.take(0)
        rows, weights = local_weights(
            Supported(variogram, support),
            self.indexed.table,
            rows,
            site.coords,
            support.basis(self.indexed.drift, site),
            0.0 if window.fading is None else window.fading[0],
        )
        sample = self.sample_variogram(site.coords[0])
        radius, has_no_sill = float(window.radius[0]), bool(window.has_no_sill[0])
        return Explanation(rows, weights, radius, variogram, sample, has_no_sill)

    def parts(self) -> Parts:
        (entries, arrays), support = self.own_parts(), self.indexed.support
        entries.update(method="window", procedure=self.PROCEDURE, sites=self.size)
        entries.update(block_size=support.block_size, error_share=support.error_share)
        return entries, {**self.samples.arrays(), **arrays}

    def _krige(self, sites: Sites, windows: Windows) -> Prediction:
        indexed, parts = self.indexed, []
        support = indexed.support.at(sites)
        basis = support.basis(indexed.drift, sites)
        for served in windows.batches():
            rows = served[:, 0]
            solved = krige_sets(
                Supported(windows.variograms.take(rows), support),
                indexed.table,
                windows.neighbours[rows, : windows.sites[rows[0]]],
                (sites.coords[served], basis[served]),
                noise=None if windows.fading is None else windows.fading[rows],
            )
            parts.append((served.ravel(), solved))
        return windows.described(Prediction.gather(len(sites), parts).shifted(indexed.drift.level))


@reads("window")
def _read(record: Record, arrays: Any, response: Response) -> WindowModel:
    support = Support(
        record.optional_number("block_size"), record.optional_number("error_share") or 0
    )
    indexed = IndexedSamples.of(Samples.from_arrays(arrays), Trend(response.trend_degree), support)
    kind = WindowModel.PROCEDURES[record.text("procedure", tuple(WindowModel.PROCEDURES))]
    return kind.from_own_parts(indexed, int(record.number("sites")), record, arrays)
