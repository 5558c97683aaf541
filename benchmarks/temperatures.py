"""The land-surface temperatures of Heaton et al. (2019), with default settings, beside GPBoost.

They may not be shipped: set HEATON_CSV to a table with the columns lon, lat, test (1 under the
cloud), satellite and simulated.
"""

from __future__ import annotations

import os
import sys
from functools import partial
from pathlib import Path

import headless
import numpy as np
from inputs import run_cases, write_points
from measure import Measured, as_dialog, program

headless.import_plugin()
from warpkrige.core import Prediction, Sites, score  # noqa: E402
from warpkrige.core.files.snapshot import ENDING, Snapshot  # noqa: E402
from warpkrige.core.results.predictor import predict_many  # noqa: E402
from warpkrige.core.results.scores import Scores  # noqa: E402

PEER = Path(__file__).resolve().parent / "peers" / "run_gpboost.py"
JOBS = {
    "kriging": ("kriging", {}),
    "kriging with a linear trend": ("kriging", {"TREND": 1}),
    "moving window": ("movingwindowkriging", {}),
}


def show(name: str, measured: Measured, scores: Scores) -> None:
    print(
        f"{name}: RMSE {scores.rmse:.3f}, CRPS {scores.crps:.3f}, coverage {scores.coverage:.3f}, "
        f"{measured.seconds:.1f} s, {measured.megabytes:.0f} MB",
        flush=True,
    )


def compare(field: str, folder: Path, with_peer: bool = False) -> None:
    rows = np.genfromtxt(os.environ["HEATON_CSV"], delimiter=",", names=True)
    rows, layers = rows[np.isfinite(rows[field])], {}
    held = rows[rows["test"] == 1]
    for name, part in (("INPUT", rows[rows["test"] == 0]), ("TARGETS", held)):
        columns = {"x": part["lon"], "y": part["lat"], "z": part[field]}
        layers[name] = write_points(folder / f"{name}.gpkg", columns, "EPSG:4326")
    for name, (algorithm, settings) in JOBS.items():
        output = folder / f"{name}.gpkg"
        ours = as_dialog(algorithm, **layers, FIELD="z", **settings, OUTPUT_POINTS=output)
        saved = Snapshot.load(Path(f"{output}{ENDING}"))
        sites = Sites(saved.response.frame.project(np.column_stack([held["lon"], held["lat"]])))
        prediction = predict_many(saved.model, sites)
        show(f"{field}, {name}", ours, score(held[field], prediction, saved.summary))
    if with_peer:
        tables = [path.with_suffix(".csv") for path in layers.values()]
        theirs = program(sys.executable, PEER, *tables, folder / "peer.csv")
        mean, variance = np.loadtxt(folder / "peer.csv", delimiter=",", skiprows=1).T
        show(f"{field}, GPBoost", theirs, score(held[field], Prediction(mean, variance)))


if __name__ == "__main__":
    if "HEATON_CSV" not in os.environ:
        sys.exit(__doc__)
    run_cases(
        {
            "satellite": partial(compare, "satellite"),
            "simulated": partial(compare, "simulated"),
            "gpboost": partial(compare, "satellite", with_peer=True),
        }
    )
