"""Values that stand for no data in a raster that does not say so."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import isclose

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.text import listing, tr
from .cleaning import is_customary_code

#: No measurement comes as near as half of these, if they are codes.
_CERTAIN = (
    *(-999, -999.9, -9999, -9999.9, -99999, -999999),
    *(-32768, -32767, 32767, 65535, -(2**31), 1 - 2**31),
)
# Fill values such as 1e20 and the largest Float32 lie above this, and no measurement does.
_HUGE = 1e19
# A real extreme is rare, so one that fills this share of the cells may be a code.
_SUSPECT_SHARE = 0.01


@dataclass(eq=False)
class Fills:
    """Finds the user's `codes` or, without any, the customary ones. It counts what it finds."""

    codes: Sequence[float] | None = None
    _counts: dict[tuple[float, int], Array] = field(default_factory=dict)
    _suspects: set[float] = field(default_factory=set)

    def blank(self, values: Array, step: int, rows: slice, height: int) -> None:
        """Set them to NaN in these rows of a step. A row may come more than once."""
        for code in self._noticed(values) if self.codes is None else self.codes:
            is_fill = np.abs(np.subtract(values, code, dtype=float)) <= 1e-6 * abs(code)
            if is_fill.any():
                values[is_fill] = np.nan
                counts = self._counts.setdefault((code, step), np.zeros(height, np.int32))
                counts[rows] = np.count_nonzero(is_fill, axis=1)

    def tell(self, progress: Progress) -> None:
        """Log what was left out, and what looks like a code but was used."""
        found = sorted({code for code, _ in self._counts})
        count = sum(int(each.sum()) for each in self._counts.values())
        words = {"count": count, "codes": listing([f"{code:.8g}" for code in found])}
        if found and self.codes is None:
            progress.warn(
                tr(
                    "{count} cells hold {codes}, which the raster does not mark as nodata. They "
                    "were left out; to keep them, enter 'none' under 'Missing-value codes'."
                ).format(**words)
            )
        elif found:
            progress.info(tr("{count} cells hold {codes}, and were left out.").format(**words))
        if suspects := sorted(self._suspects - set(found)):
            progress.warn(
                tr(
                    "Many cells hold {codes}, far from the other values. They were used; if that "
                    "means no data, enter it under 'Missing-value codes'."
                ).format(codes=listing([f"{code:.8g}" for code in suspects]))
            )

    def _noticed(self, values: Array) -> list[float]:
        """An extreme value that is a customary code, and stands apart."""
        found, ends = [], [float(each.reduce(values, axis=None)) for each in (np.fmin, np.fmax)]
        for end in dict.fromkeys(filter(np.isfinite, ends)):
            is_known = abs(end) > _HUGE or any(
                isclose(end, code, rel_tol=1e-6) for code in _CERTAIN
            )
            # Every seventh row shows as well whether many cells have this value.
            some = values[:: 7 if len(values) > 70 else 1]
            if not is_known and np.count_nonzero(some == end) < max(3, _SUSPECT_SHARE * some.size):
                continue
            rest = values[(values != end) & np.isfinite(values)]
            low, high = (float(rest.min()), float(rest.max())) if rest.size else (0, 0)
            gap = max(low - end, end - high)
            if is_known and gap > abs(end) / 2:
                found.append(end)
            elif high > low and (gap > 2 * (high - low) or is_customary_code(end)):
                self._suspects.add(end)
        return found
