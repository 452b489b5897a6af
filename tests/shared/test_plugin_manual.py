"""The examples in docs/writing-a-plugin.md use the public API as it is."""

import re
import sys
from types import ModuleType
from typing import Annotated

import pytest

import codecheck.plugin
from codecheck.registry import Registry
from tests.shared import outside_wall
from tests.support.walls import EXAMPLES

PAGE = (EXAMPLES.parent / "docs/writing-a-plugin.md").read_text(encoding="utf-8")


def example(containing):
    (source,) = (each for each in re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL) if containing in each)
    module = ModuleType("manual")
    vars(module).update(
        {name: getattr(codecheck.plugin, name) for name in codecheck.plugin.__all__}, Annotated=Annotated
    )
    exec(source, vars(module))
    return module


def test_the_subgraph():
    assert [(each.key, each.title) for each in example("Subgraph(").CAP] == [("cap_flexure", "Cap: flexure")]


def test_the_contract():
    assert [each.name for each in example("CONTRACT = ").CONTRACT if each.optional] == ["toe_projection"]


def test_the_recheck(tmp_path, monkeypatch):
    """Without traffic the block's weight of 3.915 kip/ft has an eccentricity of 1.2213 / 3.915 ft at Service I."""

    class Manual:
        @codecheck.plugin.hookimpl
        def codecheck_clauses(self):
            return [codecheck.plugin.ClauseSet("manual", "manual", ("concrete_block",))]

    monkeypatch.setitem(sys.modules, "manual", example("Recheck, "))
    monkeypatch.setattr(outside_wall, "PLUGINS", Registry(outside_wall.INSTALLED | {"manual": Manual()}))
    clauses = [*outside_wall.RULESET["add"]["clauses"], "manual.bearing_without_traffic"]
    result = outside_wall.checked(outside_wall.ruleset(tmp_path, add={"clauses": clauses}))
    # Strength IV governs: 1.5 W over the width less twice that eccentricity.
    assert result.checks["bearing_without_traffic"].demand == pytest.approx(1.5 * 3.915 / (4.5 - 2 * 0.31196), rel=1e-4)
