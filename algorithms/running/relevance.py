"""Parameters that have an effect only with certain other choices."""

from __future__ import annotations

from typing import Callable

from ...core.runtime.text import tr
from ..host.compat import is_null
from .arguments import Arguments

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
    return arguments.given(name) or arguments.given("COVARIATE_FIELDS")


def _may_be_matern(arguments: Arguments, name: str) -> bool:
    others = (_is_among(_MATERN)(arguments, each) for each in ("SHAPE_2", "TIME_SHAPE"))
    return _is_among(0, _MATERN)(arguments, name) or any(others)


def _uses_folds(arguments: Arguments, name: str) -> bool:
    if arguments.algorithm.name() == "deformation":
        return _is_among(0)(arguments, name)
    return _is_among(1, 2)(arguments, name) or _has_covariates(arguments, "COVARIATES")


_VARIOGRAM = "SHAPE SMOOTHNESS NUGGET PARTIAL_SILL RANGE ANISOTROPY AZIMUTH MINOR_RANGE SHAPE_2"
_VARIOGRAM += " FIT_METHOD TIME_SHAPE TIME_NUGGET TIME_PARTIAL_SILL TIME_RANGE GLOBAL_SILL FAMILY"
_VARIOGRAM += " REFINEMENT ADDED_TERMS SPACE_SLOPE TIME_SLOPE"
_TIMES = "START END TIME_STEP PERIOD TIME_UNIT TIME_LAG CYCLES STATION_FIELD DATE_ORDER TIME_ZONE"
_RULES: list[tuple[str, _Rule]] = [
    (_VARIOGRAM, ("MODEL", lambda arguments, name: not arguments.given(name))),
    ("BOXCOX_POWER", ("TRANSFORM", _is_among(_BOX_COX))),
    ("OFFSET", ("TRANSFORM", _is_among(1, 2, 3, 4))),
    ("SMOOTHNESS", ("SHAPE", _may_be_matern)),
    ("AZIMUTH MINOR_RANGE", ("ANISOTROPY", lambda *call: not _is_among(_NEVER)(*call))),
    ("PARTIAL_SILL_2 RANGE_2", ("SHAPE_2", _is_among(1, 2, 3, 4))),
    ("LAG_WIDTH", ("MODE", _is_among(1))),
    ("FOLDS", ("VALIDATION", _uses_folds)),
    ("PAIRS", ("VALIDATION", _is_among(1))),
    ("CLASS_COVARIATES SELECT_COVARIATES", ("COVARIATES", _has_covariates)),
    ("ALL_BANDS", ("COVARIATES", _is_given)),
    ("REGION_FIELD", ("REGIONS", _is_given)),
    ("STATION_KEY", ("STATIONS", _is_given)),
    (f"{_TIMES} LEAVE_OUT_SUSPECTS SEASON STANDARDISE", ("TIME_FIELD", _is_given)),
]


def idle_parameters(arguments: Arguments) -> dict[str, str]:
    """Those without an effect, each with the parameter that makes it so."""
    algorithm = arguments.algorithm
    has = {each.name() for each in algorithm.parameterDefinitions()}
    # There an empty time field is found by its name.
    has -= {"TIME_FIELD"} if algorithm.name() == "importseries" else set()
    return {
        name: cause
        for names, (cause, applies) in _RULES
        if cause in has and not applies(arguments, cause)
        for name in has.intersection(names.split())
    }


def is_changed(arguments: Arguments, name: str) -> bool:
    """From the default of scripts and from that of dialogs."""
    definition, value = arguments.algorithm.parameterDefinition(name), arguments.raw(name)
    defaults = definition.defaultValue(), definition.guiDefaultValueOverride()
    texts = {str(each).lower() for each in defaults if not is_null(each)}
    return value is not None and value is not False and str(value).lower() not in texts


def idle_warnings(arguments: Arguments) -> list[str]:
    text = tr("'{label}' has no effect with this choice of '{other}'.")
    return [
        text.format(label=arguments.label(name), other=arguments.label(cause))
        for name, cause in sorted(idle_parameters(arguments).items())
        if is_changed(arguments, name)
    ]
