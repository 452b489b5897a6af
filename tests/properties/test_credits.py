"""A wall that passes has no failing check once every credit is removed."""

import random
from collections import Counter

import pytest

import codecheck
from codecheck.model.changes import as_inputs, with_inputs
from codecheck.rules.credit import Withheld, withholding
from tests.properties.generated import quantities, result_or_none, scaled
from tests.support.walls import data, place_of
from tests.test_cases import FOLDER

WALLS = 40
SEEDS = {
    "mse": lambda: [data("caltrans-mse"), case("credit-level-water"), case("credit-bearing-resistance")],
    "concrete": lambda: [case(f"credit-{name}") for name in ("not-needed", "passive-resistance", "deep-key")],
    "pile": lambda: [data("caltrans-cantilever-pile")],
}
ENLARGED = ("footing.width", "reinforcement.length", "pile.embedment")
# Favorable inputs, with the range that each is drawn from and its unit.
CREDITS = {
    "soils.retained.cohesion": (20, 300, "psf"),
    "soils.retained.active_coefficient": (0.2, 0.33, ""),
    "traffic.equivalent_height": (0.5, 2.5, "ft"),
}


def case(name):
    return codecheck.load(FOLDER / f"{name}.yaml").origin.data


def random_wall(generator, seeds):
    content = generator.choice(seeds)
    paths = generator.sample(sorted(quantities(content)), 3)
    factors = {path: generator.uniform(0.9, 1.1) for path in paths}
    factors |= {path: generator.uniform(1, 1.3) for path in quantities(content) if path in ENLARGED}
    content = scaled(content, factors)
    for path, (low, high, unit) in CREDITS.items():
        if generator.random() < 0.5:
            block, key = place_of(content, path)
            block.pop("pressure", None)
            block[key] = f"{generator.uniform(low, high):.3f} {unit}".strip()
    return content


def without_any_credit(wall, ruleset):
    """A whole new evaluation, which shares nothing with the partial ones behind the verdict."""
    changed = set()
    with withholding(Withheld(inverted=True)):
        while True:
            result = codecheck.check(wall, ruleset)
            claims = [claim for each in result.calculations for claim in each.claims]
            inputs = {path: new for claim in claims for path, new in claim.instead.items() if path not in changed}
            if not inputs:
                return result
            changed |= inputs.keys()
            wall = with_inputs(wall, as_inputs(wall, inputs))


@pytest.mark.parametrize("wall_type", SEEDS)
def test_a_passing_wall_has_no_failing_check_without_its_credits(wall_type):
    generator, seeds, seen = random.Random(wall_type), SEEDS[wall_type](), Counter()
    for _ in range(WALLS):
        content, ruleset = random_wall(generator, seeds), generator.choice(["aashto-8", "aashto-9", "caltrans-8"])
        result = result_or_none(content, ruleset)
        if result and result.verdict != "fail" and result.credits:
            failing = [
                each.id for each in without_any_credit(result.wall, ruleset).checks.values() if each.outcome == "fail"
            ]
            assert not (failing and result.verdict == "pass"), (content, ruleset, failing)
            seen["needs a credit" if failing else result.verdict] += 1
    assert seen["pass"] and seen["needs a credit"], "the walls must fall on both sides for the property to say anything"
