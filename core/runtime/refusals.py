"""The error for two things that do not work together."""

from __future__ import annotations

from .errors import InputError
from .text import tr


def cannot_combine(first: str, second: str, remedy: str) -> InputError:
    """Return an error that names both, and says what to do instead. All three are translated."""
    text = tr("These two cannot be combined: {first}, and {second}.")
    return InputError(f"{text.format(first=first, second=second)} {remedy}")
