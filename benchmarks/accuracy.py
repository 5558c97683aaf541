"""Scores with default settings, through Processing.

The case `sulphate` needs the NADP's 1986 deposition, which may not be shipped: set NADP_CSV to a
table with the columns lon, lat and so4.
"""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import headless
import numpy as np
from inputs import SAMPLES, run_cases

TEMPORARY = "TEMPORARY_OUTPUT"


def show(work: str, algorithm: str, **parameters: Any) -> None:
    output = "OUTPUT" if algorithm == "deformation" else "OUTPUT_VALIDATION"
    results = headless.run(algorithm, **parameters, **{output: TEMPORARY})
    print(
        work + ":",
        ", ".join(
            f"{name} {value:.4g}" for name, value in results.items() if isinstance(value, float)
        ),
    )


def spatial(name: str, **points: Any) -> None:
    show(f"{name}, kriging", "kriging", **points)
    show(f"{name}, moving window", "movingwindowkriging", **points)
    show(f"{name}, as published", "movingwindowkriging", MODE=1, **points)


def swiss_rain(_folder: Path) -> None:
    layers = {"INPUT": str(SAMPLES / "sic97_train.vrt"), "TARGETS": str(SAMPLES / "sic97_test.vrt")}
    found = headless.run("kriging", **layers, FIELD="rain", OUTPUT_POINTS=TEMPORARY)[
        "OUTPUT_POINTS"
    ]
    from warpkrige.core import Prediction, score

    rain, mean, error = np.array(
        [(each["rain"], each["pred"], each["stderr"]) for each in found.getFeatures()]
    ).T
    print("SIC97, 100 gauges predicting 367:", score(rain, Prediction(mean, error**2)))


def american_rain(_folder: Path) -> None:
    spatial("North American rain", INPUT=str(SAMPLES / "north_america_rain.vrt"), FIELD="precip")


def sulphate(_folder: Path) -> None:
    if path := os.environ.get("NADP_CSV"):
        spatial(
            "NADP sulphate",
            INPUT=f"delimitedtext://{Path(path).resolve().as_uri()}?xField=lon&yField=lat&crs=EPSG:4326",
            FIELD="so4",
        )
    else:
        print("NADP sulphate: set NADP_CSV to run it")


def pm10(_folder: Path) -> None:
    series = {
        "INPUT": str(SAMPLES / "germany_pm10_2005.vrt"),
        "FIELD": "pm10",
        "TIME_FIELD": "date",
    }
    show("PM10", "productsumkriging", **series)
    show("PM10 with altitude", "productsumkriging", COVARIATE_FIELDS=["altitude"], **series)
    show("PM10 as published", "productsumkriging", REFINEMENT=2, **series)


def colorado(_folder: Path) -> None:
    series = {
        "INPUT": str(SAMPLES / "colorado_precip.vrt"),
        "FIELD": "precip",
        "TIME_FIELD": "date",
    }
    show("Colorado dispersions", "deformation", **series)
    show("Colorado dispersions, kernel", "deformation", SMOOTHER=1, **series)
    show("Colorado kriging", "deformationkriging", **series)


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
        {
            case.__name__: case
            for case in (swiss_rain, american_rain, sulphate, pm10, colorado, noise)
        }
    )
    headless.leave()
