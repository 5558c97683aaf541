"""Simulated fields whose truth is known, and how often the dialogs' intervals and chances hold.

It needs no QGIS, so the tests run a part of it too.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Callable

import numpy as np
from scipy.special import expit
from shapely.geometry import box

from warpkrige.core import (
    Kriging,
    Progress,
    Realisations,
    Samples,
    Sites,
    SpaceTimeKriging,
    area_means,
    automatic,
)

SIDE, CELLS = 1000.0, 60
GRID = (np.indices((CELLS, CELLS)).reshape(2, -1).T + 0.5) * SIDE / CELLS
QUARTERS = [box(x, y, x + SIDE / 2, y + SIDE / 2) for x in (0, SIDE / 2) for y in (0, SIDE / 2)]
IN_QUARTER = np.arange(4)[:, None] == (GRID // (SIDE / 2)) @ [2, 1]
LIMITS = ("low limit", "high limit")
INTERVALS = ("point", "area mean", *LIMITS, "simulation")
# The limits are the values that these shares of all the truths of a kind stay below.
_LOW, _HIGH = 0.4, 0.9
_HELD_OUT, _PATCHES, _PATCH, _REALISATIONS, _DAYS = 200, 10, 5, 199, 30
# Stated chances are compared with the frequencies in these classes, if they hold so many.
_CLASSES, _FEWEST_IN_CLASS = np.array([0.1, 0.3, 0.5, 0.7, 0.9]), 200
Random = np.random.Generator


@cache
def _spectrum(reach: float) -> np.ndarray:
    """That of an exponential variogram, for circulant embedding."""
    steps = np.minimum(np.arange(4 * CELLS), 4 * CELLS - np.arange(4 * CELLS)) * SIDE / CELLS
    correlations = np.exp(-3 * np.hypot(steps, steps[:, None]) / reach)
    return np.sqrt(np.fft.fft2(correlations).real.clip(0))


def normal(random: Random, reach: float = 0, nugget: float = 0) -> np.ndarray:
    """A standard normal field on the grid. Its range and its nugget are drawn, unless given."""
    reach, nugget = reach or random.choice([250, 400, 700]), nugget or random.uniform(0, 0.3)
    noise = np.fft.fft2(random.normal(size=(4 * CELLS,) * 2))
    smooth = np.fft.ifft2(_spectrum(reach) * noise).real[:CELLS, :CELLS].ravel()
    return (1 - nugget) ** 0.5 * smooth + nugget**0.5 * random.normal(size=len(GRID))


def lognormal(sigma: float) -> Callable[[Random], np.ndarray]:
    return lambda random: np.exp(sigma * normal(random))


def mostly_zeros(random: Random) -> np.ndarray:
    latent = normal(random)
    return 20 * np.maximum(latent - np.quantile(latent, 0.7), 0) ** 1.5


def patchy(random: Random) -> np.ndarray:
    """Where it occurs and how much there is are unrelated, which one field cannot describe."""
    occurs = normal(random)
    return (occurs > np.quantile(occurs, 0.6)) * np.exp(normal(random))


def presence(random: Random) -> np.ndarray:
    return 1.0 * (mostly_zeros(random) > 0)


def plume(random: Random, width: float = 80) -> np.ndarray:
    """A smooth ellipse that falls by orders of magnitude, times a little noise."""
    angle, offsets = random.uniform(0, np.pi), GRID - random.uniform(350, 650, 2)
    along, across = (offsets @ [np.cos(each), np.sin(each)] for each in (angle, angle + np.pi / 2))
    peak = 1000 * np.exp(-((along / 170) ** 2 + (across / width) ** 2) / 2)
    return (0.05 + peak) * np.exp(0.2 * normal(random, 100, 0.3))


def fill(random: Random) -> np.ndarray:
    """A rectangle with sharp edges, a thousand times as contaminated as the ground around it."""
    is_inside = np.all(np.abs(GRID - random.uniform(350, 650, 2)) < 200, axis=1)
    return np.where(is_inside, 400, 0.4) * np.exp(0.8 * normal(random))


def rain(random: Random) -> np.ndarray:
    """A row for each day, two thirds of it dry, to a tenth of a millimetre."""
    latent = np.array([0.7 * (normal(random, 700, 0.05) + random.normal()) for _ in range(_DAYS)])
    for day in range(1, _DAYS):
        latent[day] = 0.5 * latent[day - 1] + 0.866 * latent[day]
    return (8 * np.maximum(latent - 0.4, 0) ** 1.5).round(1)


def at_random(random: Random, _truth: np.ndarray, count: int) -> np.ndarray:
    return random.choice(len(GRID), count, replace=False)


def around_hot_spots(random: Random, truth: np.ndarray, count: int) -> np.ndarray:
    """A second campaign takes a third of the samples close to the first one's highest values."""
    first = at_random(random, truth, 2 * count // 3)
    highest = GRID[first[np.argsort(truth[first])[-count // 15 :]]]
    near = np.flatnonzero(np.linalg.norm(GRID[:, None] - highest, axis=2).min(axis=1) < 60)
    return np.append(first, random.choice(np.setdiff1d(near, first), count // 3, replace=False))


@dataclass(frozen=True)
class Kind:
    """A row of the table. `detection` gives each sample's limit from the truth, if there is one.

    Values above the `top` of the laboratory's range are limits too. Where the clean ground is a
    population of its own, no sample shows it, so nothing is judged that lies below `judged_from`.
    """

    truth: Callable[[Random], np.ndarray]
    count: int = 100
    detection: Callable[[Random, np.ndarray, int], Any] | None = None
    design: Callable[[Random, np.ndarray, int], np.ndarray] = at_random
    settings: dict[str, float] = field(default_factory=dict)
    top: float = np.inf
    judged_from: float = -np.inf


def _normal(random: Random) -> np.ndarray:
    return 20 + 3 * normal(random)


def _spiked(random: Random) -> np.ndarray:
    return _normal(random) + 15 * (random.random(len(GRID)) < 0.02) * random.exponential(
        1, len(GRID)
    )


def _three_limits(random: Random, truth: np.ndarray, count: int) -> np.ndarray:
    return random.choice(np.quantile(truth, [0.3, 0.5, 0.8]), count)


def _uneven(random: Random) -> np.ndarray:
    return 50 + (1 + 5 * GRID[:, 0] / SIDE) * normal(random)


KINDS = {
    "normal, 15 points": Kind(_normal, 15),
    "normal": Kind(_normal),
    "normal, 300 points": Kind(_normal, 300),
    "lognormal, σ 1, 15 points": Kind(lognormal(1), 15),
    "lognormal, σ 1, 30 points": Kind(lognormal(1), 30),
    "lognormal, σ 2": Kind(lognormal(2)),
    "lognormal, σ 3": Kind(lognormal(3)),
    "70% zeros": Kind(mostly_zeros, 150),
    "presence": Kind(presence, 150),
    "half below one limit": Kind(lognormal(1.5), 100, lambda _, truth, __: np.median(truth)),
    "three limits, 30 points": Kind(lognormal(1.5), 30, _three_limits),
    "a smooth plume": Kind(plume),
    "the same over a floor": Kind(lambda random: np.maximum(plume(random), 1.0)),
    "a narrow plume, limits at both ends": Kind(
        lambda random: plume(random, 50), detection=lambda *_: 0.5, top=500, judged_from=0.5
    ),
    "sharp-edged fill, with a limit": Kind(fill, detection=lambda *_: 0.5, judged_from=0.5),
    "zeros unrelated to the amounts": Kind(patchy, 150),
    "percentages, with both bounds": Kind(
        lambda random: 100 * expit(2 * normal(random)), settings={"minimum": 0, "maximum": 100}
    ),
    "skewed to the left": Kind(lambda random: 100 - 5 * np.exp(0.8 * normal(random))),
    "2% outliers": Kind(_spiked),
    "rougher in the east": Kind(_uneven),
    "hot spots oversampled": Kind(lognormal(1.5), 90, design=around_hot_spots),
}
RAIN = "daily rain, 20 gauges"


@dataclass
class Tally:
    """Whether each interval held, by column; stated chances with their outcomes; and area means."""

    held: dict[str, list[np.ndarray]] = field(default_factory=lambda: defaultdict(list))
    chances: dict[str, list[np.ndarray]] = field(default_factory=lambda: defaultdict(list))
    means: list[np.ndarray] = field(default_factory=list)

    def add(self, other: Tally) -> None:
        for name, parts in other.held.items():
            self.held[name] += parts
        for name, parts in other.chances.items():
            self.chances[name] += parts
        self.means += other.means

    def interval(self, name: str, truth: np.ndarray, lower: Any, upper: Any, slack: float) -> None:
        self.held[name].append(np.ravel((lower - slack <= truth) & (truth <= upper + slack)))

    def coverage(self, name: str) -> float:
        return float(np.concatenate(self.held[name]).mean())

    def chance_gap(self, limits: tuple[str, ...] = LIMITS) -> float:
        """The largest difference between the mean stated chance and the frequency in a class."""
        stated, happened = np.hstack([each for name in limits for each in self.chances[name]])
        classes = np.searchsorted(_CLASSES, stated)
        gaps = np.bincount(classes, stated - happened) / np.bincount(classes).clip(1)
        return float(np.abs(gaps[np.bincount(classes) >= _FEWEST_IN_CLASS]).max())

    def mean_ratio(self, share: float = 0.5) -> float:
        """A quantile over the truths of the whole site's estimated mean over its true one."""
        return float(np.quantile([each[0] / each[1] for each in self.means], share))


def survey(name: str, seed: int) -> tuple[np.ndarray, Samples, np.ndarray]:
    """Return a truth on the grid, its samples, and some other cells."""
    kind, random = KINDS[name], np.random.default_rng([seed, *name.encode()])
    truth = kind.truth(random)
    rows = kind.design(random, truth, kind.count)
    limits = kind.detection(random, truth, len(rows)) if kind.detection else -np.inf
    censoring = 1 * (truth[rows] > kind.top) - (truth[rows] < limits)
    samples = Samples(GRID[rows], truth[rows].clip(limits, kind.top), censoring=censoring)
    others = random.choice(np.setdiff1d(np.arange(len(GRID)), rows), _HELD_OUT, replace=False)
    return truth, samples, others


def tally_of(name: str, seed: int) -> Tally:
    """Fit the dialogs' defaults to one survey, and set every kind of result beside the truth."""
    if name == RAIN:
        random = np.random.default_rng([seed, 1])
        truth, cells = rain(random), at_random(random, GRID, 60)
        days, gauges, others = np.arange(_DAYS).repeat(20), np.tile(cells[:20], _DAYS), cells[20:]
        samples = Samples(GRID[gauges], truth[days, gauges], times=days)
        method = automatic(SpaceTimeKriging())
    else:
        truth, samples, others = survey(name, seed)
        method = automatic(Kriging(), **KINDS[name].settings)
    lowest = KINDS[name].judged_from if name in KINDS else -np.inf
    limits = [max(each, lowest) for each in _limits(name)]
    return _judged(method.fit(samples, Progress()), truth, others, limits, lowest, seed)


@cache
def _limits(name: str) -> list[float]:
    """They come from other truths, since a truth's own quantiles would tell something of it."""
    draw = rain if name == RAIN else KINDS[name].truth
    values = np.ravel([draw(np.random.default_rng([seed, 2])) for seed in range(20)])
    return (
        np.quantile(values, [_LOW, _HIGH]).clip(None, values[values < values.max()].max()).tolist()
    )


def _judged(
    model: Any, truth: np.ndarray, others: np.ndarray, limits: list[float], lowest: float, seed: int
) -> Tally:
    """A truth in time has a row for each day."""

    def sites(cells: np.ndarray) -> Sites:
        days = np.arange(len(truth)).repeat(len(cells)) if truth.ndim == 2 else None
        return Sites(np.tile(GRID[cells], (truth.size // len(GRID), 1)), times=days)

    def by_quarter(values: np.ndarray) -> np.ndarray:
        return np.stack([values[..., rows].mean(axis=-1) for rows in IN_QUARTER], axis=-1)

    tally, quiet, true = Tally(), Progress(), truth[..., others].ravel()
    # Rounding errors and a single cell of a quarter are no misses.
    slack, cell = 1e-6 * np.median(np.abs(truth[truth != 0])), 4 / len(GRID)
    for name, limit in zip(LIMITS, limits):
        points = model.summarise(sites(others), threshold=limit, progress=quiet)
        tally.chances[name].append(np.array([points["p_exceed"], true > limit]))
        found = area_means(
            model, QUARTERS, threshold=limit, realisations=_REALISATIONS, seed=seed, progress=quiet
        )
        ends = found["share_lower"], found["share_upper"]
        tally.interval(name, by_quarter(truth > limit), *ends, cell / 2)
    tally.interval("point", true, points["lower"], points["upper"], slack)
    tally.interval("area mean", by_quarter(truth), found["lower"], found["upper"], slack)
    tally.means.append(np.array([found["pred"].mean(), truth.mean()]))
    corners = np.random.default_rng(seed).integers(CELLS - _PATCH, size=(_PATCHES, 1, 2))
    patches = (corners + np.indices((_PATCH, _PATCH)).reshape(2, -1).T) @ [CELLS, 1]
    drawn = Realisations.of(model, _REALISATIONS, seed, quiet).values(sites(patches.ravel()))
    means = np.sort(drawn.reshape(-1, _PATCH**2, _REALISATIONS).mean(axis=1))
    # Of 199 realisations, the fifth from either end bound 95%.
    true, *ends = np.maximum([truth[..., patches].mean(axis=-1).ravel(), *means.T[[4, -5]]], lowest)
    tally.interval("simulation", true, *ends, slack)
    return tally
