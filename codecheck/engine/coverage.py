"""Matches a ruleset's clauses to the articles that it lists, once for each ruleset and wall type."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache

from codecheck.engine.graph import plan_for
from codecheck.rules.article_numbers import article_order, is_under
from codecheck.rules.clause import Clause
from codecheck.ruleset.articles import Article
from codecheck.ruleset.ruleset import Ruleset


@dataclass(frozen=True)
class Coverage:
    """The clauses that cover each article, in the order of the audit.

    A clause whose article the ruleset does not list is in `unlisted`, and gets an entry of its own.
    """

    clauses: Mapping[Article, tuple[Clause, ...]]
    unlisted: tuple[Clause, ...]

    @property
    def unaccounted(self) -> list[Article]:
        """The articles that have neither a clause nor a disposition."""
        return [each for each, clauses in self.clauses.items() if not clauses and not each.has_disposition]


@lru_cache(maxsize=128)
def coverage_of(ruleset: Ruleset, wall: str) -> Coverage:
    listed = ruleset.articles.get(wall, ())
    covering: dict[Article, list[Clause]] = {article: [] for article in listed}
    added: dict[str, Article] = {}
    unlisted = []
    for clause in dict.fromkeys(task.clause for task in plan_for(ruleset, wall).tasks):
        own = _articles_of(clause, listed)
        if clause.article and not own:
            unlisted.append(clause)
            article = Article(clause.article, clause.source, clause.layer, clause.rule.title)
            own = [added.setdefault(clause.citation, article)]
        inherited = (article for earlier in _displaced_by(clause) for article in _articles_of(earlier, listed))
        for article in dict.fromkeys([*own, *inherited]):
            covering.setdefault(article, []).append(clause)
    # The document with the most articles, which is the specification, comes before those that add to it.
    sources = [article.source for article in covering]
    rank = {source: (-sources.count(source), sources.index(source)) for source in set(sources)}
    ordered = sorted(covering, key=lambda each: (rank[each.source], _is_appendix(each), article_order(each.number)))
    return Coverage({article: tuple(covering[article]) for article in ordered}, tuple(unlisted))


def _is_appendix(article: Article) -> bool:
    return not article.number[:1].isdigit()


def _displaced_by(clause: Clause) -> Iterator[Clause]:
    while clause.displaced:
        clause = clause.displaced
        yield clause


def _articles_of(clause: Clause, listed: Sequence[Article]) -> list[Article]:
    """The most specific articles that the clause cites, preferring its own document, and any that list its key."""
    cited = [each for each in listed if each.number.lower() in clause.article.lower() and clause.is_under(each.number)]
    cited = [each for each in cited if each.source == clause.source] or cited
    narrowest = [
        each for each in cited if not any(o.number != each.number and is_under(o.number, each.number) for o in cited)
    ]
    return narrowest + [each for each in listed if any(fnmatchcase(clause.key, key) for key in each.clauses)]
