"""All that a run takes from the project, gathered on the main thread before the work begins."""

from __future__ import annotations

import copy
import os
import zipfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from textwrap import shorten
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.runtime.errors import InputError
from ...core.runtime.text import later, tr
from ..host.compat import FILE_SOURCE, SKIP_VALIDITY_CHECKS, crs_text
from ..host.ornaments import ornament
from ..reading.layers import RasterFile, VectorSource, layer_file, matching_ids
from ..reading.steps import file_of
from ..styles.loading import RESULT_PROPERTY
from .arguments import Arguments
from .recipe import Recipe, is_restricted, sheet_state
from .relevance import idle_warnings

# Enough for a substance and a depth, but not for a long list of ids.
_LONGEST_CONDITION = 200
_OF_SHEET = {
    "changed": later(
        "The sheet behind '{layer}' has changed since it was imported, and the earlier rows were "
        "used. To read it anew, choose Run again in that layer's menu."
    ),
    "missing": later("The sheet behind '{layer}' cannot be found, so its earlier rows were used."),
}
#: Tables that are read without QGIS when a path names them.
TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".tab", ".dat", ".xlsx", ".ods")


def plain_files(arguments: Arguments, name: str) -> dict[str, Path]:
    """Each GDAL source and its file, if the value names existing files or folders, and no more."""
    items = arguments.items(name)
    if not all(isinstance(item, str) for item in items):
        return {}
    files = {item: file_of(item) for item in items}
    is_table = arguments.algorithm.parameterDefinition(name).type() == "source"
    is_plain = all(map(os.path.exists if is_table else os.path.isfile, files.values()))
    return {item: Path(file) for item, file in files.items()} if is_plain else {}


def stack_files(arguments: Arguments) -> dict[str, RasterFile]:
    """The paths among the covariates of a series that QGIS does not open as a raster.

    It takes a NetCDF file for a mesh, or opens none with several variables. GDAL reads both.
    """
    if not (arguments.given("TIME_FIELD") and arguments.given("COVARIATES")):
        return {}
    found = {}
    for item in arguments.items("COVARIATES"):
        if isinstance(item, str) and (file := Path(file_of(item))).is_file():
            layer = QgsProcessingUtils.mapLayerFromString(item, arguments.context)
            if not isinstance(layer, QgsRasterLayer):
                found[item] = RasterFile(item, file.stem, file=file)
    return found


class Inputs:
    """The inputs of a run, by parameter.

    Each is a `VectorSource`, a `Path` or a list of them, a list of `RasterFile`, a CRS, a point in
    the CRS of INPUT, or an extent with the CRS that it states.

    `as_files` names the parameters whose paths go straight to our own readers. An input that
    cannot be loaded raises its error when it is asked for: QGIS loses those of prepareAlgorithm.
    """

    def __init__(self, arguments: Arguments, as_files: Sequence[str] = ()) -> None:
        self.arguments, self._as_files = arguments, as_files
        self._found: dict[str, Any] = {}
        self.warnings = idle_warnings(arguments)
        readers = {
            "source": self._source,
            "multilayer": self._many,
            "raster": self._rasters,
            "crs": lambda name: arguments.get("Crs", name),
            "extent": self._extent,
            "point": self._point,
            "file": lambda name: Path(arguments.text(name)),
        }
        for definition in arguments.algorithm.parameterDefinitions():
            name, read = definition.name(), readers.get(definition.type())
            if read and arguments.given(name):
                try:
                    self._found[name] = read(name)
                except InputError as error:
                    self._found[name] = InputError(str(error))
        self.recipe: Recipe | None = None
        with ornament():
            self.recipe = Recipe.of(arguments)
        #: The files of earlier results that the project shows, and can let go of.
        self.shown_files = _shown_files(arguments.context.project())
        arguments.release_context()

    def for_part(self, arguments: Arguments, sources: dict[str, VectorSource]) -> Inputs:
        """Return the inputs of one map among many, which has some features of these sources."""
        part = copy.copy(self)
        part.arguments, part.warnings = arguments, []
        found = {**self._found, **sources}
        part._found = {name: each for name, each in found.items() if arguments.given(name)}
        return part

    def __getitem__(self, name: str) -> Any:
        found = self._found.get(name) if name in self._found else self._unloadable(name)
        if isinstance(found, InputError):
            raise found
        return found

    def sources(self, parameter: str = "") -> list[VectorSource]:
        """The vector layers of one parameter, or of all."""
        found = [self._found.get(parameter)] if parameter else self._found.values()
        return [each for each in found if isinstance(each, VectorSource)]

    def files(self) -> list[Path]:
        """Every file that the run reads."""
        flat = [
            item
            for each in self._found.values()
            for item in (each if isinstance(each, list) else [each])
        ]
        files = (each if isinstance(each, Path) else getattr(each, "file", None) for each in flat)
        return [file for file in files if file is not None]

    def _source(self, name: str) -> VectorSource | Path | list[Path]:
        arguments, value = self.arguments, self.arguments.raw(name)
        is_part = is_restricted(arguments.parameters.get(name))
        if name in self._as_files and not is_part:
            paths = list(plain_files(arguments, name).values())
            if len(paths) == 1 and paths[0].suffix.lower() in TABLE_ENDINGS:
                return paths[0]
            if len(paths) > 1 or any(map(_is_download, paths)):
                return paths
        layer = value
        if not isinstance(value, QgsMapLayer):
            hint = QgsProcessingUtils.LayerHint.Vector
            layer = QgsProcessingUtils.mapLayerFromString(str(value), arguments.context, True, hint)
        if not (isinstance(layer, QgsVectorLayer) and layer.isValid()):
            raise self._unloadable(name)
        if state := sheet_state(layer):
            self.warnings.append(tr(_OF_SHEET[state]).format(layer=layer.name()))
        condition = arguments.text("EXCLUDE") if name == "INPUT" else ""
        if not (is_part or condition):
            return VectorSource(layer)
        source, request = arguments.get("Source", name), QgsFeatureRequest().setNoAttributes()
        chosen = [feature.id() for feature in source.getFeatures(request, SKIP_VALIDITY_CHECKS)]
        if condition:
            left_out = matching_ids(layer, condition).intersection(chosen)
            chosen = [each for each in chosen if each not in left_out]
            text = tr("{count} features were left out, as asked: those where {condition}")
            self.warnings.append(
                text.format(count=len(left_out), condition=shorten(condition, _LONGEST_CONDITION))
            )
        return VectorSource(layer, chosen)

    def _many(self, name: str) -> list[Any]:
        if self.arguments.algorithm.parameterDefinition(name).layerType() != FILE_SOURCE:
            return self._rasters(name)
        return [Path(each) for each in self.arguments.get("FileList", name)]

    def _rasters(self, name: str) -> list[RasterFile]:
        """A path goes straight to GDAL: QGIS opens no NetCDF file with several variables."""
        arguments, asked = self.arguments, self.arguments.raw(name)
        if name in self._as_files and (paths := plain_files(arguments, name)):
            return [RasterFile(source, path.name, file=path) for source, path in paths.items()]
        if name == "COVARIATES" and (stacks := stack_files(arguments)):
            return [
                stacks[item] if isinstance(item, str) and item in stacks else self._one(name, item)
                for item in arguments.items(name)
            ]
        layers = arguments.get("LayerList", name)
        if not layers or (isinstance(asked, list) and len(layers) < len(asked)):
            raise self._unloadable(name)
        return list(map(RasterFile.of, layers))

    def _one(self, name: str, item: Any) -> RasterFile:
        if not isinstance(item, QgsMapLayer):
            item = QgsProcessingUtils.mapLayerFromString(str(item), self.arguments.context)
        if item is None:
            raise self._unloadable(name)
        return RasterFile.of(item)

    def _extent(self, name: str) -> tuple[Any, str]:
        """Read an extent. Bare numbers get no CRS, although Processing assumes the project's."""
        value = self.arguments.raw(name)
        if isinstance(value, str):
            states_crs = "[" in value or value.count(",") != 3
        else:
            states_crs = hasattr(value, "crs")
        crs = crs_text(self.arguments.get("ExtentCrs", name)) if states_crs else ""
        return self.arguments.get("Extent", name), crs

    def _point(self, name: str) -> Any:
        crs = getattr(self._found.get("INPUT"), "crs", QgsCoordinateReferenceSystem())
        return self.arguments.get("Point", name, crs)

    def _unloadable(self, name: str) -> InputError:
        return InputError(
            tr("The layer for '{label}' cannot be loaded. Check its path.").format(
                label=self.arguments.label(name)
            )
        )


def _is_download(path: Path) -> bool:
    """A folder or a zip file, unless it is a layer, such as a geodatabase or a zipped shapefile."""
    if path.is_dir():
        return path.suffix.lower() != ".gdb" and not any(path.glob("*.shp"))
    with suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        names = [name.lower() for name in archive.namelist()]
        has_table = any(name.endswith(TABLE_ENDINGS) for name in names)
        return has_table and not any(name.endswith((".shp", ".gpkg")) for name in names)
    return False


def _shown_files(project: Any) -> set[Path]:
    """A layer that is being edited keeps its file."""
    layers = [e for e in (project.mapLayers().values() if project else ()) if e.isValid()]
    ours = [e for e in layers if e.customProperty(RESULT_PROPERTY)]
    edited = {layer_file(each) for each in layers if each.isEditable()}
    return {Path(os.path.realpath(file)) for file in set(map(layer_file, ours)) - edited if file}
