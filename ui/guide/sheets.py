"""Open a laboratory's sheet as the guide's points."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject
from qgis.gui import QgsProjectionSelectionDialog
from qgis.PyQt.QtWidgets import QApplication, QFileDialog

from ...algorithms.host.compat import crs_text
from ...algorithms.styles.loading import load_results, opened
from ...core.runtime.text import tr
from .background import Background
from .folders import new_folder


class SheetOpener:
    """`chosen` gets the new layer, and `said` what the import found or why it failed."""

    def __init__(self, chosen: Callable[[Any], None], said: Callable[[str], None]) -> None:
        self._chosen, self._said, self.runs = chosen, said, Background(said)

    def ask(self, parent: Any) -> None:
        kinds = tr("Sheets") + " (*.csv *.tsv *.txt *.xlsx *.ods)"
        home = QgsProject.instance().homePath()
        if path := QFileDialog.getOpenFileName(parent, tr("Open a sheet"), home, kinds)[0]:
            self.open(Path(path))

    def open(self, sheet: Path) -> None:
        """Coordinates that are not degrees are taken to be in the project's CRS.

        Nobody surveys in a base map's Web Mercator, so then, as without a planar CRS, we ask.
        """
        crs, folder = QgsProject.instance().crs(), new_folder(sheet.stem)
        is_usable = crs.isValid() and not crs.isGeographic() and crs.authid() != "EPSG:3857"
        self._import(sheet, folder / f"{folder.name}.gpkg", crs if is_usable else None)

    def _import(self, sheet: Path, points: Path, crs: Any) -> None:
        output = QgsProcessingOutputLayerDefinition(str(points), QgsProject.instance())
        job = {"INPUT": str(sheet), "CRS": crs, "OUTPUT": output}
        self._said(tr("Working…"))
        self.runs.start("importsamples", job, partial(self._done, sheet, points))

    def _done(self, sheet: Path, points: Path, _results: dict[str, Any], context: Any) -> None:
        if not crs_text(opened(points, "").crs()):
            dialog = QgsProjectionSelectionDialog(QApplication.activeWindow())
            dialog.setWindowTitle(tr("CRS of the coordinates"))
            dialog.setMessage(
                tr("Which CRS are the sheet's coordinates in? Cancel if they are local.")
            )
            if dialog.exec() and dialog.crs().isValid():
                self._import(sheet, points, dialog.crs())
                return
        for layer in load_results(context).values():
            # Edits belong in the sheet, since Run again imports that anew.
            layer.setReadOnly(True)
            self._chosen(layer)
        self._said(" ".join([*self.runs.warnings, *self.runs.log.notes]))
