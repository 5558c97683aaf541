"""What Inspect shows of a result with depth: the profile below a spot, and vertical sections."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..algorithms.reports import plots
from ..algorithms.reports.depth import depth_axis, draw_profile
from ..algorithms.reports.limits import draw_limits, is_wide, name_limits
from ..algorithms.reports.sections import section_panels, section_table
from ..core.data.depth.boreholes import intervals_of
from ..core.data.samples import EXACT, Samples, Sites
from ..core.results.model import Model
from ..core.results.sections import Section
from ..core.results.slices import OverSlices
from ..core.runtime.arrays import Array
from ..core.runtime.disk import write_safely
from ..core.runtime.text import tr

_QUANTITIES = ("pred", "stderr", "lower", "upper", "median")


@dataclass(frozen=True, eq=False)
class Profile:
    """The quantities `found` for each of the `slices`, and the nearest boreholes by name."""

    slices: Array
    found: dict[str, Array]
    boreholes: list[tuple[Samples, str, str]]
    threshold: float | None

    @classmethod
    def of(
        cls, model: Model, slices: Array, site: Sites, ground: Array, colours: tuple[str, ...]
    ) -> Profile:
        """There is a borehole for each of the colours."""
        site = replace(site, covariates=np.column_stack([site.covariates, -ground]), kind="cell")
        details = (
            OverSlices.of(model, slices, model.summary, _QUANTITIES, True).predict(site).details
        )
        measured, boreholes = model.measured, []
        places, place = np.unique(measured.coords, axis=0, return_inverse=True)
        gaps = np.linalg.norm(places - site.coords, axis=1)
        for nearest, colour in zip(np.argsort(gaps, kind="stable"), colours):
            distance = measured.axes.frame.length_text(float(f"{gaps[nearest]:.2g}"))
            name = tr("borehole {distance} away").format(distance=distance)
            boreholes.append((measured.take(place.ravel() == nearest), name, colour))
        found = {name: each[:, 0] for name, each in details.items()}
        return cls(slices, found, boreholes, model.summary.threshold)

    def draw(self, axes: Any) -> None:
        about, sides = self.boreholes[0][0].axes, set[int]()
        draw_profile(axes, self.found, about.depth.shown(self.slices))
        for own, name, colour in self.boreholes:
            ends, is_exact = about.depth.shown(intervals_of(own)), own.sides == EXACT
            middles = ends.mean(axis=1)
            axes.vlines(own.values, *ends.T, colour, linewidth=1.2)
            axes.plot(own.values[is_exact], middles[is_exact], ".", color=colour, label=name)
            draw_limits(axes, own.values, middles, own.sides, 25, colour, named=False)
            sides.update(own.sides.tolist())
        name_limits(axes, sides)
        if self.threshold is not None:
            axes.axvline(self.threshold, color=plots.GREY, linestyle="--", label=tr("threshold"))
        shown = np.concatenate([self.found["upper"], *(each[0].values for each in self.boreholes)])
        if is_wide(np.append(shown, self.found["pred"])):
            plots.log_axis(axes)
            # An interval that reaches zero would stretch the axis without end.
            axes.set_xlim(left=max(axes.get_xlim()[0], np.nanmin(shown) / 10))
        plots.label(axes, x=about.value)
        depth_axis(axes, about.depth)
        plots.legend(
            axes, loc="lower left", bbox_to_anchor=(0, 1), ncol=2, columnspacing=0.8, handlelength=1
        )


def section_sentence(section: Section) -> str:
    frame = section.near.axes.frame
    return tr(
        "The section is {length} long, and starts at the cross. The bars are the samples of the "
        "{count} boreholes within {reach} of it."
    ).format(
        length=frame.length_text(float(f"{section.distances[[0, -1]].sum():.3g}")),
        count=len(np.unique(section.near.coords, axis=0)),
        reach=frame.length_text(float(f"{section.reach:.2g}")),
    )


def save_section(section: Section, path: Path) -> None:
    """Write a table if the file ends with .csv, and else a picture in the format that it names."""
    if (ending := path.suffix.lower()[1:]) == "csv":
        write_safely(path, section_table(section).encode("utf-8"))
    else:
        write_safely(path, plots.render(section_panels(section), 1, 3.0, ending))
