"""Write the sample of simulated gauges, which the example model merges with the rain grids."""

from __future__ import annotations

import csv
from pathlib import Path

import numpy as np
from osgeo import gdal

SAMPLES = Path(__file__).resolve().parents[1] / "samples"
GAUGES = 60
#: The share by which a reading is wrong, as a standard deviation.
READING_ERROR = 0.04


def main() -> None:
    gdal.UseExceptions()
    grids, random = gdal.Open(str(SAMPLES / "bcsd_pr_1999.tif")), np.random.default_rng(1999)
    product = grids.ReadAsArray()
    on_land = np.argwhere((product < grids.GetRasterBand(1).GetNoDataValue() / 2).all(axis=0))
    rows, columns = random.choice(on_land, GAUGES, replace=False).T
    west, width, _, north, _, height = grids.GetGeoTransform()
    lon, lat = west + (columns + 0.5) * width, north + (rows + 0.5) * height
    with (SAMPLES / "simulated_gauges.csv").open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow(["station", "lon", "lat", "date", "precip"])
        for month, grid in enumerate(product):
            # The grids miss most in the west, and by a share that drifts through the year.
            catch = 1.15 - 0.04 * (lon + 80) + 0.1 * np.sin(lat + month / 2)
            rain = grid[rows, columns] * catch * random.normal(1, READING_ERROR, GAUGES)
            day = grids.GetRasterBand(month + 1).GetDescription()
            table.writerows(
                [f"G{n + 1:02}", lon[n], lat[n], day, f"{rain[n]:.1f}"] for n in range(GAUGES)
            )


if __name__ == "__main__":
    main()
