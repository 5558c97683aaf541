"""Scores with the dialogs' defaults, through Processing.

The case `sulphate` needs the NADP's 1986 deposition, which may not be shipped: set NADP_CSV to a
table with the columns lon, lat and so4.
"""

from __future__ import annotations

import os
from pathlib import Path

import headless
import numpy as np
from inputs import SAMPLES, run_cases
from splits import Splits, summarise

DATA = Path(__file__).resolve().parent / "data"
#: By custom: the logarithm for concentrations, and the square root for rain and for zeros.
EXPERT = {
    **dict.fromkeys(("meuse_zinc", "meuse_cadmium", "meuse_om"), "log"),
    **dict.fromkeys(("sic97", "co_ppt", "co_ppt_jan", "fulmar", "walker_u", "walker_v"), "sqrt"),
    **dict.fromkeys(("coalash", "topo"), "none"),
}


def read(path: Path) -> np.ndarray:
    return np.genfromtxt(path, delimiter=",", names=True)


def eleven_sets(folder: Path) -> None:
    found = []
    for name, expert in EXPERT.items():
        rows = read(DATA / f"{name}.csv")
        held = [rows["fold"] == fold for fold in range(1, 6)]
        xy = np.column_stack([rows["x"], rows["y"]])
        found.append(Splits(name, xy, rows["z"], held, expert).scores(folder))
    summarise(found)


def swiss_rain(folder: Path) -> None:
    """As in that contest, 100 gauges predict the other 367; but 20 times, at random."""
    rows, random = read(DATA / "sic97.csv"), np.random.default_rng(0)
    held = [random.permutation(len(rows)) >= 100 for _ in range(20)]
    Splits("SIC97", np.column_stack([rows["x"], rows["y"]]), rows["z"], held, "sqrt").scores(folder)


def on_the_globe(name: str, path: Path, field: str, expert: str, folder: Path) -> None:
    """Ten random folds, in one local projection for both programs."""
    from warpkrige.core import Frame

    rows = read(path)
    degrees = np.column_stack([rows["lon"], rows["lat"]])
    xy = Frame.for_points(degrees, "EPSG:4326").project(degrees)
    folds = np.random.default_rng(0).permutation(len(rows)) % 10
    Splits(name, xy, rows[field], [folds == fold for fold in range(10)], expert).scores(folder)


def american_rain(folder: Path) -> None:
    on_the_globe(
        "North American rain", SAMPLES / "north_america_rain.csv", "precip", "sqrt", folder
    )


def sulphate(folder: Path) -> None:
    if path := os.environ.get("NADP_CSV"):
        on_the_globe("NADP sulphate", Path(path), "so4", "log", folder)
    else:
        print("NADP sulphate: set NADP_CSV to run it")


def noise(_folder: Path) -> None:
    headless.import_plugin()
    from warpkrige.core import space_time_index

    random = np.random.default_rng(0)
    found = [space_time_index(random.normal(size=(10, 30, 30))) for _ in range(5000)]
    for name in ("var_normal", "var_appendix"):
        rejected = np.mean(
            [
                abs(each.value - each.expected) > 1.96 * np.sqrt(getattr(each, name))
                for each in found
            ]
        )
        print(f"The 5% STI test with {name} rejects {rejected:.1%} of 5000 noise stacks")


if __name__ == "__main__":
    run_cases(
        {case.__name__: case for case in (eleven_sets, swiss_rain, american_rain, sulphate, noise)}
    )
    headless.leave()
