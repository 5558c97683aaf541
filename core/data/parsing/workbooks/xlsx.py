"""Excel workbooks, as ECMA-376 defines them."""

from __future__ import annotations

import posixpath
import re
import zipfile
from functools import cache, cached_property

from ....runtime.progress import Progress
from .sheets import Attributes, Moment, Sheet, Shown, iso_moment, scan

_DAYS_FROM_1900_TO_1904 = 1462
#: Excel counts a 29 February 1900, so the days before that one are numbered one too low.
_FALSE_LEAP_DAY = 60
#: The formats that a file names by number alone. Those from 27 to 36 and from 50 on are Asian.
_BUILT_IN = {
    **dict.fromkeys((*range(14, 18), *range(27, 32), 36, *range(50, 59), *range(71, 75), 81), "d"),
    **dict.fromkeys((*range(18, 22), *range(32, 36), 75, 76), "h"),
    22: "d h",
    77: "d h",
    45: "mm:ss",
    78: "mm:ss",
    46: "[h]",
    79: "[h]",
    47: "mm:ss.0",
    80: "mm:ss.0",
}
_AREA = re.compile(r"([A-Z]+)(\d+):[A-Z]+(\d+)")
#: Quoted and escaped text, padding, colours, conditions and locales, and words that are no codes.
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?!h+\]|m+\]|s+\])[^\]]*\]|general|standard|am/pm|a/p')


def shown_by(code: str) -> Shown | None:
    """What a number format shows of a date or time. None if it shows a plain number.

    >>> shown_by("m/d/yy h:mm;@")[:2], shown_by('0.0 "days"')
    ((True, True), None)
    """
    code = _LITERALS.sub("", code.lower()).partition(";")[0]
    has_clock = bool(re.search(r"[hs]|\[m", code))
    has_date = bool(re.search("[dy]", code)) or ("m" in code and not has_clock)
    # A number with a unit that lacks its quotes, such as 0.0 mm, is still a number.
    if not (has_date or has_clock) or re.search("[0#?]", re.sub(r"s\]?[.,]0+", "", code)):
        return None
    is_elapsed = "[" in code or (has_clock and "h" not in code)
    return Shown(has_date, has_clock, is_elapsed, "0" in code)


class ExcelBook:
    """`names` lists the worksheets in order, and `hidden` those that Excel does not show."""

    def __init__(self, archive: zipfile.ZipFile, progress: Progress) -> None:
        self._archive, self._progress = archive, progress
        self._parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        links = {
            found["Id"]: found["Target"]
            for tag, found in self._elements("_rels/workbook.xml.rels")
            if tag == "Relationship" and not found.get("Type", "").endswith("chartsheet")
        }
        self._targets: dict[str, str] = {}
        self.hidden: set[str] = set()
        self.counts_from_1904 = False
        for tag, found in self._elements("workbook.xml"):
            link = next((value for key, value in found.items() if key.endswith(":id")), "")
            if tag == "workbookPr" and found.get("date1904") in ("1", "true"):
                self.counts_from_1904 = True
            elif tag == "sheet" and link in links:
                self._targets[found["name"]] = links[link]
                if found.get("state", "visible") != "visible":
                    self.hidden.add(found["name"])
        self.names = list(self._targets)

    def sheet(self, name: str) -> Sheet:
        """Read one of `names`."""
        sheet, text = Sheet(name), _Text()
        row, column, cell = 0, -1, Attributes()

        def start(tag: str, found: Attributes) -> None:
            nonlocal row, column, cell
            if tag == "c":
                cell = found
                column = _column(found["r"].rstrip("0123456789")) if "r" in found else column + 1
            elif tag == "row":
                row, column = int(found.get("r", row + 1)), -1
            elif tag == "mergeCell" and (area := _AREA.fullmatch(found.get("ref", ""))):
                if area[2] != area[3]:
                    sheet.merged.append((_column(area[1]), range(int(area[2]), int(area[3]) + 1)))
            else:
                text.start(tag)

        def end(tag: str) -> None:
            if tag != "c":
                text.end(tag)
            elif (content := text.take()) and (value := self._value(content, cell)) != "":
                sheet.put(row, column, value)

        scan(self._archive, self._part(self._targets[name]), self._progress, start, end, text.add)
        sheet.spell_moments()
        return sheet

    def _value(self, content: str, cell: Attributes) -> object:
        kind = cell.get("t", "n")
        if kind == "s":
            return self._shared_texts[int(content)]
        if kind == "d":
            return iso_moment(content)
        if kind not in ("n", "b"):
            return content
        number, shown = float(content), self._styles.get(cell.get("s", "0"))
        if shown is None or kind == "b":
            return number
        moment = Moment(number, shown)
        if self.counts_from_1904 and moment.has_date:
            return Moment(number + _DAYS_FROM_1900_TO_1904, shown)
        return Moment(number + 1, shown) if shown.date and 1 <= number < _FALSE_LEAP_DAY else moment

    @cached_property
    def _shared_texts(self) -> list[str]:
        texts, text = [], _Text()

        def end(tag: str) -> None:
            text.end(tag)
            if tag == "si":
                texts.append(text.take())

        part = self._part("sharedStrings.xml")
        scan(self._archive, part, self._progress, lambda tag, _: text.start(tag), end, text.add)
        return texts

    @cached_property
    def _styles(self) -> dict[str, Shown | None]:
        """Return what each style shows of a date or a time, by the style's number."""
        codes, formats, section = dict(_BUILT_IN), [], ""
        for tag, found in self._elements("styles.xml") if "xl/styles.xml" in self._parts else ():
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                codes[int(found["numFmtId"])] = found.get("formatCode", "")
            elif (section, tag) == ("cellXfs", "xf"):
                formats.append(int(found.get("numFmtId", 0)))
        return {str(index): shown_by(codes.get(each, "")) for index, each in enumerate(formats)}

    def _part(self, target: str) -> str:
        return self._parts[posixpath.normpath(posixpath.join("/xl", target.lower()))[1:]]

    def _elements(self, target: str) -> list[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []
        scan(self._archive, self._part(target), self._progress, lambda *each: found.append(each))
        return found


class _Text:
    """Gathers a cell's value or its runs of text, without formulas and phonetic guides."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._is_wanted = self._is_phonetic = False

    def start(self, tag: str) -> None:
        self._is_phonetic |= tag == "rPh"
        self._is_wanted = tag in ("v", "t") and not self._is_phonetic

    def end(self, tag: str) -> None:
        self._is_phonetic &= tag != "rPh"
        self._is_wanted = False

    def add(self, piece: str) -> None:
        if self._is_wanted:
            self._pieces.append(piece)

    def take(self) -> str:
        text, self._pieces = "".join(self._pieces), []
        # Excel writes the carriage return of a line break as an escape.
        return text.replace("_x000D_", "").strip()


@cache
def _column(letters: str) -> int:
    """Column A is 0."""
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum((int(each, 36) - 9) * 26**place for place, each in enumerate(letters[::-1])) - 1
