"""How far the automatic neighbourhood, and the 32 nearest, are from kriging with all points.

Differences are in standard errors of the latter, on 100 × 100 cells that reach a tenth of the side
beyond the data. Each line is the worst of two seeds and four variograms.
"""

from __future__ import annotations

from functools import partial
from pathlib import Path

import headless
import numpy as np
from inputs import run_cases

COUNT, CELLS = 5000, 100
#: Shape, nugget and range, for a partial sill of 1 on a square of side 100.
MODELS = (
    ("exponential", 0.1, 30),
    ("spherical", 0.1, 20),
    ("matern", 0.02, 30),
    ("exponential", 1, 100),
)


def places(layout: str, random: np.random.Generator) -> np.ndarray:
    coords, rows = random.uniform(0, 100, (2 * COUNT, 2)), np.arange(2 * COUNT)
    if layout == "clustered":
        coords = coords[rows % 40] + random.normal(0, 2, coords.shape)
    elif layout == "tracks":
        coords[:, 1] = 100 / 12 * (rows % 12 + 0.5) + random.normal(0, 0.03, len(rows))
    elif layout == "hole":
        coords = coords[np.hypot(*(coords - 50).T) > 25]
    elif layout == "slanted":
        coords = (coords - 50) @ np.array([[0.6, 0.45], [-0.3, 0.4]]) + 50
    return coords[:COUNT]


def compare(layout: str, _folder: Path) -> None:
    from scipy.linalg import cholesky

    from warpkrige.core import Kriging, Samples, Sites, Structure, Variogram

    axis = np.linspace(-10, 110, CELLS)
    cells = Sites(np.stack(np.meshgrid(axis, axis), -1).reshape(-1, 2), kind="cell")
    found: dict[int | None, list[list[float]]] = {None: [], 32: []}
    for seed, (shape, nugget, length) in enumerate(2 * MODELS):
        random, model = (
            np.random.default_rng(seed),
            Variogram(nugget, (Structure(shape, 1, length),)),
        )
        coords = places(layout, random)
        samples = Samples(coords, random.normal(size=COUNT) @ cholesky(model.among(coords)))
        exact = Kriging(model, neighbours=0).fit(samples).predict(cells)
        for count, rows in found.items():
            mean = Kriging(model, neighbours=count).fit(samples).predict(cells).mean
            gaps = ((mean - exact.mean) / np.sqrt(exact.variance)).reshape(CELLS, CELLS)
            step = max(np.abs(np.diff(gaps, axis=each)).max() for each in (0, 1))
            rows.append([np.sqrt(np.mean(gaps**2)), step])
    for count, rows in found.items():
        name = f"{count} nearest" if count else "automatic"
        print("{}, {}: RMS {:.3f}, largest step {:.2f}".format(layout, name, *np.max(rows, axis=0)))


if __name__ == "__main__":
    headless.import_plugin()
    layouts = "scattered", "slanted", "clustered", "tracks", "hole"
    run_cases({name: partial(compare, name) for name in layouts})
