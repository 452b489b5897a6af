"""Evaluates part of the graph again with something changed. Rechecks, credits, diagnosis and remedies all use it."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from codecheck.engine.plan import Plan, Task
from codecheck.model.changes import with_inputs
from codecheck.model.part import top_field
from codecheck.model.wall import Wall
from codecheck.rules.calculation import Calculation
from codecheck.rules.credit import Withheld, withholding
from codecheck.rules.parameters import Parameter, Setting

# A task's calculations, by location and load combination.
Calculated = dict[Task, dict[tuple[str, str], Calculation]]


@dataclass(frozen=True)
class Change:
    """New inputs by path, parameters by name, values in place of quantities by key, and credits to do without."""

    inputs: Mapping[str, Any] = field(default_factory=dict)
    parameters: Mapping[str, float] = field(default_factory=dict)
    quantities: Mapping[str, float] = field(default_factory=dict)
    credits: Withheld | None = None


@dataclass(frozen=True)
class Job:
    """The inputs of one evaluation. It copies the `reused` tasks, and omits the `skipped` calculations.

    `is_trial` marks a wall that the program has changed, whose input errors are not the user's.
    """

    plan: Plan
    wall: Wall
    settings: Mapping[str, Setting]
    quantities: Mapping[str, float] = field(default_factory=dict)
    reused: Calculated = field(default_factory=dict)
    skipped: Collection[str] = ()
    is_trial: bool = False


class Reevaluation:
    """Recalculates only what the tasks in `ends` depend on, and of that only what a change can affect."""

    def __init__(
        self,
        original: Job,
        calculated: Calculated,
        evaluate: Callable[[Job], Calculated],
        ends: Iterable[Task],
        skipped: Collection[str] = (),
    ) -> None:
        self._original, self._calculated, self._evaluate, self._skipped = original, calculated, evaluate, skipped
        self._plan = original.plan.leading_to(ends)

    def under(self, change: Change) -> dict[str, Calculation]:
        """The calculations by key."""
        return {each.key: each for made in self.by_task(change).values() for each in made.values()}

    def by_task(self, change: Change) -> Calculated:
        original, stale = self._original, self.reached_by(change)
        changed = {name: _set_to(original.settings[name], value) for name, value in change.parameters.items()}
        job = Job(
            self._plan,
            with_inputs(original.wall, change.inputs),
            {**original.settings, **changed} if changed else original.settings,
            change.quantities,
            {task: self._calculated[task] for task in self._plan.tasks if task not in stale},
            self._skipped,
            is_trial=True,
        )
        if change.credits is None:
            return self._evaluate(job)
        with withholding(change.credits):
            return self._evaluate(job)

    def reached_by(self, change: Change) -> set[Task]:
        # By block and not by field, since a rule may hand a whole block on to others.
        blocks = {top_field(type(self._original.wall), path) for path in change.inputs}
        starts = [task for task in self._plan.tasks if not blocks.isdisjoint(task.blocks)] if blocks else []
        read = [*(("parameter", name) for name in change.parameters), *(("key", key) for key in change.quantities)]
        if change.credits is not None:
            read += [(kind, name) for kind, name in self._readers if kind == "credit" and name in change.credits]
        return self._plan.reached_from([*starts, *(task for each in read for task in self._readers.get(each, ()))])

    @cached_property
    def _readers(self) -> Mapping[tuple[str, str], set[Task]]:
        readers: dict[tuple[str, str], set[Task]] = defaultdict(set)
        for task in self._plan.tasks:
            for each in self._calculated[task].values():
                readers["key", each.key].add(task)
                for name in each.settings:
                    readers["parameter", name].add(task)
                for claim in each.claims:
                    readers["credit", claim.credit.name].add(task)
        return readers


def _set_to(setting: Setting, value: float) -> Setting:
    return replace(setting, content=Parameter(value, "parameter", setting.symbol, setting.unit, setting.name))
