"""Spatial model error analysis: section 2.2 of Henebry (1995)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..autocorrelation.indices import moran, space_time_index
from ..autocorrelation.neighbourhood import Neighbourhood
from ..autocorrelation.stack import Stack
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr

MEASURES = ("abundance", "moran", "sti")


@dataclass(frozen=True, eq=False)
class Measures:
    """Mean value and Moran's I by step, and the space-time index by spatial lag, on
    the last axis."""

    abundance: Array
    moran: Array
    sti: Array

    @classmethod
    def of(
        cls, stack: Stack, neighbourhood: Neighbourhood, lags: int, progress: Progress = SILENT
    ) -> Measures:
        """Measure one state variable in one run, whose transient is already dropped."""
        in_space = moran(stack, neighbourhood, 1, progress)
        return cls(
            in_space.mean[:, 0],
            in_space.value[:, 0],
            space_time_index(stack, neighbourhood, lags, progress=progress).value,
        )

    @classmethod
    def stacked(cls, parts: Sequence[Measures]) -> Measures:
        """Stack the measures of several runs along a new first axis."""
        return cls(*(np.stack([getattr(part, name) for part in parts]) for name in MEASURES))


@dataclass(frozen=True)
class Case:
    """A configuration at an uncertainty level, which is the perturbations' CV in percent."""

    configuration: str
    level: float

    def parameters(self, width: int) -> frozenset[object]:
        """What is perturbed: the ones of a code such as 101, or names joined by +."""
        if set(self.configuration) <= {"0", "1"}:
            return frozenset(
                index for index, flag in enumerate(self.configuration.zfill(width)) if flag == "1"
            )
        return frozenset(name.strip().lower() for name in self.configuration.split("+"))


@dataclass(frozen=True, eq=False)
class Statistics:
    """Over the runs that define each value, by variable and then step or lag."""

    mean: Array
    deviation: Array
    error: Array
    median: Array

    @classmethod
    def of(cls, runs: Array) -> Statistics:
        """Over the runs, which are the first axis. Missing values are skipped."""
        masked = np.ma.masked_invalid(runs)
        deviation = masked.std(axis=0, ddof=1).filled(np.nan)
        error = deviation / np.sqrt(np.maximum(masked.count(axis=0), 1))
        return cls(
            masked.mean(axis=0).filled(np.nan),
            deviation,
            error,
            np.ma.median(masked, axis=0).filled(np.nan),
        )

    @property
    def cv(self) -> Array:
        """The coefficient of variation."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return self.deviation / np.abs(self.mean)


@dataclass(frozen=True)
class Deviation:
    """The deviations of the mean with its bounds, the median and the CV, in % of the reference."""

    mean: float
    lower: float
    upper: float
    median: float
    cv: float
    #: Whether a mean clearly has the other sign than the reference's, at some step.
    changes_sign: bool = False

    @property
    def is_significant(self) -> bool:
        """Whether its bounds leave out zero."""
        return self.lower > 0 or self.upper < 0


@dataclass(frozen=True, eq=False)
class Effect:
    """How a case deviates in each of MEASURES, and in the space-time index at each lag."""

    case: Case
    deviations: dict[str, Deviation]
    by_lag: list[Deviation]

    @property
    def sad(self) -> float:
        """The significant absolute deviation: the length of the vector of
        significant deviations."""
        return float(
            np.linalg.norm([each.mean for each in self.deviations.values() if each.is_significant])
        )

    def scaling_factor(self, measure: str) -> float:
        """Output uncertainty per input uncertainty. Above 0 the model amplifies it."""
        return self.deviations[measure].cv / self.case.level if self.case.level else np.nan


@dataclass(frozen=True)
class Rank:
    """A row of table 3. `averaged` is the mean SAD of the single parameters involved."""

    configuration: str
    sad: float
    averaged: float

    @property
    def difference(self) -> float:
        """The excess of the SAD over the averaged one, in percent of the SAD."""
        return 100 * (self.sad - self.averaged) / self.sad if self.sad else np.nan


def compare(
    reference: Measures, cases: Mapping[Case, Measures], as_published: bool = False
) -> list[Effect]:
    """Each `Measures` is by run, variable, and step or lag.

    By default each variable's abundance is taken relative to the reference's, so that units do not
    weigh; the bounds include the reference's own standard error; and a value of the other sign
    than the reference's counts as a negative distance. The paper does none of these.
    """
    named = [("reference", reference), *((case.configuration, cases[case]) for case in cases)]
    for name, measures in named:
        if len(measures.abundance) < 2:
            raise InputError(
                tr(
                    "Configuration '{name}' has one run, and a standard error needs two. Add runs, "
                    "or check the spelling of its name and level."
                ).format(name=name)
            )
    base = {name: Statistics.of(getattr(reference, name)) for name in MEASURES}
    sizes = (
        np.ma.masked_invalid(np.abs(base["abundance"].mean)).mean(axis=1, keepdims=True).filled(0)
    )
    units = 1.0 if as_published else np.where(sizes > 0, sizes, 1)
    effects = []
    for case, measures in cases.items():
        own = {name: Statistics.of(getattr(measures, name)) for name in MEASURES}
        by_lag = [
            _deviation(own["sti"], base["sti"], [lag], 1.0, as_published)
            for lag in range(reference.sti.shape[-1])
        ]
        steps = list(range(reference.abundance.shape[-1]))
        deviations = {
            name: _deviation(own[name], base[name], steps, unit, as_published)
            for name, unit in (("abundance", units), ("moran", 1.0))
        }
        effects.append(Effect(case, {**deviations, "sti": by_lag[0]}, by_lag))
    return effects


def ranking(effects: Sequence[Effect]) -> list[Rank]:
    """Configurations by their SAD averaged over the levels, the most sensitive first."""
    cases = {effect.case.configuration: effect.case for effect in effects}
    width = max(map(len, cases), default=0)
    sads = {
        name: float(np.mean([e.sad for e in effects if e.case.configuration == name]))
        for name in cases
    }
    by_parameters = {case.parameters(width): sads[name] for name, case in cases.items()}
    ranks = []
    for name, case in cases.items():
        singles = [by_parameters.get(frozenset([each]), np.nan) for each in case.parameters(width)]
        ranks.append(
            Rank(name, sads[name], float(np.mean(singles)) if len(singles) > 1 else np.nan)
        )
    return sorted(ranks, key=lambda rank: -rank.sad)


def _deviation(
    own: Statistics, base: Statistics, columns: list[int], units: float | Array, as_published: bool
) -> Deviation:
    """Each step's distance from the origin over the variables, summed through time."""

    has_sign = np.abs(base.mean) > 2 * base.error

    def signed(values: Array) -> Array:
        """Positive on the reference's side of zero."""
        return np.where(has_sign & (not as_published), values * np.sign(base.mean), np.abs(values))

    def percent(values: Array, reference: Array) -> float:
        usable = np.isfinite(values + reference)
        squares = [
            np.where(usable, each * np.abs(each), 0)[:, columns].sum(axis=0)
            for each in (values, np.abs(reference))
        ]
        first, second = np.sum(np.sign(squares) * np.sqrt(np.abs(squares)), axis=1)
        return float(100 * (first / second - 1)) if second else np.nan

    def bounds(statistics: Statistics) -> list[float]:
        size, margin = signed(statistics.mean) / units, 2 * statistics.error / units
        floor = np.where(has_sign & (not as_published), -np.inf, 0)
        ends = (np.maximum(size + sign * margin, floor) for sign in (-1, 1))
        return [percent(end, base.mean / units) for end in ends]

    mean, (lower, upper) = percent(signed(own.mean) / units, base.mean / units), bounds(own)
    if not as_published:
        reference_error = abs(1 + mean / 100) * np.abs(bounds(base))
        lower, upper = (
            mean - float(np.hypot(mean - lower, reference_error[1])),
            mean + float(np.hypot(upper - mean, reference_error[0])),
        )
    return Deviation(
        mean,
        lower,
        upper,
        percent(signed(own.median) / units, base.median / units),
        percent(own.cv, base.cv),
        bool((has_sign & (own.mean * np.sign(base.mean) < -2 * own.error))[:, columns].any()),
    )
