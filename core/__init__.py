"""The science of WarpKrige, without QGIS. The names below are its whole public interface.

They load on first use, so that the plugin can start, and say what is wrong, without SciPy.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_PUBLIC = {
    "runtime.errors": ("InputError", "Cancelled"),
    "runtime.progress": ("Listener", "Progress"),
    "data.samples": ("Samples", "Sites"),
    "data.frame": ("Frame",),
    "barriers.shapes": ("Barriers",),
    "data.prediction": ("Prediction",),
    "kriging.drift": ("Trend",),
    "results.transforms": ("Transform",),
    "results.summary": ("Summary",),
    "results.scores": ("score",),
    "results.model": ("Model",),
    "results.decisions": ("Decisions",),
    "procedure.automatic": ("automatic",),
    "procedure.covariates": ("ChoosingCovariates",),
    "procedure.transform": ("Transformed",),
    "procedure.calibration": ("Calibrated",),
    "procedure.censored": ("Censored",),
    "procedure.cycles": ("WithoutCycles",),
    "procedure.warp": ("Warped",),
    "procedure.each_time": ("EachTime",),
    "procedure.validation": ("cross_validate", "Validation"),
    "procedure.splitters": ("LeaveOneOut", "RandomFolds", "SpatialBlocks", "WholeStations"),
    "procedure.comparison": ("compare",),
    "procedure.rivals": ("usual_methods",),
    "areas.results": ("area_means",),
    "areas.volumes": ("area_volumes",),
    "design.proposal": ("sampling_design",),
    "data.regions": ("Regions",),
    "methods.subregions": ("SubregionKriging",),
    "methods.inverse_distance": ("InverseDistance",),
    "fitting.space_time.specification": ("SpaceTimeSpec", "MarginalSpec"),
    "fitting.space_time.fit": ("fit_space_time",),
    "data.grid": ("Grid",),
    "results.maps": ("predict_grid",),
    "data.tables": ("read_samples",),
    "covariance.variogram": ("Variogram", "Structure", "Anisotropy"),
    "fitting.specification": ("VariogramSpec", "StructureSpec"),
    "fitting.sample": ("Bins", "sample_variogram"),
    "fitting.variogram": ("fit_variogram",),
    "fitting.imputation": ("impute_limits",),
    "methods.kriging": ("Kriging",),
    "methods.depth": ("DepthKriging",),
    "covariance.depth": ("DepthProductSum", "DepthCorrelation", "Stretched"),
    "methods.cokriging": ("Cokriging",),
    "covariance.coregionalisation": ("Coregionalisation",),
    "data.class_samples": ("read_classes",),
    "methods.classes": ("ClassKriging",),
    "procedure.class_validation": ("validate_classes",),
    "simulation.realisations": ("Realisations",),
    "methods.window.method": ("MovingWindow",),
    "data.series.observations": ("Observations", "merge_repeated"),
    "methods.preparation.effects": ("PreparationSpec",),
    "covariance.space_time": ("ProductSum",),
    "methods.space_time.method": ("SpaceTimeKriging",),
    "methods.deformation.dispersions": ("Dispersions",),
    "methods.deformation.fit": ("Deformer",),
    "procedure.deformation": ("DeformationKriging",),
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
