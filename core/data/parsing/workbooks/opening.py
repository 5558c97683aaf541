"""Open a workbook of either kind, and choose its sheet."""

from __future__ import annotations

import io
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from itertools import islice
from pathlib import Path
from xml.parsers.expat import ExpatError

from ....runtime.errors import InputError
from ....runtime.progress import Progress
from ....runtime.text import listing, tr
from ..field_names import name_key
from ..margins import filled, is_datum
from ..numbers import is_number
from .ods import OpenBook
from .sheets import Sheet
from .xlsx import ExcelBook

WORKBOOKS = (".xlsx", ".xlsm", ".ods")
#: A sheet of such a name is tried last, since it may hold a table of versions or limits.
_NAMES_OF_NOTES = {
    *("readme", "about", "info", "notes", "metadata", "changelog", "legend", "cover"),
    *("lisezmoi", "leame", "leiame", "liesmich"),
}
_DAMAGE = (zipfile.BadZipFile, zlib.error, ExpatError, LookupError, ValueError, OverflowError)


def read_sheet(content: bytes, name: str, sheet: str, progress: Progress) -> Sheet:
    """The sheet of this name or, without one, the first that is shown and holds records."""
    with _opened(io.BytesIO(content), name, progress) as book:
        if sheet and sheet not in book.names:
            raise InputError(
                tr("'{table}' has no sheet '{sheet}'. Its sheets are: {names}.").format(
                    table=name, sheet=sheet, names=listing(book.names, 12)
                )
            )
        shown = [sheet] if sheet else [each for each in book.names if each not in book.hidden]
        shown.sort(key=lambda each: name_key(each) in _NAMES_OF_NOTES)
        read = cache(book.sheet)
        tests = (_holds_records, _holds_a_table)
        tables = (each for holds in tests for each in map(read, shown) if holds(each))
        found = next(tables, None) or (read(shown[0]) if shown else Sheet(""))
    if filled_cells := _fill_merged_cells(found, progress):
        progress.info(
            tr(
                "Cells of '{table}' are merged down several rows, and {count} cells were filled "
                "from them."
            ).format(table=name, count=filled_cells)
        )
    if not sheet and found.rows and len(book.names) > 1:
        # Any further sheet that is no note may hold more of the records, such as another year's.
        later = shown[shown.index(found.name) + 1 :]
        has_more = any(name_key(each) not in _NAMES_OF_NOTES for each in later)
        (progress.warn if has_more else progress.info)(
            tr(
                "The sheet '{sheet}' of '{table}' was read, which is the first visible one with "
                "a table. To read another ({names}), add it to the project and choose that layer."
            ).format(
                sheet=found.name,
                table=name,
                names=listing([each for each in book.names if each != found.name]),
            )
        )
    if book.counts_from_1904:
        progress.info(tr("'{table}' counts its dates from 1904.").format(table=name))
    return found


def read_sheets(path: Path, only: str, progress: Progress) -> list[Sheet]:
    """The sheet named `only` if there is one, and otherwise all, the hidden ones too."""
    with _opened(path, path.name, progress) as book:
        return list(map(book.sheet, [only] if only in book.names else book.names))


def _holds_records(sheet: Sheet) -> bool:
    """A record has two numbers or dates at least, and a line of a 'Read me' seldom has."""
    records = (row for row in sheet.rows.values() if sum(map(is_datum, row)) > 1)
    # A header and a single record make a table too.
    least = 1 if len(sheet.rows) == 2 else 2
    return len(list(islice(records, least))) == least


def _fill_merged_cells(sheet: Sheet, progress: Progress) -> int:
    """Give each record the cells that are merged down over it, and return how many those are.

    A number that is merged alone, with no other after it, may be a total over those rows. It is
    not repeated.
    """
    spans, last = Counter(rows for _, rows in sheet.merged), max(sheet.rows, default=0)
    cells = []
    for column, rows in sheet.merged:
        progress.check()
        top = sheet.rows.get(rows.start, [])
        if column < len(top) and (value := top[column]) != "":
            start = column + 1 if is_number(value) and spans[rows] == 1 else 0
            cells += [
                (row, column, value)
                for row in range(rows.start + 1, min(rows.stop, last + 1))
                if any(map(is_datum, sheet.rows.get(row, [])[start:]))
            ]
    for cell in cells:
        sheet.put(*cell)
    return len(cells)


def _holds_a_table(sheet: Sheet) -> bool:
    """A cover sheet has lines of text, and a table at least two rows of two cells."""
    return sum(filled(row) > 1 for row in sheet.rows.values()) > 1


@contextmanager
def _opened(
    file: Path | io.BytesIO, name: str, progress: Progress
) -> Iterator[ExcelBook | OpenBook]:
    try:
        with zipfile.ZipFile(file) as archive:
            kind = OpenBook if "content.xml" in archive.namelist() else ExcelBook
            yield kind(archive, progress)
    except InputError:
        raise
    except (*_DAMAGE, OSError, EOFError, RuntimeError) as error:
        raise InputError(
            tr(
                "'{table}' cannot be read as a workbook ({reason}). Open it, and save it again as "
                "xlsx or CSV, without a password."
            ).format(table=name, reason=error)
        ) from None
