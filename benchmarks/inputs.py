"""Seeded inputs for the benchmarks, and the command line that they share."""

from __future__ import annotations

import json
import sys
import tempfile
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal
from shapely.geometry import mapping

SAMPLES = Path(__file__).resolve().parents[1] / "samples"
#: Points lie on a square of this side, in metres, with a corner at the origin.
SIDE = 100_000
EXTENT = f"0,{SIDE},0,{SIDE}"


def run_cases(cases: Mapping[str, Callable[[Path], None]]) -> None:
    """Those named on the command line, or all, each with a scratch folder."""
    gdal.UseExceptions()
    for name in sys.argv[1:] or cases:
        with tempfile.TemporaryDirectory() as folder:
            cases[name](Path(folder))
        sys.stdout.flush()


def waves(coords: np.ndarray, seed: int = 0) -> np.ndarray:
    """A rough random field of variance 1, from a sum of cosines, at (n, d)
    coordinates in ranges."""
    random, total = np.random.default_rng(seed), np.zeros(len(coords))
    for _ in range(200):
        frequency = 3 * random.normal(size=coords.shape[1]) / abs(random.normal())
        total += np.cos(coords @ frequency + random.uniform(0, 2 * np.pi))
    return total / 10


def write_shapes(path: Path, *shapes: Any, rows: Sequence[dict[str, Any]] = ()) -> str:
    """A GeoJSON file of Shapely's shapes, with any `rows` as their attributes."""
    crs = {"type": "name", "properties": {"name": "EPSG:32631"}}
    features = [
        {"type": "Feature", "properties": row, "geometry": mapping(shape)}
        for shape, row in zip_longest(shapes, rows, fillvalue={})
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return str(path)


def write_points(path: Path, columns: Mapping[str, np.ndarray], crs: str = "EPSG:32631") -> Path:
    """A GeoPackage, and beside it the same table as CSV for the peers."""
    table = path.with_suffix(".csv")
    cells = np.column_stack(list(columns.values()))
    np.savetxt(
        table,
        cells,
        "%s" if cells.dtype.kind == "U" else "%.12g",
        ",",
        header=",".join(columns),
        comments="",
    )
    source = gdal.OpenEx(
        str(table),
        gdal.OF_VECTOR,
        open_options=[
            "AUTODETECT_TYPE=YES",
            "AUTODETECT_SIZE_LIMIT=0",
            "X_POSSIBLE_NAMES=x",
            "Y_POSSIBLE_NAMES=y",
        ],
    )
    gdal.VectorTranslate(
        str(path),
        source,
        dstSRS=crs,
        reproject=False,
        layerCreationOptions=["SPATIAL_INDEX=NO"],
    ).FlushCache()
    return path


def scattered(folder: Path, count: int) -> dict[str, Any]:
    random = np.random.default_rng(count)
    xy = random.uniform(0, SIDE, (count, 2))
    z = 10 + waves(xy / (SIDE / 5)) + random.normal(0, 0.1**0.5, count)
    return {
        "INPUT": write_points(folder / "points.gpkg", {"x": xy[:, 0], "y": xy[:, 1], "z": z}),
        "FIELD": "z",
    }


def stations(folder: Path, count: int, days: int) -> dict[str, Any]:
    """Records with 5% gaps, whose correlation shortens towards the east."""
    random = np.random.default_rng(count)
    xy = random.uniform(0, SIDE, (count, 2))
    warped = xy / SIDE + np.column_stack([(xy[:, 0] / SIDE) ** 2, np.zeros(count)])
    factor = np.linalg.cholesky(
        np.exp(-2 * np.linalg.norm(warped - warped[:, None], axis=2)) + 0.1 * np.eye(count)
    )
    values = random.normal(size=(days, count)) @ factor.T
    for day in range(1, days):
        values[day] = 0.6 * values[day - 1] + 0.8 * values[day]
    day, station = np.nonzero(random.random(values.shape) > 0.05)
    columns = {
        "x": xy[station, 0],
        "y": xy[station, 1],
        "z": values[day, station],
        "day": day + 1,
        "station": station,
    }
    return {
        "INPUT": write_points(folder / "series.gpkg", columns),
        "FIELD": "z",
        "TIME_FIELD": "day",
        "STATION_FIELD": "station",
    }


def write_stack(path: Path, bands: Any, shape: tuple[int, ...] | None = None) -> Path:
    """With a `shape`, the bands may come one at a time."""
    steps, rows, columns = shape or bands.shape
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), columns, rows, steps, gdal.GDT_Float32, ["INTERLEAVE=BAND"]
    )
    dataset.SetGeoTransform((0, 1, 0, rows, 0, -1))
    dataset.SetProjection("EPSG:32631")
    for number, band in enumerate(bands, 1):
        dataset.GetRasterBand(number).WriteArray(band)
        dataset.FlushCache()
    return path


def stack(folder: Path, side: int, steps: int) -> Path:
    random = np.random.default_rng(0)
    pattern = np.add.outer(*[np.sin(np.arange(side, dtype=np.float32) / 40)] * 2)
    bands = (pattern + random.standard_normal((side, side), np.float32) for _ in range(steps))
    return write_stack(folder / "stack.tif", bands, (steps, side, side))


def raster_values(path: Path) -> np.ndarray:
    return gdal.Open(str(path)).ReadAsArray()
