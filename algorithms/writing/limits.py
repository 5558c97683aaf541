"""The field that marks which of an output's numbers are only limits."""

from __future__ import annotations

import numpy as np

from ...core.data.samples import BELOW
from ...core.runtime.arrays import Array


def signs(sides: Array) -> Array:
    """Return "<" for a non-detect, ">" for a value above the range, and None for the others."""
    return np.array(["<", None, ">"], dtype=object)[sides - BELOW]
