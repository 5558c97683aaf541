"""Numbers in text. The decimal mark is decided from the whole column."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import InputError
from ...runtime.text import tr
from .limits import mark_of, resembles_limit

_EMPTY = frozenset(
    ("", "na", "n/a", "n.a.", "#n/a", "nan", "-nan", "null", "none", "nodata", "no data", "-", "--")
    + (".", "?", "–", "—", "inf", "-inf", "+inf", "infinity", "-infinity")
)
_SPACED = re.compile(r"[+-]?\d{1,3}(?:[\s'’]\d{3})+(?:[.,]\d*)?")
_GROUPED = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+") for mark in ".,"}
_PLAIN = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
#: A message names up to so many unknown codes, which is more than any agency uses.
MOST_CODES_NAMED = 40


def is_empty(value: object) -> bool:
    """Whether a cell is a customary way of saying that there is no value."""
    if isinstance(value, float):
        return not np.isfinite(value)
    return value is None or (isinstance(value, str) and value.strip().lower() in _EMPTY)


def is_number(value: object) -> bool:
    """Whether a cell is a number with either decimal mark."""
    if isinstance(value, str):
        return any(_read(_tidy(value), mark) is not None for mark in ".,")
    return isinstance(value, (int, float))


def is_result(value: object) -> bool:
    """Whether a cell is a number, or a result such as <0.5, ND or 3 J."""
    return is_number(value) or mark_of(value) is not None


def holds_results(cells: Sequence[object]) -> bool:
    """Whether some cell has a number, if only as a limit. ND alone may be a qualifier."""
    return any(is_number(cell) or bool((mark := mark_of(cell)) and mark.number) for cell in cells)


class LimitRefused(InputError):
    """A column that must hold numbers has a `cell` such as <0.5."""

    cell = ""


@dataclass(frozen=True)
class NumberFormat:
    """`decimal_mark` is ".", "," or empty to decide. `missing` lists codes for no value."""

    decimal_mark: str = ""
    missing: tuple[str, ...] = ()

    def parse(self, cells: Sequence[object], column: str) -> Array:
        """Finite numbers, and NaN for empty cells.

        >>> NumberFormat().parse(["1 234,5", "NA", "1,250", 3], "rain").tolist()
        [1234.5, nan, 1.25, 3.0]
        """
        mixed = () if isinstance(cells, np.ndarray) and cells.dtype.kind == "f" else cells
        texts = list(dict.fromkeys(cell for cell in mixed if isinstance(cell, str)))
        if texts:
            numbers: dict[object, float] = dict(zip(texts, self._parse_texts(texts, column)))
            cells = [numbers.get(cell, cell) for cell in cells]
        try:
            values = np.array(cells, dtype=float)
        except (TypeError, ValueError, OverflowError):
            raise InputError(
                tr("'{column}' does not hold numbers. Choose another field.").format(column=column)
            ) from None
        values[~np.isfinite(values) | self.are_codes(values)] = np.nan
        return values

    def are_codes(self, values: Array) -> Array:
        """Return a mask of the numbers that are codes for no value."""
        found = np.zeros(values.shape, dtype=bool)
        for code in self.missing:
            number = _read(code, "," if "," in code else ".")
            if number is not None:
                found |= np.isclose(values, number, rtol=1e-7, atol=0)
        return found

    def can_read(self, text: str) -> bool:
        """Whether a text is a number with a decimal mark that this format allows."""
        return any(_read(_tidy(text), mark) is not None for mark in self.decimal_mark or ".,")

    def is_missing(self, text: str) -> bool:
        """Whether a text is empty, or is one of the codes for no value."""
        return is_empty(text) or text.strip().lower() in map(str.lower, self.missing)

    def _parse_texts(self, texts: list[str], column: str) -> list[float]:
        tidied = ["" if self.is_missing(text) else _tidy(text) for text in texts]
        marks = self.decimal_mark or _decimal_marks(tidied, column)
        numbers, unknown = [], []
        for original, text in zip(texts, tidied):
            readings = [n for mark in marks if (n := _read(text, mark)) is not None]
            if text and not readings:
                unknown.append(original.strip()[:60])
            numbers.append(readings[0] if readings else np.nan)
        if unknown:
            raise _not_numbers(list(dict.fromkeys(unknown)), column)
        return numbers


def _not_numbers(texts: list[str], column: str) -> InputError:
    """Name all the codes at once, in the form that 'Missing-value codes' takes."""
    # Limits are never offered as codes, since skipping them would bias the map.
    if limit := next(filter(resembles_limit, texts), None):
        refusal = LimitRefused(
            tr(
                "'{value}' in '{column}' stands for a limit, and only a value field or a secondary "
                "variable can hold those. Choose another field, or write a number in its place."
            ).format(value=limit, column=column)
        )
        refusal.cell = limit
        return refusal
    if len(texts) == 1:
        return InputError(
            tr(
                "'{value}' in '{column}' is not a number. Correct it, or list it under "
                "'Missing-value codes' to skip it."
            ).format(value=texts[0], column=column)
        )
    # Codes come first, so that hundreds of texts such as 12 mm cannot push them off the list.
    ordered = sorted(texts, key=lambda text: bool(re.search(r"\d", text)))
    shown = "; ".join(ordered[:MOST_CODES_NAMED]) + "; …" * (len(texts) > MOST_CODES_NAMED)
    return InputError(
        tr(
            "'{value}' in '{column}' is not a number. The column has {count} such texts. Correct "
            "them, or list them under 'Missing-value codes' to skip them: {codes}"
        ).format(value=texts[0], column=column, count=len(texts), codes=shown)
    )


def _tidy(text: str) -> str:
    text = text.strip().replace("−", "-")
    return re.sub(r"[\s'’]", "", text) if _SPACED.fullmatch(text) else text


def _read(text: str, mark: str) -> float | None:
    """The number, if the text is well formed with this decimal mark."""
    whole, has_mark, fraction = text.partition(mark)
    grouping = "," if mark == "." else "."
    if grouping in whole:
        if not _GROUPED[grouping].fullmatch(whole):
            return None
        whole = whole.replace(grouping, "")
    plain = whole + "." * bool(has_mark) + fraction
    return float(plain) if _PLAIN.fullmatch(plain) else None


def _decimal_marks(texts: list[str], column: str) -> str:
    """The marks in use. Both are, if the column mixes them and no value is in doubt."""
    if not any("," in text for text in texts):
        return "."
    proven, doubtful = set(), []
    for text in texts:
        point, comma = _read(text, "."), _read(text, ",")
        if (point is None) != (comma is None):
            proven.add("." if comma is None else ",")
        elif point != comma:
            doubtful.append(text)
    if doubtful and len(proven) != 1:
        raise InputError(
            tr(
                "'{value}' in '{column}' is ambiguous: its separator may mark decimals or "
                "thousands. Say which under 'Decimal mark'."
            ).format(value=doubtful[0], column=column)
        )
    return "".join(sorted(proven)) or "."
