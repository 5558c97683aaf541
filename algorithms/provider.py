"""The Processing provider. It loads, and says what is wrong, even if a library is missing."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .dependencies import missing_libraries, missing_library_message

ICON = Path(__file__).parents[1] / "icons" / "warpkrige.svg"


class WarpKrigeProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "warpkrige"

    def name(self) -> str:
        return "WarpKrige"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def defaultRasterFileExtension(self) -> str:
        return "tif"

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(dict.fromkeys(["tif", "nc", *super().supportedOutputRasterLayerExtensions()]))

    def warningMessage(self) -> str:
        missing = missing_libraries()
        return missing_library_message(missing) if missing else ""

    def loadAlgorithms(self) -> None:
        if missing_libraries():
            return
        from .catalogue import ALGORITHMS

        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
