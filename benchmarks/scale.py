"""Time and memory at a large size and at a tenth of it, with the dialogs' defaults."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from inputs import EXTENT, SIDE, run_cases, scattered, stack, stations, waves, write_points
from measure import Measured, as_dialog, fastest


def show(work: str, measured: Measured) -> None:
    waits = "cancel within {deaf:.1f} s, bar still for at most {still:.1f} s".format(
        **measured.report
    )
    print(f"{work}: {measured.seconds:.1f} s, {measured.megabytes:.0f} MB; {waits}", flush=True)


def rasters(folder: Path) -> dict[str, Path]:
    return {"OUTPUT": folder / "e.tif", "OUTPUT_STDERR": folder / "s.tif"}


def kriging(folder: Path) -> None:
    for count, cells in ((100_000, 1265), (1_000_000, 4000)):
        found = as_dialog(
            "kriging",
            **scattered(folder, count),
            EXTENT=EXTENT,
            CELL_SIZE=SIDE / cells,
            **rasters(folder),
        )
        show(f"kriging, {count:,} points to {cells} × {cells}", found)


def censored(folder: Path) -> None:
    """The same lognormal values, as measured and with the lower half below one limit."""
    for count in (300, 30_000):
        random = np.random.default_rng(count)
        xy = random.uniform(0, SIDE, (count, 2))
        values = np.exp(waves(xy / (SIDE / 5)) + random.normal(0, 0.1**0.5, count))
        limit = np.median(values)
        for name, given in (("exact", values), ("half", np.where(values < limit, -limit, values))):
            path = write_points(folder / f"{name}{count}.gpkg", dict(zip("xyz", (*xy.T, given))))
            job = {
                "INPUT": path,
                "FIELD": "z",
                "NEGATIVE_LIMITS": name == "half",
                **rasters(folder),
            }
            show(f"kriging, {count:,} points, {name}", fastest(as_dialog, "kriging", **job))


def window(folder: Path) -> None:
    for count, cells in ((10_000, 316), (100_000, 1000)):
        found = as_dialog(
            "movingwindowkriging",
            **scattered(folder, count),
            EXTENT=EXTENT,
            CELL_SIZE=SIDE / cells,
            **rasters(folder),
        )
        show(f"moving window, {count:,} points to {cells} × {cells}", found)


def space_time(folder: Path) -> None:
    for count, days in ((100, 3650), (1000, 365), (1000, 3650)):
        found = as_dialog(
            "productsumkriging",
            **stations(folder, count, days),
            START=100,
            END=130,
            **rasters(folder),
        )
        show(f"space-time, {count} stations × {days} days, fitted and kriged for 31", found)


def indices(folder: Path) -> None:
    for steps in (4, 40):
        path = stack(folder, 5000, steps)
        for algorithm in ("moran", "sti"):
            show(
                f"{algorithm}, 5000 × 5000 × {steps}",
                as_dialog(algorithm, LAYERS=[path], OUTPUT=folder / "t.csv"),
            )


def deformation(folder: Path) -> None:
    for count in (100, 500):
        show(
            f"deformation, {count} stations × 365 days",
            as_dialog("deformation", **stations(folder, count, 365), OUTPUT=folder / "g.gpkg"),
        )


def experiment(folder: Path) -> None:
    simulated = as_dialog("seeddispersal", OUTPUT_EXPERIMENT=folder / "runs")
    show("seed dispersal, 22 × 100 runs of 50 generations", simulated)
    show(
        "their error analysis",
        as_dialog(
            "erroranalysis",
            INPUT=simulated.report["EXPERIMENT_TABLE"],
            OUTPUT=folder / "t.csv",
            OUTPUT_REPORT=folder / "r.html",
        ),
    )


if __name__ == "__main__":
    run_cases(
        {
            case.__name__: case
            for case in (kriging, censored, window, space_time, indices, deformation, experiment)
        }
    )
