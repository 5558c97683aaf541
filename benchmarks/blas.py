"""The same work with the system's NumPy, and with one built without BLAS."""

from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path
from typing import Any
from unittest.mock import patch

from inputs import run_cases, scattered, stations
from measure import fastest, plugin
from speed import MODEL, PM10, PM10_MODEL, map_parameters

BARE = Path(__file__).resolve().parents[1] / "build" / "numpy-without-blas"
_HAS_NO_BLAS = (
    "import numpy; assert not numpy.show_config('dicts')['Build Dependencies']['blas'].get('found')"
)


def compare(work: str, algorithm: str, **parameters: Any) -> None:
    usual = fastest(plugin, algorithm, **parameters).seconds
    with patch.dict(os.environ, PYTHONPATH=f"{BARE}{os.pathsep}{os.environ['PYTHONPATH']}"):
        subprocess.run([sys.executable, "-c", _HAS_NO_BLAS], check=True)
        bare = fastest(plugin, algorithm, **parameters).seconds
    print(f"{work}: {usual:.2f} s, without BLAS {bare:.2f} s | {bare / usual:.2f}×", flush=True)


def kriging(folder: Path) -> None:
    points = scattered(folder, 1000)
    compare("1,000 points, defaults", "kriging", **points, **map_parameters(folder, 500))
    points = {**scattered(folder, 10_000), **map_parameters(folder, 1000)}
    compare("10,000 points, defaults", "kriging", **points)
    compare("10,000 points, 32 nearest", "kriging", **points, **MODEL, NEIGHBOURS=32)


def window(folder: Path) -> None:
    points = {**scattered(folder, 2000), **map_parameters(folder, 250)}
    compare("moving window", "movingwindowkriging", **points)
    compare("moving window as published", "movingwindowkriging", **points, MODE=1)


def series(folder: Path) -> None:
    maps = {"OUTPUT": folder / "e.tif", "OUTPUT_STDERR": folder / "s.tif"}
    compare("space-time", "productsumkriging", **PM10, **PM10_MODEL, END="2005-03-31", **maps)
    compare("deformation", "deformation", **stations(folder, 100, 365), OUTPUT=folder / "g.gpkg")


if __name__ == "__main__":
    run_cases({case.__name__: case for case in (kriging, window, series)})
