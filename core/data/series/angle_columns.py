"""The columns of minutes, seconds and hemisphere that complete a column of degrees."""

from __future__ import annotations

import re

from ..parsing.angles import hemisphere_of
from ..parsing.field_names import (
    angle_axis,
    angle_part,
    name_key,
    name_words,
    part_of_angle,
    position_words,
)
from ..parsing.numbers import NumberFormat, is_empty
from ..parsing.tables import RawTable, cell_text

#: The name of the column that holds each of minutes, seconds and hemisphere.
Parts = dict[str, str]


def part_columns(table: RawTable, x: str, y: str) -> tuple[Parts, Parts]:
    """The parts of the longitude and of the latitude.

    A column counts if its name says whose part it is. A bare 'Min' may be a temperature, and N and
    S may be no and yes, so these count only if both coordinates are followed by such a column.
    """
    lon, lat = _parts(table, x, "lon"), _parts(table, y, "lat")
    paired = lon[1].keys() & lat[1].keys()
    first, second = (
        {**{part: beside[part] for part in beside if part in paired}, **named}
        for named, beside in (lon, lat)
    )
    return first, second


def joined_angles(table: RawTable, name: str, parts: Parts, numbers: NumberFormat) -> list[str]:
    """Each row's degrees and their parts as one text, which is empty without the degrees."""
    sizes = [name, *(parts[part] for part in ("minutes", "seconds") if part in parts)]
    letters = table.columns[parts["hemisphere"]] if "hemisphere" in parts else [""] * len(table)
    rows = list(zip(*(table.columns[each] for each in sizes), letters))
    texts = {
        row: _angle_text(["" if is_empty(cell) else cell_text(cell) for cell in row])
        for row in set(rows)
        if not numbers.is_missing(cell_text(row[0]))
    }
    return [texts.get(row, "") for row in rows]


def _angle_text(cells: list[str]) -> str:
    """Zero degrees can carry no sign, so it may stand on the first part that is not zero."""
    *sizes, letter = (cell.replace("−", "-") for cell in cells)
    while not sizes[-1]:
        sizes.pop()
    if any(size.startswith("-") for size in sizes[1:]):
        if not next((size for size in sizes if re.search("[1-9]", size)), "-").startswith("-"):
            # The signs contradict each other, and no angle is read from this.
            return "; ".join(sizes)
        sizes = ["-" + sizes[0].lstrip("+-"), *(size.lstrip("-") for size in sizes[1:])]
    return " ".join([*(size or "0" for size in sizes), letter]).strip()


def _parts(table: RawTable, name: str, axis: str) -> tuple[Parts, Parts]:
    """The parts that are named as this axis's, and those that only follow its degrees."""
    others = [each for each in table.columns if each != name]
    following = others[list(table.columns).index(name) :]
    named: Parts = {}
    beside: Parts = {}
    if all(
        re.fullmatch(r"[+−-]?\d*(?:[.,]0+)?°?|\D*", cell_text(c)) for c in set(table.columns[name])
    ):
        for part in ("minutes", "seconds"):
            own = [each for each in others if angle_part(_label(table, each)) == (axis, part)]
            if own:
                named[part] = own[0]
            elif following and part_of_angle(_label(table, following[0])) == part:
                beside[part] = following[0]
            else:
                break
            following = [each for each in following if each != {**beside, **named}[part]]
    for each in others:
        is_next = each in following[:1]
        is_named = _names_hemisphere(each, axis) or (
            is_next and re.fullmatch(r"(?:dir|field)\d*", name_key(each))
        )
        if (is_named or is_next) and _holds_hemispheres(table, each, axis):
            (named if is_named else beside).setdefault("hemisphere", each)
    return named, beside


def _label(table: RawTable, name: str) -> str:
    """A column's name with its unit, as where 'Latitude' spans a line of 'deg', 'min' and 'sec'."""
    unit = table.captions_of(name)[0]
    return f"{re.sub(r'^field_', '', name)} {unit}" if part_of_angle(unit) else name


def _names_hemisphere(name: str, axis: str) -> bool:
    """Recognise a hemisphere column's name, such as 'lat_ref', 'NS' or 'North/South'."""
    letters = {hemisphere_of(word) for word in name_words(name)} - {""}
    is_pair = len(letters) > 1 or name_words(name) & {"ns", "sn", "ew", "we", "eo", "ow"}
    return bool(
        is_pair
        or re.search(r"(?i)(?<![a-z])h[eé]m", name)
        or angle_axis(position_words(name)) == axis
    )


def _holds_hemispheres(table: RawTable, name: str, axis: str) -> bool:
    letters = {hemisphere_of(str(cell)) for cell in set(table.columns[name]) if not is_empty(cell)}
    return bool(letters) and letters <= set("ns" if axis == "lat" else "ewo")
