"""Management zones: their map, their means, and how clearly each number of them differs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...core.cartography.ground import GroundMeasure
from ...core.cartography.zones import Zoning, suggested
from ...core.data.grid import Bounds, Grid
from ...core.runtime.arrays import Array
from ...core.runtime.text import figure, tr
from ..reading.steps import RasterGrid
from ..styles.colours import CATEGORIES
from ..styles.rasters import BandStyle, band_colours
from .document import Report, percent
from .maps import Thumbnail, add_maps
from .plots import GREY, label, legend

_PREVIEW_SIDE, _MOST_PRINTED = 600, 5


@dataclass(frozen=True, eq=False)
class Zones:
    """Each zone's area and means, and the share of each variable's variance that they explain."""

    variables: Sequence[str]
    areas: Sequence[float]
    means: Array
    explained: Array
    ground: GroundMeasure

    @property
    def labels(self) -> list[str]:
        return [tr("Zone {number}").format(number=n + 1) for n in range(len(self.areas))]

    @property
    def colours(self) -> list[str]:
        return band_colours(len(self.areas))

    def summary(self) -> str:
        """Return a line for each zone, with its area and its first means."""
        lines = []
        for zone, area, means in zip(self.labels, self.areas, self.means.tolist()):
            own = [f"{name} = {figure(mean, 3)}" for name, mean in zip(self.variables, means)]
            size = self.ground.text(area, sum(self.areas))
            lines.append(f"{zone}: " + "; ".join([size, *own[:_MOST_PRINTED]]))
        return "\n".join(lines)


def add_zones(
    report: Report,
    zones: Zones,
    cells: Array,
    grid: RasterGrid,
    bounds: Bounds,
    tried: list[Zoning],
) -> None:
    count, best, whole = len(zones.areas), suggested(tried).count, sum(zones.areas)
    text = tr("The {count} zones account for {share} of the rasters' variation, on average.")
    report.lead(text.format(count=count, share=percent(float(np.nanmean(zones.explained)))))
    if best != count:
        report.lead(tr("{count} zones would differ more clearly.").format(count=best))
    stride, (_, across, _, _, _, down) = -(-max(grid.shape) // _PREVIEW_SIDE), grid.geotransform
    shown = cells[:: -stride if down > 0 else stride, :: -stride if across < 0 else stride]
    style = BandStyle((np.arange(1, count) + 0.5).tolist(), zones.colours, zones.labels)
    covering = Grid.covering(bounds, (bounds[2] - bounds[0]) / _PREVIEW_SIDE, grid.crs)
    picture = Thumbnail(tr("Zones"), np.where(shown > 0, shown, np.nan), covering, style)
    add_maps(report, [picture], caption=tr("The zones, after small patches have been merged."))
    report.heading(tr("The zones' means"))
    rows = [
        (name, *means.tolist(), percent(share) if np.isfinite(share) else "–")
        for name, means, share in zip(zones.variables, zones.means.T, zones.explained)
    ]
    areas = tr("Area"), *(zones.ground.text(area, whole) for area in zones.areas), ""
    report.table(["", *zones.labels, tr("Variation accounted for")], [areas, *rows])
    report.note(
        tr(
            "Kriged maps are smoother than the ground, so the zones differ less clearly at single "
            "samples than they do here."
        )
    )
    report.heading(tr("How many zones?"))
    caption = tr(
        "Lower is clearer. The fewest zones whose overlap is within 5% of the lowest are "
        "suggested. Where the curves are flat, the ground changes gradually, and you may choose "
        "the number that is practical."
    )
    report.figure(caption, partial(_draw_indices, tried, best), height=2.8)


def _draw_indices(tried: list[Zoning], best: int, axes: Any) -> None:
    counts = [each.count for each in tried]
    names = {"overlap": tr("Overlap"), "fpi": tr("Fuzziness (FPI)"), "nce": tr("Entropy (NCE)")}
    for (key, name), colour in zip(names.items(), CATEGORIES):
        axes.plot(counts, [getattr(each, key) for each in tried], "o-", color=colour, label=name)
    axes.axvline(best, color=GREY, linestyle=":", label=tr("Suggested"))
    axes.set_xticks(counts)
    axes.set_ylim(bottom=0)
    label(axes, "", tr("Number of zones"))
    legend(axes)
