"""Walls for property tests: the examples and scenarios, with their quantities scaled at random."""

import copy
from functools import cache
from pathlib import Path

import pytest
import yaml
from hypothesis import assume
from hypothesis import strategies as st

import codecheck
from codecheck.inputs.wall_file import wall_from_data
from codecheck.model.fields import Given
from codecheck.model.part import entries
from codecheck.registry import registry
from codecheck.ruleset.loading import load_ruleset
from codecheck.units import NUMBER, SIZE_OF
from tests.support.scenarios import SCENARIOS
from tests.support.walls import EXAMPLES, data, place_of

PAIRS = [(wall, name) for name in registry().rulesets for wall in load_ruleset(name).walls]
EXTRAS = yaml.safe_load(Path(__file__).with_name("extras.yaml").read_text(encoding="utf-8"))
every_type_and_ruleset = pytest.mark.parametrize(("wall_type", "ruleset"), PAIRS)


@cache
def seeds(wall_type):
    found = [data(path.stem) for path in sorted(EXAMPLES.glob("*.yaml"))]
    found += [data(each["wall"], each.get("change")) for each in (*SCENARIOS.values(), *EXTRAS)]
    return [each for each in found if each["type"] == wall_type]


def quantities(content):
    """Each quantity that the file gives with a unit, or as a pure number. Sizes of bars and wires are left alone."""
    found = {entry.path: entry.value for entry in entries(wall_from_data(content)) if isinstance(entry.value, Given)}
    return {path: given for path, given in found.items() if given.label or given.unit is NUMBER}


def rewritten(content, values, system="us"):
    """A copy with new values, given in internal units."""
    changed = copy.deepcopy(content)
    for path, (given, value) in values.items():
        block, key = place_of(changed, path)
        label = given.unit.label(system)
        block[key] = f"{value / SIZE_OF[label]!r} {label}".strip()
    return changed


def scaled(content, factors):
    given = quantities(content)
    return rewritten(content, {path: (given[path], given[path].value * factor) for path, factor in factors.items()})


def result_or_none(content, ruleset):
    try:
        return codecheck.check(wall_from_data(content), ruleset)
    except codecheck.InputError:
        return None


@st.composite
def walls(draw, wall_type, ruleset, factors=st.floats(0.7, 1.4)):  # noqa: B008
    """Valid wall data, and its result."""
    content = draw(st.sampled_from(seeds(wall_type)))
    paths = st.sampled_from(sorted(quantities(content)))
    content = scaled(content, draw(st.dictionaries(paths, factors, max_size=5)))
    result = result_or_none(content, ruleset)
    assume(result)
    return content, result
