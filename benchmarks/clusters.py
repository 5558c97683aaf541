"""Does the local test hold its level and find real clusters, and how fast is a layer's?"""

from __future__ import annotations

from pathlib import Path

import headless
import numpy as np
from inputs import raster_values, run_cases, scattered, stack, write_stack
from measure import fastest, plugin, program
from speed import PEERS, agree, show

_BANDS, _SIDE = 200, 80


def _noises(random: np.random.Generator, lift: np.ndarray) -> dict[str, np.ndarray]:
    """`lift` is 1 where a cluster is planted."""
    size = _BANDS, _SIDE, _SIDE
    normal = random.normal(size=size) + 2 * lift
    return {
        "normal": normal,
        "lognormal": np.exp(random.normal(size=size) + 2 * lift),
        "Poisson": random.poisson(1 + 3 * lift, size),
        "mostly zeros": random.exponential(size=size) * (random.random(size) < 0.05 + 0.9 * lift),
    }


def level(folder: Path) -> None:
    planted = np.zeros((_SIDE, _SIDE))
    planted[30:40, 30:40] = 1
    for lift in (0 * planted, planted):
        for name, values in _noises(np.random.default_rng(0), lift).items():
            path, result = write_stack(folder / "noise.tif", values), folder / "clusters.tif"
            headless.run_as_dialog("localmoran", LAYERS=[str(path)], OUTPUT_CLUSTERS=str(result))
            kinds = raster_values(result)
            if lift.any():
                print(f"{name}: {np.mean(kinds[:, lift == 1] == 1):.2f} of a planted cluster found")
            else:
                print(f"{name}: {(kinds > 0).any(axis=(1, 2)).mean():.3f} of bands show a cluster")


def raster(folder: Path) -> None:
    ours = fastest(
        plugin, "localmoran", LAYERS=[stack(folder, 2000, 1)], OUTPUT_CLUSTERS=folder / "c.tif"
    )
    print(f"Local Moran's I, 2000 × 2000 cells: {ours.seconds:.2f} s, {ours.megabytes:.0f} MB")


def layer(folder: Path) -> None:
    given = scattered(folder, 100_000)
    ours = fastest(plugin, "layermoran", **given, NEIGHBOURS=8, OUTPUT=folder / "local.gpkg")
    python = PEERS.parents[1] / "build" / "esda" / "bin" / "python"
    theirs = fastest(program, python, PEERS / "run_esda.py", folder / "points.csv")
    show("100,000 points, 8 nearest, 999 permutations", ours, "esda", theirs)
    agree(ours.report["MORAN_I"], theirs.report["MORAN_I"], 1e-8)


if __name__ == "__main__":
    run_cases({"level": level, "raster": raster, "layer": layer})
    headless.leave()
