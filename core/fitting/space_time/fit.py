"""Fit a space-time variogram: the marginals, then the global sill, then everything together."""

from __future__ import annotations

from dataclasses import replace
from itertools import product

import numpy as np

from ...covariance.space_time import ProductSum, SpaceTimeVariogram
from ...covariance.space_time_points import SpaceTimeCovariance
from ...covariance.variogram import Variogram
from ...data.series.observations import Observations
from ...kriging.drift import Trend
from ...kriging.marginal import CensoredNormal, with_stand_ins
from ...kriging.pseudo_values import with_pseudo_values
from ...runtime.arrays import Array, are_parted, diameter, seeded_subset, typical_spacing
from ...runtime.errors import InputError
from ...runtime.parallel import in_threads, interruptible
from ...runtime.progress import SILENT, Progress
from ...runtime.text import figure, tr
from ..censored import CensoredLikelihood
from ..likelihood import RestrictedLikelihood
from ..sample import SampleVariogram, sample_variogram
from ..specification import VariogramSpec
from ..variogram import fit_sample, is_pure_nugget
from .blocks import block_likelihood
from .sample import SampleSurface, less_errors, sample_surface
from .search import Part, Search, weighted_misfit
from .specification import MarginalSpec, SpaceTimeSpec

# A Gaussian marginal can follow the classes closely and still krige badly, so it must be asked for.
_AUTOMATIC_SHAPES = ("exponential", "spherical", "matern")
# A model that is off by this factor at short lags has standard errors that are off by about 40%.
_CONTRADICTION = 2.0
# The prior in space: what a pure nugget costs in log-likelihood, and the standard deviation of the
# logarithm of a range below the network's radius. Both are too weak to matter with many stations.
_NUGGET_COST, _RANGE_SPREAD = 2.0, 1.5


def fit_space_time(
    data: Observations,
    spec: SpaceTimeSpec | None = None,
    progress: Progress = SILENT,
    surface: SampleSurface | None = None,
) -> SpaceTimeVariogram:
    """Fit a space-time variogram to series.

    Each marginal is fitted to its sample variogram, and then all the parameters are refined
    together. Where the observations have `errors`, the model is that of the error-free field.

    Parameters
    ----------
    data : Observations
        Series without a trend, from at least three places and four times.
    spec : SpaceTimeSpec, optional
        The family, and what is held fixed. By default a product-sum is fitted by likelihood.
    progress : Progress, optional
        Receives the log, and warnings where the model does not suit the data.
    surface : SampleSurface, optional
        The sample variogram of these data, if it is already at hand.

    Returns
    -------
    ProductSum or SumMetric
        Its sills are in the values' unit squared, and its ranges in the units of the coordinates
        and of the times. The two metric families give a `SumMetric`.

    Examples
    --------
    >>> from warpkrige.core import Samples
    >>> random, times = np.random.default_rng(0), np.arange(20).repeat(10)
    >>> coords = np.tile(random.uniform(0, 100, (10, 2)), (20, 1))
    >>> values = np.sin(coords[:, 0] / 20 + times / 2) + random.normal(0, 0.3, 200)
    >>> series = Observations.of(Samples(coords, values, times=times))
    >>> model = fit_space_time(series, SpaceTimeSpec(refinement="none"))
    >>> bool(0 < model.k <= model.k_bound * 1.000001)
    True
    """
    spec = spec or SpaceTimeSpec()
    if given := spec.given():
        return given
    data = data.completed()
    if data.censoring is not None:
        data.require_varying()
        if spec.refinement != "likelihood" or spec.global_sill is not None:
            return fit_space_time(completed_series(data, None, progress), spec, progress, surface)
        surface = None
    censored, data = data, _for_starting(data)
    surface = surface or sample_surface(data, progress=progress.part(0, 0.2))
    if not surface.has_exact_marginals:
        progress.info(
            tr(
                "Few observations share a time or a place, so the marginals start from the "
                "shortest lag classes."
            )
        )
    signal = surface.without_errors()
    samples = signal.space_marginal(), signal.time_marginal()
    if data.is_one_track or not surface.has_exact_marginals:
        samples = _with_pooled_pairs(samples, data, progress)
    spaces = _marginals(
        samples[0],
        spec.space,
        tr("Too few distance classes have pairs. Add stations, or raise the longest lag."),
        are_parted(data.places),
    )
    times = _marginals(
        samples[1],
        spec.time,
        tr(
            "Too few times: fewer than three time lags have pairs that differ. Add times, or give "
            "the temporal marginal."
        ),
    )
    is_joint = spec.family != "product_sum" or (
        spec.refinement != "none" and spec.global_sill is None
    )
    fits = []
    for space, time in progress.part(0.2, 0.3).each(
        list(product(spaces, times))[: None if is_joint else 1]
    ):
        parts = (
            Part("space", space, spec.space, samples[0]),
            Part("time", time, spec.time, samples[1]),
        )
        fits.append(Search.of(spec, *parts, is_joint).by_least_squares(surface))
    best = min(fits, key=lambda fit: weighted_misfit(fit.model, surface))
    if is_joint and spec.refinement == "likelihood":
        rough = [fit for fit in fits if fit.shapes <= {"exponential"} and fit is not best]
        best = _most_likely([*rough, best], censored, spec, progress.part(0.3, 1))
    model = best.model
    _warn_if_unbounded(model, samples, progress)
    _warn_if_unrelated(model, data, progress)
    if surface.has_exact_marginals and censored is data:
        _warn_if_contradicted(model, samples, _mean_error(data), progress)
    return model


def completed_series(
    data: Observations, model: SpaceTimeVariogram | None, progress: Progress
) -> Observations:
    """Return series without a trend, with a plausible value in place of each limit."""
    if data.censoring is None:
        return data
    model = model or fit_space_time(data, None, progress.background())
    covariance = SpaceTimeCovariance.of(model, data)
    return with_pseudo_values(data, covariance, Trend(), progress.background()).completed()


def _for_starting(data: Observations) -> Observations:
    """Return series from whose sample variogram the search under censoring can start."""
    if data.censoring is None:
        return data
    filled, variance = with_stand_ins(data), CensoredNormal.of(data.values, data.censoring).variance
    return filled.with_values(filled.values * variance**0.5 / filled.values.std())


def _with_pooled_pairs(
    samples: tuple[SampleVariogram, SampleVariogram], data: Observations, progress: Progress
) -> tuple[SampleVariogram, SampleVariogram]:
    """Start a marginal from all pairs where too few share a time or a place, as on a track."""
    rows = seeded_subset(len(data), 3000)
    axes = data.places[data.place[rows]], np.column_stack([data.times[rows], 0 * rows])

    def pooled(coords: Array) -> SampleVariogram:
        found = sample_variogram(coords, data.values[rows], progress=progress.background())
        return replace(found, semivariances=less_errors(found.semivariances, _mean_error(data)))

    space, time = (
        sample if len(sample.lags) >= 3 and not data.is_one_track else pooled(coords)
        for sample, coords in zip(samples, axes)
    )
    return space, time


def _mean_error(data: Observations) -> float:
    return 0.0 if data.errors is None else float(data.errors.mean())


def _marginals(
    sample: SampleVariogram, spec: MarginalSpec, too_few: str, is_parted: bool = False
) -> list[Variogram]:
    """Fit each shape that is allowed, and return the best first."""
    if given := spec.given():
        return [given]
    if len(sample.lags) < 3 or not sample.semivariances.any():
        raise InputError(too_few)
    sample = replace(
        sample,
        semivariances=np.maximum(
            sample.semivariances - (spec.slope or 0) * sample.lags, 1e-3 * sample.semivariances
        ),
    )
    # Barriers add dimensions, and the spherical shape is valid in three at most.
    shapes = [each for each in _AUTOMATIC_SHAPES if not (is_parted and each == "spherical")]
    shapes = [spec.structure.shape] if spec.structure.shape else shapes
    structures = [
        replace(spec.structure, shape=shape, smoothness=spec.structure.smoothness or 1.5)
        for shape in shapes
    ]
    fits = [
        fit_sample(sample, VariogramSpec((each,), spec.nugget, "never", criterion="least_squares"))
        for each in structures
    ]
    return [fit.variogram for fit in sorted(fits, key=lambda fit: fit.candidates[0].loss)]


def _most_likely(
    searches: list[Search], data: Observations, spec: SpaceTimeSpec, progress: Progress
) -> Search:
    likelihood = interruptible(lambda: block_likelihood(data, searches[0].model), progress)
    # A call that gives both shapes keeps the search, and so the numbers, that it was released with.
    is_open = None in (spec.space.structure.shape, spec.time.structure.shape)
    can_score = is_open and not isinstance(likelihood, CensoredLikelihood)
    tick, has_prior = (
        progress.ticker(len(searches) * (8 if can_score else 200)),
        spec == SpaceTimeSpec(),
    )
    if likelihood.size < len(data):
        progress.info(
            tr("The likelihood is approximated in blocks, from {used} of {count} points.").format(
                used=likelihood.size, count=len(data)
            )
        )

    freedom = likelihood.size - len(likelihood.blocks[0].columns)
    size = diameter(data.places)

    def prior(model: SpaceTimeVariogram) -> float:
        # A small record's blocks overlap, and count each value several times.
        return has_prior * _minus_log_prior(model, size) * max(freedom / len(data), 1)

    def refine(search: Search) -> tuple[Search, float]:
        if is_open and isinstance(likelihood, RestrictedLikelihood):
            return search.by_scoring(likelihood, prior, tick)
        own = likelihood.fresh() if isinstance(likelihood, CensoredLikelihood) else likelihood

        def loss(model: SpaceTimeVariogram) -> float:
            tick()
            return (own(model)[0] + prior(model)) / freedom

        if isinstance(own, CensoredLikelihood):
            return search.by_differences(loss, lambda m: (own.nearby(m) + prior(m)) / freedom)
        return search.by_differences(loss)

    return min(in_threads(refine, searches, progress.background()), key=lambda each: each[1])[0]


def _minus_log_prior(model: SpaceTimeVariogram, size: float) -> float:
    """A few stations cannot tell a nugget from a range that is shorter than their spacing.

    Either would make a flat map with a spot on each station, so the smoother model is preferred.
    """
    if not isinstance(model, ProductSum):
        return 0.0
    shortness = max(np.log(size / 2 / model.space.range), 0) / _RANGE_SPREAD
    return float(_NUGGET_COST * model.space.nugget / model.space.sill + shortness**2 / 2)


def _warn_if_unrelated(model: SpaceTimeVariogram, data: Observations, progress: Progress) -> None:
    if isinstance(model, ProductSum) and is_pure_nugget(model.space, typical_spacing(data.places)):
        progress.warn(
            tr(
                "Even neighbouring stations are almost unrelated, so between them the map is "
                "little more than the mean of all. If the values are skewed, that is far above a "
                "typical one: map the median, or the probability of exceeding a threshold."
            )
        )


def _warn_if_unbounded(
    model: SpaceTimeVariogram, samples: tuple[SampleVariogram, ...], progress: Progress
) -> None:
    if not isinstance(model, ProductSum):
        return
    for marginal, sample, name in zip(
        (model.space, model.time), samples, (tr("spatial"), tr("temporal"))
    ):
        if len(sample.lags) and marginal.range >= 4.9 * sample.lags[-1]:
            progress.warn(
                tr(
                    "The {marginal} variogram does not level off within the lags, and the "
                    "product-sum "
                    "model needs a sill: its range was capped. Remove a trend, use longer lags, or "
                    "add a linear term."
                ).format(marginal=name)
            )


def _warn_if_contradicted(
    model: SpaceTimeVariogram,
    samples: tuple[SampleVariogram, ...],
    error: float,
    progress: Progress,
) -> None:
    """Warn if the model is far from the data at the shortest lags, which decide the estimates.

    The mean `error` variance is added to both, since it makes the sample variogram uncertain.
    """
    for axis, (sample, name) in enumerate(zip(samples, (tr("spatial"), tr("temporal")))):
        # One pair of stations says little, so several distance classes are pooled.
        first = slice(0, 1 if axis else 3)
        lags, pairs = sample.lags[first], sample.pairs[first]
        seen = pairs @ (sample.semivariances[first] + error)
        fitted = pairs @ (model(lags * (1 - axis), lags * axis) + error)
        if (
            pairs.sum() >= 30
            and seen > 0
            and not 1 / _CONTRADICTION < fitted / seen < _CONTRADICTION
        ):
            progress.warn(
                tr(
                    "At the shortest lags, the {marginal} model is {ratio} times the sample "
                    "variogram. Check its plot and the scores. Removing cycles, a transform, or "
                    "refining by least squares may suit these data."
                ).format(marginal=name, ratio=figure(fitted / seen, 2))
            )
