"""The engine tests every credit that a rule takes. The toy carries 10 kip, so each result is plain arithmetic."""

import pytest

from codecheck.plugin import (
    KIP,
    Check,
    Credit,
    NotApplicable,
    NotCovered,
    Value,
    check,
    quantity,
    required,
    step,
    take_credit,
)
from codecheck.review.basis import Bases
from codecheck.rules.calculation import unrecorded
from codecheck_reports.compare.resubmittal import compare_submittals
from codecheck_reports.findings import findings
from tests.engine.toy import run

FRICTION = Credit("friction", "Friction", without="no friction")
ADHESION = Credit("adhesion", "Adhesion", without="no adhesion")
SPARE = Credit("spare", "Spare strength", without="the spare strength halved")


@check("9.1", "Holding")
def holding(load: Value, strength: Value, spare: Value) -> Check:
    """Each of the two credits adds the spare strength."""
    taken = take_credit(FRICTION, "It is rough.") + take_credit(ADHESION)
    return Check(load, step("R", strength + taken * spare, KIP))


@check("9.2", "Bare holding")
def bare(load: Value, strength: Value, spare: Value) -> Check:
    return Check(load, step("R", strength + spare, KIP))


@quantity("9.2", "Spare strength")
def spare_credit(spare: Value) -> None:
    take_credit(SPARE, instead={"spare": spare / 2})


def statuses(result):
    return {credit.name: credit.status for credit in result.credits}


def decided(folder, rules, decisions, **fields):
    bases = Bases(run(folder, rules, **fields))
    entries = {
        item: {"decision": word, "by": "Reviewer", "reason": "Tested", "basis": bases.of_whole_wall(item)}
        for item, word in decisions.items()
    }
    return entries, run(folder, rules, decisions=entries, **fields)


def test_credits_that_decide_nothing_do_not_hold_the_verdict(tmp_path):
    result = run(tmp_path, [holding], strength="10 kip")
    assert (result.verdict, statuses(result)) == ("pass", {"friction": "not_needed", "adhesion": "not_needed"})
    (effect,) = result.credits[0].effects
    assert (effect.before.ratio, effect.after.ratio) == pytest.approx((1.4, 1.2))


def test_a_needed_credit_holds_the_verdict_and_leaves_the_check_as_it_is(tmp_path):
    result = run(tmp_path, [holding], strength="7 kip")
    assert (result.verdict, statuses(result)) == ("incomplete", {"friction": "needed", "adhesion": "needed"})
    (effect,) = result.credits[0].decisive
    assert (result.checks["holding"].ratio, effect.after.ratio) == pytest.approx((1.1, 0.9))
    assert result.credits[0].reason == "It is rough."


def test_credits_that_are_needed_only_together_hold_the_verdict_until_one_is_accepted(tmp_path):
    result = run(tmp_path, [holding], strength="9 kip")
    assert result.verdict == "incomplete"
    assert result.credits[0].together_with == (ADHESION,)
    assert result.credits[0].decisive[0].after.ratio == pytest.approx(0.9)
    _, result = decided(tmp_path, [holding], {"credit/friction": "accepted"}, strength="9 kip")
    assert (result.verdict, statuses(result)) == ("pass", {"friction": "accepted", "adhesion": "not_needed"})


def test_each_needed_credit_takes_its_own_decision(tmp_path):
    _, result = decided(tmp_path, [holding], {"credit/friction": "accepted"}, strength="7 kip")
    assert result.verdict == "incomplete"
    both = dict.fromkeys(["credit/friction", "credit/adhesion"], "accepted")
    assert decided(tmp_path, [holding], both, strength="7 kip")[1].verdict == "pass"


def test_an_acceptance_lapses_when_an_input_changes(tmp_path):
    entries, _ = decided(tmp_path, [holding], {"credit/friction": "accepted"}, strength="9 kip")
    result = run(tmp_path, [holding], decisions=entries, strength="8.5 kip")
    assert (result.verdict, result.decisions[0].state) == ("incomplete", "lapsed")


@pytest.mark.parametrize(("strength", "verdict"), [("7 kip", "incomplete"), ("10 kip", "pass")])
def test_a_rejected_credit_holds_the_verdict_only_where_the_wall_needs_it(tmp_path, strength, verdict):
    _, result = decided(tmp_path, [holding], {"credit/friction": "rejected"}, strength=strength)
    assert (result.verdict, statuses(result)["friction"]) == (verdict, "rejected")


def test_a_changed_input_reaches_rules_that_know_nothing_of_the_credit(tmp_path):
    result = run(tmp_path, [bare, spare_credit], strength="8.5 kip")
    assert result.verdict == "incomplete"
    assert result.credits[0].decisive[0].after.capacity == pytest.approx(9.5)


def test_a_credit_that_excuses_a_check_is_tested(tmp_path):
    @check("9.3", "Excused")
    def excused(load: Value, spare: Value) -> Check:
        with unrecorded():
            if take_credit(FRICTION):
                raise NotApplicable("Friction holds it.")
        return Check(load, spare)

    assert run(tmp_path, [bare, excused], strength="9 kip").verdict == "incomplete"


def test_a_check_that_cannot_be_evaluated_without_the_credit_holds_the_verdict(tmp_path):
    @quantity("9.2", "Given strength")
    def given(strength: Value | None) -> None:
        if strength:
            take_credit(SPARE, instead={"strength": None})

    result = run(tmp_path, [bare, given], strength="9 kip")
    assert (result.verdict, result.credits[0].decisive[0].after.missing) == ("incomplete", ("strength",))


def test_a_credit_that_steps_in_for_another_is_removed_too(tmp_path):
    @check("9.4", "Either")
    def either(load: Value, strength: Value | None, spare: Value) -> Check:
        helped = take_credit(FRICTION) or take_credit(ADHESION)
        return Check(load, step("R", required(strength) + helped * spare, KIP))

    result = run(tmp_path, [either], strength="9 kip")
    assert (result.verdict, statuses(result)) == ("incomplete", {"friction": "needed"})


def test_a_credit_rule_that_cannot_be_evaluated_holds_the_verdict(tmp_path):
    @quantity("9.5", "Spare strength")
    def faulty(spare: Value) -> None:
        if spare / 0 > 1:
            take_credit(SPARE, instead={"spare": 0.0})

    result = run(tmp_path, [bare, faulty], strength="20 kip")
    assert (result.verdict, [each.article.number for each in result.articles if each.gap]) == ("incomplete", ["9.5"])


@quantity("9.6", "Computed spare strength", "S_c", KIP)
def computed_spare(spare: Value) -> Value:
    raise NotCovered("It cannot be computed here.")


@pytest.mark.parametrize("article", ["9.5", ""])
def test_a_credit_whose_boundary_cannot_be_computed_holds_the_verdict(tmp_path, article):
    @quantity(article, "Spare strength")
    def bounded(spare: Value, computed_spare: Value) -> None:
        if spare > computed_spare:
            take_credit(SPARE, instead={"spare": computed_spare})

    result = run(tmp_path, [bare, computed_spare, bounded], strength="9 kip")
    gaps = [each.gap for each in result.articles if each.gap]
    assert (result.verdict, gaps) == (
        "incomplete",
        ["Spare strength could not be evaluated. It cannot be computed here."],
    )


def test_a_value_that_only_the_test_of_a_credit_needs_is_asked_for(tmp_path):
    @check("9.7", "Rough")
    def rough(load: Value, spare: Value, posts: tuple) -> Check:
        return Check(load, spare * 6 if take_credit(FRICTION) else posts[0].bond)

    posts = [{"length": "1 ft", "bond": "not stated"}]
    result = run(tmp_path, [rough], posts=posts)
    asked = [each for each in findings(result, "us") if each.subject == "posts[1].bond"]
    assert [each.kind for each in asked] == ["missing input"]
    assert [(each.field, each.holds_verdict) for each in result.not_stated] == [("posts[1].bond", True)]
    assert "without a credit (Friction)" in asked[0].text


def test_an_acceptance_lapses_when_a_part_is_no_longer_by_others(tmp_path):
    entries, _ = decided(
        tmp_path, [holding], {"credit/friction": "accepted"}, strength="9 kip", by_others=["structural"]
    )
    assert run(tmp_path, [holding], decisions=entries, strength="9 kip").decisions[0].state == "lapsed"


def test_a_resubmittal_follows_each_credit(tmp_path):
    def progress(old, new):
        return {each.subject: (each.status, each.new) for each in compare_submittals(old, new).findings}

    weak, strong = (run(tmp_path, [holding], strength=each) for each in ("7 kip", "10 kip"))
    _, accepted = decided(tmp_path, [holding], {"credit/friction": "accepted"}, strength="7 kip")
    assert progress(strong, weak)["credit/friction"] == ("new", "not accepted")
    assert progress(weak, strong)["credit/friction"] == ("closed", "not needed")
    assert progress(weak, accepted) == {
        "credit/adhesion": ("still open", "not accepted"),
        "credit/friction": ("closed", "accepted"),
    }
