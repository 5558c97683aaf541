"""How much of a map lies above a limit, in words, in a table and in a picture."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ...core.cartography.ground import GroundMeasure
from ...core.runtime.text import figure, tr
from ..reading.bands import Bands
from .document import Report, percent
from .maps import MapPoints, Thumbnail, add_maps

#: A report lists up to so many times or slices. Of more, it gives only the worst.
MOST_LISTED = 24


@dataclass(frozen=True, eq=False)
class Exceedance:
    """By band, `areas` are those below the limit, undecided and above, and that expected above.

    The `worst` band has the largest expected area.
    """

    limit: str
    confidence: float
    ground: GroundMeasure
    bands: Bands
    areas: Mapping[int, tuple[float, ...]]
    worst: int
    picture: Thumbnail
    #: How many samples are above the limit, and how many there are, on a map without steps.
    samples: tuple[int, int] | None = None
    #: The bands that are below the limit somewhere although their estimate is above it.
    lifted: Collection[int] = ()

    def sentences(self, band: int | None = None) -> list[str]:
        """Return the verdict on one band, or else on the worst."""
        own = self.worst if band is None else band
        below, undecided, above, expected = self.area_texts(own)
        verdict = tr(
            "With {confidence}% confidence, {above} of the map is above {limit} and {below} is "
            "below it. In {undecided} the data cannot tell."
        ).format(
            confidence=figure(100 * self.confidence),
            limit=self.limit,
            above=above,
            below=below,
            undecided=undecided,
        )
        best = tr("Counting each place by its probability, the area above is about {area}.")
        found = [verdict, best.format(area=expected)]
        if self.samples:
            text = tr("Samples above the limit: {count} of {total}.")
            found.append(text.format(count=self.samples[0], total=self.samples[1]))
        if own in self.lifted:
            found.append(
                tr(
                    "Where the estimate is above the limit and the verdict below, the small chance "
                    "of a very high value has lifted the estimate. Go by the verdict."
                )
            )
        if len(self.bands.names) > 1 and band is None:
            text = tr("The area above the limit is largest for {step}, which these figures are of.")
            found.insert(0, text.format(step=self.bands.names[self.worst]))
        return found

    def add_to(self, report: Report, points: MapPoints | None) -> None:
        report.lead(" ".join(self.sentences()))
        caption = tr(
            "The confidence holds for each place alone, and not for the whole area at once. More "
            "samples where the data cannot tell would narrow that zone. For an interval of the "
            "area above the limit, use Means and totals by area."
        )
        add_maps(report, [self.picture], points and points.in_one_colour(), caption)
        if 1 < len(self.bands.names) <= MOST_LISTED:
            header = "", *self.picture.style.in_classes().labels, tr("Expected above")
            report.table(header, [(self.bands.names[n], *self.area_texts(n)) for n in self.areas])

    def area_texts(self, band: int) -> list[str]:
        """Return a band's four areas, each with its unit and its share of the map."""
        whole = max(sum(each[:3]) for each in self.areas.values())
        own = sum(self.areas[band][:3]) or 1
        return [
            f"{self.ground.text(area, whole)} ({percent(area / own, int(0 < area / own < 0.1))})"
            for area in self.areas[band]
        ]
