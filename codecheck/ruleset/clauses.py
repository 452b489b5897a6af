"""A rule in its place in a ruleset."""

import re
from dataclasses import dataclass
from functools import cached_property

from codecheck.engine.rule import Rule, Standing


@dataclass(frozen=True, eq=False)
class Clause:
    """A rule with its citation, the layer that supplied it, and the clause that it displaced."""

    key: str
    rule: Rule
    plugin: str
    layer: str
    source: str
    article: str
    standing: Standing
    displaced: "Clause | None" = None

    @property
    def citation(self) -> str:
        return f"{self.source} {self.article}" if self.article else ""

    def is_under(self, article: str) -> bool:
        """11.10.6 takes in 11.10.6.4.2a and D11.10.6.2.1, and not 11.10.60."""
        return bool(
            re.search(rf"(?<![\d.]){re.escape(article.strip().rstrip('.'))}(?!\d)", self.article, re.IGNORECASE)
        )

    @cached_property
    def order(self) -> tuple[tuple[int, str], ...]:
        """Sorts 11.10.2 before 11.10.10, whatever letter leads the number."""
        if self.displaced and self.rule.source:
            # A manual numbers its sections in its own way, so its clause takes the place of the one it displaced.
            return self.displaced.order
        return tuple((int(number), letters) for number, letters in re.findall(r"(\d+)([a-zA-Z]*)", self.article))
