"""Tell a style that the user has changed from the one that a run gave the layer."""

from __future__ import annotations

import json
import zlib
from itertools import count
from typing import Any, Callable

from qgis.core import QgsMapLayer, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...core.runtime.text import tr

#: The layer property that holds a checksum of the look that its run gave it.
LOOK_PROPERTY = "warpkrige/look"
#: It marks input points that we have styled, and may give the colours of their map.
#: It then holds the id of that map's run.
RECOLOURED_PROPERTY = "warpkrige/follows_map"
# These settings of a symbol are written alike by every version of QGIS.
_SETTINGS = (
    *("color", "line_color", "line_style", "line_width", "customdash", "name", "size", "style"),
    *("outline_color", "outline_style", "outline_width"),
)


def note_look(layer: Any) -> None:
    layer.setCustomProperty(LOOK_PROPERTY, _look(layer))


def is_restyled(layer: Any) -> bool:
    """Whether a result's colours, classes, symbols or labels are no longer those of its run."""
    return layer.customProperty(LOOK_PROPERTY) not in (None, _look(layer))


def copied_look(layer: Any) -> Callable[[Any], None]:
    """Return what gives another layer this one's symbols and labels, as the user's own."""
    document, kinds = QDomDocument(), QgsMapLayer.StyleCategory
    categories = kinds.Symbology | kinds.Labeling | kinds.Rendering
    layer.exportNamedStyle(document, QgsReadWriteContext(), categories)
    text, noted = document.toString(), layer.customProperty(LOOK_PROPERTY)

    def give(other: Any) -> None:
        copy = QDomDocument()
        copy.setContent(text)
        other.importNamedStyle(copy, categories)
        other.setCustomProperty(LOOK_PROPERTY, noted)

    return give


def keep_among_styles(layer: Any) -> str:
    """Add a layer's present style to its list of styles, and return the name that it has there."""
    styles = layer.styleManager()
    names = (tr("Earlier style {number}").format(number=n) for n in count(1))
    styles.addStyleFromLayer(name := next(e for e in names if e not in styles.styles()))
    return name


def _look(layer: Any) -> str:
    """The style's own XML will not do: its order and its ids change whenever it is saved."""
    if (renderer := layer.renderer()) is None:
        return ""
    facts = [renderer.type(), round(layer.opacity(), 2), int(layer.blendMode() != 0)]
    if isinstance(layer, QgsVectorLayer):
        facts += [(e.label(), _symbol(e.symbol())) for e in renderer.legendSymbolItems()]
        facts.append(layer.labelsEnabled() and _labels(layer.labeling()))
    else:
        facts += [(label, colour.rgba()) for label, colour in renderer.legendSymbologyItems()]
        if (shader := getattr(renderer, "shader", lambda: None)()) is not None:
            function = shader.rasterShaderFunction()
            facts.append(function.colorRampTypeAsQString())
            facts += [f"{each.value:.5g}" for each in function.colorRampItemList()]
    return f"look {zlib.crc32(json.dumps(facts).encode()):x}"


def _symbol(symbol: Any) -> list[Any]:
    if symbol is None:
        return []
    settings = [part.properties() for part in symbol.symbolLayers()]
    # Later versions add a colour's exact form after its four numbers.
    texts = [str(own.get(key, "")).split(",")[:4] for own in settings for key in _SETTINGS]
    return [round(symbol.opacity(), 2), texts]


def _labels(labeling: Any) -> list[Any]:
    if labeling.type() != "simple":
        return [labeling.type()]
    settings = labeling.settings()
    text = settings.format()
    halo = text.buffer().enabled(), round(text.buffer().size(), 2)
    lengths = round(text.size(), 2), round(settings.repeatDistance, 2)
    return [settings.fieldName, text.color().rgba(), text.font().bold(), *halo, *lengths]
