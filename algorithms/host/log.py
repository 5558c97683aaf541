"""The core's messages and progress, passed to Processing and kept for the report."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from types import SimpleNamespace
from typing import Any

from ...core.runtime.errors import Cancelled
from ...core.runtime.progress import Listener, Progress
from ...core.runtime.text import tr


class FeedbackLog(Listener):
    def __init__(self, feedback: Any) -> None:
        self._feedback = feedback
        self._percent = 0.0
        #: Each message so far, and whether it is a warning.
        self.messages: dict[str, bool] = {}

    def advance(self, fraction: float) -> None:
        if 100 * fraction >= self._percent + 0.1:
            self._percent = 100 * fraction
            self._feedback.setProgress(self._percent)

    def is_cancelled(self) -> bool:
        return self._feedback.isCanceled()

    def info(self, message: str) -> None:
        if message not in self.messages:
            self.messages[message] = False
            self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        if message not in self.messages:
            self.messages[message] = True
            self._feedback.pushWarning(message)

    def early_row(self, row: dict[str, Any]) -> None:
        """Hand a row of the result to a dock that shows it before the run has ended."""
        if take := getattr(self._feedback, "take_early_row", None):
            take(row)

    def for_part(self, name: str, stage: Progress) -> Any:
        """Return the feedback of one map among many. Its messages begin with its name."""
        return SimpleNamespace(
            setProgress=lambda percent: stage.update(percent / 100),
            isCanceled=self.is_cancelled,
            pushInfo=lambda message: self._feedback.pushInfo(f"{name}: {message}"),
            pushWarning=lambda message: self._feedback.pushWarning(f"{name}: {message}"),
        )


@contextmanager
def cosmetic(progress: Progress) -> Iterator[None]:
    """Guard styling and plotting, where a fault must never cost the computed result."""
    try:
        yield
    except (Cancelled, OSError):
        raise
    except Exception as error:
        progress.warn(
            tr(
                "A style or plot could not be made ({reason}). The results are not affected."
            ).format(reason=error)
        )
