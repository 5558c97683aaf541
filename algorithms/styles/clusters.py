"""The kinds of local cluster, in the same colours on rasters, layers and plots."""

from __future__ import annotations

from ...core.autocorrelation import local
from ...core.runtime.text import tr
from .colours import DIVERGING


def cluster_classes() -> dict[int, tuple[str, str]]:
    """A colour and a label for each."""
    return {
        local.NOT_SIGNIFICANT: ("#e4e7eb", tr("Not significant")),
        local.HIGH_HIGH: (DIVERGING[6], tr("High among high")),
        local.LOW_LOW: (DIVERGING[0], tr("Low among low")),
        local.HIGH_LOW: ("#f0a07c", tr("High among low")),
        local.LOW_HIGH: ("#8fbcdc", tr("Low among high")),
    }
