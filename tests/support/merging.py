"""Gauges beside a gridded product that changes each day, with the truth that both rest on."""

import numpy as np
from osgeo import gdal

from .layers import ORIGIN, iso_day, points, write_raster

ROW, COLUMN = np.indices((30, 30))
CORNER = tuple(ORIGIN + [0, 30])
DAYS = 8
#: The product, and the truth, with a map for each day.
CUBE = np.array(
    [20 + 9 * np.sin(COLUMN / 2 + 2 * t) * np.cos(ROW / 3 + t * t) for t in range(DAYS)]
)
TRUTH = 3 + 0.8 * CUBE
CELLS = np.divmod(np.random.default_rng(0).choice(900, 15, replace=False), 30)
ON_GRID = {"CELL_SIZE": 1, "EXTENT": f"{CORNER[0]},{CORNER[0] + 30},{ORIGIN[1]},{CORNER[1]}"}


def centres(rows, columns):
    return ORIGIN + np.column_stack([columns + 0.5, 29.5 - rows])


def gauges(lacking=(), time=iso_day):
    """The parameters for the records. `lacking` has the (day, gauge) of those without a value."""
    values = TRUTH[:, CELLS[0], CELLS[1]] + np.random.default_rng(1).normal(0, 0.2, (DAYS, 15))
    z = [
        None if divmod(n, 15) in lacking else each for n, each in enumerate(values.ravel().tolist())
    ]
    made = points(
        np.tile(centres(*CELLS), (DAYS, 1)),
        z=z,
        t=[time(day) for day in range(DAYS) for _ in range(15)],
        product=CUBE[:, CELLS[0], CELLS[1]].ravel(),
    )
    return {"INPUT": made, "FIELD": "z", "TIME_FIELD": "t", "TRANSFORM": 0}


def stack(path, cube=CUBE, names=None, **more):
    """A GeoTIFF whose bands are named by their days, or have these names."""
    dataset = gdal.Open(write_raster(path, cube, CORNER, **more), gdal.GA_Update)
    for number, name in enumerate(names or map(iso_day, range(len(cube))), 1):
        dataset.GetRasterBand(number).SetDescription(name)
    dataset.FlushCache()
    return str(path)


def netcdf(path, variables, times, units="days since 2021-03-01", spans=None, **about_time):
    """A CF file with each of these (times, rows, columns) variables. `spans` bound its times."""
    about_time.update({} if spans is None else {"bounds": "time_bnds"})
    dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    root, dimensions = dataset.GetRootGroup(), []
    kind = gdal.ExtendedDataType.Create(gdal.GDT_Float64)
    for name, values, attributes in (
        ("time", times, {"units": units, **about_time}),
        ("y", CORNER[1] - 0.5 - np.arange(30), {"standard_name": "projection_y_coordinate"}),
        ("x", CORNER[0] + 0.5 + np.arange(30), {"standard_name": "projection_x_coordinate"}),
    ):
        dimensions.append(root.CreateDimension(name, None, None, len(values)))
        axis = root.CreateMDArray(name, dimensions[-1:], kind)
        axis.Write(np.asarray(values, dtype=float))
        for key, text in attributes.items():
            axis.CreateAttribute(key, [], gdal.ExtendedDataType.CreateString()).Write(text)
    if spans is not None:
        ends = [dimensions[0], root.CreateDimension("nv", None, None, 2)]
        root.CreateMDArray("time_bnds", ends, kind).Write(np.array(spans, dtype=float))
    for name, values in variables.items():
        root.CreateMDArray(name, dimensions, kind).Write(np.ascontiguousarray(values, dtype=float))
    return str(path)
