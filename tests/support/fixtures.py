"""Fixtures for everything that needs QGIS. They are imported by the conftest of those folders."""

import pytest
from qgis.core import QgsApplication, QgsProject

import warpkrige

_plugins = []


@pytest.fixture(autouse=True)
def provider(qgis_app, qgis_processing):
    if not _plugins:
        _plugins.append(warpkrige.classFactory(None))
        _plugins[0].initProcessing()
    yield QgsApplication.processingRegistry().providerById("warpkrige")
    QgsProject.instance().clear()
