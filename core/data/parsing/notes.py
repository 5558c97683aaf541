"""What the lines above a table's header say of its station and its time zone."""

from __future__ import annotations

import re
from itertools import takewhile

from .angles import is_germanic, read_angle, stated_hemisphere
from .field_names import axis_of, name_words
from .margins import Row, is_words
from .numbers import is_empty

_CODE_WORDS = {"id", "code", "codigo", "wmo", "number", "numero", "nr", "no", "indicativo"}
_NAME_WORDS = {"station", "site", "name", "estacao", "estacion", "stazione", "nome", "nombre"}
_NAME_WORDS |= {"nom", "stationsname", "stn", "climate"}
_LENGTH = re.compile(r"([+-]?\d+(?:[.,]\d+)?)\s*(?:m(?:et\w+)?\b|[EN]\b|[,;]|\s[^\W\d]{3}|$)")
#: An angle that needs no label, because its hemisphere says which it is.
_WITH_HEMISPHERE = re.compile(r"\d[\d.,]*\s*[°º][\d\s.,'\"′″’”]*[NSEW]\b")
#: A label within a line, with its hemisphere or its unit, and before a number.
_LABEL = re.compile(
    r"((?i:(?:south|west) (?=l[ao]))?[^\W\d]+(?:\s*\([^()]*\))?)\.?[\s:=]+"
    r"(?=(?:[NSEW]\s?)?[+−-]?\d)"
)
#: Words that tie a zone to the records. The zone of the moment of download has none of them.
_OF_THE_RECORDS = re.compile(
    r"(?i)time ?_?zone|\btz\b|times? (?:are|is|in)\b|utc.offset|zeitzone|fuseau|[hf]uso hor"
)
#: Degrees, minutes, seconds, a word after each, a sign and a hemisphere.
_MOST_ANGLE_WORDS = 8


def station_notes(rows: list[Row]) -> dict[str, str]:
    """The station, name, lon, lat, x, y and altitude that lines above a header state.

    >>> station_notes([["Site name:", "Town"], ["Lat 51.5, Lon 0°30'W"]])
    {'name': 'Town', 'lat': '51.5', 'lon': '-0.5'}
    """
    found: dict[str, str] = {}
    for key, value in _pairs(rows):
        words, axis = name_words(key), axis_of(key)
        if axis in ("lon", "lat"):
            if degrees := _leading_angle(value, axis, key):
                found.setdefault(axis, degrees)
        elif axis:
            if length := _LENGTH.match(value):
                found.setdefault(axis, repr(float(length[1].replace(",", "."))))
        elif words and words <= _CODE_WORDS | _NAME_WORDS:
            found.setdefault("station" if words & _CODE_WORDS else "name", value)
    for text in (text for row in rows for text in _WITH_HEMISPHERE.findall(" ".join(_texts(row)))):
        if angle := read_angle(text):
            found.setdefault("lat" if angle.suits("lat") else "lon", repr(angle.degrees()))
    return found


def zone_note(rows: list[Row]) -> str:
    """The lines above a header that speak of the records' time zone, as one text.

    >>> zone_note([["Retrieved 10:00 EDT"], ["UTC offset", "-05:00"]])
    'UTC offset UTC-05:00'
    """
    lines = filter(_OF_THE_RECORDS.search, (" ".join(_texts(row)) for row in rows))
    return re.sub(r"(?i)(?<!utc)(?<!gmt) (?=[+−-]\d[\d:]*(?: |$))", " UTC", " ".join(lines))


def _texts(row: Row) -> list[str]:
    return [str(cell).removesuffix(".0").strip("# ") for cell in row if not is_empty(cell)]


def _pairs(rows: list[Row]) -> list[tuple[str, str]]:
    """Keys and values: in two rows, in two cells, or in one text."""
    pairs = []
    for row, below in zip(rows, [*rows[1:], []]):
        cells = _texts(row)
        has_values = any(map(_labels_an_axis, cells))
        if is_words(row) and not has_values and sum(bool(axis_of(cell)) for cell in cells) > 1:
            pairs += [(str(key), "".join(_texts([value]))) for key, value in zip(row, below)]
            continue
        for index, cell in enumerate(cells):
            following = cells[index + 1 : index + _MOST_ANGLE_WORDS]
            labelled = [(word[1], cell[word.end() :]) for word in _LABEL.finditer(cell)]
            key, value = [*re.split("[:=]", cell, maxsplit=1), ""][:2]
            for name, text in ((key, value.strip()), *labelled):
                values = [text, *following] if text else following
                if axis_of(name) in ("lon", "lat"):
                    # The parts of an angle, and its hemisphere, may each have a cell.
                    parts = takewhile(lambda each: not _labels_an_axis(each), values[1:])
                    pairs.append((name, " ".join([*values[:1], *parts])))
                elif values:
                    pairs.append((name, values[0]))
    return pairs


def _labels_an_axis(cell: str) -> bool:
    """Whether a cell holds both the name of a coordinate and its number."""
    return any(axis_of(word[1]) for word in _LABEL.finditer(cell))


def _unit_after(text: str, axis: str) -> str:
    """The words that start a text, if they only qualify an angle, as '(degrees west)' does."""
    words = re.split(r"[)\],;:]|\b(?i:l[ao])", text)[0].replace("(", " ").replace("[", " ")
    return words if axis_of(f"{axis} {words}") else ""


def _leading_angle(text: str, axis: str, label: str) -> str:
    """The degrees of the angle that starts a text, or empty if there is none.

    A doubtful angle is returned as written, so that reading the positions warns of it or stops.
    """
    words = re.split(r"[,;/](?!\d)|(?=\()|(?<=[NSEW])[,/]", text)[0].split()[:_MOST_ANGLE_WORDS]
    for count in range(len(words), 0, -1):
        written, rest = " ".join(words[:count]), " ".join(words[count:])
        if angle := read_angle(written.rstrip(".")):
            if re.match(r"[\d.,]+\s*['′’\"″]|\d+(?: \d+)?$", rest) and "." not in written:
                return " ".join(words)
            if not (angle.hemisphere or angle.has_minus):
                unit = _unit_after(text.split(words[count - 1], 1)[1], axis)
                if letter := stated_hemisphere(label, axis) or stated_hemisphere(unit, axis):
                    angle, written = angle._replace(hemisphere=letter), f"{written} {letter}"
            is_doubtful = angle.hemisphere == "o" and not is_germanic(label)
            return written if is_doubtful or not angle.suits(axis) else repr(angle.degrees(True))
    return " ".join(words) if re.match(r"[+−-]?\d", text) else ""
