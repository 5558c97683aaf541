"""A column of results of which some are only limits, and what the log says about those."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.progress import Progress
from ..runtime.text import figure, tr
from .samples import ABOVE, BELOW, EXACT

# More limits than this are given as a range.
_MOST_LIMITS_NAMED = 6


@dataclass(frozen=True, eq=False)
class Readings:
    """`values` has NaN in the empty cells, and `censoring` is as in `Samples`.

    `is_estimate` marks the measured values that the laboratory calls estimates, if there are any.
    """

    values: Array
    censoring: Array | None = None
    is_estimate: Array | None = None

    @property
    def sides(self) -> Array:
        """The `censoring` of each row, which is 0 throughout if every value was measured."""
        return np.zeros(len(self.values), np.int8) if self.censoring is None else self.censoring

    @property
    def measured(self) -> Array:
        """The values that are no limits."""
        return self.values if self.censoring is None else self.values[self.censoring == EXACT]

    def take(self, rows: Array) -> Readings:
        """Return some of the rows, chosen by their numbers or by a mask."""
        sides, estimates = (
            None if each is None or not each[rows].any() else each[rows]
            for each in (self.censoring, self.is_estimate)
        )
        return Readings(self.values[rows], sides, estimates)

    def sentences(self, field: str) -> list[str]:
        """Count the non-detects, the values above the range and the estimates."""
        texts = {
            BELOW: tr("Non-detects in '{field}': {count} of {total} values, below {limits}."),
            ABOVE: tr("Above the range in '{field}': {count} of {total} values, over {limits}."),
        }
        found = [
            text.format(field=field, count=len(own), total=len(self.values), limits=_named(own))
            for side, text in texts.items()
            if self.censoring is not None and len(own := self.values[self.censoring == side])
        ]
        if self.is_estimate is not None:
            text = tr(
                "Values of '{field}' that are flagged as estimates count as measured: {count}."
            )
            found.append(text.format(field=field, count=int(self.is_estimate.sum())))
        return found

    def require_detection(self, field: str) -> None:
        """Refuse a column of nothing but limits."""
        if self.censoring is None or len(self.measured):
            return
        if (self.censoring == BELOW).all():
            text = tr(
                "Nothing was detected in '{field}': all {count} values are below their limit "
                "({limits}). That is the result, and there is no variation to map. Report the "
                "limit, or choose another field."
            )
        else:
            text = tr(
                "'{field}' has no measured value: all {count} are only limits ({limits}). Report "
                "those, or choose another field."
            )
        raise InputError(
            text.format(field=field, count=len(self.values), limits=_named(self.values))
        )


def log_merged_limits(groups: Array, censoring: Array | None, progress: Progress) -> None:
    """Count the groups of several rows, which are merged into one, that include a limit."""
    if censoring is None:
        return
    sizes, limits = np.bincount(groups), np.bincount(groups, censoring != EXACT)
    if count := int(np.sum((sizes > 1) & (limits > 0))):
        text = tr(
            "Sets of repeats that include a limit: {count}. A limit is left out of the mean if the "
            "measured values agree with it, and otherwise counts as its own number. Where all are "
            "limits, the tightest is kept."
        )
        progress.info(text.format(count=count))


def _named(limits: Array) -> str:
    texts = [figure(each, 6) for each in np.unique(limits[np.isfinite(limits)]).tolist()]
    if len(texts) > _MOST_LIMITS_NAMED:
        return tr("limits from {low} to {high}").format(low=texts[0], high=texts[-1])
    if len(texts) < 2:
        return texts[0] if texts else tr("an unknown limit")
    # A comma may be the decimal mark.
    return tr("{others} or {last}").format(others="; ".join(texts[:-1]), last=texts[-1])
