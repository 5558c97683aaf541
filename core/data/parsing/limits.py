"""How laboratories write that a result lies below a detection limit, or above their range."""

from __future__ import annotations

import re
from typing import NamedTuple

from .field_names import name_key

_NUMBER = r"(?P<number>[+\-−]?[.,]?\d[\d\s.,'’]*?(?:e[+-]?\d+)?)"
_LESS, _MORE = r"(?:<=?|=<|[≤⩽＜]|less than|lt)", r"(?:>=?|=>|[≥⩾＞]|greater than|gt)"
#: Names of the limits of detection, quantification and reporting, also French, German and Spanish.
_LIMIT_NAMES = (
    *("lod", "loq", "lloq", "lld", "dl", "mdl", "idl", "rl", "mrl", "lrl", "lor", "ql", "pql"),
    *("ld", "lq", "lc", "bg", "ng", "nwg", "detectionlimit", "reportinglimit", "detection"),
    *("limitofdetection", "limitofquantification", "quantificationlimit", "limit"),
)
#: What stands for a non-detect even without a sign, once its dots and spaces are gone.
_NOT_DETECTED = frozenset(
    (
        *("nd", "nondetect", "nondetected", "notdetected", "nonedetected", "undetected"),
        *("bdl", "bql", "blq", "bld", "brl", "blod", "bloq", "bmdl", "lod", "loq", "mdl"),
        *("nondetecte", "nodetectado", "naodetectado", "nichtnachweisbar"),
        *(word + name for word in ("below", "lessthan") for name in _LIMIT_NAMES),
    )
)
_BEYOND_RANGE = frozenset(("uloq", "ul", "max", "range"))
_WORD = r"(?P<word>[^\W\d_](?:[^\W\d_]|[\s./-])*?)"
_SIGN = rf"(?:(?P<less>{_LESS})|(?P<more>{_MORE}))"
# U is "undetected". J and E are estimates, which were measured.
_FLAG = r"(?P<flag>uj|ju|u|j[+-]?|e)"
_FORMS = tuple(
    re.compile(form, re.IGNORECASE)
    for form in (
        rf"{_SIGN}\s*{_NUMBER}\s*(?:{_FLAG}|\(?\s*{_WORD}\s*\)?)?",
        rf"{_NUMBER}\s*\(?{_FLAG}\)?",
        rf"{_NUMBER}\s*\(?\s*(?P<less>{_LESS})?\s*{_WORD}\s*\)?",
        # Without its decimal mark, E12 is more likely a label.
        rf"(?P<flag>e)\s*(?=\d*[.,]){_NUMBER}",
        rf"(?P<less>{_LESS})?\s*{_WORD}\s*(?:[(\[]\s*{_LESS}?|{_LESS}|[:=@\s])\s*{_NUMBER}\s*[)\]]?",
        rf"{_SIGN}?\s*{_WORD}",
    )
)
# No mark is longer, and the patterns would be slow on a paragraph.
_LONGEST_MARK = 50


class Mark(NamedTuple):
    """`sign` is "<", ">", or "~" for an estimate. `number` is still text, and may be empty."""

    sign: str
    number: str = ""


def mark_of(cell: object) -> Mark | None:
    """Split a result such as <0.5 into its sign and its number. Any other cell gives None.

    >>> [tuple(mark_of(text)) for text in ("ND (0,5)", ">2400", "B.D.L.", "3 J")]
    [('<', '0,5'), ('>', '2400'), ('<', ''), ('~', '3')]
    """
    if not isinstance(cell, str) or len(text := " ".join(cell.split())) > _LONGEST_MARK:
        return None
    for form in _FORMS:
        if (match := form.fullmatch(text)) and (sign := _sign(match.groupdict())):
            return Mark(sign, (match.groupdict().get("number") or "").strip())
    return None


def _sign(parts: dict[str, str | None]) -> str:
    word, flag = name_key(parts.get("word") or ""), (parts.get("flag") or "").lower()
    if parts.get("more") or word == "tntc":
        return ">" if "u" not in flag and word in ("", "tntc", *_BEYOND_RANGE) else ""
    if word:
        return "<" if word in _NOT_DETECTED or (parts.get("less") and word in _LIMIT_NAMES) else ""
    return "<" if parts.get("less") or "u" in flag else "~"


def is_limit(cell: object) -> bool:
    """Whether a cell says that the result lies below or above something."""
    return (mark := mark_of(cell)) is not None and mark.sign != "~"


def resembles_limit(text: str) -> bool:
    """Whether a text is a limit, or seems meant as one although it cannot be read."""
    return is_limit(text) or bool(re.search(r"[<>≤≥]|^n\.?d\b.*\d", text, re.IGNORECASE))


def sign_of_qualifier(text: str) -> str | None:
    """Return "<", ">", "~" or "=" for a cell of a qualifier column, or None if it is unknown.

    >>> [sign_of_qualifier(text) for text in ("U, J", "Not detected", ">=", "J", "detected", "R")]
    ['<', '<', '>', '~', '=', None]
    """
    key = name_key(text)
    if re.fullmatch(_LESS, text, re.IGNORECASE) or re.fullmatch("[jbd]*u[jbd]*", key):
        return "<"
    if re.fullmatch(_MORE, text, re.IGNORECASE):
        return ">"
    if key in ("j", "e", "estimated") or text == "~":
        return "~"
    if text == "=" or key in ("eq", "detect", "detected"):
        return "="
    return mark.sign if (mark := mark_of(text)) and not mark.number else None
