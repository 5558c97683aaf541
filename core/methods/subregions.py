"""Kriging with a variogram per polygon: the method that Haas (1990) compares his own with."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.records import Record
from ..data.regions import OUTSIDE, Regions
from ..data.samples import Samples, Sites
from ..fitting.specification import VariogramSpec
from ..fitting.variogram import fit_variogram
from ..results.model import Explanation, Model, Traits, one_value_per_place
from ..results.predictor import Parts, reads
from ..results.response import Response
from ..runtime.arrays import Array, random_labels
from ..runtime.errors import InputError
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from ..runtime.text import later, listing, tr
from .kriging import ALL_POINTS_UP_TO, Kriging, KrigingModel, read_kriging

#: With fewer samples, a region's own variogram is judged too noisy to beat the whole map's.
FEWEST_IN_REGION = 15
OUTSIDE_REGIONS = later("{count} places lie in no subregion, and use the whole map's variogram.")
# Each region would hold its own factor of all the points; this bounds their total size.
_MOST_FACTOR_ENTRIES = 3e7
#: Validation refits each region many times. Beyond this many samples, it saves time by making half
#: as many fits, and by keeping the shape.
MOST_FULLY_REFITTED = 300


@dataclass(frozen=True)
class SubregionKriging:
    """This method kriges each place from all the samples, with its own region's variogram.

    A place outside all regions, or in one with fewer than 15 samples, uses the whole map's.

    Parameters
    ----------
    regions : Regions
        The polygons that each get a variogram.
    kriging : Kriging
        The settings for every region. Its variogram must be a `VariogramSpec`.

    Examples
    --------
    The values vary ten times as much in the east, so the standard error is larger there.

    >>> from shapely.geometry import box
    >>> from warpkrige.core import StructureSpec
    >>> regions = Regions(("west", "east"), (box(0, 0, 5, 10).wkb, box(5, 0, 10, 10).wkb))
    >>> x, y = np.random.default_rng(0).uniform(0, 10, (2, 60))
    >>> samples = Samples(np.column_stack([x, y]), np.sin(y) * np.where(x < 5, 1, 10))
    >>> kriging = Kriging(VariogramSpec((StructureSpec("exponential"),), anisotropy="never"))
    >>> model = SubregionKriging(regions, kriging).fit(samples)
    >>> west, east = model.summarise(Sites([[2, 5], [8, 5]]))["stderr"].tolist()
    >>> east > 3 * west
    True
    """

    regions: Regions
    kriging: Kriging = field(default_factory=Kriging)

    @property
    def traits(self) -> Traits:
        """The traits of the kriging in each region."""
        return self.kriging.traits

    def fit(self, samples: Samples, progress: Progress = SILENT) -> SubregionModel:
        """Fit a variogram to the whole map, and to each region with enough samples.

        Parameters
        ----------
        samples : Samples
            The data, with one value at each place, in the regions' frame.
        progress : Progress, optional
            Receives progress and messages, and can cancel.

        Returns
        -------
        SubregionModel
            A `Model`, whose `models` holds each fitted region's kriging by its index.
        """
        one_value_per_place(samples, SubregionModel.TITLE)
        labels = self.regions.labels(samples.coords)
        if np.all(labels == OUTSIDE):
            raise InputError(
                tr("No point lies in any subregion. Check the polygons and their CRS.")
            )
        whole = fit_variogram(samples, self._spec, self.kriging.trend, progress.part(0, 0.3))
        variograms, borrowed = {OUTSIDE: whole.variogram}, []
        for label, name in enumerate(progress.part(0.3, 0.9).each(self.regions.names)):
            own = self._own_variogram(samples.take(labels == label), progress.background())
            if own is None:
                borrowed.append(name)
            else:
                variograms[label] = own
        if borrowed:
            progress.warn(
                tr(
                    "{count} subregions have fewer than {least} points or cannot be fitted, and "
                    "use the whole map's variogram: {names}."
                ).format(count=len(borrowed), least=FEWEST_IN_REGION, names=listing(borrowed))
            )
        methods = {
            label: replace(self.kriging, variogram=each) for label, each in variograms.items()
        }
        model = SubregionModel.of(samples, self.regions, methods, progress.part(0.9, 1))
        return replace(model, spec=self._spec)

    @property
    def _spec(self) -> VariogramSpec:
        spec = self.kriging.variogram
        if isinstance(spec, Variogram):
            raise InputError(tr("Kriging by subregion fits its own variograms. Give no model."))
        return spec

    def _own_variogram(self, samples: Samples, progress: Progress) -> Variogram | None:
        if len(samples) < FEWEST_IN_REGION:
            return None
        try:
            return fit_variogram(samples, self._spec, self.kriging.trend, progress).variogram
        except InputError:
            return None


@dataclass(frozen=True, eq=False)
class SubregionModel(Model):
    """Fitted subregions. `models` has one for each region with its own variogram, and OUTSIDE.

    `spec` is how they were fitted, and `refitted` what `for_validation` predicted of each sample.
    """

    samples: Samples
    regions: Regions
    models: dict[int, KrigingModel]
    spec: VariogramSpec | None = None
    refitted: Prediction | None = None

    TITLE = later("Kriging by subregion")

    @property
    def refits_each_point(self) -> bool:
        return True

    def held_out_notes(self) -> list[str]:
        text = tr(
            "Its subregion's variogram was refitted without it and some others; beyond {most} "
            "points, with the same shape. The whole map's variogram was not refitted."
        )
        return [text.format(most=MOST_FULLY_REFITTED)]

    @classmethod
    def of(
        cls, samples: Samples, regions: Regions, methods: dict[int, Kriging], progress: Progress
    ) -> SubregionModel:
        """Fit each region's method, whose variogram is given, to all the samples."""
        most_whole = int(min(ALL_POINTS_UP_TO, (_MOST_FACTOR_ENTRIES / len(methods)) ** 0.5))
        models = {
            label: method.fit(samples, stage, most_whole=most_whole)
            for (label, method), stage in progress.stages(list(methods.items()))
        }
        return cls(samples, regions, models)

    @property
    def block_size(self) -> float | None:
        return self.models[OUTSIDE].block_size

    @property
    def batch_size(self) -> int:
        return self.models[OUTSIDE].batch_size

    def predict(self, sites: Sites) -> Prediction:
        labels = self.regions.labels(sites.coords)
        parts = (
            (own, model.predict(sites.take(own))) for own, model in self._models_by_region(labels)
        )
        prediction = Prediction.gather(len(sites), parts)
        prediction.events[OUTSIDE_REGIONS] += int(np.sum(labels == OUTSIDE))
        return prediction

    def approximation(self) -> SubregionModel:
        return replace(
            self, models={label: each.approximation() for label, each in self.models.items()}
        )

    def for_validation(self, progress: Progress) -> SubregionModel:
        """Predict each sample from all others, with its region's variogram refitted without it.

        One fit serves a group of a region's samples, and lacks them all. With many samples, the
        shape and whether there is anisotropy are not chosen again.
        """
        labels, count = self.regions.labels(self.samples.coords), len(self.samples)
        groups = np.empty(count, int)
        for own, _ in self._models_by_region(labels):
            groups[own] = random_labels(len(own), 10 if count <= MOST_FULLY_REFITTED else 5)

        def predict(job: tuple[int, int]) -> tuple[Array, Prediction]:
            is_inside, is_held = labels == job[0], groups == job[1]
            model, rows = self.models[job[0]], np.flatnonzero(is_inside & is_held)
            kept, stage = self.samples.take(is_inside & ~is_held), progress.background()
            spec = self.spec or VariogramSpec()
            spec = spec if count <= MOST_FULLY_REFITTED else spec.narrowed_to(model.variogram)
            try:
                variogram = fit_variogram(kept, spec, model.method.trend, stage).variogram
            except InputError:
                variogram = self.models[OUTSIDE].variogram
            return rows, model.left_out_with(variogram, rows)

        is_own = np.isin(labels, list(self.models)) & (labels != OUTSIDE)
        jobs = sorted(set(zip(labels[is_own].tolist(), groups[is_own].tolist())))
        others = np.flatnonzero(~is_own)
        parts = [(others, self.leave_rows_out(others, progress.background()))]
        parts += in_threads(predict, jobs, progress)
        return replace(self, refitted=Prediction.gather(count, parts))

    def left_out(self, rows: Array) -> Prediction:
        if self.refitted is not None:
            return self.refitted.take(rows)
        serving = self._models_by_region(self.regions.labels(self.samples.coords[rows]))
        return Prediction.gather(
            len(rows), ((own, model.left_out(rows[own])) for own, model in serving)
        )

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        return (
            (own, model.variogram)
            for own, model in self._models_by_region(self.regions.labels(coords))
        )

    def explain(self, site: Sites) -> Explanation:
        return next(self._models_by_region(self.regions.labels(site.coords)))[1].explain(site)

    def parts(self) -> Parts:
        entries = {
            "method": "subregions",
            "region_names": list(self.regions.names),
            "region_polygons": [blob.hex() for blob in self.regions.polygons],
            "region_crs": self.regions.crs,
            "models": [{"region": label, **each.entries()} for label, each in self.models.items()],
        }
        return entries, self.samples.arrays()

    def _models_by_region(self, labels: Array) -> Iterator[tuple[Array, KrigingModel]]:
        for label in np.unique(labels).tolist():
            yield np.flatnonzero(labels == label), self.models.get(label, self.models[OUTSIDE])


@reads("subregions")
def _read(record: Record, arrays: Any, response: Response) -> SubregionModel:
    polygons = tuple(map(bytes.fromhex, record.texts("region_polygons")))
    regions = Regions(
        record.texts("region_names"), polygons, record.text("region_crs"), response.frame
    )
    methods = {
        int(each.number("region")): read_kriging(each, response)
        for each in record.records("models")
    }
    return SubregionModel.of(Samples.from_arrays(arrays), regions, methods, SILENT)
