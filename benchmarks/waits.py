"""The waits that everyone meets: whole runs with the dialogs' defaults, beside an earlier commit.

BESIDE names that commit, and is by default the one that released format version 2.
"""

from __future__ import annotations

import csv
import os
from functools import partial
from pathlib import Path
from typing import Any

from inputs import SAMPLES, run_cases, scattered
from measure import Measured, at_commit, plugin
from speed import MODEL, PM10, map_parameters

EARLIER = os.environ.pop("BESIDE", "d8fc536")
MEUSE = {"INPUT": SAMPLES / "meuse.vrt", "FIELD": "zinc"}
RAIN = {"INPUT": SAMPLES / "north_america_rain.vrt", "FIELD": "precip"}


def beside(work: str, runs: int, algorithm: str, **parameters: Any) -> tuple[Measured, Measured]:
    """Take turns with the earlier commit, and print the best of so many runs of each."""
    parameters = {"as_dialog": True, **parameters}
    turns = [
        (at_commit(EARLIER, algorithm, **parameters), plugin(algorithm, **parameters))
        for _ in range(runs)
    ]
    then, now = (min(each, key=lambda run: run.seconds) for each in zip(*turns))
    both = [f"{each.seconds:.2f} s, {each.megabytes:.0f} MB" for each in (now, then)]
    print(
        f"{work}: {both[0]} | {EARLIER}: {both[1]} | {then.seconds / now.seconds:.1f}×", flush=True
    )
    return now, then


def comparison(name: str, runs: int, data: dict[str, Any], folder: Path) -> None:
    table = folder / "ranking.csv"
    now, then = beside(f"Compare methods, {name}", runs, "comparemethods", **data, OUTPUT=table)
    with open(table, newline="") as file:
        count = next(csv.DictReader(file))["count"]
    scores = [
        f"{each.report['RECOMMENDED']}, best CRPS {each.report['CRPS']:.4g}" for each in (now, then)
    ]
    print(f"  {count} values held out: {scores[0]} | {EARLIER}: {scores[1]}")
    assert now.report["RECOMMENDED"] == then.report["RECOMMENDED"]


def defaults(folder: Path) -> None:
    job = {**scattered(folder, 10_000), **map_parameters(folder, 1000)}
    beside("10,000 points to a million cells", 3, "kriging", **job)
    beside("the same with a given variogram", 3, "kriging", **job, **MODEL, as_dialog=False)


def million(folder: Path) -> None:
    job = {**scattered(folder, 1_000_000), **map_parameters(folder, 4000)}
    beside("a million points to 16 million cells", 1, "kriging", **job)


def reports(folder: Path) -> None:
    outputs = {"OUTPUT": folder / "e.tif", "OUTPUT_STDERR": folder / "s.tif"}
    outputs["OUTPUT_REPORT"] = folder / "r.html"
    beside("Meuse, with its report", 3, "kriging", **MEUSE, **outputs)
    beside("PM10, a year of maps with a report", 1, "productsumkriging", **PM10, **outputs)


if __name__ == "__main__":
    run_cases(
        {
            "meuse": partial(comparison, "Meuse", 3, MEUSE),
            "rain": partial(comparison, "North American rain", 1, RAIN),
            "pm10": partial(comparison, "PM10", 1, PM10),
            **{case.__name__: case for case in (defaults, million, reports)},
        }
    )
