"""Find missing or broken libraries, and say how to get them. This module needs none of them."""

from __future__ import annotations

import importlib
import sys
from collections.abc import Sequence
from pathlib import Path

from ..core.text import tr

_REQUIRED = {
    "numpy": "numpy",
    "scipy": "scipy.optimize",
    "shapely": "shapely.geometry",
    "pyproj": "pyproj",
    "gdal": "osgeo.gdal",
}


def missing_libraries(*also: str) -> list[str]:
    """Matplotlib is not required: without it, only the plots and the docks are missing."""
    modules = {**_REQUIRED, **{name: name for name in also}}
    return [name for name, module in modules.items() if not _imports(module)]


def missing_library_message(names: Sequence[str]) -> str:
    packages = " ".join(f"python3-{name}" for name in names)
    if sys.platform == "win32":
        remedy = tr(
            "Run OSGeo4W Setup, choose Advanced Install, and install or reinstall: {packages}."
        )
    elif sys.platform == "darwin":
        remedy = tr("Reinstall QGIS from qgis.org: its macOS package includes them.")
    else:
        remedy = tr(
            "Install them with your package manager, for example: sudo apt install {packages}."
        )
    return tr(
        "WarpKrige needs these Python libraries, which are missing or broken: {names}. {remedy} "
        "Then restart QGIS."
    ).format(names=", ".join(names), remedy=remedy.format(packages=packages))


def lend_proj_data() -> None:
    """Some installs leave pyproj without its database, while GDAL knows where one is."""
    from osgeo import osr
    from pyproj import datadir, exceptions

    try:
        datadir.get_data_dir()
    except exceptions.DataDirError:
        for folder in osr.GetPROJSearchPaths() or ():
            if Path(folder, "proj.db").exists():
                datadir.set_data_dir(folder)
                return


def _imports(module: str) -> bool:
    try:
        importlib.import_module(module)
    except Exception:  # A library built for another NumPy fails in many ways.
        return False
    return True
