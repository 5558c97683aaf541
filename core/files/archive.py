"""The arrays of a snapshot's archive, checked before any model is built from them."""

from __future__ import annotations

import zlib
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ..runtime.arrays import Array

#: The axes of each array: a fixed length, or a name for a length that arrays share.
_AXES: dict[str, tuple[int | str, ...]] = {
    "coords": ("rows", "dimensions"),
    "places": ("places", "dimensions"),
    "covariates": ("rows", "covariates"),
    **dict.fromkeys(("values", "errors", "times", "place", "station"), ("rows",)),
    "effect_values": ("rows",),
    "effect_covariates": ("rows", "covariates of the effect"),
    "band_times": ("bands",),
    "period_times": ("times in periods",),
    "anchor_coords": ("anchors", "dimensions"),
    "anchor_estimates": ("anchors", 4),
    "direction_coords": ("directions", "dimensions"),
    "direction_vectors": ("directions", "components"),
    "barrier_numbers": (4,),
    "barrier_points": ("points", 2),
    **dict.fromkeys(("barrier_triangles", "barrier_nodes"), ("triangles", 3)),
    "barrier_lift": ("nodes", "lifts"),
    "barrier_codes": ("nodes",),
    "calibration_samples": (2, "rows"),
    "calibration_levels": (3, "levels"),
    "calibration_covariate": (2, "knots of the covariate"),
    "calibration_steps": ("steps",),
    **{f"calibration_{kind}_times": ("steps and allowance",) for kind in ("map", "gap")},
    **{f"calibration_{kind}_stations": (2, "places") for kind in ("map", "gap")},
    **{f"calibration_{kind}_levels": (3, "levels") for kind in ("map", "gap")},
}
_INDICES = ("place", "station", "barrier_triangles", "barrier_nodes", "barrier_codes")
#: A sample that could not be predicted has no z-score, and a window of equal values no variogram.
_MAY_HAVE_GAPS = ("calibration_samples", "anchor_estimates")


def read_arrays(path: Path) -> dict[str, Array]:
    """Every array of the archive. It is a ValueError if one has the wrong type or shape."""
    with open(path, "rb") as file, np.load(file, allow_pickle=False) as archive:
        arrays = dict(archive)
    lengths: dict[int | str, int] = {}
    for name, values in arrays.items():
        if values.dtype.kind not in ("iu" if name in _INDICES else "iuf"):
            raise ValueError(name)
        if name in _AXES:
            shape = tuple(
                axis if isinstance(axis, int) else lengths.setdefault(axis, length)
                for axis, length in zip(_AXES[name], values.shape)
            )
            is_known = name in _MAY_HAVE_GAPS or np.isfinite(values).all()
            if not (values.ndim == len(_AXES[name]) and values.shape == shape and is_known):
                raise ValueError(name)
    if any(length == 0 for axis, length in lengths.items() if axis != "covariates"):
        raise ValueError("empty")
    if "place" in arrays:
        _check_series(arrays)
    return arrays


def checksum(arrays: Mapping[str, Array]) -> int:
    """A number that changes when an array is changed, added or lost."""
    total = 0
    for name, values in sorted(arrays.items()):
        total = zlib.crc32(f"{name} {np.shape(values)}".encode(), total)
        total = zlib.crc32(np.asarray(values, dtype="<f8").tobytes(), total)
    return total


def _check_series(arrays: Mapping[str, Array]) -> None:
    """Observations are sorted by time, and each is at one of the places."""
    place = arrays["place"]
    is_placed = place.min() >= 0 and place.max() < len(arrays["places"])
    if not (is_placed and np.all(np.diff(arrays["times"]) >= 0)):
        raise ValueError("place")
