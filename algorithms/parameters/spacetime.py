"""What to hold fixed in a space-time variogram, and how to fit the rest."""

from __future__ import annotations

from typing import Any

from ...core.covariance.space_time import FAMILIES
from ...core.data.frame import Frame
from ...core.fitting.space_time.specification import REFINEMENTS, MarginalSpec, SpaceTimeSpec
from ...core.fitting.specification import StructureSpec
from ...core.runtime.arrays import Array
from ...core.runtime.text import tr
from ..running.run import Run
from .builders import advanced, choice, in_dialogs, number
from .distances import not_positive
from .variogram import (
    SHAPE_CHOICES,
    read_structure_spec,
    shape_options,
    structure_parameters,
)


def family_names() -> list[str]:
    return [tr("Product-sum"), tr("Separable"), tr("Metric"), tr("Sum-metric")]


def space_time_parameters() -> list[Any]:
    fixed, slope = (
        tr("Fitted when empty, held fixed when given."),
        tr("Semivariance per unit. Giving it adds that term."),
    )
    return structure_parameters() + advanced(
        choice(
            "TIME_SHAPE",
            tr("Temporal shape"),
            tr("The parameters above are those of the spatial marginal."),
            shape_options(),
        ),
        number("TIME_NUGGET", tr("Temporal nugget"), fixed, None, (0,)),
        number("TIME_PARTIAL_SILL", tr("Temporal partial sill"), fixed, None, (0,)),
        number(
            "TIME_RANGE",
            tr("Temporal range"),
            tr("In the time unit. Fitted when empty."),
            None,
            (0,),
        ),
        number(
            "GLOBAL_SILL",
            tr("Global sill"),
            tr("At least the larger marginal sill, and below their sum. Fitted when empty."),
            None,
            (0,),
        ),
        choice(
            "FAMILY",
            tr("Family"),
            tr("Fixed parameters and added terms apply to the product-sum family."),
            family_names(),
        ),
        choice(
            "REFINEMENT",
            tr("Joint refinement"),
            tr(
                "After the marginals and the global sill, all parameters are fitted together. "
                "Likelihood predicts best; least squares follows the plots best."
            ),
            [tr("By likelihood"), tr("By weighted least squares"), tr("None, as published")],
        ),
        choice(
            "ADDED_TERMS",
            tr("Added linear terms"),
            tr("For a variogram that keeps rising. The marginals themselves must have sills."),
            [tr("None"), tr("In space"), tr("In time"), tr("In both")],
        ),
        number("SPACE_SLOPE", tr("Slope of the spatial term"), slope, None, (0,)),
        number("TIME_SLOPE", tr("Slope of the temporal term"), slope, None, (0,)),
    )


def cycle_parameters() -> list[Any]:
    definition = choice(
        "CYCLES",
        tr("Daily and yearly cycles"),
        tr(
            "Automatic takes out those that the record shows, and puts them back in the results. "
            "The variogram is then of what is left."
        ),
        [tr("None"), tr("Automatic")],
        optional=True,
    )
    return advanced(in_dialogs(definition, 1))


def read_space_time_spec(run: Run, frame: Frame, coords: Array) -> SpaceTimeSpec:
    if run.number("TIME_RANGE") == 0:
        raise not_positive(run, "TIME_RANGE")
    added = run.choice(
        "ADDED_TERMS", ((), ("SPACE_SLOPE",), ("TIME_SLOPE",), ("SPACE_SLOPE", "TIME_SLOPE"))
    )
    slopes = [
        run.number(name) if name in added or run.given(name) else 0.0
        for name in ("SPACE_SLOPE", "TIME_SLOPE")
    ]
    in_time = StructureSpec(
        run.choice("TIME_SHAPE", SHAPE_CHOICES),
        run.number("TIME_PARTIAL_SILL"),
        run.number("TIME_RANGE"),
        run.number("SMOOTHNESS"),
    )
    return SpaceTimeSpec(
        MarginalSpec(read_structure_spec(run, frame, coords), run.number("NUGGET"), slopes[0]),
        MarginalSpec(in_time, run.number("TIME_NUGGET"), slopes[1]),
        run.number("GLOBAL_SILL"),
        run.choice("FAMILY", FAMILIES),
        run.choice("REFINEMENT", REFINEMENTS),
    )
