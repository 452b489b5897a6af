"""Evaluates part of the graph again with something changed. A search does this hundreds of times."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from codecheck.engine.calculation import Calculation, lineage_of
from codecheck.engine.credit import NOTHING_WITHHELD, Withheld, withholding
from codecheck.engine.evaluation import WHOLE, Evaluation
from codecheck.engine.graph import plan_for
from codecheck.engine.plan import Task
from codecheck.errors import InputError
from codecheck.formula.value import Symbol
from codecheck.model.changes import with_inputs
from codecheck.model.part import top_field
from codecheck.model.wall import Wall
from codecheck.outcomes import NotCovered
from codecheck.ruleset.parameters import Parameter, Setting
from codecheck.ruleset.supplied import settings_for

if TYPE_CHECKING:
    from codecheck.result import Result

_Instances = dict[tuple[str, str], Calculation]
_UNWANTED = NotCovered("It was not worked again.")


@dataclass(frozen=True)
class Change:
    """New inputs by path, parameters by name, figures in place of quantities by key, and credits to do without."""

    inputs: Mapping[str, Any] = field(default_factory=dict)
    parameters: Mapping[str, float] = field(default_factory=dict)
    figures: Mapping[str, float] = field(default_factory=dict)
    credits: Withheld = NOTHING_WITHHELD


class Rework:
    """Works again only what the `wanted` calculations rest on, and of that only what a change can reach."""

    def __init__(self, result: "Result", wanted: Iterable[Calculation]) -> None:
        self.wall = result.wall
        self.settings = settings_for(result.wall, result.ruleset)
        self.lineage = lineage_of(wanted)
        needed = set(self.lineage)
        by_clause: dict[tuple[str, str], list[Calculation]] = defaultdict(list)
        for each in result.calculations:
            by_clause[each.clause.key, each.limit_state].append(each)
        plan = plan_for(result.ruleset, result.wall.type)
        made = {task: by_clause[task.clause.key, task.limit_state] for task in plan.tasks}
        ends = [task for task in plan.tasks if not needed.isdisjoint(made[task])]
        self.plan = plan.leading_to(ends)
        self.unwanted = {each.key for task in ends for each in made[task] if each not in needed}
        slow = result.ruleset.registry.slow_quantities
        self._slow = {task for task in ends if task.clause.rule.name in slow and not all(e.stop for e in made[task])}
        self.before: dict[Task, _Instances] = {}
        self._readers: dict[tuple[str, str], set[Task]] = defaultdict(set)
        for task in self.plan.tasks:
            whole = any(made[each][0].stop for each in (*task.conditions, task.places) if each)
            self.before[task] = {WHOLE if whole else (each.location, each.combination): each for each in made[task]}
            self._note_reads(task, made[task])

    def _note_reads(self, task: Task, calculations: list[Calculation]) -> None:
        # By block and not by field, since a rule may hand a whole block on to others.
        for block in task.blocks:
            self._readers["block", block].add(task)
        for each in calculations:
            self._readers["figure", each.key].add(task)
            for name in each.settings:
                self._readers["parameter", name].add(task)
            for claim in each.claims:
                self._readers["credit", claim.credit.name].add(task)

    def _reached_by(self, change: Change) -> set[Task]:
        touched = [
            *(("block", top_field(type(self.wall), path)) for path in change.inputs),
            *(("parameter", name) for name in change.parameters),
            *(("figure", key) for key in change.figures),
        ]
        if change.credits is not NOTHING_WITHHELD:
            touched += [(kind, name) for kind, name in self._readers if kind == "credit" and name in change.credits]
        return self.plan.reached_from(task for each in touched for task in self._readers.get(each, ()))

    def is_slow(self, change: Change) -> bool:
        """Whether the change sets off a long search."""
        return bool(self._slow) and not self._slow.isdisjoint(self._reached_by(change))

    def under(self, change: Change) -> dict[str, Calculation]:
        """The calculations by key. Only the wanted ones, and what they rest on, are to be read."""
        settings = self.settings
        if change.parameters:
            settings = {**settings, **{name: _set_to(settings[name], v) for name, v in change.parameters.items()}}
        wall = with_inputs(self.wall, change.inputs)
        evaluation = _Partial(self, wall, settings, change.figures, self._reached_by(change))
        with withholding(change.credits):
            return {each.key: each for each in evaluation.run()}


def _set_to(setting: Setting, value: float) -> Setting:
    return replace(setting, content=Parameter(value, "parameter", setting.symbol, setting.unit, setting.name))


class _Partial(Evaluation):
    def __init__(
        self,
        rework: Rework,
        wall: Wall,
        settings: Mapping[str, Setting],
        figures: Mapping[str, float],
        stale: set[Task],
    ) -> None:
        super().__init__(rework.plan, wall, settings, figures)
        self._rework = rework
        self._stale = stale

    def _run_task(self, task: Task) -> _Instances:
        return super()._run_task(task) if task in self._stale else self._rework.before[task]

    def _calculate(self, task: Task, calculation: Calculation) -> None:
        key, rule = calculation.key, task.clause.rule
        if key in self._rework.unwanted:
            calculation.stop = _UNWANTED
        elif key in self.overrides:
            calculation.value = Symbol(self.overrides[key], "solution", rule.symbol, rule.unit, key)
        else:
            try:
                super()._calculate(task, calculation)
            except InputError as error:  # The input at fault is the search's own, not the user's.
                calculation.stop = NotCovered(str(error))
