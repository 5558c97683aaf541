from headless import import_plugin

import_plugin()


def pytest_addoption(parser):
    parser.addoption(
        "--record-interface",
        action="store_true",
        help="add new public names to tests/data/interface.json",
    )
