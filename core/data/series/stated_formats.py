"""The time zone and the date order that a table states in its names, its units and its notes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...runtime.errors import InputError
from ...runtime.progress import SILENT, Progress
from ...runtime.text import tr
from ..parsing.dates import DateFormat, Times
from ..parsing.tables import ZONE_NOTE, RawTable, cell_text

_OFFSET = re.compile(r"(?i)(?:UTC|GMT)\s*([+−-])\s*(\d\d?)(?::?(\d\d))?(?![\d.,])")
_REGION = re.compile(
    r"(?:Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/[\w/-]+"
)
#: Abbreviations such as CST stand for several zones, and local time for any.
_VAGUE_ZONE = re.compile(r"\b(?:[A-Z]{1,2}[SD]T|[CEW]ET|MES?Z|(?i:local))\b|(?:UTC|GMT) ?[+-]\S+")
_UNIVERSAL = re.compile(r"(?i)(?<![a-z])(?:utc|gmt)|(?-i:Utc)")
_ORDER = re.compile(r"(?i)(?<![a-z])%?(?:(dd?|jj|tt)\W+%?mm?|mm?\W+%?dd?)\W+%?[yaj]")
_ZONE_NAMES = ("utc_offset", "gmt_offset", "tz_offset", "time_zone", "tz", "tz_cd", "zeitzone")
# In hours. No time zone lies further from UTC.
_LARGEST_OFFSET = 14


def zone_column(table: RawTable) -> str | None:
    """The column that gives each row's time zone or UTC offset."""
    return table.find(*_ZONE_NAMES)


def time_labels(table: RawTable, names: Sequence[str]) -> list[str]:
    """Return two lines for each row: these columns' names and units, and its time zone."""
    column = zone_column(table)
    zones = table.columns[column] if column else table.captions_of(ZONE_NOTE)
    rows = list(zip(zones, *map(table.captions_of, names)))
    texts = {row: f"{' '.join([*names, *row[1:]])}\n{_zone_text(row[0])}" for row in set(rows)}
    return [texts[row] for row in rows]


def parse_as_stated(
    cells: Sequence[object],
    labels: Sequence[str],
    dates: DateFormat,
    column: str,
    progress: Progress,
    as_calendar: bool | None,
) -> Times:
    """Read each time as its label says, unless `dates`, the user's setting, says otherwise.

    Of the lines that `time_labels` gives, the second counts only if the first states no zone.
    """
    has_clocks = any(re.search(r":|\d{10}|\d[T ]\d{4}", str(cell)) for cell in set(cells))
    speaker = progress if has_clocks else SILENT
    formats = {label: _stated(label, dates, speaker) for label in dict.fromkeys(labels)}
    found = []
    for each in dict.fromkeys(formats.values()) or [dates]:
        own = {label for label in formats if formats[label] == each}
        kept = [cell if label in own else None for cell, label in zip(cells, labels)]
        try:
            found.append(each.parse(kept, column, progress, as_calendar))
        except InputError:
            if each.day_first == dates.day_first:
                raise
            # The dates themselves may show that the stated order is wrong.
            found.append(replace(each, day_first=None).parse(kept, column, progress, as_calendar))
    values = np.fmax.reduce([each.values for each in found])
    return Times(values, any(each.is_calendar for each in found), found[0].day_first)


def _stated(label: str, dates: DateFormat, progress: Progress) -> DateFormat:
    own = label.partition("\n")[0]
    if dates.day_first is None and (order := _ORDER.search(own)):
        dates = replace(dates, day_first=bool(order[1]))
    if dates.zone:
        return dates
    if _UNIVERSAL.search(own) or _REGION.search(own):
        label = own
    if offset := _OFFSET.search(label):
        zone = f"{offset[1].replace('−', '-')}{offset[2]:0>2}:{offset[3] or '00'}"
    elif region := _REGION.search(label):
        zone = region[0]
    else:
        if vague := _VAGUE_ZONE.search(label):
            progress.warn(
                tr(
                    "The table gives its time zone as '{zone}', which is not exact, so times that "
                    "state no offset were read as UTC. Give the zone under 'Time zone'."
                ).format(zone=vague[0])
            )
        return dates
    progress.info(tr("The table states the time zone {zone}, which was used.").format(zone=zone))
    return replace(dates, zone=zone)


def _zone_text(cell: object) -> str:
    """Return a cell of a column of time zones as text. A bare -5 or 5.5 is an offset from UTC."""
    text = cell_text(cell)
    if re.fullmatch(r"[+-]?\d\d?(?:\.\d+)?", text) and abs(float(text)) <= _LARGEST_OFFSET:
        hours, minutes = divmod(round(60 * abs(float(text))), 60)
        return f"UTC{'-' if text.startswith('-') else '+'}{hours}:{minutes:02}"
    return f"UTC{text}" if re.match(r"[+−-]\d", text) else text
