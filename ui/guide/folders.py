"""Where the guide's results are kept: in a folder beside the project, once there is one."""

from __future__ import annotations

import shutil
import uuid
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject

from ...algorithms.reading.layers import layer_file
from ...algorithms.running.recipe import with_folder_copied
from ...algorithms.styles.layer_tree import caption_legend
from ...algorithms.styles.loading import RECIPE_PROPERTY
from ...algorithms.styles.reloading import reopen
from ...algorithms.workflows.inspection import move_snapshots
from ...core.data.names import numbered, safe_name
from ...core.runtime.text import tr
from ..notices import Notices

_ENDING = "_maps"


def new_folder(name: str) -> Path:
    """Return a folder for one run that does not exist yet, so that no earlier map is replaced."""
    home = _beside_project() or _waiting_room() / uuid.uuid4().hex[:8]
    taken = {each.name.casefold() for each in home.iterdir()} if home.is_dir() else set()
    return home / next(e for e in numbered(safe_name(name)) if e.casefold() not in taken)


def is_waiting(path: Path | None) -> bool:
    """Whether this result is temporary until its project is saved."""
    return path is not None and _waiting_room() in path.parents


def other_project_of(file: Path | None) -> str:
    """Return the name of the project whose folder of maps this file is in, unless it is ours."""
    maps = file.parent.parent if file else None
    if maps is None or not maps.name.endswith(_ENDING) or maps == _beside_project():
        return ""
    projects = maps.parent.glob("*.qg[sz]")
    return next((each.name for each in projects if safe_name(each.stem) + _ENDING == maps.name), "")


class Keeper:
    """When a project is saved, it copies the guide's temporary results to its side."""

    def __init__(self, notices: Notices) -> None:
        self._notices = notices
        # QGIS has the project's new name by then, and writes the layers' sources next.
        QgsProject.instance().writeProject.connect(self._keep)

    def shut_down(self) -> None:
        QgsProject.instance().writeProject.disconnect(self._keep)

    def _keep(self, _document: Any) -> None:
        by_folder: dict[Path, list[Any]] = {}
        for layer in QgsProject.instance().mapLayers().values() if _beside_project() else ():
            if (file := layer_file(layer)) and is_waiting(file) and not layer.isEditable():
                run = _waiting_room().joinpath(*file.relative_to(_waiting_room()).parts[:2])
                by_folder.setdefault(run, []).append(layer)
        for old, layers in by_folder.items():
            try:
                shutil.copytree(old, new := new_folder(old.name))
                move_snapshots(old, new)
            except OSError as error:
                text = tr(
                    "The results could not be copied beside the project ({reason}), and are still "
                    "temporary."
                )
                self._notices.warn(text.format(reason=error))
                return
            _follow(old, new, layers)


def _follow(old: Path, new: Path, layers: list[Any]) -> None:
    """Point these layers to the copy of their folder, and the runs that read from it too."""
    project = QgsProject.instance()
    for layer in layers:
        reopen(layer, Path(layer.source()).as_posix().replace(old.as_posix(), new.as_posix(), 1))
        if node := project.layerTreeRoot().findLayer(layer.id()):
            caption_legend(node)
    for layer in project.mapLayers().values():
        text = layer.customProperty(RECIPE_PROPERTY) or ""
        if (changed := with_folder_copied(text, old, new)) != text:
            layer.setCustomProperty(RECIPE_PROPERTY, changed)
            if (file := layer_file(layer)) and new.parent in file.parents:
                layer.saveNamedStyle(str(file.with_suffix(".qml")))


def _beside_project() -> Path | None:
    """A project in a database has a home only if its user has set one."""
    project = QgsProject.instance()
    home = project.fileName() and (project.absolutePath() or project.homePath())
    return Path(home, safe_name(project.baseName()) + _ENDING) if home else None


def _waiting_room() -> Path:
    return Path(QgsProcessingUtils.tempFolder(), "warpkrige_maps")
