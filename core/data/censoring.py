"""Read a value field that may hold non-detects, and values above the measuring range."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.text import figure, tr
from .classes import refuse_classes
from .cleaning import is_customary_code
from .parsing.limits import is_limit, mark_of, resembles_limit
from .parsing.numbers import LimitRefused, NumberFormat
from .qualifiers import is_plainly_qualifier, own_qualifier, qualifier_signs
from .readings import Readings
from .samples import ABOVE, BELOW


class LimitUnknown(InputError):
    """Some non-detects have no limit."""


@dataclass(frozen=True)
class LimitFormat:
    """What the cells of a value field do not say by themselves.

    A non-detect without a limit takes that in `limit_field`, or else `limit`. The column
    `qualifier` marks the values that are limits. With `negative`, -0.5 stands for <0.5.
    """

    limit: float | None = None
    limit_field: str = ""
    qualifier: str = ""
    negative: bool = False

    def __post_init__(self) -> None:
        if self.limit is not None and not 0 < self.limit < np.inf:
            raise InputError(
                tr("The detection limit must be above zero. Give the laboratory's limit.")
            )

    def columns_beside(self, field: str, names: Iterable[str]) -> list[str]:
        """Return the further columns that `read` needs, of a table that has these."""
        return list(filter(None, [self.qualifier or own_qualifier(field, names), self.limit_field]))

    def read(
        self,
        columns: Mapping[str, Sequence[object]],
        field: str,
        numbers: NumberFormat,
        progress: Progress = SILENT,
        needs_limits: bool = True,
    ) -> Readings:
        """Read a field. Unless it `needs_limits`, a non-detect without one has the value NaN.

        >>> found = LimitFormat(2).read({"z": ["< 0,5", "ND", "7", ">90"]}, "z", NumberFormat())
        >>> found.values.tolist(), found.sides.tolist()
        ([0.5, 2.0, 7.0, 90.0], [-1, -1, 0, 1])
        """
        if field in (self.qualifier, self.limit_field):
            text = tr(
                "'{field}' is the value field, and cannot also hold the qualifiers or the limits. "
                "Results such as <0.5 need no setting."
            )
            raise InputError(text.format(field=field))
        cells = columns[field]
        try:
            values, signs = _split(cells, field, numbers)
        except InputError:
            refuse_classes(cells, numbers, field)
            raise
        is_skipped = _skipped_limits(cells, field, numbers, progress)
        qualifier = self.qualifier or _found_qualifier(columns, field, progress)
        if signs is None and not qualifier and self == NO_SETTINGS:
            return Readings(values)
        signs = np.full(len(values), "=") if signs is None else signs
        is_stated = signs == "<"
        if self.negative:
            values, signs = _with_negative_limits(values, signs, field, progress)
        if qualifier:
            signs = _qualified(signs, columns[qualifier], qualifier, values, progress)
            signs[is_skipped] = "="
        # Nothing lies below zero unless some measured value does, so that is no limit.
        if not np.any(values[(signs == "=") | (signs == "~")] < 0):
            values[(signs == "<") & (values <= 0)] = np.nan
        self._fill(values, signs == "<", is_stated, columns, field, numbers, progress)
        _require_limits(cells, values, signs, field, needs_limits, progress)
        sides = (BELOW * (signs == "<") + ABOVE * (signs == ">")).astype(np.int8)
        return Readings(values, sides, signs == "~").take(np.arange(len(values)))

    def _fill(
        self,
        values: Array,
        is_below: Array,
        is_stated: Array,
        columns: Mapping[str, Sequence[object]],
        field: str,
        numbers: NumberFormat,
        progress: Progress,
    ) -> None:
        """Give the non-detects their limits, in place."""
        idle = tr(
            "'{label}' has no effect: it serves non-detects that have no limit, such as ND, and "
            "'{field}' has none. A plain number counts as measured, however low it is."
        )
        if self.limit_field:
            # A number beside a qualifier may be half the limit. The higher of the two is safe.
            rows = is_below & ~(is_stated & np.isfinite(values))
            if rows.any():
                limits = _split(columns[self.limit_field], self.limit_field, numbers)[0]
                limits = np.where(limits > 0, limits, np.nan)
                if raised := int(np.sum(rows & (limits > values))):
                    text = tr("Non-detects that take the higher limit in '{name}': {count}.")
                    progress.info(text.format(count=raised, name=self.limit_field))
                values[rows] = np.fmax(values, limits)[rows]
            else:
                progress.warn(idle.format(label=tr("Limit field"), field=field))
        if self.limit is not None:
            if not (rows := is_below & np.isnan(values)).any():
                progress.warn(idle.format(label=tr("Detection limit"), field=field))
            values[rows] = self.limit


#: The cells say it all.
NO_SETTINGS = LimitFormat()


def require_exact(columns: Mapping[str, Sequence[object]], field: str) -> None:
    """Refuse a field other than the value if its own qualifier shows it to hold limits."""
    if name := _found_qualifier(columns, field, SILENT):
        text = tr(
            "'{name}' marks some numbers of '{field}' as limits, and only a value field or a "
            "secondary variable can hold those. Choose another field."
        )
        raise InputError(text.format(name=name, field=field))


def _split(cells: Sequence[object], name: str, numbers: NumberFormat) -> tuple[Array, Array | None]:
    """Return each cell's number and its sign. There are no signs if every cell is plain."""
    try:
        return numbers.parse(cells, name), None
    except InputError:
        texts = {cell for cell in cells if isinstance(cell, str)}
        marks = {text: mark_of(text) for text in texts if not numbers.is_missing(text)}
        if not any(marks.values()) and not any(map(resembles_limit, marks)):
            raise
    bare: dict[object, object] = dict.fromkeys(texts - set(marks))
    sign_of: dict[object, str] = {}
    for text, mark in marks.items():
        if mark and (not mark.number or numbers.can_read(mark.number)):
            bare[text], sign_of[text] = mark.number, mark.sign
    try:
        values = replace(numbers, missing=()).parse([bare.get(c, c) for c in cells], name)
    except LimitRefused as refusal:
        text = tr(
            "'{value}' in '{column}' looks like a limit, but cannot be read. Write it as a sign "
            "and a number without a unit, such as <0.5, and check 'Decimal mark'."
        )
        raise InputError(text.format(value=refusal.cell, column=name)) from None
    signs = np.array([sign_of.get(cell, "=") for cell in cells], dtype="U1")
    # The code 9999 does not stand for >9999.
    values[numbers.are_codes(values) & (signs == "=")] = np.nan
    return values, signs


def _skipped_limits(
    cells: Sequence[object], field: str, numbers: NumberFormat, progress: Progress
) -> Array:
    """Return the rows of the limits that are listed as missing-value codes, and warn of them."""
    if not any(map(is_limit, numbers.missing)):
        return np.empty(0, dtype=int)
    listed = {c: mark_of(c) for c in set(cells) if is_limit(c) and numbers.is_missing(str(c))}
    texts = {
        "<": tr(
            "{count} values of '{field}' such as '{code}' were skipped as missing. If they are "
            "non-detects, that raises the map, since only the higher values are left. To use "
            "them, take them off 'Missing-value codes'."
        ),
        ">": tr(
            "{count} values of '{field}' such as '{code}' were skipped as missing. That lowers "
            "the map, since they are its highest. To use them, take them off 'Missing-value codes'."
        ),
    }
    for sign, text in texts.items():
        if own := [c for c in cells if (mark := listed.get(c)) and mark.sign == sign]:
            progress.warn(text.format(count=len(own), field=field, code=str(own[0]).strip()))
    return np.flatnonzero([cell in listed for cell in cells])


def _found_qualifier(
    columns: Mapping[str, Sequence[object]], field: str, progress: Progress
) -> str:
    name = own_qualifier(field, columns)
    if not (name and is_plainly_qualifier(columns[name])):
        return ""
    text = tr("The field '{name}' says which values of '{field}' are limits.")
    progress.info(text.format(name=name, field=field))
    return name


def _with_negative_limits(
    values: Array, signs: Array, field: str, progress: Progress
) -> tuple[Array, Array]:
    is_negative = (values < 0) & (signs != ">")
    if not is_negative.any():
        text = tr("'Negative numbers are limits' has no effect, since '{field}' has none.")
        progress.warn(text.format(field=field))
    for code in filter(is_customary_code, np.unique(values[is_negative]).tolist()):
        text = tr(
            "{code} in '{field}' was read as a non-detect below {limit}, but it looks like a "
            "missing-value code. If it is one, enter it under 'Missing-value codes'."
        )
        progress.warn(text.format(code=f"{code:.8g}", field=field, limit=figure(-code, 8)))
    return np.where(is_negative, -values, values), np.where(is_negative, "<", signs)


def _qualified(
    signs: Array, cells: Sequence[object], name: str, values: Array, progress: Progress
) -> Array:
    """Add the qualifiers' signs to those that the values have by themselves."""
    said = qualifier_signs(cells, name, values, progress)
    is_own, is_said = np.isin(signs, ("<", ">")), np.isin(said, ("<", ">"))
    if count := int(np.sum(is_own & is_said & (signs != said))):
        text = tr(
            "In {count} rows, the value and '{name}' disagree on whether the result is below or "
            "above its limit. Correct them, or choose another qualifier field."
        )
        raise InputError(text.format(count=count, name=name))
    if not is_said.any():
        text = tr("The qualifier field '{name}' marks no value as a limit.")
        progress.warn(text.format(name=name))
    return np.where(is_own | (said == "="), signs, said)


def _require_limits(
    cells: Sequence[object],
    values: Array,
    signs: Array,
    field: str,
    is_needed: bool,
    progress: Progress,
) -> None:
    if (rows := np.flatnonzero((signs == ">") & np.isnan(values))).size:
        text = tr(
            "{count} values of '{field}' are above the range, but do not say where it ends. Write "
            "that into their cells, as in >2400."
        )
        raise InputError(text.format(count=len(rows), field=field))
    if not (rows := np.flatnonzero((signs == "<") & np.isnan(values))).size:
        return
    if is_needed and not np.isfinite(values[signs != "<"]).any():
        Readings(values[signs == "<"], np.full(np.sum(signs == "<"), BELOW)).require_detection(
            field
        )
    cell = cells[rows[0]]
    cause = tr(
        "{count} values of '{field}' are non-detects without a limit above zero, such as '{value}'."
    ).format(count=len(rows), field=field, value=str(cell).strip() if is_limit(cell) else "ND")
    if is_needed:
        remedy = tr(
            "Give the laboratory's limit under the advanced parameter 'Detection limit' or 'Limit "
            "field', or write it into the cells, as in <0.5. If it is not known, the lowest "
            "measured value is a cautious limit."
        )
        raise LimitUnknown(f"{cause} {remedy}")
    remedy = tr(
        "They were kept, with an empty value. Give 'Detection limit' or 'Limit field', here or in "
        "the next algorithm."
    )
    progress.warn(f"{cause} {remedy}")
