"""Depths from a user's columns: their unit, their direction, and what is often wrong with them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...runtime.arrays import Array, group_means
from ...runtime.errors import InputError
from ...runtime.progress import Progress
from ...runtime.text import figure, listing, tr
from ..cleaning import first_rows, is_customary_code, position_labels
from ..parsing.depth_names import UNIT_WORDS, is_depth_name, is_elevation_name, unit_in_name
from ..parsing.numbers import NumberFormat, is_number
from .axis import DEPTH_UNITS, DepthAxis

_NUMBER, _UNIT = r"([-+]?(?:\d+[.,]?\d*|[.,]\d+))", r"\s*([^\W\d_]+|'|′)?"
_ONE = re.compile(_NUMBER + _UNIT)
_TWO = re.compile(_NUMBER + _UNIT + r"\s*(?:[-–—/]|\b(?:to|a|à|bis)\b|\.\.)\s*" + _NUMBER + _UNIT)
# Centimetres are a hundred times metres, and boreholes of one survey differ by a few times.
_OTHER_UNIT = 20


def parsed_ends(text: str, unit: str, scale: float = 1.0) -> tuple[float, float] | None:
    """Read a depth or an interval into this unit. A number without one is multiplied by `scale`.

    >>> parsed_ends("10-30 cm", "m"), parsed_ends("1,5", "m"), parsed_ends("deep", "m")
    ((0.1, 0.3), (1.5, 1.5), None)
    """
    text = text.strip().lower().replace("−", "-")
    if not (match := _ONE.fullmatch(text) or _TWO.fullmatch(text)):
        return None
    first, first_unit, last, last_unit = (match.groups() * 2)[:4]
    ends = []
    for number, word in ((first, first_unit or last_unit), (last, last_unit or first_unit)):
        if word and word not in UNIT_WORDS:
            return None
        factor = DEPTH_UNITS[UNIT_WORDS[word]] / DEPTH_UNITS[unit] if word else scale
        ends.append(round(float(number.replace(",", ".")) * factor, 9))
    return ends[0], ends[1]


@dataclass(frozen=True, eq=False)
class DepthColumns:
    """The `names` and the `cells` of a column of tops and of one of bottoms, which may be one."""

    names: tuple[str, str]
    cells: tuple[Sequence[object], Sequence[object]]
    numbers: NumberFormat = NumberFormat()

    def on_axis(self, axis: DepthAxis) -> Array:
        """Return the (n, 2) tops and bottoms as they are written, with NaN where one is missing."""
        tops, bottoms = (
            self._ends(name, cells, axis.unit, scale)
            for name, cells, scale in zip(self.names, self.cells, axis.scales)
        )
        return np.column_stack([tops[:, 0], bottoms[:, 1]])

    def read(
        self, xy: Array, unit: str, is_elevation: bool | None, progress: Progress
    ) -> tuple[Array, DepthAxis]:
        """Return sorted intervals and their axis. What is not stated is found from the columns."""
        axis = self._axis(unit, progress)
        ends = self.on_axis(axis)
        is_known = np.isfinite(ends).all(axis=1) & np.isfinite(xy).all(axis=1)
        if not is_known.any():
            text = tr("No point has a depth in '{field}'. Choose another field.")
            raise InputError(text.format(field=self.names[int(np.isfinite(ends[:, 0]).any())]))
        known, place = ends[is_known], position_labels(xy[is_known])
        self._refuse_codes(known / axis.scales)
        if is_elevation is None:
            by_order = _fall_unevenly(known, place) and not any(map(is_depth_name, self.names))
            is_elevation = by_order or any(map(is_elevation_name, self.names))
        is_flipped = is_elevation or known.max() <= 0 > known.min()
        if is_flipped:
            scales = -axis.scales[0], -axis.scales[1]
            axis, ends = replace(axis, is_elevation=is_elevation, scales=scales), 0.0 - ends
        self._check_order(ends[is_known], axis, progress)
        if not is_elevation:
            _check_units(np.sort(ends[is_known]), place, xy[is_known], bool(unit), progress)
            _check_strays(ends[is_known].max(axis=1), axis, progress)
        is_stated = bool(unit or any(map(unit_in_name, self.names)) or self._unit_in_cells())
        _log_axis(ends[is_known], axis, is_stated, progress)
        return np.sort(ends, axis=1), axis

    def _axis(self, unit: str, progress: Progress) -> DepthAxis:
        if unit and unit not in DEPTH_UNITS:
            raise InputError(tr("The unit of depth is m, cm, mm or ft."))
        named = [unit_in_name(name) for name in self.names]
        own = unit or named[0] or named[1] or self._unit_in_cells() or "m"
        for name, other in zip(self.names, named):
            if other and other != own:
                text = tr("By its name, '{field}' is in {other}. It was converted to {unit}.")
                progress.info(text.format(field=name, other=other, unit=own))
        top, bottom = (DEPTH_UNITS[each or own] / DEPTH_UNITS[own] for each in named)
        return DepthAxis(own, False, self.names, (top, bottom))

    def _unit_in_cells(self) -> str:
        texts = (cell for cells in self.cells for cell in cells[:200] if isinstance(cell, str))
        words = (word for text in texts for word in re.findall(r"[^\W\d_]+$", text.lower().strip()))
        return next((UNIT_WORDS[word] for word in words if word in UNIT_WORDS), "")

    def _ends(self, name: str, cells: Sequence[object], unit: str, scale: float) -> Array:
        """Return a column as (n, 2) numbers, since a cell such as 10-30 cm has two."""
        texts = {cell for cell in cells if isinstance(cell, str) and not is_number(cell)}
        sign, pairs = np.sign(scale), dict[object, tuple[float, float]]()
        for text in texts:
            if not self.numbers.is_missing(text) and (ends := parsed_ends(text, unit, abs(scale))):
                pairs[text] = ends
        plain = [None if cell in pairs else cell for cell in cells] if pairs else cells
        found = (self.numbers.parse(plain, name) * scale)[:, None].repeat(2, axis=1)
        for row, cell in enumerate(cells if pairs else ()):
            if cell in pairs:
                found[row] = sign * np.array(pairs[cell])
        return found

    def _refuse_codes(self, ends: Array) -> None:
        for name, column in zip(self.names, ends.T):
            for code in filter(is_customary_code, (column.min(), column.max())):
                others = column[column != code]
                if len(others) and np.abs(others - code).min() > np.ptp(others):
                    text = tr(
                        "The depth {code} in '{field}' looks like a missing-value code. Correct "
                        "it, or enter it under 'Missing-value codes' to skip those rows."
                    )
                    raise InputError(text.format(code=f"{code:.8g}", field=name))

    def _check_order(self, ends: Array, axis: DepthAxis, progress: Progress) -> None:
        tops, bottoms = ends.T
        for (small, large), names in ((ends.T, self.names), (ends.T[::-1], self.names[::-1])):
            # A sample's bottom is often the next one's top, which is then a hundred times as large.
            is_used = tops > 0
            is_apart = np.all(large[is_used] > _OTHER_UNIT * small[is_used])
            if is_apart and np.isin((100 * small[is_used]).round(3), large.round(3)).any():
                text = tr(
                    "'{first}' seems to be in metres, and '{second}' in centimetres. Convert one "
                    "with the field calculator, or end their names with _m and _cm."
                )
                raise InputError(text.format(first=names[0], second=names[1]))
        if count := int(np.sum(tops > bottoms)):
            text = tr(
                "In {count} of {total} samples the top lies below the bottom, so the two were "
                "exchanged."
            ).format(count=count, total=len(ends))
            hint = tr("If the numbers are elevations, say so under 'The depth fields hold'.")
            progress.warn(
                f"{text} {hint}" if count == len(ends) and not axis.is_elevation else text
            )


def _fall_unevenly(ends: Array, place: Array) -> bool:
    """Say whether the numbers fall down each borehole as elevations do, and not towards zero."""
    falls = np.all(ends[:, 0] >= ends[:, 1]) and np.any(ends[:, 0] > ends[:, 1])
    return bool(falls and np.mean(np.bincount(place, (ends == 0).any(axis=1)) > 0) < 0.25)


def _check_units(ends: Array, place: Array, xy: Array, is_stated: bool, progress: Progress) -> None:
    """Refuse boreholes in centimetres among some in metres. Their samples are as much longer."""
    middles, lengths = (group_means(place, each) for each in (ends.mean(axis=1), np.ptp(ends, 1)))
    order = np.argsort(middles)[np.sort(middles) > 0]
    if (
        len(order) < 2
        or (steps := middles[order][1:] / middles[order][:-1]).max() < _OTHER_UNIT / 2
    ):
        return
    shallow, deep = np.split(order, [int(steps.argmax()) + 1])
    # A borehole with one shallow sample is no sign of another unit, so every measure must agree.
    measures = (middles, lengths) if lengths.any() else (middles,)
    is_apart = all(np.median(e[deep]) > _OTHER_UNIT * np.median(e[shallow]) for e in measures)
    counts = np.bincount(place)
    if not is_apart or np.median(counts[shallow]) < np.median(counts[deep]) / 2:
        return
    fewer = xy[first_rows(place)[min(shallow, deep, key=len)]]
    text = tr(
        "{deep} boreholes are about {times} times as deep as the other {shallow}, as if they were "
        "in centimetres and those in metres. The fewer lie at {places}."
    ).format(
        deep=len(deep),
        shallow=len(shallow),
        times=figure(float(f"{np.median(middles[deep]) / np.median(middles[shallow]):.1g}")),
        places=listing([f"({figure(x, 8)}, {figure(y, 8)})" for x, y in fewer[:, :2].tolist()]),
    )
    if not is_stated:
        remedy = tr(
            "Convert them to one unit. If the depths are right, choose the 'Unit of depth'."
        )
        raise InputError(f"{text} {remedy}")
    progress.warn(f"{text} {tr('They were used as they are.')}")


def _check_strays(bottoms: Array, axis: DepthAxis, progress: Progress) -> None:
    usual = np.quantile(bottoms, 0.95)
    if usual > 0 and (count := int(np.sum(bottoms > _OTHER_UNIT / 2 * usual))):
        text = tr(
            "{count} samples lie far deeper than the rest, down to {depth}, and were used there. "
            "Check that their depths have the same unit."
        )
        progress.warn(text.format(count=count, depth=axis.length_text(bottoms.max())))


def _log_axis(ends: Array, axis: DepthAxis, is_unit_stated: bool, progress: Progress) -> None:
    span = axis.labels(np.array([[ends.min(), ends.max()]]))[0]
    if axis.is_elevation:
        progress.info(tr("The samples are placed by elevation, from {span}.").format(span=span))
    else:
        progress.info(tr("The samples are placed by depth, from {span}.").format(span=span))
    lengths = np.ptp(ends, axis=1)
    usual = np.median(lengths) if lengths.any() else np.median(np.diff(np.unique(ends), prepend=0))
    if not (is_unit_stated or axis.is_elevation or np.any(ends % 1)) and usual >= 5:
        progress.warn(
            tr(
                "The depths were taken as metres, but look like centimetres. That does not change "
                "a map, but volumes and masses would be 100 times too large. Choose the 'Unit of "
                "depth'."
            )
        )
