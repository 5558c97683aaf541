"""Map classes beside gstat's indicator kriging, on real soil types and on known truths."""

from __future__ import annotations

import csv
import time
from dataclasses import dataclass
from pathlib import Path

import headless
import numpy as np
from inputs import run_cases, waves, write_points
from measure import as_dialog, program
from scipy.spatial.distance import cdist

headless.import_plugin()
from warpkrige.core.results.class_scores import ClassScores  # noqa: E402

HERE = Path(__file__).resolve().parent
REPEATS, FOLDS = 5, 5
SIDE, SAMPLED, CHECKED = 10_000, 200, 1000


@dataclass(frozen=True)
class Split:
    """`columns` has x, y and any covariates. The `classes` are numbered from 0."""

    columns: dict[str, np.ndarray]
    classes: np.ndarray
    held: np.ndarray

    def ours(self, folder: Path, count: int) -> np.ndarray:
        stem = folder / str(time.monotonic_ns())
        columns = {**self.columns, "soil": self.classes}
        layers = {
            name: str(
                write_points(Path(f"{stem}{name}.gpkg"), {k: v[rows] for k, v in columns.items()})
            )
            for name, rows in (("INPUT", ~self.held), ("TARGETS", self.held))
        }
        settings = {"FIELD": "soil", "COVARIATE_FIELDS": list(self.columns)[2:]}
        headless.run_as_dialog("classkriging", **layers, **settings, OUTPUT_POINTS=f"{stem}.csv")
        rows = _read(Path(f"{stem}.csv"))
        return np.array([[float(row.get(f"p_{each}", 0)) for row in rows] for each in range(count)])

    def frequencies(self, count: int) -> np.ndarray:
        shares = np.bincount(self.classes[~self.held], minlength=count) / np.sum(~self.held)
        return np.tile(shares[:, None], self.held.sum())


def _read(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def _gstat(folder: Path, splits: list[Split]) -> np.ndarray:
    rows = [
        np.column_stack([*each.columns.values(), each.classes, each.held, 0 * each.held + number])
        for number, each in enumerate(splits)
    ]
    header = ",".join([*splits[0].columns, "class", "held", "split"])
    np.savetxt(folder / "splits.csv", np.vstack(rows), "%.12g", ",", header=header, comments="")
    peer = HERE / "peers" / "gstat_indicators.R"
    program("Rscript", peer, folder / "splits.csv", folder / "gstat.csv")
    return np.loadtxt(folder / "gstat.csv", delimiter=",", skiprows=1).T


def _compare(folder: Path, name: str, splits: list[Split]) -> None:
    """The splits are `REPEATS` equal runs, which are also scored apart."""
    headless.start()
    count = max(each.classes.max() for each in splits) + 1
    observed = np.concatenate([each.classes[each.held] for each in splits])
    found = {
        "Map classes": np.hstack([each.ours(folder, count) for each in splits]),
        "gstat": _gstat(folder, splits),
        "frequencies": np.hstack([each.frequencies(count) for each in splits]),
    }
    scores = {method: ClassScores(each, observed) for method, each in found.items()}
    for method, each in scores.items():
        stated, came_true, _ = each.reliability()
        print(
            f"{name}, {method}: Brier {each.brier:.3f}, right {each.accuracy:.3f}, expected "
            f"{each.confidence:.3f}, worst gap {np.abs(stated - came_true).max():.3f}"
        )
    gains = (
        (scores["gstat"].briers - scores["Map classes"].briers).reshape(REPEATS, -1).mean(axis=1)
    )
    print(
        f"{name}: below gstat in {np.sum(gains > 0)} of {REPEATS}, by {gains.round(3)}", flush=True
    )


def soils(folder: Path) -> None:
    for name, covariates in (("meuse", ()), ("meuse", ("dist", "elev")), ("edgeroi", ())):
        rows = _read(HERE / "data" / f"{name}_soil.csv")
        columns = {
            key: np.array([float(row[key]) for row in rows]) for key in ("x", "y", *covariates)
        }
        classes = np.unique([row["soil"] for row in rows], return_inverse=True)[1]
        # Profiles at one position are held out together.
        place = np.unique(columns["x"] + 1j * columns["y"], return_inverse=True)[1]
        dealt = (
            np.random.default_rng(seed).permutation(place.max() + 1) for seed in range(REPEATS)
        )
        splits = [
            Split(columns, classes, order[place] % FOLDS == fold)
            for order in dealt
            for fold in range(FOLDS)
        ]
        _compare(folder, " ".join([name, *covariates]), splits)


def _mosaic(xy: np.ndarray, kinds: int, patches: int, random: np.random.Generator) -> np.ndarray:
    nearest = cdist(xy, random.uniform(0, SIDE, (patches, 2))).argmin(axis=1)
    return np.where(
        random.random(len(xy)) < 0.1, random.integers(0, kinds, len(xy)), nearest % kinds
    )


def _simulated(kind: str, seed: int) -> Split:
    random, count = np.random.default_rng(seed), SAMPLED + CHECKED
    xy = random.uniform(0, SIDE, (count, 2))
    if kind == "half unsampled":
        xy[:SAMPLED, 0] /= 2
    columns = {"x": xy[:, 0], "y": xy[:, 1]}
    fields = np.column_stack([waves(xy / (SIDE / 3), 100 * seed + each) for each in range(8)])
    if kind == "competing fields":
        classes = (fields + np.linspace(0, -2, 8)).argmax(axis=1)
    elif kind == "ordered zones":
        classes = np.digitize(fields[:, 0], [-0.8, 0, 0.8])
    elif kind == "clean bands":
        classes = ((xy[:, 1] / SIDE + 0.1 * np.sin(8 * xy[:, 0] / SIDE)) * 4 // 1 % 3).astype(int)
    elif kind == "no pattern":
        classes = random.choice(4, count, p=[0.5, 0.3, 0.15, 0.05])
    elif kind == "covariates":
        covariates = random.normal(size=(count, 8))
        columns.update({f"c{number}": each for number, each in enumerate(covariates.T)})
        classes = (fields[:, :4] + covariates[:, :2] @ random.normal(size=(2, 4))).argmax(axis=1)
    else:
        classes = _mosaic(xy, 6, 30, random)
    return Split(columns, classes, np.arange(count) >= SAMPLED)


def truths(folder: Path) -> None:
    kinds = "competing fields", "ordered zones", "clean bands", "mosaic", "half unsampled"
    for kind in (*kinds, "no pattern", "covariates"):
        _compare(folder, kind, [_simulated(kind, seed) for seed in range(REPEATS)])


def speed(folder: Path) -> None:
    for count, kinds in ((150, 3), (400, 20), (3000, 20)):
        random = np.random.default_rng(0)
        xy = random.uniform(0, SIDE, (count, 2))
        columns = {"x": xy[:, 0], "y": xy[:, 1], "soil": _mosaic(xy, kinds, 4 * kinds, random)}
        path = write_points(folder / f"{count}.gpkg", columns)
        outputs = {"OUTPUT": folder / "map.tif", "OUTPUT_REPORT": folder / "report.html"}
        found = as_dialog("classkriging", INPUT=path, FIELD="soil", CELL_SIZE=SIDE / 400, **outputs)
        print(f"{count} points, {kinds} classes: {found.seconds:.1f} s, {found.megabytes:.0f} MB")


if __name__ == "__main__":
    run_cases({"soils": soils, "truths": truths, "speed": speed})
    headless.leave()
