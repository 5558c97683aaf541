"""The topics that advanced parameters are shown under, in order."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.runtime.text import later, tr
from ..host.compat import ADVANCED

_TOPICS = {
    later("The finished map"): "MAP_NAME UNIT UNIT_FIELD THRESHOLD LIMITS_COLUMN CONFIDENCE LEVELS",
    later("Depth"): (
        "TOP_FIELD BOTTOM_FIELD DEPTHS DEPTH_KIND DEPTH_UNIT GROUND SLICES_BY DEPTH_MEAN DENSITY "
        "POROSITY VALUE_UNIT"
    ),
    later(
        "Area and grid"
    ): "NEAR_POINTS CLIP_TO_HULL EXTENT TARGET_CRS CELL_SIZE MASK MASK_FIELD GRID_SPACING",
    later("Barriers"): "WITHIN_MASK BARRIERS BARRIER_EFFECT TRY_WITHIN_MASK",
    later("Times"): (
        "TIME_FIELD START END TIME_STEP GROUP_TIMES STATISTIC PERIOD TIME_UNIT CYCLES SEASON "
        "STANDARDISE PREPARATION"
    ),
    later("Trend and covariates"): (
        "COVARIATES COVARIATE_FIELDS CLASS_COVARIATES ALL_BANDS SELECT_COVARIATES EFFECTS "
        "DATED_COVARIATES COVARIATE_FOLDER COVARIATE_VARIABLE COVARIATE_LEVEL TREND MEAN DEM "
        "ALTITUDE_FIELD"
    ),
    later("Secondary variables"): (
        "SECONDARY_FIELDS SECONDARY_INPUT SECONDARY_INPUT_FIELDS SECONDARY_INPUT_2 "
        "SECONDARY_INPUT_2_FIELDS SECONDARY_INPUT_3 SECONDARY_INPUT_3_FIELDS"
    ),
    later("What is predicted"): (
        "TARGETS LEVEL MINIMUM MAXIMUM BLOCK_SIZE ERROR_SHARE ERROR_FIELD CALIBRATION "
        "UNCONDITIONAL REALISATIONS SEED"
    ),
    later("Transform"): "TRANSFORM BOXCOX_POWER OFFSET TIES",
    later("Variogram"): (
        "MODEL MOVING_WINDOW MODE FAMILY DEPTH_FAMILY "
        "SHAPE SMOOTHNESS NUGGET PARTIAL_SILL RANGE DEPTH_RANGE ANISOTROPY "
        "AZIMUTH MINOR_RANGE SHAPE_2 PARTIAL_SILL_2 RANGE_2 TIME_SHAPE TIME_NUGGET "
        "TIME_PARTIAL_SILL TIME_RANGE GLOBAL_SILL ADDED_TERMS SPACE_SLOPE TIME_SLOPE FIT_METHOD "
        "REFINEMENT LAG_WIDTH MAX_LAG TIME_LAGS TIME_LAG_WIDTH ESTIMATOR DIRECTIONS"
    ),
    later("Deformation"): "SMOOTHER SMOOTHING DIMENSIONS TERMS TERM_SHAPE FIXED_STATIONS LOCATION",
    later("Neighbourhood"): "NEIGHBOURS RADIUS SECTORS",
    later("Cross-validation"): "VALIDATION FOLDS FOLD_FIELD PAIRS TEST_FIELD",
    later("Reading the data"): (
        "EXCLUDE LEAVE_OUT_SUSPECTS STATION_FIELD REGION_FIELD MISSING_VALUE DECIMAL_MARK "
        "DETECTION_LIMIT LIMIT_FIELD QUALIFIER_FIELD NEGATIVE_LIMITS DATE_ORDER TIME_ZONE "
        "INSPECTABLE AUTOMATIC"
    ),
}
_FEWEST_GROUPED = 16


def by_topic(definitions: Sequence[Any]) -> dict[str, list[Any]]:
    """The advanced ones among these. A few need no topics, and are all under an empty title."""
    left = {each.name(): each for each in definitions if each.flags() & ADVANCED}
    if len(left) < _FEWEST_GROUPED:
        return {"": list(left.values())}
    topics = {
        tr(title): [left.pop(name) for name in names.split() if name in left]
        for title, names in _TOPICS.items()
    }
    return {title: own for title, own in {"": list(left.values()), **topics}.items() if own}
