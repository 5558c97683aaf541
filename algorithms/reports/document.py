"""Build one HTML page. Every text is escaped here, and every picture embedded."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from typing import Any, Callable

from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, fixed, tr
from ..host.dependencies import missing_libraries, missing_library_message
from ..host.log import cosmetic
from ..parameters.finishing import read_unit
from ..running.run import Run
from .plots import render

_STYLE = """
body{font:15px/1.5 system-ui,"Segoe UI",sans-serif;color:#1f2933;background:#fff;
max-width:58rem;margin:2rem auto;padding:0 1rem}
h1{font-size:1.7rem;margin-bottom:.6rem}
h2{font-size:1.2rem;margin-top:2.2rem;border-bottom:1px solid #d9dee3;padding-bottom:.2rem}
.lead,.warnings{border-left:4px solid #21918c;background:#eef7f6;padding:.3rem 1rem;margin:1rem 0}
.warnings{border-color:#d98e04;background:#fdf6e7}
.lead p,.warnings p{margin:.5rem 0}
table{border-collapse:collapse;margin:1rem 0;font-variant-numeric:tabular-nums}
th,td{padding:.3rem .8rem;border-bottom:1px solid #e4e7eb;text-align:right}
th{border-bottom:2px solid #9aa5b1;vertical-align:bottom}
td{white-space:nowrap}
th:first-child,td:first-child{text-align:left;padding-left:0;white-space:normal}
.prose td{text-align:left;vertical-align:top;white-space:normal}
.prose td:first-child{font-weight:600}
figure{margin:1.2rem 0}img{max-width:100%}
figcaption,li,.note{color:#52606d;font-size:.9rem}
"""
_WRAPS = ' style="white-space:normal"'


class Report:
    def __init__(self, title: str, progress: Progress) -> None:
        self._title, self.progress = title, progress
        self._lead: list[str] = []
        self._body: list[str] = []
        self._closing: list[str] = []

    def lead(self, *sentences: str) -> None:
        """The plain words that the report opens with."""
        self._lead += filter(None, sentences)

    def heading(self, text: str) -> None:
        self._body.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._body.append(f"<p>{escape(text)}</p>")

    def warn(self, sentences: list[str]) -> None:
        self._body.append(_box("warnings", sentences))

    def note(self, text: str) -> None:
        self._body.append(f'<p class="note">{escape(text)}</p>')

    def table(
        self, header: Sequence[str], rows: Iterable[Sequence[object]], is_prose: bool = False
    ) -> None:
        lines = [_row("th", header)] if header else []
        start = '<table class="prose">' if is_prose else "<table>"
        self._body.append(start + "".join(lines + [_row("td", row) for row in rows]) + "</table>")

    def close_with(self, heading: str, text: str, notes: Sequence[str]) -> None:
        """The last section, which comes after the log."""
        self._closing = [f"<h2>{escape(heading)}</h2><p>{escape(text)}</p>"]
        self._closing += [f'<p class="note">{escape(note)}</p>' for note in notes]

    def figure(
        self, caption: str, *panels: Callable[[Any], object], columns: int = 0, height: float = 3.4
    ) -> None:
        """Each panel draws on its own Matplotlib axes. A figure that fails is left out."""
        self.progress.check()
        with cosmetic(self.progress):
            if missing := missing_libraries("matplotlib"):
                self.progress.warn(missing_library_message(missing))
                return
            picture = render(panels, columns or len(panels), height)
            data = base64.b64encode(picture).decode("ascii")
            image = f'<img alt="{escape(caption)}" src="data:image/png;base64,{data}">'
            self._body.append(f"<figure>{image}<figcaption>{escape(caption)}</figcaption></figure>")

    def html(self, messages: dict[str, bool]) -> str:
        """`messages` is the log: each text, and whether it is a warning."""
        warnings = [text for text, is_warning in messages.items() if is_warning]
        notes = "".join(
            f"<li>{escape(text)}</li>" for text, is_warning in messages.items() if not is_warning
        )
        return "\n".join(
            [
                '<!DOCTYPE html><html><head><meta charset="utf-8">',
                '<meta name="viewport" content="width=device-width, initial-scale=1">',
                f"<title>{escape(self._title)}</title><style>{_STYLE}</style></head><body>",
                f"<h1>{escape(self._title)}</h1>",
                _box("lead", self._lead),
                _box("warnings", warnings),
                *self._body,
                f"<h2>{escape(tr('Log'))}</h2><ul>{notes}</ul>" if notes else "",
                *self._closing,
                "</body></html>\n",
            ]
        )


@contextmanager
def reporting(run: Run, response: str) -> Iterator[Report]:
    """Yields a report to fill, and writes as much of it as could be made to OUTPUT_REPORT."""
    title = run.algorithm.displayName()
    response = run.text("MAP_NAME") or response
    if response and (unit := read_unit(run)) not in response:
        response = f"{response} ({unit})"
    run.name_report(f"{title}: {response}" if response else title)
    report = Report(run.report_title, run.progress)
    with cosmetic(run.progress):
        yield report
    run.path("OUTPUT_REPORT").write_text(
        report.html(run.log.messages), encoding="utf-8", errors="replace"
    )


def percent(share: float, decimals: int = 0) -> str:
    return f"{fixed(100 * share, decimals)}%"


def _row(tag: str, cells: Sequence[object]) -> str:
    texts = (figure(cell) if isinstance(cell, float) else str(cell) for cell in cells)
    return (
        "<tr>"
        + "".join(f"<{tag}{_WRAPS * (len(text) > 22)}>{escape(text)}</{tag}>" for text in texts)
        + "</tr>"
    )


def _box(kind: str, sentences: list[str]) -> str:
    paragraphs = "".join(f"<p>{escape(sentence)}</p>" for sentence in sentences)
    return f'<div class="{kind}">{paragraphs}</div>' if sentences else ""
