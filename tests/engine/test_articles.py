"""Every listed article gets a status, and the list is inherited, amended and renumbered."""

import pytest

from codecheck.checking import check as check_wall
from codecheck.engine.coverage import coverage_of
from codecheck.errors import InputError
from codecheck.plugin import KIP, Check, Manual, NotApplicable, Value, check, quantity
from codecheck.review.basis import Bases
from codecheck_reports.scope import scope_text
from tests.engine.toy import ruleset, toy


@quantity("3.1.2", "Demand", "D", KIP)
def demand(load: Value) -> Value:
    return load


@check("4.1", "Holding", parts=("structural",))
def holding(demand: Value, strength: Value) -> Check:
    return Check(demand, strength)


@check("4.2", "Spare")
def spare_strength(spare: Value, demand: Value) -> Check:
    return Check(spare, demand)


@check("4.10", "Posts")
def posted(posts: tuple) -> Check:
    if not posts:
        raise NotApplicable("The wall has no posts.")
    raise Manual("Look at the posts.")


RULES = [demand, holding, spare_strength, posted]
LISTED = {
    "4.10": {"title": "Posts"},
    "4.2": {"title": "Spare", "topic": "external stability"},
    "4.1": {"title": "Holding", "topic": "structural design"},
    "3.1": {"title": "Loads"},
    "5.1": {"title": "Paint", "review": "Confirm the paint."},
    "5.2": {"title": "Ice", "not_applicable": "It never freezes."},
    "5.3": {"title": "Colors", "when": ["colour=red"], "not_covered": "Red is not computed."},
}


def rules_with(folder, listed=LISTED, **changes):
    """The list is in the middle one of three rulesets, so that the last can amend it."""
    ruleset(folder, RULES, child={"articles": {"toy": listed}, "source": "Base"})
    (folder / "child.yaml").rename(folder / "listing.yaml")
    return ruleset(folder, RULES, child={"parent": "listing.yaml", **changes})


def checked(folder, changes=None, **fields):
    return check_wall(toy(**{"strength": "20 kip", **fields}), rules_with(folder, **(changes or {})))


def statuses(result):
    return [(each.article.number, each.status) for each in result.articles]


def article(result, number):
    return next(each for each in result.articles if each.article.number == number)


def test_each_article_has_a_status_in_numerical_order(tmp_path):
    result = checked(tmp_path)
    assert statuses(result) == [
        ("3.1", "checked"), ("4.1", "checked"), ("4.2", "checked"), ("4.10", "not_applicable"), ("5.1", "manual"),
        ("5.2", "not_applicable"), ("5.3", "not_applicable"),
    ]  # fmt: skip
    assert result.verdict == "pass"
    assert [each.id for each in article(result, "3.1").checks] == ["holding", "spare_strength"]
    assert article(result, "4.10").reason == "The wall has no posts."
    assert all(each.reason for each in result.articles if each.status != "checked")


@pytest.mark.parametrize(("colour", "verdict"), [("red", "incomplete"), ("blue", "pass")])
def test_an_uncovered_article_holds_the_verdict_when_the_wall_brings_it_into_play(tmp_path, colour, verdict):
    result = checked(tmp_path, colour=colour)
    assert (result.verdict, article(result, "5.3").status == "not_covered") == (verdict, verdict != "pass")


def test_an_article_with_no_clause_and_no_disposition_holds_the_verdict(tmp_path):
    result = checked(tmp_path, {"articles": {"toy": {"6.1": {"title": "Forgotten"}}}})
    assert (result.verdict, article(result, "6.1").status) == ("incomplete", "not_covered")
    assert [each.number for each in coverage_of(result.ruleset, "toy").unaccounted] == ["6.1"]


def test_an_article_that_lacks_an_input_is_not_called_checked(tmp_path):
    result = check_wall(toy(), rules_with(tmp_path))
    assert (article(result, "4.1").status, article(result, "4.1").reason) == ("not_covered", "Needs strength.")


def test_a_clause_that_cites_an_unlisted_article_is_still_shown(tmp_path):
    rules = rules_with(tmp_path, {number: entry for number, entry in LISTED.items() if number != "4.2"})
    assert [each.key for each in coverage_of(rules, "toy").unlisted] == ["toy.spare_strength"]
    assert ("4.2", "checked") in statuses(check_wall(toy(strength="20 kip"), rules))


def test_a_child_amends_deletes_and_renumbers(tmp_path):
    changes = {
        "articles": {"toy": {"5.1": {"review": "Confirm two coats."}}},
        "delete": ["article 5.2"],
        "renumber": {"4.1": "7.7"},
        "source": "Amendments",
    }
    result = checked(tmp_path, changes)
    assert (article(result, "5.1").article.title, article(result, "5.1").review) == ("Paint", "Confirm two coats.")
    assert "5.2" not in dict(statuses(result))
    assert article(result, "7.7").article.citation == "Amendments 7.7"
    assert [each.id for each in article(result, "7.7").checks] == ["holding"]


def test_deleting_a_clause_makes_its_article_inapplicable(tmp_path):
    result = checked(tmp_path, {"delete": ["toy.spare_strength"]})
    assert (result.verdict, article(result, "4.2").status) == ("pass", "not_applicable")
    assert "deletes the clauses" in article(result, "4.2").reason


def test_a_new_article_needs_a_title(tmp_path):
    with pytest.raises(InputError, match="needs a title"):
        rules_with(tmp_path, articles={"toy": {"9.9": {"review": "Look."}}})


def test_a_new_edition_is_cited_for_what_it_carries_over(tmp_path):
    result = checked(tmp_path, {"new_edition": True, "source": "Base 2nd", "renumber": {"4.1": "7.7"}})
    spare, held = (result.checks[name].calculation.clause for name in ("spare_strength", "holding"))
    assert (spare.citation, spare.carried_over_from) == ("Base 2nd 4.2", "Base")
    assert (held.citation, held.carried_over_from) == ("Base 2nd 7.7", "")
    assert article(result, "4.2").article.carried_over_from == "Base"


@pytest.mark.parametrize(("word", "verdict"), [("accepted", "pass"), ("rejected", "incomplete")])
def test_a_reviewer_decides_on_an_item_of_the_checklist(tmp_path, word, verdict):
    basis = Bases(checked(tmp_path)).of_whole_wall("article/5.1")
    result = checked(tmp_path, decisions={"article/5.1": {"decision": word, "by": "R", "reason": "S", "basis": basis}})
    assert (result.verdict, result.decisions[0].state) == (verdict, "in_force")


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({}, "Structural design and external stability pass."),
        ({"by_others": ["structural"]}, "External stability passes. Structural design was not checked."),
        ({"strength": "5 kip"}, "Structural design fails. External stability passes."),
        ({"wind": "1 kip"}, "Structural design and external stability have no failing check."),
        (
            {"strength": "5 kip", "by_others": ["structural"]},
            "External stability passes. Structural design was not checked. "
            "A part that is by others fails on the data in this file.",
        ),
    ],
)
def test_the_verdict_states_its_scope(tmp_path, fields, said):
    assert scope_text(checked(tmp_path, **fields)) == said
