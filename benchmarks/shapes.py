"""Peak memory and the longest wait for Cancel, with detailed polygons and many neighbours."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
from inputs import SIDE, run_cases, scattered
from measure import Measured, as_dialog
from osgeo import ogr, osr
from shapely.geometry import MultiPolygon, Polygon

VERTICES = 1_000_000


def show(work: str, measured: Measured) -> None:
    """The wait is given in CPU time too, which other work on the machine does not lengthen."""
    wait = "cancel within {deaf:.1f} s ({deaf_cpu:.1f} s of CPU)".format(**measured.report)
    print(f"{work}: {measured.seconds:.1f} s, {measured.megabytes:.0f} MB; {wait}", flush=True)


def write_polygons(path: Path, features: Iterable[Sequence[np.ndarray]]) -> Path:
    """Each feature is given as the shells of its parts, and gets a random value z."""
    crs, random = osr.SpatialReference(), np.random.default_rng(0)
    crs.ImportFromEPSG(32631)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer(path.stem, crs, ogr.wkbMultiPolygon)
    layer.CreateField(ogr.FieldDefn("z", ogr.OFTReal))
    layer.StartTransaction()
    for shells in features:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(MultiPolygon(list(map(Polygon, shells))).wkb))
        feature.SetField("z", random.normal())
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def circle(count: int) -> np.ndarray:
    turn = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return np.column_stack([np.cos(turn), np.sin(turn)])


def use_polygon(folder: Path, name: str, shells: Sequence[np.ndarray], count: int = 5) -> None:
    """Measure the first so many uses of a polygon with these parts."""
    path, points = write_polygons(folder / f"{name}.gpkg", [shells]), scattered(folder, 500)
    features, raster = {"OUTPUT": folder / "out.gpkg"}, {"OUTPUT": folder / "out.tif"}
    uses = {
        "an area": ("areameans", {**points, "AREAS": path, **features}),
        "a mask": ("kriging", {**points, "MASK": path, **raster}),
        "a mask in lon/lat": (
            "kriging",
            {**points, "MASK": path, "TARGET_CRS": "EPSG:4326", **raster},
        ),
        "a design's mask": ("samplingdesign", {"MASK": path, **features}),
        "a subregion": ("subregionkriging", {**points, "REGIONS": path, **raster}),
    }
    for use, (algorithm, parameters) in list(uses.items())[:count]:
        show(f"{name} of {VERTICES:,} vertices as {use}", as_dialog(algorithm, **parameters))


def coast_line() -> np.ndarray:
    """Bays of every size, down to a jagged edge from one vertex to the next."""
    random, frequencies = np.random.default_rng(0), np.arange(1, VERTICES // 2 + 1)
    waves = np.exp(2j * np.pi * random.random(len(frequencies))) * frequencies**-1.1
    bays = np.fft.irfft(np.r_[0, waves])
    return SIDE * (0.5 + (0.35 + 0.12 * bays / np.abs(bays).max())[:, None] * circle(VERTICES))


def islands() -> list[np.ndarray]:
    random, columns, rows = np.random.default_rng(0), 160, 125
    cells = np.indices((columns, rows)).reshape(2, -1).T
    centres = cells + random.uniform(0.4, 0.6, cells.shape)
    return list(SIDE / columns * (centres[:, None] + 0.3 * circle(VERTICES // len(cells))))


def coast(folder: Path) -> None:
    use_polygon(folder, "coast", [coast_line()])


def archipelago(folder: Path) -> None:
    use_polygon(folder, "archipelago", islands())


def repairs(folder: Path) -> None:
    crossed, overlapping = coast_line(), islands()
    for start in range(0, VERTICES, 10_000):
        crossed[[start, start + 20]] = crossed[[start + 20, start]]
    overlapping[0] = overlapping[1] + 100
    use_polygon(folder, "self-crossing coast", [crossed], 2)
    use_polygon(folder, "overlapping archipelago", overlapping, 2)


def neighbours(folder: Path) -> None:
    outputs = {"OUTPUT": folder / "out.gpkg", "OUTPUT_REPORT": folder / "report.html"}
    for work, count, settings in (
        ("49 million pairs within a distance", 10_000, {"DISTANCE": 0.505 * SIDE}),
        ("the 499 nearest", 100_000, {"NEIGHBOURS": 499}),
        ("the 8 nearest", 1_000_000, {"PERMUTATIONS": 99}),
    ):
        found = as_dialog("layermoran", **scattered(folder, count), **settings, **outputs)
        show(f"Moran's I of {count:,} points, {work}", found)


def slivers(folder: Path) -> None:
    corners = np.indices((150, 150)).reshape(2, -1).T[:, None] + [(0, 0), (1, 0), (1, 1), (0, 1)]
    shells = 100 * corners + np.random.default_rng(0).uniform(-0.001, 0.001, corners.shape)
    path = write_polygons(folder / "squares.gpkg", shells[:, None])
    for name, option in (("queen", 3), ("rook", 4)):
        settings = {"FIELD": "z", "NEIGHBOURHOOD": option, "OUTPUT": folder / "out.gpkg"}
        found = as_dialog("layermoran", INPUT=path, **settings)
        show(f"Moran's I of {len(shells):,} polygons with slivers, {name}", found)


if __name__ == "__main__":
    run_cases({case.__name__: case for case in (coast, archipelago, repairs, neighbours, slivers)})
