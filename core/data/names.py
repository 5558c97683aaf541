"""Users' names as the names of files and fields, and the units that they carry."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import count

from ..runtime.errors import InputError
from ..runtime.text import tr

# Windows takes these for devices, whatever their ending.
_RESERVED = re.compile(r"con|prn|aux|nul|(com|lpt)[0-9¹²³]", re.IGNORECASE)
# So many characters of any script stay within a file name's 255 bytes, with room for an ending.
_LONGEST = 48
# In brackets at a name's end. "Cr (VI)" and "Zinc (total)" have none.
_UNIT = re.compile(
    r"(.*\S)\s*[(\[]\s*([^()\[\]]*/[^()\[\]]*|%|‰|pp[mbt]|[µμcmk]?m|ft|°\s?\w)\s*[)\]]"
)


def safe_name(name: str) -> str:
    """Return a name of letters, digits and underscores alone, which every system accepts.

    >>> safe_name("../Cr (VI) µg/l"), safe_name("NUL"), safe_name("?")
    ('Cr_VI_µg_l', 'NUL_', 'unnamed')
    """
    safe = re.sub(r"[\W_]+", "_", unicodedata.normalize("NFC", name)).strip("_")[:_LONGEST]
    return f"{safe}_" if _RESERVED.fullmatch(safe) else safe or "unnamed"


def numbered(name: str) -> Iterator[str]:
    """Yield the name, and then the name with _2, _3 and so on."""
    return (f"{name}_{number}" if number > 1 else name for number in count(1))


def distinct_names(names: Iterable[str]) -> list[str]:
    """Return safe names that also differ where case is ignored.

    >>> distinct_names(["Co", "CO", "a/b", "a:b"])
    ['Co', 'CO_2', 'a_b', 'a_b_2']
    """
    found: dict[str, str] = {}
    for name in names:
        free = next(each for each in numbered(safe_name(name)) if each.casefold() not in found)
        found[free.casefold()] = free
    return list(found.values())


def split_unit(name: str) -> tuple[str, str]:
    """Return a column's name without any unit in brackets, and that unit.

    >>> split_unit("Lead [mg/kg]"), split_unit("Cr (VI)")
    (('Lead', 'mg/kg'), ('Cr (VI)', ''))
    """
    found = _UNIT.fullmatch(name.strip())
    return (found[1], found[2].strip()) if found else (name.strip(), "")


def unit_key(unit: str) -> str:
    """Return what two spellings of one unit have in common.

    >>> unit_key("µg/L") == unit_key("ug / l")
    True
    """
    return "".join(unicodedata.normalize("NFKC", unit).casefold().replace("μ", "u").split())


def are_other_units(first: str, second: str) -> bool:
    """Whether both units are known, and differ."""
    return bool(first and second) and unit_key(first) != unit_key(second)


def unit_clash(limit: str, values: str) -> InputError:
    """Return the refusal to compare values with a limit in another unit."""
    text = tr("The limit is in {limit}, and the values in {values}. Give it in the values' unit.")
    return InputError(text.format(limit=limit, values=values))
