"""The tutorial's wall type with soil over a heel, registered in this process beside the built-in plugins."""

import sys
from importlib import import_module
from typing import Annotated

import yaml

from codecheck.checking import check
from codecheck.plugin import FT, ClauseSet, Measure, Value, WallType, hookimpl
from codecheck.registry import Registry
from codecheck.ruleset.loading import load_ruleset
from tests.support.walls import EXAMPLES

PACKAGE = EXAMPLES / "block-wall"
sys.path.append(str(PACKAGE))
RULESET = yaml.safe_load((PACKAGE / "block_wall/block-aashto-8.yaml").read_text())
SAMPLE = yaml.safe_load((PACKAGE / "block_wall/starter.yaml").read_text())


class HeeledWall(import_module("block_wall.model").BlockWall):
    backfill_width: Annotated[Value | None, Measure(FT, "b", "")] = None
    scour_depth: Annotated[Value | None, Measure(FT, "d", "")] = None


class Plugin:
    @hookimpl
    def codecheck_wall_types(self):
        return [WallType("concrete_block", f"{__name__}:HeeledWall")]

    @hookimpl
    def codecheck_clauses(self):
        return [ClauseSet("block", "block_wall.clauses", walls=("concrete_block",))]


_BUILT_IN = ("codecheck.walls", "codecheck_plugins", "codecheck_rulesets")
INSTALLED = {f"wall-codecheck 0 ({name})": import_module(name) for name in _BUILT_IN} | {"block": Plugin()}
PLUGINS = Registry(INSTALLED)


def ruleset(folder, **changes):
    (folder / "ours.yaml").write_text(yaml.safe_dump(RULESET | changes))
    return load_ruleset(folder / "ours.yaml", plugins=PLUGINS)


def checked(rules, **changes):
    given = SAMPLE | {"overall_stability": None} | changes
    return check(HeeledWall.model_validate({name: value for name, value in given.items() if value is not None}), rules)
