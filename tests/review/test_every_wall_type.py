"""A wrong figure planted in each wall type, and a failure of each solved."""

import random
from functools import cache

import pytest

from codecheck.registry import registry
from tests.support.submittals import carried, intermediates, reviewed
from tests.support.walls import checked

WALLS = [
    ("caltrans-mse", "caltrans-8"),
    ("fhwa-e1-geogrid", "fhwa-gec11"),
    ("fugro-hard", "nte-2e"),
    ("caltrans-concrete", "caltrans-8"),
    ("caltrans-cantilever-pile", "caltrans-8"),
    ("caltrans-anchored", "caltrans-8"),
    ("slope-acads-1c", "aashto-8"),
]
# A wall, its ruleset, what spoils it, the check that then fails, and the field that should mend it.
FAILURES = [
    (
        "caltrans-mse",
        "caltrans-8",
        {"reinforcement.length": "13 ft"},
        "pullout/strength/layer-6",
        "reinforcement.length",
    ),
    ("caltrans-mse", "caltrans-8", {"reinforcement.length": "6 ft"}, "bearing/strength", "reinforcement.length"),
    ("caltrans-concrete", "caltrans-8", {}, "stem_flexure/seismic", "stem.bars.spacing"),
    ("caltrans-concrete", "caltrans-8", {"footing.width": "17 ft"}, "displacement/seismic", "footing.width"),
    ("caltrans-cantilever-pile", "caltrans-8", {"embedment": "14 ft"}, "pile_embedment/strength", "embedment"),
    ("caltrans-cantilever-pile", "caltrans-8", {"piles.shape": "W14x90"}, "pile_flexure/strength", "piles.spacing"),
]
result_of = cache(checked)


def test_every_wall_type_is_planted_in():
    assert {result_of(*wall).wall.type for wall in WALLS} == registry().wall_types.keys()


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("name", "ruleset"), WALLS)
def test_one_planted_figure_is_the_only_one_that_differs(name, ruleset, seed):
    chance = random.Random(f"{name} {seed}")
    result = result_of(name, ruleset)
    true = carried(result, {}, figures=4)
    while True:
        planted = chance.choice(intermediates(result))
        theirs = carried(result, {planted.key: planted.value.value * chance.choice([0.8, 0.9, 1.12, 1.25])}, figures=4)
        moved = [key for key in theirs if key != planted.id and not_within(theirs[key], true[key], 0.02)]
        if moved:
            break
    # A consultant prints some figures and not others.
    printed = {
        planted.id,
        *chance.sample(moved, min(len(moved), 8)),
        *chance.sample(list(theirs), min(len(theirs), 20)),
    }
    found = reviewed(result, {key: figure for key, figure in theirs.items() if key in printed})
    assert [key for key, each in found.items() if each.status in ("differs", "unmatched")] == [planted.id]
    assert {found[key].status for key in moved if key in printed} == {"inherited"}


def not_within(first, second, share):
    one, other = (float(figure.split()[0]) for figure in (first, second))
    return abs(one - other) > share * abs(one)


@pytest.mark.parametrize(("name", "ruleset", "changes", "check", "field"), FAILURES)
def test_the_remedy_passes_and_one_step_less_does_not(name, ruleset, changes, check, field):
    remedy = checked(name, ruleset, changes).remedies[check]
    number, unit = remedy.changes[field].split()
    short = f"{float(number) + (0.01 if 'reduced' in remedy.text else -0.01):.2f} {unit}"

    def outcomes(value):
        after = checked(name, ruleset, {**changes, **dict.fromkeys(remedy.changes, value)})
        return {after.checks[each].outcome for each in remedy.checks}

    assert outcomes(remedy.changes[field]) == {"pass"}
    assert "fail" in outcomes(short)


def test_a_figure_that_no_check_reads_takes_its_side_from_what_moves_it():
    result = result_of("caltrans-anchored", "caltrans-8")
    key = "anchor_load/service/anchor-1"
    assert [reviewed(result, {key: figure})[key].unsafe for figure in ("10 kip", "900 kip")] == [True, False]
