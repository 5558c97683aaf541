"""Covariates with effects of any shape, beside ranger with coordinates and kriged residuals.

With MORE_SETS set to a folder, its tables of the same form are judged too. With BESIDE set to a
commit, that commit's dialog predicts the same points.
"""

from __future__ import annotations

import csv
import os
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import headless
import numpy as np
from inputs import raster_values, run_cases, waves, write_points, write_stack
from measure import as_dialog, at_commit, fastest, program
from scipy.ndimage import gaussian_filter
from scipy.stats import gmean

HERE = Path(__file__).resolve().parent
PEER = HERE / "peers" / "ranger.R"
SETS = ("eberg_sand", "berne_ph", "cookfarm_ph", "simulated_nonlinear")
SIDE, COVARIATES, NOISE, SEEDS = 1000, 20, 20, 3
Table = dict[str, np.ndarray]


def _sets() -> dict[str, Path]:
    more = Path(folder).glob("*.csv") if (folder := os.environ.get("MORE_SETS")) else []
    return {**{each.stem: each for each in more}, **{n: HERE / "data" / f"{n}.csv" for n in SETS}}


def _read(path: Path) -> Table:
    with path.open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    return dict(zip(header, np.array(rows).T))


def _held_out(folder: Path, table: Table, split: str, run: Callable[..., Any]) -> Table:
    """Return each point's estimate and bounds, from a run that never saw its part of the split."""
    found = {name: np.empty(len(table["z"])) for name in ("pred", "lower", "upper")}
    names = [name for name in table if name not in ("x", "y", "z", "fold", "block")]
    for part in np.unique(table[split]):
        stem, is_held = folder / str(time.monotonic_ns()), table[split] == part
        layers = {
            key: str(write_points(Path(f"{stem}{key}.gpkg"), {n: table[n][rows] for n in table}))
            for key, rows in (("INPUT", ~is_held), ("TARGETS", is_held))
        }
        run("kriging", **layers, FIELD="z", COVARIATE_FIELDS=names, OUTPUT_POINTS=f"{stem}.csv")
        for name, values in found.items():
            values[is_held] = _read(Path(f"{stem}.csv"))[name].astype(float)
    return found


def _rmse(found: np.ndarray, true: np.ndarray) -> float:
    return float(np.sqrt(np.mean((found - true.astype(float)) ** 2)))


def accuracy(folder: Path) -> None:
    headless.start()
    rivals = {"straight lines": partial(headless.run_as_dialog, EFFECTS=0)}
    if commit := os.environ.get("BESIDE"):
        rivals[commit] = partial(at_commit, commit, as_dialog=True)
    for split in ("fold", "block"):
        ratios = []
        for name, path in _sets().items():
            table = _read(path)
            true, own = (
                table["z"].astype(float),
                _held_out(folder, table, split, headless.run_as_dialog),
            )
            program("Rscript", PEER, "splits", path, split, folder / "ranger.csv")
            errors = {
                "dialog": _rmse(own["pred"], true),
                "ranger": _rmse(_read(folder / "ranger.csv")["found"].astype(float), true),
                **{
                    rival: _rmse(_held_out(folder, table, split, run)["pred"], true)
                    for rival, run in rivals.items()
                },
            }
            coverage = np.mean((own["lower"] <= true) & (true <= own["upper"]))
            said = ", ".join(f"{method} {error:.4g}" for method, error in errors.items())
            print(f"{name} by {split}: RMSE {said}; coverage {coverage:.3f}", flush=True)
            ratios += [] if name.startswith("simulated") else [errors["dialog"] / errors["ranger"]]
        print(f"The real sets by {split}: {gmean(ratios):.3f} of ranger's RMSE")


def _noise(table: Table, seed: int, is_smooth: bool) -> Table:
    xy, random = (
        np.column_stack([table["x"], table["y"]]).astype(float),
        np.random.default_rng(seed),
    )
    scaled = (xy - xy.min(axis=0)) / np.ptp(xy, axis=0).max() * 5
    return {
        f"noise_{n}": waves(scaled, 100 * seed + n) if is_smooth else random.normal(size=len(xy))
        for n in range(NOISE)
    }


def noise(folder: Path) -> None:
    """Smooth noise is the harder kind: by chance it looks like the values."""
    headless.start()

    def error(table: Table) -> float:
        return _rmse(_held_out(folder, table, "fold", headless.run_as_dialog)["pred"], table["z"])

    for name, path in _sets().items():
        table = _read(path)
        plain = error(table)
        for kind in ("white", "smooth"):
            noisy = ({**table, **_noise(table, n, kind == "smooth")} for n in range(SEEDS))
            costs = np.array([100 * (error(each) / plain - 1) for each in noisy])
            print(f"{name}, {kind} noise: {costs.mean():+.1f}% of {costs.round(1)}", flush=True)


def _fields(random: np.random.Generator, count: int, side: int, width: float) -> np.ndarray:
    found = gaussian_filter(
        random.standard_normal((count, side, side), np.float32), (0, width, width)
    )
    return found / found.std()


def _terrain(folder: Path, count: int) -> tuple[dict[str, Any], np.ndarray]:
    """Return the parameters of a hump, a step and an interaction, and their true map."""
    random = np.random.default_rng(0)
    *layers, rest = _fields(random, COVARIATES + 1, SIDE, 25)
    true = 4 * np.exp(-(layers[0] ** 2)) + 2 * (layers[1] > 0.3) + layers[2] * layers[3] + rest / 2
    rows, columns = np.divmod(random.choice(SIDE**2, count, replace=False), SIDE)
    table = {"x": columns + 0.5, "y": SIDE - 0.5 - rows}
    table["z"] = true[rows, columns] + random.normal(0, 0.3, count)
    table.update({f"c{n}": each[rows, columns] for n, each in enumerate(layers)})
    return {
        "INPUT": write_points(folder / f"{count}.gpkg", table),
        "FIELD": "z",
        "COVARIATES": [write_stack(folder / "stack.tif", np.array(layers))],
        "ALL_BANDS": True,
        "CELL_SIZE": 1,
        "EXTENT": f"0,{SIDE},0,{SIDE}",
        "OUTPUT": folder / "estimate.tif",
        "OUTPUT_STDERR": folder / "stderr.tif",
    }, true


def _say(name: str, measured: Any, result: Path, true: np.ndarray) -> None:
    error = _rmse(raster_values(result), true)
    print(
        f"{name}: {measured.seconds:.1f} s, {measured.megabytes:.0f} MB, RMSE {error:.3f}",
        flush=True,
    )


def speed(folder: Path) -> None:
    given, true = _terrain(folder, 1000)
    _say("1000 points", fastest(as_dialog, "kriging", **given), given["OUTPUT"], true)
    files = given["INPUT"].with_suffix(".csv"), *given["COVARIATES"], folder / "ranger.tif"
    _say("ranger", fastest(program, "Rscript", PEER, "map", *files), files[-1], true)


def scale(folder: Path) -> None:
    for count in (5000, 10_000, 20_000):
        given, true = _terrain(folder, count)
        _say(f"{count} points", as_dialog("kriging", **given), given["OUTPUT"], true)


def _gauges(folder: Path, cells: np.ndarray, values: np.ndarray, side: int) -> dict[str, Any]:
    """Return the parameters for (days, gauges) values."""
    days, gauges = np.indices(values.shape).reshape(2, -1)
    rows, columns = np.divmod(cells[gauges], side)
    table = {"x": columns + 0.5, "y": side - 0.5 - rows, "z": values.ravel(), "day": days + 1}
    return {
        "INPUT": str(write_points(folder / f"{time.monotonic_ns()}.gpkg", table)),
        "FIELD": "z",
        "TIME_FIELD": "day",
        "DATED_COVARIATES": 3,
        "EXTENT": f"0,{side},0,{side}",
        "OUTPUT": str(folder / "estimate.tif"),
    }


def radar(folder: Path) -> None:
    """Daily rain at 50 gauges, and a radar with clutter and with a bias that changes each day."""
    headless.start()
    days, side = 60, 80
    bounds = {f"OUTPUT_{end}": str(folder / f"{end}.tif") for end in ("LOWER", "UPPER")}
    for clutter in (0.2, 0.8):
        errors: dict[str, list[float]] = {}
        for seed in range(SEEDS):
            random = np.random.default_rng(seed)
            field = partial(_fields, random, days, side)
            wetness, bias = random.normal(size=(2, days, 1, 1))
            wetness = 0.8 * field(5) + 0.5 * field(1.5) + 0.6 * wetness
            true = (8 * wetness.clip(0) ** 2).round(1)
            seen = (
                6 * (wetness + clutter * field(1)).clip(0) ** 2 * np.exp(0.3 * (field(15) + bias))
            )
            cells = random.choice(side**2, 50, replace=False)
            given = _gauges(folder, cells, true.reshape(days, -1)[:, cells], side)
            stack = {"COVARIATES": [str(write_stack(folder / f"{clutter}-{seed}.tif", seen))]}
            errors.setdefault("radar", []).append(_rmse(seen, true))
            for name, more in (
                ("gauges", {}),
                ("merged, straight lines", {**stack, "EFFECTS": 0}),
                ("merged", {**stack, **bounds}),
            ):
                headless.run_as_dialog("productsumkriging", **given, **more, CELL_SIZE=1)
                errors.setdefault(name, []).append(_rmse(raster_values(given["OUTPUT"]), true))
            lower, upper = map(raster_values, bounds.values())
            is_held = (lower <= true) & (true <= upper)
            errors.setdefault("coverage where it rains", []).append(is_held[true > 0].mean())
        said = "; ".join(f"{name} {np.mean(each):.3g}" for name, each in errors.items())
        print(f"Clutter of {clutter}, RMSE: {said}", flush=True)


def stack(folder: Path) -> None:
    """A year of daily grids, which take 1.5 GB, to a year of maps of 100 by 100 cells."""
    days, random = 365, np.random.default_rng(0)
    first, second, rest = _fields(random, 3, SIDE, 25)
    cells, values = random.choice(SIDE**2, 100, replace=False), []

    def bands() -> Iterator[np.ndarray]:
        for day in range(days):
            band = np.cos(day) * first + np.sin(day) * second
            values.append((2 * band + rest).ravel()[cells] + random.normal(0, 0.3, len(cells)))
            yield band

    path = write_stack(folder / "year.tif", bands(), (days, SIDE, SIDE))
    given = _gauges(folder, cells, np.array(values), SIDE)
    for name, more in (("Without the stack", {}), ("With it", {"COVARIATES": [path]})):
        found = as_dialog("productsumkriging", **given, **more, CELL_SIZE=10)
        print(f"{name}: {found.seconds:.1f} s, {found.megabytes:.0f} MB", flush=True)


if __name__ == "__main__":
    run_cases({case.__name__: case for case in (accuracy, noise, radar, speed, scale, stack)})
    headless.leave()
