"""Where a run's outputs go. Two outputs, or an output and an input, never share a file."""

from __future__ import annotations

import os
import re
import shutil
import uuid
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProcessingUtils

from ...core.runtime.errors import InputError
from ...core.runtime.text import figure, tr
from ..reading.layers import is_temporary
from .arguments import Arguments
from .inputs import Inputs
from .recipe import TEMPORARY, portable
from .side_files import folded
from .staging import SCRATCH, Staging

# A provider's prefix, as in memory: or postgres:. One letter is a Windows drive.
_PROVIDER_PREFIX = re.compile(r"[a-zA-Z]{2,}:")
# A table of a GeoPackage as a layer's source names it, which is also how results name it.
_TABLE_SOURCE = re.compile(r"(.*\.gpkg)\|layername=([^|]+)", re.IGNORECASE)


class Destinations(Arguments):
    """A run's outputs: where each one goes, and where it is written until then."""

    def __init__(self, inputs: Inputs, context: Any) -> None:
        super().__init__(inputs.arguments.algorithm, inputs.arguments.parameters, context)
        self.inputs, self.id = inputs, uuid.uuid4().hex
        self.results: dict[str, Any] = {}
        self.staging = Staging(inputs.shown_files)
        self._destinations: dict[str, str] = {}
        #: The outputs that are tables of a GeoPackage, each with its file and its table's name.
        self._tables: dict[str, tuple[str, str]] = {}

    def wants(self, *outputs: str) -> bool:
        return any(map(self.given, outputs))

    def is_file(self, output: str) -> bool:
        return output in self._destinations

    def path(self, output: str) -> Path:
        """Where to write an output for now. Files written beside it are kept with it."""
        self.results[output] = self._destinations[output]
        return self.staging.path_for(Path(self._destinations[output]))

    def is_table(self, output: str) -> bool:
        """Whether the output is a table of a GeoPackage, whose other tables stay."""
        return output in self._tables

    def table(self, output: str) -> tuple[Path, str]:
        """The GeoPackage to write such an output to for now, and its table's name."""
        package, name = self._tables[output]
        self.results[output] = f"{package}|layername={name}"
        return self.staging.path_for(Path(package)), name

    def require_room(self, sizes: dict[str, float]) -> None:
        """Refuse at once outputs of so many bytes that their disk cannot hold."""
        for output in filter(self.is_file, sizes):
            free = shutil.disk_usage(self.staging.path_for(self.destination(output)).parent).free
            if sum(sizes.values()) > free:
                raise InputError(
                    tr(
                        "The results need about {size} GB, and their disk has {free} GB free. Ask "
                        "for less, or choose another disk."
                    ).format(size=figure(sum(sizes.values()) / 1e9, 3), free=figure(free / 1e9, 3))
                )

    def destination(self, output: str) -> Path:
        return Path(self._destinations[output])

    def redirect(self, output: str, name: str) -> None:
        """An output comes out under another file name than was asked for, in the same folder."""
        old, new = self._destinations[output], str(self.destination(output).with_name(name))
        self._destinations[output] = self.results[output] = new
        self.protect(self.inputs.files())
        loading = self.context.layersToLoadOnCompletion()
        self.context.setLayersToLoadOnCompletion(
            {new if key == old else key: details for key, details in loading.items()}
        )

    def protect(self, inputs: list[Path]) -> None:
        """Refuse to replace any of these files."""
        for output, destination in self._destinations.items():
            if any(_is_same_file(Path(destination), path) for path in inputs):
                raise self._overwrites_input(output)

    def scratch(self, name: str) -> Path:
        """A path for a working file, which goes when the run ends."""
        return self.staging.path_for(
            Path(QgsProcessingUtils.tempFolder(), f"{SCRATCH}{self.id}-{name}")
        )

    def _outputs(self) -> dict[str, str]:
        names = (each.name() for each in self.algorithm.destinationParameterDefinitions())
        return {name: self._stored_at(name) for name in names if self.given(name)}

    def _stored_at(self, output: str) -> str:
        """A database's address may hold a password, so running again gives a temporary layer."""
        if self.is_table(output):
            package, table = self._tables[output]
            return f"{portable(package)}|layername={table}"
        return portable(self.destination(output)) if self.is_file(output) else TEMPORARY

    def _given_name(self, output: str) -> str:
        """The name of the user's file, table or memory layer; empty for a temporary one."""
        if self.is_file(output):
            path = self.destination(output)
            return "" if is_temporary(path) else path.stem
        if self.is_table(output):
            return self._tables[output][1]
        named = re.search(r'^memory:(.*)|table=(?:"[^"]*"\.)?"([^"]*)"', str(self.raw(output)))
        return (named[1] or named[2] or "") if named else ""

    def _resolve_destinations(self, may_have_none: bool) -> None:
        definitions = self.algorithm.destinationParameterDefinitions()
        wanted = [each for each in definitions if self.given(each.name())]
        if not (wanted or may_have_none):
            raise InputError(tr("No output was asked for. Choose at least one."))
        for definition in wanted:
            name, raw = definition.name(), str(self.raw(definition.name()))
            if definition.type() == "sink" and _is_no_plain_file(raw):
                self._resolve_table(name, raw)
                continue
            is_layer = definition.type() in ("sink", "rasterDestination")
            destination = self.get("OutputLayer" if is_layer else "FileOutput", name)
            if any(_is_one_output(destination, each) for each in self._destinations.values()):
                raise _shared_destination(destination)
            self._destinations[name] = destination
        self.protect(self.inputs.files())
        for package, _ in self._tables.values():
            if any(_is_one_output(package, each) for each in self._destinations.values()):
                raise _shared_destination(package)
            self.staging.path_for(Path(package), adds_tables=True)
        for destination in self._destinations.values():
            self.staging.path_for(Path(destination))

    def _resolve_table(self, output: str, destination: str) -> None:
        """A new table beside an input in one GeoPackage is fine; the input's own table is not."""
        package, table = _file_and_table(destination)
        if not (package and table):
            return
        for source in self.inputs.sources():
            own = source.table or (source.file.stem if source.file else "")
            is_in_package = source.file and _is_same_file(Path(package), source.file)
            if is_in_package and own.lower() == table.lower():
                raise self._overwrites_input(output)
        for other_package, other_table in self._tables.values():
            if _is_one_output(package, other_package) and table.lower() == other_table.lower():
                raise _shared_destination(f"{package}|layername={table}")
        if package.lower().endswith(".gpkg"):
            self._tables[output] = package, table

    def _overwrites_input(self, output: str) -> InputError:
        return InputError(
            tr("The output '{label}' would overwrite an input. Choose another file.").format(
                label=self.label(output)
            )
        )


def _is_no_plain_file(sink: str) -> bool:
    """Whether features go to memory, to a database, or to a table of a GeoPackage."""
    return bool(sink == TEMPORARY or _PROVIDER_PREFIX.match(sink) or _TABLE_SOURCE.match(sink))


def _file_and_table(destination: str) -> tuple[str, str]:
    """Both are empty unless the destination is a table in a file."""
    if destination.startswith("ogr:"):
        uri = QgsDataSourceUri(destination.removeprefix("ogr:"))
        return uri.database(), uri.table()
    named = _TABLE_SOURCE.fullmatch(destination)
    return (named[1], named[2]) if named else ("", "")


def _shared_destination(path: str) -> InputError:
    return InputError(
        tr("Two outputs have the same file, '{path}'. Give each its own.").format(path=path)
    )


def _is_one_output(first: str, second: str) -> bool:
    """Files that do not exist yet can only be compared by their names."""
    is_namesake = folded(os.path.realpath(first)) == folded(os.path.realpath(second))
    return is_namesake or _is_same_file(Path(first), Path(second))


def _is_same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return os.path.normcase(os.path.abspath(first)) == os.path.normcase(os.path.abspath(second))
