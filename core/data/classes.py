"""Classes that are written as words, and the numbers that stand for them."""

from __future__ import annotations

import zlib
from collections import Counter
from collections.abc import Collection, Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import tr
from .parsing.limits import is_limit, resembles_limit
from .parsing.numbers import NumberFormat, is_empty, is_number, is_result
from .parsing.tables import cell_text

#: A column or a coloured raster with more distinct values is a quantity, or a label of each point.
MOST_CLASSES = 40
#: The codes of words lie above any that a raster can hold.
FIRST_TEXT_CODE = 2.0**40


def class_codes(cells: Sequence[object], numbers: NumberFormat, known: dict[str, float]) -> Array:
    """A number stays itself. A word gets its raster's code, or one made from its letters."""
    distinct = list(dict.fromkeys(cells))
    codes = dict(zip(distinct, numbers.parse([c if is_number(c) else None for c in distinct], "")))
    for cell in distinct:
        word = cell_text(cell).casefold()
        if not (is_empty(cell) or is_number(cell) or str(cell) in numbers.missing):
            codes[cell] = known.get(word, FIRST_TEXT_CODE + zlib.crc32(word.encode()))
    return np.array([codes[cell] for cell in cells], dtype=float)


def words_among(cells: Collection[object]) -> set[object]:
    """Return the cells that may name classes. "<5" does beside "5 to 10", but not beside 7."""
    words = {cell for cell in cells if not is_number(cell)}
    return set() if len(words) < len(cells) and all(map(is_limit, words)) else words


def refuse_classes(cells: Sequence[object], numbers: NumberFormat, field: str) -> None:
    """Refuse a value field that mostly holds words. Results such as ND or 12 mm are not words."""
    counts = Counter(c for c in cells if not (is_empty(c) or numbers.is_missing(str(c))))
    words = [
        cell
        for cell in counts
        if isinstance(cell, str)
        and cell.strip()[0].isalpha()
        and not (is_result(cell) or resembles_limit(cell))
    ]
    if 2 * len(words) > len(counts) and 2 * sum(map(counts.__getitem__, words)) > sum(
        counts.values()
    ):
        raise InputError(
            tr(
                "'{field}' holds words, such as '{word}', and this tool needs numbers. To map "
                "classes such as soil types, use 'Map classes'. Otherwise choose another field."
            ).format(field=field, word=words[0].strip()[:60])
        ) from None


def too_many_classes(name: str, count: int) -> InputError:
    """Return the error for a covariate whose classes the points cannot all support."""
    return InputError(
        tr(
            "The covariate '{name}' has {count} classes, which is too many for these points. Join "
            "some, or leave it out."
        ).format(name=name, count=count)
    )
