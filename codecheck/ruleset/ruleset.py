"""A ruleset with its parents' changes applied."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from codecheck.errors import InputError, suggestion
from codecheck.hooks import Adjustment
from codecheck.model.wall import Origin
from codecheck.registry import Registry
from codecheck.rules.clause import Clause
from codecheck.rules.parameters import LoadFactors, Setting
from codecheck.rules.rule import LIMIT_STATES, Rule
from codecheck.ruleset.articles import Article
from codecheck.ruleset.confirmations import confirmed_clause
from codecheck.ruleset.file import Citation, Confirmation


class Change(NamedTuple):
    action: Literal["add", "replace", "delete", "set"]
    subject: Literal["clause", "parameter", "article"]
    name: str
    replacement: str = ""


@dataclass(eq=False)
class Layer:
    """One ruleset file with its includes. `sha256` covers them all. A new edition names its `earlier_edition`."""

    name: str
    title: str
    source: str
    version: str
    notes: str
    sha256: str
    earlier_edition: str = ""
    built_in: bool = False
    changes: list[Change] = field(default_factory=list)
    citations: dict[tuple[str, str], Citation] = field(default_factory=dict)  # by clause and wall type, or "" for all
    confirmations: dict[str, Confirmation] = field(default_factory=dict)
    renumbered: dict[str, str] = field(default_factory=dict)


class Listing(NamedTuple):
    """A clause key as one layer lists it. A limit brings its own `rules`, one for each wall type."""

    key: str
    layer: Layer
    origin: Origin
    path: str
    rules: Mapping[str, Rule] | None = None

    @property
    def clause_set(self) -> str:
        return self.key.rpartition(".")[0]


@dataclass(eq=False)
class Ruleset:
    """`layers` run from the root to this ruleset. Each slot holds a clause, and then those that replaced it.

    `served` holds, for each shared set of clauses, the wall types that it serves.
    """

    layers: list[Layer]
    walls: tuple[str, ...]
    slots: list[tuple[Listing, ...]]
    settings: Mapping[str, Setting]
    registry: Registry
    parent: "Ruleset | None"
    articles: Mapping[str, tuple[Article, ...]]
    served: Mapping[str, tuple[str, ...]]
    # What to change for a failed limit.
    adjustments: tuple[Adjustment, ...] = ()

    @property
    def name(self) -> str:
        return self.layers[-1].name

    @property
    def title(self) -> str:
        return self.layers[-1].title

    def clauses(self, wall: str) -> list[Clause]:
        """The clauses for a wall type. A replacement displaces a clause only for the wall types that it covers."""
        if wall not in self.walls:
            raise InputError(self.refusal(wall))
        clauses = []
        for slot in self.slots:
            clause = None
            for listing in slot:
                if wall in self.walls_served_by(listing):
                    clause = self._clause(listing, clause, wall)
            if clause:
                clauses.append(clause)
        return clauses

    def walls_served_by(self, listing: Listing) -> tuple[str, ...]:
        if listing.rules is not None:
            return tuple(listing.rules)
        return (*self.registry.clause_sets[listing.clause_set].walls, *self.served.get(listing.clause_set, ()))

    def combinations(self, wall: str) -> dict[str, dict[str, str]]:
        """For each limit state that the wall type has, its combinations' labels and parameter names."""
        states: dict[str, dict[str, str]] = {state: {} for state in LIMIT_STATES}
        names = {wall, *(clause_set for clause_set, walls in self.served.items() if wall in walls)}
        for name, setting in self.settings.items():
            if isinstance(setting.content, LoadFactors) and setting.content.is_for(names):
                labeled = states[setting.content.limit_state]
                if (other := labeled.setdefault(name.rpartition(".")[2], name)) != name:
                    raise InputError(f"{self.name}: the combinations {other} and {name} end in the same label.")
        return {state: labeled for state, labeled in states.items() if labeled}

    def refusal(self, wall: str) -> str:
        covering = next((each for each in self._ancestors() if wall in each.walls), None)
        message = f"The ruleset {self.name} covers only {', '.join(self.walls) or 'no wall type'}, not {wall}."
        if covering:
            message += f" Its parent {covering.name} does, without the provisions of {self.name}."
        return message

    def _ancestors(self) -> Iterator["Ruleset"]:
        if self.parent:
            yield self.parent
            yield from self.parent._ancestors()

    def _clause(self, listing: Listing, displaced: Clause | None, wall: str) -> Clause:
        rules = {listing.key: listing.rules[wall]} if listing.rules else self.registry.rules(listing.clause_set)
        if listing.key not in rules:
            message = f"'{listing.key}' is not an installed clause. {suggestion(listing.key, rules)}".strip()
            raise InputError(listing.origin.problem(listing.path, message))
        rule = rules[listing.key]
        source, article, standing = rule.source or listing.layer.source, rule.article, rule.standing
        carried_over = ""
        for layer in self.layers[self.layers.index(listing.layer) :]:
            if citation := layer.citations.get((listing.key, wall)) or layer.citations.get((listing.key, "")):
                source, article, carried_over = citation.source or layer.source, citation.article, ""
                standing = citation.standing or standing
            elif not rule.source and article in layer.renumbered:
                source, article, carried_over = layer.source, layer.renumbered[article], ""
            elif source == layer.earlier_edition:
                source, carried_over = layer.source, carried_over or source
        plugin = f"the ruleset {listing.layer.name}" if listing.rules else self.registry.plugin_of[listing.clause_set]
        clause = Clause(
            listing.key, rule, plugin, listing.layer.name, source, article, standing, displaced, carried_over
        )
        for layer in self.layers:
            if confirmation := layer.confirmations.get(listing.key):
                clause = confirmed_clause(clause, confirmation)
        return clause
