"""Which rows of a user's table can be used. The dialogs and `read_samples` both decide it here."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.progress import Progress
from ..runtime.text import figure, listing, tr
from .cleaning import likely_missing_code, stray_points
from .frame import in_one_piece
from .readings import Readings

# The square of a larger standard deviation would overflow.
_LARGEST_DEVIATION = 1e150
# With fewer other points, a point at 0, 0 may well be the corner of a local grid.
_FEWEST_BESIDE_ORIGIN = 10


@dataclass(frozen=True, eq=False)
class Rows:
    """A table as it was read, with NaN in its empty cells. `ids` name its rows in the log."""

    ids: Array
    xy: Array
    crs: str
    readings: Readings
    covariates: Array
    times: Array | None = None
    depths: Array | None = None

    def usable(
        self, field: str, covariates: Sequence[str], progress: Progress, is_screened: bool = False
    ) -> Array:
        """Return a mask of the rows that lack nothing, and count the others in the log."""
        keep = np.ones(len(self.xy), dtype=bool)
        text = tr("{count} features have no position, and were skipped.")
        skip_rows(keep, np.isfinite(self.xy).all(axis=1), text, progress)
        text = tr("{count} points have an empty value, and were skipped.")
        skip_rows(keep, np.isfinite(self.readings.values), text, progress)
        if self.times is not None:
            text = tr("{count} points have no time, and were skipped.")
            skip_rows(keep, np.isfinite(self.times), text, progress)
        if self.depths is not None:
            text = tr("{count} samples lack a depth, a top or a bottom, and were skipped.")
            skip_rows(keep, np.isfinite(self.depths).all(axis=1), text, progress)
        if not keep.any():
            raise InputError(
                tr(
                    "No point has a value in '{field}'. Check the field, the selection and the "
                    "layer's filter."
                ).format(field=field)
            )
        self._skip_strays(keep, progress)
        text = tr("{count} points have no covariate value, and were skipped.")
        skip_rows(keep, np.isfinite(self.covariates).all(axis=1), text, progress)
        if not keep.any():
            raise InputError(
                tr(
                    "No point has a value of every covariate ({names}). Check that they overlap "
                    "the points, and their CRS."
                ).format(names=listing(covariates))
            )
        kept = self.readings.take(keep)
        kept.require_detection(field)
        for sentence in kept.sentences(field):
            progress.info(sentence)
        if not is_screened:
            warn_of_missing_code(kept.measured, field, progress)
        return keep

    def _skip_strays(self, keep: Array, progress: Progress) -> None:
        """A far point at exactly 0, 0 is a failed position. Other far points may be real."""
        xy, is_stray = self.xy[keep], np.zeros(len(keep), dtype=bool)
        at_origin = ~xy.any(axis=1)
        is_stray[keep] = stray_points(in_one_piece(xy, self.crs))
        if at_origin.any() and len(others := xy[~at_origin]) >= _FEWEST_BESIDE_ORIGIN:
            is_far = np.linalg.norm(others, axis=1).min() > np.linalg.norm(np.ptp(others, axis=0))
            is_stray[np.flatnonzero(keep)[at_origin]] |= is_far
        message = tr(
            "{count} points lie at 0, 0, far from the others, and were skipped as failed positions."
        )
        skip_rows(keep, ~is_stray | self.xy.any(axis=1), message, progress)
        if (far := np.flatnonzero(is_stray & keep)).size:
            progress.warn(
                tr(
                    "{count} points lie very far from the others (feature ids {ids}). They are "
                    "used, but the default extent leaves them out. Check their coordinates."
                ).format(count=len(far), ids=listing(self.ids[far].tolist()))
            )


def skip_rows(keep: Array, usable: Array, message: str, progress: Progress) -> None:
    """Clear the rows of `keep` that are not usable, and count them in the log."""
    if count := int(np.sum(keep & ~usable)):
        progress.warn(message.format(count=count))
    keep &= usable


def warn_of_missing_code(values: Array, field: str, progress: Progress) -> None:
    """Warn if one of the values seems to stand for no value."""
    if (code := likely_missing_code(values)) is not None:
        progress.warn(
            tr(
                "{count} values of '{field}' are {code}, which looks like a missing-value code. "
                "They were used as they are. To skip them, enter it under 'Missing-value codes'."
            ).format(count=int(np.sum(values == code)), field=field, code=f"{code:.8g}")
        )


def error_variances(deviations: Array, field: str, progress: Progress) -> Array:
    """Square a column of standard deviations. An empty cell gets the median of the others."""
    is_known = np.isfinite(deviations)
    known = deviations[is_known]
    if not (len(known) and np.all((known >= 0) & (known < _LARGEST_DEVIATION))):
        raise InputError(
            tr(
                "'{field}' must hold standard deviations of zero or more, but it is empty or has "
                "other values. Choose another error field, or enter its missing-value code."
            ).format(field=field)
        )
    usual = float(np.median(known))
    if count := len(deviations) - len(known):
        progress.warn(
            tr(
                "{count} points have no measurement error, and were given the median, {value}."
            ).format(count=count, value=figure(usual))
        )
    return np.where(is_known, deviations, usual) ** 2
