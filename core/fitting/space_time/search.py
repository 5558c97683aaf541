"""The open parameters of each space-time family, and the two criteria that set them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, Callable, cast

import numpy as np
from scipy.optimize import least_squares

from ...covariance.space_time import ProductSum, SpaceTimeVariogram, SumMetric
from ...covariance.variogram import Variogram
from ...runtime.arrays import Array
from ..likelihood import RestrictedLikelihood
from ..minimising import minimise, minimise_by_slopes
from ..sample import SampleVariogram
from ..scoring import Scoring
from .sample import SampleSurface
from .specification import MarginalSpec, SpaceTimeSpec

#: By name: the start, the lowest and the highest value, and the typical size.
Unknowns = dict[str, tuple[float, float, float, float]]
Values = dict[str, float]
Loss = Callable[[SpaceTimeVariogram], float]
Tick = Callable[[], None]
Refined = tuple["Search", float]
# A product-sum needs k above zero, so its share of the largest admissible k stops here.
_LEAST_SHARE = 1e-4
_WHOLE_PRODUCT_SUM = {
    "share",
    *(f"{axis}_{name}" for axis in ("space", "time") for name in ("nugget", "sill", "range")),
}
# It is added before taking logarithms, so that a nugget or a slope can still reach zero.
_FLOOR = 0.1
# In log-likelihood: what a descent may leave ungained, on some of the blocks and then on all.
_ROUGH_TOLERANCE, _TOLERANCE = 1.0, 0.01
# The step of the numerical derivatives, and the gain per observation at which a descent ends.
_STOPPING: dict[str, Any] = {"eps": 1e-5, "ftol": 2e-6, "maxfun": 400}
_CENSORED_STOPPING: dict[str, Any] = {"ftol": 5e-5, "gtol": 2e-4}


def weighted_misfit(model: SpaceTimeVariogram, surface: SampleSurface) -> float:
    """Return De Iaco et al.'s (2001) criterion: (sample / model - 1)^2, averaged over pairs."""
    return float(np.sum(_residuals(model, surface.without_errors().cells()) ** 2))


def _residuals(model: SpaceTimeVariogram, cells: tuple[Array, Array, Array, Array]) -> Array:
    space_lags, time_lags, semivariances, pairs = cells
    fitted = np.maximum(model(space_lags, time_lags), 1e-12 * model.global_sill)
    return np.sqrt(pairs / pairs.sum()) * (semivariances / fitted - 1)


@dataclass(frozen=True, eq=False)
class Part:
    """One marginal to be refined: its first fit, what is fixed of it, and its sample variogram."""

    name: str
    start: Variogram
    spec: MarginalSpec
    sample: SampleVariogram

    def unknowns(self, share: float = 1.0) -> Unknowns:
        """Return what the spec leaves open, starting at this share of the first fit's variances."""
        sill, found = self.start.sill, {}
        if self.spec.nugget is None:
            found["nugget"] = share * self.start.nugget, 0.0, 10 * sill, sill
        if self.spec.structure.partial_sill is None:
            found["sill"] = share * self.start.partial_sill, 1e-4 * sill, 30 * sill, sill
        if self.spec.structure.range is None:
            found["range"] = (
                self.start.range,
                self.sample.lags[0] / 2,
                5 * self.sample.lags[-1],
                self.start.range,
            )
        return {f"{self.name}_{key}": value for key, value in found.items()}

    def slope_unknown(self) -> Unknowns:
        """Return the slope of the added linear term, if that is left open."""
        if self.spec.slope is not None:
            return {}
        size = self.start.sill / float(self.sample.lags.max(initial=0) or self.start.range)
        return {f"{self.name}_slope": (0.05 * size, 0.0, 10 * size, size)}

    def slope(self, values: Values) -> float:
        """Return the added term's slope at these values."""
        return values.get(f"{self.name}_slope", self.spec.slope or 0.0)

    def variogram(self, values: Values) -> Variogram:
        """Return the marginal at these values."""
        start = self.start.structures[0]
        sill, length = (
            values.get(f"{self.name}_sill", start.partial_sill),
            values.get(f"{self.name}_range", start.range),
        )
        return Variogram(
            values.get(f"{self.name}_nugget", self.start.nugget),
            (replace(start, partial_sill=sill, range=length),),
        )


@dataclass(frozen=True, eq=False)
class Search:
    """The open parameters of one family and pair of shapes, at their present values."""

    unknowns: Unknowns
    build: Callable[[Values], SpaceTimeVariogram]
    shapes: frozenset[str]

    @classmethod
    def of(cls, spec: SpaceTimeSpec, space: Part, time: Part, is_joint: bool) -> Search:
        """Start a search from the marginals. A product-sum refits them only if `is_joint`."""
        shapes = frozenset(part.start.structures[0].shape for part in (space, time))
        joint, ratio = replace(space, name="joint"), space.start.range / time.start.range
        speed = {"speed": (ratio, ratio / 1000, ratio * 1000, ratio)}

        def product_sum(values: Values) -> ProductSum:
            marginals = space.variogram(values), time.variogram(values)
            slopes = space.slope(values), time.slope(values)
            if spec.global_sill is not None:
                return ProductSum(*marginals, spec.global_sill, *slopes)
            return ProductSum.from_share(*marginals, values["share"], slopes)

        def separable(values: Values) -> ProductSum:
            in_space, in_time = space.variogram(values), time.variogram(values)
            return ProductSum(in_space, in_time.scaled(in_space.sill / in_time.sill), in_space.sill)

        def metric(values: Values) -> SumMetric:
            return SumMetric(joint.variogram(values), values["speed"])

        def sum_metric(values: Values) -> SumMetric:
            return replace(
                metric(values), space=space.variogram(values), time=time.variogram(values)
            )

        if spec.family == "separable":
            return cls({**space.unknowns(), **time.unknowns()}, separable, shapes)
        if spec.family == "metric":
            return cls({**speed, **joint.unknowns()}, metric, shapes)
        if spec.family == "sum_metric":
            return cls(
                {**speed, **joint.unknowns(0.6), **space.unknowns(0.3), **time.unknowns(0.3)},
                sum_metric,
                shapes,
            )
        unknowns = {**space.slope_unknown(), **time.slope_unknown()}
        if spec.global_sill is None:
            unknowns["share"] = 0.7, _LEAST_SHARE, 1.0, 1.0
        if is_joint:
            unknowns.update({**space.unknowns(), **time.unknowns()})
        return cls(unknowns, product_sum, shapes)

    @property
    def model(self) -> SpaceTimeVariogram:
        """The model at the present values of the parameters."""
        return self.build({name: unknown[0] for name, unknown in self.unknowns.items()})

    def by_least_squares(self, surface: SampleSurface) -> Search:
        """Return the search at the parameters with the lowest `weighted_misfit`."""
        if not self.unknowns:
            return self
        (start, *bounds), cells = self._scaled(), surface.without_errors().cells()
        found = least_squares(
            lambda point: _residuals(self._at(point).model, cells),
            start,
            bounds=bounds,
            ftol=1e-10,
            gtol=1e-10,
            max_nfev=200,
        ).x
        # This solver only approaches a bound.
        for bound in bounds:
            found = np.where(np.abs(found - bound) < 1e-5, bound, found)
        return self._at(found)

    def by_scoring(self, likelihood: RestrictedLikelihood, prior: Loss, tick: Tick) -> Refined:
        """Return the search at the parameters with the lowest loss, and that loss."""
        starts, quick = list(map(self._at_logs, self._starts(False))), likelihood.for_starts()
        search = starts[quick.best_of([each.model for each in starts], prior, False)]
        search = search._by_terms() if set(search.unknowns) == _WHOLE_PRODUCT_SUM else search
        scoring = Scoring(likelihood, search._model_at, search._log_bounds, prior, tick)
        point = np.log(search._scaled()[0] + _FLOOR)
        if quick.size < likelihood.size:
            point = replace(scoring, likelihood=quick).descend(point, _ROUGH_TOLERANCE)[0]
        point, found = scoring.descend(point, _TOLERANCE)
        return search._at_logs(point), found.loss

    def by_differences(self, loss: Loss, nearby: Loss | None = None) -> Refined:
        """Do the same by L-BFGS-B, for a loss per observation. See `minimise_by_slopes`."""

        def at_point(point: Array, less: float = 0.0, judge: Loss = loss) -> float:
            return judge(self._model_at(point)) - less

        best = min(self._starts(nearby is not None), key=at_point)
        # The stopping rule is relative, so after a long descent the search starts afresh.
        for _ in range(3):
            first = at_point(best)
            gain = partial(at_point, less=first)
            if nearby:
                slopes = partial(gain, judge=nearby)
                best = minimise_by_slopes(
                    gain, slopes, best, self._log_bounds, **_CENSORED_STOPPING
                )
            else:
                best = minimise(gain, best, self._log_bounds, **_STOPPING)
            if first - (last := at_point(best)) < 1:
                break
        return self._at_logs(best), last

    def _by_terms(self) -> Search:
        """Return the search of a product-sum by the variances of its three terms.

        The bound on k puts a bend in the valley of the marginals' sills, which Newton's steps
        follow only slowly. The covariance is linear in these variances.
        """
        model = cast(ProductSum, self.model)
        marginals, total = {"space": model.space, "time": model.time}, model.global_sill
        joint = model.k * model.space.sill * model.time.sill
        unknowns = {"joint": (joint, _LEAST_SHARE * total, 30 * total, total / 3)}
        for name, each in marginals.items():
            unknowns[name] = max(each.sill - joint, 0), 0.0, 30 * total, total / 3
            unknowns[f"{name}_nugget"] = each.nugget / each.sill, 0.0, 1 - _LEAST_SHARE, 0.3
            unknowns[f"{name}_range"] = self.unknowns[f"{name}_range"]

        def marginal(name: str, values: Values) -> Variogram:
            sill, share = values["joint"] + values[name], values[f"{name}_nugget"]
            structure, length = marginals[name].structures[0], values[f"{name}_range"]
            return Variogram(
                sill * share, (replace(structure, partial_sill=sill * (1 - share), range=length),)
            )

        def build(values: Values) -> ProductSum:
            sill = values["joint"] + values["space"] + values["time"]
            space, time = (marginal(name, values) for name in marginals)
            return replace(model, space=space, time=time, global_sill=sill)

        return replace(self, unknowns=unknowns, build=build)

    def _starts(self, has_limits: bool) -> list[Array]:
        """Also try other nuggets and k, where a cycle or a trend has misled the least squares."""
        start, (low, high) = np.log(self._scaled()[0] + _FLOOR), self._log_bounds.T
        is_nugget = np.array([name.endswith("nugget") for name in self.unknowns])
        starts = [
            start,
            *(np.where(is_nugget, np.log(share + _FLOOR), start) for share in (0.002, 0.1)),
        ]
        is_share = np.array([name == "share" for name in self.unknowns])
        starts += [
            np.where(is_share, np.log(0.7 + _FLOOR), each) for each in starts if is_share.any()
        ]
        if has_limits and "space_range" in self.unknowns:
            # Limits flatten the sample variogram, so its range may be far too short.
            is_range = np.array([name == "space_range" for name in self.unknowns])
            starts += [np.where(is_range, (low + high) / 2, each) for each in starts[:2]]
        return [np.clip(each, low, high) for each in starts]

    @cached_property
    def _log_bounds(self) -> Array:
        """The search is in logarithms, since a nugget may be a thousandth of its first guess."""
        return np.log(np.column_stack(self._scaled()[1:]) + _FLOOR)

    def _at_logs(self, point: Array) -> Search:
        return self._at(np.where(point > self._log_bounds[:, 0], np.exp(point) - _FLOOR, 0))

    def _model_at(self, point: Array) -> SpaceTimeVariogram:
        return self._at_logs(point).model

    def _scaled(self) -> tuple[Array, Array, Array]:
        value, low, high, size = np.array(list(self.unknowns.values())).T
        return np.clip(value, low, high) / size, low / size, high / size

    def _at(self, point: Array) -> Search:
        moved = zip(self.unknowns.items(), point.tolist())
        unknowns = {
            name: (min(max(value * size, low), high), low, high, size)
            for (name, (_, low, high, size)), value in moved
        }
        return replace(self, unknowns=unknowns)
