"""Every built-in ruleset accounts for each article that it lists, and lists each article that it cites."""

from fnmatch import fnmatchcase

import pytest

from codecheck.engine.coverage import coverage_of
from codecheck.registry import registry
from codecheck.ruleset.loading import load_ruleset

TOPICS = {"", "external stability", "internal stability", "structural design", "global stability", "seismic design"}
each_list = pytest.mark.parametrize(
    ("ruleset", "wall"), [(name, wall) for name in registry().rulesets for wall in load_ruleset(name).walls]
)


@each_list
def test_every_clause_cites_a_listed_article(ruleset, wall):
    assert {each.key: each.citation for each in coverage_of(load_ruleset(ruleset), wall).unlisted} == {}


@each_list
def test_every_listed_article_has_a_clause_or_a_disposition(ruleset, wall):
    assert [each.citation for each in coverage_of(load_ruleset(ruleset), wall).unaccounted] == []


@each_list
def test_every_article_has_a_known_topic(ruleset, wall):
    assert {each.topic for each in load_ruleset(ruleset).articles[wall]} <= TOPICS


@pytest.mark.parametrize("wall", registry().wall_types)
def test_every_clause_that_an_article_names_exists(wall):
    keys = [key for name in registry().clause_sets for key in registry().rules(name)]
    articles = [each for name in registry().rulesets for each in load_ruleset(name).articles.get(wall, ())]
    named = {pattern for each in articles for pattern in each.clauses}
    assert [pattern for pattern in named if not any(fnmatchcase(key, pattern) for key in keys)] == []
