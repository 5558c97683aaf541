"""Every use of pyproj, on one thread that lives as long as this module.

pyproj keeps a PROJ context for each thread, and frees it with the thread's Python state. Qt's pool
threads get a new state for every task, so pyproj 3.7 goes on to use the freed context, and the
process ends. Hence no pyproj object is made, used or destroyed on any thread but ours: only text,
numbers and arrays leave this module.
"""

from __future__ import annotations

import os
import threading
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np
import pyproj

from .arrays import Array
from .errors import InputError
from .text import tr

Result = TypeVar("Result")
_MOST_TRANSFORMERS = 128
# Thread-local, so that the transformers are destroyed by their own thread when it ends.
_kept = threading.local()


class _ProjThread:
    """The thread starts on first use, and is idle between calls."""

    def __init__(self) -> None:
        self.restart()

    def restart(self) -> None:
        self._pool = ThreadPoolExecutor(1, "warpkrige-proj")

    def call(self, work: Callable[[], Result]) -> Result:
        def guarded() -> tuple[Any, str]:
            # A traceback would carry pyproj's objects to the caller's thread.
            try:
                return work(), ""
            except pyproj.exceptions.CRSError as error:
                message = tr("A CRS cannot be read ({reason}). Assign a standard CRS.")
                return None, message.format(reason=error)
            except pyproj.exceptions.ProjError as error:
                message = tr(
                    "There is no transformation between two of the CRSs ({reason}). Reproject the "
                    "layers to one projected CRS."
                )
                return None, message.format(reason=error)

        result, failure = self._pool.submit(guarded).result()
        if failure:
            raise InputError(failure)
        return result


_THREAD = _ProjThread()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_THREAD.restart)


@dataclass(frozen=True)
class CrsFacts:
    """What the plugin needs to know of a CRS. `metres_per_unit` is for a projected one."""

    is_geographic: bool
    is_projected: bool
    metres_per_unit: float
    wkt: str


@lru_cache(maxsize=128)
def crs_facts(crs: str) -> CrsFacts:
    """Read a CRS given as WKT, PROJ text or a code.

    >>> crs_facts("EPSG:2263").is_projected, round(crs_facts("EPSG:2263").metres_per_unit, 4)
    (True, 0.3048)
    """

    def read() -> CrsFacts:
        parsed = pyproj.CRS.from_user_input(crs)
        metres = parsed.axis_info[0].unit_conversion_factor if parsed.is_projected else 0.0
        return CrsFacts(parsed.is_geographic, parsed.is_projected, metres, parsed.to_wkt())

    return _THREAD.call(read)


@lru_cache(maxsize=128)
def is_same_crs(first: str, second: str) -> bool:
    """Whether two definitions describe one CRS, whatever their names and order of axes."""
    return _THREAD.call(
        lambda: pyproj.CRS.from_user_input(first).equals(second, ignore_axis_order=True)
    )


def transform(points: Array, source: str, target: str) -> Array:
    """(n, 2 or 3) points in another CRS, x before y; infinite where they have no image."""
    return _THREAD.call(lambda: np.column_stack(_transformer(source, target).transform(*points.T)))


def ground_distances(start: Array, end: Array) -> Array:
    """The metres along the WGS 84 ellipsoid between two (n, 2) arrays of longitude, latitude."""
    return _THREAD.call(lambda: pyproj.Geod(ellps="WGS84").inv(*start.T, *end.T)[2])


def find_database(folders: Iterable[str]) -> bool:
    """Whether pyproj has its database. If it finds none by itself, these folders are tried."""

    def find() -> bool:
        try:
            return bool(pyproj.datadir.get_data_dir())
        except pyproj.exceptions.DataDirError:
            for folder in folders:
                if Path(folder, "proj.db").exists():
                    pyproj.datadir.set_data_dir(folder)
                    return True
        return False

    return _THREAD.call(find)


def _transformer(source: str, target: str) -> pyproj.Transformer:
    kept = vars(_kept).setdefault("transformers", {})
    if (source, target) not in kept:
        if len(kept) >= _MOST_TRANSFORMERS:
            kept.clear()
        kept[source, target] = pyproj.Transformer.from_crs(source, target, always_xy=True)
    return kept[source, target]
