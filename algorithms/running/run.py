"""One execution of an algorithm: its arguments, log, pending outputs and results."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingFeedback

from ...core.runtime.progress import Progress
from ..host.gdal_errors import quietly
from ..host.log import FeedbackLog, cosmetic
from ..host.main_thread import MAIN_THREAD
from ..reading.layers import RasterFile, VectorSource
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
from .destinations import Destinations
from .inputs import Inputs
from .recipe import TEMPORARY
from .staging import require_replaceable


class Run(Destinations):
    """Outputs are written aside, and put in place together by `finish`."""

    def __init__(self, inputs: Inputs, context: Any, feedback: Any) -> None:
        super().__init__(inputs, context)
        self.log = FeedbackLog(feedback or QgsProcessingFeedback())
        self.progress = Progress(self.log)
        #: The title of OUTPUT_REPORT, once that is written.
        self.report_title = ""
        self._presentations: dict[str, Presentation] = {}
        self._tags: dict[str, dict[str, str]] = {}
        self._deferred: list[Callable[[], None]] = []
        self._is_finished = False
        #: The run that this one makes a map for, among others.
        self.whole: Run | None = None
        #: More work for the main thread, which is given the project once the outputs are in place.
        self.afterwards: list[Callable[[Any], None]] = []

    def __enter__(self) -> Run:
        try:
            self._resolve_destinations(may_have_none=self.whole is not None)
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

    def name_report(self, title: str) -> None:
        """A temporary report's file is named for its run too, since browsers show that name."""
        self.report_title = title
        if self.raw("OUTPUT_REPORT") == TEMPORARY:
            self.redirect("OUTPUT_REPORT", re.sub(r"\W+", "-", title).strip("-")[:60] + ".html")

    def defer(self, write: Callable[[], None]) -> None:
        """Put off an output that cannot be written aside, until all else has succeeded."""
        self._deferred.append(write)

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

    def _load_on_completion(self, output: str) -> None:
        """Ask Processing to load a table if the caller wants that, as it does for its own sinks."""
        asked: Any = self.parameters.get(output)
        if project := getattr(asked, "destinationProject", None):
            name = asked.destinationName or self.label(output)
            details = self.context.LayerDetails(name, project, output)
            self.context.addLayerToLoadOnCompletion(self.results[output], details)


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
