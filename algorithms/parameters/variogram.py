"""What to hold fixed in a variogram, and how to fit the rest."""

from __future__ import annotations

from typing import Any

from ...core.covariance.shapes import SHAPES
from ...core.data.frame import Frame
from ...core.fitting.specification import ANISOTROPY_CHOICES, CRITERIA, StructureSpec, VariogramSpec
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.text import tr
from ..running.run import Run
from .builders import advanced, choice, distance, number
from .distances import read_positive_distance

SHAPE_CHOICES = (None, *SHAPES)


def shape_options() -> list[str]:
    return [tr("Automatic"), tr("Spherical"), tr("Exponential"), tr("Gaussian"), tr("Matérn")]


def shape_parameters() -> list[Any]:
    return advanced(
        choice(
            "SHAPE",
            tr("Variogram shape"),
            tr("Automatic keeps the shape that fits best."),
            shape_options(),
        ),
        number(
            "SMOOTHNESS",
            tr("Matérn smoothness"),
            tr("0.5 is exponential; higher is smoother."),
            None,
            (0.1, 10),
        ),
    )


def structure_parameters() -> list[Any]:
    fixed = tr("Fitted when empty, held fixed when given.")
    return shape_parameters() + advanced(
        number("NUGGET", tr("Nugget"), fixed, None, (0,)),
        number("PARTIAL_SILL", tr("Partial sill"), fixed, None, (0,)),
        distance(
            "RANGE",
            tr("Range"),
            tr("The practical range, along the major axis. Fitted when empty."),
        ),
    )


def anisotropy_parameter(text: str, optional: bool = False) -> Any:
    options = [tr("Automatic"), tr("Never"), tr("Always")]
    return choice("ANISOTROPY", tr("Anisotropy"), text, options, optional=optional)


def variogram_parameters() -> list[Any]:
    fixed = tr("Fitted when empty, held fixed when given.")
    return structure_parameters() + advanced(
        anisotropy_parameter(
            tr(
                "Automatic keeps it only where the likelihood supports it, and only if the range "
                "is fitted."
            )
        ),
        number(
            "AZIMUTH",
            tr("Azimuth of the major axis"),
            tr("Degrees clockwise from north. Fitted when empty."),
            None,
            (-360, 360),
        ),
        distance(
            "MINOR_RANGE",
            tr("Minor range"),
            tr("The range across the major axis. Fitted when empty."),
        ),
        choice(
            "SHAPE_2",
            tr("Shape of a second structure"),
            tr("Nests a second structure, for variation at two scales."),
            [tr("None"), *shape_options()[1:]],
        ),
        number("PARTIAL_SILL_2", tr("Second partial sill"), fixed, None, (0,)),
        distance("RANGE_2", tr("Second range"), fixed),
        choice(
            "FIT_METHOD",
            tr("Fitting method"),
            tr(
                "REML uses the points themselves, and usually predicts better than least squares "
                "on lag classes."
            ),
            [tr("Restricted maximum likelihood (REML)"), tr("Weighted least squares")],
        ),
    )


def read_structure_spec(run: Run, frame: Frame, coords: Array, suffix: str = "") -> StructureSpec:
    return StructureSpec(
        run.choice("SHAPE" + suffix, SHAPE_CHOICES),
        run.number("PARTIAL_SILL" + suffix),
        read_positive_distance(run, "RANGE" + suffix, frame, coords),
        run.number("SMOOTHNESS"),
    )


def read_variogram_spec(run: Run, frame: Frame, coords: Array) -> VariogramSpec:
    first, second = (read_structure_spec(run, frame, coords, suffix) for suffix in ("", "_2"))
    if second.shape is None and (second.partial_sill, second.range) != (None, None):
        raise InputError(
            tr("The second structure has no shape. Choose one, or clear its sill and range.")
        )
    return VariogramSpec(
        (first, second) if second.shape else (first,),
        run.number("NUGGET"),
        run.choice("ANISOTROPY", ANISOTROPY_CHOICES),
        run.number("AZIMUTH"),
        read_positive_distance(run, "MINOR_RANGE", frame, coords),
        run.choice("FIT_METHOD", CRITERIA),
    )


def has_variogram_numbers(run: Run) -> bool:
    """Whether a nugget, sill or range is given, in space or in time."""
    names = ("NUGGET", "PARTIAL_SILL", "RANGE")
    others = (*(f"TIME_{name}" for name in names), "PARTIAL_SILL_2", "RANGE_2", "GLOBAL_SILL")
    return any(map(run.given, (*names, *others, "SPACE_SLOPE", "TIME_SLOPE")))


def model_and_parameters_conflict() -> InputError:
    return InputError(
        tr("Both a model file and variogram parameters were given. Clear one or the other.")
    )
