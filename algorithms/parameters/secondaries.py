"""The secondary variables of cokriging."""

from __future__ import annotations

from typing import Any

from ...core.runtime.text import tr
from ..host.compat import POINT_SOURCE
from .builders import advanced, field, source

#: Each layer of secondaries, and the parameter that names its fields.
SECONDARY_LAYERS = {
    "INPUT": "SECONDARY_FIELDS",
    "SECONDARY_INPUT": "SECONDARY_INPUT_FIELDS",
    "SECONDARY_INPUT_2": "SECONDARY_INPUT_2_FIELDS",
    "SECONDARY_INPUT_3": "SECONDARY_INPUT_3_FIELDS",
}


def secondary_parameters() -> list[Any]:
    own = tr("Other variables in the same layer, for cokriging. Any field may be empty in any row.")
    found = [field("SECONDARY_FIELDS", tr("Secondary fields"), own, optional=True, many=True)]
    for number, (layer, fields) in enumerate(list(SECONDARY_LAYERS.items())[1:], 1):
        pair = [
            source(
                layer,
                tr("Secondary layer {number}").format(number=number),
                tr("Points with other variables, at any places."),
                POINT_SOURCE,
                True,
            ),
            field(
                fields,
                tr("Fields of secondary layer {number}").format(number=number),
                tr("There may be five secondary variables in all."),
                layer,
                optional=True,
                many=True,
            ),
        ]
        found += pair if number == 1 else advanced(*pair)
    return found
