"""Values and stations that disagree with their neighbours, in ways that faults do."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...runtime.arrays import Array, chunks
from ...runtime.progress import SILENT, Progress
from ..explained import explained_by_covariates
from ..samples import EXACT
from .observations import Observations

# The median of seven neighbours survives three faulty ones, and that of three survives one.
_NEIGHBOURS, _FEWEST_NEIGHBOURS = 7, 3
# With fewer times, chance alone moves a correlation by more than 0.2.
_FEWEST_TIMES = 20
# Each table of times by places then takes 240 MB.
_MOST_CELLS = 3e7
# In steps. Hourly records in the wrong time zone are shifted by at most twelve.
_LONGEST_SHIFT = 12
# In correlation. Weather that travels also reaches some stations late, but it gains less.
_SHIFT_GAIN = 0.15
# Rounded readings often repeat a few times, so a shorter run is never called stuck.
_SHORTEST_RUN = 6
# Where most stations follow their neighbours less than this, none can be judged by them.
_LEAST_MATCH = 0.25
# A station that is clean this often lies so near the limit that it need not follow the others.
_OFTEN_CLEAN = 0.1
# Dry spells come and go at nearly all gauges, whereas a plume leaves some wells clean throughout
# and others never. A gauge is wet, and dry, at one time in fifty at least.
_NEARLY_ALL, _SELDOM = 0.9, 0.02
_ORDER = {"stuck": 1, "outlier": 2}


@dataclass(frozen=True, eq=False)
class Suspect:
    """Some `rows` of the observations at one place. `number` depends on the `kind`:

    outlier: what the neighbours suggest. stuck: the value. shifted: by how many steps it is late.
    mismatch: its correlation with the neighbours. scale: its spread over theirs.
    """

    kind: str
    place: int
    rows: Array
    number: float


def find_suspects(data: Observations, progress: Progress = SILENT) -> list[Suspect]:
    """Whole stations first, then stuck runs, then single values. None is named twice.

    A station or a value is cleared if the covariates account for it, as the altitude does for a
    summit above the fog.
    """
    found = _suspects(data, progress.part(0, 0.5 if data.covariates.size else 1))
    if not (found and data.covariates.size):
        return found
    explained = explained_by_covariates(data)
    kept = [each for each in found if each.kind == "stuck"]
    is_doubted = np.isin(np.arange(len(data)), np.concatenate([each.rows for each in found]))
    is_doubted[[row for each in kept for row in each.rows]] = False
    still = []
    for each in _suspects(data.with_values(data.values - explained), progress.part(0.5, 1)):
        if each.kind != "stuck" and is_doubted[each.rows].mean() > 0.5:
            shift = explained[each.rows[0]] if each.kind == "outlier" else 0
            still.append(replace(each, number=each.number + float(shift)))
    return sorted([*kept, *still], key=lambda each: _ORDER.get(each.kind, 0))


def _suspects(data: Observations, progress: Progress) -> list[Suspect]:
    cells = len(data.steps) * len(data.places)
    if (
        not data.is_network
        or len(data.places) <= _FEWEST_NEIGHBOURS
        or cells > min(_MOST_CELLS, 20 * len(data))
    ):
        return _far_from_all(data)
    values, rows = data.matrix(), data.with_values(np.arange(len(data), dtype=float)).matrix()
    is_clean = _at_clean_floor(values)
    if data.censoring is not None:
        # A limit is no reading, so it can neither be wrong nor show another to be.
        is_limit = np.abs(data.with_values(data.censoring).matrix()) > 0
        values[is_limit], is_clean = np.nan, is_clean | is_limit
    is_judged = is_clean.sum(axis=0) < _OFTEN_CLEAN * np.isfinite(rows).sum(axis=0)
    network = _Network.of(values, rows, data.places, progress.part(0, 0.5))
    stations = list(network.stations(is_judged))
    if stations:
        # A bad station would hide its neighbours' faults.
        values[:, [each.place for each in stations]] = np.nan
        network = _Network.of(values, rows, data.places, progress.part(0.5, 1))
    found, is_named = [], np.zeros(len(data), bool)
    stuck = network.stuck_runs(is_clean)
    for suspect in (*stations, *stuck, *network.outliers(), *_far_from_all(data)):
        if not is_named[suspect.rows].any():
            is_named[suspect.rows] = True
            found.append(suspect)
    return found


def _at_clean_floor(values: Array) -> Array:
    """Mark the cells that hold the lowest value, if it is where clean stations rest.

    A floor above zero stands in for a limit. Zero does too if some station mostly has it, unless
    it comes and goes everywhere, as with rain. Anything else may be a sensor that has dropped out.
    """
    floor = np.nanmin(values)
    is_lowest = values == floor
    shares = is_lowest.sum(axis=0) / np.isfinite(values).sum(axis=0)
    is_weather = np.mean((shares > _SELDOM) & (shares < 1 - _SELDOM)) >= _NEARLY_ALL
    return is_lowest & (floor > 0 or (floor == 0 and shares.max() > 0.5 and not is_weather))


@dataclass(frozen=True, eq=False)
class _Network:
    """Tables of (steps, places): the values, their rows, and the neighbours' median and range.

    The neighbours' values are brought to each station's own level.
    """

    values: Array
    rows: Array
    around: Array
    spread: Array

    @classmethod
    def of(cls, values: Array, rows: Array, places: Array, progress: Progress) -> _Network:
        levels = _median((values - _median(values)[:, None]).T)
        near = cKDTree(places).query(places, min(_NEIGHBOURS + 1, len(places)))[1]
        around, spread = np.empty((2, *values.shape))
        for part in progress.each(chunks(len(values), 50_000 // values.shape[1])):
            others = (values[part] - levels)[:, near[:, 1:]]
            is_enough = np.isfinite(others).sum(axis=2) >= _FEWEST_NEIGHBOURS
            around[part] = np.where(is_enough, _median(others) + levels, np.nan)
            spread[part] = np.fmax.reduce(others, axis=2) - np.fmin.reduce(others, axis=2)
        return cls(values, rows, around, spread)

    def stations(self, is_judged: Array) -> Iterator[Suspect]:
        """Judge whole stations by their changes from step to step, which no season sways."""
        own, others = (_tempered(np.diff(each, axis=0)) for each in (self.values, self.around))
        longest = min(_LONGEST_SHIFT, len(own) // 10)
        lags = np.arange(-longest, longest + 1)
        matches = np.array([_correlations(own, others, lag) for lag in lags.tolist()])
        counts, match = np.isfinite(own + others).sum(axis=0), matches[longest]
        is_long = is_judged & (counts >= _FEWEST_TIMES)
        if not is_long.any():
            return
        usual, chance = np.median(match[is_long]), 1 / np.sqrt(np.maximum(counts, 1))
        if usual < _LEAST_MATCH:
            return
        scatter = 1.5 * np.median(np.abs(match[is_long] - usual))
        sizes = [np.nansum(np.abs(each) + 0 * (own + others), axis=0) for each in (own, others)]
        ratios = sizes[0] / np.maximum(sizes[1], 1e-300)
        ratios /= np.median(ratios[is_long]) or 1
        for place in np.flatnonzero(is_long).tolist():
            best, rows = matches[:, place].max(), self._rows(place, slice(None))
            if best > max(
                match[place] + _SHIFT_GAIN,
                match[place] + 2 * chance[place],
                4.5 * chance[place],
                0.6 * usual,
            ):
                yield Suspect("shifted", place, rows, float(lags[matches[:, place].argmax()]))
            elif (
                usual > 0.4
                and ratios[place]
                and match[place] < min(usual / 3, usual - 3 * max(scatter, chance[place]))
            ):
                yield Suspect("mismatch", place, rows, float(match[place]))
            elif match[place] > 0.4 and not 1 / 5 < ratios[place] < 5:
                yield Suspect("scale", place, rows, float(ratios[place]))

    def stuck_runs(self, is_clean: Array) -> Iterator[Suspect]:
        """Repeats, while the neighbours change, that are too many for how often values repeat."""
        changes, others = np.diff(self.values, axis=0), np.abs(np.diff(self.around, axis=0))
        moves = others[others > 1e-9 * np.nanmax(np.abs(self.values))]
        is_known, is_repeat = np.isfinite(changes) & ~is_clean[1:], (changes == 0) & ~is_clean[1:]
        is_lively = is_known & (others > np.median(np.append(moves, 0)) / 2)
        # Above the lowest value, where rain rests, any repeat may be rare enough to count.
        is_above = is_known & (self.values[1:] > np.nanmin(self.values))
        is_lively |= is_above & (np.sum(is_repeat & is_above) < 0.1 * is_above.sum())
        rates = ((is_repeat & is_lively).sum(axis=0) + 1) / (is_lively.sum(axis=0) + 2)
        # Repeats come in runs, so only half of them count as independent.
        least = max(_SHORTEST_RUN - 1, 2 * np.log(1e-2 / changes.size) / np.log(np.median(rates)))
        for place in np.flatnonzero((is_repeat & is_lively).sum(axis=0) >= least).tolist():
            ends = np.diff(is_repeat[:, place], prepend=False, append=False).nonzero()[0]
            lively = np.append(0, np.cumsum(is_lively[:, place]))
            for first, last in ends.reshape(-1, 2).tolist():
                if lively[last] - lively[first] >= least:
                    rows = self._rows(place, slice(first, last + 1))
                    yield Suspect("stuck", place, rows, float(self.values[first, place]))

    def outliers(self) -> Iterator[Suspect]:
        """Far from the neighbours and beyond their range, or a spike in that departure."""
        departures = self.values - self.around
        padded = np.pad(departures, ((1, 1), (0, 0)), constant_values=np.nan)
        before, after = departures - padded[:-2], departures - padded[2:]
        spikes = np.where(before * after > 0, np.fmin(np.abs(before), np.abs(after)), 0)
        rounding = 1e-9 * np.nanmax(np.abs(self.values))
        is_far = np.abs(departures) > np.maximum(_gross(departures, rounding), 2 * self.spread)
        is_far |= spikes > np.maximum(_gross(before, rounding), 2 * self.spread)
        step, place = np.nonzero(is_far)
        for at in np.argsort(-np.abs(departures[step, place])).tolist():
            cell = step[at], place[at]
            rows = np.array([int(self.rows[cell])])
            yield Suspect("outlier", int(place[at]), rows, float(self.around[cell]))

    def _rows(self, place: int, steps: slice) -> Array:
        rows = self.rows[steps, place]
        return rows[np.isfinite(rows)].astype(int)


def _gross(departures: Array, rounding: float) -> float:
    """Three times what one in a hundred reaches, unless gross errors are that common."""
    sizes = np.abs(departures[np.abs(departures) > rounding])
    if len(sizes) < 20:
        return np.inf
    usual, rare = np.quantile(sizes, [0.9, 0.99])
    return float(3 * min(rare, usual * (1.6 if len(sizes) < 200 else 5)))


def _far_from_all(data: Observations) -> list[Suspect]:
    """Find outliers by the whole record alone, which needs no neighbours at their time."""
    if data.censoring is not None:
        exact = np.flatnonzero(data.censoring == EXACT)
        found = _far_from_all(data.take(exact)) if len(exact) else []
        return [
            Suspect(e.kind, int(data.place[exact[e.rows[0]]]), exact[e.rows], e.number)
            for e in found
        ]
    share = max(0.002, min(3 / len(data), 0.2))
    low, middle, high = np.quantile(data.values, [share, 0.5, 1 - share])
    rows = np.flatnonzero((np.abs(data.values - middle) > 8 * (high - low)) & (high > low))
    return [
        Suspect("outlier", int(data.place[row]), np.array([row]), float(middle)) for row in rows
    ]


def _median(values: Array) -> Array:
    """Return the median of the last axis without NaN. NumPy's is slow, and warns if all are."""
    counts = np.isfinite(values).sum(axis=-1, keepdims=True)
    middle = np.concatenate([np.maximum(counts - 1, 0) // 2, counts // 2], axis=-1)
    return np.take_along_axis(np.sort(values, axis=-1), middle, axis=-1).mean(axis=-1)


def _tempered(changes: Array) -> Array:
    """Cut off at each station's own high quantile, so that no few values decide."""
    sizes, counts = np.sort(np.abs(changes), axis=0), np.isfinite(changes).sum(axis=0)
    limits = sizes[(0.97 * np.maximum(counts - 1, 0)).astype(int), np.arange(len(counts))]
    return np.clip(changes, -limits, limits)


def _correlations(own: Array, others: Array, lag: int) -> Array:
    """Correlate each station's changes with those of its neighbours, `lag` steps earlier."""
    count = len(own) - abs(lag)
    own, others = own[max(lag, 0) :][:count], others[max(-lag, 0) :][:count]
    both = np.isfinite(own + others)
    own, others = np.where(both, own, 0), np.where(both, others, 0)
    products = [
        np.einsum("ts,ts->s", a, b) for a, b in ((own, others), (own, own), (others, others))
    ]
    return products[0] / np.maximum(np.sqrt(products[1] * products[2]), 1e-300)
