"""Where the plugin's own files are."""

from __future__ import annotations

from configparser import ConfigParser
from pathlib import Path

from qgis.PyQt.QtGui import QIcon

ROOT = Path(__file__).parents[2]


def icon_path(name: str = "warpkrige") -> str:
    return str(ROOT / "icons" / f"{name}.svg")


def icon(name: str = "warpkrige") -> QIcon:
    return QIcon(icon_path(name))


def sample_source(name: str) -> str:
    return str(ROOT / "samples" / name)


def version() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
