"""Real and simulated data for the tests."""

from pathlib import Path

import numpy as np
from scipy.spatial.distance import cdist

from warpkrige.core import (
    Anisotropy,
    Listener,
    Observations,
    Progress,
    Samples,
    Structure,
    Variogram,
)
from warpkrige.core.covariance.deformation import Deformation
from warpkrige.core.covariance.spline import ThinPlateSpline

ROOT = Path(__file__).resolve().parents[2]
SAMPLES, DATA = ROOT / "samples", ROOT / "tests" / "data"


def table(path):
    return np.genfromtxt(path, delimiter=",", names=True, dtype=None, encoding="utf-8")


def sample(name):
    return table(SAMPLES / f"{name}.csv")


def reference(name):
    return table(DATA / "reference" / f"{name}.csv")


def xy(rows, x="x", y="y"):
    return np.column_stack([rows[x], rows[y]]).astype(float)


def days(dates):
    return dates.astype("datetime64[D]").astype(float)


def meuse():
    rows = sample("meuse")
    return Samples(xy(rows), rows["zinc"])


def model(shape="exponential", nugget=0.1, sill=1.0, length=30.0, **more):
    return Variogram(nugget, (Structure(shape, sill, length),), **more)


def draw(covariance, random, count=None):
    factor = np.linalg.cholesky(covariance + 1e-10 * np.eye(len(covariance)))
    return factor @ random.normal(size=len(factor) if count is None else (len(factor), count))


def field(count=120, seed=0, length=40.0, nugget=0.1):
    """An exponential field of partial sill 1 and mean 10 on a square of side 100."""
    random = np.random.default_rng(seed)
    coords = random.uniform(0, 100, (count, 2))
    return Samples(
        coords,
        10 + draw(np.exp(-3 * cdist(coords, coords) / length) + nugget * np.eye(count), random),
    )


def network(table_of_values, places, times=None):
    """Observations from a (times, places) table with NaN for gaps."""
    step, place = np.nonzero(np.isfinite(table_of_values))
    return Observations.of(
        Samples(places[place], table_of_values[step, place]), step if times is None else times[step]
    )


def station_series(stations=14, steps=40, seed=0, warp=lambda coords: coords, memory=0.6):
    """Places, and a (times, places) table that is correlated in space and in time."""
    random = np.random.default_rng(seed)
    places = random.uniform(0, 100, (stations, 2))
    shocks = draw(
        np.exp(-3 * cdist(warp(places), warp(places)) / 120) + 0.05 * np.eye(stations),
        random,
        steps,
    ).T
    for step in range(1, steps):
        shocks[step] = memory * shocks[step - 1] + np.sqrt(1 - memory**2) * shocks[step]
    return places, 10 + shocks


class Recorder(Listener):
    def __init__(self):
        self.messages, self.progress = [], Progress(self)

    def info(self, message):
        self.messages.append(message)

    warn = info

    @property
    def text(self):
        return "\n".join(self.messages)


def both(prediction):
    return np.array([prediction.mean, prediction.variance])


def lattice(count, low=0, high=100):
    return np.stack(np.meshgrid(*[np.linspace(low, high, count)] * 2), -1).reshape(-1, 2)


def random_model(random, shapes=("spherical", "exponential", "gaussian", "matern")):
    """One or two structures, turned or not, for a square of side 100."""
    structures = [
        Structure(str(random.choice(shapes)), random.uniform(0.3, 2), random.uniform(10, 90))
        for _ in range(random.integers(1, 3))
    ]
    axes = Anisotropy(random.uniform(0, 180), random.choice([1, random.uniform(0.3, 1)]))
    return Variogram(random.uniform(0.02, 0.5), structures, axes)


def survey(layout, count, random):
    """Places on a square of side 100, as they are really sampled."""
    coords = random.uniform(0, 100, (count, 2))
    if layout == "clustered":
        return random.uniform(5, 95, (25, 2))[np.arange(count) % 25] + random.normal(
            0, 2, (count, 2)
        )
    if layout == "tracks":
        return np.column_stack(
            [coords[:, 0], 5 + 10 * (np.arange(count) % 10) + random.normal(0, 0.03, count)]
        )
    if layout == "hole":
        coords = random.uniform(0, 100, (2 * count, 2))
        return coords[np.hypot(*(coords - [55, 45]).T) > 25][:count]
    return coords


def bend(coords):
    return coords + np.column_stack([coords[:, 0] ** 2 / 100, coords[:, 1] / 2])


def deformation(variogram=None):
    """A smooth deformation of the square of side 100, which stretches its east the most."""
    knots = lattice(7)
    return Deformation(ThinPlateSpline.through(knots, bend(knots)), variogram or model(), 1.1)
