"""The rules of one article, and where each is written."""

from collections.abc import Iterator, Sequence

from rich.console import Group, RenderableType
from rich.text import Text

from codecheck.errors import InputError, suggestion
from codecheck.rules.clause import Clause
from codecheck.ruleset.ruleset import Ruleset
from codecheck_reports.terminal.style import printable


def article_view(article: str, rulesets: Sequence[Ruleset], wall: str | None) -> Group:
    """Editions number one rule differently, so each number stands with the rulesets that use it."""
    listed = [
        (clause, ruleset.name)
        for ruleset in rulesets
        for each in ruleset.walls
        if wall in (None, each)
        for clause in ruleset.clauses(each)
    ]
    found: dict[tuple[str, str], tuple[Clause, dict[str, None]]] = {}
    for clause, name in sorted(listed, key=lambda each: each[0].order):
        if clause.is_under(article):
            found.setdefault((clause.article, clause.key), (clause, {}))[1][name] = None
    if not found:
        hint = suggestion(article, {clause.article for clause, _ in listed}, 0)
        raise InputError(f"No rule is under the article '{article}'. {hint}".strip())
    return Group(*(line for clause, names in found.values() for line in _entry(clause, list(names))))


def _entry(clause: Clause, rulesets: list[str]) -> Iterator[RenderableType]:
    file, line = clause.rule.written_at
    yield Text.assemble((printable(clause.article), "bold"), printable(f"  {clause.rule.title}"))
    yield Text(printable(f"    {clause.rule.kind} {clause.key}, at {file}:{line}"))
    yield Text(printable(f"    in {', '.join(rulesets)}"), "dim")
