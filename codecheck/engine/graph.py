"""Builds, validates and orders the graph of rules, once for each ruleset and wall type."""

from collections import defaultdict
from fnmatch import fnmatchcase
from functools import lru_cache

import networkx as nx

from codecheck.engine.contracts import broken_requirements
from codecheck.engine.plan import Binding, Plan, Source, Task
from codecheck.engine.recheck import Recheck
from codecheck.errors import InputError, suggestion
from codecheck.model.part import Extension
from codecheck.rules.parameter_access import Combination, Parameters
from codecheck.rules.parameters import Choice, Parameter, Setting, Table
from codecheck.rules.signature import Argument, arguments_of
from codecheck.ruleset.ruleset import Ruleset

_CONTENT = {Parameter: Parameter, Table: Table, Choice: str}


@lru_cache(maxsize=128)
def plan_for(ruleset: Ruleset, wall: str) -> Plan:
    return _Planner(ruleset, wall).plan()


class _Planner:
    def __init__(self, ruleset: Ruleset, wall: str) -> None:
        self.ruleset = ruleset
        self.wall = wall
        self.combinations = ruleset.combinations(wall)
        self.tasks = [
            Task(
                clause,
                state,
                f"{clause.rule.name}/{state}" if state and clause.rule.names_limit_state else clause.rule.name,
            )
            for clause in ruleset.clauses(wall)
            for state in ([""] if clause.rule.limit_states is None else self.combinations)
            if not state or state in (clause.rule.limit_states or ())
        ]
        self.fields = ruleset.registry.wall_types[wall].model.model_fields
        self.providers: dict[tuple[str, str], Task] = {}
        self.contributors: dict[str, list[Task]] = defaultdict(list)
        self.conditions: dict[str, list[Task]] = defaultdict(list)
        self.faults: list[str] = []
        self.broken: dict[str, str] = {}

    def plan(self) -> Plan:
        self._index()
        self.broken = dict(broken_requirements(self.tasks, self.fields, self.ruleset.registry))
        self.faults += self.broken.values()
        graph: nx.DiGraph[Task] = nx.DiGraph()
        graph.add_nodes_from(self.tasks)
        for task in self.tasks:
            self._connect(task)
            needs = [
                *task.conditions,
                task.places,
                *(provider for each in task.bindings for provider in each.providers),
            ]
            task.needs = tuple(dict.fromkeys(filter(None, needs)))
            graph.add_edges_from((need, task) for need in task.needs)
        if not any(task.clause.rule.kind == "check" for task in self.tasks):
            self.faults.append("it has no checks")
        order = self._ordered(graph)
        for task in order:
            self._spread_combinations(task)
        if self.faults:
            faults = dict.fromkeys(self.faults)
            raise InputError(*(f"The ruleset {self.ruleset.name} cannot check {self.wall}: {each}" for each in faults))
        own = {layer.name for layer in self.ruleset.layers if not layer.built_in}
        user_parameters = frozenset(name for name, each in self.ruleset.settings.items() if _added_by(each) in own)
        return Plan(graph, tuple(order), self.combinations, user_parameters)

    def _index(self) -> None:
        states: dict[str, dict[str, Task]] = defaultdict(dict)
        for task in self.tasks:
            rule, state = task.clause.rule, task.limit_state
            same_name = states[rule.name]
            if (
                duplicate := same_name.get(state)
                or same_name.get("")
                or (None if state else next(iter(same_name.values()), None))
            ):
                self.faults.append(f"{duplicate.clause.key} and {task.clause.key} both give {task.id}")
            same_name[state] = task
            if rule.kind == "condition":
                self.conditions[state].append(task)
            if rule.kind != "check":
                self.providers[rule.name, state] = task
                if rule.name in self.fields:
                    self.faults.append(f"{task.clause.key} and the wall file both give {rule.name}")
            if rule.adds_to:
                self.contributors[rule.adds_to].append(task)
        for name in self.contributors.keys() & (states.keys() | self.fields.keys()):
            self.faults.append(f"{self.contributors[name][0].clause.key} adds to {name}, which something else gives")

    def _connect(self, task: Task) -> None:
        rule = task.clause.rule
        if rule.kind != "condition":
            task.conditions = self.conditions[task.limit_state]
        if rule.per:
            task.places = self.providers.get((rule.per, ""))
            if task.places is None or task.places.clause.rule.kind != "locations":
                self.faults.append(f"{task.clause.key} runs per {rule.per}, and no rule gives those locations")
        for argument in arguments_of(rule):
            if binding := self._binding(task, argument):
                task.bindings.append(binding)
            elif not argument.has_default and argument.name not in self.broken:
                known = {name for name, _ in self.providers} | self.fields.keys() | self.ruleset.settings.keys()
                hint = suggestion(argument.name, known - {argument.name})
                self.faults.append(
                    f"{task.clause.key} needs {argument.name} for {task.id}, and nothing gives it. {hint}"
                )

    def _binding(self, task: Task, argument: Argument) -> Binding | None:
        name, annotation, settings = argument.name, argument.annotation, self.ruleset.settings
        if annotation in _CONTENT:
            return Binding(argument, Source.PARAMETER, content=_CONTENT[annotation]) if name in settings else None
        if annotation is Parameters:
            return Binding(argument, Source.GROUP) if any(each.startswith(f"{name}.") for each in settings) else None
        if annotation is Combination:
            return Binding(argument, Source.COMBINATION) if task.limit_state else None
        if isinstance(annotation, type) and issubclass(annotation, Extension):
            return Binding(argument, Source.EXTENSION)
        if annotation is Recheck:
            return Binding(argument, Source.RECHECK, tuple(each for each in self.tasks if _is_named(each, argument)))
        if name == "limit_state":
            return Binding(argument, Source.LIMIT_STATE) if task.limit_state else None
        state = argument.limit_state or task.limit_state
        if name in self.contributors:
            providers = [each for each in self.contributors[name] if each.limit_state in ("", state)]
            return Binding(
                argument, Source.EVERY, tuple(self._at_same_location(task, argument, each) for each in providers)
            )
        if provider := self.providers.get((name, state)) or self.providers.get((name, "")):
            if provider.clause.rule.kind == "locations":
                if not argument.each and task.places is not provider:
                    self.faults.append(f"{task.clause.key} takes {name}, so it needs per='{name}' or Each")
                return Binding(argument, Source.LOCATION, (provider,))
            source = Source.EVERY if argument.each else Source.RULE
            return Binding(argument, source, (self._at_same_location(task, argument, provider),))
        return Binding(argument, Source.WALL) if name in self.fields else None

    def _at_same_location(self, task: Task, argument: Argument, provider: Task) -> Task:
        per = provider.clause.rule.per
        if per and per != task.clause.rule.per and not argument.each:
            self.faults.append(f"{task.clause.key} reads {provider.clause.key}, so it needs per='{per}' or Each")
        return provider

    def _ordered(self, graph: "nx.DiGraph[Task]") -> list[Task]:
        # Ties follow the ruleset's own listing, which is the order that the report reads in.
        position = {task: index for index, task in enumerate(self.tasks)}
        try:
            return list(nx.lexicographical_topological_sort(graph, key=position.__getitem__))
        except nx.NetworkXUnfeasible:
            keys = [edge[0].clause.key for edge in nx.find_cycle(graph)]
            self.faults.append(f"these rules need each other: {' → '.join([*keys, keys[0]])}")
            return []

    def _spread_combinations(self, task: Task) -> None:
        """A rule runs for each combination if it takes one, or reads a rule that does."""
        for binding in task.bindings:
            varying = [
                each for each in binding.providers if each.by_combination and binding.source is not Source.RECHECK
            ]
            state = binding.argument.limit_state
            if binding.source is Source.COMBINATION or (varying and not state):
                task.by_combination = True
            elif varying and not binding.argument.each and len(self.combinations[state]) > 1:
                self.faults.append(f"{task.clause.key} reads {varying[0].id}, which has several combinations; use Each")


def _added_by(setting: Setting) -> str:
    """The ruleset that first gave the parameter. One that only sets it must keep its dimension."""
    return _added_by(setting.displaced) if setting.displaced else setting.layer


def _is_named(task: Task, argument: Argument) -> bool:
    rule = task.clause.rule
    named = rule.kind == "check" and any(fnmatchcase(rule.name, pattern) for pattern in argument.checks)
    return named and not any(each.checks for each in arguments_of(rule))
