"""Map many fields."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterFolderDestination

from ....core.runtime.text import later, tr
from ...host.compat import TABLE_SOURCE
from ...parameters import builders as make
from ...parameters.batches import batch_parameters
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...workflows.batch import PRODUCTS, map_many
from .kriging import KrigingAlgorithm

# These of Kriging's parameters belong to one field, or to outputs that a batch does not have.
_OF_ONE_MAP = "FIELD", "MODEL", "TARGETS", "LEVEL", "MAP_NAME"
_MAIN = "CELL_SIZE", "MASK"


class BatchKriging(Algorithm):
    ID = "batchkriging"
    GROUP = "space"
    TITLE = later("Map many fields")
    TAGS = later(
        "batch, several, analytes, substances, long table, farm fields, groups, limits, kriging"
    )
    PURPOSE = later(
        "Kriges several fields in one run, or each substance of a long table, and optionally each "
        "group of points within its own boundary. Each map is the one that Kriging would make, "
        "with its own transform and variogram."
    )
    READING = later(
        "Start with the table, which has a row for each map. One that could not be made says why "
        "there, and does not stop the rest. If the table is opened after the run, the maps are too."
    )

    FILE_INPUTS = ("LIMITS",)

    def define(self) -> list[Any]:
        points, *shared = (
            each
            for each in KrigingAlgorithm().define()
            if hasattr(each, "isDestination")
            and not each.isDestination()
            and each.name() not in _OF_ONE_MAP
        )
        options = [tr(label) for label, *_ in PRODUCTS]
        products = QgsProcessingParameterEnum(
            "PRODUCTS", tr("Beside each estimate, write"), options, True, [0, 1], True
        )
        folder = QgsProcessingParameterFolderDestination(
            "OUTPUT_FOLDER", tr("Folder of maps"), None, True, True
        )
        inputs = [
            points,
            *batch_parameters(),
            *(each for each in shared if each.name() in _MAIN),
            make.helped(products, tr("What needs a limit is written for the maps that have one.")),
            *make.advanced(*(each for each in shared if each.name() not in _MAIN)),
        ]
        return [
            *make.with_dialog_defaults(inputs),
            make.helped(
                folder,
                tr(
                    "The files are named for the field or substance, and the group. Earlier ones "
                    "are replaced."
                ),
            ),
            make.features_output(
                "OUTPUT",
                tr("Table of the maps"),
                tr("Each map's count, transform, variogram, scores, areas and file."),
                TABLE_SOURCE,
                True,
            ),
            make.report_output(tr("Every map, with its verdict on the limit and its scores.")),
            make.number_output("MAPS", tr("Maps made")),
            make.number_output("FAILED", tr("Maps that could not be made")),
        ]

    def execute(self, run: Run) -> None:
        map_many(run, KrigingAlgorithm().create())
