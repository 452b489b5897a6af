"""A toy wall type and ruleset, so that the engine is tested apart from any real clause."""

import sys
from types import ModuleType
from typing import Annotated

import yaml

from codecheck.checking import check
from codecheck.model.wall import Wall
from codecheck.plugin import (
    FT,
    KIP,
    SEISMIC,
    STRENGTH,
    About,
    ClauseSet,
    Combination,
    Measure,
    Part,
    Role,
    Value,
    WallType,
    default,
    hookimpl,
    quantity,
)
from codecheck.registry import Registry
from codecheck.ruleset.loading import load_ruleset

CITED = {"cite": "9.9", "standing": "agency"}
PARAMETERS = {
    "load_factor.low": {"value": "1.0", "symbol": "γ", **CITED},
    "load_factor.high": {"value": "2.0", "symbol": "γ", **CITED},
    "combination.low": {"limit_state": "strength", "factors": {"D": "low"}, **CITED},
    "combination.high": {"limit_state": "strength", "factors": {"D": "high"}, **CITED},
    "combination.quake": {"limit_state": "seismic", "factors": {"D": "low", "E": "low"}, **CITED},
}


class Post(Part):
    length: Annotated[Value, Measure(FT, "l", "")]
    strength: Annotated[Value | None, Measure(KIP, "R", "")] = None
    bond: Annotated[Value | None, Measure(KIP, "B", "", role=Role.PROPERTY)] = None


class Toy(Wall):
    load: Annotated[Value, Measure(KIP, "P", "", least=0, usual=(0, "1000 kip"))]
    strength: Annotated[Value | None, Measure(KIP, "R", "", role=Role.PROPERTY)] = None
    wind: Annotated[Value | None, Measure(KIP, "W", "")] = None
    spare: Annotated[Value, Measure(KIP, "S", "", least=0)] = default("2 kip")
    colour: Annotated[str, About("", role=Role.DESCRIPTIVE)] = ""
    posts: tuple[Post, ...] = ()


@quantity("", "Takes the combinations", limit_states=STRENGTH | SEISMIC)
def combinations_reader(combination: Combination) -> None:
    """Without it, a test whose rules need no combination would have a ruleset with parameters that nothing reads."""
    combination.factor("D")
    combination.factor("E")


def plugins(*rules):
    module = sys.modules["toy_rules"] = ModuleType("toy_rules")
    module.rules = (*rules, combinations_reader)

    class Plugin:
        @hookimpl
        def codecheck_clauses(self):
            return [ClauseSet("toy", "toy_rules", ("toy",))]

        @hookimpl
        def codecheck_wall_types(self):
            return [WallType("toy", f"{__name__}:Toy")]

    return Registry({"toy 1": Plugin()})


def ruleset(folder, rules, parameters=None, child=None, unlisted=()):
    added = {
        "clauses": [f"toy.{rule.key}" for rule in (*rules, combinations_reader)],
        "parameters": PARAMETERS | (parameters or {}),
    }
    files = {"base": {"walls": ["toy"], "add": added}}
    if child is not None:
        files["child"] = {"parent": "base.yaml", **child}
    for name, content in files.items():
        (folder / f"{name}.yaml").write_text(yaml.safe_dump({"format": 1, "title": name.title(), **content}))
    return load_ruleset(folder / f"{name}.yaml", plugins=plugins(*rules, *unlisted))


def toy(**fields):
    return Toy.model_validate({"format": 1, "type": "toy", "load": "10 kip", **fields})


def run(folder, rules, parameters=None, **fields):
    return check(toy(**fields), ruleset(folder, rules, parameters))
