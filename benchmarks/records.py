"""Station records with the dialogs' defaults, through Processing.

Two cases need data that may not be shipped. For `rain`, set TRENTINO_CSV to a table with lon, lat,
date and rain. For `hourly`, set INMET_FOLDER to a folder of that agency's hourly files.
"""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import headless
import numpy as np
from inputs import SAMPLES, run_cases, write_points
from osgeo import gdal

headless.import_plugin()
from warpkrige.core import Frame, Kriging, Observations, Samples  # noqa: E402
from warpkrige.core.fitting.space_time.sample import sample_surface  # noqa: E402
from warpkrige.core.fitting.specification import StructureSpec, VariogramSpec  # noqa: E402
from warpkrige.core.fitting.variogram import fit_sample  # noqa: E402
from warpkrige.core.procedure.each_time import EachTime  # noqa: E402

TEMPORARY = "TEMPORARY_OUTPUT"


def columns(layer: Any, *names: str) -> list[np.ndarray]:
    rows = [[feature[name] for name in names] for feature in layer.getFeatures()]
    return [
        np.array([str(v) if name == "date" else v for v in each])
        for name, each in zip(names, zip(*rows))
    ]


def show(work: str, results: dict[str, Any]) -> None:
    numbers = (f"{name} {value:.4g}" for name, value in results.items() if isinstance(value, float))
    print(f"{work}: {', '.join(numbers)}", flush=True)


def stations_out(work: str, algorithm: str = "productsumkriging", **parameters: Any) -> None:
    results = headless.run_as_dialog(
        algorithm, **parameters, TIME_FIELD="date", OUTPUT_VALIDATION=TEMPORARY
    )
    show(work, results)
    names = "date", "observed", "pred", "lower", "upper"
    dates, observed, pred, lower, upper = columns(results["OUTPUT_VALIDATION"], *names)
    day = np.unique(dates, return_inverse=True)[1]
    means, squares = (np.bincount(day, observed**power) / np.bincount(day) for power in (1, 2))
    spreads, is_held = squares - means**2, (lower <= observed) & (observed <= upper)
    calm, rough = np.quantile(spreads, [0.25, 0.75])
    shares = [is_held[days[day]].mean() for days in (spreads <= calm, spreads >= rough, means > 10)]
    print(
        "  coverage at the calmest and roughest quarter of times, and at means over 10:",
        np.round(shares, 3),
    )
    if (means == 0).any():
        print(
            f"  the mean estimate when every station has zero: {pred[means[day] == 0].mean():.3f}"
        )


def pm10(_folder: Path) -> None:
    series = {"INPUT": str(SAMPLES / "germany_pm10_2005.vrt"), "FIELD": "pm10"}
    stations_out("PM10", **series)
    stations_out("PM10 with altitude", COVARIATE_FIELDS=["altitude"], **series)
    stations_out("PM10 as published", REFINEMENT=2, **series)


def rain(_folder: Path) -> None:
    if path := os.environ.get("TRENTINO_CSV"):
        uri = f"delimitedtext://{Path(path).resolve().as_uri()}?xField=lon&yField=lat&crs=EPSG:4326"
        stations_out("Trentino rain", INPUT=uri, FIELD="rain")
        _chance_of_rain(path)


def _chance_of_rain(path: str) -> None:
    """Set the chance that is stated without each station beside how often it then rained."""
    from warpkrige.core import Progress, SpaceTimeKriging, automatic, read_samples

    quiet = Progress()
    samples = read_samples(path, "rain", time="date", progress=quiet)
    model = automatic(SpaceTimeKriging(), threshold=0).fit(samples, quiet)
    held = model.held_out(model.observations.steps, quiet)
    stated = model.summary.of(held.without_station, ["p_exceed"])["p_exceed"]
    is_wet, classes = model.measured.values[held.rows] > 0, np.minimum(stated // 0.2, 4)
    for own in (classes == each for each in np.unique(classes)):
        print(f"  stated chance {stated[own].mean():.3f}, rain on {is_wet[own].mean():.3f}")


def colorado(_folder: Path) -> None:
    series = {"INPUT": str(SAMPLES / "colorado_precip.vrt"), "FIELD": "precip"}
    for smoother, name in enumerate(("spline", "kernel")):
        found = headless.run_as_dialog(
            "deformation", **series, TIME_FIELD="date", SMOOTHER=smoother, OUTPUT=TEMPORARY
        )
        show(f"Colorado dispersions, {name}", found)
    stations_out("Colorado, deformation kriging", "deformationkriging", **series)
    stations_out("Colorado, space-time kriging", **series)


def read_temperatures(folder: Path) -> np.ndarray:
    """Rows of lon, lat, the hour since 1970, and the dry-bulb temperature."""
    rows = []
    for path in sorted(folder.iterdir()):
        lines = [
            line.split(";") for line in path.read_text("latin1").replace(",", ".").splitlines()
        ]
        for day, hour, *cells in (line for line in lines[9:] if line[7]):
            time = np.datetime64(f"{day.replace('/', '-')}T{hour[:2]}").astype(float)
            rows.append((float(lines[5][1]), float(lines[4][1]), time, float(cells[5])))
    return np.array(rows)


def hourly(folder: Path) -> None:
    """Gaps of some hours are really taken out of the input, in three draws."""
    if "INMET_FOLDER" not in os.environ:
        return
    rows = read_temperatures(Path(os.environ["INMET_FOLDER"]))
    coords = Frame.for_points(rows[:, :2], "EPSG:4326").project(rows[:, :2])
    data = Observations.of(Samples(coords, rows[:, 3]), rows[:, 2])
    for hours in (1, 3, 24):
        gap, found = (data.times // hours * len(data.places) + data.place).astype(int), []
        for seed in range(3):
            is_hidden = (np.random.default_rng(seed).random(np.ptp(gap) + 1) < 0.05)[
                gap - gap.min()
            ]
            found.append(_errors_in_gaps(data, is_hidden, folder / f"{hours}-{seed}"))
        *errors, covered = np.hstack(found)
        ours, line, alone = np.sqrt(np.mean(np.square(errors), axis=1))
        print(
            f"Gaps of {hours} h: RMSE {ours:.3f}, by a straight line {line:.3f}, hour by hour "
            f"{alone:.3f}; coverage {covered.mean():.3f}",
            flush=True,
        )


def _errors_in_gaps(data: Observations, is_hidden: np.ndarray, stem: Path) -> np.ndarray:
    layers = {}
    for name, rows in (("INPUT", ~is_hidden), ("TARGETS", is_hidden)):
        x, y = data.sites(rows).coords.T
        table = {"x": x + 5e5, "y": y + 1e6, "z": data.values[rows], "hour": data.times[rows]}
        path = write_points(Path(f"{stem}{name}.gpkg"), table)
        when = "datetime(hour * 3600, 'unixepoch')"
        layers[name] = str(path.with_name(f"dated-{path.name}"))
        gdal.VectorTranslate(
            layers[name],
            str(path),
            SQLStatement=f'SELECT geom, z, {when} AS date FROM "{path.stem}"',
            layerName="t",
        ).FlushCache()
    results = headless.run_as_dialog(
        "productsumkriging", **layers, FIELD="z", TIME_FIELD="date", OUTPUT_POINTS=TEMPORARY
    )
    z, pred, lower, upper = columns(results["OUTPUT_POINTS"], "z", "pred", "lower", "upper")
    kept, sites = data.take(~is_hidden), data.sites(is_hidden)
    line = [
        np.interp(time, data.times[own], data.values[own])
        for time, place in zip(sites.times, data.place[is_hidden])
        for own in [~is_hidden & (data.place == place)]
    ]
    spec = VariogramSpec((StructureSpec("exponential"),), criterion="least_squares")
    pooled = fit_sample(sample_surface(kept, time_lags=1).space_marginal(), spec).variogram
    alone = EachTime(Kriging(pooled)).fit(kept).predict(sites).mean
    return np.array([pred - z, line - z, alone - z, (lower <= z) & (z <= upper)])


def chance(folder: Path) -> None:
    """Stationary, isotropic series of 12 or 30 stations, with and without memory."""
    for times in (10, 19, 50, 200):
        claims = 0
        for seed in range(12):
            random, count = np.random.default_rng([times, seed]), (12, 30)[seed % 2]
            xy = random.uniform(0, 1e5, (count, 2))
            among = np.exp(-np.linalg.norm(xy - xy[:, None], axis=2) / 4e4) + 0.1 * np.eye(count)
            values = random.normal(size=(times, count)) @ np.linalg.cholesky(among).T
            for step in range(1, times if seed // 2 % 2 else 0):
                values[step] = 0.6 * values[step - 1] + 0.8 * values[step]
            day, station = np.indices(values.shape).reshape(2, -1)
            table = {"x": xy[station, 0], "y": xy[station, 1], "z": values.ravel(), "day": day + 1}
            path = str(write_points(folder / f"{times}-{seed}.gpkg", table))
            found = headless.run_as_dialog(
                "deformation", INPUT=path, FIELD="z", TIME_FIELD="day", OUTPUT=TEMPORARY
            )
            claims += isinstance(found["CHOSEN_SMOOTHING"], float)
        print(f"{times} times: a deformation is claimed in {claims} of 12 runs", flush=True)


if __name__ == "__main__":
    run_cases({case.__name__: case for case in (pm10, rain, hourly, colorado, chance)})
    headless.leave()
