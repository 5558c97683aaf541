"""Cokriging beside gstat's, and what false readings and covariates of pure noise cost."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import headless
import numpy as np
from decisions import centres, gstat
from inputs import SAMPLES, SIDE, run_cases, waves, write_points
from measure import as_dialog, fastest, plugin
from speed import map_parameters, read_table, show, write_table
from splits import HERE, described, held_out, pooled_scores

headless.import_plugin()
from warpkrige.core import (  # noqa: E402
    Cokriging,
    Kriging,
    Prediction,
    Progress,
    Samples,
    Sites,
    Summary,
    Transform,
    automatic,
)
from warpkrige.core.results.scores import Outcomes  # noqa: E402


def _table(path: Path) -> np.ndarray:
    return np.genfromtxt(path, delimiter=",", names=True)


def _columns(rows: np.ndarray, field: str = "z") -> dict[str, np.ndarray]:
    return {"x": rows["x"], "y": rows["y"], "z": rows[field]}


def _compare(
    folder: Path, name: str, primary: Any, secondary: Any, splits: list[np.ndarray], kind: str
) -> None:
    """The secondary is known everywhere that it was measured. gstat works on the `kind` of both."""
    found: dict[str, list[Outcomes]] = {}
    other = str(write_points(folder / f"{name}.gpkg", secondary))
    more = {"SECONDARY_INPUT": other, "SECONDARY_INPUT_FIELDS": ["z"]}
    for held in splits:
        kept, wanted = (
            {key: each[rows] for key, each in primary.items()} for rows in (~held, held)
        )
        for method, settings in (("cokriging", more), ("kriging", {})):
            outcomes = held_out(folder, method, kept, wanted, settings, has_crs=True)
            found.setdefault(method, []).append(outcomes)
        for transform in map(Transform, dict.fromkeys(("none", kind))):
            for title, each in (("points", kept), ("secondary", secondary), ("targets", wanted)):
                rows = zip(each["x"], each["y"], transform.forward(each["z"]))
                write_table(folder / f"{title}.csv", "x,y,z", rows)
            gstat("fitted", folder)
            mean, variance = read_table(folder / "peer.csv")
            outcomes = Outcomes.of(
                wanted["z"], Prediction(mean, variance.clip(0)), Summary(transform)
            )
            found.setdefault(f"gstat, {transform.describe()}", []).append(outcomes)
    for method, parts in found.items():
        print(f"{name}, {method}: {described(pooled_scores(parts))}")


def cokriging(folder: Path) -> None:
    meuse, random = _table(SAMPLES / "meuse.csv"), np.random.default_rng(0)
    thinnings = [random.permutation(155) % 3 > 0 for _ in range(20)]
    lead, zinc = _columns(meuse, "lead"), _columns(meuse, "zinc")
    _compare(folder, "lead", lead, zinc, thinnings, "log")
    logs = [{**each, "z": np.log(each["z"])} for each in (lead, zinc)]
    _compare(folder, "log lead", *logs, thinnings, "none")
    u, v = (_table(HERE / "data" / f"walker_{each}.csv") for each in "uv")
    folds = [u["fold"] == fold for fold in range(1, 6)]
    _compare(folder, "walker_u", _columns(u), _columns(v), folds, "sqrt")


def _spoilt(xy: np.ndarray, sensor: np.ndarray) -> dict[str, np.ndarray]:
    """Return the sensor's readings with each kind of fault. The first 40 have the primary too."""
    faults = {
        "none": ([], 0),
        "5% drop out to 0": (np.arange(200, 215), 0),
        "10% do, half beside the primary": (np.arange(25, 55), 0),
        "a run of 25 along a track": (np.argsort(np.abs(xy[:, 1] - 500))[:25], 0),
        "5% are -9999": (np.arange(200, 215), -9999),
        "5% jump to the top of the scale": (np.arange(200, 215), 100),
        "one is ten times too high": ([100], 10 * sensor[100]),
        "one is 1000 times too high": ([100], 1000 * sensor[100]),
    }
    rows = np.arange(len(sensor))
    return {
        name: np.where(np.isin(rows, at), value, sensor) for name, (at, value) in faults.items()
    }


def false_readings(folder: Path) -> None:
    """Unscreened is the same chain, with the secondary passed as if it had been prepared."""
    found: dict[tuple[str, str], list[float]] = {}
    for seed in range(8):
        random = np.random.default_rng(seed)
        xy = random.uniform(0, 1000, (500, 2))
        lags = np.linalg.norm(xy[:, None] - xy, axis=2)
        own, other = (np.linalg.cholesky(np.exp(-3 * lags / 400)) @ random.normal(size=(500, 2))).T
        z, sensor = 10 + 2 * own, 50 + 5 * (0.9 * own + 0.43 * other)
        cases = {name: (z, each) for name, each in _spoilt(xy[:300], sensor[:300]).items()}
        peak = 10 * np.exp(-((lags[100] / 60) ** 2))
        cases["none, and both have a hot spot"] = z + 2 * peak, (sensor + 5 * peak)[:300]
        for name, (truth, readings) in cases.items():
            primary, secondary = Samples(xy[:40], truth[:40]), Samples(xy[:300], readings)
            methods = {
                "cokriging": Cokriging((secondary,)),
                "unscreened": Cokriging((secondary,), transforms=(Transform(),)),
                "kriging": Kriging(),
            }
            means = {
                key: automatic(each).fit(primary, Progress()).summarise(Sites(xy[300:]))["pred"]
                for key, each in methods.items()
            }
            for title, columns in (
                ("points", (*xy[:40].T, truth[:40])),
                ("secondary", (*xy[:300].T, readings)),
                ("targets", (*xy[300:].T, truth[300:])),
            ):
                write_table(folder / f"{title}.csv", "x,y,z", zip(*columns))
            try:
                gstat("fitted", folder)
                means["gstat"] = read_table(folder / "peer.csv")[0]
            except RuntimeError:  # Its fit can fail on such data, which is a result.
                means["gstat"] = np.full(200, np.nan)
            for key, mean in means.items():
                found.setdefault((name, key), []).append(np.mean((mean - truth[300:]) ** 2))
    for (name, key), squares in found.items():
        failed = np.isnan(squares).sum()
        print(f"{name}, {key}: RMSE {np.nanmean(squares) ** 0.5:.3g}, {failed} fits failed")


def noise(folder: Path) -> None:
    random, sets = np.random.default_rng(0), {}
    for path in sorted((HERE / "data").glob("*.csv")):
        rows = _table(path)
        names = [each for each in rows.dtype.names if each not in ("x", "y", "z", "fold")]
        # The sets with blocks have classes too, and are those of effects.py.
        if names and "z" in rows.dtype.names and "block" not in names:
            sets[path.stem] = {**_columns(rows), **{n: rows[n] for n in names}}, rows["fold"]
    rain = _table(SAMPLES / "north_america_rain.csv")
    x, y = rain["lon"] * 111_000 * np.cos(np.radians(rain["lat"])), rain["lat"] * 111_000
    columns = {"x": x - x.mean(), "y": y, "z": rain["precip"], "altitude": rain["elev"]}
    sets["North American rain"] = columns, random.permutation(len(x)) % 5
    for name, (columns, folds) in sets.items():
        errors = []
        draws = [{f"noise{n}": random.normal(size=len(folds)) for n in range(20)} for _ in range(3)]
        for offered in (columns, *({**columns, **more} for more in draws)):
            parts = [
                held_out(
                    folder,
                    "kriging",
                    {key: each[folds != fold] for key, each in offered.items()},
                    {key: each[folds == fold] for key, each in offered.items()},
                    {"COVARIATE_FIELDS": list(offered)[3:]},
                )
                for fold in np.unique(folds)
            ]
            errors.append(pooled_scores(parts)[0])
        rises = ", ".join(f"{each / errors[0] - 1:+.2%}" for each in errors[1:])
        print(f"{name}: RMSE {errors[0]:.4g}, and {rises} with three draws of noise")


def speed(folder: Path) -> None:
    """gstat is given its model, and the plugin first fits one."""
    random, model = np.random.default_rng(0), folder / "model.json"
    xy = random.uniform(0, SIDE, (50_300, 2))
    first, second = (waves(xy / (SIDE / 5), seed) for seed in (0, 1))
    values = np.array([first, 0.8 * first + 0.6 * second]) + random.normal(10, 0.3, (2, len(xy)))
    layers = [
        write_points(folder / f"{name}.gpkg", dict(zip("xyz", (*xy[rows].T, z[rows]))))
        for name, rows, z in zip(("points", "secondary"), (np.s_[:300], np.s_[300:]), values)
    ]
    given = {"INPUT": layers[0], "FIELD": "z", **map_parameters(folder, 1000)}
    given |= {"SECONDARY_INPUT": layers[1], "SECONDARY_INPUT_FIELDS": ["z"]}
    fitted = fastest(as_dialog, "cokriging", **given, OUTPUT_MODEL=model)
    # Without its run's decisions the model is not calibrated again, so both do the same work.
    saved = {**json.loads(model.read_bytes()), "version": 1}
    model.write_text(json.dumps({key: saved[key] for key in saved if key != "decisions"}))
    ours = fastest(plugin, "cokriging", **given, MODEL=model)
    write_table(folder / "targets.csv", "x,y", centres(1000)[::23])
    theirs = fastest(gstat, "nearest", folder)
    for work, each in (("given model", ours), ("fit included", fitted)):
        show(f"300 and 50,000 points, a million cells, {work}", each, "gstat", theirs, 23)


if __name__ == "__main__":
    run_cases({"cokriging": cokriging, "false": false_readings, "noise": noise, "speed": speed})
    headless.leave()
