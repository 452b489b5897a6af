"""The layers in pyproject.toml order the packages. These tests cover what that contract cannot."""

import tomllib
from pathlib import Path

import grimp
import networkx as nx
import pytest

SETTINGS = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))["tool"]["importlinter"]


@pytest.fixture(scope="module")
def imports():
    """It includes imports inside functions, and those made only for types."""
    return grimp.build_graph(*SETTINGS["root_packages"], cache_dir=None)


def test_no_module_is_in_an_import_cycle(imports):
    graph = nx.DiGraph(
        (module, each) for module in imports.modules for each in imports.find_modules_directly_imported_by(module)
    )
    assert [sorted(each) for each in nx.strongly_connected_components(graph) if len(each) > 1] == []


def test_every_package_has_a_layer(imports):
    layered = {name for layer in SETTINGS["contracts"][0]["layers"] for name in layer.split(" | ")}
    assert imports.find_children("codecheck") - layered == {"codecheck.__main__"}
