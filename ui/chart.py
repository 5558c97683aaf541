"""A plot in the colours of the QGIS theme.

Matplotlib only rasterises it, so it does not matter which Qt bindings Matplotlib knows.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Text
from qgis.PyQt.QtCore import QEvent, QPoint, QRect, pyqtSignal
from qgis.PyQt.QtGui import QImage, QPainter, QPalette
from qgis.PyQt.QtWidgets import QRubberBand, QSizePolicy, QWidget

from ..algorithms.reports.plots import ORANGE, Panel, localise_ticks, tidy

_GRIP_PIXELS = 14
_DPI = 96


class Chart(QWidget):
    """Panels above one another.

    `handles` are named points of the first panel that can be dragged. With `can_select`, a
    drag or a click elsewhere gives `selected` its left, right, bottom and top on that panel's axes.
    """

    dragged = pyqtSignal(str, float, float)
    released = pyqtSignal()
    selected = pyqtSignal(float, float, float, float)

    def __init__(self, can_select: bool = False) -> None:
        super().__init__()
        self._band = QRubberBand(QRubberBand.Shape.Rectangle, self) if can_select else None
        self._corner: QPoint | None = None
        self.setMinimumSize(260, 200)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.figure = Figure()
        self._panels: Sequence[Panel] = ()
        self._handles: dict[str, tuple[float, float]] = {}
        self._image: QImage | None = None
        self._held: tuple[str, Any, Any] | None = None

    def show_panels(
        self, panels: Sequence[Panel], handles: dict[str, tuple[float, float]] | None = None
    ) -> None:
        self._panels, self._handles, self._image = panels, handles or {}, None
        self.update()

    def handle_position(self, name: str) -> QPoint:
        return self.position_of(*self._handles[name])

    def position_of(self, across: float, up: float) -> QPoint:
        self._render()
        x, y = self.figure.axes[0].transData.transform((across, up)) / self.devicePixelRatioF()
        return QPoint(round(x), round(self._height() - y))

    def paintEvent(self, _event: Any) -> None:
        image = self._render()
        with QPainter(self) as painter:
            painter.drawImage(0, 0, image)

    def event(self, event: Any) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.PaletteChange, QEvent.Type.StyleChange):
            self._image = None
        return super().event(event)

    def mousePressEvent(self, event: Any) -> None:
        gaps = {
            name: (self.handle_position(name) - event.pos()).manhattanLength()
            for name in self._handles
        }
        if gaps and min(gaps.values()) <= _GRIP_PIXELS:
            axes = self.figure.axes[0]
            # The axes keep their limits during a drag, or the handle would run from the pointer.
            self._held = (
                min(gaps, key=gaps.__getitem__),
                axes.transData.frozen().inverted(),
                axes.axis(),
            )
        elif self._band and self._panels:
            self._corner = QPoint(event.pos())

    def mouseMoveEvent(self, event: Any) -> None:
        if self._held:
            self.dragged.emit(
                self._held[0], *self._held[1].transform(self._pixels(event.pos())).tolist()
            )
        elif self._band and self._corner is not None:
            self._band.setGeometry(QRect(self._corner, event.pos()).normalized())
            self._band.show()

    def mouseReleaseEvent(self, event: Any) -> None:
        self.mouseMoveEvent(event)
        if self._band and self._corner is not None:
            box, self._corner = self._band.geometry().adjusted(-3, -3, 3, 3), None
            self._band.hide()
            self._render()
            corners = [self._pixels(each) for each in (box.topLeft(), box.bottomRight())]
            spans = np.sort(self.figure.axes[0].transData.inverted().transform(corners), axis=0)
            self.selected.emit(*spans.T.ravel().tolist())
        self._held = None
        self.released.emit()

    def _pixels(self, position: QPoint) -> Any:
        return np.array([position.x(), self._height() - position.y()]) * self.devicePixelRatioF()

    def _height(self) -> int:
        """Plots are not stretched to fill a tall dock."""
        return min(self.height(), round(0.9 * self.width() * max(1, len(self._panels))))

    def _render(self) -> QImage:
        if self._image is None:
            ratio = self.devicePixelRatioF()
            is_dark = self.window().palette().color(QPalette.ColorRole.Window).lightness() < 128
            size = self.width() / _DPI, self._height() / _DPI
            self.figure = Figure(size, _DPI * ratio, facecolor="none", constrained_layout=True)
            canvas = FigureCanvasAgg(self.figure)
            self._draw()
            localise_ticks(self.figure)
            _ink(self.figure, "#e4e7eb" if is_dark else "#1f2933")
            canvas.draw()
            pixels = np.asarray(canvas.buffer_rgba())
            self._image = QImage(
                pixels.tobytes(), *pixels.shape[1::-1], QImage.Format.Format_RGBA8888
            ).copy()
            self._image.setDevicePixelRatio(ratio)
        return self._image

    def _draw(self) -> None:
        for index, panel in enumerate(self._panels, 1):
            axes = self.figure.add_subplot(len(self._panels), 1, index, facecolor="none")
            tidy(axes)
            panel(axes)
        if self._handles:
            axes = self.figure.axes[0]
            limits = self._held[2] if self._held else axes.axis()
            axes.scatter(
                *zip(*self._handles.values()),
                90,
                "white",
                edgecolors=ORANGE,
                linewidths=2,
                zorder=5,
                clip_on=False,
            )
            axes.axis(limits)


def _ink(figure: Figure, colour: str) -> None:
    for axes in figure.axes:
        for each in (axes, *axes.child_axes):
            each.tick_params(colors=colour)
            for spine in each.spines.values():
                spine.set_color(colour)
    for text in figure.findobj(Text):
        text.set_color(colour)
