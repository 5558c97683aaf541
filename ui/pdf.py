"""A layout as a PDF file."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsLayoutExporter, QgsProject

from ..algorithms.host.compat import TEXT_AS_TEXT
from ..algorithms.reading.layers import is_temporary, layer_file
from ..core.data.names import safe_name
from ..core.runtime.disk import hidden_name, require_room_to_grow, when_unlocked
from ..core.runtime.errors import InputError
from ..core.runtime.text import tr
from .pairs import Pair


def usual_pdf(pair: Pair) -> Path:
    """Return where to offer to save a map: beside its raster, unless that is temporary."""
    file = layer_file(pair.estimate)
    name = (
        "all-maps"
        if len(pair.with_its_batch()) > 1
        else safe_name(pair.estimate.name().split(":")[0])
    )
    is_kept = file is not None and not is_temporary(file)
    return Path(
        file.parent if file and is_kept else QgsProject.instance().homePath() or Path.home(),
        f"{name}.pdf",
    )


def save_pdf(layout: Any, path: Path) -> None:
    """An earlier file stays as it was unless the new one is whole."""
    aside = hidden_name(path.parent).with_suffix(".pdf")
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi, settings.textRenderFormat = 300, TEXT_AS_TEXT
    try:
        if (
            QgsLayoutExporter(layout).exportToPdf(str(aside), settings)
            != QgsLayoutExporter.ExportResult.Success
        ):
            raise OSError
        require_room_to_grow([aside])
        when_unlocked(os.replace, aside, path)
    except OSError:
        text = tr("'{file}' could not be saved. Close it in any viewer, or choose another folder.")
        raise InputError(text.format(file=path.name)) from None
    finally:
        with suppress(OSError):
            aside.unlink()
