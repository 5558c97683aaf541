"""What a field's name says about a depth: which end of a sample it is, and its unit."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .field_names import name_words

#: The unit that each word stands for.
UNIT_WORDS = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters", "metros", "mbgl", "mbgs"), "m"),
    **dict.fromkeys(("masl", "maod", "mahd"), "m"),
    **dict.fromkeys(("cm", "centimetres", "centimeters"), "cm"),
    **dict.fromkeys(("ft", "feet", "foot", "'", "′"), "ft"),
    "mm": "mm",
}
DEPTH_WORDS = {
    *("depth", "profondeur", "profundidad", "profundidade", "profondita", "prof", "tiefe"),
    *("diepte", "teufe"),
}
_TOP_WORDS = {"top", "upper", "from", "start", "min", "sup", "haut", "topo", "desde", "von", "oben"}
_BOTTOM_WORDS = {
    *("bottom", "bot", "btm", "base", "lower", "to", "end", "max", "inf", "bas", "hasta", "bis"),
    "unten",
}
_ELEVATION_WORDS = {
    *("z", "elev", "elevation", "alt", "altitude", "level", "rl", "masl", "maod", "mahd", "aod"),
    *("asl", "amsl", "cote", "cota", "ngf", "nap"),
}
# These leave a name a depth. Any other word may not, as in "snow depth" or "top speed".
_BESIDE = {
    *("sample", "samp", "sampling", "soil", "interval", "layer", "horizon", "hz", "screen", "mid"),
    *("well", "core", "of", "de", "in", "bgl", "bgs", "dep", "dept"),
}
# As in the soil databases that write hzdept and hzdepb, or in one word without capitals.
_JOINED = {"hzdept": "top", "hzdepb": "bottom", "uhdicm": "top", "lhdicm": "bottom"}


def unit_in_name(name: str) -> str:
    """Return m, cm, mm or ft if the name has such a unit, and else an empty text.

    >>> [unit_in_name(name) for name in ("top_cm", "Depth (ft)", "from")]
    ['cm', 'ft', '']
    """
    return next((UNIT_WORDS[word] for word in sorted(name_words(name)) if word in UNIT_WORDS), "")


def is_depth_name(name: str) -> bool:
    """Say whether the name has a word for depth."""
    return bool(name_words(name) & DEPTH_WORDS)


def is_elevation_name(name: str) -> bool:
    """Say whether the name is that of an elevation, and not of a depth."""
    return bool(name_words(name) & _ELEVATION_WORDS) and not is_depth_name(name)


def depth_fields(names: Sequence[str]) -> tuple[str, str]:
    """Return the likeliest top and bottom, or one depth and an empty name, or two empty names.

    >>> depth_fields(["site", "From (m)", "To (m)", "clay"]), depth_fields(["depth", "top speed"])
    (('From (m)', 'To (m)'), ('depth', ''))
    """
    roles = [_role(name) for name in names]
    top, bottom, depth = (
        next((name for name, own in zip(names, roles) if own == role), "")
        for role in ("top", "bottom", "depth")
    )
    return (top, bottom) if top and bottom else (depth, "")


def _role(name: str) -> str:
    words = name_words(re.sub("(?i)(depth)", r"_\1_", name)) - _BESIDE - UNIT_WORDS.keys()
    words = {_JOINED.get(word, word) for word in words} - {"r"}
    own = words - DEPTH_WORDS - _ELEVATION_WORDS
    # Alone, these are more often the ends of a period or of a range of values.
    if own == words and own & {"start", "end", "min", "max"}:
        return ""
    if not own:
        return "depth" if words & DEPTH_WORDS else ""
    return "top" if own <= _TOP_WORDS else "bottom" if own <= _BOTTOM_WORDS else ""
