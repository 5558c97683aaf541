"""Parameters that have an effect only with certain other choices."""

from __future__ import annotations

from typing import Callable

from ...core.runtime.text import tr
from ..host.compat import is_null
from .arguments import Arguments
from .output_settings import VARIOGRAM, is_within_mask, unserved_settings

#: The parameter that decides, and whether its value lets the other have an effect.
_Rule = tuple[str, Callable[[Arguments, str], bool]]
_MATERN, _BOX_COX, _NEVER = 4, 3, 1


def _is_among(*options: int) -> Callable[[Arguments, str], bool]:
    return lambda arguments, name: (
        (arguments.get("Enum", name) if arguments.given(name) else 0) in options
    )


def _is_given(arguments: Arguments, name: str) -> bool:
    return arguments.given(name)


def _has_covariates(arguments: Arguments, name: str) -> bool:
    return _has_rasters(arguments, name) or arguments.given("COVARIATE_FIELDS")


def _has_rasters(arguments: Arguments, name: str) -> bool:
    return arguments.given(name) or arguments.given("COVARIATE_FOLDER")


def _has_barriers(arguments: Arguments, name: str) -> bool:
    return arguments.given(name) or is_within_mask(arguments)


def has_depth(arguments: Arguments, *_name: str) -> bool:
    """Whether the samples have depths. Slices without a field take them from Z."""
    is_given = any(map(arguments.given, ("TOP_FIELD", "BOTTOM_FIELD", "DEPTHS")))
    return is_given or arguments.algorithm.name() == "depthkriging"


def _has_mass(arguments: Arguments, name: str) -> bool:
    return arguments.given(name) or arguments.given("POROSITY")


def _may_be_matern(arguments: Arguments, name: str) -> bool:
    others = (_is_among(_MATERN)(arguments, each) for each in ("SHAPE_2", "TIME_SHAPE"))
    return _is_among(0, _MATERN)(arguments, name) or any(others)


def _uses_folds(arguments: Arguments, name: str) -> bool:
    if arguments.algorithm.name() == "deformation":
        return _is_among(0)(arguments, name)
    return _is_among(1, 2)(arguments, name) or _has_covariates(arguments, "COVARIATES")


_TIMES = "START END TIME_STEP PERIOD TIME_UNIT TIME_LAG CYCLES DATE_ORDER TIME_ZONE"
_DATED = "DATED_COVARIATES COVARIATE_VARIABLE COVARIATE_LEVEL"
_VERTICAL = "DEPTH_KIND DEPTH_UNIT GROUND SLICES_BY DEPTH_MEAN"
_RULES: list[tuple[str, _Rule]] = [
    (VARIOGRAM, ("MODEL", lambda arguments, name: not arguments.given(name))),
    ("CONFIDENCE", ("THRESHOLD", lambda *call: _is_given(*call) or call[0].given("LIMITS"))),
    ("BOXCOX_POWER", ("TRANSFORM", _is_among(_BOX_COX))),
    ("OFFSET", ("TRANSFORM", _is_among(1, 2, 3, 4))),
    ("SMOOTHNESS", ("SHAPE", _may_be_matern)),
    ("AZIMUTH MINOR_RANGE", ("ANISOTROPY", lambda *call: not _is_among(_NEVER)(*call))),
    ("PARTIAL_SILL_2 RANGE_2", ("SHAPE_2", _is_among(1, 2, 3, 4))),
    ("LAG_WIDTH", ("MODE", _is_among(1))),
    ("FOLDS", ("VALIDATION", _uses_folds)),
    ("VALIDATION FOLDS", ("FOLD_FIELD", lambda arguments, name: not arguments.given(name))),
    ("STATISTIC", ("GROUP_TIMES", _is_among(1, 2, 3))),
    ("PAIRS", ("VALIDATION", _is_among(1))),
    ("CLASS_COVARIATES SELECT_COVARIATES EFFECTS", ("COVARIATES", _has_covariates)),
    (_DATED, ("COVARIATES", _has_rasters)),
    (f"{_DATED} COVARIATE_FOLDER", ("TIME_FIELD", _is_given)),
    ("BARRIER_EFFECT", ("BARRIERS", _has_barriers)),
    ("ALL_BANDS", ("COVARIATES", _is_given)),
    ("REGION_FIELD", ("REGIONS", _is_given)),
    ("LIMITS_COLUMN", ("LIMITS", _is_given)),
    ("MASK_FIELD", ("GROUP_FIELD", _is_given)),
    ("STATION_KEY", ("STATIONS", _is_given)),
    (f"{_TIMES} LEAVE_OUT_SUSPECTS SEASON STANDARDISE GROUP_TIMES", ("TIME_FIELD", _is_given)),
    ("STATION_FIELD", ("TIME_FIELD", lambda *call: _is_given(*call) or has_depth(*call))),
    ("VALUE_UNIT", ("DENSITY", _has_mass)),
    (f"{_VERTICAL} DEPTH_FAMILY DEPTH_RANGE DENSITY POROSITY", ("TOP_FIELD", has_depth)),
]


def idle_parameters(arguments: Arguments) -> dict[str, str]:
    """Those without an effect, each with the parameter that makes it so."""
    algorithm = arguments.algorithm
    has = {each.name() for each in algorithm.parameterDefinitions()}
    # There an empty time field is found by its name.
    has -= {"TIME_FIELD"} if algorithm.name() == "importseries" else set()
    # Where nothing is mapped, a mask serves only as a barrier.
    is_idle = "WITHIN_MASK" in has and "EXTENT" not in has and not is_within_mask(arguments)
    return ({"MASK": "WITHIN_MASK"} if is_idle else {}) | {
        name: cause
        for names, (cause, applies) in _RULES
        if cause in has and not applies(arguments, cause)
        for name in has.intersection(names.split())
    }


def is_changed(arguments: Arguments, name: str) -> bool:
    """Whether the value differs from the default of scripts and from that of dialogs."""
    definition, value = arguments.algorithm.parameterDefinition(name), arguments.raw(name)
    is_empty_crs = definition.type() == "crs" and hasattr(value, "isValid") and not value.isValid()
    if value is None or value is False or is_empty_crs:
        return False
    defaults = definition.defaultValue(), definition.guiDefaultValueOverride()
    return _comparable(value) not in [_comparable(each) for each in defaults if not is_null(each)]


def _comparable(value: object) -> float | str:
    """A dialog gives 95.0 for a default of 95, and the command line gives both as text."""
    text = str(value).lower()
    try:
        return float({"true": "1", "false": "0"}.get(text, text))
    except ValueError:
        return text


def idle_warnings(arguments: Arguments) -> list[str]:
    """A warning for each setting that was changed, and that has no effect on this run."""
    by_output = tr(
        "'{label}' has no effect on the outputs that were asked for. It is only used for: "
        "{outputs}."
    )
    label = arguments.label
    warnings = {
        name: by_output.format(label=label(name), outputs=", ".join(map(label, outputs)))
        for name, outputs in unserved_settings(arguments).items()
    }
    for name, cause in idle_parameters(arguments).items():
        warnings[name] = idle_text(arguments, name, cause)
    return [text for name, text in sorted(warnings.items()) if is_changed(arguments, name)]


def idle_text(arguments: Arguments, name: str, cause: str) -> str:
    return tr("'{label}' has no effect with this choice of '{other}'.").format(
        label=arguments.label(name), other=arguments.label(cause)
    )
