"""A preparation as the entries of a file, and back."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import numpy as np

from ...data.records import Record, damaged
from ...fitting.cycles import LEAST_SHRINKAGE, Cycle
from .effects import SEASONS, Preparation, PreparationSpec


def preparation_entries(preparation: Preparation) -> dict[str, Any]:
    """Return a preparation's settings, cycle and arrays as entries for a file."""
    names = ("common", "places", "own", "scales", "altitude", "heights")
    arrays = {name: getattr(preparation, name).tolist() for name in names}
    if np.any(preparation.ridge[1:] != LEAST_SHRINKAGE):
        arrays["ridge"] = preparation.ridge.tolist()
    return {
        "settings": asdict(preparation.spec),
        "cycle": cycle_entries(preparation.cycle),
        **arrays,
    }


def cycle_entries(cycle: Cycle) -> dict[str, Any]:
    """Return a cycle's period and harmonics, and any slower cycle, as entries for a file."""
    slower = {"slower": cycle_entries(cycle.slower)} if cycle.slower else {}
    return {"period": cycle.period, "harmonics": cycle.harmonics, **slower}


def read_preparation_spec(record: Record) -> PreparationSpec:
    """Read a preparation's settings, without its fitted effects."""
    period = record.optional_number("period")
    if period is not None and period <= 0:
        raise damaged("period")
    return PreparationSpec(record.text("season", SEASONS), period, record.flag("standardise"))


def read_cycle(record: Record) -> Cycle:
    """Read a cycle that `cycle_entries` wrote."""
    period, harmonics = record.number("period"), int(record.number("harmonics"))
    if period <= 0 or not 0 <= harmonics <= 1000:
        raise damaged("cycle")
    return Cycle(
        period, harmonics, read_cycle(record.record("slower")) if record.has("slower") else None
    )


def read_preparation(record: Record) -> Preparation:
    """Read a preparation that `preparation_entries` wrote."""
    cycle = read_cycle(record.record("cycle"))
    places, terms = record.array("places", None, None), cycle.basis(np.zeros(1)).shape[1]
    scales, heights = record.array("scales", len(places)), record.array("heights", None)
    checks = {
        "places": places.shape[1] in (2, 3),
        "scales": np.all(scales > 0),
        "heights": len(heights) in (0, len(places)),
    }
    for name, holds in checks.items():
        if not holds:
            raise damaged(name)
    spec, own = (
        read_preparation_spec(record.record("settings")),
        record.array("own", len(places), terms),
    )
    return Preparation(
        spec,
        cycle,
        record.array("common", terms),
        places,
        own,
        scales,
        record.array("altitude", 2),
        heights,
        record.array("ridge", terms)
        if record.has("ridge")
        else np.append(0, np.full(terms - 1, LEAST_SHRINKAGE)),
    )
