"""Simulation, means by area and sampling designs: their speed, coverage and benefit."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import headless
import numpy as np
from inputs import EXTENT, SAMPLES, SIDE, run_cases, scattered, write_points
from measure import Measured, fastest, plugin, program
from osgeo import gdal
from scipy.cluster.vq import vq
from scipy.spatial import Delaunay
from scipy.spatial.distance import cdist
from speed import MODEL, PEERS, read_table, show, write_table

_TRUTHS, _FINE = 150, 60


def gstat(case: str, folder: Path) -> Measured:
    return program("Rscript", PEERS / "gstat_decisions.R", case, folder)


def centres(cells: int) -> np.ndarray:
    return (np.indices((cells, cells)).reshape(2, -1).T + 0.5) * SIDE / cells


def _boxes(folder: Path, columns: int, rows: int) -> Path:
    """Rectangles that tile the square, for the plugin and as the peer's targets."""
    size = SIDE / np.array([columns, rows])
    corners = np.indices((columns, rows)).reshape(2, -1).T * size
    boxes = np.hstack([corners, corners + size])
    write_table(folder / "targets.csv", "west,south,east,north", boxes)
    shapes = [[f"POLYGON(({w} {s},{e} {s},{e} {n},{w} {n},{w} {s}))", 0] for w, s, e, n in boxes]
    table, path = write_table(folder / "areas.csv", "WKT,id", shapes), folder / "areas.gpkg"
    settings = {"dstSRS": "EPSG:32631", "reproject": False, "selectFields": ["id"]}
    gdal.VectorTranslate(str(path), str(table), **settings).FlushCache()
    return path


def _result(path: Path) -> np.ndarray:
    return np.genfromtxt(path, delimiter=",", names=True, comments=None)


def simulation(folder: Path) -> None:
    given = {**scattered(folder, 500), **MODEL, "EXTENT": EXTENT, "OUTPUT": folder / "maps.tif"}
    ours = fastest(plugin, "simulation", **given, REALISATIONS=100, CELL_SIZE=SIDE / 500)
    write_table(folder / "targets.csv", "x,y", centres(500))
    work = "100 realisations, 500 points, 500 × 500 cells"
    show(work, ours, "gstat, 32 nearest", fastest(gstat, "simulation", folder))
    large = plugin("simulation", **given, REALISATIONS=100, CELL_SIZE=SIDE / 1581)
    print(f"  ten times the cells: {large.seconds:.1f} s, {large.megabytes:.0f} MB")


def areas(folder: Path) -> None:
    given = {**scattered(folder, 500), **MODEL, "OUTPUT": folder / "means.csv"}
    ours = fastest(plugin, "areameans", **given, AREAS=_boxes(folder, 40, 25))
    show("1000 polygons, 500 points", ours, "gstat", fastest(gstat, "areas", folder))
    found, (mean, variance) = _result(given["OUTPUT"]), read_table(folder / "peer.csv")
    shift = np.max(np.abs(found["pred"] - mean) / variance**0.5)
    ratio = np.max(np.abs(found["stderr"] / variance**0.5 - 1))
    print(f"  means differ by up to {shift:.3f} standard errors, and those by {ratio:.1%}")
    large = plugin("areameans", **given, AREAS=_boxes(folder, 100, 100))
    print(f"  ten times the polygons: {large.seconds:.1f} s, {large.megabytes:.0f} MB")


def coverage(folder: Path) -> None:
    """Exponential truths on a fine lattice, 150 samples of each, and nine areas."""
    random, fine, path = np.random.default_rng(0), centres(_FINE), folder / "means.csv"
    xy = np.vstack([fine, random.uniform(0, SIDE, (150, 2))])
    factor = np.linalg.cholesky(np.exp(-3 * cdist(xy, xy) / 40_000) + 0.05 * np.eye(len(xy)))
    zones, labels = _boxes(folder, 3, 3), (fine * 3 // SIDE).astype(int) @ [3, 1]
    model = {"SHAPE": 2, "NUGGET": 0.05, "PARTIAL_SILL": 1, "RANGE": 40_000}
    for kind, transform, limit in (("normal", 0, 0.5), ("lognormal", 1, np.exp(0.5))):
        hits: dict[str, list[Any]] = {"given": [], "fitted": []}
        for seed in range(_TRUTHS):
            truth = factor @ random.normal(size=len(xy))
            truth = np.exp(truth) if transform else truth
            columns = dict(zip("xyz", (*xy[len(fine) :].T, truth[len(fine) :])))
            given = {
                "INPUT": str(write_points(folder / f"{kind}{seed}.gpkg", columns)),
                "FIELD": "z",
            }
            given |= {"AREAS": str(zones), "THRESHOLD": float(limit), "OUTPUT": str(path)}
            sums = {
                name: np.bincount(labels, values[: len(fine)]) * (SIDE / _FINE) ** 2
                for name, values in (("total", truth), ("above", truth > limit))
            }
            for name, more in (("given", {**model, "TRANSFORM": transform}), ("fitted", {})):
                headless.run_as_dialog("areameans", **given, **more, SEED=seed)
                found = _result(path)
                hits[name].append(
                    [
                        (found[f"{key}_lower"] <= true) & (true <= found[f"{key}_upper"])
                        for key, true in sums.items()
                    ]
                )
        for name, each in hits.items():
            total, above = np.mean(each, axis=(0, 2))
            print(
                f"{kind}, {name} model: totals {total:.3f}, areas above the threshold {above:.3f}"
            )


def _space_filling(existing: np.ndarray, nodes: np.ndarray, random: Any) -> np.ndarray:
    """k-means with the existing places held, the best of 20 starts, as R's spcosa does it."""
    designs = []
    for _ in range(20):
        new = random.choice(nodes, 10, replace=False)
        for _ in range(30):
            labels, gaps = vq(nodes, np.vstack([new, existing]))
            new = np.array(
                [nodes[labels == n].mean(0) if n in labels else new[n] for n in range(10)]
            )
        designs.append((np.mean(gaps**2), new))
    return min(designs, key=lambda each: each[0])[1]


def _design(folder: Path, name: str, xy: np.ndarray, z: np.ndarray) -> None:
    """Ten new places in the convex hull, judged by Kriging at nodes of another lattice."""
    random, model = np.random.default_rng(0), str(folder / f"{name}.json")

    def layer(title: str, coords: np.ndarray, values: Any = 0) -> str:
        columns = {"x": coords[:, 0], "y": coords[:, 1], "z": values + 0 * coords[:, 0]}
        return str(write_points(folder / f"{name}{title}.gpkg", columns))

    given = {"INPUT": layer("data", xy, z), "FIELD": "z"}
    headless.run("variogram", **given, OUTPUT_MODEL=model)
    plan = headless.run(
        "samplingdesign", **given, MODEL=model, CLIP_TO_HULL=True, COUNT=10, OUTPUT="memory:"
    )["OUTPUT"]
    nodes = xy.min(axis=0) + centres(70) / SIDE * np.ptp(xy, axis=0)
    nodes = nodes[Delaunay(xy).find_simplex(nodes) >= 0]
    from warpkrige.core import Kriging, Samples, SavedVariogram, Sites

    method = Kriging(SavedVariogram.load(model).variogram)

    def variance(new: np.ndarray) -> float:
        places = np.vstack([xy, new])
        fitted = method.fit(Samples(places, np.arange(len(places))))
        return float(fitted.predict(Sites(nodes)).variance.mean())

    proposed = np.array([tuple(each.geometry().asPoint()) for each in plan.getFeatures()])
    found = {
        "proposed": variance(proposed),
        "space-filling": variance(_space_filling(xy, nodes, random)),
        "best of 100 random": min(
            variance(random.choice(nodes, 10, replace=False) + 1) for _ in range(100)
        ),
    }
    falls = {key: f"{1 - each / variance(xy[:0]):.2%}" for key, each in found.items()}
    print(f"{name}: the mean variance falls by {json.dumps(falls)}")


def designs(folder: Path) -> None:
    meuse = _result(SAMPLES / "meuse.csv")
    _design(folder, "meuse", np.column_stack([meuse["x"], meuse["y"]]), np.log(meuse["zinc"]))
    rain = _result(SAMPLES / "colorado_precip.csv")
    places, labels = np.unique(np.column_stack([rain["lon"], rain["lat"]]), False, True, axis=0)
    xy = (places - places.min(axis=0)) * [86_400, 111_000]
    _design(folder, "Colorado", xy, np.bincount(labels, rain["precip"]) / np.bincount(labels))


if __name__ == "__main__":
    run_cases({"simulation": simulation, "areas": areas, "coverage": coverage, "designs": designs})
    headless.leave()
