import ast
import importlib
import inspect
import re
import sys
from graphlib import TopologicalSorter

import pytest
from support.data import ROOT

from warpkrige import core

LAYERS = ("core", "algorithms", "ui", "plugin", "__init__")
FOLDERS = {
    "core": (
        *("runtime", "data", "barriers", "covariance", "kriging", "fitting", "results", "methods"),
        *("procedure", "simulation", "areas", "design", "exploration", "autocorrelation"),
        *("experiment", "cartography", "files"),
    ),
    "algorithms": (
        *("host", "reading", "styles", "running", "parameters", "writing", "reports", "workflows"),
        *("tools", "models", "provider"),
    ),
}
CORE_LIBRARIES = {"numpy", "scipy", "shapely", "pyproj", "dateutil"}
SOURCES = [
    path for layer in LAYERS for path in (*(ROOT / layer).rglob("*.py"), *ROOT.glob(f"{layer}.py"))
]


def module_name(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts)


def imports(path):
    """Our own modules, and the libraries."""
    own, libraries = set(), set()
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            libraries.update(alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.level:
            base = [*module_name(path).split(".")[: -node.level], *filter(None, [node.module])]
            own.update(
                ".".join(name) for name in (base, *([*base, alias.name] for alias in node.names))
            )
        elif isinstance(node, ast.ImportFrom):
            libraries.add(node.module.split(".")[0])
    return own & set(map(module_name, SOURCES)), libraries - set(sys.stdlib_module_names)


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_imports_run_one_way(layer):
    found = [imports(path) for path in SOURCES if module_name(path).split(".")[0] == layer]
    assert {name.split(".")[0] for own, _ in found for name in own} <= set(
        LAYERS[: LAYERS.index(layer) + 1]
    )
    allowed = (
        CORE_LIBRARIES if layer == "core" else CORE_LIBRARIES | {"qgis", "osgeo", "matplotlib"}
    )
    assert set().union(*(libraries for _, libraries in found)) <= allowed


@pytest.mark.parametrize("layer", FOLDERS)
def test_within_a_layer_each_folder_imports_only_from_those_before_it(layer):
    order = FOLDERS[layer]
    for path in (ROOT / layer).rglob("*.py"):
        if path != ROOT / layer / "__init__.py":
            rank = order.index(module_name(path).split(".")[1])
            used = [name for name in imports(path)[0] if name.startswith(f"{layer}.")]
            assert [name for name in used if order.index(name.split(".")[1]) > rank] == [], path


def test_there_are_no_import_cycles():
    assert len(
        list(
            TopologicalSorter(
                {module_name(path): imports(path)[0] for path in SOURCES}
            ).static_order()
        )
    ) == len(SOURCES)


def test_lapack_and_pyproj_are_reached_only_through_the_modules_that_make_them_safe():
    for path in SOURCES:
        used = set(re.findall(r"np\.linalg\.(\w+)", path.read_text(encoding="utf-8")))
        assert path.name == "linalg.py" or used <= {"norm", "LinAlgError"}, path
        assert path.name == "proj.py" or "pyproj" not in imports(path)[1], path


def test_every_public_name_of_the_core_has_a_docstring():
    missing = []
    for path in (ROOT / "core").rglob("*.py"):
        module = importlib.import_module(f"warpkrige.{module_name(path)}".removesuffix(".__init__"))
        for name, own in vars(module).items():
            if name[0] == "_" or getattr(own, "__module__", "") != module.__name__:
                continue
            members = [each for each in vars(own) if each[0] != "_"] if inspect.isclass(own) else []
            named = {name: own, **{f"{name}.{each}": getattr(own, each, None) for each in members}}
            missing += [
                key
                for key, each in named.items()
                if (inspect.isroutine(each) or isinstance(each, (type, property)))
                # A dataclass without one is given its signature.
                and (inspect.getdoc(each) or f"{name}(").startswith(f"{name}(")
            ]
    assert missing == []


#: Modules whose functions and classes fit, validate, or build on a fitted model.
FITTING = re.compile(
    r"core\.(methods|procedure|simulation|areas|design|fitting\.(variogram|space_time\.fit))\b"
)
#: What these hold only describes, draws or summarises a model that has been fitted.
DESCRIBING = {
    *("method_name", "DeformationFields", "grid_lines", "pinned", "Outline", "Ensemble"),
    "SliceEnsemble",
}
CLOSED_FORMS = {"leave_rows_out", "leave_one_out", "held_out", "from_kriged", "wrapped"}


@pytest.mark.parametrize("folder", ["algorithms/tools", "ui"])
def test_tools_and_docks_fit_and_validate_only_through_public_names(folder):
    private = []
    for path in (ROOT / folder).rglob("*.py"):
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        imported = {
            alias.name
            for node in nodes
            if isinstance(node, ast.ImportFrom) and FITTING.match(node.module or "")
            for alias in node.names
        }
        forbidden = (imported - set(core.__all__) - DESCRIBING) | CLOSED_FORMS
        for call in (node.func for node in nodes if isinstance(node, ast.Call)):
            names = {getattr(call, "id", ""), getattr(call, "attr", "")}
            names.add(
                getattr(getattr(call, "value", None), "id", "")
                if isinstance(call, ast.Attribute)
                else ""
            )
            private += [f"{path.name}: {name}" for name in names & forbidden]
    assert private == []


def test_no_two_classes_share_a_name():
    names = [
        name
        for path in SOURCES
        for name in re.findall(r"^class (\w+)", path.read_text(encoding="utf-8"), re.MULTILINE)
    ]
    assert [name for name in set(names) if names.count(name) > 1] == []
