"""The vertical axis of a table. Inside the core, its numbers always grow downwards."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import InputError
from ...runtime.text import figure, tr
from ..records import Record

#: The metres in each unit of depth.
DEPTH_UNITS = {"m": 1.0, "cm": 0.01, "ft": 0.3048, "mm": 0.001}


@dataclass(frozen=True)
class DepthAxis:
    """What a table's depths stand for. An elevation is held as its negative.

    `columns` names the columns that the tops and the bottoms were read from, and `scales` has the
    factor that took each one's numbers to this axis.

    >>> DepthAxis("m", is_elevation=True).labels(np.array([[-12.0, -11.5]]))
    ['12 to 11.5 m']
    """

    unit: str = "m"
    is_elevation: bool = False
    columns: tuple[str, str] = ("", "")
    scales: tuple[float, float] = (1.0, 1.0)

    @property
    def metres(self) -> float:
        """The metres in its unit."""
        return DEPTH_UNITS[self.unit]

    @property
    def title(self) -> str:
        """Its name and unit, for a plot."""
        text = tr("Elevation ({unit})") if self.is_elevation else tr("Depth ({unit})")
        return text.format(unit=self.unit)

    def shown(self, depths: Any) -> Any:
        """Return the numbers that users read. The same call converts theirs back."""
        return 0.0 - depths if self.is_elevation else depths

    def length_text(self, length: float) -> str:
        """Return a thickness or a range with its unit."""
        return f"{figure(length, 3)} {self.unit}"

    def labels(self, intervals: Array) -> list[str]:
        """Name each of some (n, 2) intervals."""
        text = tr("{low} to {high}")
        return [
            f"{top if top == bottom else text.format(low=top, high=bottom)} {self.unit}"
            for top, bottom in ((figure(a, 6), figure(b, 6)) for a, b in self.shown(intervals))
        ]

    def entries(self) -> dict[str, Any]:
        """Return its entries in a file."""
        return {"unit": self.unit, "is_elevation": self.is_elevation}

    @classmethod
    def read(cls, record: Record) -> DepthAxis:
        """Read what `entries` wrote."""
        return cls(record.text("unit", tuple(DEPTH_UNITS)), record.flag("is_elevation"))


def as_intervals(given: Any, count: int | None = None) -> Array:
    """Return (n, 2) tops and bottoms, from such pairs in either order or from single depths."""
    try:
        depths = np.asarray(given, dtype=float)
    except (TypeError, ValueError):
        depths = np.empty(())
    depths = np.column_stack([depths, depths]) if depths.ndim == 1 else depths
    if depths.ndim != 2 or depths.shape[1] != 2 or count not in (None, len(depths)):
        raise InputError(tr("Give each point one depth, or a top and a bottom."))
    return np.sort(depths, axis=1)
