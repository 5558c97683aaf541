"""Realisations of a model with depth: the estimate, plus kriging's error on random fields."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Callable, cast

import numpy as np
from scipy.spatial import cKDTree

from ..covariance.depth_points import Profiles, depth_points
from ..covariance.variogram import ZERO_LAG
from ..data.prediction import Prediction
from ..data.samples import Sites
from ..methods.depth import DepthModel
from ..results.model import Model
from ..results.on_limits import SIDE, at_scores
from ..results.slices import OverSlices, blank_above_ground, split_ground
from ..runtime.arrays import Array, chunks, diameter
from ..runtime.parallel import in_threads
from ..runtime.progress import Progress
from .depth_fields import FieldsInDepth
from .ensemble import Ensemble, values_at
from .fields import keyed_noise
from .spatial_errors import require_room


@dataclass(frozen=True, eq=False)
class DepthRealisations:
    """Equally likely fields that honour the boreholes. `interpolate` kriges the `fields`."""

    model: Model
    fields: FieldsInDepth
    interpolate: Callable[..., Array]

    @classmethod
    def of(cls, model: Model, count: int, seed: int, progress: Progress) -> DepthRealisations:
        """Draw so many."""
        system = cast(DepthModel, model.innermost).system
        covariance, points, noise = system.covariance, system.table.points, system.table.noise
        require_room(len(points), count)
        profiles = Profiles.of(points)
        places = profiles.places
        fields = FieldsInDepth.draw(covariance, count, seed, places.mean(axis=0), diameter(places))
        errors = np.full(len(points), covariance.error_share * covariance.model.nugget)
        errors = np.sqrt(errors if noise is None else errors + noise)[:, None]
        boreholes = np.split(np.arange(len(points)), np.flatnonzero(np.diff(profiles.place)) + 1)

        def measured(some: slice) -> Array:
            own = np.vstack([fields.own_in_profile(points[rows]) for rows in boreholes[some]])
            rows = np.concatenate(boreholes[some])
            own += errors[rows] * keyed_noise(points[rows], count, seed, 1)
            return own + fields.smooth(points[rows], None)

        parts = in_threads(measured, chunks(len(boreholes), 64), progress.part(0, 0.7))
        return cls(
            model, fields, system.interpolator(np.vstack(list(parts)), progress.part(0.7, 1))
        )

    @property
    def count(self) -> int:
        """How many there are."""
        return self.fields.count

    def values(self, sites: Any) -> Array:
        """Return (m, count) values in the data's units, at what `Model.summarise` takes."""
        return values_at(self, self.model, sites)

    def distribution(self, sites: Sites) -> Prediction:
        """Return the normal distribution of each site's values."""
        return self.model.summary.transform.centred(self.model.predict(self._own(sites)))

    def at(self, sites: Sites) -> Array:
        """Return (m, count) values on the model's scale, or (s, m, count) for sites with slices."""
        placed, found = self._placed(self._own(sites)), self.distribution(sites)
        if placed.slices is None:
            placed, own = self._own_at_points(placed)
        else:
            own = self.fields.own_in_slices(placed.coords, placed.slices)
        scores = (self._smooth(placed) + own) / self._deviations(placed)[..., None]
        if SIDE in found.details:
            return at_scores(found, scores.T).T
        return found.mean[..., None] + np.sqrt(found.variance)[..., None] * scores

    def in_standard_errors(self, sites: Sites) -> tuple[Array, Array]:
        """Return (s, count, m) errors without what is each place's own, and that part's size."""
        placed = self._placed(self._own(sites))
        own = self.fields.covariance.own_to_a_profile(np.asarray(sites.slices)).diagonal()
        deviations = self._deviations(placed)
        smooth = self._smooth(placed).swapaxes(1, 2) / deviations[:, None]
        return smooth, np.minimum(np.sqrt(own)[:, None] / deviations, 1)

    @property
    def _kriging(self) -> DepthModel:
        return cast(DepthModel, self.model.innermost)

    def _own(self, sites: Sites) -> Sites:
        kind = "point" if sites.slices is None else "cell"
        return replace(self.model.with_own_covariates(sites), kind=kind)

    def _placed(self, sites: Sites) -> Sites:
        barriers, sites = self.model.barriers, self.model.for_innermost(sites)
        return replace(sites, coords=barriers(sites.coords)) if barriers else sites

    def _smooth(self, placed: Sites) -> Array:
        covariance, targets, basis = self._kriging.targets(placed)
        return self.fields.smooth(*targets) - self.interpolate(covariance, targets, basis)

    def _deviations(self, placed: Sites) -> Array:
        return np.sqrt(np.maximum(self._kriging.predict(placed).variance, 1e-300))

    def _own_at_points(self, placed: Sites) -> tuple[Sites, Array]:
        """A point in a borehole continues what was drawn for its samples."""
        known, profiles = self._kriging.system.table.points, self._boreholes[0]
        reach = ZERO_LAG * self._kriging.variogram.space.range
        gaps, borehole = self._boreholes[1].query(placed.coords, distance_upper_bound=reach)
        coords = placed.coords.copy()
        coords[np.isfinite(gaps)] = profiles.places[borehole[np.isfinite(gaps)]]
        placed, own = replace(placed, coords=coords), np.empty((len(coords), self.count))
        points, place = depth_points(placed), np.unique(coords, axis=0, return_inverse=True)[1]
        order = np.lexsort((*points[:, :-3:-1].T, place.ravel()))
        for rows in np.split(order, np.flatnonzero(np.diff(place.ravel()[order])) + 1):
            before = known[
                slice(*np.searchsorted(profiles.place, borehole[rows[0]] + np.arange(2)))
            ]
            own[rows] = self.fields.own_in_profile(np.vstack([before, points[rows]]))[len(before) :]
        return placed, own

    @cached_property
    def _boreholes(self) -> tuple[Profiles, cKDTree]:
        profiles = Profiles.of(self._kriging.system.table.points)
        return profiles, cKDTree(profiles.places)


@dataclass(frozen=True, eq=False)
class SliceEnsemble(Ensemble):
    """Realisations of the slices of `over`, each the mean of its layers in the data's units."""

    over: OverSlices = cast(OverSlices, None)

    @classmethod
    def of(cls, ensemble: Ensemble, model: Model, slices: Array, has_ground: bool) -> SliceEnsemble:
        """Map an ensemble of `DepthRealisations` in these slices."""
        over = OverSlices.of(
            model, slices, ensemble.summary, ("pred", "lower", "upper"), has_ground
        )
        return cls(ensemble.draws, ensemble.summary, ensemble.wanted, len(over.layers.slice), over)

    def values(self, sites: Sites) -> Array:
        (sites, ground), layers = split_ground(sites, self.over.has_ground), self.over.layers
        found = layers.weights @ super().values(replace(sites, slices=layers.supports))
        return blank_above_ground(found, layers.slices, ground)

    def own_bounds(self, sites: Sites) -> dict[str, Array]:
        return self.over.predict(sites).details
