"""Another wall type applies Section 5 to a member of its own."""

import subprocess
import sys
from types import ModuleType
from typing import Annotated

import pytest
import yaml
from pydantic import Field
from pytest import approx

import codecheck_plugins
import codecheck_rulesets
from codecheck.checking import check
from codecheck.errors import InputError
from codecheck.plugin import (
    FT,
    IN,
    KSF,
    LRFD,
    ClauseSet,
    Combination,
    Measure,
    Value,
    Wall,
    WallType,
    hookimpl,
    quantity,
)
from codecheck.registry import Registry, registry
from codecheck.ruleset.loading import load_ruleset
from codecheck.walls.reinforced_concrete import Concrete, ConcreteMethods, MainBars, Steel
from codecheck_plugins.aashto.reinforced_concrete import subgraphs
from codecheck_plugins.aashto.reinforced_concrete.loading import Loading, Pressure
from codecheck_plugins.aashto.reinforced_concrete.member import Materials, Member
from codecheck_plugins.aashto.reinforced_concrete.reinforcement.shrinkage_and_temperature import (
    Distribution,
    distribution_of,
)


class Parapet(Wall):
    height: Annotated[Value, Measure(FT, "H", "")]
    thickness: Annotated[Value, Measure(IN, "t", "")]
    pressure: Annotated[Value, Measure(KSF, "p", "")]
    bars: MainBars
    concrete: Concrete
    steel: Steel
    options: ConcreteMethods = Field(default_factory=ConcreteMethods)


@quantity("5.6.3", "The panel")
def panel(materials: Materials, height: Value, thickness: Value, bars: MainBars) -> Member:
    return Member(materials, height, thickness, bars, stirrups=None, anchorage=2 * thickness, hooked_in=True)


@quantity("5.6.3", "Its loads", limit_states=LRFD)
def panel_loads(height: Value, pressure: Value, combination: Combination) -> Loading:
    factored = combination.factor("EH") * pressure
    return Loading(height, (Pressure("Earth", factored, factored, height),))


@quantity("5.10.6", "Its bars")
def panel_faces(panel: Member) -> Distribution:
    return distribution_of(panel, panel.length)


STRENGTH_I = {
    "limit_state": "strength",
    "walls": ["parapet"],
    "factors": {"EH": "eh_max"},
    "cite": "Table 3.4.1-1",
    "standing": "secondary",
}
FIELDS = {"concrete": "concrete", "steel": "steel", "methods": "options"}
INPUTS = FIELDS | {"member": "panel", "loading": "panel_loads", "distribution_bars": "panel_faces"}


def checked(folder, pressure="0.2 ksf", inputs=INPUTS):
    omit = subgraphs.BAR_CUTOFFS | subgraphs.INTERFACE_SHEAR | subgraphs.REVERSE_FLEXURE
    rules = (
        panel,
        panel_loads,
        panel_faces,
        *subgraphs.MATERIALS.applied(inputs=FIELDS),
        *subgraphs.MEMBER.applied("panel", title="Panel", inputs=inputs | {"level": None, "far_bars": None}, omit=omit),
    )
    sys.modules["parapet_rules"] = ModuleType("parapet_rules")
    sys.modules["parapet_rules"].rules = rules

    class Plugin:
        @hookimpl
        def codecheck_clauses(self):
            return [ClauseSet("parapet", "parapet_rules", ("parapet",))]

        @hookimpl
        def codecheck_wall_types(self):
            return [*registry().wall_types.values(), WallType("parapet", f"{__name__}:Parapet")]

    ruleset = {
        "format": 1,
        "title": "Parapets",
        "parent": "aashto-8",
        "walls": ["parapet"],
        "serves": {"aashto.reinforced_concrete": ["parapet"]},
        "add": {
            "clauses": [f"parapet.{rule.key}" for rule in rules],
            "parameters": {"combination.parapet.I": STRENGTH_I},
        },
    }
    (folder / "parapets.yaml").write_text(yaml.safe_dump(ruleset))
    built_in = registry().plugins[0].rpartition(" (")[0]
    plugins = {f"{built_in} (clauses)": codecheck_plugins, f"{built_in} (rulesets)": codecheck_rulesets}
    wall = {
        "format": 1,
        "type": "parapet",
        "height": "6 ft",
        "thickness": "10 in",
        "pressure": pressure,
        "bars": {"size": 5, "spacing": "12 in", "cover": "2 in"},
        "concrete": {"strength": "4 ksi"},
        "steel": {"yield_strength": "60 ksi"},
        "options": {"concrete_shear": "simplified"},
    }
    loaded = load_ruleset(folder / "parapets.yaml", plugins=Registry(plugins | {"parapet 1": Plugin()}))
    return check(Parapet.model_validate(wall), loaded)


def test_its_member_is_checked_for_flexure_and_shear(tmp_path):
    result = checked(tmp_path)
    depth, block = 10 - 2 - 0.625 / 2, 0.31 * 60 / (0.85 * 4 * 12)
    flexure, shear = (result.checks[f"panel_{name}/strength"] for name in ("flexure", "shear"))
    assert (flexure.demand, flexure.capacity) == approx((1.5 * 0.2 * 18, 0.9 * 0.31 * 60 * (depth - block / 2) / 12))
    assert (shear.demand, shear.capacity) == approx((1.5 * 0.2 * 6, 0.9 * 0.0316 * 2 * 2 * 12 * (depth - block / 2)))
    assert (flexure.title, flexure.outcome) == ("Panel: flexure", "pass")


def test_the_articles_whose_rules_it_leaves_out_hold_the_verdict(tmp_path):
    result = checked(tmp_path)
    not_covered = [each.article.number for each in result.articles if each.status == "not_covered"]
    assert (not_covered, result.verdict) == (["5.7.4", "5.10.1", "5.10.3"], "incomplete")


def test_its_member_fails_when_overloaded(tmp_path):
    result = checked(tmp_path, "0.5 ksf")
    assert (result.checks["panel_flexure/strength"].outcome, result.verdict) == ("fail", "fail")


def test_an_input_that_the_wall_type_does_not_provide_is_described(tmp_path):
    with pytest.raises(InputError, match="provide wind: A `Loading`"):
        checked(tmp_path, inputs=INPUTS | {"loading": "wind"})


def test_the_shared_clauses_import_nothing_of_the_cantilever_wall():
    program = f"import sys, {subgraphs.__name__}, codecheck_plugins.caltrans.reinforced_concrete; print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert subgraphs.__name__ in modules
    assert [name for name in modules if "concrete_cantilever" in name or ".aashto.concrete" in name] == []
