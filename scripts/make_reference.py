"""Write docs/algorithms.md from the algorithms themselves."""

from __future__ import annotations

from typing import Any

from headless import ROOT, leave, start

PATH = ROOT / "docs" / "algorithms.md"
_HEAD = """# Algorithm reference

`scripts/make_reference.py` generates this page. An algorithm's full id is `warpkrige:` and the
name in its heading. A choice is given by its number. Parameters marked * are under Advanced.
Where a dialog starts from a better choice than the default, a script gets it by naming it, or gets
them all with `AUTOMATIC=true`.
"""


def reference() -> str:
    from warpkrige.algorithms.tools.catalogue import ALGORITHMS

    return "\n".join([_HEAD, *(_section(kind()) for kind in ALGORITHMS)])


def _section(algorithm: Any) -> str:
    definitions = algorithm.define()
    rows = [_row(each) for each in definitions if hasattr(each, "isDestination")]
    returned = ", ".join(
        f"`{each.name()}` ({each.description()})"
        for each in definitions
        if not hasattr(each, "isDestination")
    )
    paragraphs = [f"## {algorithm.TITLE}: `{algorithm.ID}`", algorithm.PURPOSE, algorithm.READING]
    paragraphs += ["\n".join(["| name | label | meaning |", "| --- | --- | --- |", *rows])]
    return "\n\n".join(paragraphs + [f"It also returns {returned}."] * bool(returned)) + "\n"


def _row(definition: Any) -> str:
    from warpkrige.algorithms.host.compat import ADVANCED

    meaning, default = definition.help(), definition.defaultValue()
    if definition.type() == "enum":
        meaning += (
            " "
            + "; ".join(f"{index}: {text}" for index, text in enumerate(definition.options()))
            + "."
        )
    if isinstance(default, (int, float)):
        meaning += f" Default: {default}."
    if isinstance(shown := definition.guiDefaultValueOverride(), int):
        meaning += f" In dialogs: {shown}."
    star = " *" if definition.flags() & ADVANCED else ""
    return f"| `{definition.name()}`{star} | {definition.description()} | {meaning} |"


if __name__ == "__main__":
    start()
    PATH.write_text(reference(), encoding="utf-8")
    leave()
