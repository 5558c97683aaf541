"""What models and scripts rely on. tests/data/interface.json only ever grows."""

import inspect
import json

from support.data import DATA

from warpkrige import core
from warpkrige.algorithms.host.compat import ADVANCED, OPTIONAL
from warpkrige.algorithms.tools.catalogue import ALGORITHMS

RECORD = DATA / "interface.json"


def interface(recorded):
    """By name, a list of facts whose start must stay as it is."""
    found = {}
    for algorithm in (kind().create() for kind in ALGORITHMS):
        for each in algorithm.parameterDefinitions():
            is_optional = each.checkValueIsAcceptable(None)
            options = each.options() if each.type() == "enum" else []
            found[f"{algorithm.name()} {each.name()}"] = [
                each.type(),
                "optional" if is_optional else "required",
                str(each.defaultValue() or ""),
                *options,
            ]
        found.update(
            {
                f"{algorithm.name()} returns {each.name()}": [each.type()]
                for each in algorithm.outputDefinitions()
            }
        )
    for name in core.__all__:
        member = getattr(core, name)
        methods = {
            f"{name}.{key}": getattr(member, key)
            for key in dir(member)
            # A recorded method may since have moved to a base class.
            if key in vars(member) or f"core {name}.{key}" in recorded
            if inspect.isclass(member) and not key.startswith("_")
        }
        for key, value in {name: member, **methods}.items():
            takes_arguments = (
                callable(value)
                and not (inspect.isclass(value) and issubclass(value, Exception))
                and (key == name or inspect.isroutine(value))
            )
            found[f"core {key}"] = (
                list(inspect.signature(value).parameters) if takes_arguments else []
            )
    return found


def test_nothing_public_was_removed_or_reordered_and_additions_are_recorded(request):
    current = interface(recorded := json.loads(RECORD.read_bytes()))
    assert {
        name: facts
        for name, facts in recorded.items()
        if name not in current or current[name][: len(facts)] != facts
    } == {}
    # The Model Designer calls a saved model invalid if it lacks a parameter that is not optional.
    released = {name.split()[0] for name in recorded}
    assert [
        (algorithm.name(), each.name())
        for algorithm in (kind().create() for kind in ALGORITHMS if kind.ID in released)
        for each in algorithm.parameterDefinitions()
        if f"{algorithm.name()} {each.name()}" not in recorded and not each.flags() & OPTIONAL
    ] == []
    if request.config.getoption("--record-interface"):
        lines = (
            f"{json.dumps(name)}: {json.dumps(facts, ensure_ascii=False)}"
            for name, facts in sorted(current.items())
        )
        RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
    assert json.loads(RECORD.read_bytes()) == current, "run scripts/test --record-interface"


def test_every_algorithm_has_help_tags_and_a_short_dialog():
    for algorithm in (kind().create() for kind in ALGORITHMS):
        definitions = algorithm.parameterDefinitions()
        assert all(
            each.help() and each.description() in algorithm.shortHelpString().replace("&#x27;", "'")
            for each in definitions
        )
        assert len(algorithm.tags()) >= 5
        assert (
            sum(not (each.isDestination() or each.flags() & ADVANCED) for each in definitions) <= 8
        )
        assert [each.name() for each in definitions] == [
            each.name() for each in algorithm.define() if hasattr(each, "isDestination")
        ]
