"""What the user fixes about a space-time variogram."""

from __future__ import annotations

from dataclasses import dataclass

from ...covariance.space_time import FAMILIES, ProductSum
from ...covariance.variogram import Structure, Variogram
from ...runtime.errors import InputError
from ...runtime.text import tr
from ..specification import StructureSpec

REFINEMENTS = ("likelihood", "least_squares", "none")


@dataclass(frozen=True)
class MarginalSpec:
    """What is held fixed of the variogram in space, or of that in time. Whatever is None is fitted.

    Parameters
    ----------
    structure : StructureSpec
        The shape, the partial sill in the values' unit squared, and the range in the unit of the
        coordinates or of the times.
    nugget : float, optional
        In the values' unit squared.
    slope : float or None
        The slope of an added linear term, in the values' unit squared per unit of distance or of
        time. By default there is no such term.

    Examples
    --------
    >>> MarginalSpec(StructureSpec("spherical"), nugget=0).given() is None
    True
    >>> MarginalSpec(StructureSpec("spherical", 4.0, 10.0), nugget=1.0).given().sill
    5.0
    """

    structure: StructureSpec = StructureSpec()
    nugget: float | None = None
    slope: float | None = 0.0

    def given(self) -> Variogram | None:
        """Return the marginal, if nothing about it is left open."""
        shape, sill, length = (
            self.structure.shape,
            self.structure.partial_sill,
            self.structure.range,
        )
        if shape is None or sill is None or length is None or self.nugget is None:
            return None
        return Variogram(
            self.nugget, (Structure(shape, sill, length, self.structure.smoothness or 1.5),)
        )


@dataclass(frozen=True)
class SpaceTimeSpec:
    """How to fit a space-time variogram, and what to hold fixed.

    Parameters
    ----------
    space, time : MarginalSpec
        What is fixed of each marginal. Only the product-sum family takes fixed numbers or slopes.
    global_sill : float, optional
        In the values' unit squared. By default it is fitted.
    family : str
        "product_sum", "separable", "metric" or "sum_metric".
    refinement : str
        "likelihood" and "least_squares" fit all the parameters together. With "none" a
        product-sum's marginals stay as they were fitted alone, which is the published procedure.

    Examples
    --------
    >>> spec = SpaceTimeSpec(time=MarginalSpec(nugget=0), refinement="least_squares")
    >>> spec.has_numbers, spec.given()
    (True, None)
    """

    space: MarginalSpec = MarginalSpec()
    time: MarginalSpec = MarginalSpec()
    global_sill: float | None = None
    family: str = "product_sum"
    refinement: str = "likelihood"

    def __post_init__(self) -> None:
        if self.family not in FAMILIES or self.refinement not in REFINEMENTS:
            raise InputError(tr("The space-time family or refinement is unknown."))
        if self.family != "product_sum" and (
            self.has_numbers or (self.space.slope, self.time.slope) != (0, 0)
        ):
            raise InputError(
                tr(
                    "Fixed parameters and added terms belong to the product-sum family. Clear "
                    "them, or choose that family."
                )
            )

    @property
    def has_numbers(self) -> bool:
        """Whether a nugget, a sill, a range or a slope is held fixed."""
        numbers = [self.global_sill]
        for part in (self.space, self.time):
            numbers += [part.nugget, part.structure.partial_sill, part.structure.range]
            numbers += [part.slope or None]
        return any(number is not None for number in numbers)

    def given(self) -> ProductSum | None:
        """Return the model, if nothing about it is left open."""
        space, time, slopes = (
            self.space.given(),
            self.time.given(),
            (self.space.slope, self.time.slope),
        )
        if (
            space is None
            or time is None
            or self.global_sill is None
            or slopes[0] is None
            or slopes[1] is None
        ):
            return None
        return ProductSum(space, time, self.global_sill, slopes[0], slopes[1])
