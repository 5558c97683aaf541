"""Start QGIS without a window and load the plugin from this checkout."""

from __future__ import annotations

import gc
import importlib.util
import os
import sys
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]


def import_plugin() -> Any:
    """Import the checkout as `warpkrige`, whatever its folder is called."""
    if "warpkrige" not in sys.modules:
        spec = importlib.util.spec_from_file_location(
            "warpkrige", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
        )
        if spec is None or spec.loader is None:
            raise ImportError(ROOT)
        sys.modules["warpkrige"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["warpkrige"])
    return sys.modules["warpkrige"]


@cache
def start() -> tuple[Any, Any]:
    """The application and the plugin. They are cached, because QGIS needs them kept alive."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from qgis.core import QgsApplication

    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = import_plugin().classFactory(None)
    plugin.initProcessing()
    return application, plugin


def run(algorithm: str, **parameters: Any) -> dict[str, Any]:
    start()
    import processing

    return processing.run(algorithm if ":" in algorithm else f"warpkrige:{algorithm}", parameters)


def dialog_defaults(algorithm: str) -> dict[str, Any]:
    """Those that differ from a script's."""
    from qgis.core import QgsApplication

    definitions = QgsApplication.processingRegistry().algorithmById(f"warpkrige:{algorithm}")
    return {
        each.name(): each.guiDefaultValueOverride()
        for each in definitions.parameterDefinitions()
        if isinstance(each.guiDefaultValueOverride(), int)
    }


def run_as_dialog(algorithm: str, **parameters: Any) -> dict[str, Any]:
    start()
    return run(algorithm, **{**dialog_defaults(algorithm), **parameters})


def delete_layers() -> None:
    """Delete all that Python owns of QGIS's data. What outlives QGIS crashes Python's clean-up."""
    from qgis import core
    from qgis.PyQt import sip

    core.QgsProject.instance().clear()
    gc.collect()
    # Each kind may use those after it.
    for kind in (
        core.QgsFeatureIterator,
        core.QgsAbstractFeatureSource,
        core.QgsProcessingContext,
        core.QgsProject,
        core.QgsMapLayer,
    ):
        for each in [each for each in gc.get_objects() if issubclass(type(each), kind)]:
            if not sip.isdeleted(each) and sip.ispyowned(each):
                sip.delete(each)


def leave() -> None:
    """Shut QGIS down, if `start` has started it, so that Python can end normally."""
    if start.cache_info().currsize:
        application, plugin = start()
        delete_layers()
        plugin.unload()
        application.exitQgis()
