"""Every clause passes somewhere and fails somewhere, and every formula reads true."""

import ast
import inspect
from collections import defaultdict

import pytest

from codecheck.registry import registry
from codecheck.rules.calculation import lineage_of
from codecheck.ruleset.loading import load_ruleset
from tests.support.formulas import audit
from tests.support.scenarios import REFERRED, SCENARIOS, result_of


def built_in_rules():
    """No built-in wall type is served by aashto.earth_pressure, so tests/shared holds that set to the same standard."""
    names = registry().clause_sets.keys() - {"aashto.earth_pressure"}
    return {key: rule for name in sorted(names) for key, rule in registry().rules(name).items()}


@pytest.mark.parametrize("name", SCENARIOS)
def test_scenario(name):
    scenario, result = SCENARIOS[name], result_of(name)
    assert {identifier: result.checks[identifier].outcome for identifier in scenario["expect"]} == scenario["expect"]
    for identifier, words in scenario.get("says", {}).items():
        assert words in result.checks[identifier].message
    if "credits" in scenario:
        statuses = {credit.name: credit.status for credit in result.credits}
        assert {each: statuses.get(each) for each in scenario["credits"]} == scenario["credits"]
    assert result.verdict == scenario.get("verdict", result.verdict)
    assert [check.message for check in result.checks.values() if "could not be evaluated" in check.message] == []
    for calculation in result.calculations:
        for step in calculation.steps:
            audit(step)


def compares(rule):
    """A check whose function returns nothing has no demand or capacity, and can neither pass nor fail."""
    (function,) = ast.parse(inspect.getsource(rule.function)).body
    inner = {id(node) for each in function.body if isinstance(each, ast.FunctionDef) for node in ast.walk(each)}
    return any(isinstance(node, ast.Return) and id(node) not in inner for node in ast.walk(function))


def test_every_check_has_a_scenario_that_passes_and_one_that_fails():
    shown = defaultdict(set)
    for name, scenario in SCENARIOS.items():
        for identifier, outcome in scenario["expect"].items():
            calculation = result_of(name).checks[identifier].calculation
            takes_credit = outcome == "not_applicable" and calculation.claims
            shown[calculation.clause.key].add(
                "referred" if outcome in ("manual", "error", "missing_input") or takes_credit else outcome
            )
    wanted = {
        key: {"pass", "referred" if key in REFERRED else "fail"} if compares(rule) else {"referred"}
        for key, rule in built_in_rules().items()
        if rule.kind == "check"
    }
    assert {key: lacking for key, outcomes in wanted.items() if (lacking := outcomes - shown[key])} == {}
    assert [key for key in REFERRED if key not in wanted or "fail" in shown[key]] == []


def test_every_quantity_is_worked_out_in_some_scenario():
    results = [result_of(name) for name in SCENARIOS]
    without_credit = [each.after.calculation for result in results for c in result.credits for each in c.effects]
    calculations = [*(each for result in results for each in result.calculations), *lineage_of(without_credit)]
    ran = {each.clause.key for each in calculations if each.stop is None}
    assert [key for key, rule in built_in_rules().items() if rule.kind != "check" and key not in ran] == []


def test_every_rule_is_in_some_ruleset():
    rulesets = [load_ruleset(name) for name in registry().rulesets]
    listed = {clause.key for ruleset in rulesets for wall in ruleset.walls for clause in ruleset.clauses(wall)}
    assert sorted(built_in_rules().keys() - listed) == []
