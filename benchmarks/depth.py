"""Kriging with depth with the dialog's defaults, beside gstat's kriging in three dimensions."""

from __future__ import annotations

import csv
from functools import partial
from pathlib import Path
from typing import Any, Callable

import depth_truths as truths
import headless
import numpy as np
from inputs import run_cases, write_points, write_shapes
from measure import ROOT, as_dialog, fastest, program
from shapely.geometry import Point, box

GSTAT = Path(__file__).resolve().parent / "peers" / "gstat_depth.R"
FIELDS = {"FIELD": "z", "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom"}
SITES = 100


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def _columns(rows: list[dict[str, str]], *names: str) -> np.ndarray:
    return np.array([[row[name] for row in rows] for name in names], dtype=float)


def _in_folds(folder: Path, columns: dict[str, np.ndarray], **settings: Any) -> np.ndarray:
    """Return pred, lower and upper. Each fold is predicted by a run that never sees its rows."""
    found = np.empty((3, len(columns["z"])))
    for fold in np.unique(columns["fold"]):
        is_held, output = columns["fold"] == fold, folder / f"{fold}predicted.csv"
        layers = {
            name: str(
                write_points(
                    folder / f"{fold}{name}.gpkg",
                    {key: each[rows] for key, each in columns.items()},
                    "EPSG:28355",
                )
            )
            for name, rows in (("INPUT", ~is_held), ("TARGETS", is_held))
        }
        headless.run_as_dialog(
            "depthkriging", **layers, **FIELDS, **settings, OUTPUT_POINTS=str(output)
        )
        found[:, is_held] = _columns(_rows(output), "pred", "lower", "upper")
    return found


def _by_gstat(folder: Path, columns: dict[str, np.ndarray]) -> list[np.ndarray]:
    table = write_points(folder / "all.gpkg", columns).with_suffix(".csv")
    program("Rscript", GSTAT, "folds", table, folder / "gstat.csv")
    found = np.genfromtxt(folder / "gstat.csv", delimiter=",", skip_header=1).T.reshape(2, 2, -1)
    return [
        pred + np.outer([0, -1.96, 1.96], np.sqrt(variance.clip(0))) for pred, variance in found
    ]


def _edgeroi(folder: Path) -> None:
    """The data's own three folds of whole sites, and three other divisions of its places."""
    for field in ("clay", "ph"):
        rows = [e for e in _rows(ROOT / "samples" / "edgeroi_profiles.csv") if e[field]]
        names = "x", "y", "top", "bottom", "fold"
        columns = dict(zip((*names, "z"), _columns(rows, *names, field)))
        place = np.unique(np.c_[columns["x"], columns["y"]], axis=0, return_inverse=True)[1].ravel()
        for seed in range(4):
            if seed:
                columns["fold"] = (
                    np.random.default_rng(seed).permutation(place.max() + 1)[place] % 3
                )
            own = folder / f"{field}{seed}"
            (own / "stretched").mkdir(parents=True)
            found = {
                "defaults": _in_folds(own, columns),
                "stretched": _in_folds(own / "stretched", columns, DEPTH_FAMILY=2),
                **dict(zip(("gstat", "gstat, cubic in depth"), _by_gstat(own, columns))),
            }
            print(f"{field}, {f'seed {seed}' if seed else 'its own folds'}: RMSE and coverage")
            for name, (pred, lower, upper) in found.items():
                error = np.sqrt(np.mean((pred - columns["z"]) ** 2))
                held = np.mean((lower <= columns["z"]) & (columns["z"] <= upper))
                print(f"  {name:22} {error:.4f}  {held:.3f}", flush=True)


def _volumes(make: Callable[[np.random.Generator], np.ndarray], folder: Path) -> None:
    area = write_shapes(folder / "area.geojson", box(0, 0, truths.WIDTH, truths.WIDTH))
    found = []
    # The method was designed with the first hundred seeds in view.
    for seed in range(100, 100 + SITES):
        random = np.random.default_rng(seed)
        survey, output = truths.drill(make(random), random), folder / f"{seed}.csv"
        rows = [dict(zip(survey.columns, e)) for e in zip(*survey.columns.values())]
        points = [Point(row["x"], row["y"]) for row in rows]
        headless.run_as_dialog(
            "areameans",
            INPUT=write_shapes(folder / f"{seed}.geojson", *points, rows=rows),
            **FIELDS,
            AREAS=area,
            DEPTHS=f"0; {truths.DEPTH}",
            THRESHOLD=survey.threshold,
            OUTPUT=str(output),
        )
        names = "above", "above_lower", "above_upper", "pred", "lower", "upper"
        own = _columns(_rows(output)[-1:], *names).reshape(2, 3)
        found.append(own / [[survey.volume], [survey.mean]])
    for name, (pred, lower, upper) in zip(("volume", "mean"), np.transpose(found, (1, 2, 0))):
        held = np.mean((lower <= 1) & (upper >= 1))
        print(
            f"{make.__name__}, {name}: the truth is within {held:.2f} "
            f"of {SITES} intervals, and below {np.mean(lower > 1):.2f}. Medians: the estimate is "
            f"{np.median(pred):.2f} of the truth and off by {np.median(np.abs(pred - 1)):.0%}, and "
            f"the upper bound is {np.median(upper / lower):.2f} times the lower"
        )


def _speed(folder: Path) -> None:
    """Map boreholes of 10 samples to 500 by 500 cells in 10 slices, with standard errors."""
    for count, is_stretched in ((2000, False), (2000, True), (20_000, False), (20_000, True)):
        points = folder / f"{count}{is_stretched}.gpkg"
        side = 100 * np.sqrt(count)
        settings = {
            "INPUT": write_points(points, truths.large_survey(count, is_stretched)),
            **FIELDS,
            "DEPTHS": ";".join(map(str, np.arange(11) / 2)),
            "EXTENT": f"0,{side},0,{side}",
            "CELL_SIZE": side / 500,
            **{name: folder / f"{name}.tif" for name in ("OUTPUT", "OUTPUT_STDERR")},
        }
        report = {"OUTPUT_REPORT": folder / "report.html"}
        found = {
            "maps": fastest(as_dialog, "depthkriging", **settings),
            "with the report": fastest(as_dialog, "depthkriging", **settings, **report),
        }
        if count == 2000:
            found["gstat"] = program("Rscript", GSTAT, "speed", points.with_suffix(".csv"), side)
        print(
            f"{count} boreholes, a {'stretched' if is_stretched else 'product-sum'} truth: "
            + "; ".join(f"{k} {e.seconds:.1f} s, {e.megabytes:.0f} MB" for k, e in found.items()),
            flush=True,
        )


if __name__ == "__main__":
    sites = truths.layered, truths.lenses, truths.spills, truths.fill
    run_cases(
        {
            # A child process counts its parent's memory, so this comes first.
            "speed": _speed,
            "edgeroi": _edgeroi,
            **{make.__name__: partial(_volumes, make) for make in sites},
        }
    )
    headless.leave()
