"""One execution of an algorithm: its arguments, log, pending outputs and results."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingFeedback

from ..core.errors import InputError
from ..core.progress import Progress
from ..core.text import tr
from .arguments import Arguments
from .log import FeedbackLog
from .styles.loading import Presentation, present_on_load
from .writing.staging import Staging

# A provider's prefix, as in memory: or postgres:. One letter is a Windows drive.
_PROVIDER_PREFIX = re.compile(r"[a-zA-Z]{2,}:")


class Run(Arguments):
    """Outputs are written aside, and put in place together by `finish`."""

    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> None:
        super().__init__(algorithm, parameters, context)
        self.log = FeedbackLog(feedback or QgsProcessingFeedback())
        self.progress = Progress(self.log)
        self.results: dict[str, Any] = {}
        self.staging = Staging()
        self._destinations: dict[str, str] = {}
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

    def wants(self, *outputs: str) -> bool:
        return any(map(self.given, outputs))

    def is_file(self, output: str) -> bool:
        return output in self._destinations

    def path(self, output: str) -> Path:
        """Where to write an output for now. Files written beside it are kept with it."""
        self.results[output] = self._destinations[output]
        return self.staging.path_for(Path(self._destinations[output]))

    def destination(self, output: str) -> Path:
        return Path(self._destinations[output])

    def protect(self, inputs: list[Path]) -> None:
        """Refuse to replace any of these files."""
        for output, destination in self._destinations.items():
            if any(_is_same_file(Path(destination), path) for path in inputs):
                raise self._overwrites_input(output)

    def defer(self, write: Callable[[], None]) -> None:
        """For outputs that cannot be written aside: they wait until all else has succeeded."""
        self._deferred.append(write)

    def present(self, output: str, presentation: Presentation) -> None:
        self._presentations[output] = presentation

    def tag(self, output: str, key: str, value: str) -> None:
        """Set a property on the output's layer when it loads."""
        self._tags.setdefault(output, {})[key] = value

    def finish(self) -> dict[str, Any]:
        self.progress.check()
        for write in self._deferred:
            write()
        self.staging.commit()
        self._is_finished = True
        for index, (output, presentation) in enumerate(self._presentations.items()):
            is_vector = self.algorithm.parameterDefinition(output).type() == "sink"
            properties = {**presentation.properties, **self._tags.get(output, {})}
            tagged = replace(presentation, properties=properties)
            present_on_load(
                self.context, self.results[output], tagged, 100 * (1 + is_vector) - index
            )
        self.log.advance(1)
        return self.results

    def _resolve_destinations(self) -> None:
        definitions = self.algorithm.destinationParameterDefinitions()
        wanted = [each for each in definitions if self.given(each.name())]
        if not wanted:
            raise InputError(tr("No output was asked for. Choose at least one."))
        for definition in wanted:
            name, raw = definition.name(), str(self.raw(definition.name()))
            if definition.type() == "sink" and (
                raw == "TEMPORARY_OUTPUT" or _PROVIDER_PREFIX.match(raw)
            ):
                self._protect_tables(name, raw)
                continue
            is_layer = definition.type() in ("sink", "rasterDestination")
            destination = self.get("OutputLayer" if is_layer else "FileOutput", name)
            if any(_is_same_file(Path(destination), Path(d)) for d in self._destinations.values()):
                raise InputError(
                    tr("Two outputs have the same file, '{path}'. Give each its own.").format(
                        path=destination
                    )
                )
            self._destinations[name] = destination
        self.protect(self.input_files())
        for destination in self._destinations.values():
            self.staging.path_for(Path(destination))

    def _protect_tables(self, output: str, destination: str) -> None:
        """A new table beside an input in one GeoPackage is fine; the input's own table is not."""
        table = re.match(r"ogr:dbname='(.*)' table=\"(.*?)\"", destination)
        sources = [d.name() for d in self.algorithm.parameterDefinitions() if d.type() == "source"]
        for layer in filter(
            lambda found: found is not None, map(self.layer, sources if table else [])
        ):
            path, _, options = layer.source().partition("|")
            named = re.search(r"layername=([^|]*)", options)
            own = named[1] if named else Path(path).stem
            if (
                table
                and _is_same_file(Path(table[1]), Path(path))
                and own.lower() == table[2].lower()
            ):
                raise self._overwrites_input(output)

    def _overwrites_input(self, output: str) -> InputError:
        return InputError(
            tr("The output '{label}' would overwrite an input. Choose another file.").format(
                label=self.label(output)
            )
        )


def _is_same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return os.path.normcase(os.path.abspath(first)) == os.path.normcase(os.path.abspath(second))
