"""Kriging of samples from boreholes and profiles, each the mean over its own interval."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..covariance.depth import DepthProductSum, DepthVariogram, Stretched
from ..covariance.depth_points import DepthCovariance, depth_points
from ..covariance.records import depth_variogram_entries, read_depth_variogram
from ..data.depth.axis import DepthAxis
from ..data.depth.boreholes import borehole_labels, merged_by_interval, require_profiles
from ..data.prediction import Prediction
from ..data.records import Record
from ..data.samples import Axes, Samples, Sites
from ..fitting.depth import FAMILIES, DepthFit, DepthLikelihood
from ..fitting.depth_sample import ClassedPairs, marginals
from ..kriging.boreholes import Boreholes
from ..kriging.depth_curve import DepthDrift
from ..kriging.drift import Trend
from ..kriging.support import Support
from ..results.errors import ErrorCovariance
from ..results.model import Model, Traits, require_samples, without_limits
from ..results.predictor import Parts, reads
from ..results.response import Response
from ..runtime.arrays import Array, seeded_subset
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import later, tr

# So many samples are one system. A cell then costs the square of the boreholes times the terms,
# so a fitted model with more of those uses the near boreholes.
_MOST_WHOLE, _MOST_FEATURES = 2500, 400


@dataclass(frozen=True)
class DepthKriging:
    """This method kriges samples that have depths, at any place and over any interval.

    Parameters
    ----------
    variogram : DepthProductSum, Stretched or str
        A model, or the family to fit: "product_sum", "stretched", or "automatic" for the likelier.
    trend : Trend
        The form of the mean on the map. Covariates are added to it.
    curve : bool, optional
        Whether the mean also follows a smooth curve in depth. By default it does, unless the
        variogram is given.
    neighbours : int, optional
        How many of the nearest boreholes a place uses at least; 0 is all. By default a small set is
        used whole. The map has no seams either way.
    error_share : float
        The share of the samples' own nugget, 0 to 1, that is measurement error. It is filtered out.

    Examples
    --------
    >>> from warpkrige.core import Structure, Variogram
    >>> given = Stretched(Variogram(0, (Structure("exponential", 1, 50),)), depth_range=2)
    >>> samples = Samples([[0, 0], [0, 0]], [1, 3], depths=[[0, 1], [1, 2]])
    >>> model = DepthKriging(given).fit(samples)
    >>> model.predict(Sites([[0, 0]], depths=[[0, 2]])).mean.round(6).tolist()
    [2.0]
    """

    variogram: DepthVariogram | str = "automatic"
    trend: Trend = field(default_factory=Trend)
    curve: bool | None = None
    neighbours: int | None = None
    error_share: float = 0.0

    def __post_init__(self) -> None:
        if not (self.traits.is_given or self.variogram in ("automatic", *FAMILIES)):
            raise InputError(
                tr(
                    "Give a DepthProductSum, a Stretched, or one of 'automatic', 'product_sum' "
                    "and 'stretched'."
                )
            )
        if self.trend.known_mean is not None:
            raise cannot_combine(tr("depths"), tr("a known mean"), tr("Clear the known mean."))
        Support(None, self.error_share)

    @property
    def traits(self) -> Traits:
        """What the steps around it need to know."""
        return Traits(self.trend.degree, isinstance(self.variogram, (DepthProductSum, Stretched)))

    @property
    def has_curve(self) -> bool:
        """Whether the mean follows a curve in depth."""
        return not self.traits.is_given if self.curve is None else self.curve

    def fit(self, samples: Samples, progress: Progress = SILENT) -> DepthModel:
        """Fit the variogram unless it is given, and prepare the neighbourhood.

        Parameters
        ----------
        samples : Samples
            With depths. Those that share a place and an interval are averaged.
        progress : Progress, optional
            Receives progress and messages, and can cancel.

        Returns
        -------
        DepthModel
            A `Model`, which also has the `variogram` that it kriges with.
        """
        samples = without_limits(require_samples(samples), DepthModel.TITLE)
        samples = samples if samples.is_merged and samples.has_depths else _sorted(samples)
        fit = self.fitted(samples.completed(), progress.part(0, 0.8))
        return self.with_fit(samples, fit, progress.part(0.8, 1))

    def drift(self, samples: Samples) -> DepthDrift:
        """Return the form of the mean for these samples."""
        return DepthDrift.of(self.trend, samples, self.has_curve)

    def fitted(self, samples: Samples, progress: Progress) -> DepthFit:
        """Return the variogram for sorted samples, of which some may be limits."""
        if not isinstance(self.variogram, str):
            return DepthFit(self.variogram)
        require_profiles(samples)
        families = FAMILIES if self.variogram == "automatic" else (self.variogram,)
        fit = DepthLikelihood(self.drift(samples).table(samples)).best(families, progress)
        if fit.count < len(samples):
            text = tr("The likelihood is approximated in blocks, from {used} of {count} points.")
            progress.info(text.format(used=fit.count, count=len(samples)))
        return fit

    def with_fit(self, samples: Samples, fit: DepthFit, progress: Progress) -> DepthModel:
        """Prepare the neighbourhood of sorted samples without limits."""
        drift, labels, model = self.drift(samples), borehole_labels(samples), fit.variogram
        count, features = self.neighbours, len(np.unique(samples.coords, axis=0)) * model.term_count
        is_quick = min(features, len(samples)) <= _MOST_FEATURES
        is_exact = isinstance(model, Stretched) and model.is_exact
        if count is None and len(samples) <= _MOST_WHOLE and (is_quick or is_exact):
            count = 0
        covariance = DepthCovariance(model, self.error_share)
        system = Boreholes.of(covariance, drift.table(samples), labels, count, progress)
        return DepthModel(self, samples, fit, drift, system)


def _sorted(samples: Samples) -> Samples:
    return merged_by_interval(samples)[0]


@dataclass(frozen=True, eq=False)
class DepthModel(Model):
    """A fitted model of samples with depths, as `DepthKriging.fit` returns it."""

    method: DepthKriging
    samples: Samples
    fit: DepthFit
    drift: DepthDrift
    system: Boreholes
    TITLE = later("Kriging with depth")

    @property
    def variogram(self) -> DepthVariogram:
        """The model that it kriges with."""
        return self.fit.variogram

    @property
    def has_stationary_errors(self) -> bool:
        return True

    @property
    def batch_size(self) -> int:
        return 2**16 if self.system.count else 2**14

    def targets(self, sites: Sites) -> tuple[DepthCovariance, tuple[Array, Array | None], Array]:
        """Return the covariance, the targets and the drift basis, as the system takes them."""
        if sites.depths is None and sites.slices is None:
            raise InputError(
                tr("A model with depth needs a depth at each site, or a top and a bottom.")
            )
        points = depth_points(sites) if sites.slices is None else sites.coords
        return self.system.covariance.at(sites), (points, sites.slices), self.drift.basis(sites)

    def predict(self, sites: Sites, needs_variance: bool = True) -> Prediction:
        return self.system.predict(*self.targets(sites), needs_variance).shifted(self.drift.level)

    def predict_mean(self, sites: Sites) -> Prediction:
        return self.predict(sites, needs_variance=False)

    def left_out(self, rows: Array) -> Prediction:
        return self.system.leave_out(rows).shifted(self.drift.level)

    def held_out_notes(self) -> list[str]:
        return super().held_out_notes() * bool(self.fit.merits)

    def correlations_in_depth(self, intervals: Array) -> Array:
        return self.system.error_correlations(intervals)

    def error_covariance(self) -> ErrorCovariance:
        remedy = tr("Use area_volumes or Realisations, or filter the samples to one depth.")
        raise self._refusal(tr("means over areas and sampling designs"), remedy)

    def validated_rows(self, most: int) -> Array:
        """Return about so many rows at most, of whole boreholes that are quick to leave out."""
        groups = self.system.boxes_of_rows() if self.system.count else self.system.labels
        distinct = np.unique(groups)
        count = max(len(distinct) * most // len(groups), 1)
        return np.flatnonzero(np.isin(groups, distinct[seeded_subset(len(distinct), count)]))

    def coefficients(self) -> tuple[Array, Array]:
        """Return the drift's generalised least-squares coefficients, and their covariance."""
        return self.system.coefficients

    def marginals(self) -> tuple[ClassedPairs, ClassedPairs]:
        """Return the sample variograms about the drift: across the map, and down a borehole."""
        samples, table = self.samples.completed(), self.system.table
        left = samples.values - self.drift.level - table.columns[:, 1:] @ self.coefficients()[0]
        return marginals(self.system.covariance, table.points, left, samples.errors)

    def mean_profile(self, intervals: Array) -> Array:
        """Return the drift over these intervals, at the samples' mean place and covariates."""
        coefficients, curve = self.system.coefficients[0], self.drift.curve.basis(intervals)
        across = self.system.table.columns[:, 1 + curve.shape[1] :].mean(axis=0)
        down, rest = np.split(coefficients, [curve.shape[1]])
        return self.drift.level + curve @ down + across @ rest

    def parts(self) -> Parts:
        method, arrays = self.method, self.samples.arrays()
        arrays["station"] = self.system.labels
        entries = {
            "method": "depth",
            "variogram": depth_variogram_entries(self.variogram),
            "depth_axis": self.samples.axes.depth.entries(),
            "curve": method.has_curve,
            "neighbours": self.system.count,
            "error_share": method.error_share,
        }
        return entries, arrays


@reads("depth")
def _read(record: Record, arrays: Any, response: Response) -> DepthModel:
    method = DepthKriging(
        read_depth_variogram(record.record("variogram")),
        Trend(response.trend_degree),
        record.flag("curve"),
        int(record.number("neighbours")),
        record.number("error_share"),
    )
    axes = Axes(
        response.frame, value=response.field, depth=DepthAxis.read(record.record("depth_axis"))
    )
    own = {name: arrays[name] for name in ("depths", "station")}
    return method.fit(replace(Samples.from_arrays(arrays), axes=axes, is_merged=True, **own))
