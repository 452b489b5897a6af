"""Each shared set of clauses declares exactly what it needs of a wall type."""

from collections import defaultdict

import pytest

from codecheck.plugin import Combination, Parameters, Recheck
from codecheck.registry import registry
from codecheck.rules.signature import arguments_of

SHARED = [name for name, each in registry().clause_sets.items() if not each.walls]


def needs_of(clause_set):
    """Each name that the set reads and does not provide, and whether every rule can do without it."""
    rules = registry().rules(clause_set).values()
    own = {name for rule in rules if rule.kind != "check" for name in (rule.name, rule.adds_to)} | {"limit_state", ""}
    optional = defaultdict(lambda: True)
    for rule in rules:
        optional[rule.per] = False
        for argument in arguments_of(rule):
            if argument.annotation not in (Parameters, Combination, Recheck):
                optional[argument.name] &= argument.has_default
    return {name: is_optional for name, is_optional in optional.items() if name not in own}


def test_the_shared_sets_are_found():
    assert {"aashto.earth_pressure", "aashto.footing", "aashto.stability", "aashto.stability_wall", "fhwa.asd"} <= {
        *SHARED
    }


@pytest.mark.parametrize("clause_set", SHARED)
def test_a_contract_is_complete_and_has_nothing_unneeded(clause_set):
    contract = registry().contract(clause_set)
    assert sorted((each.name, each.optional) for each in contract) == sorted(needs_of(clause_set).items())
