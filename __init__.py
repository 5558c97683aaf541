"""WarpKrige: moving-window, space-time and deformation kriging for QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is here so that `warpkrige.core` works without QGIS."""
    from .plugin import WarpKrigePlugin

    return WarpKrigePlugin(iface)
