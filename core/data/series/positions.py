"""A table's coordinate columns as numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import InputError
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..parsing.angles import Angle, is_germanic, read_angle, stated_hemisphere
from ..parsing.field_names import axis_of, name_key
from ..parsing.numbers import NumberFormat, is_number
from ..parsing.tables import RawTable, cell_text
from .angle_columns import joined_angles, part_columns


@dataclass(frozen=True, eq=False)
class Positions:
    """`xy` has a row for each of the table's. `are_angles` if they are written as angles.

    `columns` names all that were read.
    """

    xy: Array
    are_angles: bool
    columns: tuple[str, ...]


def is_latitude_name(name: str) -> bool:
    """Whether a column of Y coordinates is named as a latitude."""
    return axis_of(name) == "lat" or name_key(name).startswith("lat")


def read_positions(
    table: RawTable, x: str, y: str, numbers: NumberFormat, progress: Progress
) -> Positions:
    """Numbers, or angles in any usual spelling, whose parts may each have a column."""
    cells: list[object] = []
    used, all_written, are_angles = [], [], False
    # Beside a northing, a column of N and S gives the half of a UTM zone, and no sign.
    are_metres = not is_latitude_name(y) and any(
        re.match(r"-?\d{4}", cell_text(cell)) for cell in set(table.columns[y])
    )
    all_parts = ({}, {}) if are_metres else part_columns(table, x, y)
    for axis, name, parts in zip(("lon", "lat"), (x, y), all_parts):
        written = joined_angles(table, name, parts, numbers) if parts else table.columns[name]
        written = _with_parts_apart(written, name, table.captions_of(name), numbers)
        texts = [
            cell
            for cell in dict.fromkeys(written)
            if isinstance(cell, str) and not (numbers.is_missing(cell) or is_number(cell))
        ]
        # In X and Y, digits and a letter, such as 450900E, are metres and no packed angle.
        texts = [t for t in texts if is_latitude_name(y) or not re.fullmatch(r"[\d.]+ ?\w", t)]
        degrees = _degrees(texts, name, axis, progress)
        cells += [degrees.get(cell, cell) for cell in written]
        all_written.append(written)
        used += [name, *parts.values()]
        are_angles |= bool(degrees)
    # Read together: a column of 52.125 alone cannot show its decimal mark.
    xy = numbers.parse(cells, f"{x}, {y}").reshape(2, -1).T
    progress.info(tr("The positions come from: {names}.").format(names=", ".join(used)))
    if not are_metres:
        _apply_stated_hemisphere(xy[:, 0], all_written[0], table, "lon", x, y, progress)
        _apply_stated_hemisphere(xy[:, 1], all_written[1], table, "lat", y, x, progress)
        _warn_of_unread_minutes(xy, table, x, y, progress)
    return Positions(xy, are_angles, tuple(used))


def on_the_globe(xy: Array, table: str, progress: Progress) -> Array:
    """Longitudes and latitudes, with NaN for the few that cannot be. If most cannot, an error."""
    is_off = (np.abs(xy) > [360, 90]).any(axis=1)
    if not is_off.any():
        return xy
    example = "{:.10g}, {:.10g}".format(*xy[is_off][0])
    if 2 * is_off.sum() > np.isfinite(xy).all(axis=1).sum():
        raise InputError(
            tr(
                "The positions in '{table}', such as {position}, are not a longitude and a "
                "latitude. Give their CRS, or check the columns. Write degrees, minutes and "
                "seconds apart, as in 47 30 36 N."
            ).format(table=table, position=example)
        )
    progress.warn(
        tr(
            "{count} positions in '{table}', such as {position}, are not a longitude and a "
            "latitude, and count as empty."
        ).format(count=int(is_off.sum()), table=table, position=example)
    )
    return np.where(is_off[:, None], np.nan, xy)


def _with_parts_apart(
    cells: Sequence[object], name: str, units: Sequence[str], numbers: NumberFormat
) -> Sequence[object]:
    """Under the format DD.MMSS, the decimals of 47.3036 are its minutes and seconds."""
    stating = {unit for unit in set(units) if re.search(r"(?i)d[.,]mm(?:ss|\b)", f"{name} {unit}")}

    def apart(cell: object) -> object:
        text = cell_text(cell)
        match = re.fullmatch(r"(\D*\d+)[.,](\d+)(\D*)", text)
        if match is None or numbers.is_missing(text):
            return cell
        digits = match[2].ljust(4, "0")
        return f"{match[1]} {digits[:2]} {digits[2:4]}.{digits[4:] or 0}{match[3]}"

    return [apart(cell) if unit in stating else cell for cell, unit in zip(cells, units)]


def _apply_stated_hemisphere(
    degrees: Array,
    written: Sequence[object],
    table: RawTable,
    axis: str,
    name: str,
    other: str,
    progress: Progress,
) -> None:
    """Negate `degrees` where the column's name or unit says west or south, and the cell nothing."""
    units, named = table.captions_of(name), stated_hemisphere(name, axis, other)
    # Beside an 'East longitude', a 'West longitude' is the edge of a box.
    others = (each for each in table.columns if axis_of(each) == axis)
    if any(stated_hemisphere(each, axis) not in ("", named) for each in others):
        named = ""
    letters = {unit: named or stated_hemisphere(unit, axis) for unit in set(units)}
    opposite = "sw" if is_germanic(name) else "swo"
    if not set(letters.values()) & set(opposite):
        return
    angles = {cell: read_angle(cell_text(cell)) for cell in set(written)}
    lettered = {cell for cell, angle in angles.items() if angle and angle.hemisphere}
    rows = [
        row
        for row, (unit, cell) in enumerate(zip(units, written))
        if letters[unit] in set(opposite) and cell not in lettered
    ]
    if np.any(degrees[rows] < 0):
        progress.warn(
            tr(
                "'{column}' is said to count degrees west or south, but holds negative numbers, "
                "so its signs were kept. Check where the points lie."
            ).format(column=name)
        )
    elif rows:
        degrees[rows] *= -1
        # The letter O may also stand for east.
        say = progress.warn if "o" in letters.values() else progress.info
        say(
            tr("'{column}' counts degrees west or south, so they were made negative.").format(
                column=name
            )
        )


def _warn_of_unread_minutes(xy: Array, table: RawTable, x: str, y: str, progress: Progress) -> None:
    """Minutes under an unknown name show as whole degrees, each followed by numbers up to 60."""
    if axis_of(y) == "y" or np.nansum(xy % 1):
        return
    names = list(table.columns)
    first, second = sorted(map(names.index, (x, y)))
    following = [
        *names[first + 1 : second][:1],
        *names[second + 1 : second + 2 + (second == first + 1)],
    ]

    def may_be_minutes(name: str) -> bool:
        texts = set(map(cell_text, set(table.columns[name]))) - {""}
        return bool(texts) and all(re.fullmatch(r"-?(?:[0-5]?\d(?:[.,]\d*)?|60)", t) for t in texts)

    if len(following) == 2 and all(map(may_be_minutes, following)):
        progress.warn(
            tr(
                "All positions in '{table}' are whole degrees, and the columns after them "
                "({names}) lie between 0 and 60. If those are minutes, name them lat_min and "
                "lon_min."
            ).format(table=table.name, names=listing(following))
        )


def _degrees(
    texts: Sequence[str], column: str, axis: str, progress: Progress
) -> dict[object, float]:
    """Texts without a digit are left out: they are codes, which the reader of numbers names."""
    angles: dict[str, Angle] = {}
    for text in (text for text in texts if re.search(r"\d", text)):
        angle = read_angle(text)
        if angle is None:
            raise InputError(
                tr(
                    "'{value}' in '{column}' is neither a number nor an angle such as "
                    "47°30'36\"N. Correct it, or list it under 'Missing-value codes' to skip it."
                ).format(value=text[:60], column=column)
            )
        angles[text] = angle
    if strays := [text for text, angle in angles.items() if not angle.suits(axis)]:
        raise InputError(
            tr(
                "The hemisphere of {values} does not suit the column '{column}'. Check whether "
                "longitude and latitude are swapped."
            ).format(values=listing(strays, 3), column=column)
        )
    letters = {angle.hemisphere for angle in angles.values()}
    o_is_east = "w" in letters or is_germanic(column)
    if "o" in letters and not (o_is_east or "e" in letters):
        progress.warn(
            tr(
                "The letter O in '{column}' was read as west. If it stands for east, as in German "
                "or Dutch, replace it with E."
            ).format(column=column)
        )
    return {text: angle.degrees(o_is_east) for text, angle in angles.items()}
