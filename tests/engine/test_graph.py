from collections.abc import Sequence
from itertools import permutations
from typing import Annotated

import pytest

from codecheck import InputError
from codecheck.plugin import (
    FT,
    KIP,
    SEISMIC,
    STRENGTH,
    Check,
    Combination,
    Each,
    From,
    NotApplicable,
    Value,
    check,
    condition,
    greatest,
    locations,
    quantity,
    required,
    total,
)
from tests.engine.toy import Post, run

POSTS = [{"length": "1 ft", "strength": "30 kip"}, {"length": "3 ft"}]


@quantity("1", "", "P_u", KIP, limit_states=STRENGTH | SEISMIC)
def factored(load: Value, combination: Combination) -> Value:
    return combination.factor("D") * load


@check("2", "", limit_states=STRENGTH | SEISMIC)
def holds(factored: Value, strength: Value) -> Check:
    return Check(factored, strength)


@locations("")
def post(posts: tuple[Post, ...]) -> dict:
    return {f"post-{number}": each for number, each in enumerate(posts, start=1)}


@quantity("3", "", "l", FT, per="post")
def post_length(post: Post) -> Value:
    return post.length


@check("4", "", limit_states=STRENGTH, per="post")
def crushing(post: Post, factored: Value) -> Check:
    return Check(factored, required(post.strength))


def refusal(folder, rules):
    with pytest.raises(InputError) as caught:
        run(folder, rules)
    return str(caught.value)


def test_a_check_is_the_worst_of_its_combinations_and_its_quantities_follow(tmp_path):
    result = run(tmp_path, [factored, holds], strength="15 kip")
    found = result.checks["holds/strength"]
    assert (found.demand, found.outcome, found.calculation.combination) == (20, "fail", "high")
    assert result.quantities["factored/strength"].value == 20
    assert result.calculation("factored/strength@low").value.value == 10
    assert result.checks["holds/seismic"].outcome == "pass"


def test_the_order_of_rules_changes_nothing(tmp_path):
    rules = [factored, post, crushing]
    results = [run(tmp_path, order, posts=POSTS) for order in permutations(rules)]
    assert {result.checks["crushing/strength/post-1"].ratio for result in results} == {1.5}


def test_each_location_has_its_own_identifier_and_its_own_missing_field(tmp_path):
    checks = run(tmp_path, [factored, post, crushing], posts=POSTS).checks
    assert checks["crushing/strength/post-2"].missing == ("posts[2].strength",)
    assert list(checks["crushing/strength/post-1"].calculation.inputs) == ["posts[1].strength"]


def test_each_gathers_locations_and_from_gathers_combinations(tmp_path):
    @check("5", "")
    def summed(post_length: Each[Value]) -> Check:
        return Check(post_length[0], total(post_length))

    @check("6", "")
    def envelope(loads: Annotated[Each[Value], From("factored", "strength")], load: Value) -> Check:
        return Check(load, greatest(*loads))

    checks = run(tmp_path, [factored, post, post_length, summed, envelope], posts=POSTS).checks
    assert (checks["summed"].capacity, checks["envelope"].capacity) == (4, 20)


def test_rules_add_to_one_list_and_those_that_do_not_apply_are_left_out(tmp_path):
    @quantity("1", "", adds_to="loads")
    def dead(load: Value) -> list:
        return [load, load]

    @quantity("1", "", adds_to="loads")
    def gust(wind: Value | None) -> Value:
        if wind is None:
            raise NotApplicable("Calm.")
        return wind

    @check("2", "")
    def carried(loads: Sequence[Value], load: Value) -> Check:
        return Check(total(loads), load)

    assert run(tmp_path, [dead, gust, carried]).checks["carried"].demand == 20
    assert run(tmp_path, [dead, gust, carried], wind="1 kip").checks["carried"].demand == 21


def test_a_condition_switches_off_its_limit_state_alone(tmp_path):
    @condition(SEISMIC, "1", "")
    def shaken() -> None:
        raise NotApplicable("No earthquake.")

    checks = run(tmp_path, [shaken, factored, holds], strength="50 kip").checks
    assert [checks[each].outcome for each in ("holds/strength", "holds/seismic")] == ["pass", "not_applicable"]


def test_a_load_that_no_combination_knows_is_an_error(tmp_path):
    @check("1", "", limit_states=STRENGTH)
    def windy(load: Value, combination: Combination) -> Check:
        assert combination.factor("E") is None
        return Check(load, combination.factor("WS"))

    assert "has a factor for WS" in run(tmp_path, [windy]).checks["windy/strength"].message


def test_a_cycle_names_its_rules(tmp_path):
    @quantity("1", "", "a")
    def hen(egg: Value) -> Value: ...

    @quantity("1", "", "b")
    def egg(hen: Value) -> Value: ...

    assert "toy.hen → toy.egg → toy.hen" in refusal(tmp_path, [hen, egg, factored, holds])


def test_an_input_that_nothing_gives_names_the_rule(tmp_path):
    assert "toy.holds needs factored for holds/strength, and nothing gives it" in refusal(tmp_path, [holds])


def test_a_limit_state_that_an_input_lacks_is_refused_and_not_skipped(tmp_path):
    static = factored.variant("factored", "", {}, limit_states=STRENGTH)
    assert "needs factored for holds/seismic" in refusal(tmp_path, [static, holds])


def test_two_givers_of_one_output_are_both_named(tmp_path):
    @quantity("1", "", "P", KIP, name="factored")
    def rival(load: Value) -> Value: ...

    assert "toy.factored and toy.rival both give factored" in refusal(tmp_path, [factored, rival, holds])


def test_reading_a_located_rule_needs_a_location(tmp_path):
    @check("1", "")
    def careless(post_length: Value) -> Check: ...

    assert "needs per='post' or Each" in refusal(tmp_path, [post, post_length, careless])
