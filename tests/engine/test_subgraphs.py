"""Rules that are shared between members or wall types, and the contracts under which they are shared."""

import sys
from types import ModuleType

import pytest
import yaml

from codecheck.checking import check as check_wall
from codecheck.errors import InputError
from codecheck.plugin import FT, KIP, Check, ClauseSet, Value, WallType, check, hookimpl, locations, quantity
from codecheck.registry import Registry
from codecheck.rules.rule import Requirement
from codecheck.rules.subgraph import Subgraph
from codecheck.ruleset.loading import load_ruleset
from tests.engine.toy import run, toy


@quantity("1", "Net force", "N", KIP, per="place")
def net_force(force: Value, relief: Value | None = None) -> Value:
    return force - relief if relief else force


@check("2", "Strength", per="place")
def holding(net_force: Value, strength: Value) -> Check:
    return Check(net_force, strength)


@locations("Posts")
def post(posts: tuple) -> dict:
    return {f"post-{number}": each for number, each in enumerate(posts, start=1)}


INPUTS = (
    Requirement("force", "The force on the member.", KIP),
    Requirement("relief", "A force that acts against it.", KIP, optional=True),
    Requirement("place", "The places at which it is checked.", optional=True),
)
MEMBER = Subgraph("member", (net_force, holding), INPUTS)


def test_each_use_of_a_subgraph_has_its_own_rules_and_inputs(tmp_path):
    front = MEMBER.applied("front", title="Front", inputs={"force": "load", "relief": "spare", "place": None})
    back = MEMBER.applied("back", inputs={"force": "wind", "relief": None, "place": "post"})
    result = run(tmp_path, [post, *front, *back], strength="9 kip", wind="12 kip", posts=[{"length": "1 ft"}] * 2)
    found = {name: (each.demand, each.title, each.calculation.clause.key) for name, each in result.checks.items()}
    assert found == {
        "front_holding": (8, "Front: strength", "toy.front_holding"),
        "back_holding/post-1": (12, "Strength", "toy.back_holding"),
        "back_holding/post-2": (12, "Strength", "toy.back_holding"),
    }


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"force": "load", "place": None}, "needs its input relief"),
        ({"force": None, "relief": None, "place": None}, "needs its input force"),
        ({"force": "load", "relief": None, "place": None, "farce": "load"}, "no input named farce"),
    ],
)
def test_every_input_of_a_subgraph_must_be_connected(inputs, said):
    with pytest.raises(ValueError, match=said):
        MEMBER.applied("front", inputs=inputs)


def test_an_input_that_nothing_provides_is_described(tmp_path):
    with pytest.raises(InputError, match="provide gust: The force on the member"):
        run(tmp_path, MEMBER.applied("front", inputs={"force": "gust", "relief": None, "place": None}))


@check("3", "Shared")
def shared(thrust: Value, load: Value) -> Check:
    return Check(thrust, load)


@quantity("4", "Thrust", "P", KIP, name="thrust")
def sound_thrust(spare: Value) -> Value:
    return spare


@quantity("4", "Thrust", "P", FT, name="thrust")
def thrust_as_a_length(spare: Value) -> Value:
    return spare


CONTRACT = (Requirement("thrust", "The lateral force on the wall.", KIP),)


def served(folder, own_rules):
    for name, rules in (("shared_rules", (shared,)), ("own_rules", (sound_thrust, thrust_as_a_length))):
        sys.modules[name] = ModuleType(name)
        vars(sys.modules[name]).update(rules=rules, CONTRACT=CONTRACT)

    class Plugin:
        @hookimpl
        def codecheck_clauses(self):
            yield ClauseSet("common", "shared_rules", contract="shared_rules:CONTRACT")
            yield ClauseSet("own", "own_rules", ("toy",))

        @hookimpl
        def codecheck_wall_types(self):
            return [WallType("toy", "tests.engine.toy:Toy")]

    base = {"add": {"clauses": ["common.shared"]}, "articles": {"common": {"3": {"title": "Listed for the set"}}}}
    child = {"parent": "base.yaml", "walls": ["toy"], "serves": {"common": ["toy"]}, "add": {"clauses": own_rules}}
    for name, content in (("base", base), ("child", child)):
        (folder / f"{name}.yaml").write_text(yaml.safe_dump({"format": 1, "title": name, **content}))
    return check_wall(toy(), load_ruleset(folder / "child.yaml", plugins=Registry({"toy 1": Plugin()})))


def test_a_ruleset_makes_a_shared_set_serve_a_new_wall_type_with_its_articles(tmp_path):
    result = served(tmp_path, ["own.sound_thrust"])
    assert (result.checks["shared"].ratio, result.verdict) == (5, "pass")
    assert ("Listed for the set", "checked") in [(each.article.title, each.status) for each in result.articles]


@pytest.mark.parametrize(
    ("own_rules", "said"),
    [
        ([], "provide thrust: The lateral force on the wall"),
        (["own.thrust_as_a_length"], "as a force, and it is a length"),
    ],
)
def test_a_wall_type_that_breaks_the_contract_is_refused(tmp_path, own_rules, said):
    with pytest.raises(InputError, match=said):
        served(tmp_path, own_rules)
