"""One execution of an algorithm: its arguments, log, pending outputs and results."""

from __future__ import annotations

import os
import re
import shutil
import uuid
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsDataSourceUri, QgsProcessingFeedback, QgsProcessingUtils

from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from ..host.log import FeedbackLog
from ..host.main_thread import MAIN_THREAD
from ..reading.layers import RasterFile, VectorSource
from ..styles.loading import OUTPUT_PROPERTY, POINTS_PROPERTY, RUN_PROPERTY, Delivery, Presentation
from .arguments import Arguments
from .inputs import Inputs
from .side_files import folded
from .staging import Staging

# A provider's prefix, as in memory: or postgres:. One letter is a Windows drive.
_PROVIDER_PREFIX = re.compile(r"[a-zA-Z]{2,}:")
# A table of a GeoPackage as a layer's source names it, which is also how results name it.
_TABLE_SOURCE = re.compile(r"(.*\.gpkg)\|layername=([^|]+)", re.IGNORECASE)


class Run(Arguments):
    """Outputs are written aside, and put in place together by `finish`."""

    def __init__(self, inputs: Inputs, context: Any, feedback: Any) -> None:
        super().__init__(inputs.arguments.algorithm, inputs.arguments.parameters, context)
        self.inputs = inputs
        self.log = FeedbackLog(feedback or QgsProcessingFeedback())
        self.progress = Progress(self.log)
        self.results: dict[str, Any] = {}
        self.staging = Staging()
        #: The title of OUTPUT_REPORT, once that is written.
        self.report_title = ""
        self._destinations: dict[str, str] = {}
        #: The outputs that are tables of a GeoPackage, each with its file and its table's name.
        self._tables: dict[str, tuple[str, str]] = {}
        self._presentations: dict[str, Presentation] = {}
        self._tags: dict[str, dict[str, str]] = {}
        self._deferred: list[Callable[[], None]] = []
        self._is_finished = False

    def __enter__(self) -> Run:
        try:
            self._resolve_destinations()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_exception: object) -> None:
        self.staging.discard()
        if not self._is_finished:
            ours = set(self._destinations.values())
            loading = self.context.layersToLoadOnCompletion()
            if ours.intersection(loading):
                others = {key: value for key, value in loading.items() if key not in ours}
                self.context.setLayersToLoadOnCompletion(others)
        self.release_context()

    def source(self, name: str) -> VectorSource:
        return self.inputs[name]

    def rasters(self, name: str) -> list[RasterFile]:
        return self.inputs[name] if self.given(name) else []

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

    def name_report(self, title: str) -> None:
        """A temporary report's file is named for its run too, since browsers show that name."""
        self.report_title = title
        if self.raw("OUTPUT_REPORT") == "TEMPORARY_OUTPUT":
            self.redirect("OUTPUT_REPORT", re.sub(r"\W+", "-", title).strip("-")[:60] + ".html")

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

    def defer(self, write: Callable[[], None]) -> None:
        """Put off an output that cannot be written aside, until all else has succeeded."""
        self._deferred.append(write)

    def present(self, output: str, presentation: Presentation) -> None:
        self._presentations[output] = presentation

    def switch_off(self, output: str) -> None:
        """Its layer loads unticked."""
        self._presentations[output] = replace(self._presentations[output], is_shown=False)

    def tag(self, output: str, key: str, value: str) -> None:
        """Set a property on the output's layer when it loads."""
        self._tags.setdefault(output, {})[key] = value

    def finish(self) -> Callable[[], None]:
        """Put the outputs in place. Returns what is left to do on the main thread."""
        self.progress.check()
        self.staging.settle(self.inputs.files(), self.progress)
        for write in self._deferred:
            write()
        self.staging.commit()
        self._is_finished = True
        for output in self._tables.keys() & self.results.keys():
            self._load_on_completion(output)
        points = next((each.layer_id for each in self.inputs.sources()), "")
        shared = {RUN_PROPERTY: uuid.uuid4().hex, POINTS_PROPERTY: points}
        deliveries = [
            Delivery(
                self.results[output],
                replace(
                    shown,
                    name=self._given_name(output) or shown.name,
                    properties={
                        **shown.properties,
                        **self._tags.get(output, {}),
                        **shared,
                        OUTPUT_PROPERTY: output,
                    },
                ),
                self.label(output),
                points,
            )
            for output in (each.name() for each in self.algorithm.destinationParameterDefinitions())
            if (shown := self._presentations.get(output))
        ]
        for delivery in deliveries:
            delivery.register(self.context)
        self.log.advance(1)
        report = self.report_title, self.results.get("OUTPUT_REPORT", "")
        return partial(_announce, self.context.project(), deliveries, *report)

    def _load_on_completion(self, output: str) -> None:
        """Ask Processing to load a table if the caller wants that, as it does for its own sinks."""
        asked: Any = self.parameters.get(output)
        if project := getattr(asked, "destinationProject", None):
            name = asked.destinationName or self.label(output)
            details = self.context.LayerDetails(name, project, output)
            self.context.addLayerToLoadOnCompletion(self.results[output], details)

    def _given_name(self, output: str) -> str:
        """The name of the user's file, table or memory layer; empty for a temporary one."""
        if self.is_file(output):
            path = self.destination(output)
            return "" if Path(QgsProcessingUtils.tempFolder()) in path.parents else path.stem
        if self.is_table(output):
            return self._tables[output][1]
        named = re.search(r'^memory:(.*)|table=(?:"[^"]*"\.)?"([^"]*)"', str(self.raw(output)))
        return (named[1] or named[2] or "") if named else ""

    def _resolve_destinations(self) -> None:
        definitions = self.algorithm.destinationParameterDefinitions()
        wanted = [each for each in definitions if self.given(each.name())]
        if not wanted:
            raise InputError(tr("No output was asked for. Choose at least one."))
        for definition in wanted:
            name, raw = definition.name(), str(self.raw(definition.name()))
            if definition.type() == "sink" and (
                raw == "TEMPORARY_OUTPUT" or _PROVIDER_PREFIX.match(raw) or _TABLE_SOURCE.match(raw)
            ):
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
            is_same_file = source.file and _is_same_file(Path(package), source.file)
            if is_same_file and own.lower() == table.lower():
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


def _announce(project: Any, deliveries: list[Delivery], title: str, report: str) -> None:
    for delivery in deliveries if project else ():
        delivery.refresh(project)
    if report:
        MAIN_THREAD.report_written.emit(title, report)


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
