import doctest
import importlib
import pkgutil

import pytest

import warpkrige.core

MODULES = [
    importlib.import_module(each.name)
    for each in pkgutil.walk_packages(warpkrige.core.__path__, "warpkrige.core.")
]


@pytest.mark.parametrize(
    "module",
    [each for each in MODULES if any(test.examples for test in doctest.DocTestFinder().find(each))],
    ids=lambda each: each.__name__,
)
def test_docstring_examples_run(module):
    assert doctest.testmod(module).failed == 0
