"""The articles that a ruleset lists for each wall type, and how a ruleset amends its parent's list."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from codecheck.ruleset.file import ArticleEntry


@dataclass(frozen=True, eq=False)
class Article:
    """One requirement that a review must account for. `ArticleEntry` describes the fields."""

    number: str
    source: str
    layer: str
    title: str = ""
    topic: str = ""
    clauses: tuple[str, ...] = ()
    when: tuple[str, ...] = ()
    only_for: str = ""
    review: str = ""
    not_covered: str = ""
    not_applicable: str = ""
    carried_over_from: str = ""

    @property
    def citation(self) -> str:
        return f"{self.source} {self.number}"

    @property
    def has_disposition(self) -> bool:
        """Whether the entry says what happens, without a clause, when the article is in play."""
        return bool(self.review or self.not_covered or (self.not_applicable and not self.when))


class ArticleLists:
    """The articles of each wall type and shared clause set, while one ruleset's changes are applied to its parent's."""

    def __init__(self, inherited: Mapping[str, tuple[Article, ...]], layer: str, source: str) -> None:
        self._lists = {wall: list(articles) for wall, articles in inherited.items()}
        self._layer, self._source = layer, source

    def resolved(self) -> dict[str, tuple[Article, ...]]:
        return {wall: tuple(articles) for wall, articles in self._lists.items()}

    def numbers(self) -> set[str]:
        return {article.number for articles in self._lists.values() for article in articles}

    def carry_over(self, earlier_edition: str) -> None:
        for articles in self._lists.values():
            articles[:] = [
                replace(each, source=self._source, carried_over_from=each.carried_over_from or earlier_edition)
                if each.source == earlier_edition
                else each
                for each in articles
            ]

    def renumber(self, numbers: Mapping[str, str], sources: set[str]) -> None:
        for articles in self._lists.values():
            articles[:] = [
                replace(each, number=numbers[each.number], source=self._source, carried_over_from="")
                if each.number in numbers and each.source in sources
                else each
                for each in articles
            ]

    def share(self, clause_set: str, wall: str) -> None:
        """Gives a wall type the articles that are listed for a set of clauses that now serves it."""
        own = self._lists.setdefault(wall, [])
        listed = {each.citation for each in own}
        own += [each for each in self._lists.get(clause_set, ()) if each.citation not in listed]

    def delete(self, number: str) -> bool:
        found = number in self.numbers()
        for articles in self._lists.values():
            articles[:] = [each for each in articles if each.number != number]
        return found

    def put(self, wall: str, number: str, entry: ArticleEntry) -> Article:
        """Amends the article that has this number, in the entry's document if it names one, or else adds it."""
        articles = self._lists.setdefault(wall, [])
        given = {name: getattr(entry, name) for name in entry.model_fields_set - {"source", "not_for"}}
        same = [each for each in articles if each.number == number and entry.source in ("", each.source)]
        if not same:
            articles.append(Article(number, entry.source or self._source, self._layer, **given))
            return articles[-1]
        earlier = next((each for each in same if each.source == self._source), same[0])
        given["clauses"] = (*earlier.clauses, *entry.clauses)
        amended = replace(earlier, layer=self._layer, **given)
        articles[articles.index(earlier)] = amended
        return amended
