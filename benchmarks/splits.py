"""The dialogs' defaults and gstat's automatic fit, predicting the same held-out points."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import headless
import numpy as np
from inputs import write_points
from measure import program
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

headless.import_plugin()
from warpkrige.core import Prediction, Sites, Summary, Transform  # noqa: E402
from warpkrige.core.files.snapshot import ENDING, Snapshot  # noqa: E402
from warpkrige.core.results.scores import Outcomes  # noqa: E402

HERE = Path(__file__).resolve().parent
SCORES = ("RMSE", "CRPS", "interval score", "coverage", "in the highest quarter")
OURS = {
    "kriging": ("kriging", {}),
    "moving window": ("movingwindowkriging", {}),
    "moving window, as published": ("movingwindowkriging", {"MODE": 1}),
}


@dataclass(frozen=True)
class Splits:
    """`held` has a mask per split. `expert` is the transform that is usual for such data."""

    name: str
    xy: np.ndarray
    z: np.ndarray
    held: list[np.ndarray]
    expert: str

    def scores(self, folder: Path) -> dict[str, np.ndarray]:
        """By method, the `SCORES` over all the held-out values."""
        found = {name: self._ours(folder, *call) for name, call in OURS.items()}
        found["gstat"] = self._gstat(folder, "none")
        found["gstat, expert's transform"] = self._gstat(folder, self.expert)
        scores = {name: pooled_scores(parts) for name, parts in found.items()}
        for name, numbers in scores.items():
            print(f"{self.name}, {name}: {described(numbers)}", flush=True)
        return scores

    def _ours(self, folder: Path, algorithm: str, more: dict[str, Any]) -> list[Outcomes]:
        columns = dict(zip("xyz", (*self.xy.T, self.z)))
        return [
            held_out(
                folder,
                algorithm,
                *({name: each[rows] for name, each in columns.items()} for rows in (~held, held)),
                more,
            )
            for held in self.held
        ]

    def _gstat(self, folder: Path, kind: str) -> list[Outcomes]:
        transform, table, result = Transform(kind), folder / "splits.csv", folder / "gstat.csv"
        rows = [
            np.column_stack([self.xy, transform.forward(self.z), held, 0 * self.z + split])
            for split, held in enumerate(self.held)
        ]
        np.savetxt(table, np.vstack(rows), "%.12g", ",", header="x,y,z,held,split", comments="")
        program("Rscript", HERE / "peers" / "gstat_automatic.R", table, result)
        mean, variance = np.genfromtxt(result, delimiter=",", skip_header=1).T
        observed = np.concatenate([self.z[held] for held in self.held])
        return [Outcomes.of(observed, Prediction(mean, variance.clip(0)), Summary(transform))]


def held_out(
    folder: Path,
    algorithm: str,
    kept: dict[str, np.ndarray],
    held: dict[str, np.ndarray],
    more: dict[str, Any],
    has_crs: bool = False,
) -> Outcomes:
    """With the dialog's defaults. CRPS needs the whole distribution, which the saved model gives.

    Without a CRS, both programs take the coordinates as they are.
    """
    headless.start()
    stem, layers = folder / str(len(list(folder.iterdir()))), {}
    for name, columns in (("INPUT", kept), ("TARGETS", held)):
        path = write_points(Path(f"{stem}{name}.gpkg"), columns)
        layers[name] = QgsVectorLayer(str(path), path.stem, "ogr")
        if not has_crs:
            layers[name].setCrs(QgsCoordinateReferenceSystem())
    result = f"{stem}.csv"
    headless.run_as_dialog(algorithm, **layers, **more, FIELD="z", OUTPUT_POINTS=result)
    saved, xy = Snapshot.load(Path(result + ENDING)), np.column_stack([held["x"], held["y"]])
    covariates = np.reshape([held[name] for name in saved.response.covariates], (-1, len(xy))).T
    found = Outcomes.of(held["z"], saved.model.predict(Sites(xy, covariates)), saved.summary)
    written = np.genfromtxt(result, delimiter=",", names=True)
    for name in ("pred", "lower", "upper"):
        np.testing.assert_allclose(written[name], found[name], 1e-4, 1e-5 * kept["z"].std())
    return found


def described(numbers: np.ndarray) -> str:
    return ", ".join(f"{name} {value:.4g}" for name, value in zip(SCORES, numbers))


def summarise(sets: list[dict[str, np.ndarray]]) -> None:
    """Geometric means of the ratios to plain gstat, and mean coverages."""
    for method in sets[0]:
        own, plain, expert = (
            np.array([each[name] for each in sets])
            for name in (method, "gstat", "gstat, expert's transform")
        )
        overall = [*np.exp(np.log(own / plain)[:, :3].mean(axis=0)), *own[:, 3:].mean(axis=0)]
        wins = [np.sum(own[:, :2] < peer[:, :2], axis=0).tolist() for peer in (plain, expert)]
        print(f"Overall, {method}: {described(np.array(overall))}")
        print(f"  median ratios: {described(np.median(own / plain, axis=0)[:3])}")
        print(f"  sets won in RMSE and CRPS: {wins[0]} against gstat, {wins[1]} against the expert")


def pooled_scores(parts: list[Outcomes]) -> np.ndarray:
    z, pred, lower, upper, crps, covered = (
        np.concatenate([part[name] for part in parts])
        for name in ("observed", "pred", "lower", "upper", "crps", "covered")
    )
    interval = upper - lower + 40 * np.maximum(np.maximum(lower - z, z - upper), 0)
    is_high = pred >= np.quantile(pred, 0.75)
    means = [each.mean() for each in (crps, interval, covered, covered[is_high])]
    return np.array([np.sqrt(np.mean((pred - z) ** 2)), *means])
