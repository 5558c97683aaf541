"""Settings that serve only some of an algorithm's outputs."""

from __future__ import annotations

from .arguments import Arguments

# Outputs are named without "OUTPUT_", and the one that is called just "OUTPUT" is MAIN.
_TRACED = "CONTOURS CLASSES EXCEEDANCE SAMPLES"
_MAPS = f"MAIN STDERR LOWER UPPER WIDTH PROBABILITY MEDIAN {_TRACED}"
_PREDICTIONS = f"{_MAPS} POINTS FILLED VALIDATION REPORT FLOW"
_GRID = "CELL_SIZE MASK NEAR_POINTS CLIP_TO_HULL EXTENT TARGET_CRS"
#: The settings that describe a variogram, or say how it is fitted.
VARIOGRAM = (
    "SHAPE SMOOTHNESS NUGGET PARTIAL_SILL RANGE ANISOTROPY AZIMUTH MINOR_RANGE SHAPE_2 FIT_METHOD "
    "TIME_SHAPE TIME_NUGGET TIME_PARTIAL_SILL TIME_RANGE GLOBAL_SILL FAMILY REFINEMENT ADDED_TERMS "
    "SPACE_SLOPE TIME_SLOPE DEPTH_FAMILY DEPTH_RANGE"
)
_FINISHING = {
    "THRESHOLD": f"PROBABILITY POINTS REPORT {_TRACED}",
    "CONFIDENCE": "EXCEEDANCE REPORT",
    "LEVELS": "MAIN MEAN LOWER UPPER MEDIAN MAXIMUM CONTOURS CLASSES SAMPLES",
    "MAP_NAME UNIT": f"{_MAPS} MEAN MAXIMUM POINTS VALIDATION REPORT",
}
_INTERPOLATION = {
    **_FINISHING,
    "LEVEL": "LOWER UPPER WIDTH POINTS FILLED VALIDATION",
    "MINIMUM MAXIMUM": _PREDICTIONS.replace("STDERR", ""),
    "TARGETS": "POINTS",
    _GRID: f"{_MAPS} EXTRAPOLATION PARAMETERS FLOW",
    "START END TIME_STEP": f"{_MAPS} FILLED FLOW EXTRAPOLATION",
    "GROUP_TIMES STATISTIC": _MAPS,
    "VALIDATION FOLDS FOLD_FIELD": "VALIDATION REPORT",
    "BLOCK_SIZE": f"{_MAPS} POINTS REPORT FLOW",
    "CALIBRATION": _PREDICTIONS,
}
_KRIGING = {**_INTERPOLATION, "NEIGHBOURS RADIUS SECTORS": _PREDICTIONS}
_OVER_DEPTH = "MAXIMUM ANY_DEPTH EXCEEDED_TO"
_WITH_DEPTH = {
    **{settings: f"{outputs} {_OVER_DEPTH}" for settings, outputs in _KRIGING.items()},
    **{name: _KRIGING[name] for name in ("LEVEL", "TARGETS", "VALIDATION FOLDS FOLD_FIELD")},
    **_FINISHING,
    "THRESHOLD": f"{_FINISHING['THRESHOLD']} ANY_DEPTH EXCEEDED_TO",
    "DEPTHS": f"{_MAPS} FLOW {_OVER_DEPTH}",
}
#: By algorithm: some settings, and the only outputs that they serve.
SERVED = {
    "kriging": _KRIGING,
    "cokriging": _KRIGING,
    "depthkriging": _WITH_DEPTH,
    "subregionkriging": _KRIGING,
    "productsumkriging": _KRIGING,
    "deformationkriging": _INTERPOLATION,
    "movingwindowkriging": _INTERPOLATION,
    "classkriging": {
        "TARGETS": "POINTS",
        _GRID: "MAIN CONFIDENCE PROBABILITY EXTRAPOLATION CONTOURS CLASSES",
        "LEVELS": "CONTOURS",
        "VALIDATION FOLDS FOLD_FIELD": "VALIDATION CONFUSION REPORT",
    },
    "simulation": {
        **_FINISHING,
        "LEVEL": "LOWER UPPER POINTS",
        "TARGETS": "POINTS",
        f"{_GRID} START END TIME_STEP": f"{_MAPS} MEAN REPORT",
    },
    "variogram": {
        "DIRECTIONS": "MAIN",
        f"{VARIOGRAM} PARTIAL_SILL_2 RANGE_2 ERROR_FIELD": "MODEL REPORT",
    },
    "fitproductsum": {VARIOGRAM: "MODEL REPORT"},
    "comparemethods": {
        _GRID: "WIDTH_DIFFERENCE",
        "VALIDATION FOLDS FOLD_FIELD": "MAIN REGIONS SUSPECTS REPORT",
    },
    "areameans": {"PERIOD": "PERIODS"},
    "deformation": {
        _GRID: "STRETCH CORRELATION",
        "LOCATION": "CORRELATION",
        "GRID_SPACING": "MAIN GRID CELLS",
    },
    "moran": {"PERMUTATIONS SEED": "MAIN"},
    "localmoran": {"FDR": "CLUSTERS", "TEST": "P CLUSTERS"},
    "layermoran": {"FDR": "MAIN REPORT"},
    "seeddispersal": {"RUNS": "EXPERIMENT"},
    "erroranalysis": {"LAGS": "LAGS SUMMARY REPORT", "AS_PUBLISHED": "MAIN RANKING LAGS REPORT"},
}
#: Without points, a simulation takes its region and its CRS from these, whatever it writes.
_REGION = ("TARGETS", "MASK", "EXTENT", "TARGET_CRS")


def is_within_mask(arguments: Arguments) -> bool:
    """Whether distances are measured within the mask, which then serves every output."""
    return _is_ticked(arguments, "WITHIN_MASK")


def _is_ticked(arguments: Arguments, name: str) -> bool:
    return arguments.given(name) and bool(arguments.get("Boolean", name))


def unserved_settings(arguments: Arguments) -> dict[str, list[str]]:
    """The settings none of whose outputs was asked for, each with those outputs."""
    algorithm, found = arguments.algorithm, {}
    for settings, short_names in SERVED.get(algorithm.name(), {}).items():
        names = [f"OUTPUT_{each}".removesuffix("_MAIN") for each in short_names.split()]
        outputs = list(filter(algorithm.parameterDefinition, names))
        if not any(map(arguments.given, outputs)):
            own = filter(algorithm.parameterDefinition, settings.split())
            found.update(dict.fromkeys(own, outputs))
    if is_within_mask(arguments) or _is_ticked(arguments, "TRY_WITHIN_MASK"):
        found.pop("MASK", None)
    if algorithm.name() == "simulation" and not arguments.given("INPUT"):
        return {name: outputs for name, outputs in found.items() if name not in _REGION}
    return found
