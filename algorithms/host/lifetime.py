"""Keep the Python half of an object for as long as QGIS uses its C++ half."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

_PROPERTY = "warpkrige_kept"


@dataclass(frozen=True)
class _Kept:
    """Qt stores this as it is, while it would convert a list or a tuple."""

    objects: tuple[Any, ...]


def keep_alive(owner: Any, *needed: Any) -> None:
    """Hold a QObject's Python half, and whatever it needs, until Qt deletes that object.

    A reference from the plugin's own objects would not do, since those go when it is unloaded.
    """
    owner.setProperty(_PROPERTY, _Kept((owner, owner.property(_PROPERTY), *needed)))
