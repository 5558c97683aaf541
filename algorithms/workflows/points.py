"""Predictions at target points."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...core.barriers.placing import blanked
from ...core.barriers.space import BarrierSpace
from ...core.data.samples import Sites
from ...core.data.series.axis import TimeAxis
from ...core.results.model import Model
from ...core.results.response import Response
from ...core.runtime.arrays import Array
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..parameters.finishing import read_unit
from ..parameters.values import read_number_format
from ..reading.boreholes import BoreholeData
from ..reading.covariates import Covariates
from ..reading.features import PointColumns, read_point_columns
from ..running.run import Run
from ..styles.loading import Presentation
from ..styles.rasters import BandStyle
from ..styles.vectors import like_map, points_by_value
from ..writing.features import write_annotated


@dataclass(frozen=True, eq=False)
class Targets:
    points: PointColumns
    sites: Sites
    #: So many of them lie on closed ground, and have been counted as such.
    closed: int = 0

    @classmethod
    def read(
        cls,
        run: Run,
        response: Response,
        covariates: Covariates,
        time: tuple[str, Callable[[PointColumns], Array], TimeAxis] | None = None,
        name: str = "TARGETS",
        boreholes: BoreholeData | None = None,
    ) -> Targets:
        """`time` is the time field's name, what turns that column into times, and their axis."""
        source = run.source(name)
        names = [*covariates.fields_in(source), *(time[:1] if time else ())]
        names += boreholes.fields.names if boreholes else []
        points = read_point_columns(source, names, run.progress.part(0, 0))
        if response.frame.crs and not points.crs:
            run.progress.warn(
                tr("The targets have no CRS, and are taken to be in that of the points.")
            )
        coords = response.frame.project(points.xy, points.crs)
        times = moments = None
        if time:
            times = time[1](points)
            moments = np.where(np.isnan(times), np.nan, time[2].to_values(np.nan_to_num(times)))
        drifts = covariates.at_points(points, read_number_format(run), moments, run.progress)
        depths = (
            boreholes.depths_of(points, read_number_format(run), run.progress)
            if boreholes
            else None
        )
        return cls(points, Sites(coords, drifts, times, depths=depths))

    def on_open_ground(self, space: BarrierSpace | None, progress: Progress) -> Targets:
        """Return them without a position for those that lie outside the mask or in a barrier."""
        if space is None:
            return self
        sites = replace(self.sites, coords=blanked(space, self.sites.coords, progress))
        return replace(self, sites=sites, closed=int(np.sum(self.sites.usable() & ~sites.usable())))

    def warn_of_unusable(self, progress: Progress) -> None:
        if unusable := int(np.sum(~self.sites.usable())) - self.closed:
            text = tr(
                "{count} targets lack a position, a time or a covariate, and were left empty."
            )
            if self.sites.depths is not None:
                text = tr(
                    "{count} targets lack a position, a depth or a covariate, and were left empty."
                )
            progress.warn(text.format(count=unusable))

    def write(
        self, run: Run, name: str, model: Model, progress: Progress, style: BandStyle | None = None
    ) -> None:
        """They get the `style` of the run's map, if it has one."""
        self.warn_of_unusable(progress)
        added = model.summarise(self.sites, progress=progress)
        title = tr("{field}: predictions").format(field=name)
        unit = read_unit(run)
        look = (
            like_map("pred", style) if style else points_by_value("pred", added["pred"], unit=unit)
        )
        presentation = Presentation(title, look)
        added.update({"unit": np.full(len(self.sites), unit)} if unit else {})
        write_annotated(
            run, "OUTPUT_POINTS", self.points, np.arange(len(self.sites)), added, presentation
        )
