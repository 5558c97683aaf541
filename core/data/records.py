"""The versioned JSON envelope of every saved model, read with suspicion."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.proj import crs_facts
from ..runtime.text import later, tr
from .frame import Frame

FORMAT = "warpkrige-model"
#: The version that is written, unless a document states its own. Other kinds have version 1.
VERSIONS = {"snapshot": 3, "spacetime": 2}
#: The newest that is read. A model has it if it holds its run's decisions.
NEWEST_VERSION = 3
MOST_BYTES = 64 * 2**20
_MADE_BY = {
    "variogram": later("Fit variogram"),
    "spacetime": later("Fit product-sum variogram"),
    "preparation": later("Remove season and altitude effects"),
    "deformation": later("Map deformation"),
    "coregionalisation": later("Cokriging"),
    "depth": later("Kriging with depth"),
}


@dataclass(frozen=True)
class Record:
    """A JSON object whose getters name the entry that is missing or malformed."""

    entries: dict[str, Any]

    def has(self, key: str) -> bool:
        """Whether the entry is there, and not null."""
        return self.entries.get(key) is not None

    def number(self, key: str) -> float:
        """A finite number."""
        value = self._get(key, (int, float))
        if isinstance(value, bool) or abs(value) > 1e300 or not math.isfinite(value):
            raise damaged(key)
        return float(value)

    def optional_number(self, key: str) -> float | None:
        """A finite number, or None."""
        return self.number(key) if self.has(key) else None

    def flag(self, key: str) -> bool:
        """True or false."""
        return self._get(key, bool)

    def text(self, key: str, choices: tuple[str, ...] | None = None) -> str:
        """A string, which must be among the `choices` if they are given."""
        value = self._get(key, str)
        if choices is not None and value not in choices:
            raise damaged(key)
        return value

    def texts(self, key: str) -> tuple[str, ...]:
        """A list of strings."""
        return tuple(self._items(key, str))

    def record(self, key: str) -> Record:
        """A nested object."""
        return Record(self._get(key, dict))

    def records(self, key: str) -> list[Record]:
        """A list of objects."""
        return [Record(item) for item in self._items(key, dict)]

    def array(self, key: str, *shape: int | None) -> Array:
        """Finite numbers of this shape, in which None is any length."""
        try:
            values = np.array(self._get(key, list), dtype=float)
        except (TypeError, ValueError, OverflowError):
            raise damaged(key) from None
        fits = values.ndim == len(shape) and all(
            s in (None, n) for s, n in zip(shape, values.shape)
        )
        if not (fits and np.all(np.abs(values) < 1e150)):
            raise damaged(key)
        return values

    def _items(self, key: str, kind: type) -> list[Any]:
        items = self._get(key, list)
        if not all(isinstance(item, kind) for item in items):
            raise damaged(key)
        return items

    def _get(self, key: str, kind: type | tuple[type, ...]) -> Any:
        value = self.entries.get(key)
        if not isinstance(value, kind):
            raise damaged(key)
        return value


def damaged(key: str) -> InputError:
    """The error for a missing or invalid entry."""
    return InputError(
        tr(
            "The model file is damaged: its entry '{key}' is missing or invalid. Restore the "
            "file, or fit the model again."
        ).format(key=key)
    )


def to_json(kind: str, entries: dict[str, Any]) -> str:
    """The entries, in the envelope of their kind."""
    document = {"format": FORMAT, "version": VERSIONS.get(kind, 1), "kind": kind, **entries}
    return json.dumps(document, indent=1, ensure_ascii=False, allow_nan=False) + "\n"


def read_document(path: str | Path, kind: str | None) -> Record:
    """A model file, which must be of this kind if one is given."""
    try:
        with open(path, "rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(
            tr("The model file '{path}' cannot be read ({reason}). Check its path.").format(
                path=path, reason=error.strerror
            )
        ) from None
    if len(content) > MOST_BYTES:
        raise InputError(tr("The file is over 64 MB, so it is not a model. Choose a model file."))
    return parse_document(content, kind)


def parse_document(content: bytes | str, kind: str | None) -> Record:
    """Do what `read_document` does, with the file's content instead of its path."""
    try:
        entries = json.loads(content)
    except (ValueError, RecursionError):
        entries = None
    if not isinstance(entries, dict) or entries.get("format") != FORMAT:
        raise InputError(
            tr(
                "The file is not a WarpKrige model, or it is damaged. Choose a .json file that a "
                "WarpKrige algorithm wrote, or fit the model again."
            )
        )
    document = Record(entries)
    kind = kind or document.text("kind")
    if (version := document.number("version")) > NEWEST_VERSION:
        raise InputError(
            tr("The model file was saved by a newer WarpKrige. Update the plugin to open it.")
        )
    if version < 1 or version % 1:
        raise damaged("version")
    if document.text("kind") != kind:
        raise InputError(
            tr("The file holds a '{found}' model. This needs one made by '{tool}'.").format(
                found=document.text("kind")[:40], tool=tr(_MADE_BY.get(kind, kind))
            )
        )
    return document


def frame_entries(frame: Frame) -> dict[str, Any]:
    """Its CRSs and unit."""
    units = {"distance_unit": frame.unit, "metres_per_unit": frame.metres_per_unit}
    return {**units, "crs": frame.crs, "working_crs": frame.working_crs}


def read_frame(document: Record) -> Frame:
    """The reverse of `frame_entries`."""
    frame = Frame(
        document.text("crs"), document.text("working_crs"), document.number("metres_per_unit")
    )
    if not (frame.metres_per_unit == 0 or 1e-6 < frame.metres_per_unit < 1e6):
        raise damaged("metres_per_unit")
    for crs in filter(None, (frame.crs, frame.working_crs)):
        crs_facts(crs)
    return frame
