"""What a result remembers of its run, so that it can be run again, also on another machine."""

from __future__ import annotations

import json
import posixpath
import zlib
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ..host.compat import FILE_SOURCE, crs_text
from ..reading.layers import layer_file
from ..reading.steps import file_of
from ..styles.loading import RECIPE_PROPERTY, opened
from .arguments import Arguments

TEMPORARY = "TEMPORARY_OUTPUT"
#: On imported points: a checksum of their sheet, which shows whether that has changed.
SHEET_PROPERTY = "warpkrige/sheet"
#: What reading a recipe raises if it was damaged, or written by a later release.
DAMAGE = ValueError, LookupError, TypeError, AttributeError


@dataclass(frozen=True)
class Recipe:
    """An algorithm, its `settings`, the layers and files that it read, and its `outputs`.

    Each of the `inputs` has a `file` and its `source` if it is one, and for a layer also its `id`,
    `name` and `filter`. `anchor` is where the result itself was written. Paths are as they were
    then, and `moved` finds them again.
    """

    algorithm: str
    settings: dict[str, Any] = field(default_factory=dict)
    inputs: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    outputs: dict[str, str] = field(default_factory=dict)
    anchor: str = ""

    @classmethod
    def of(cls, arguments: Arguments) -> Recipe:
        """For the main thread. The outputs are added once they are known."""
        settings, inputs = {}, {}
        for definition in arguments.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if definition.isDestination() or not (
                arguments.is_stated(name) and arguments.given(name)
            ):
                continue
            if kind in ("source", "raster", "multilayer", "file"):
                is_file = kind == "file" or (
                    kind == "multilayer" and definition.layerType() == FILE_SOURCE
                )
                inputs[name] = [
                    _input(arguments, name, each, is_file) for each in arguments.items(name)
                ]
            else:
                settings[name] = _setting(arguments, name, kind)
        return cls(arguments.algorithm.name(), settings, inputs)

    def to_json(self) -> str:
        return json.dumps(asdict(self), default=str)

    @classmethod
    def from_json(cls, text: str) -> Recipe:
        entries = json.loads(text)
        return cls(**{name: entries[name] for name in cls.__dataclass_fields__ if name in entries})

    def found(self, path: str, anchor: Path | None) -> Path | None:
        """Return an input's file: where it has moved to with the result, or else where it was."""
        return next(filter(Path.exists, (self.moved(path, anchor), Path(path))), None)

    def moved(self, path: str, anchor: Path | None) -> Path:
        """Return where a file is if it has moved with the result, which is now at `anchor`."""
        if anchor is None or not self.anchor or path[:1] != self.anchor[:1]:
            return Path(path)
        # The paths may be another system's, so they are compared as text.
        relative = posixpath.relpath(f"/{path}", posixpath.dirname(f"/{self.anchor}"))
        return Path(posixpath.normpath(f"{anchor.parent.as_posix()}/{relative}"))


def with_folder_copied(recipe: str, old: Path, new: Path) -> str:
    """Return a recipe's JSON for one folder that was copied, while all else stayed in place."""
    before, after = (json.dumps(portable(each))[1:-1] for each in (old, new))
    return recipe.replace(before, after)


def checksum(sheet: Path) -> str:
    return f"crc {zlib.crc32(sheet.read_bytes()):x}"


def sheet_state(points: Any) -> str:
    """Say whether the sheet that a layer was imported from is changed or missing. Else ''."""
    if points is None or (points := with_saved_style(points)) is None:
        return ""
    with suppress(OSError, *DAMAGE):
        if noted := points.customProperty(SHEET_PROPERTY):
            recipe = Recipe.from_json(points.customProperty(RECIPE_PROPERTY))
            sheet = recipe.found(recipe.inputs["INPUT"][0]["file"], layer_file(points))
            return "missing" if sheet is None else "changed" * (checksum(sheet) != noted)
    return ""


def with_saved_style(points: Any) -> Any:
    """Return an imported sheet's points with their properties, or None for any other layer.

    Processing opens a file without the style that holds them.
    """
    if points.customProperty(SHEET_PROPERTY):
        return points
    file = layer_file(points) if points.providerType() == "ogr" else None
    with suppress(OSError):
        if file and SHEET_PROPERTY.encode() in (style := file.with_suffix(".qml")).read_bytes():
            own = opened(points.source(), points.name(), False)
            own.loadNamedStyle(str(style))
            return own
    return None


def portable(path: str | Path) -> str:
    """Return a whole path with forward slashes, which every system reads."""
    return Path(path).absolute().as_posix()


def is_restricted(value: Any) -> bool:
    """Whether a selection, a limit or an expression leaves features of a source out."""
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")
    )


def _input(arguments: Arguments, name: str, item: Any, is_file: bool) -> dict[str, Any]:
    layer = item
    if not isinstance(item, QgsMapLayer):
        find = QgsProcessingUtils.mapLayerFromString
        layer = None if is_file else find(str(item), arguments.context, False)
    found: dict[str, Any] = {"name": Path(str(item)).name} if layer is None else {}
    source, file = str(item), Path(file_of(str(item).split("|")[0]))
    if layer is not None:
        subset = layer.subsetString() if isinstance(layer, QgsVectorLayer) else ""
        found = {"id": layer.id(), "name": layer.name(), "filter": subset}
        # The source of a database or a service may hold a password, so only files are kept.
        own = layer_file(layer) if layer.providerType() in ("ogr", "gdal") else None
        source, file = layer.source(), own or Path()
    if file.name and file.exists():
        text = str(file) if str(file) in source else file.as_posix()
        found.update(file=portable(file), source=source.replace(text, portable(file), 1))
    elif layer is None:
        found["name"] = arguments.label(name)
    return {**found, **({"is_part": True} if is_restricted(arguments.parameters[name]) else {})}


def _setting(arguments: Arguments, name: str, kind: str) -> Any:
    """Return a value that JSON can hold, and that Processing reads as the same."""
    value = arguments.raw(name)
    if isinstance(value, str) or kind not in ("crs", "extent", "point"):
        return value
    if kind == "crs":
        crs = arguments.get("Crs", name)
        return crs.authid() if crs.authid().startswith(("EPSG", "ESRI")) else crs_text(crs)
    own = arguments.get(f"{kind.title()}Crs", name) if hasattr(value, "crs") else None
    suffix = f" [{own.authid() or crs_text(own)}]" if own is not None and own.isValid() else ""
    if kind == "point":
        point = arguments.get("Point", name)
        return f"{point.x()!r},{point.y()!r}{suffix}"
    box = arguments.get("Extent", name)
    sides = box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()
    return None if box.isNull() else ",".join(map(repr, sides)) + suffix
