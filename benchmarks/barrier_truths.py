"""Shores and walls with known truths, and the Aral Sea. Lengths are in metres."""

from __future__ import annotations

import csv
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

import numpy as np
from shapely import wkt
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import unary_union
from shapely.prepared import prep

SAMPLES = Path(__file__).resolve().parents[1] / "samples"
CHECKED = 400
# The centre lines of the inlet's arms, with the value at each one's start and its rise along it.
_ARMS = (
    ([(0, 0), (300, 0)], 0, 0),
    ([(300, 0), (450, 130), (1000, 130)], 0, 6),
    ([(300, 0), (1000, 0)], 0, -3),
    ([(300, 0), (450, -130), (1000, -130)], 0, 3),
    ([(150, 0), (300, 260), (900, 260)], 0, -5),
    ([(600, -130), (680, -260), (1000, -260)], 1.4, -7),
)


@dataclass(frozen=True)
class Draw:
    """The first `known` rows are the samples. `values` are `truth` plus noise."""

    xy: np.ndarray
    values: np.ndarray
    truth: np.ndarray
    known: int


@dataclass(frozen=True)
class Site:
    """Either `water` is the mask, or `wall` a barrier."""

    draw: Callable[[int], Draw]
    water: Any = None
    wall: Any = None


def inside(shape: Any, random: np.random.Generator, count: int) -> np.ndarray:
    """Return so many places, uniform in a polygon."""
    ready, found = prep(shape), []
    while len(found) < count:
        tried = random.uniform(*np.reshape(shape.bounds, (2, 2)), (count, 2)).tolist()
        found += [each for each in tried if ready.contains(Point(each))]
    return np.array(found[:count])


def _simulated(area: Any, truth: Callable, count: int, noise: float) -> Callable[[int], Draw]:
    def draw(seed: int) -> Draw:
        random = np.random.default_rng(seed)
        values = truth(xy := inside(area, random, count + CHECKED))
        return Draw(xy, values + random.normal(0, noise, len(xy)), values, count)

    return draw


def horseshoe() -> Site:
    """Ramsay's (2002) test function, as mgcv has it, on a domain 1000 times as large."""

    def truth(xy: np.ndarray) -> np.ndarray:
        x, y = xy.T / 1000
        along = np.where(x >= 0, np.sign(y) * (np.pi / 4 + x), np.arctan2(y, -x) / 2)
        return along + (np.where(x >= 0, np.abs(y), np.hypot(x, y)) - 0.5) ** 2

    turn = np.linspace(np.pi / 2, 3 * np.pi / 2, 40)
    bend = 500 * np.column_stack([np.cos(turn), np.sin(turn)])
    water = LineString([(3000, 500), *bend, (3000, -500)]).buffer(400, 8)
    return Site(_simulated(water, truth, 100, 0.2), water)


def inlet() -> Site:
    """Five arms, 90 m wide and 40 m apart, along each of which the value rises or falls."""
    arms = [LineString(course) for course, *_ in _ARMS]
    start, rise = np.array([each[1:] for each in _ARMS]).T

    def truth(xy: np.ndarray) -> np.ndarray:
        places = [Point(each) for each in xy.tolist()]
        weights = np.exp(-np.array([[arm.distance(p) for arm in arms] for p in places]) / 8)
        along = np.array([[arm.project(p, normalized=True) for arm in arms] for p in places])
        return np.average(start + rise * along, axis=1, weights=weights)

    water = unary_union([arm.buffer(45, 4) for arm in arms])
    return Site(_simulated(water, truth, 60, 0.2), water)


def wall() -> Site:
    """The water level of steady flow around the free end of a wall."""

    def truth(xy: np.ndarray) -> np.ndarray:
        return 50 + 10 * np.sqrt(((xy[:, 1] - 650) + 1j * (xy[:, 0] - 500)) / 1000).imag

    return Site(
        _simulated(box(0, 0, 1000, 1000), truth, 40, 0.1),
        None,
        LineString([(500, -5000), (500, 650)]),
    )


def around_short_wall(xy: np.ndarray) -> np.ndarray:
    """Return the water level of a uniform flow that meets the short wall at a slant."""
    along = (xy[:, 1] - 500) + 1j * (xy[:, 0] - 500)
    return 50 + (np.sqrt(along - 300) * np.sqrt(along + 300)).imag / 200 + along.real / 500


def short_wall() -> Site:
    """A wall with two free ends, across which the level steps by up to 3 m."""
    line = LineString([(500, 200), (500, 800)])
    return Site(_simulated(box(0, 0, 1000, 1000), around_short_wall, 40, 0.02), None, line)


def aral() -> Site:
    """The logarithm of chlorophyll at 60 of the places, and at all the others as the truth."""
    with (SAMPLES / "aral_shore.csv").open(encoding="utf-8") as file:
        water = wkt.loads(next(csv.DictReader(file))["WKT"])
    table = np.loadtxt(SAMPLES / "aral_chlorophyll.csv", delimiter=",", skiprows=1)
    table = table[[water.contains(Point(each)) for each in table[:, :2].tolist()]]

    def draw(seed: int) -> Draw:
        rows = np.random.default_rng(seed).permutation(table)
        return Draw(rows[:, :2], np.log(rows[:, 2]), np.log(rows[:, 2]), 60)

    return Site(draw, water)


def ragged_lake(vertices: int, radius: float) -> Any:
    """Return a lake with a dozen long bays, and a shore that is rough at every scale."""
    turn = np.linspace(0, 2 * np.pi, vertices, endpoint=False)
    orders = np.arange(1, vertices // 2 + 1)
    phases = np.exp(2j * np.pi * np.random.default_rng(0).random(len(orders)))
    rough = np.fft.irfft(np.append(0, phases * orders**-1.1), vertices) * vertices / 2
    lengths = radius * (0.72 + 0.2 * np.tanh(3 * np.sin(12 * turn) + 1.5) + 0.03 * rough)
    return Polygon(radius + lengths[:, None] * np.column_stack([np.cos(turn), np.sin(turn)]))
