"""Longitudes and latitudes in degrees, minutes and seconds."""

from __future__ import annotations

import re
from typing import NamedTuple

from .field_names import HEMISPHERES, name_words, position_words

_WORD = "|".join(sorted(HEMISPHERES, key=len, reverse=True))
_GERMANIC_NAMES = {"lange", "laenge", "langengrad", "laengengrad", "lengte", "lengtegraad"}
_MARKS = str.maketrans(
    {**dict.fromkeys("º˚∘*", "°"), **dict.fromkeys("′’‘´`ʹ", "'"), **dict.fromkeys("″”“ʺ", '"')}
    | {"−": "-", "–": "-", ",": "."}
)
_NUMBER = r"\d+(?:\.\d+)?"
_PARTS = re.compile(
    rf"(?P<degrees>{_NUMBER})(?:\s*(?:°|deg(?:rees?)?\.?|d))?"
    rf"(?:(?<![\d.])\s*|\s*[\s:_-]\s*|$)(?:(?P<minutes>{_NUMBER})(?:\s*(?:'|min\.?|m))?"
    rf"(?:(?<![\d.])\s*|\s*[\s:_-]\s*|$)(?:(?P<seconds>{_NUMBER})\s*(?:\"|sec\.?)?)?)?"
)
#: The digits of DDMM, DDDMM, DDMMSS and DDDMMSS, as aviation and some weather services write them.
_PACKED = re.compile(r"(\d{2,3}?)(\d\d)(\d\d)?(\.\d+)?")
# In characters. No angle is longer, and the patterns are slow on long text.
_LONGEST = 60
#: A name such as 'Longitude (W negative)' explains the signs, and states no hemisphere.
_EXPLAINS_SIGNS = re.compile(r"n[eé]g|minus|<|\W[-−]|[-−](?!\w)", re.IGNORECASE)
#: An s that marks seconds or ends a word is not the south, and a small o is a degree sign.
_NO_HEMISPHERE = re.compile(r"(?i:\bm(?:in)?\W+s\b)|(?<=[a-z'’])s\b|\bo(?![a-z])")


class Angle(NamedTuple):
    """`size` is in degrees, without a sign. `hemisphere` is one of n, s, e, w and o, or empty."""

    size: float
    has_minus: bool
    hemisphere: str

    def degrees(self, o_is_east: bool = False) -> float:
        """Negative in the south and the west."""
        is_west = self.hemisphere == "w" or (self.hemisphere == "o" and not o_is_east)
        return -self.size if self.has_minus or is_west or self.hemisphere == "s" else self.size

    def suits(self, axis: str) -> bool:
        """Whether its hemisphere is one that lon or lat, the `axis`, can have."""
        return not self.hemisphere or (self.hemisphere in "ns") == (axis == "lat")


def hemisphere_of(text: str) -> str:
    """The letter for a hemisphere's name or initial, and empty for any other text."""
    return HEMISPHERES.get(text.strip().lower(), "")


def stated_hemisphere(label: str, axis: str, other: str = "") -> str:
    """The one hemisphere of `axis` that a name or a unit states, or else empty.

    A word that the `other` axis's label has too means something else.

    >>> [stated_hemisphere(name, "lon") for name in ("West longitude", "LONW", "Lon (E/W)")]
    ['w', 'w', '']
    """
    words = position_words(_NO_HEMISPHERE.sub(" ", label)) - position_words(other)
    letters = set(map(hemisphere_of, words)) & set("ns" if axis == "lat" else "ewo")
    explains_signs = _EXPLAINS_SIGNS.search(re.sub(r"^\w+ - ", "", label))
    return letters.pop() if len(letters) == 1 and not explains_signs else ""


def is_germanic(name: str) -> bool:
    """Whether a longitude is named in German or Dutch, in which O stands for east."""
    return bool(name_words(name) & _GERMANIC_NAMES)


def read_angle(text: str) -> Angle | None:
    """None unless the whole text is a well-formed angle.

    >>> [read_angle(text).degrees() for text in ("47°30'N", "-0:15:00", "W 8 7.5", "473000S")]
    [47.5, -0.25, -8.125, -47.5]
    >>> read_angle("47°75'")
    """
    if len(text) > _LONGEST:
        return None
    # The s of 47d30m36s marks the seconds. A capital S after a small m is the south.
    text = re.sub(r"(m\s*[\d.,]+\s*)s(?!ec|[ouü])|(M\s*[\d.,]+\s*)S(?!EC|[OU])", r'\1\2"', text)
    text = text.translate(_MARKS).replace("''", '"').lower().strip()
    # Surveyors put the mark before the decimals, as in 36".5.
    text = re.sub(r"([°'\"])(\.\d+)", r"\2\1", text)
    text = re.sub(r"^(-?\d+)\.(\d\d)\.(\d\d)(?!\d)", r"\1 \2 \3", text)
    text = re.sub(r"^(\d+)\s*°?\s*([nsew])\s*(\d\d(?!\d).*)", r"\1 \3 \2", text)
    match = re.fullmatch(rf"(?:({_WORD})\.?\s*)?([+-]?)\s*(\d.*?)(?:[\s_-]*({_WORD})\.?)?", text)
    # A minus at the end may be a sign, which must not be lost.
    if match is None or (match[1] and match[4]) or text.endswith("-"):
        return None
    hemisphere, has_minus = hemisphere_of(match[1] or match[4] or ""), match[2] == "-"
    size = _size(match[3], may_be_packed=bool(hemisphere))
    if size is None or (has_minus and hemisphere in ("n", "e")):
        return None
    return Angle(size, has_minus, hemisphere)


def _size(text: str, may_be_packed: bool) -> float | None:
    if may_be_packed and (packed := _PACKED.fullmatch(text)):
        parts = [part for part in packed.groups()[:3] if part]
        parts[-1] += packed[4] or ""
    elif match := _PARTS.fullmatch(text):
        parts = [part for part in match.groups() if part]
    else:
        return None
    numbers = list(map(float, parts))
    # Rounding leaves 60 in the last place, and only the last place can have decimals.
    if any(number > 60 for number in numbers[1:]) or not all(map(float.is_integer, numbers[:-1])):
        return None
    size = sum(number / 60**place for place, number in enumerate(numbers))
    return size if size <= 360 else None
