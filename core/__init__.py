"""The science of WarpKrige, without QGIS. The names below are its whole public interface.

They load on first use, so that the plugin can start, and say what is wrong, without SciPy.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_PUBLIC = {
    "errors": ("InputError", "Cancelled"),
    "progress": ("Listener", "Progress"),
    "samples": ("Samples", "Sites"),
    "cleaning": ("merge_repeated",),
    "frame": ("Frame",),
    "prediction": ("Prediction",),
    "drift": ("Trend",),
    "transforms": ("Transform",),
    "summary": ("Summary",),
    "scores": ("score",),
    "validation": ("cross_validate",),
    "grid": ("Grid",),
    "tiles": ("predict_grid",),
    "variogram.model": ("Variogram", "Structure", "Anisotropy"),
    "variogram.specification": ("VariogramSpec", "StructureSpec"),
    "variogram.sample": ("Bins", "sample_variogram"),
    "variogram.fit": ("fit_variogram",),
    "kriging.stationary": ("Kriging",),
    "window.method": ("MovingWindow",),
    "series.observations": ("Observations",),
    "series.preparation": ("PreparationSpec",),
    "spacetime.model": ("ProductSum",),
    "spacetime.kriging": ("SpaceTimeKriging",),
    "deformation.dispersions": ("Dispersions",),
    "deformation.fit": ("Deformer",),
    "deformation.series": ("DeformationKriging",),
    "autocorrelation.neighbourhood": ("Neighbourhood",),
    "autocorrelation.indices": ("moran", "space_time_index"),
    "files.variogram": ("SavedVariogram",),
}
_MODULES = {name: module for module, names in _PUBLIC.items() for name in names}
__all__ = sorted(_MODULES)


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
