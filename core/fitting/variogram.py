"""Fit a variogram to samples, or to their sample variogram."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..covariance.variogram import Variogram
from ..data.samples import Samples
from ..kriging.all_points import Factored
from ..kriging.conditioning import stabilised
from ..kriging.drift import Drift, Trend
from ..kriging.marginal import CensoredNormal
from ..kriging.pseudo_values import with_pseudo_values
from ..kriging.system import Table
from ..runtime.arrays import Array, are_parted, diameter, typical_spacing, unlifted
from ..runtime.errors import InputError
from ..runtime.linalg import eigvalsh
from ..runtime.parallel import interruptible
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr
from .averaging import MOST_AVERAGED, averaged
from .censored import CensoredLikelihood
from .choosing import VariogramFit, best_fit
from .least_squares import WeightedSquares
from .likelihood import RestrictedLikelihood
from .sample import Bins, SampleVariogram, directional_variograms, sample_variogram
from .searches import Criterion
from .specification import Scales, SearchSpace, VariogramSpec

# Overshooting is checked only up to this nugget share, since a larger one smooths over a gross
# value, and up to this many samples, since the check solves them as one system.
_SMALL_NUGGET, _MOST_CHECKED = 0.1, 1000


def fit_variogram(
    samples: Samples,
    spec: VariogramSpec | None = None,
    trend: Trend | None = None,
    progress: Progress = SILENT,
    bins: Bins | None = None,
    estimator: str = "matheron",
) -> VariogramFit:
    """Fit a variogram model to samples.

    Parameters
    ----------
    samples : Samples
        The data, with any covariates, known measurement errors and censoring.
    spec : VariogramSpec, optional
        What is held fixed, and the criterion. By default everything is fitted, by REML.
    trend : Trend, optional
        The form of the mean, whose residuals the variogram describes. The default is a constant.
    progress : Progress, optional
        Receives progress and messages, and can cancel.
    bins : Bins, optional
        The lag classes, as in `sample_variogram`. Only least squares uses them.
    estimator : {"matheron", "cressie"}
        As in `sample_variogram`. Only least squares uses it.

    Returns
    -------
    VariogramFit
        The chosen `variogram`, and the `candidates` that were tried, each with its `loss`.

    Examples
    --------
    >>> from warpkrige.core import Structure, StructureSpec
    >>> random = np.random.default_rng(0)
    >>> coords = random.uniform(0, 100, (100, 2))
    >>> truth = Variogram(0.1, (Structure("exponential", 0.9, 30),))
    >>> values = random.multivariate_normal(np.zeros(100), truth.among(coords), method="cholesky")
    >>> spec = VariogramSpec((StructureSpec("exponential"),), anisotropy="never")
    >>> fitted = fit_variogram(Samples(coords, values), spec).variogram
    >>> round(float(fitted.sill), 1), round(float(fitted.range), -1)  # The truth is 1 and 30.
    (1.1, 20.0)
    """
    spec = spec or VariogramSpec()
    if given := given_variogram(spec):
        return VariogramFit(given)
    samples, trend = samples.completed(), trend or Trend()
    samples.require_variation()
    if samples.censoring is not None and spec.criterion != "reml":
        samples = completed_samples(samples, None, trend, progress)
    drift = Drift.of(trend, samples)
    coords, residuals = samples.coords - samples.coords.mean(axis=0), _residuals(drift, samples)
    spacing = interruptible(lambda: typical_spacing(coords), progress)
    noise = 0.0 if samples.errors is None else float(samples.errors.mean())
    scales = Scales(float(np.mean(residuals**2)), spacing, diameter(coords), noise > 0)
    scales = replace(scales, is_parted=are_parted(samples.coords))
    columns = np.column_stack([residuals, drift.basis(samples.sites)])
    table = Table(coords, columns, samples.errors, sides=samples.censoring)
    criterion: Criterion
    if spec.criterion == "reml":
        criterion = likelihood = _likelihood(table, progress)
        if samples.censoring is not None:
            criterion = CensoredLikelihood(
                likelihood.blocks, CensoredNormal.of(residuals, samples.sides)
            )
            variance = criterion.marginal.variance
            scales = replace(scales, variance=variance, has_noise=True, has_limits=True)
    else:
        bins, stage = bins or Bins.for_points(coords), progress.background()
        criterion = WeightedSquares.of(
            directional_variograms(coords, residuals, bins, 6, 0, estimator, stage)
            if spec.must_be_anisotropic
            else [sample_variogram(coords, residuals, bins, estimator, stage)],
            noise,
        )
    turn = spec.criterion == "reml" and _spans_plane(unlifted(coords))
    fit, is_free = best_fit(spec, scales, criterion, turn, progress), spec.may_be_nested
    is_open = len(spec.structures) == 1 and spec.structures[0].shape is None
    if is_open and _overshoots(fit.variogram, table):
        progress.info(
            tr(
                "A smooth shape fits better, but would swing beyond the data around one extreme "
                "value. The exponential shape is used."
            )
        )
        spec = replace(spec, structures=(replace(spec.structures[0], shape="exponential"),))
        fit = best_fit(spec, scales, criterion, turn, progress.part(1, 1))
    if is_free and len(samples) <= MOST_AVERAGED:
        fit = averaged(fit, scales, criterion, progress)
    _report_doubtful_fit(fit.variogram, scales, samples.axes.is_residual, progress)
    return fit


def completed_samples(
    samples: Samples, model: Variogram | None, trend: Trend, progress: Progress
) -> Samples:
    """Return the samples with a plausible value in place of each limit, for sample variograms.

    The values are one seeded realisation under this variogram, or else under the automatic one.
    """
    if samples.censoring is None:
        return samples.completed()
    model = model or fit_variogram(samples, None, trend, progress.background().quiet()).variogram
    model = stabilised(model, samples.coords, SILENT)
    return with_pseudo_values(samples, model, trend, progress.background()).completed()


def given_variogram(spec: VariogramSpec) -> Variogram | None:
    """Return the model if the spec leaves nothing to fit, and otherwise None."""
    space = SearchSpace(spec.with_shapes()[0], Scales(1, 1, 1), spec.must_be_anisotropic)
    is_fixed = len(spec.with_shapes()) == 1 and not space.bounds() and not space.scale_is_free
    return space.variogram(np.empty(0)) if is_fixed else None


def fit_sample(sample: SampleVariogram, spec: VariogramSpec) -> VariogramFit:
    """Fit an isotropic model to a sample variogram by weighted least squares."""
    criterion = WeightedSquares.of([sample])
    scales = Scales(float(sample.semivariances.max()), float(sample.lags[0]), sample.lags[-1])
    return best_fit(spec, scales, criterion, False, SILENT)


def is_pure_nugget(model: Variogram, spacing: float) -> bool:
    """Say whether even neighbouring points are all but uncorrelated."""
    return bool(model.continuous_covariance(np.array([spacing]))[0] < 0.08 * model.sill)


def _residuals(drift: Drift, samples: Samples) -> Array:
    residuals = drift.residuals(samples)
    if residuals.std() < 1e-9 * samples.values.std():
        raise InputError(
            tr(
                "The trend or a covariate explains the values exactly, so nothing is left to "
                "krige. Check that the value field is not among the covariates."
            )
        )
    return residuals


def _likelihood(table: Table, progress: Progress) -> RestrictedLikelihood:
    likelihood = interruptible(lambda: RestrictedLikelihood.of(table), progress)
    if len(likelihood.blocks) > 1:
        progress.info(
            tr("The likelihood is approximated in blocks, from {used} of {count} points.").format(
                used=min(likelihood.size, len(table)), count=len(table)
            )
        )
    return likelihood


def _overshoots(model: Variogram, table: Table) -> bool:
    """Say whether a smooth model bends through one gross value that makes half of its misfit.

    In a large set, such a value has neighbours close enough to give the model a nugget.
    """
    is_smooth = model.structures[0].shape in ("gaussian", "matern") and table.sides is None
    if not is_smooth or model.nugget > _SMALL_NUGGET * model.sill or len(table) > _MOST_CHECKED:
        return False
    errors, variances = Factored.of(model, table).leave_one_out(np.arange(len(table)))
    is_gross = np.abs(errors) > 2 * table.columns[:, 0].std()
    return bool(np.any(is_gross & (errors**2 > variances * len(table) / 2)))


def _spans_plane(coords: Array) -> bool:
    lengths = eigvalsh(coords.T @ coords)
    return coords.shape[1] == 2 and len(coords) >= 30 and lengths[0] > 1e-4 * lengths[1]


def _report_doubtful_fit(
    model: Variogram, scales: Scales, is_residual: bool, progress: Progress
) -> None:
    if is_pure_nugget(model, scales.spacing) and is_residual:
        progress.info(tr("What the covariates leave is mostly noise, so they alone shape the map."))
    elif is_pure_nugget(model, scales.spacing):
        progress.warn(
            tr(
                "The variogram is almost pure nugget: even neighbouring points are unrelated, so "
                "the map will be nearly flat. Look for outliers, try a transform, or sample "
                "more densely."
            )
        )
    elif model.range > 2 * scales.size:
        progress.info(
            tr(
                "The variogram is still rising at the longest distances, so its range and sill "
                "are extrapolated. Interpolation depends only on its start, and is sound."
            )
        )
