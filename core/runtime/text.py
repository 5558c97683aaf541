"""Translation and number formatting for messages, without Qt."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable

_translate: Callable[[str], str] = str
_decimal_mark = "."


def set_translator(translate: Callable[[str], str]) -> None:
    """Set the function that `tr` calls."""
    global _translate
    _translate = translate


def set_decimal_mark(mark: str) -> None:
    """Set the one that numbers are shown with."""
    global _decimal_mark
    _decimal_mark = mark


def local(number: str) -> str:
    """A formatted number, with the user's decimal mark."""
    return number.replace(".", _decimal_mark)


def fixed(value: float, decimals: int) -> str:
    """Write a number with so many decimals, in the user's locale.

    >>> fixed(0.9456, 3)
    '0.946'
    """
    return local(f"{value:.{decimals}f}")


def tr(message: str) -> str:
    """Translate a literal message. Format it afterwards, never before."""
    return _translate(message)


def later(message: str) -> str:
    """Mark a literal for translation; `tr` is applied where it is shown."""
    return message


def figure(value: float, digits: int = 4) -> str:
    """A number as a reader wants it.

    >>> figure(135000.2), figure(0.0123456), figure(2.5e-9)
    ('135\u202f000', '0.01235', '2.5e-09')
    """
    if not math.isfinite(value):
        return "–"
    if 10**digits <= abs(value) < 1e9:
        return f"{value:,.0f}".replace(",", "\u202f")
    return local(f"{value:.{digits}g}")


def listing(items: Sequence[object], most: int = 5) -> str:
    """The first few items, for a message.

    >>> listing(range(9), 3)
    '0, 1, 2, …'
    """
    shown = ", ".join(str(item) for item in items[:most])
    return shown + (", …" if len(items) > most else "")
