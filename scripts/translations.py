"""Bring i18n/ in line with the source: add new strings, drop unused ones, and compile.

Run it after changing any string that users see, translate what it lists as missing in the .ts
files (Qt Linguist edits them), and run it again.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("fr", "es", "pt_BR")
CONTEXT = "WarpKrige"
_NOTICE = "<!-- Model-translated. Corrections by native speakers are welcome. -->"


def source_strings() -> dict[str, str]:
    """Every literal given to `tr` or `later`, with the first file that has it."""
    found: dict[str, str] = {}
    for path in sorted(
        path for folder in ("algorithms", "core", "ui") for path in (ROOT / folder).rglob("*.py")
    ):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call)
        ]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if getattr(call.func, "id", "") in ("tr", "later") and isinstance(
                call.args[0], ast.Constant
            ):
                found.setdefault(str(call.args[0].value), path.relative_to(ROOT).as_posix())
    return found


def catalogue_path(language: str) -> Path:
    return ROOT / "i18n" / f"warpkrige_{language}.ts"


def read_catalogue(language: str) -> dict[str, str]:
    if not catalogue_path(language).exists():
        return {}
    messages = ElementTree.parse(catalogue_path(language)).iter("message")
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def write_catalogue(language: str, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in sorted(source_strings()):
        message, translated = ElementTree.SubElement(context, "message"), translations.get(text, "")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if translated else {"type": "unfinished"}
        ).text = translated
    ElementTree.indent(root, "")
    head = f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{_NOTICE}\n'
    catalogue_path(language).write_text(
        head + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8"
    )
    subprocess.run(
        [shutil.which("lrelease") or "lrelease", "-silent", catalogue_path(language)], check=True
    )


def placeholders(text: str) -> set[str]:
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def faults(language: str) -> list[str]:
    """The strings that are missing, unused, or have other placeholders than their source."""
    strings, catalogue = source_strings(), read_catalogue(language)
    wrong = [
        text
        for text in strings
        if not catalogue.get(text) or placeholders(catalogue[text]) != placeholders(text)
    ]
    return wrong + [text for text in catalogue if text not in strings]


if __name__ == "__main__":
    for each in sys.argv[1:] or LANGUAGES:
        write_catalogue(each, read_catalogue(each))
        print(each, *(faults(each) or ["is complete"]), sep="\n  ")
