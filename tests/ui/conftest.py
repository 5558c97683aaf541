import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas, QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QMainWindow
from support.fixtures import provider  # noqa: F401
from support.layers import UTM


class Desktop:
    """A real window and canvas behind the few calls that the docks make on QGIS's interface."""

    def __init__(self):
        self.window, self.canvas, self.active = QMainWindow(), QgsMapCanvas(), None
        self.window.setCentralWidget(self.canvas)
        self.window.resize(1100, 700)
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(UTM))
        self.bar, self.bridge = QgsMessageBar(), None
        self.window.show()

    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return self.canvas

    def activeLayer(self):
        return self.active

    def setActiveLayer(self, layer):
        self.active = layer

    def messageBar(self):
        return self.bar

    def layerTreeCanvasBridge(self):
        root = QgsProject.instance().layerTreeRoot()
        self.bridge = self.bridge or QgsLayerTreeMapCanvasBridge(root, self.canvas, self.window)
        return self.bridge

    def show_project(self):
        layers = QgsProject.instance().layerTreeRoot().checkedLayers()
        self.canvas.setLayers(layers)
        self.canvas.setExtent(
            self.canvas.mapSettings().layerExtentToOutputExtent(layers[0], layers[0].extent())
        )


@pytest.fixture
def desktop():
    made = Desktop()
    yield made
    made.window.close()
    sip.delete(made.window)
