import os

import pytest

# Each core has a test process of its own, so BLAS's threads would only wait for one another.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from headless import delete_layers, import_plugin

import_plugin()

#: The files with the longest tests. They start first, so that no core is left waiting at the end.
LONGEST = ("test_desktop.py", "test_manual.py", "test_installs.py")


def pytest_addoption(parser):
    parser.addoption(
        "--record-interface",
        action="store_true",
        help="add new public names to tests/data/interface.json",
    )
    parser.addoption(
        "--record-numbers",
        action="store_true",
        help="add the outputs that are not pinned yet to tests/data/v2/numbers.npz; needs -n 0",
    )
    parser.addoption("--quick", action="store_true", help="only the core, less its slow tests")
    parser.addoption(
        "--whole-days",
        action="store_true",
        help="take 300 random steps in the desktop on three seeds, not 80 on one",
    )


def pytest_ignore_collect(collection_path, config):
    is_outside_core = collection_path.is_file() and collection_path.parent.name != "core"
    return (config.getoption("--quick") and is_outside_core) or None


def pytest_runtest_setup(item):
    if item.config.getoption("--quick") and item.get_closest_marker("slow"):
        pytest.skip("slow")


def pytest_collection_modifyitems(items):
    order = {name: rank for rank, name in enumerate(LONGEST)}
    items.sort(key=lambda item: order.get(item.path.name, len(order)))


@pytest.fixture(scope="session", autouse=True)
def no_layer_outlives_qgis(request):
    has_qgis = request.config.pluginmanager.hasplugin("pytest_qgis")
    if has_qgis:
        request.getfixturevalue("qgis_app")
    yield
    if has_qgis:
        delete_layers()
