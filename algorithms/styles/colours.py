"""Perceptual colour ramps, as equally spaced stops, shared by maps and reports."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.runtime.arrays import Array

#: Viridis, and magma reversed so that darker is less certain (Smith and van der Walt, CC0).
ESTIMATE = (
    "#440154",
    "#472d7b",
    "#3b528b",
    "#2c728e",
    "#21918c",
    "#28ae80",
    "#5ec962",
    "#addc30",
    "#fde725",
)
UNCERTAINTY = (
    "#fcfdbf",
    "#fec287",
    "#fb8761",
    "#e55064",
    "#b5367a",
    "#812581",
    "#4f127b",
    "#1c1044",
)
PROBABILITY = ("#f4f7fb", "#c3d6e8", "#8fa9d0", "#8372b4", "#7d3a93", "#4d0b52")
DEPTH = ("#fbf8f1", "#f3dfa2", "#e0a94f", "#b86a2a", "#7d3b1a", "#3f1c0c")
DIVERGING = ("#20559a", "#5f9bcb", "#bcd8ea", "#f6f5f2", "#f5c4a8", "#dc7a5c", "#a51d2d")
#: Below a limit, undecided, and above it. They differ in lightness too, for printing in grey.
VERDICTS = ("#d5e8f4", "#fbdc8e", "#cf4a3d")
#: Okabe and Ito's colours, which colour-blind readers can tell apart.
CATEGORIES = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555")
# Classes fill areas, so their colours are lighter: Okabe and Ito's first, then further hues.
_CLASSES = (
    *("#e69f00", "#56b4e9", "#009e73", "#f0e442", "#cc79a7", "#0072b2", "#d55e00", "#999999"),
    *("#7b4fa3", "#a6d854", "#8c510a", "#f7b6d2", "#1b4d3e", "#b2182b", "#9edae5", "#f3dfb4"),
    *("#24246b", "#808000", "#e7298a", "#444444"),
)


def class_colours(counts: Array) -> list[str]:
    """A colour for each class. The commonest get the most distinct, and the last ones tints."""
    tints = [
        "#" + "".join(f"{(part + 255) // 2:02x}" for part in bytes.fromhex(colour[1:]))
        for colour in _CLASSES
    ]
    ranks = np.argsort(np.argsort(-counts, kind="stable"))
    return [(*_CLASSES, *tints)[rank] for rank in ranks.tolist()]


def colours_at(
    ramp: Sequence[str], positions: Sequence[float] | Array, tint: float = 0
) -> list[str]:
    """The colours at these positions from 0 to 1 on a ramp, with this share of white mixed in."""
    stops = np.array([list(bytes.fromhex(colour[1:])) for colour in ramp])
    along = np.linspace(0, 1, len(ramp))
    mixed = np.column_stack([np.interp(positions, along, channel) for channel in stops.T])
    return ["#" + bytes(map(round, each)).hex() for each in (mixed + tint * (255 - mixed)).tolist()]
