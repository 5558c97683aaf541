"""The provider's name, icon and file formats, which every copy of an algorithm asks for."""

from __future__ import annotations

from functools import cache
from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .compat import format_pair
from .formats import RASTER_FORMATS, VECTOR_ENDINGS
from .lifetime import keep_alive
from .resources import icon, icon_path


class ProviderIdentity(QgsProcessingProvider):
    """WarpKrige's provider without its algorithms."""

    def id(self) -> str:
        return "warpkrige"

    def name(self) -> str:
        return "WarpKrige"

    def icon(self) -> QIcon:
        return icon()

    def svgIconPath(self) -> str:
        return icon_path()

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(RASTER_FORMATS)

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """QGIS 4 asks this instead."""
        return [format_pair(driver, ending) for ending, driver in RASTER_FORMATS.items()]

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return list(VECTOR_ENDINGS)

    def loadAlgorithms(self) -> None:
        pass


@cache
def lasting_provider() -> ProviderIdentity:
    """The provider that copies of our algorithms point to. It lasts as long as QGIS.

    Dialogs, running tasks and users' models hold such copies. QGIS deletes the registered provider
    when the plugin is unloaded, and a copy that still pointed to it would end the process.
    """
    provider = ProviderIdentity(QgsApplication.instance())
    keep_alive(provider)
    return provider
