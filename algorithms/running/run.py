"""One execution of an algorithm: its arguments, log, pending outputs and results."""

from __future__ import annotations

import re
import shutil
import uuid
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingFeedback, QgsProcessingUtils

from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from ..host.gdal_errors import quietly
from ..host.log import FeedbackLog, cosmetic
from ..host.main_thread import MAIN_THREAD
from ..reading.layers import RasterFile, VectorSource, is_temporary
from ..styles.layer_tree import CAPTION_PROPERTY, TITLE_PROPERTY
from ..styles.loading import (
    BATCH_PROPERTY,
    MASK_PROPERTY,
    OUTPUT_PROPERTY,
    POINTS_PROPERTY,
    RECIPE_PROPERTY,
    RUN_PROPERTY,
    Delivery,
    Presentation,
    opened,
)
from ..styles.reloading import released
from .arguments import Arguments
from .destinations import (
    file_and_table,
    is_no_plain_file,
    is_one_output,
    is_same_file,
    shared_destination,
)
from .inputs import Inputs
from .recipe import TEMPORARY, portable
from .staging import SCRATCH, Staging, require_replaceable


class Run(Arguments):
    """Outputs are written aside, and put in place together by `finish`."""

    def __init__(self, inputs: Inputs, context: Any, feedback: Any) -> None:
        super().__init__(inputs.arguments.algorithm, inputs.arguments.parameters, context)
        self.inputs = inputs
        self.log = FeedbackLog(feedback or QgsProcessingFeedback())
        self.progress = Progress(self.log)
        self.results: dict[str, Any] = {}
        self.staging = Staging(inputs.shown_files)
        self.id = uuid.uuid4().hex
        #: The run that this one makes a map for, among others.
        self.whole: Run | None = None
        #: The title of OUTPUT_REPORT, once that is written.
        self.report_title = ""
        self._destinations: dict[str, str] = {}
        #: The outputs that are tables of a GeoPackage, each with its file and its table's name.
        self._tables: dict[str, tuple[str, str]] = {}
        self._presentations: dict[str, Presentation] = {}
        self._tags: dict[str, dict[str, str]] = {}
        self._deferred: list[Callable[[], None]] = []
        self._is_finished = False
        #: More work for the main thread, which is given the project once the outputs are in place.
        self.afterwards: list[Callable[[Any], None]] = []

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
            if any(is_same_file(Path(destination), path) for path in inputs):
                raise self._overwrites_input(output)

    def defer(self, write: Callable[[], None]) -> None:
        """Put off an output that cannot be written aside, until all else has succeeded."""
        self._deferred.append(write)

    def scratch(self, name: str) -> Path:
        """A path for a working file, which goes when the run ends."""
        return self.staging.path_for(
            Path(QgsProcessingUtils.tempFolder(), f"{SCRATCH}{self.id}-{name}")
        )

    def present(self, output: str, presentation: Presentation) -> None:
        self._presentations[output] = presentation

    def save_style(self, output: str, path: Path, is_raster: bool) -> None:
        """Save the output's style beside its file, or else one that the user has saved there."""
        # QGIS asks for the histogram of a raster that it opens, and a constant band has none.
        with cosmetic(self.progress), quietly():
            layer, shown = (
                opened(path, self.destination(output).name, is_raster),
                self._presentations[output],
            )
            if not (layer.isValid() and layer.isSpatial() and shown.style):
                return
            if (saved := self.destination(output).with_suffix(".qml")).is_file():
                earlier = opened(path, layer.name(), is_raster)
                if earlier.loadNamedStyle(str(saved))[1] and shown.has_classes_of(earlier):
                    self.present(output, shown.keeping(earlier, self.progress))
            self._marked(output).save_sidecar(layer, path)

    def switch_off(self, output: str) -> None:
        """Its layer loads unticked."""
        self._presentations[output] = replace(self._presentations[output], is_shown=False)

    def tag(self, output: str, key: str, value: str) -> None:
        """Set a property on the output's layer when it loads."""
        self._tags.setdefault(output, {})[key] = value

    def finish(self) -> Callable[[bool], None]:
        """Put the outputs in place. Returns what is left to do on the main thread.

        That is told whether the run's project is still open.
        """
        self.progress.check()
        self.staging.settle(self.inputs.files(), self.progress)
        for write in self._deferred:
            write()
        with released(held := self.staging.held()):
            for path in held:
                require_replaceable(path)
            self.staging.commit()
        self._is_finished = True
        for output in self._tables.keys() & self.results.keys():
            self._load_on_completion(output)
        deliveries = list(map(self.delivery, self.layer_outputs()))
        for delivery in deliveries:
            delivery.register(self.context)
        self.log.advance(1)
        report = self.report_title, self.results.get("OUTPUT_REPORT", "")
        project = self.context.project()
        return partial(_announce, project, deliveries, self.afterwards, self.progress, *report)

    def layer_outputs(self) -> list[str]:
        """Those that have been written as layers, with the main one first."""
        names = (each.name() for each in self.algorithm.destinationParameterDefinitions())
        return [name for name in names if name in self._presentations]

    def delivery(self, output: str) -> Delivery:
        return Delivery(
            self.results[output], self._marked(output), self.label(output), self._layer_id()
        )

    def part(
        self,
        algorithm: Any,
        own: dict[str, Any],
        sources: dict[str, VectorSource],
        name: str,
        stage: Progress,
    ) -> Run:
        """A run for one map among many, with this one's settings where it has none of its `own`."""
        shared = {
            each.name(): self.parameters[each.name()]
            for each in algorithm.parameterDefinitions()
            if each.name() in self.parameters and not each.isDestination()
        }
        inputs = self.inputs.for_part(
            Arguments(algorithm, {**shared, **own}, self.context), sources
        )
        inputs.arguments.release_context()
        part = Run(inputs, self.context, self.log.for_part(name, stage))
        part.whole = self
        return part

    def adopt(self, part: Run) -> None:
        """Put a part's files in place when this run finishes."""
        part.staging.settle(self.inputs.files(), part.progress)
        self.staging.adopt(part.staging)

    def _layer_id(self, parameter: str = "") -> str:
        """The id of a parameter's layer, or else of the first one that the run reads."""
        sources = self.inputs.sources(parameter)
        return sources[0].layer_id if sources else ""

    def _marked(self, output: str) -> Presentation:
        """The output's presentation, with its name and the properties that tie it to this run."""
        shown, whole = self._presentations[output], self.whole or self
        properties = {
            **shown.properties,
            **self._tags.get(output, {}),
            TITLE_PROPERTY: shown.name,
            CAPTION_PROPERTY: self.label(output),
            RUN_PROPERTY: self.id,
            OUTPUT_PROPERTY: output,
            POINTS_PROPERTY: self._layer_id(),
            MASK_PROPERTY: self._layer_id("MASK"),
            BATCH_PROPERTY: self.whole.id if self.whole else "",
        }
        if recipe := self.inputs.recipe:
            own = self._stored_at(output).split("|")[0]
            anchor = "" if own == TEMPORARY else own
            recipe = replace(recipe, outputs=whole._outputs(), anchor=anchor)
            properties[RECIPE_PROPERTY] = recipe.to_json()
        return replace(shown, name=self._given_name(output) or shown.name, properties=properties)

    def _outputs(self) -> dict[str, str]:
        names = (each.name() for each in self.algorithm.destinationParameterDefinitions())
        return {name: self._stored_at(name) for name in names if self.given(name)}

    def _stored_at(self, output: str) -> str:
        """A database's address may hold a password, so running again gives a temporary layer."""
        if self.is_table(output):
            package, table = self._tables[output]
            return f"{portable(package)}|layername={table}"
        return portable(self.destination(output)) if self.is_file(output) else TEMPORARY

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
            return "" if is_temporary(path) else path.stem
        if self.is_table(output):
            return self._tables[output][1]
        named = re.search(r'^memory:(.*)|table=(?:"[^"]*"\.)?"([^"]*)"', str(self.raw(output)))
        return (named[1] or named[2] or "") if named else ""

    def _resolve_destinations(self) -> None:
        definitions = self.algorithm.destinationParameterDefinitions()
        wanted = [each for each in definitions if self.given(each.name())]
        if not (wanted or self.whole):
            raise InputError(tr("No output was asked for. Choose at least one."))
        for definition in wanted:
            name, raw = definition.name(), str(self.raw(definition.name()))
            if definition.type() == "sink" and is_no_plain_file(raw):
                self._resolve_table(name, raw)
                continue
            is_layer = definition.type() in ("sink", "rasterDestination")
            destination = self.get("OutputLayer" if is_layer else "FileOutput", name)
            if any(is_one_output(destination, each) for each in self._destinations.values()):
                raise shared_destination(destination)
            self._destinations[name] = destination
        self.protect(self.inputs.files())
        for package, _ in self._tables.values():
            if any(is_one_output(package, each) for each in self._destinations.values()):
                raise shared_destination(package)
            self.staging.path_for(Path(package), adds_tables=True)
        for destination in self._destinations.values():
            self.staging.path_for(Path(destination))

    def _resolve_table(self, output: str, destination: str) -> None:
        """A new table beside an input in one GeoPackage is fine; the input's own table is not."""
        package, table = file_and_table(destination)
        if not (package and table):
            return
        for source in self.inputs.sources():
            own = source.table or (source.file.stem if source.file else "")
            is_in_package = source.file and is_same_file(Path(package), source.file)
            if is_in_package and own.lower() == table.lower():
                raise self._overwrites_input(output)
        for other_package, other_table in self._tables.values():
            if is_one_output(package, other_package) and table.lower() == other_table.lower():
                raise shared_destination(f"{package}|layername={table}")
        if package.lower().endswith(".gpkg"):
            self._tables[output] = package, table

    def _overwrites_input(self, output: str) -> InputError:
        return InputError(
            tr("The output '{label}' would overwrite an input. Choose another file.").format(
                label=self.label(output)
            )
        )


def _announce(
    project: Any,
    deliveries: list[Delivery],
    afterwards: list[Callable[[Any], None]],
    progress: Progress,
    title: str,
    report: str,
    is_open: bool,
) -> None:
    for delivery in deliveries if project else ():
        delivery.refresh(project, progress)
    for work in afterwards if project and is_open else ():
        work(project)
    if report:
        MAIN_THREAD.report_written.emit(title, report)
