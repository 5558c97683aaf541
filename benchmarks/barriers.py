"""Barriers with the dialog's defaults, beside plain kriging and mgcv's soap film."""

from __future__ import annotations

import csv
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any, Callable

import barrier_truths as truths
import headless
import numpy as np
from barrier_truths import Draw, Site
from inputs import raster_values, run_cases, waves, write_points, write_shapes
from measure import as_dialog, fastest, program
from shapely.geometry import LineString, Point, box

# The soap film is slow, so fewer draws are made beside it.
DRAWS, DRAWS_WITH_PEER = 100, 20
SOAP_FILM = Path(__file__).resolve().parent / "peers" / "soap_film.R"
# The soap film is fitted with each of these numbers of knots inside and on the shore, and the best
# is shown. That choice sees the held-out values, and so flatters it.
KNOTS, SHORE_KNOTS = (12, 25, 40), (10, 20, 30)


def _points(path: Path, xy: np.ndarray, values: np.ndarray) -> str:
    return str(write_points(path, {"x": xy[:, 0], "y": xy[:, 1], "z": values}))


def _kriged(folder: Path, draws: list[Draw], **settings: Any) -> np.ndarray:
    """Return pred, lower and upper, as (3, draws, held-out places)."""
    found, folder = [], folder / str(len(list(folder.iterdir())))
    folder.mkdir()
    for number, each in enumerate(draws):
        layers = {
            name: _points(folder / f"{number}{name}.gpkg", each.xy[rows], each.values[rows])
            for name, rows in (("INPUT", slice(each.known)), ("TARGETS", slice(each.known, None)))
        }
        output = folder / f"{number}.csv"
        headless.run_as_dialog(
            "kriging", **layers, **settings, FIELD="z", OUTPUT_POINTS=str(output)
        )
        with output.open(encoding="utf-8-sig") as file:
            found.append(
                [[row[e] for e in ("pred", "lower", "upper")] for row in csv.DictReader(file)]
            )
    return np.moveaxis(np.array(found, dtype=float), 2, 0)


def _soap_film(folder: Path, water: Any, draws: list[Draw], knots: int, shore: int) -> np.ndarray:
    step = np.sqrt(water.area / knots)
    low, high = np.reshape(water.bounds, (2, 2))
    counts = np.round((high - low) / step).astype(int)
    lattice = product(
        *(a + (b - a) * (np.arange(n) + 0.5) / n for a, b, n in zip(low, high, counts))
    )
    inner = water.buffer(-0.012 * (high - low).max())
    rows = [
        np.column_stack([e.xy, e.values, 0 * e.values + n, np.arange(len(e.xy)) >= e.known])
        for n, e in enumerate(draws)
    ]
    tables = {
        "x,y,z,draw,held": np.vstack(rows),
        "x,y": np.array(water.exterior.coords)[:-1],
        "x, y": np.array([each for each in lattice if inner.contains(Point(each))]),
    }
    files = [folder / f"soap_{number}.csv" for number in range(4)]
    for file, (header, table) in zip(files, tables.items()):
        np.savetxt(file, table, "%.12g", ",", header=header, comments="")
    program("Rscript", SOAP_FILM, *files[:3], shore, files[3])
    pred, stderr = np.genfromtxt(files[3], delimiter=",", skip_header=1).T.reshape(
        2, len(draws), -1
    )
    return np.array([pred, pred - 1.96 * stderr, pred + 1.96 * stderr])


def _accuracy(make: Callable[[], Site], has_peer: bool, folder: Path) -> None:
    site = make()
    draws = [site.draw(seed) for seed in range(DRAWS_WITH_PEER if has_peer else DRAWS)]
    truth, values = np.moveaxis([(e.truth[e.known :], e.values[e.known :]) for e in draws], 1, 0)

    def errors(found: np.ndarray) -> np.ndarray:
        # The soap film's own grid leaves a few places beside the shore without a value.
        return np.sqrt(np.nanmean((found[0] - truth) ** 2, axis=1))

    shape = write_shapes(folder / "shape.geojson", site.water or site.wall)
    given = {"MASK": shape, "WITHIN_MASK": True} if site.water else {"BARRIERS": shape}
    found = {
        "barriers": _kriged(folder, draws, **given),
        "barriers that hinder": _kriged(folder, draws, **given, BARRIER_EFFECT=1),
        "plain kriging": _kriged(folder, draws),
    }
    if has_peer:
        tried = (_soap_film(folder, site.water, draws, *e) for e in product(KNOTS, SHORE_KNOTS))
        found["soap film"] = min(tried, key=lambda each: errors(each).mean())
    print(f"{make.__name__}: mean RMSE of {len(draws)} draws, and 95% coverage of noisy values")
    for name, each in found.items():
        held = np.mean(((each[1] <= values) & (values <= each[2]))[np.isfinite(each[0])])
        losses = int(np.sum(errors(found["barriers"]) > errors(each)))
        print(f"  {name:22} {errors(each).mean():.4f}  {held:.3f}  beats barriers on {losses}")


def _unchanged(folder: Path) -> None:
    """Map rough, anisotropic fields with barriers that lie between no two points."""
    cases = {
        "a convex mask": {"WITHIN_MASK": True},
        "a wall beside the points": LineString([(1010, -400), (1010, 1400)]),
        "an island beside them": box(-300, 300, -10, 600),
    }
    mask = write_shapes(folder / "mask.geojson", box(0, 0, 1000, 1000))
    for count in (60, 400, 3000):
        xy = np.random.default_rng(count).uniform(0, 1000, (count, 2))
        points = _points(folder / f"{count}.gpkg", xy, waves(xy / [900, 300], count))

        def mapped(name: str, points: str = points, **given: Any) -> list[np.ndarray]:
            paths = {
                e: folder / f"{name}{Path(points).stem}{e}.tif" for e in ("OUTPUT", "OUTPUT_STDERR")
            }
            outputs = {key: str(path) for key, path in paths.items()}
            headless.run_as_dialog(
                "kriging", INPUT=points, FIELD="z", MASK=mask, **given, **outputs
            )
            return [raster_values(path) for path in paths.values()]

        plain, stderr = mapped("plain")
        for name, case in cases.items():
            given = (
                case
                if isinstance(case, dict)
                else {"BARRIERS": write_shapes(folder / f"{name}.geojson", case)}
            )
            change = np.abs(mapped(name, **given)[0] - plain)[stderr > 0] / stderr[stderr > 0]
            print(
                f"{count} points, {name}: the map moves by {np.sqrt(np.mean(change**2)):.3f} "
                f"standard errors, and by {change.max():.3f} at most"
            )


def _speed(folder: Path) -> None:
    """Map 2000 points in a lake to a million cells of water, with the dialog's three outputs."""
    for vertices in (50_000, 500_000):
        lake = truths.ragged_lake(vertices, 50_000)
        xy = truths.inside(lake, np.random.default_rng(0), 2000)
        settings = {
            "INPUT": _points(folder / f"{vertices}.gpkg", xy, 10 + waves(xy / 30_000)),
            "FIELD": "z",
            "MASK": write_shapes(folder / f"{vertices}.geojson", lake),
            "CELL_SIZE": np.sqrt(lake.area / 1e6),
            **{name: folder / f"{name}.tif" for name in ("OUTPUT", "OUTPUT_STDERR")},
        }
        for label, more in (
            ("maps", {}),
            ("maps and report", {"OUTPUT_REPORT": folder / "r.html"}),
        ):
            plain, within = (
                fastest(as_dialog, "kriging", **settings, **more, WITHIN_MASK=each)
                for each in (False, True)
            )
            print(
                f"{vertices} vertices, {label}: {within.seconds:.1f} s and {within.megabytes:.0f} "
                f"MB, against {plain.seconds:.1f} s and {plain.megabytes:.0f} MB without barriers"
            )


if __name__ == "__main__":
    run_cases(
        {
            # A child process counts its parent's memory, so this comes first.
            "speed": _speed,
            "horseshoe": partial(_accuracy, truths.horseshoe, True),
            "aral": partial(_accuracy, truths.aral, True),
            "inlet": partial(_accuracy, truths.inlet, False),
            "wall": partial(_accuracy, truths.wall, False),
            "short_wall": partial(_accuracy, truths.short_wall, False),
            "unchanged": _unchanged,
        }
    )
    headless.leave()
