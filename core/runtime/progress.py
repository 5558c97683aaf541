"""Progress, cancelling and the log of a computation."""

from __future__ import annotations

import logging
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Callable, TypeVar

from .errors import Cancelled
from .text import tr

Item = TypeVar("Item")


class Listener:
    """A listener receives a computation's progress and messages, and can cancel it.

    This base class ignores everything. Override the methods that you need, and pass the listener
    to a computation inside a `Progress`. Any thread may call its methods.

    Examples
    --------
    >>> from warpkrige.core import Kriging, Samples
    >>> class Impatient(Listener):
    ...     def is_cancelled(self):
    ...         return True
    >>> samples = Samples([[x, x % 3] for x in range(20)], list(range(20)))
    >>> try:
    ...     Kriging().fit(samples, Progress(Impatient()))
    ... except Cancelled:
    ...     print("stopped")
    stopped
    """

    def advance(self, fraction: float) -> None:
        """Receive the share of the whole work that is done, from 0 to 1."""

    def is_cancelled(self) -> bool:
        """Say whether the work should stop. Threads call this often."""
        return False

    def info(self, message: str) -> None:
        """Receive a message that something was chosen, merged or approximated."""

    def warn(self, message: str) -> None:
        """Receive a warning that something may make the result misleading."""


@dataclass(frozen=True)
class Progress:
    """A computation reports to a `Listener` through this stretch of its progress bar.

    Parameters
    ----------
    listener : Listener
        Receives the progress and the messages. The default ignores them.
    start, end : float
        Where this stretch begins and ends on the whole bar, which runs from 0 to 1.
    muted : bool
        Whether messages are dropped.

    Examples
    --------
    >>> class Printer(Listener):
    ...     def advance(self, fraction):
    ...         print(f"{fraction:.0%}")
    >>> fitting, mapping = Progress(Printer()).split(1, 3)
    >>> fitting.update(1)
    25%
    >>> mapping.update(0.2)
    40%
    """

    listener: Listener = field(default_factory=Listener)
    start: float = 0.0
    end: float = 1.0
    muted: bool = False

    def check(self) -> None:
        """Raise `Cancelled` if the listener asks for that."""
        if self.listener.is_cancelled():
            raise Cancelled

    def update(self, fraction: float) -> None:
        """Report how much of this part is done, from 0 to 1, and `check`."""
        self.check()
        if self.end > self.start:
            self.listener.advance(self._position(fraction))

    def part(self, start: float, end: float) -> Progress:
        """Return the stretch between two fractions of this one."""
        return replace(self, start=self._position(start), end=self._position(end))

    def split(self, *weights: float) -> list[Progress]:
        """Split this stretch into consecutive ones, with lengths in proportion to the weights."""
        total = sum(weights) or 1
        marks = [sum(weights[:index]) / total for index in range(len(weights) + 1)]
        return [self.part(start, end) for start, end in zip(marks, marks[1:])]

    def quiet(self) -> Progress:
        """Return this stretch muted, for repeated inner work that would flood the log."""
        return replace(self, muted=True)

    def background(self) -> Progress:
        """Return a progress that only checks for cancelling, for work beside other work."""
        return replace(self, end=self.start, muted=True)

    def ticker(self, usual: int) -> Callable[[], None]:
        """Return a function that advances the bar at each call, for work of unknown length.

        The bar reaches 80% of this stretch after the `usual` number of calls.
        """
        calls = count(1)
        return lambda: self.update(1 - 0.2 ** (next(calls) / usual))

    def each(self, items: Sequence[Item]) -> Iterator[Item]:
        """Yield the items, advancing with each."""
        for index, item in enumerate(items):
            self.update(index / len(items))
            yield item
        self.update(1)

    def stages(self, items: Sequence[Item]) -> Iterator[tuple[Item, Progress]]:
        """Yield each item with an equal share of this stretch."""
        for index, item in enumerate(self.each(items)):
            yield item, self.part(index / len(items), (index + 1) / len(items))

    def info(self, message: str) -> None:
        """Log a message, unless muted."""
        if not self.muted:
            self.listener.info(message)

    def warn(self, message: str) -> None:
        """Log a warning, unless muted."""
        if not self.muted:
            self.listener.warn(message)

    def warn_counts(self, events: Mapping[str, int]) -> None:
        """Warn once of each kind of event. Keys are untranslated messages with a {count}."""
        for message, times in events.items():
            if times:
                self.warn(tr(message).format(count=times))

    def _position(self, fraction: float) -> float:
        return self.start + fraction * (self.end - self.start)


SILENT = Progress()


class _ToLogging(Listener):
    def info(self, message: str) -> None:
        logging.getLogger("warpkrige").info(message)

    def warn(self, message: str) -> None:
        logging.getLogger("warpkrige").warning(message)


#: The default of the calls that do a whole job, so that a Python user sees their warnings.
LOGGED = Progress(_ToLogging())
