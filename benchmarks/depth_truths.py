"""Simulated contaminated sites whose every voxel is known, and how a consultant would drill them.

None is drawn with the plugin's own simulation, and only the first has the form of its model.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter

#: A site is so many metres wide and deep, in voxels of these sizes.
WIDTH, DEPTH, CELL, LAYER = 200.0, 4.0, 2.0, 0.1
_SHAPE = (round(DEPTH / LAYER), round(WIDTH / CELL), round(WIDTH / CELL))
_Z, _Y, _X = (np.indices(_SHAPE).T + 0.5).T * np.array([LAYER, CELL, CELL])[:, None, None, None]
# The standard deviation of the logarithm of a laboratory's error.
_LABORATORY = 0.15


def _field(random: np.random.Generator, across: float, down: float) -> np.ndarray:
    """A rough normal field with about these ranges. An infinite one does not change with depth."""
    total = np.zeros(_SHAPE)
    for weight, share in ((0.55, 0.4), (0.3, 0.15), (0.15, 0.05)):
        sigmas = np.array([min(down, DEPTH) / LAYER, across / CELL, across / CELL]) * share
        shape = (1 if np.isinf(down) else 2 * _SHAPE[0], 2 * _SHAPE[1], 2 * _SHAPE[2])
        spike = np.zeros(shape)
        spike[0, 0, 0] = 1
        kernel = np.fft.rfftn(gaussian_filter(spike, sigmas, mode="wrap"))
        smooth = np.fft.irfftn(np.fft.rfftn(random.normal(size=shape)) * kernel, shape, (0, 1, 2))
        part = smooth / np.linalg.norm(np.fft.irfftn(kernel, shape, (0, 1, 2)))
        total += np.sqrt(weight) * part[: _SHAPE[0], : _SHAPE[1], : _SHAPE[2]]
    return total


def layered(random: np.random.Generator) -> np.ndarray:
    """Lognormal, falling with depth, with a part that lasts down the whole profile."""
    return np.exp(3 - 0.6 * _Z + _field(random, 60, np.inf) + 0.9 * _field(random, 60, 1.5))


def lenses(random: np.random.Generator) -> np.ndarray:
    """Lognormal lenses, as one stretched variogram has them, around a peak at 1.5 m."""
    return np.exp(2 + np.exp(-((_Z - 1.5) ** 2)) + 1.4 * _field(random, 70, 2))


def spills(random: np.random.Generator) -> np.ndarray:
    """Three spills that widen and fade downwards, in clean ground."""
    total = np.full(_SHAPE, 0.3)
    for x, y in random.uniform(30, WIDTH - 30, (3, 2)):
        radius, reach = random.uniform(10, 18) * (1 + _Z / 6), random.uniform(0.5, 1.2)
        across = ((_X - x) ** 2 + (_Y - y) ** 2) / (2 * radius**2)
        total += random.uniform(200, 1500) * np.exp(-across - _Z / reach)
    return total * np.exp(0.6 * _field(random, 25, 1))


def fill(random: np.random.Generator) -> np.ndarray:
    """Patchy fill of uneven thickness, on natural ground with a sharp contact."""
    is_fill = 1.5 + 0.7 * _field(random, 100, np.inf) > _Z
    patches = 1.1 * _field(random, 40, 1.5)
    return np.exp(np.where(is_fill, 4.5 + patches, 1.5 + 0.5 * patches))


@dataclass(frozen=True, eq=False)
class Survey:
    """A site's samples by column, its limit, and the true volume above that and true mean."""

    columns: dict[str, np.ndarray]
    threshold: float
    volume: float
    mean: float


def drill(truth: np.ndarray, random: np.random.Generator) -> Survey:
    """Drill 30 boreholes on a rough grid, and 20 more around the five with the highest samples.

    Samples are 0.3 to 0.7 m long, and a third of the grid's lie below the detection limit.
    """

    def borehole(xy: np.ndarray) -> np.ndarray:
        profile = truth[:, int(xy[1] / CELL), int(xy[0] / CELL)]
        ends = np.append(0, np.cumsum(random.integers(3, 8, 14)))
        ends = ends[ends <= random.integers(32, len(profile) + 1)]
        means = np.add.reduceat(profile[: ends[-1]], ends[:-1]) / np.diff(ends)
        values = means * np.exp(random.normal(0, _LABORATORY, len(means)))
        return np.column_stack(
            [np.tile(xy, (len(means), 1)), LAYER * np.c_[ends[:-1], ends[1:]], values]
        )

    lattice = (np.indices((6, 5)).reshape(2, -1).T + random.uniform(0.2, 0.8, (30, 2))) / [6, 5]
    holes = [borehole(xy) for xy in WIDTH * lattice]
    detection = float(f"{np.quantile(np.vstack(holes)[:, 4], 1 / 3):.2g}")
    for hot in sorted(holes, key=lambda each: -each[:, 4].max())[:5]:
        around = hot[0, :2] + random.uniform(-15, 15, (4, 2))
        holes += [borehole(xy) for xy in around.clip(1, WIDTH - 1)]
    x, y, top, bottom, values = np.vstack(holes).T
    results = [f"<{detection:g}" if each < detection else f"{each:.4g}" for each in values]
    threshold = float(f"{np.quantile(truth, random.uniform(0.75, 0.95)):.2g}")
    columns = {"x": x, "y": y, "top": top.round(2), "bottom": bottom.round(2)}
    volume = float(np.sum(truth > threshold)) * CELL**2 * LAYER
    return Survey({**columns, "z": np.array(results)}, threshold, volume, float(truth.mean()))


def large_survey(boreholes: int, is_stretched: bool) -> dict[str, np.ndarray]:
    """Ten samples in each borehole, to about 5 m, whose depths differ from hole to hole."""
    random, side = np.random.default_rng(0), 100 * np.sqrt(boreholes)
    xy = random.uniform(0, side, (boreholes, 2)).repeat(10, axis=0)
    ends = np.cumsum(random.uniform(0.3, 0.7, (boreholes, 11)) * (np.arange(11) > 0), 1).round(2)
    top, bottom = ends[:, :-1].ravel(), ends[:, 1:].ravel()
    values = 20 + 3 * np.exp(-(top + bottom) / 3) + random.normal(0, 0.3, len(xy))
    # These waves have an exponential covariance, with ranges of 900 m and of 3 m in depth.
    waves = random.normal(size=(400, 3)) / np.abs(random.normal(size=(400, 1))) / [300, 300, 1]
    if not is_stretched:
        waves[:, 2] = random.standard_cauchy(400) * (np.arange(400) % 2)
        values += random.normal(0, 0.5, boreholes).repeat(10)
    for wave, phase in zip(waves, random.uniform(0, 2 * np.pi, 400)):
        shrunk = np.sinc(wave[2] * (bottom - top) / (2 * np.pi))
        values += 0.1 * shrunk * np.cos(xy @ wave[:2] + wave[2] * (top + bottom) / 2 + phase)
    return {"x": xy[:, 0], "y": xy[:, 1], "top": top, "bottom": bottom, "z": values}
