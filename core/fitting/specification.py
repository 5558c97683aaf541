"""What the user fixes about a variogram, and the search space that this leaves."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np

from ..covariance.shapes import DEFAULT_SMOOTHNESS
from ..covariance.variogram import Anisotropy, Structure, Variogram
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import tr

ANISOTROPY_CHOICES = ("automatic", "never", "always")
CRITERIA = ("reml", "least_squares")
# The first is kept unless another fits clearly better.
_AUTOMATIC_SHAPES = ("exponential", "spherical", "matern", "gaussian")
# Variances are searched as log(share + floor): relative steps, yet zero can be reached.
_FLOOR = 1e-4
# The largest ratio of ranges that is searched. It keeps a fit from collapsing onto a line.
_STRONGEST_ANISOTROPY = 10
# The prior's standard deviation for log(major / minor range). Few data often suggest a far stronger
# anisotropy than there is.
_USUAL_ELONGATION = 1.0


@dataclass(frozen=True)
class StructureSpec:
    """A structure's specification fixes the parameters that are given; the rest are fitted.

    Parameters
    ----------
    shape : {"spherical", "exponential", "gaussian", "matern"}, optional
        By default all four are tried, and the exponential is kept unless another fits better.
    partial_sill : float, optional
        In the values' units squared.
    range : float, optional
        The practical range along the major axis, in the coordinates' unit.
    smoothness : float, optional
        The Matérn smoothness. By default 0.5, 1.5 and 2.5 are tried if the shape is "matern", and
        1.5 alone if the shape is open.

    Examples
    --------
    >>> from warpkrige.core import Samples, fit_variogram
    >>> coords = np.random.default_rng(0).uniform(0, 100, (40, 2))
    >>> spec = VariogramSpec((StructureSpec("spherical", range=30.0),))
    >>> fit = fit_variogram(Samples(coords, np.sin(coords[:, 0] / 10)), spec)
    >>> fit.variogram.structures[0].shape, fit.variogram.range
    ('spherical', 30.0)
    """

    shape: str | None = None
    partial_sill: float | None = None
    range: float | None = None
    smoothness: float | None = None


@dataclass(frozen=True)
class VariogramSpec:
    """A variogram's specification fixes the parameters that are given; the rest are fitted.

    Parameters
    ----------
    structures : tuple of StructureSpec
        The nested structures. If nothing at all is fixed, a second, long structure is added where
        the likelihood supports it.
    nugget : float, optional
        In the values' units squared.
    anisotropy : {"automatic", "never", "always"}
        Automatic anisotropy is tried only by REML and with free ranges, and is kept only where
        the likelihood supports it.
    azimuth : float, optional
        The direction of the major axis, in degrees clockwise from north. It implies anisotropy.
    minor_range : float, optional
        The first structure's shortest range, in the coordinates' unit. It implies anisotropy.
    criterion : {"reml", "least_squares"}
        Restricted maximum likelihood, or weighted least squares on the sample variogram.

    Examples
    --------
    >>> from warpkrige.core import Kriging, Samples
    >>> coords = np.random.default_rng(0).uniform(0, 100, (40, 2))
    >>> spec = VariogramSpec(nugget=0.1, anisotropy="never")
    >>> model = Kriging(spec).fit(Samples(coords, np.sin(coords[:, 0] / 10)))
    >>> model.variogram.nugget, model.variogram.anisotropy.ratio
    (0.1, 1.0)
    """

    structures: tuple[StructureSpec, ...] = (StructureSpec(),)
    nugget: float | None = None
    anisotropy: str = "automatic"
    azimuth: float | None = None
    minor_range: float | None = None
    criterion: str = "reml"

    def __post_init__(self) -> None:
        if self.anisotropy not in ANISOTROPY_CHOICES or self.criterion not in CRITERIA:
            raise InputError(tr("The anisotropy choice or the fitting criterion is unknown."))
        if self.anisotropy == "never" and (self.azimuth, self.minor_range) != (None, None):
            raise InputError(
                tr("An azimuth or minor range was given with anisotropy off. Clear one of them.")
            )

    @property
    def has_numbers(self) -> bool:
        """Whether a nugget, a sill or a range is held fixed."""
        numbers = (number for each in self.structures for number in (each.partial_sill, each.range))
        return any(number is not None for number in (self.nugget, *numbers))

    @property
    def must_be_anisotropic(self) -> bool:
        """Whether anisotropy was asked for, or an azimuth or minor range was given."""
        return self.anisotropy == "always" or (self.azimuth, self.minor_range) != (None, None)

    @property
    def may_be_anisotropic(self) -> bool:
        """Whether the fit is to decide on anisotropy."""
        ranges_free = all(structure.range is None for structure in self.structures)
        return self.anisotropy == "automatic" and ranges_free

    @property
    def may_be_nested(self) -> bool:
        """Whether a second structure may be added: nothing is fixed, and the fit is by REML."""
        return replace(self, anisotropy="automatic") == VariogramSpec()

    def narrowed_to(self, fitted: Variogram) -> VariogramSpec:
        """Return a spec with a fitted model's shapes, and with anisotropy only if it has any."""
        specs = (*self.structures, StructureSpec())
        structures = tuple(
            replace(spec, shape=each.shape, smoothness=each.smoothness)
            for spec, each in zip(specs, fitted.structures)
        )
        is_turned = fitted.anisotropy.ratio < 1 or self.must_be_anisotropic
        return replace(self, structures=structures, anisotropy="always" if is_turned else "never")

    def with_shapes(self, has_limits: bool = False, is_parted: bool = False) -> list[VariogramSpec]:
        """List a spec for each choice of the open shapes. Nested open shapes are chosen alike.

        The Gaussian shape would be sure of the values that limits hide, so it is not tried there.
        The spherical shape is valid in three dimensions at most, and barriers add more.
        """
        unfit = {"gaussian": has_limits, "spherical": is_parted}
        candidates, shapes = [], [each for each in _AUTOMATIC_SHAPES if not unfit.get(each)]
        is_open = any(each.shape is None for each in self.structures)
        for shape in shapes if is_open else ("",):
            choices = [list(_shape_choices(each, shape)) for each in self.structures]
            candidates += [replace(self, structures=chosen) for chosen in product(*choices)]
        return candidates


def _shape_choices(structure: StructureSpec, shape: str) -> Iterator[StructureSpec]:
    if structure.shape == "matern" and structure.smoothness is None:
        for smoothness in (DEFAULT_SMOOTHNESS, 0.5, 2.5):
            yield replace(structure, smoothness=smoothness)
    else:
        smoothness = structure.smoothness or DEFAULT_SMOOTHNESS
        yield replace(structure, shape=structure.shape or shape, smoothness=smoothness)


@dataclass(frozen=True)
class Scales:
    """The data's variance, point spacing and size, which make the search free of units."""

    variance: float
    spacing: float
    size: float
    #: Whether known measurement errors fix the unit of the variances.
    has_noise: bool = False
    #: Whether some values are only limits.
    has_limits: bool = False
    #: Whether a barrier lies between some of the points.
    is_parted: bool = False


@dataclass(frozen=True)
class SearchSpace:
    """The unitless numbers that an optimiser varies, for a spec whose shapes are chosen."""

    spec: VariogramSpec
    scales: Scales
    anisotropic: bool = False

    @property
    def scale_is_free(self) -> bool:
        """Whether no variance is fixed. Their common factor then has a closed form."""
        sills = [structure.partial_sill for structure in self.spec.structures]
        return not (self.spec.nugget or self.scales.has_noise) and all(
            sill is None for sill in sills
        )

    def bounds(self) -> dict[str, tuple[float, float]]:
        """Return the limits of each number that is searched, by its name."""
        spec, variance_bounds = self.spec, (math.log(_FLOOR), math.log(1e3))
        shortest = max(self.scales.spacing / 2, spec.minor_range or 0) / self.scales.size
        bounds = {} if spec.nugget is not None else {"nugget": variance_bounds}
        for index, structure in enumerate(spec.structures):
            if structure.partial_sill is None and not (index == 0 and self.scale_is_free):
                bounds[f"sill{index}"] = (math.log(2 * _FLOOR), variance_bounds[1])
            if structure.range is None:
                bounds[f"range{index}"] = (math.log(shortest), math.log(max(5, 2 * shortest)))
        if self.anisotropic and spec.azimuth is None:
            bounds["azimuth"] = (-2 * math.pi, 3 * math.pi)
        if self.anisotropic and spec.minor_range is None:
            bounds["elongation"] = (0, math.log(_STRONGEST_ANISOTROPY))
        return bounds

    def starts(self, near: dict[str, float] | None = None) -> list[Array]:
        """List starting points: a coarse grid, or the isotropic fit `near` turned each way."""
        if near is None:
            shortest = min(4 * self.scales.spacing / self.scales.size, 0.1)
            lengths = np.log(np.geomspace(shortest, 1.5, 6))
            guesses = [self._guess(length, share) for length in lengths for share in (0.02, 0.5)]
        else:
            longer = {name: v + 0.35 for name, v in near.items() if name.startswith("range")}
            guesses = [{**near, **longer}]
        turns = np.arange(6) * math.pi / 6 if "azimuth" in self.bounds() else [0.0]
        turned = [{**guess, "azimuth": t, "elongation": 0.7} for guess in guesses for t in turns]
        return self._points(turned)

    def turned_start(self, near: dict[str, float], azimuth: float, elongation: float) -> Array:
        """Return the isotropic fit `near` with an anisotropy, whose azimuth is in radians."""
        elongation = min(elongation, _USUAL_ELONGATION)
        longer = {name: v + elongation / 2 for name, v in near.items() if name.startswith("range")}
        return self._points([{**near, **longer, "azimuth": azimuth, "elongation": elongation}])[0]

    def nested_starts(self, single: dict[str, float]) -> list[Array]:
        """List starting points that add a long second structure to a fit of one."""
        guesses = [
            {**single, "range0": single["range0"] - shorter, "sill1": sill, "range1": length}
            for shorter, sill in ((0, -4), (0.2, -1.5), (0.5, 0))
            for length in np.log([0.15, 0.6])
        ]
        return self._points(guesses)

    def variogram(self, point: Array) -> Variogram:
        """Build the variogram at a point, whose numbers are in the order of `bounds`."""
        values = dict(zip(self._names, point.tolist()))
        structures = tuple(
            self._structure(index, structure, values)
            for index, structure in enumerate(self.spec.structures)
        )
        nugget = self._variance(values["nugget"]) if self.spec.nugget is None else self.spec.nugget
        if not self.anisotropic:
            return Variogram(nugget, structures)
        azimuth, minor = self.spec.azimuth, self.spec.minor_range
        if azimuth is None:
            azimuth = math.degrees(values["azimuth"])
        ratio = math.exp(-values["elongation"]) if minor is None else minor / structures[0].range
        ratio = 1.0 if math.isclose(ratio, 1) else ratio
        return Variogram(nugget, structures, Anisotropy(azimuth % 180, ratio))

    def minus_log_prior(self, model: Variogram) -> float:
        """Return the prior's penalty on anisotropy, or 0 if anisotropy was asked for."""
        if self.spec.must_be_anisotropic:
            return 0.0
        return (math.log(model.anisotropy.ratio) / _USUAL_ELONGATION) ** 2 / 2

    @cached_property
    def _names(self) -> list[str]:
        return list(self.bounds())

    def _points(self, guesses: list[dict[str, float]]) -> list[Array]:
        points = np.array([[each[name] for name in self._names] for each in guesses], float)
        return list(np.clip(points, *np.reshape(list(self.bounds().values()), (-1, 2)).T))

    def _guess(self, length: float, nugget_share: float) -> dict[str, float]:
        guess = {"nugget": math.log(nugget_share)}
        count = len(self.spec.structures)
        for index in range(count):
            guess[f"sill{index}"] = 0.0
            guess[f"range{index}"] = length - 1.5 * (count - 1 - index)
        return guess

    def _structure(self, index: int, spec: StructureSpec, values: dict[str, float]) -> Structure:
        sill, length = spec.partial_sill, spec.range
        if sill is None:
            sill = self._variance(values.get(f"sill{index}", 0.0))
        if length is None:
            length = math.exp(values[f"range{index}"]) * self.scales.size
        return Structure(spec.shape or "", sill, length, spec.smoothness or DEFAULT_SMOOTHNESS)

    def _variance(self, value: float) -> float:
        share = math.exp(value) - _FLOOR
        return share * self.scales.variance if share > 1e-15 else 0.0
