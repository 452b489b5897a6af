"""How a wall is written changes nothing."""

from importlib.metadata import entry_points
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import codecheck
from codecheck.inputs.wall_file import wall_from_data
from codecheck.registry import Registry
from codecheck.ruleset.loading import load_ruleset
from tests.properties.generated import every_type_and_ruleset, quantities, rewritten, seeds, walls

few = settings(max_examples=max(settings().max_examples // 25, 4))


def assert_same(first, second):
    assert first.verdict == second.verdict
    assert {key: each.outcome for key, each in first.checks.items()} == {
        key: each.outcome for key, each in second.checks.items()
    }
    for key, check in first.checks.items():
        # A search may settle on a neighbouring surface when its inputs move in the last bit.
        tolerance = 1e-3 if "stability" in key else 1e-6
        assert (check.ratio or 0) == pytest.approx(second.checks[key].ratio or 0, rel=tolerance), key


@every_type_and_ruleset
@few
@given(draw=st.data())
def test_si_units_give_the_same_ratios(wall_type, ruleset, draw):
    content, result = draw.draw(walls(wall_type, ruleset))
    metric = rewritten(content, {path: (each, each.value) for path, each in quantities(content).items()}, "si")
    assert_same(result, codecheck.check(wall_from_data(metric), ruleset))


def shuffled(content, random, key=""):
    if isinstance(content, dict):
        return {name: shuffled(content[name], random, name) for name in random.sample(list(content), len(content))}
    if isinstance(content, list):
        items = [shuffled(each, random) for each in content]
        return random.sample(items, len(items)) if key in ("layers", "anchors", "strip_loads") else items
    return content


@every_type_and_ruleset
@few
@given(draw=st.data(), seed=st.integers())
def test_the_order_of_keys_and_layers_changes_nothing(wall_type, ruleset, draw, seed):
    content, result = draw.draw(walls(wall_type, ruleset))
    assert_same(result, codecheck.check(wall_from_data(shuffled(content, Random(seed))), ruleset))


ENTRIES = sorted(entry_points(group="codecheck"), key=lambda entry: entry.name, reverse=True)
BACKWARD = Registry({f"{entry.dist.name} {number}": entry.load() for number, entry in enumerate(ENTRIES)})


@every_type_and_ruleset
def test_the_order_of_plugins_changes_nothing(wall_type, ruleset):
    wall = wall_from_data(seeds(wall_type)[0])
    assert_same(codecheck.check(wall, ruleset), codecheck.check(wall, load_ruleset(ruleset, plugins=BACKWARD)))
