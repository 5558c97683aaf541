"""Every public name is documented in numpydoc form. test_examples.py runs the examples."""

import inspect
import re

import pytest

from warpkrige import core


def is_exception(public):
    return inspect.isclass(public) and issubclass(public, BaseException)


NAMES = [name for name in core.__all__ if not is_exception(getattr(core, name))]


def sections(name):
    """Return the text under each heading of a name's own docstring, not of an inherited one."""
    text = inspect.cleandoc(getattr(core, name).__doc__ or "")
    _, *parts = re.split(r"^(\w[\w ]*)\n-{3,}$", text, flags=re.MULTILINE)
    return dict(zip(parts[::2], parts[1::2]))


def entry_names(section):
    """Return the names that a section lists, from lines such as `low, high : float`."""
    entries = re.findall(r"^([\w*, ]+?)(?: :.*)?$", section, flags=re.MULTILINE)
    return {name for each in entries if each[0] != " " for name in re.findall(r"\w+", each)}


@pytest.mark.parametrize("name", NAMES)
def test_a_public_name_has_an_example(name):
    assert ">>>" in sections(name).get("Examples", "")


@pytest.mark.parametrize("name", [n for n in NAMES if not inspect.isclass(getattr(core, n))])
def test_a_public_function_says_what_it_returns(name):
    assert sections(name).get("Returns", "").strip()


@pytest.mark.parametrize("name", NAMES)
def test_every_public_parameter_is_described(name):
    found = sections(name)
    described = entry_names(found.get("Parameters", "") + found.get("Attributes", ""))
    parameters = inspect.signature(getattr(core, name)).parameters
    assert [each for each in parameters if each[0] != "_" and each not in described] == []
