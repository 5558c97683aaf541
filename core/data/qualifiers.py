"""A column beside the values that says which of them are only limits."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.progress import Progress
from ..runtime.text import listing, tr
from .parsing.field_names import name_words
from .parsing.limits import sign_of_qualifier
from .parsing.numbers import is_empty
from .parsing.tables import cell_text
from .readings import Readings
from .samples import EXACT

# So many rows show whether a column marks limits, and take no time to read.
_ROWS_SEARCHED = 2000
# A shapefile cuts the names of its fields to this length.
_SHORT_NAME = 10
# Microsoft Access writes -1 for true.
_TRUTHS = {"true": True, "false": False, "1": True, "-1": True, "0": False}
_ANSWERS = {"y": True, "yes": True, "t": True, "n": False, "no": False, "f": False}
_NON_DETECT_WORDS = {
    *("nd", "nondetect", "nondetects", "nondetected", "undetected", "bdl", "below", "less"),
    *("notdetected", "cen", "cens", "censored"),
}
_DETECT_WORDS = {"detect", "detects", "detected", "detection", "det", "hit", "quantified"}
_QUALIFIER_WORDS = {
    *("qualifier", "qualifiers", "qual", "flag", "flags", "remark", "rmk", "sign", "operator"),
    *("prefix", "censoring"),
}


def qualifier_name(field: str) -> str:
    """Return the name of the qualifier that outputs give a field, and that readers look for."""
    return f"{field}_qual"


def own_qualifier(field: str, names: Iterable[str]) -> str:
    """Return the column that is named as this field's qualifier, or an empty text.

    >>> own_qualifier("anomaly", ["anomaly", "value_qual", "ANOMALY_QU"])
    'ANOMALY_QU'
    """
    wanted = [qualifier_name(field), f"{field}_qualifier"]
    if len(field) + 1 < _SHORT_NAME:
        wanted.append(wanted[0][:_SHORT_NAME])
    by_key = {name.casefold().replace(" ", "_"): name for name in names}
    keys = (each.casefold().replace(" ", "_") for each in wanted)
    return next((by_key[key] for key in keys if key in by_key), "")


def possible_qualifiers(field: str, names: Sequence[str]) -> list[str]:
    """Return the columns that are named like qualifiers, except those named after other columns."""
    named = [name for name in names if name_words(name) & _QUALIFIER_WORDS or asks_detection(name)]
    others = [words for name in names if name not in (field, *named) if (words := name_words(name))]
    return [
        name
        for name in named
        if name != field
        and (name_words(field) < name_words(name) or not any(o < name_words(name) for o in others))
    ]


def asks_detection(name: str) -> int:
    """Return 1 if true in a column of this name means detected, -1 if not detected, or else 0.

    >>> [asks_detection(name) for name in ("detect_flag", "D_Zn", "Non-detect", "ZnCen", "flag")]
    [1, 1, -1, -1, 0]
    """
    words = name_words(name)
    is_negated = bool(words & {"non", "not", "no", "un"})
    if words & _NON_DETECT_WORDS:
        return 1 if is_negated else -1
    # ProUCL's files have a column D_Zn beside Zn. A "detection limit" is no flag.
    if (words & _DETECT_WORDS and "limit" not in words) or name.lower().startswith("d_"):
        return -1 if is_negated else 1
    return 0


def is_plainly_qualifier(cells: Sequence[object]) -> bool:
    """Whether some of the cells mark limits, and none has a mark of another kind."""
    signs = {sign_of_qualifier(text) for text in _texts(cells).values() if text}
    return None not in signs and bool(signs & {"<", ">"})


def qualifier_signs(cells: Sequence[object], name: str, values: Array, progress: Progress) -> Array:
    """Return "<", ">", "~" or "=" for each row. `values` are the numbers that the cells qualify."""
    texts = _texts(cells)
    written = set(texts.values()) - {""}
    if written and {text.lower() for text in written} <= {*_TRUTHS, *_ANSWERS}:
        return _from_flags([texts[cell].lower() for cell in cells], name, values, progress)
    signs = {text: sign_of_qualifier(text) for text in written}
    if unknown := sorted(text for text, sign in signs.items() if sign is None):
        text = tr(
            "'{name}' has marks that are not understood: {marks}. Their values count as measured. "
            "If one of them means a non-detect, replace it with <."
        )
        progress.warn(text.format(name=name, marks=listing(unknown, 12)))
    return np.array([signs.get(texts[cell]) or "=" for cell in cells], dtype="U1")


def rows_to_search(found: Readings) -> Array:
    """Return the first rows that were read as measured, for `warn_of_unused_qualifiers`."""
    return np.flatnonzero((found.sides == EXACT) & np.isfinite(found.values))[:_ROWS_SEARCHED]


def warn_of_unused_qualifiers(
    columns: Mapping[str, Sequence[object]], field: str, progress: Progress
) -> None:
    """Warn if one of these columns marks limits. They hold rows that were read as measured."""
    for name, cells in columns.items():
        texts = set(_texts(cells).values())
        marks = sorted(text for text in texts if text and sign_of_qualifier(text) in ("<", ">"))
        answers = {text: {**_TRUTHS, **_ANSWERS}.get(text.lower()) for text in texts if text}
        if (asks := asks_detection(name)) and None not in answers.values():
            marks = [text for text, answer in answers.items() if answer == (asks < 0)]
        if marks:
            text = tr(
                "'{name}' seems to mark non-detects ({marks}), but those values of '{field}' were "
                "read as measured. If they are limits, choose it under 'Qualifier field'."
            )
            progress.warn(text.format(name=name, marks=listing(marks), field=field))


def _texts(cells: Sequence[object]) -> dict[object, str]:
    return {cell: "" if is_empty(cell) else cell_text(cell) for cell in dict.fromkeys(cells)}


def _from_flags(texts: list[str], name: str, values: Array, progress: Progress) -> Array:
    """Yes may mean detected or not detected. The name decides, and the values must not object."""
    answers = {**_TRUTHS, **_ANSWERS}
    is_yes, is_no = (np.array([answers.get(t) is each for t in texts]) for each in (True, False))
    asks, has_value = asks_detection(name), np.isfinite(values)
    if not asks and not {"-1", "1"} - set(texts):
        # This is the coding of `Samples.censoring`.
        return np.array([{"-1": "<", "1": ">"}.get(text, "=") for text in texts])
    is_below = is_no if asks > 0 else is_yes
    limits, measured = values[is_below & has_value], values[~is_below & has_value]
    is_upside_down = bool(len(limits)) and (
        np.median(limits) > np.median(measured) if len(measured) else not is_below.all()
    )
    if not asks and (is_upside_down or set(texts) & set(_ANSWERS)):
        raise InputError(
            tr(
                "'{name}' does not show whether yes means detected or not detected. Rename the "
                "field to 'detected' or to 'nondetect', or write < beside the non-detects."
            ).format(name=name)
        )
    if asks > 0:
        progress.info(tr("In '{name}', no, false or 0 marks a non-detect.").format(name=name))
        if blank := int(np.sum(has_value & ~is_yes & ~is_no)):
            text = tr("{count} values have nothing in '{name}', and count as measured.")
            progress.warn(text.format(count=blank, name=name))
    else:
        progress.info(tr("In '{name}', yes, true or 1 marks a non-detect.").format(name=name))
    if is_upside_down:
        text = tr(
            "The non-detects that '{name}' marks have higher numbers than the measured values. "
            "Check that the field means what its name says."
        )
        progress.warn(text.format(name=name))
    return np.where(is_below, "<", "=")
