"""The graph of rules as it is evaluated: its tasks in order, and where each argument comes from."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property

import networkx as nx

from codecheck.rules.clause import Clause
from codecheck.rules.signature import Argument


class Source(Enum):
    RULE = auto()
    EVERY = auto()  # a list: a rule at every location, or the rules that add to one name
    LOCATION = auto()
    WALL = auto()
    EXTENSION = auto()
    PARAMETER = auto()
    GROUP = auto()
    COMBINATION = auto()
    LIMIT_STATE = auto()
    RECHECK = auto()  # other checks, to be evaluated again


@dataclass(frozen=True)
class Binding:
    """Where one argument comes from."""

    argument: Argument
    source: Source
    providers: tuple["Task", ...] = ()
    content: type = object


@dataclass(eq=False)
class Task:
    """One clause at one limit state ("" for none): a node of the graph."""

    clause: Clause
    limit_state: str
    id: str
    bindings: list[Binding] = field(default_factory=list)
    places: "Task | None" = None
    conditions: list["Task"] = field(default_factory=list)
    by_combination: bool = False
    needs: tuple["Task", ...] = ()

    @cached_property
    def blocks(self) -> frozenset[str]:
        """The top-level fields of the wall file that the rule takes as arguments."""
        given = (each.argument.name for each in self.bindings if each.source is Source.WALL)
        extended = any(each.source is Source.EXTENSION for each in self.bindings)
        return frozenset((*given, *(["extensions"] if extended else [])))


@dataclass(frozen=True)
class Plan:
    """`tasks` are in the order of evaluation; `combinations` maps limit state, then label, to a parameter's name."""

    graph: "nx.DiGraph[Task]"
    tasks: tuple[Task, ...]
    combinations: dict[str, dict[str, str]]
    # Those that a user's ruleset adds. Nothing has checked their dimensions, so each formula that uses one is checked.
    user_parameters: frozenset[str] = frozenset()

    @cached_property
    def credit_clauses(self) -> frozenset[Clause]:
        """The clauses that no rule reads, and that are there to declare a credit."""
        read = {need.clause for task in self.tasks for need in task.needs}
        unread = {task.clause for task in self.tasks if task.clause.rule.kind == "quantity"} - read
        return frozenset(
            each for each in unread if not each.rule.symbol or "take_credit" in each.rule.function.__code__.co_names
        )

    def leading_to(self, ends: Iterable[Task]) -> "Plan":
        """Returns the plan with only these tasks and those that they depend on."""
        needed = set(ends)
        for task in reversed(self.tasks):
            if task in needed:
                needed.update(task.needs)
        return replace(self, tasks=tuple(task for task in self.tasks if task in needed))

    def reached_from(self, starts: Iterable[Task]) -> set[Task]:
        """Returns these tasks and all that depend on them."""
        reached = set(starts)
        for task in self.tasks:
            if not reached.isdisjoint(task.needs):
                reached.add(task)
        return reached
