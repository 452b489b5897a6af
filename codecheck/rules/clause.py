"""A rule in its place in a ruleset."""

from dataclasses import dataclass
from functools import cached_property

from codecheck.rules.article_numbers import article_order, is_under
from codecheck.rules.rule import ResolvedStanding, Rule


@dataclass(frozen=True, eq=False)
class Clause:
    """A rule with its citation, the layer that supplied it, and the clause that it displaced.

    `carried_over_from` is the earlier edition in which it was found, where the edition cited has not been confirmed.
    """

    key: str
    rule: Rule
    plugin: str
    layer: str
    source: str
    article: str
    standing: ResolvedStanding
    displaced: "Clause | None" = None
    carried_over_from: str = ""
    confirmation: str = ""
    disputed: str = ""

    @property
    def citation(self) -> str:
        return f"{self.source} {self.article}" if self.article else ""

    def is_under(self, article: str) -> bool:
        return is_under(self.article, article)

    @cached_property
    def order(self) -> tuple[tuple[int, str], ...]:
        if self.displaced and self.rule.source:
            # A manual numbers its sections in its own way, so its clause takes the place of the one it displaced.
            return self.displaced.order
        return article_order(self.article)
