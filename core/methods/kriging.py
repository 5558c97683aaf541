"""Kriging with one variogram for the whole map."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..covariance.coregionalisation import Coregionalisation
from ..covariance.records import read_variogram, variogram_entries
from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.records import Record
from ..data.samples import Samples, Sites
from ..fitting.choosing import VariogramFit
from ..fitting.sample import Bins, sample_variogram
from ..fitting.specification import VariogramSpec
from ..fitting.variogram import fit_variogram
from ..kriging.all_points import AllPoints, Factored, require_solvable
from ..kriging.conditioning import stabilised
from ..kriging.drift import Drift, Trend
from ..kriging.nearest import Nearest
from ..kriging.seamless import Seamless
from ..kriging.search import NeighbourSearch
from ..kriging.support import Support, Supported
from ..kriging.system import System, Table
from ..results.errors import ErrorCovariance
from ..results.model import Explanation, Model, Traits, one_value_per_place
from ..results.predictor import Parts, reads
from ..results.response import Response
from ..results.transforms import Transform
from ..runtime.arrays import Array, seeded_subset, typical_spacing, unlifted
from ..runtime.errors import InputError
from ..runtime.linalg import pinv
from ..runtime.progress import SILENT, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import figure, later, tr

#: One system is exact, but a target's variance costs as the square of the samples. Beyond this
#: many, the seamless neighbourhood trades a little exactness for time.
ALL_POINTS_UP_TO = 1000
# This keeps the sample variogram in the explanation of one place quick to compute.
_MOST_PLOTTED = 3000


@dataclass(frozen=True)
class Kriging:
    """This method kriges points or square blocks with one variogram for the whole map.

    The trend and the samples' covariates make it simple, ordinary, universal or external-drift.

    Parameters
    ----------
    variogram : Variogram or VariogramSpec
        A model, or how to fit one. By default everything is fitted.
    trend : Trend
        The form of the mean. The default is an unknown constant.
    neighbours : int, optional
        How many nearest samples each prediction uses; 0 is all. The default is all of up to 1000,
        and beyond that a seamless neighbourhood that behaves like all.
    radius : float, optional
        Samples further away than this are not used. In the coordinates' unit.
    block_size : float, optional
        The side of the square whose mean is predicted, in the coordinates' unit.
    sectors : int
        The neighbours are taken equally from this many sectors around the target.
    error_share : float
        The share of the nugget, 0 to 1, that is measurement error. It is filtered out.
    exact : bool
        Whether the map passes through every point, as for water levels. Otherwise a nugget lets it
        pass beside them, and only a target exactly on a point gets its value.

    Examples
    --------
    >>> from warpkrige.core import Structure
    >>> given = Variogram(0, (Structure("exponential", 1, 5),))
    >>> model = Kriging(given).fit(Samples([[0, 0], [2, 0]], [1, 3]))
    >>> model.predict(Sites([[1, 0], [2, 0]])).mean.round(6).tolist()
    [2.0, 3.0]
    """

    variogram: Variogram | VariogramSpec = field(default_factory=VariogramSpec)
    trend: Trend = field(default_factory=Trend)
    neighbours: int | None = None
    radius: float | None = None
    block_size: float | None = None
    sectors: int = 1
    error_share: float = 0.0
    exact: bool = False

    def __post_init__(self) -> None:
        if isinstance(self.variogram, str) or not isinstance(self.trend, Trend):
            raise InputError(
                tr("Give a Variogram or a VariogramSpec, and a trend such as Trend(1).")
            )

    @property
    def support(self) -> Support:
        """What is predicted at a site: a point or a block, with or without measurement error."""
        return Support(self.block_size, self.error_share)

    @property
    def traits(self) -> Traits:
        """What the steps around it need to know. Any fixed number makes its variogram given."""
        is_given = isinstance(self.variogram, Variogram) or self.variogram.has_numbers
        return Traits(self.trend.degree, is_given, self.trend.known_mean is not None)

    def fit(
        self, samples: Samples, progress: Progress = SILENT, *, most_whole: int = ALL_POINTS_UP_TO
    ) -> KrigingModel:
        """Fit the variogram unless it is given, and prepare the neighbourhood.

        Parameters
        ----------
        samples : Samples
            The data, with one value at each place.
        progress : Progress, optional
            Receives progress and messages, and can cancel.
        most_whole : int
            If `neighbours` is None, up to this many samples are solved as one system.

        Returns
        -------
        KrigingModel
            A `Model`, which also has the `variogram` that it kriges with.
        """
        one_value_per_place(samples, KrigingModel.TITLE)
        if self.neighbours == 0 and self.radius is None:
            require_solvable(len(samples))
        if self.sectors > 1 and (self.neighbours == 0 or unlifted(samples.coords).shape[1] != 2):
            raise InputError(
                tr(
                    "A sector search needs a number of nearest points, and data in one plane. "
                    "Give that number, or clear the sectors."
                )
            )
        self.support.require_plane(samples.coords)
        if isinstance(self.variogram, Variogram):
            fit, rest = VariogramFit(self.variogram), progress
        else:
            fit = fit_variogram(samples, self.variogram, self.trend, progress.part(0, 0.8))
            rest = progress.part(0.8, 1)
        if self.exact:
            fit = replace(
                fit, variogram=through_points(fit.variogram, samples, self.support, progress)
            )
        fit = replace(fit, variogram=stabilised(fit.variogram, samples.coords, progress))
        drift = Drift.of(self.trend, samples)
        table = Table.of(samples, drift)
        system = self._system(samples, table, fit.variogram, len(samples) <= most_whole, rest)
        return KrigingModel(self, samples, fit, drift, system)

    def _system(
        self, samples: Samples, table: Table, model: Variogram, is_small: bool, progress: Progress
    ) -> System:
        count, is_plain = self.neighbours, self.radius is None and self.sectors == 1
        if count is None and is_plain and not is_small:
            return Seamless.for_variogram(
                model, table, samples.covariates.shape[1], self.block_size, progress
            )
        if count is None:
            # A nugget weakens the screening by the nearest points, so more of them matter.
            enough = 32 if model.nugget < 0.1 * model.sill else 64
            count = 0 if is_small and self.sectors == 1 else enough
        if is_plain and not 0 < count < len(table):
            return AllPoints(table, Factored.of(model, table, progress))
        search, radius = NeighbourSearch.of(table.points), self.radius or np.inf
        return Nearest(table, search, min(count, len(table)), radius, self.sectors)


@dataclass(frozen=True, eq=False)
class KrigingModel(Model):
    """A fitted kriging model, as `Kriging.fit` returns it."""

    method: Kriging
    samples: Samples
    fit: VariogramFit
    drift: Drift
    system: System

    TITLE = later("Kriging")

    @property
    def support(self) -> Support:
        """What is predicted at a site: a point or a block, with or without measurement error."""
        return self.method.support

    @property
    def has_stationary_errors(self) -> bool:
        return True

    @property
    def variogram(self) -> Variogram:
        """The model that it kriges with."""
        return self.fit.variogram

    @property
    def neighbours(self) -> int:
        """How many points each prediction uses; 0 is all."""
        return self.system.count

    @property
    def is_seamless(self) -> bool:
        """Whether distant samples count by the means of their clusters."""
        return isinstance(self.system, Seamless)

    @property
    def block_size(self) -> float | None:
        return self.method.block_size

    @property
    def batch_size(self) -> int:
        return self.system.batch_size // (16 if self.method.block_size else 1)

    def predict(self, sites: Sites, needs_variance: bool = True) -> Prediction:
        centred = self.system.predict(*self.targets(sites), needs_variance)
        return centred.shifted(self.drift.level)

    def predict_mean(self, sites: Sites) -> Prediction:
        return self.predict(sites, needs_variance=False)

    def left_out(self, rows: Array) -> Prediction:
        return self.system.leave_out(self.variogram, rows).shifted(self.drift.level)

    def approximation(self) -> KrigingModel:
        if not self.is_seamless:
            return self
        return replace(self, system=Nearest(Table.of(self.samples, self.drift), self.search, 32))

    def left_out_with(self, variogram: Variogram, rows: Array) -> Prediction:
        """Predict each of these samples from the others, with another variogram."""
        variogram = stabilised(variogram, self.samples.coords, SILENT)
        found = self.system.serving(variogram).leave_out(variogram, rows)
        return found.shifted(self.drift.level)

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        yield np.arange(len(coords)), self.variogram

    def explain(self, site: Sites) -> Explanation:
        rows, weights = self.system.weights(*self.targets(site))
        # Other variables' samples follow this one's.
        rows, weights = rows[rows < len(self.samples)], weights[rows < len(self.samples)]
        radius, bins = None, None
        if self.neighbours or self.method.radius:
            furthest = np.linalg.norm(self.samples.coords[rows] - site.coords, axis=1).max()
            radius = float(furthest) if len(rows) == self.neighbours else self.method.radius
            bins = Bins(0.14 * radius, 1.4 * radius) if radius else None
        near = self.samples.take(rows[seeded_subset(len(rows), _MOST_PLOTTED)]).completed()
        sample = sample_variogram(near.coords, self.drift.residuals(near), bins)
        return Explanation(rows, weights, radius, self.variogram, sample)

    def parts(self) -> Parts:
        return {"method": "kriging", **self.entries()}, self.samples.arrays()

    def entries(self) -> dict[str, Any]:
        """Return the settings and the variogram, without the samples, as entries for a file."""
        names = ("neighbours", "radius", "block_size", "sectors", "error_share")
        return {
            "variogram": variogram_entries(self.variogram),
            "known_mean": self.method.trend.known_mean,
            **{name: getattr(self.method, name) for name in names},
        }

    def targets(self, sites: Sites) -> tuple[Any, Array, Array]:
        """Return the covariance, points and drift basis of sites, as the system takes them."""
        support = self.method.support.at(sites)
        return Supported(self.variogram, support), sites.coords, support.basis(self.drift, sites)

    @property
    def mixture(self) -> Coregionalisation:
        """The covariance of all the variables in its table."""
        return Coregionalisation.of(self.variogram)

    def error_covariance(self) -> ErrorCovariance:
        return ErrorCovariance(self)

    def coefficients(self) -> tuple[Array, Array]:
        """Return the drift's generalised least-squares coefficients, and their covariance."""
        system, terms = self.system, self.drift.basis(self.samples.sites.take(slice(1))).shape[1]
        if isinstance(system, AllPoints):
            products = system.factored.whitened.T @ system.factored.whitened
        elif isinstance(system, Seamless):
            products = system.drift_products
        else:
            return Kriging(self.variogram, self.method.trend).fit(self.samples).coefficients()
        spread = pinv(products[1:, 1:]) if len(products) > 1 else np.empty((0, 0))
        own = slice(len(spread) - terms, None)
        return (spread @ products[1:, 0])[own], spread[own, own]


@dataclass(frozen=True)
class AboutKnownMean:
    """Simple kriging of transformed values, whose `mean` is known in the data's units.

    The transformed mean depends on the sill, so the variogram is fitted first, without it.
    """

    kriging: Kriging
    mean: float
    transform: Transform

    @property
    def traits(self) -> Traits:
        """The kriging's traits, but without a known mean: this class transforms that itself."""
        return replace(self.kriging.traits, has_known_mean=False)

    def fit(self, samples: Samples, progress: Progress = SILENT) -> KrigingModel:
        """Fit a model whose estimate, far from the data, transforms back to the known mean."""
        variogram, trend = self.kriging.variogram, self.kriging.trend
        Drift.of(replace(trend, known_mean=self.mean), samples)
        fit = (
            VariogramFit(variogram)
            if isinstance(variogram, Variogram)
            else fit_variogram(samples, variogram, Trend(), progress.part(0, 0.8))
        )
        trend = Trend(0, self.transform.centre_for(self.mean, fit.variogram.sill))
        method = replace(self.kriging, variogram=fit.variogram, trend=trend)
        model = method.fit(samples, progress.part(0.8, 1))
        return replace(model, fit=replace(fit, variogram=model.variogram))


def through_points(
    model: Variogram, samples: Samples, support: Support, progress: Progress
) -> Variogram:
    """Return the variogram whose map passes through every sample, and refuse what would not."""
    name, remedy = tr("a map through every point"), tr("Clear one or the other.")
    if support.block_size:
        raise cannot_combine(name, tr("block kriging"), remedy)
    if support.error_share or samples.completed().errors is not None:
        raise cannot_combine(name, tr("measurement error"), remedy)
    if model.nugget > 1e-6 * model.sill:
        text = tr(
            "So that the map passes through every point, the nugget of {nugget} became an "
            "exponential structure that fades over the points' spacing."
        )
        progress.info(text.format(nugget=figure(model.nugget)))
    return model.without_nugget(typical_spacing(np.unique(unlifted(samples.coords), axis=0)))


def read_kriging(record: Record, response: Response) -> Kriging:
    """Read the method that `KrigingModel.entries` wrote."""
    count = record.optional_number("neighbours")
    return Kriging(
        read_variogram(record.record("variogram")),
        Trend(response.trend_degree, record.optional_number("known_mean")),
        None if count is None else int(count),
        record.optional_number("radius"),
        record.optional_number("block_size"),
        int(record.optional_number("sectors") or 1),
        record.optional_number("error_share") or 0.0,
    )


@reads("kriging")
def _read(record: Record, arrays: Any, response: Response) -> KrigingModel:
    return read_kriging(record, response).fit(Samples.from_arrays(arrays))
