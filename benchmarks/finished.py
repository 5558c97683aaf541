"""Finished maps: contours beside GDAL's, verdicts and zones against a truth, and a batch's time."""

from __future__ import annotations

import subprocess
import time
from pathlib import Path
from typing import Any

import headless
import make_site_sample as site
import numpy as np
from inputs import SIDE, run_cases, waves, write_shapes
from measure import as_dialog, fastest
from osgeo import gdal, ogr
from scipy import ndimage
from scipy.cluster.vq import kmeans2
from scipy.optimize import linear_sum_assignment
from scipy.spatial import cKDTree
from shapely import wkb
from shapely.geometry import Point, Polygon

SEEDS = range(10)


def cells(path: Path) -> tuple[np.ndarray, np.ndarray]:
    """The values of a raster's cells that have one, and their centres."""
    dataset = gdal.Open(str(path))
    band, (west, size, _, north, *_) = dataset.GetRasterBand(1), dataset.GetGeoTransform()
    rows, columns = np.nonzero(band.GetMaskBand().ReadAsArray())
    centres = np.column_stack([west + size * (columns + 0.5), north - size * (rows + 0.5)])
    return band.ReadAsArray()[rows, columns], centres


def along(path: Path, level: float, step: float) -> np.ndarray:
    """Places so far apart along the contours of one level."""
    dataset, found = ogr.Open(str(path)), []
    for feature in dataset.GetLayer():
        if feature["level"] == level:
            (line := feature.GetGeometryRef().Clone()).Segmentize(step)
            found += line.GetPoints()
    return np.array(found)[:, :2]


def site_job(folder: Path, seed: int) -> dict[str, Any]:
    (folder / "site.csv").write_text(site.sheet(seed), encoding="utf-8")
    wells = str(folder / "wells.gpkg")
    headless.run("importsamples", INPUT=str(folder / "site.csv"), CRS=site.CRS, OUTPUT=wells)
    mask = write_shapes(folder / "site.geojson", Polygon(site.CORNER + site.OUTLINE))
    return {"INPUT": wells, "MASK": mask}


def contours(folder: Path) -> None:
    ours, theirs, raster, classes = (folder / e for e in ("a.shp", "b.shp", "m.tif", "k.shp"))
    outputs = {"OUTPUT": raster, "OUTPUT_CONTOURS": ours, "OUTPUT_CLASSES": classes}
    whole = Polygon(site.CORNER + site.OUTLINE)
    for size in (10, 1):
        gaps, untiled = [], []
        for seed in SEEDS:
            job = {**site_job(folder, seed), **{key: str(e) for key, e in outputs.items()}}
            headless.run_as_dialog(
                "kriging", **job, FIELD="Benzene (µg/l)", LEVELS="5;50;500", CELL_SIZE=size
            )
            theirs.unlink(missing_ok=True)
            subprocess.run(
                ["gdal_contour", "-q", "-a", "level", "-fl", "5", "50", "500", raster, theirs],
                check=True,
            )
            for level in (5, 50, 500):
                own, other = (along(each, level, size / 20) for each in (ours, theirs))
                gaps.append(
                    max(cKDTree(a).query(b)[0].max() for a, b in ((own, other), (other, own)))
                )
            dataset = ogr.Open(str(classes))
            areas = [
                wkb.loads(bytes(e.GetGeometryRef().ExportToWkb())).area for e in dataset.GetLayer()
            ]
            untiled.append(abs(sum(areas) / whole.area - 1))
        print(
            f"Cells of {size} m: at most {max(gaps) / size:.2f} cells from gdal_contour;", end=" "
        )
        print(f"the classes' area is within {max(untiled):.1e} of the mask's")


def verdicts(folder: Path) -> None:
    print("substance: share right of above, of below; share undecided; expected / true area")
    for name, limit in (("Benzene", 5), ("Toluene", 700), ("Arsenic", 5), ("Arsenic", 10)):
        counts, ratios = np.zeros(5), []
        for seed in SEEDS:
            job = {**site_job(folder, seed), "FIELD": f"{name} (µg/l)", "THRESHOLD": limit}
            outputs = {"OUTPUT_PROBABILITY": str(folder / "p.tif"), "OUTPUT_EXCEEDANCE": "memory:"}
            found = headless.run_as_dialog("kriging", **job, **outputs, CELL_SIZE=2)
            chances, xy = cells(folder / "p.tif")
            is_above, high, low = site.truth(xy)[name] > limit, chances > 0.95, chances < 0.05
            counts += np.sum([high & is_above, high, low & ~is_above, low, chances >= 0], axis=1)
            ratios.append(found["AREA_EXPECTED"] / (4 * is_above.sum()))
        undecided = 1 - (counts[1] + counts[3]) / counts[4]
        right = [
            f"{hits / said:.3f}" if said else "none" for hits, said in counts[:4].reshape(2, 2)
        ]
        print(f"{name} at {limit}: {', '.join(right)}; {undecided:.2f};", end=" ")
        print(f"{min(ratios):.2f} to {max(ratios):.2f}")


def agreement(found: np.ndarray, planted: np.ndarray) -> float:
    """The share of cells in the right zone, however the zones are numbered."""
    table = np.zeros((int(found.max()) + 1, planted.max() + 1))
    np.add.at(table, (found.astype(int), planted), 1)
    return table[linear_sum_assignment(table, maximize=True)].sum() / len(found)


def zones(folder: Path) -> None:
    print("noise: right number; cells right with the number given; the same by SciPy's k-means")
    for noise in (0.1, 0.25, 0.5):
        scores = []
        for count, seed in ((count, seed) for count in (2, 3, 4, 5) for seed in SEEDS):
            generator = np.random.default_rng([100 + seed, count])
            smooth = ndimage.gaussian_filter(generator.normal(size=(100, 120)), 15)
            shares = np.cumsum(generator.uniform(1, 2.5, count))
            planted = np.searchsorted(np.quantile(smooth, shares[:-1] / shares[-1]), smooth)
            values = np.array([generator.permutation(count)[planted] for _ in range(3)], float)
            values += noise * generator.normal(size=values.shape)
            dataset = gdal.GetDriverByName("GTiff").Create(str(folder / "in.tif"), 120, 100, 3, 7)
            dataset.SetGeoTransform((0, 5, 0, 500, 0, -5))
            dataset.WriteRaster(0, 0, 120, 100, values.tobytes())
            dataset = None
            job = {"LAYERS": [str(folder / "in.tif")], "OUTPUT_RASTER": str(folder / "z.tif")}
            is_right = headless.run("zones", **job)["ZONES"] == count
            headless.run("zones", **job, COUNT=count)
            rows = values.reshape(3, -1).T
            peer = kmeans2(rows / rows.std(axis=0), count, 50, minit="++", seed=seed)[1]
            own = cells(folder / "z.tif")[0]
            scores.append([is_right, *(agreement(each, planted.ravel()) for each in (own, peer))])
        print(f"{noise}: {np.mean(scores, axis=0).round(3)}")


def batch(folder: Path) -> None:
    """The single runs share one process too, so neither side pays for starting twenty times."""
    names = [f"z{number}" for number in range(20)]
    report, table = {"OUTPUT_REPORT": str(folder / "r.html")}, {"OUTPUT": str(folder / "t.csv")}
    works = {
        "with reports": (report, {**report, **table}),
        "with scores": ({"OUTPUT_VALIDATION": "memory:"}, table),
        "rasters alone": ({}, {}),
    }
    for count in (150, 500):
        xy = np.random.default_rng(count).uniform(0, SIDE, (count, 2))
        columns = [np.exp(waves(xy / (SIDE / 2), seed)) for seed in range(20)]
        rows = [dict(zip(names, row)) for row in np.transpose(columns).tolist()]
        source = write_shapes(folder / "points.geojson", *map(Point, xy), rows=rows)
        for title, (single, whole) in works.items():
            times = np.zeros((3, 2))
            for turn in times:
                start = time.perf_counter()
                for name in names:
                    maps = {e: str(folder / f"{name}{e}.tif") for e in ("OUTPUT", "OUTPUT_STDERR")}
                    headless.run_as_dialog("kriging", INPUT=source, FIELD=name, **maps, **single)
                middle = time.perf_counter()
                outputs = {"OUTPUT_FOLDER": str(folder / "maps"), **whole}
                headless.run("batchkriging", INPUT=source, FIELDS=names, **outputs)
                turn[:] = time.perf_counter() - middle, middle - start
            print(
                "{} points, {}: the batch {:.1f} s, twenty runs {:.1f} s".format(
                    count, title, *times.min(axis=0)
                ),
                flush=True,
            )


def tracing(folder: Path) -> None:
    """What the contours, classes and verdict add to a map."""
    series = {
        "INPUT": site.SAMPLES / "germany_pm10_2005.vrt",
        "FIELD": "pm10",
        "TIME_FIELD": "date",
    }
    meuse = {"INPUT": site.SAMPLES / "meuse.vrt", "FIELD": "zinc"}
    for title, name, job, limit in (
        ("Meuse", "kriging", meuse, 500),
        ("Meuse in cells of 1 m", "kriging", {**meuse, "CELL_SIZE": 1}, 500),
        ("A year of PM10", "productsumkriging", series, 50),
    ):
        job = {**job, "OUTPUT": folder / "m.tif", "OUTPUT_STDERR": folder / "e.tif"}
        traced = {
            f"OUTPUT_{e}": folder / f"{e}.gpkg" for e in ("CONTOURS", "CLASSES", "EXCEEDANCE")
        }
        plain, whole = (
            fastest(as_dialog, name, **job),
            fastest(as_dialog, name, **job, **traced, THRESHOLD=limit),
        )
        print(f"{title}: {plain.seconds:.1f} s; finished {whole.seconds:.1f} s,", end=" ")
        print(f"{whole.megabytes:.0f} MB, wait {whole.report['deaf']:.1f} s", flush=True)


if __name__ == "__main__":
    run_cases({each.__name__: each for each in (contours, verdicts, zones, batch, tracing)})
    headless.leave()
