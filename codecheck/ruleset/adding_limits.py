"""Adds a ruleset's limits to it, each with its parameter, its article and the dimensions that can remedy it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from codecheck.errors import InputError, Problem
from codecheck.files.validation import in_file_order
from codecheck.hooks import Adjustment
from codecheck.model.wall import Origin
from codecheck.rules.parameters import Parameter, Setting
from codecheck.rules.rule import Rule
from codecheck.ruleset.articles import ArticleLists
from codecheck.ruleset.file import ArticleEntry, Changes, LimitEntry, Multiple
from codecheck.ruleset.limits import CLAUSE_PREFIX, PARAMETER_PREFIX, Limit, LimitProblem, manual_rule
from codecheck.ruleset.ruleset import Change, Listing, Ruleset


def with_limits(ruleset: Ruleset, files: Sequence[tuple[Changes, Origin]]) -> Ruleset:
    problems: list[Problem] = []
    for changes, origin in files:
        for name, entry in changes.add.limits.items():
            path = f"add.limits.{name}"
            try:
                ruleset = _with_limit(ruleset, name, entry, origin, path)
            except LimitProblem as problem:
                problems.append(origin.problem(f"{path}.{problem.key}".rstrip("."), str(problem)))
    if problems:
        raise InputError(*in_file_order(problems))
    return ruleset


def _with_limit(ruleset: Ruleset, name: str, entry: LimitEntry, origin: Origin, path: str) -> Ruleset:
    limits = _for_each_wall(ruleset, name, entry)
    rules: dict[str, Rule] = {
        wall: limit.rule() if limit else manual_rule(name, entry, wall) for wall, limit in limits.items()
    }
    layer, settings = ruleset.layers[-1], dict(ruleset.settings)
    layer.changes.append(Change("add", "clause", CLAUSE_PREFIX + name))
    source = entry.source or layer.source
    articles = ArticleLists(ruleset.articles, layer.name, layer.source)
    for wall in limits:
        if not any((each.source, each.number) == (source, entry.cite) for each in ruleset.articles.get(wall, ())):
            articles.put(wall, entry.cite, ArticleEntry(title=entry.title, source=source))
    if (bound := entry.bound) is not None:
        test, key = next(filter(None, limits.values())).test, PARAMETER_PREFIX + name
        content = Parameter(test.number, "parameter", "", test.unit, key)
        written = bound.times if isinstance(bound, Multiple) else bound
        citation = f"{source} {entry.cite}"
        parse = None if test.of else test.subject.parse
        settings[key] = Setting(
            key, entry.title, content, written, citation, entry.standing, layer.name, unit=test.unit, parse=parse
        )
    adjustments = [each for wall, limit in limits.items() if limit for each in _adjustments(ruleset, wall, limit)]
    return replace(
        ruleset,
        slots=[*ruleset.slots, (Listing(CLAUSE_PREFIX + name, layer, origin, path, rules),)],
        settings=settings,
        articles=articles.resolved(),
        adjustments=(*ruleset.adjustments, *adjustments),
    )


def _for_each_wall(ruleset: Ruleset, name: str, entry: LimitEntry) -> dict[str, Limit | None]:
    """The limit for each wall type, or None where the type lacks a field that it names.

    At least one must have them all.
    """
    if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
        raise LimitProblem("", ValueError("needs a name of lowercase letters, digits and underscores"))
    if others := [wall for wall in entry.walls if wall not in ruleset.walls]:
        raise LimitProblem("walls", ValueError(ruleset.refusal(others[0])))
    limits: dict[str, Limit | None] = {}
    unknown = []
    for wall in entry.walls or ruleset.walls:
        model, rules = ruleset.registry.wall_types[wall].model, [each.rule for each in ruleset.clauses(wall)]
        try:
            limits[wall] = Limit(name, entry, model, rules, list(ruleset.combinations(wall)))
        except LimitProblem as problem:
            if entry.walls or not problem.is_unknown_name:
                raise
            limits[wall] = None
            unknown.append(problem)
    if not any(limits.values()):
        # The wall type that comes nearest has the most to say.
        raise max(unknown, key=lambda problem: (problem.key != "of", len(str(problem))))
    return limits


def _adjustments(ruleset: Ruleset, wall: str, limit: Limit) -> Iterator[Adjustment]:
    """A limit on a field is met by changing that field, and one on a quantity by any dimension that it depends on."""
    subject = limit.test.subject
    if limit.entry.bound is None:
        return
    if subject.paths:
        yield Adjustment(wall, subject.name, (limit.name,), subject.paths, limit.entry.at_least is not None)
    else:
        yield from (replace(each, checks=(limit.name,)) for each in ruleset.registry.adjustments(wall))
