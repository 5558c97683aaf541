"""Colour scales and round levels that suit the values of a map."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..data.parsing.numbers import NumberFormat
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import figure, tr

#: More levels than this cannot be read, and usually have a step in the wrong unit.
MOST_LEVELS = 100
# A reader can match about so many classes to their legend.
_MOST_AUTOMATIC = 8
# If half of the map would lie within this share of the colours, the scale is not made even.
_CROWDED = 0.2
# Laboratories rarely report over more than six powers of ten.
_WIDEST_RATIO = 1e6
# The round numbers of one power of ten, from the finest series to the coarsest.
_ROUND_RATIOS = ((1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3), (1,))


@dataclass(frozen=True)
class ColourScale:
    """The values at which a ramp's colours stand, and their `positions` on it, from 0 to 1.

    `kind` is linear, logarithmic or quantile. `lowest` and `highest` are the map's own extremes,
    which may lie beyond the stops.
    """

    stops: tuple[float, ...]
    positions: tuple[float, ...] = (0.0, 1.0)
    kind: str = "linear"
    lowest: float = math.inf
    highest: float = -math.inf

    @classmethod
    def even(cls, values: Array, centre: float | None = None) -> ColourScale:
        """Return a linear scale over these values, which may be centred on one."""
        finite = values[np.isfinite(values)]
        scale = cls(colour_limits(finite, centre))
        return scale.reaching(finite.min(), finite.max()) if finite.size else scale

    @classmethod
    def suiting(cls, values: Array, floor: float = 0.0) -> ColourScale:
        """Return a scale on which no one colour covers most of the map.

        `floor` is the smallest positive measurement. A logarithmic scale begins no lower, because
        differences that no laboratory reported deserve no colours.

        >>> ColourScale.suiting(np.geomspace(0.01, 1000, 99), floor=1).stops
        (1.0, 3.0, 10.0, 30.0, 100.0, 300.0, 1000.0)
        """
        finite = values[np.isfinite(values)].astype(float)
        even = cls.even(finite)
        if not finite.size or finite.min() == finite.max():
            return even
        middle = float(np.median(finite))
        if _CROWDED <= even.position(middle) <= 1 - _CROWDED:
            return even
        low, top = max(even.low, floor), float(finite.max())
        # Over less than a factor of three, a logarithm is nearly a straight line.
        if even.position(middle) < _CROWDED and 0 < 3 * low < top:
            return replace(even, **_logarithmic(max(low, top / _WIDEST_RATIO), top))
        return replace(even, **_by_quantiles(finite))

    @property
    def low(self) -> float:
        """The value of the first colour."""
        return self.stops[0]

    @property
    def high(self) -> float:
        """The value of the last colour."""
        return self.stops[-1]

    def reaching(self, lowest: float, highest: float) -> ColourScale:
        """Return it for a map with these extremes."""
        return replace(self, lowest=float(lowest), highest=float(highest))

    def position(self, values: Array | float) -> Array:
        """Return where values lie on the ramp."""
        return np.interp(values, self.stops, self.positions)

    def labels(self, values: Sequence[float]) -> list[str]:
        """Label values from the first stop to the last. An end says if the map goes beyond it."""
        digits = digits_for(values)
        texts = [figure(value, digits) for value in values]
        low, high = (float(f"{value:.{digits}g}") for value in (values[0], values[-1]))
        # Rasters hold single precision, so 0.1 is stored as a little more.
        slack = 1e-7 * max(abs(low), abs(high))
        texts[0] = "≤ " * (self.lowest < low - slack) + texts[0]
        texts[-1] = "≥ " * (self.highest > high + slack) + texts[-1]
        return texts

    def levels(self) -> list[float]:
        """Return round levels inside the map's range: even steps, or even ratios on a log scale.

        >>> ColourScale.even(np.linspace(91.2, 94.1, 99)).levels()
        [91.5, 92.0, 92.5, 93.0, 93.5, 94.0]
        """
        if self.kind == "logarithmic":
            found = [each for each in self.stops if self.lowest < each < self.highest]
            return found or round_steps(self.lowest, self.highest)
        is_flat = not self.highest - self.lowest > 1e-6 * abs(self.highest)
        ends = max(self.low, self.lowest), min(self.high, self.highest)
        return [] if is_flat else round_steps(*ends) or round_steps(self.lowest, self.highest)


def colour_limits(values: Array, centre: float | None = None) -> tuple[float, float]:
    """Return the span of all but the most extreme values, which would wash the rest out."""
    finite = values[np.isfinite(values)]
    if finite.size == 0:
        return 0.0, 1.0
    low, high = (float(limit) for limit in np.quantile(finite, [0.002, 0.998]))
    if centre is not None:
        reach = max(abs(low - centre), abs(high - centre), abs(centre) / 20)
        low, high = centre - reach, centre + reach
    return low, high if high > low else low + (abs(low) / 100 or 1.0)


def lowest_positive(values: Array) -> float:
    """Return the floor of a logarithmic scale for these measurements, or 0 if any is negative."""
    positive = values[values > 0]
    return float(positive.min()) if positive.size and not np.any(values < 0) else 0.0


def round_steps(low: float, high: float) -> list[float]:
    """Return the multiples of a round step that lie strictly between two values."""
    if not high > low:
        return []
    power = 10.0 ** math.floor(math.log10((high - low) / _MOST_AUTOMATIC))
    step = next(n * power for n in (1, 2, 2.5, 5, 10) if n * power * _MOST_AUTOMATIC >= high - low)
    multiples = range(math.floor(low / step), math.ceil(high / step) + 1)
    return [level for n in multiples if low < (level := _tidy(n * step)) < high]


def with_limit(levels: Sequence[float], limit: float) -> list[float]:
    """Add a limit to automatic levels, in place of one so near that their lines would crowd.

    >>> with_limit([10, 20, 30, 40], 22)
    [10, 22, 30, 40]
    """
    gaps = np.abs(np.subtract(levels, limit))
    if len(levels) > 1 and gaps.min() < steps_at(levels)[gaps.argmin()] / 4:
        levels = [each for index, each in enumerate(levels) if index != gaps.argmin()]
    return sorted({*levels, limit})


def steps_at(levels: Sequence[float]) -> Array:
    """Return the mean distance from each of two or more levels to its neighbours."""
    return np.gradient(np.array(levels, dtype=float))


def parse_levels(text: str, label: str) -> list[float]:
    """Read numbers that are separated by semicolons, in any order.

    >>> parse_levels("10; 0,5 ;100;", "Levels")
    [0.5, 10.0, 100.0]
    """
    cells = [cell.strip() for cell in text.split(";") if cell.strip()]
    numbers = NumberFormat()
    # Alone, 5,10 may be one level or two.
    if not cells or not all(map(numbers.can_read, cells)) or re.fullmatch(r"[1-9]\d*,\d+", text):
        message = tr("'{label}' must be numbers with semicolons between them, as in 5; 10; 50.")
        raise InputError(message.format(label=label))
    levels = sorted({float(each) for each in numbers.parse(cells, label)})
    if not np.isfinite(levels).all() or len(levels) > MOST_LEVELS:
        message = tr("'{label}' can have at most {most} finite numbers. Give fewer.")
        raise InputError(message.format(label=label, most=MOST_LEVELS))
    return levels


def digits_for(values: Sequence[float]) -> int:
    """Return how many significant digits tell these ascending values from their neighbours."""
    own = np.array(values, dtype=float)
    sizes = np.maximum(np.abs(own[1:]), np.abs(own[:-1]))
    ratio = np.max(sizes / np.maximum(np.diff(own), 1e-12 * sizes + 1e-300), initial=1)
    return 3 + max(0, int(math.log10(ratio) - 0.5))


def level_text(level: float, unit: str = "") -> str:
    """Write a level with all of its digits, and any unit."""
    return f"{figure(level, 9)} {unit}".strip()


def class_labels(levels: Sequence[float], unit: str = "") -> list[str]:
    """Name the classes that these levels part. A value on a level belongs to the lower class.

    >>> class_labels([5, 50], "µg/l")
    ['≤ 5 µg/l', '5 – 50 µg/l', '> 50 µg/l']
    """
    if not levels:
        return [tr("The whole map")]
    between = [f"{level_text(a)} – {level_text(b, unit)}" for a, b in zip(levels, levels[1:])]
    return [f"≤ {level_text(levels[0], unit)}", *between, f"> {level_text(levels[-1], unit)}"]


def _tidy(value: float, digits: int = 12) -> float:
    return float(f"{value:.{digits}g}")


def _logarithmic(low: float, top: float) -> dict:
    """Return round stops, from the first that is not below `low` to the nearest to the top."""
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(top)) + 1)
    for ratios in _ROUND_RATIOS:
        series = np.array([_tidy(ratio * 10.0**power) for power in powers for ratio in ratios])
        first, last = (
            np.searchsorted(series, low * (1 - 1e-6)),
            np.abs(np.log(series / top)).argmin(),
        )
        if last - first <= _MOST_AUTOMATIC:
            break
    stops = series[first : last + 1]
    positions = np.log(stops / stops[0]) / np.log(stops[-1] / stops[0])
    return {
        "stops": tuple(stops.tolist()),
        "positions": tuple(positions.tolist()),
        "kind": "logarithmic",
    }


def _by_quantiles(values: Array) -> dict:
    """Return stops with equal areas between them. Ties, such as dry ground, count once."""
    stops = np.unique(np.quantile(np.unique(values), np.linspace(0, 1, _MOST_AUTOMATIC - 1)))
    digits = digits_for(stops.tolist()) - 1
    rounded = sorted({_tidy(each, digits) for each in stops.tolist()})
    if len(rounded) < 3:
        return {}
    positions = tuple(np.linspace(0, 1, len(rounded)).tolist())
    return {"stops": tuple(rounded), "positions": positions, "kind": "quantile"}
