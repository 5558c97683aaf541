"""Cokriging: a primary variable, sharpened by others that go with it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..covariance.coregionalisation import Coregionalisation
from ..covariance.records import coregionalisation_entries, read_coregionalisation
from ..data.frame import Frame
from ..data.prediction import Prediction
from ..data.records import Record
from ..data.samples import Samples, Sites
from ..fitting.choosing import VariogramFit
from ..fitting.coregionalisation import fit_coregionalisation, informative_rows
from ..kriging.all_points import AllPoints, Factored
from ..kriging.drift import Drift
from ..kriging.nearest import NearestOfEach
from ..kriging.seamless import Seamless
from ..kriging.search import NeighbourSearch
from ..kriging.support import CoSupported
from ..kriging.system import System, Table
from ..results.model import Traits, one_value_per_place, require_samples, without_limits
from ..results.predictor import Parts, reads
from ..results.response import Response
from ..results.scores import normal_crps
from ..results.transforms import Transform
from ..runtime.arrays import Array, diameter
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import later, tr
from .kriging import ALL_POINTS_UP_TO, Kriging, KrigingModel, read_kriging

#: The numbers to be fitted grow with the square of the variables: six of them have 65.
MOST_SECONDARIES = 5
# The secondaries are judged in one system of about so many samples, which is quick to factor.
_MOST_JUDGED = 1500
# Of each variable, within a radius in a large set. Kriging takes as many where the nugget is small.
_NEIGHBOURS_IN_RADIUS = 32
# A smaller gain in CRPS may be chance: the model is fitted to the very samples that judge it.
_LEAST_GAIN = 0.02


@dataclass(frozen=True, eq=False)
class Cokriging:
    """Ordinary cokriging, with a linear model of coregionalisation.

    Parameters
    ----------
    secondaries : tuple of Samples
        Up to five other variables, at any places and each in its own unit. Each has an unknown
        constant mean, and may have `errors`, but no covariates or times.
    model : Coregionalisation, optional
        With the primary as variable 0. When None it is fitted, and then the secondaries are used
        only if they improve the leave-one-out predictions.
    kriging : Kriging
        The primary's trend and support, and the neighbourhood. Its `neighbours` are so many of each
        variable, and its `radius` holds for them all: a place with no sample of the primary within
        it is left empty. Sectors and a known mean are refused.
    hidden_among : array (m, 2) or (m, 3), optional
        For validation: places where the secondaries are unknown too, unless the primary is known.
    transforms : tuple of Transform
        Those that the secondaries have been given. `automatic` chooses them, and fills this in.
    false_readings : tuple of Samples, optional
        The readings that were left out of the secondaries as false, in their own units. `automatic`
        seeks them unless the model is given, and fills this in.

    Examples
    --------
    >>> from warpkrige.core import Structure
    >>> unit = Structure("exponential", 1, 5)
    >>> given = Coregionalisation(np.zeros((2, 2)), np.array([[[1, 0.9], [0.9, 1]]]), (unit,))
    >>> other = Samples([[0, 0], [20, 0], [40, 0]], [0, 10, 0])
    >>> model = Cokriging((other,), given).fit(Samples([[0, 0], [40, 0]], [1, 1]))
    >>> model.predict(Sites([[20, 0]])).mean.round(3).tolist()
    [10.0]
    """

    secondaries: tuple[Samples, ...]
    model: Coregionalisation | None = None
    kriging: Kriging = field(default_factory=Kriging)
    hidden_among: Array | None = None
    transforms: tuple[Transform, ...] = ()
    false_readings: tuple[Samples, ...] | None = None

    @property
    def traits(self) -> Traits:
        """It is given if its model is."""
        return replace(self.kriging.traits, is_given=self.model is not None)

    def fit(self, samples: Samples, progress: Progress = SILENT) -> KrigingModel:
        """Fit to samples of the primary. The result is plain kriging if the others do not help."""
        method = self.beside(one_value_per_place(samples, CokrigingModel.TITLE))
        for each in method.secondaries:
            without_limits(each, CokrigingModel.TITLE)
        return method._fitted(samples, progress)

    def beside(self, samples: Samples) -> Cokriging:
        """Return it with the secondaries in these samples' frame, less those that are hidden."""
        method = self.in_frame(samples.axes.frame)
        if self.hidden_among is None:
            return method
        return method._without_hidden(self.hidden_among, samples)

    def in_frame(self, frame: Frame) -> Cokriging:
        """Return it with the secondaries in the primary's working coordinates."""
        self._require_usable_settings()
        moved = []
        for each in self.secondaries:
            own = each.axes.frame
            if (
                own.crs
                and frame.crs
                and (own.working_crs or own.crs) != (frame.working_crs or frame.crs)
            ):
                coords = frame.project(own.unproject(each.coords)[:, :2], own.crs)
                moved.append(replace(each, coords=coords, axes=replace(each.axes, frame=frame)))
            else:
                moved.append(each)
        return replace(self, secondaries=tuple(moved))

    def shares_places(self, samples: Samples) -> bool:
        """Return whether any secondary is known at a place of these samples of the primary."""
        gaps = (cKDTree(each.coords).query(samples.coords)[0].min() for each in self.secondaries)
        return any(gap <= 1e-9 * diameter(samples.coords) for gap in gaps)

    def _require_usable_settings(self) -> None:
        title = tr(CokrigingModel.TITLE)
        if self.kriging.sectors > 1:
            raise cannot_combine(title, tr("a sector search"), tr("Clear the sectors."))
        if self.kriging.exact:
            raise cannot_combine(title, tr("a map through every point"), tr("Use kriging."))
        if self.kriging.trend.known_mean is not None:
            raise cannot_combine(title, tr("a known mean"), tr("Clear the known mean."))
        if isinstance(self.secondaries, Samples):
            raise InputError(tr("Give the secondary variables as a tuple, even if there is one."))
        for each in map(require_samples, self.secondaries):
            if each.has_times:
                remedy = tr("Give each secondary variable one value per place.")
                raise cannot_combine(title, tr("a secondary variable with times"), remedy)
            if each.has_depths:
                remedy = tr("Give each secondary variable one value per place.")
                raise cannot_combine(title, tr("depths"), remedy)
            if each.covariates.size:
                remedy = tr("Give covariates to the primary variable only.")
                raise cannot_combine(title, tr("a secondary variable with covariates"), remedy)

    def _fitted(self, samples: Samples, progress: Progress) -> KrigingModel:
        self.kriging.support.require_plane(samples.coords)
        drift = Drift.of(self.kriging.trend, samples)
        table, model, stages = (
            joined_table(samples, drift, self.secondaries),
            self.model,
            progress.split(1, 3, 1),
        )
        if model is None:
            alone = self.kriging.fit(samples, stages[0].quiet())
            model = fit_coregionalisation(table, alone.variogram, stages[1])
            if model is None or not _helps(table, model, alone):
                progress.warn(
                    tr(
                        "The secondary variables do not improve the held-out predictions, so they "
                        "were left out. This is plain kriging."
                    )
                )
                return alone
        system = self._system(table, model, samples.covariates.shape[1], stages[2])
        fit = VariogramFit(model.variogram())
        return CokrigingModel(self.kriging, samples, fit, drift, system, model, self.secondaries)

    def _without_hidden(self, places: Array, known: Samples) -> Cokriging:
        reach = 1e-9 * diameter(places)
        tree = cKDTree(places[cKDTree(known.coords).query(places)[0] > reach])
        masks = (tree.query(each.coords)[0] > reach for each in self.secondaries)
        kept = (each.take(m) if m.sum() > 1 else each for each, m in zip(self.secondaries, masks))
        return replace(self, secondaries=tuple(kept), hidden_among=None)

    def _system(
        self, table: Table, model: Coregionalisation, covariates: int, progress: Progress
    ) -> System:
        count, size = self.kriging.neighbours, table.points.shape[1] - 1
        radius = self.kriging.radius
        if radius and count is None:
            count = 0 if len(table) <= ALL_POINTS_UP_TO else _NEIGHBOURS_IN_RADIUS
        if count or radius:
            unused = NeighbourSearch.of(table.points[:1])  # Each variable gets its own search.
            return NearestOfEach(table, unused, count or 0, radius or np.inf)
        if count == 0 or len(table) <= ALL_POINTS_UP_TO:
            return AllPoints(table, Factored.of(model, table, progress))
        axes = np.vstack([model.anisotropy.isotropic_coords(np.eye(size)), np.zeros(size)])
        rough = Seamless.of(model, table, axes, progress, covariates, self.kriging.block_size)
        return rough.converged(model, progress)


@dataclass(frozen=True, eq=False)
class CokrigingModel(KrigingModel):
    """What `Cokriging.fit` returns. A sample is left out alone, so its secondaries stay known."""

    coregionalisation: Coregionalisation
    secondaries: tuple[Samples, ...]

    TITLE = later("Cokriging")

    def held_out_notes(self) -> list[str]:
        return [
            tr(
                "Any secondary values at that point stayed known. The model was not refitted "
                "without it, which flatters the scores."
            )
        ]

    @property
    def mixture(self) -> Coregionalisation:
        return self.coregionalisation

    def targets(self, sites: Sites) -> tuple[Any, Array, Array]:
        support, others = (
            self.method.support.at(sites),
            np.zeros((len(sites), len(self.secondaries))),
        )
        points = np.column_stack([sites.coords, others[:, 0]])
        basis = np.hstack([others, support.basis(self.drift, sites)])
        return CoSupported(self.coregionalisation, support), points, basis

    def left_out(self, rows: Array) -> Prediction:
        return self.system.leave_out(self.coregionalisation, rows).shifted(self.drift.level)

    def approximation(self) -> KrigingModel:
        return self

    def parts(self) -> Parts:
        entries, arrays = super().parts()
        entries.update(method="cokriging", secondaries=len(self.secondaries))
        entries["coregionalisation"] = coregionalisation_entries(self.coregionalisation)
        for number, each in enumerate(self.secondaries):
            arrays[f"secondary_{number}"] = np.column_stack([each.coords, each.values])
            if each.errors is not None:
                arrays[f"secondary_{number}_errors"] = each.errors
        return entries, arrays


def joined_table(samples: Samples, drift: Drift, secondaries: tuple[Samples, ...]) -> Table:
    """Stack all the variables in one table, with the primary's rows first.

    The drift has a column for each secondary's mean, and then the primary's terms.
    """
    own, count = drift.columns(samples), len(secondaries)
    points = [
        np.column_stack([each.coords, np.full(len(each), n)])
        for n, each in enumerate((samples, *secondaries))
    ]
    columns = [np.hstack([own[:, :1], np.zeros((len(own), count)), own[:, 1:]])]
    for number, each in enumerate(secondaries, 1):
        columns.append(np.zeros((len(each), count + own.shape[1])))
        columns[-1][:, 0] = each.values - each.values.mean()
        columns[-1][:, number] = (each.values.std() or 1) / (samples.values.std() or 1)
    variables, noise = (samples, *secondaries), None
    if any(each.errors is not None for each in variables):
        noise = np.concatenate(
            [np.zeros(len(v)) if v.errors is None else v.errors for v in variables]
        )
    return Table(np.vstack(points), np.vstack(columns), noise, has_variables=True)


def _helps(table: Table, model: Coregionalisation, alone: KrigingModel) -> bool:
    """Return whether the secondaries clearly lower the primary's leave-one-out CRPS.

    A secondary counts as known where the primary is left out only if it is also known elsewhere,
    since the map gains nothing from it otherwise. Both sides are judged with the measurement
    errors, at points, and without a radius.
    """
    rows = informative_rows(table, _MOST_JUDGED)
    part = Table(
        table.points[rows], table.columns[rows], None if table.noise is None else table.noise[rows]
    )
    primary = np.flatnonzero(part.points[:, -1] == 0)
    gaps, nearest = cKDTree(alone.samples.coords).query(table.points[:, :-1])
    is_shared = gaps <= 1e-9 * diameter(alone.samples.coords)
    variables = table.points[:, -1].astype(int)
    is_elsewhere = np.bincount(variables, ~is_shared) > 0.1 * len(alone.samples)
    is_hidden = (is_shared & ~is_elsewhere[variables])[rows]
    is_hidden[primary], place = False, nearest[rows]
    groups = [np.append(row, np.flatnonzero(is_hidden & (place == place[row]))) for row in primary]
    results = Factored.of(model, part).leave_groups_out(groups)
    errors, variances = np.array([(each[0], spread[0]) for each, spread in results]).T
    samples = alone.samples.take(rows[primary])
    plain = Kriging(alone.variogram, alone.method.trend).fit(samples).leave_one_out()
    before = normal_crps(samples.values, plain)
    gains = before - normal_crps(errors, Prediction(0 * errors, variances))
    if samples.imputations is not None:
        # A pseudo-value counts as far as it tells anything.
        told = np.sqrt(np.maximum(1 - samples.errors / plain.variance, 0))
        before, gains = before * told, gains * told
    return bool(gains.mean() > max(gains.std() / len(gains) ** 0.5, _LEAST_GAIN * before.mean()))


@reads("cokriging")
def _read(record: Record, arrays: Any, response: Response) -> KrigingModel:
    names = [f"secondary_{n}" for n in range(int(record.number("secondaries")))]
    secondaries = tuple(
        Samples(arrays[name][:, :-1], arrays[name][:, -1], errors=arrays.get(f"{name}_errors"))
        for name in names
    )
    model = read_coregionalisation(record.record("coregionalisation"), len(secondaries) + 1)
    # Earlier releases saved sectors and a radius without using them, and took a known mean.
    kriging = replace(read_kriging(record, response), sectors=1)
    if record.number("version") < 3:
        kriging = replace(kriging, radius=None)
    return Cokriging(secondaries, model, kriging)._fitted(Samples.from_arrays(arrays), SILENT)
