"""The base class of every algorithm."""

from __future__ import annotations

import html
from functools import partial
from typing import Any, Callable

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtGui import QIcon

from ...core.runtime.blas import single_threaded_blas
from ...core.runtime.errors import Cancelled, InputError
from ...core.runtime.text import later, tr
from ..host.compat import ADVANCED
from ..host.identity import lasting_provider
from ..host.main_thread import MAIN_THREAD
from ..host.resources import icon
from .arguments import Arguments
from .dialog import tuned_dialog
from .inputs import Inputs, plain_files, stack_files
from .run import Run
from .topics import by_topic

GROUPS = {
    "space": later("Kriging in space"),
    "decisions": later("From a map to a decision"),
    "time": later("Space and time"),
    "deformation": later("Spatial deformation"),
    "autocorrelation": later("Autocorrelation"),
}


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses set the constants, list their parameters in `define`, and `execute` a run."""

    ID = ""
    GROUP = ""
    TITLE = ""
    #: Comma-separated search words.
    TAGS = ""
    #: When to use it, and how to read its outputs.
    PURPOSE = ""
    READING = ""
    #: Inputs that may be files which QGIS itself cannot open, such as UTF-16 tables.
    FILE_INPUTS: tuple[str, ...] = ()
    #: Whether FIELD holds classes, so that the dialog preselects such a field.
    MAPS_CLASSES = False

    _inputs: Inputs | None = None
    _projects_closed: int | None = None
    _aftermath: Callable[[bool], None] | None = None

    def define(self) -> list[Any]:
        """The parameter and output definitions, in the dialog's order."""
        raise NotImplementedError

    def execute(self, run: Run) -> None:
        raise NotImplementedError

    def initAlgorithm(self, _config: Any = None) -> None:
        self.setProvider(lasting_provider())
        for definition in self.define():
            if hasattr(definition, "isDestination"):
                self.addParameter(definition)
            else:
                self.addOutput(definition)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        arguments, stand_ins = Arguments(self, parameters, context), {}
        for name in filter(partial(plain_files, arguments), self.FILE_INPUTS):
            is_table = self.parameterDefinition(name).type() == "source"
            stand_ins[name] = QgsVectorLayer("None", "", "memory") if is_table else None
        if stacks := stack_files(arguments):
            items = arguments.items("COVARIATES")
            stand_ins["COVARIATES"] = [each for each in items if each not in list(stacks)] or None
        return super().checkParameterValues({**arguments.parameters, **stand_ins}, context)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return tuned_dialog(self, parent)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, _feedback: Any) -> bool:
        self._inputs = Inputs(Arguments(self, parameters, context), self.FILE_INPUTS)
        self._projects_closed = MAIN_THREAD.count_projects()
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        inputs = self._inputs or Inputs(Arguments(self, parameters, context), self.FILE_INPUTS)
        self._inputs = None
        try:
            with single_threaded_blas(), Run(inputs, context, feedback) as run:
                for warning in inputs.warnings:
                    run.progress.warn(warning)
                self.execute(run)
                self._aftermath = run.finish()
                return run.results
        except Cancelled:
            return {}
        except InputError as error:
            message = str(error)
        except MemoryError:
            message = tr(
                "There is not enough memory. Use larger cells, fewer points or fewer steps."
            )
        except OSError as error:
            message = tr(
                "A file could not be read or written ({reason}). Check the free disk space and "
                "the folder's permissions. Existing files were left as they were."
            ).format(reason=error)
        raise QgsProcessingException(message)

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        has_lost_project = self._projects_closed not in (None, MAIN_THREAD.projects_closed)
        if has_lost_project and context.layersToLoadOnCompletion():
            # They do not belong in the next project, and QGIS crashes if that is still loading.
            context.setLayersToLoadOnCompletion({})
            if feedback is not None:
                feedback.pushWarning(
                    tr(
                        "The project was closed during the run, so no layer was loaded. Results "
                        "that are files can still be opened."
                    )
                )
        if self._aftermath:
            MAIN_THREAD.call(partial(self._aftermath, not has_lost_project))
        self._aftermath = None
        return {}

    def createInstance(self) -> Algorithm:
        return type(self)()

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return tr(GROUPS[self.GROUP])

    def icon(self) -> QIcon:
        return icon()

    def tags(self) -> list[str]:
        words = f"{self.TAGS},{tr(self.TAGS)}".split(",")
        return list(dict.fromkeys(word.strip() for word in words))

    def shortHelpString(self) -> str:
        definitions = [each for each in self.define() if hasattr(each, "isDestination")]
        inputs = [each for each in definitions if not each.isDestination()]
        outputs = [each for each in definitions if each.isDestination()]
        return "".join(
            [
                f"<p>{html.escape(tr(self.PURPOSE))}</p>",
                _help_section(tr("Parameters"), [p for p in inputs if not p.flags() & ADVANCED]),
                _help_section(tr("Outputs"), outputs),
                f"<p>{html.escape(tr(self.READING))}</p>",
                *(
                    _help_section(title or tr("Advanced"), own)
                    for title, own in by_topic(inputs).items()
                ),
            ]
        )


def _help_section(title: str, definitions: list[Any]) -> str:
    """QGIS colours <b> dark grey whatever the theme, hence <strong>."""
    entries = "".join(
        f"<p><strong>{html.escape(each.description())}</strong>. {html.escape(each.help())}</p>"
        for each in definitions
    )
    return f"<h3>{html.escape(title)}</h3>{entries}" if entries else ""
