"""Give the core's `tr` the catalogue for QGIS's language, and its numbers QGIS's decimal mark."""

from __future__ import annotations

from qgis.PyQt.QtCore import QLocale, QTranslator

from ...core.runtime.text import set_decimal_mark, set_translator
from .resources import ROOT

CONTEXT = "WarpKrige"


def install_translation(locale: str) -> None:
    """`locale` is as fr or pt_BR. Another region's catalogue serves where its own is missing."""
    language = locale.replace("-", "_").split("_")[0]
    set_decimal_mark(str(QLocale().decimalPoint()))
    translator = QTranslator()
    if any(
        translator.load(str(path))
        for path in sorted((ROOT / "i18n").glob(f"warpkrige_{language}[._]*qm"))
    ):
        set_translator(lambda text: translator.translate(CONTEXT, text.encode("utf-8")) or text)


def remove_translation() -> None:
    set_translator(str)
    set_decimal_mark(".")
