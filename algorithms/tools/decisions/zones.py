"""Management zones."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterMultipleLayers

from ....core.cartography.zones import FUZZINESS, MOST_ZONES
from ....core.runtime.text import later, tr
from ...host.compat import POLYGON_SOURCE, RASTER_SOURCE, TABLE_SOURCE
from ...parameters import builders as make
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...workflows.zoning import make_zones


class ManagementZones(Algorithm):
    ID = "zones"
    GROUP = "decisions"
    TITLE = later("Management zones")
    TAGS = later(
        "fuzzy k-means, c-means, clusters, precision agriculture, variable rate, prescription, soil"
    )
    PURPOSE = later(
        "Divides an area into zones whose cells are alike in several rasters, such as the maps of "
        "clay, pH and yield. Each raster counts the same, whatever its unit."
    )
    READING = later(
        "Zones are numbered from the lowest mean of the first raster to the highest. The report "
        "says how clearly they differ, and how much of each raster's variation they account for."
    )

    def define(self) -> list[Any]:
        layers = QgsProcessingParameterMultipleLayers("LAYERS", tr("Rasters"), RASTER_SOURCE)
        return [
            make.helped(
                layers,
                tr(
                    "Every band is one variable. Rasters on other grids are brought to the first "
                    "one's."
                ),
            ),
            make.integer(
                "COUNT",
                tr("Number of zones"),
                tr("When empty, the number from two to eight whose zones differ most clearly."),
                None,
                (2, MOST_ZONES),
            ),
            make.number(
                "MIN_AREA",
                tr("Smallest patch (m²)"),
                tr(
                    "A smaller one joins its largest neighbour. A hectare is 10000. When empty, it "
                    "is a two-hundredth of the area."
                ),
                None,
                (0,),
            ),
            make.source(
                "MASK",
                tr("Mask"),
                tr("Only cells whose centre lies in these polygons count."),
                POLYGON_SOURCE,
                True,
            ),
            *make.advanced(
                make.number(
                    "FUZZINESS",
                    tr("Fuzziness"),
                    tr(
                        "Near 1, each cell belongs to one zone alone. Higher, the zones overlap "
                        "more."
                    ),
                    FUZZINESS,
                    (1.05, 3),
                ),
                make.seed(),
            ),
            make.features_output(
                "OUTPUT",
                tr("Zones"),
                tr(
                    "A feature for each zone, with its area in square metres and each raster's "
                    "mean."
                ),
                POLYGON_SOURCE,
                True,
            ),
            make.raster_output("OUTPUT_RASTER", tr("Zones as a raster"), tr("Each cell's zone.")),
            make.features_output(
                "OUTPUT_INDICES",
                tr("Clarity of each number of zones"),
                tr(
                    "Davies and Bouldin's overlap, the fuzziness performance index and the "
                    "normalised classification entropy. Lower is clearer."
                ),
                TABLE_SOURCE,
            ),
            make.report_output(tr("The zones, their means, and how their number was chosen.")),
            make.number_output("ZONES", tr("Number of zones")),
        ]

    def execute(self, run: Run) -> None:
        make_zones(run)
