"""What surrounds a table's rows: notes above the header, units below it, and a footer."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .dates import looks_like_date
from .field_names import axis_of, is_time_name, name_words
from .numbers import is_empty, is_number

Row = Sequence[object]
_MOST_NOTES, _MOST_FOOTER = 100, 30
_CODE_WORDS = {"id", "code", "codigo", "wmo", "number", "numero", "nr", "no", "indicativo"}
_NAME_WORDS = {"station", "site", "name", "estacao", "estacion", "stazione", "nome", "nombre"}
_NAME_WORDS |= {"nom", "stationsname", "stn", "climate"}
_DEGREES = re.compile(
    r"([nsew]?)\s*([+-]?\d+(?:[.,]\d+)?)\s*[°º:d]?\s*(?:(\d+(?:[.,]\d+)?)\s*['′:]?\s*"
    r"(?:(\d+(?:[.,]\d+)?)\s*(?:\"|″|'')?)?)?\s*(?:([nsewo])(?![a-z])|deg\w*|m\b|$)"
)


def filled(row: Row) -> int:
    """How many cells are not blank."""
    return len(row) - row.count("") - row.count(None)


def header_row(rows: list[Row]) -> int:
    """A title fills far fewer cells than the rows below it; a header may lack only its corner.

    Notes on a station can be as wide as the table. Its header is then the line that names a time.
    """
    widest = max(map(filled, rows), default=0)
    least = min(widest, max(2, widest - 1, 0) if widest <= 4 else widest // 2 + 1)
    plain = next((index for index, row in enumerate(rows) if filled(row) >= least), 0)
    for index in range(min(len(rows) - 1, _MOST_NOTES))[::-1]:
        row = rows[index]
        names_time = _is_words(row) and any(is_time_name(str(cell)) for cell in row)
        if index > plain and names_time and filled(row) > 1 and row not in rows[:index]:
            is_units = _is_words(rows[index - 1]) and filled(rows[index - 1]) >= filled(row)
            start = index - (is_units and any(is_time_name(str(c)) for c in rows[index - 1]))
            above = rows[plain:start]
            are_notes = all(filled(each) <= 2 for each in above) or "lat" in station_notes(above)
            if are_notes and not _is_words(rows[index + 1]):
                return start
    return plain


def station_notes(rows: list[Row]) -> dict[str, str]:
    """The station, name, lon, lat, x, y and altitude that lines above a header state.

    >>> station_notes([["Site name:", "Town"], ["Lat 51.5, Lon 0°30'W"]])
    {'name': 'Town', 'lat': '51.5', 'lon': '-0.5'}
    """
    found: dict[str, str] = {}
    for key, value in _pairs(rows):
        words = name_words(key)
        if axis := axis_of(key):
            if (number := _degrees(value)) is not None:
                found.setdefault(axis, repr(number))
        elif words and words <= _CODE_WORDS | _NAME_WORDS:
            found.setdefault("station" if words & _CODE_WORDS else "name", value)
    return found


def is_units_row(row: Row, below: list[Row]) -> bool:
    """Whether a row under the header has only words, also where all those below have numbers."""
    numeric = [
        index
        for index, cell in enumerate(row)
        if not is_empty(cell)
        and (cells := [each[index] for each in below if index < len(each)])
        and all(map(_is_datum, cells))
    ]
    return bool(numeric) and _is_words(row)


def footer_length(header: Row, body: list[Row]) -> int:
    """How many last rows are remarks or totals: words alone, or words in place of a time."""
    first = body[0]
    timed = [
        index
        for index, (name, cell) in enumerate(zip(header, first))
        if is_time_name(str(name)) and _is_datum(cell)
    ]

    def is_footer(row: Row) -> bool:
        if filled(row) == 1 and len(header) > 2 and filled(first) > 2 and not _is_datum(row[0]):
            return True
        if _is_words(row):
            return not _is_words(first)
        return timed[:1] == [0] and not (is_empty(row[0]) or re.search(r"\d", str(row[0])))

    count = 0
    while count < min(_MOST_FOOTER, len(body) - 1) and is_footer(body[-1 - count]):
        count += 1
    return count


def _is_datum(cell: object) -> bool:
    return is_number(cell) or looks_like_date(cell)


def _is_words(row: Row) -> bool:
    return not any(_is_datum(cell) or str(cell)[:1].isdecimal() for cell in row if cell)


def _pairs(rows: list[Row]) -> list[tuple[str, str]]:
    """Keys and values: in two rows, in two cells, or in one text."""
    pairs = []
    for row, below in zip(rows, [*rows[1:], []]):
        cells = [str(cell).strip("# ") for cell in row if not is_empty(cell)]
        if len(cells) > 1 and _is_words(row) and sum(bool(axis_of(cell)) for cell in cells) > 1:
            pairs += [(str(key), str(value)) for key, value in zip(row, below)]
            continue
        for cell, following in zip(cells, [*cells[1:], ""]):
            pairs += re.findall(r"([^\W\d]+)\.?[\s:=]+([+-]?\d[^,;]*(?:,\d+)?)", cell)
            pairs += re.findall(r"([^\W\d]+)\.?[\s:=]+([+-]?\d+[.,]\d+°?(?:\s?[NSEW]\b)?)", cell)
            key, _, value = re.sub("=", ":", cell).partition(":")
            if value.strip() or following:
                pairs.append((key, value.strip() or following))
    return pairs


def _degrees(text: str) -> float | None:
    """A number, or degrees, minutes and seconds, with a hemisphere before or after."""
    match = _DEGREES.match(text.strip().lower().replace("−", "-"))
    if match is None:
        return None
    whole, minutes, seconds = (float((p or "0").replace(",", ".")) for p in match.group(2, 3, 4))
    is_negative = match[2].startswith("-") or (match[1] or match[5]) in ("s", "w", "o")
    size = abs(whole) + minutes / 60 + seconds / 3600
    return -size if is_negative else size
