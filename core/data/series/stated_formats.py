"""The time zone and the date order that a table states in its names and its line of units."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...runtime.errors import InputError
from ...runtime.progress import Progress
from ...runtime.text import tr
from ..parsing.dates import DateFormat, Times

_OFFSET = re.compile(r"(?i)(?:UTC|GMT)\s*([+−-])\s*(\d\d?)(?::?(\d\d))?(?![\d.,])")
_REGION = re.compile(
    r"(?:Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/[\w/-]+"
)
#: Abbreviations such as CST stand for several zones, and local time for any.
_VAGUE_ZONE = re.compile(r"\b(?:[A-Z]{1,2}[SD]T|[CEW]ET|MES?Z|(?i:local))\b|(?:UTC|GMT) ?[+-]\S+")
_ORDER = re.compile(r"(?i)(?<![a-z])%?(?:(dd?|jj|tt)\W+%?mm?|mm?\W+%?dd?)\W+%?[yaj]")


def parse_as_stated(
    cells: Sequence[object],
    labels: Sequence[str],
    dates: DateFormat,
    column: str,
    progress: Progress,
    as_calendar: bool | None,
) -> Times:
    """Read each time as its label says, unless `dates`, the user's setting, says otherwise.

    A label has the names of the time's columns on one line, and their units on the next.
    """
    formats = {label: _stated(label, dates, progress) for label in dict.fromkeys(labels)}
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
    if dates.day_first is None and (order := _ORDER.search(label)):
        dates = replace(dates, day_first=bool(order[1]))
    if dates.zone:
        return dates
    if offset := _OFFSET.search(label):
        zone = f"{offset[1].replace('−', '-')}{offset[2]:0>2}:{offset[3] or '00'}"
    elif region := _REGION.search(label):
        zone = region[0]
    else:
        if vague := _VAGUE_ZONE.search(label.partition("\n")[2]):
            progress.warn(
                tr(
                    "The table gives its time zone as '{zone}', which is not exact, so times that "
                    "state no offset were read as UTC. Give the zone under 'Time zone'."
                ).format(zone=vague[0])
            )
        return dates
    progress.info(tr("The table states the time zone {zone}, which was used.").format(zone=zone))
    return replace(dates, zone=zone)
