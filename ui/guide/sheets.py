"""Open a laboratory's sheet as the guide's points."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtWidgets import QFileDialog

from ...algorithms.styles.loading import load_results
from ...core.runtime.text import tr
from .background import Background
from .folders import new_folder


class SheetOpener:
    """`opened` gets the new layer, and `said` what the import found or why it failed."""

    def __init__(self, opened: Callable[[Any], None], said: Callable[[str], None]) -> None:
        self._opened, self._said, self.runs = opened, said, Background(said)

    def ask(self, parent: Any) -> None:
        kinds = tr("Sheets") + " (*.csv *.tsv *.txt *.xlsx *.ods)"
        home = QgsProject.instance().homePath()
        if path := QFileDialog.getOpenFileName(parent, tr("Open a sheet"), home, kinds)[0]:
            self.open(Path(path))

    def open(self, sheet: Path) -> None:
        """Coordinates that are not degrees are taken to be in the project's CRS."""
        project, folder = QgsProject.instance(), new_folder(sheet.stem)
        output = QgsProcessingOutputLayerDefinition(str(folder / f"{folder.name}.gpkg"), project)
        crs = (
            project.crs() if project.crs().isValid() and not project.crs().isGeographic() else None
        )
        self._said(tr("Working…"))
        self.runs.start(
            "importsamples", {"INPUT": str(sheet), "CRS": crs, "OUTPUT": output}, self._done
        )

    def _done(self, _results: dict[str, Any], context: Any) -> None:
        for layer in load_results(context).values():
            # Edits belong in the sheet, since Run again imports that anew.
            layer.setReadOnly(True)
            self._opened(layer)
        self._said(" ".join([*self.runs.warnings, *self.runs.log.notes]))
