"""The plugin beside the tools that analysts use now, in the same run."""

from __future__ import annotations

import csv
import sys
from pathlib import Path
from typing import Any

import numpy as np
from inputs import EXTENT, SAMPLES, SIDE, raster_values, run_cases, scattered, stack
from measure import Measured, fastest, plugin, program, second_run
from osgeo import gdal

PEERS = Path(__file__).resolve().parent / "peers"
MODEL = {"SHAPE": 1, "NUGGET": 0.1, "PARTIAL_SILL": 1, "RANGE": 20_000}
PM10 = {"INPUT": SAMPLES / "germany_pm10_2005.vrt", "FIELD": "pm10", "TIME_FIELD": "date"}
PM10_MODEL = {"SHAPE": 2, "NUGGET": 13, "PARTIAL_SILL": 78, "RANGE": 600_000, "GLOBAL_SILL": 101}
PM10_MODEL |= {"TIME_SHAPE": 1, "TIME_NUGGET": 18.8, "TIME_PARTIAL_SILL": 75.2, "TIME_RANGE": 5}


def show(work: str, ours: Measured, peer: str, theirs: Measured, scale: float = 1) -> None:
    note = f", scaled from 1/{scale:.0f}" if scale > 1 else ""
    print(
        f"{work}: {ours.seconds:.2f} s, {ours.megabytes:.0f} MB | {peer}: "
        f"{theirs.seconds * scale:.1f} s{note}, "
        f"{theirs.megabytes:.0f} MB | {theirs.seconds * scale / ours.seconds:.1f}×"
    )


def agree(ours: Any, theirs: Any, tolerance: float = 1e-6) -> None:
    np.testing.assert_allclose(ours, theirs, tolerance)
    print(f"  the answers agree to {tolerance:g}")


def read_table(path: Path) -> np.ndarray:
    return np.genfromtxt(path, delimiter=",", skip_header=1, ndmin=2).T


def write_table(path: Path, header: str, rows: Any) -> Path:
    with open(path, "w", newline="") as file:
        csv.writer(file).writerows([header.split(","), *rows])
    return path


def gstat(case: str, folder: Path, data: Path | None = None) -> tuple[Measured, np.ndarray]:
    measured = fastest(
        program,
        "Rscript",
        PEERS / "gstat.R",
        case,
        data or folder / "points.csv",
        folder / "targets.csv",
        folder / "peer.csv",
    )
    return measured, read_table(folder / "peer.csv")


def map_parameters(folder: Path, cells: int) -> dict[str, Any]:
    return {
        "EXTENT": EXTENT,
        "CELL_SIZE": SIDE / cells,
        "OUTPUT": folder / "e.tif",
        "OUTPUT_STDERR": folder / "s.tif",
    }


def some_cells(folder: Path, cells: int, scale: int) -> np.ndarray:
    """Write every `scale`th cell as a peer's targets. Returns our estimates and variances there."""
    row, column = np.divmod(np.arange(0, cells**2, scale), cells)
    write_table(
        folder / "targets.csv",
        "x,y",
        np.column_stack([column + 0.5, cells - row - 0.5]) * SIDE / cells,
    )
    return np.array(
        [
            raster_values(folder / "e.tif")[row, column],
            raster_values(folder / "s.tif")[row, column] ** 2,
        ]
    )


def nearest(folder: Path) -> None:
    work = "10,000 points, 1000 × 1000 cells, 32 nearest"
    ours = fastest(
        plugin,
        "kriging",
        **scattered(folder, 10_000),
        **MODEL,
        NEIGHBOURS=32,
        **map_parameters(folder, 1000),
    )
    found = some_cells(folder, 1000, 7)
    theirs, expected = gstat("nearest", folder)
    show(work, ours, "gstat", theirs, 7)
    agree(found, expected)
    gdal.VectorTranslate(str(folder / "points.shp"), str(folder / "points.gpkg")).FlushCache()
    settings = {
        "POINTS": folder / "points.shp",
        "FIELD": "z",
        "PREDICTION": folder / "saga.sdat",
        "VARIANCE": folder / "sagav.sdat",
    }
    settings |= {
        "TARGET_USER_SIZE": 100,
        "TARGET_USER_XMIN": 50,
        "TARGET_USER_XMAX": SIDE - 50,
        "TARGET_USER_YMIN": 50,
        "TARGET_USER_YMAX": SIDE / 4 - 50,
    }
    settings |= {"VAR_MODEL": "0.1+ifelse(x>20000,1,1.5*x/20000-0.5*(x/20000)^3)", "VAR_NSKIP": 20}
    settings |= {"SEARCH_RANGE": 1, "SEARCH_POINTS_ALL": 0, "SEARCH_POINTS_MAX": 32}
    saga = fastest(
        program,
        "saga_cmd",
        "-f=q",
        "statistics_kriging",
        "0",
        *(f"-{key}={value}" for key, value in settings.items()),
    )
    show(work, ours, "SAGA", saga, 4)
    agree(raster_values(folder / "e.tif")[750:], raster_values(folder / "saga.sdat"), 1e-4)


def seamless(folder: Path) -> None:
    """The peer uses the 32 nearest, so the answers are not compared."""
    ours = fastest(
        plugin, "kriging", **scattered(folder, 10_000), **MODEL, **map_parameters(folder, 1000)
    )
    some_cells(folder, 1000, 7)
    show(
        "10,000 points, 1000 × 1000 cells, seamless",
        ours,
        "gstat, 32 nearest (not like for like)",
        gstat("nearest", folder)[0],
        7,
    )


def all_points(folder: Path) -> None:
    work = "1,000 points, 500 × 500 cells, all points"
    ours = fastest(
        plugin,
        "kriging",
        **scattered(folder, 1000),
        **MODEL,
        NEIGHBOURS=0,
        **map_parameters(folder, 500),
    )
    found = some_cells(folder, 500, 7)
    theirs = fastest(
        program,
        sys.executable,
        PEERS / "run_pykrige.py",
        folder / "points.csv",
        folder / "targets.csv",
        folder / "peer.csv",
    )
    show(work, ours, "PyKrige", theirs, 7)
    agree(found, read_table(folder / "peer.csv"))
    found = some_cells(folder, 500, 53)
    theirs, expected = gstat("global", folder)
    show(work, ours, "gstat", theirs, 53)
    agree(found, expected)


def window(folder: Path) -> None:
    """The peer is another method, so the answers are not compared."""
    common = {**scattered(folder, 2000), "NEIGHBOURS": 50, **map_parameters(folder, 500)}
    fixed = fastest(plugin, "kriging", **common, **MODEL)
    modes = {
        name: fastest(plugin, "movingwindowkriging", **common, MODE=mode)
        for mode, name in enumerate(("default", "as published"))
    }
    some_cells(folder, 500, 997)
    theirs = gstat("window", folder)[0]
    for name, ours in modes.items():
        show(
            f"moving window, {name}, 2,000 points, 500 × 500 cells, 50 sites",
            ours,
            "gstat per cell in an R loop (not like for like)",
            theirs,
            997,
        )
    print(
        f"  the default takes {modes['default'].seconds / fixed.seconds:.1f}× our kriging with a "
        f"given variogram ({fixed.seconds:.2f} s)"
    )


def our_classes(path: Path) -> np.ndarray:
    with open(path, newline="") as file:
        return np.array(
            [(row["pairs"], row["semivariance"]) for row in csv.DictReader(file)], float
        ).T


def variogram(folder: Path) -> None:
    ours = fastest(
        plugin,
        "variogram",
        **scattered(folder, 10_000),
        MAX_LAG=45_000,
        LAG_WIDTH=3000,
        OUTPUT=folder / "v.csv",
    )
    theirs, expected = gstat("variogram", folder)
    show("sample variogram, 10,000 points", ours, "gstat", theirs)
    agree(our_classes(folder / "v.csv"), expected)


def surface(folder: Path) -> None:
    gdal.VectorTranslate(str(folder / "pm10.gpkg"), str(PM10["INPUT"])).FlushCache()
    ours = fastest(
        plugin,
        "fitproductsum",
        **{**PM10, "INPUT": folder / "pm10.gpkg"},
        TIME_LAGS=6,
        MAX_LAG=300_000,
        LAG_WIDTH=20_000,
        OUTPUT=folder / "v.csv",
    )
    theirs, expected = gstat("surface", folder, SAMPLES / "germany_pm10_2005.csv")
    show("space-time variogram, PM10, lags 0-6", ours, "gstat", theirs)
    agree(our_classes(folder / "v.csv"), expected[:, expected[0] > 0])


def space_time(folder: Path) -> None:
    """Every fifth station is held out of both for a fortnight, to compare their errors."""
    ours = fastest(
        plugin,
        "productsumkriging",
        **PM10,
        **PM10_MODEL,
        CELL_SIZE=5000,
        OUTPUT=folder / "e.tif",
        OUTPUT_STDERR=folder / "s.tif",
    )
    cell_days = raster_values(folder / "e.tif").size
    rows = np.genfromtxt(
        SAMPLES / "germany_pm10_2005.csv", delimiter=",", names=True, dtype=None, encoding="utf-8"
    )
    held = np.isin(rows["station"], np.unique(rows["station"])[::5])
    places, days = np.unique(rows[held][["x", "y"]]).tolist(), np.unique(rows["date"])[10::12]
    targets = [(*place, day) for day in days for place in places]
    truth = {(x, y, day): value for _, x, y, _, day, value in rows[held].tolist()}
    observed = np.array([truth.get(target, np.nan) for target in targets])
    kept = write_table(folder / "kept.csv", ",".join(rows.dtype.names), rows[~held].tolist())
    write_table(folder / "targets.csv", "x,y,date", targets)
    theirs, expected = gstat("spacetime", folder, kept)
    layers = {
        name: f"delimitedtext://file://{folder / file}?xField=x&yField=y&crs=EPSG:32632"
        for name, file in (("INPUT", "kept.csv"), ("TARGETS", "targets.csv"))
    }
    plugin("productsumkriging", **{**PM10, **layers}, **PM10_MODEL, OUTPUT_POINTS=folder / "p.csv")
    show(
        f"space-time kriging, PM10, {cell_days:,} cell-days",
        ours,
        "gstat, 50 neighbours (not like for like)",
        theirs,
        cell_days / len(targets),
    )
    errors = (
        np.genfromtxt(folder / "p.csv", delimiter=",", names=True)["pred"] - observed,
        expected[0] - observed,
    )
    print(
        "  RMSE at held-out stations: ours {:.3f}, gstat's {:.3f}".format(
            *(np.sqrt(np.nanmean(each**2)) for each in errors)
        )
    )


def moran(folder: Path) -> None:
    path = stack(folder, 2000, 1)
    parameters = {"LAYERS": [path], "OUTPUT": folder / "m.csv"}
    theirs = fastest(program, "Rscript", PEERS / "terra.R", path)
    show("Moran's I, 2000 × 2000", fastest(plugin, "moran", **parameters), "terra", theirs)
    show(
        "the same, run a second time in both",
        fastest(second_run, "moran", **parameters),
        "terra",
        fastest(program, "Rscript", PEERS / "terra.R", path, path),
    )
    # terra leaves the edge cells' weights out of S0, which makes its index 0.125% larger here.
    agree(
        np.genfromtxt(folder / "m.csv", delimiter=",", names=True)["moran_i"],
        theirs.report["index"],
        2e-3,
    )


if __name__ == "__main__":
    run_cases(
        {
            case.__name__: case
            for case in (
                nearest,
                seamless,
                all_points,
                window,
                variogram,
                surface,
                space_time,
                moran,
            )
        }
    )
