"""All that follows from a run's written rasters: traced layers, and pictures for its report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...core.barriers.space import BarrierSpace
from ...core.data.samples import Samples
from ...core.runtime.progress import Progress
from ..host.log import cosmetic
from ..reports.document import Report
from ..reports.exceedance import Exceedance
from ..reports.maps import MapPoints, Thumbnail, add_maps
from ..running.run import Run
from ..styles.rasters import BandStyle
from ..writing.raster import RasterWriter
from .canvas import Canvas
from .exceedance import judge_limit
from .maps import MapSpec, bands_of, is_working, scale_of, style_of, thumbnails
from .tracing import ESTIMATE, Tracing


@dataclass(frozen=True, eq=False)
class Finished:
    """`point_style` gives points the estimate's colours, if an estimate was mapped."""

    pictures: Sequence[Thumbnail] = ()
    exceedance: Exceedance | None = None
    point_style: BandStyle | None = None

    def add_to(self, report: Report, points: MapPoints | None) -> None:
        """Call this first, since a report leads with the verdict on a limit."""
        if self.exceedance:
            self.exceedance.add_to(report, points)
        add_maps(report, self.pictures, points)


def finish_maps(
    run: Run,
    name: str,
    canvas: Canvas,
    maps: Mapping[str, MapSpec],
    writers: Mapping[str, RasterWriter],
    progress: Progress,
    space: BarrierSpace | None,
    measured: Samples | None,
) -> Finished:
    """Write the contours, classes and verdicts that were asked for, as layers of `name`."""
    found = Finished(thumbnails(canvas, maps, writers))
    if main := next((each for each in (ESTIMATE, "OUTPUT") if each in maps), None):
        found = replace(found, point_style=style_of(maps[main], writers[main]).in_classes())
    if not any(map(is_working, maps)):
        return found
    tracing, stages = Tracing.of(run, name, canvas, writers, space), progress.split(4, 1)
    if ESTIMATE in maps:
        estimate = maps[ESTIMATE], writers[ESTIMATE]
        tracing.write_levels(bands_of(*estimate), scale_of(*estimate).levels(), stages[0])
    if run.wants("OUTPUT_EXCEEDANCE"):
        return replace(found, exceedance=judge_limit(tracing, measured, stages[1]))
    with cosmetic(progress):  # It then serves only the report, which must not cost the maps.
        return replace(found, exceedance=judge_limit(tracing, measured, stages[1]))
    return found
