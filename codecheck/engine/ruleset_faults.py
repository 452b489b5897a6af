"""Finds where a user's ruleset does not do what it says. Such a ruleset loads, and no wall passes under it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import Literal

from codecheck.engine.graph import plan_for
from codecheck.engine.parameter_use import ANY_NAME, members_read, words_in_module
from codecheck.engine.plan import Plan, Source, Task
from codecheck.errors import InputError, suggestion
from codecheck.outcomes import UnlikeDimensions
from codecheck.rules.calculation import Calculation
from codecheck.rules.parameters import LoadFactors
from codecheck.ruleset.loading import built_in_settings
from codecheck.ruleset.ruleset import Ruleset


@dataclass(frozen=True)
class RulesetFault:
    """`name` is a parameter's name or a clause's key, and `layer` the ruleset that is at fault."""

    kind: Literal["unread_parameter", "clause_never_runs", "wrong_dimension"]
    name: str
    layer: str
    message: str


@lru_cache(maxsize=128)
def faults_of(ruleset: Ruleset, wall: str) -> tuple[RulesetFault, ...]:
    """The faults of a user's ruleset. The tests check the built-in rulesets, so that each run need not."""
    if ruleset.layers[-1].built_in:
        return ()
    mistyped = (each for each in ruleset.settings.values() if each.fault)
    return (
        *(
            fault
            for each in _own_rulesets(ruleset)
            for fault in unread_parameters(each)
            if _still_applies(fault, ruleset)
        ),
        *_unknown_names_in_combinations(ruleset),
        *(RulesetFault("wrong_dimension", each.name, each.layer, each.fault) for each in mistyped),
        *_clauses_that_never_run(ruleset, wall),
    )


def dimension_faults(calculations: Iterable[Calculation], ruleset: Ruleset) -> Iterator[RulesetFault]:
    """The parameters of a user's ruleset that did not fit the formulas in which this wall used them."""
    own = {each.name for each in _own_rulesets(ruleset)}
    stops = (each.stop for each in calculations if isinstance(each.stop, UnlikeDimensions)) if own else ()
    for name, message in {name: stop.message for stop in stops for name in stop.parameters}.items():
        if (layer := ruleset.settings[name].layer) in own:
            yield RulesetFault("wrong_dimension", name, layer, message)


def unread_parameters(ruleset: Ruleset) -> Iterator[RulesetFault]:
    """The parameters that this ruleset itself adds or sets, and that no clause reads for any of its wall types."""
    own = [name for name, setting in ruleset.settings.items() if setting.layer == ruleset.name]
    readable = readable_parameters(ruleset) if own else frozenset()
    for name in own:
        if name not in readable:
            message = f"No clause reads the parameter {name}, so it has no effect. {suggestion(name, readable, 0)}"
            yield RulesetFault("unread_parameter", name, ruleset.name, message.strip())


@lru_cache(maxsize=32)
def readable_parameters(ruleset: Ruleset) -> frozenset[str]:
    """The parameters that some wall could make the ruleset's clauses read."""
    return frozenset(
        name for plan in _plans(ruleset) for task in plan.tasks for name in parameters_of(task, plan, ruleset)
    )


def parameters_of(task: Task, plan: Plan, ruleset: Ruleset) -> Iterator[str]:
    """The parameters that one task can read itself."""
    function = task.clause.rule.function
    # A combination brings its limit state into being, whether or not a clause takes its factors.
    yield from plan.combinations.get(task.limit_state, {}).values()
    for binding in task.bindings:
        argument = binding.argument
        if binding.source is Source.PARAMETER:
            yield argument.name
        elif binding.source is Source.COMBINATION:
            for name in plan.combinations[task.limit_state].values():
                content = ruleset.settings[name].content
                assert isinstance(content, LoadFactors)
                yield from (f"load_factor.{factor}" for factor in content.factors.values())
        elif binding.source is Source.GROUP:
            patterns = members_read(function, argument.keyword)
            for name in ruleset.settings:
                if (member := name.removeprefix(f"{argument.name}.")) == name:
                    continue
                matching = [pattern for pattern in patterns if fnmatchcase(member, pattern)]
                # A pattern fits names that nothing would compute, so such a name must be known from elsewhere.
                if member in patterns or (
                    matching
                    and (
                        member in words_in_module(function)
                        or name in built_in_settings(ruleset.registry)
                        or (matching != [ANY_NAME] and not ruleset.registry.is_built_in(task.clause.plugin))
                    )
                ):
                    yield name


def _plans(ruleset: Ruleset) -> Iterator[Plan]:
    for wall in ruleset.walls:
        try:
            yield plan_for(ruleset, wall)
        except InputError:  # It is reported when a wall of that type is checked.
            continue


def _own_rulesets(ruleset: Ruleset | None) -> Iterator[Ruleset]:
    while ruleset and not ruleset.layers[-1].built_in:
        yield ruleset
        ruleset = ruleset.parent


def _still_applies(fault: RulesetFault, ruleset: Ruleset) -> bool:
    """A later ruleset may have removed the parameter, or added the clause that reads it."""
    setting = ruleset.settings.get(fault.name)
    return bool(setting and setting.layer == fault.layer and fault.name not in readable_parameters(ruleset))


def _unknown_names_in_combinations(ruleset: Ruleset) -> Iterator[RulesetFault]:
    """A misspelled load or wall type in a combination would leave the real one out."""
    own = {each.name for each in _own_rulesets(ruleset)}
    for name, setting in ruleset.settings.items():
        if setting.layer in own and isinstance(setting.content, LoadFactors):
            named = (*setting.content.walls, *setting.content.not_for)
            walls = (each for each in named if each not in ruleset.registry.clause_sets)
            for unknown in filter(None, map(ruleset.registry.unknown_wall_type, walls)):
                yield RulesetFault("unread_parameter", name, setting.layer, f"In the combination {name}, {unknown}")
            contents = (each.content for each in built_in_settings(ruleset.registry).values())
            known = {load for each in contents if isinstance(each, LoadFactors) for load in each.factors}
            for load in setting.content.factors:
                kind, _, direction = load.partition("_")
                is_known = load in known or (kind in known and direction in ("vertical", "horizontal"))
                if not is_known and not _is_mentioned(kind if kind not in known else load, ruleset):
                    message = f"No clause gives a load named {load}, which {name} factors. {suggestion(load, known, 0)}"
                    yield RulesetFault("unread_parameter", name, setting.layer, message.strip())


def _is_mentioned(word: str, ruleset: Ruleset) -> bool:
    return any(word in words_in_module(task.clause.rule.function) for plan in _plans(ruleset) for task in plan.tasks)


def _clauses_that_never_run(ruleset: Ruleset, wall: str) -> Iterator[RulesetFault]:
    own = list(_own_rulesets(ruleset))
    names, base = {each.name for each in own}, own[-1].parent
    running = {task.clause.key for task in plan_for(ruleset, wall).tasks}
    ran = {task.clause.key for task in plan_for(base, wall).tasks} if base and wall in base.walls else set()
    for clause in ruleset.clauses(wall):
        lost = clause.rule.kind == "check" and clause.key in ran
        if clause.key not in running and (clause.layer in names or lost):
            states = " or ".join(sorted(clause.rule.limit_states or ()))
            message = (
                f"The clause {clause.key} never runs, since the ruleset has no {states} load combination for {wall}."
            )
            yield RulesetFault("clause_never_runs", clause.key, ruleset.name if lost else clause.layer, message)
    for listing in (slot[-1] for slot in ruleset.slots if slot[-1].layer.name in names):
        served = ruleset.walls_served_by(listing)
        lister = next(each for each in own if each.name == listing.layer.name)
        rule = ruleset.registry.rules(listing.clause_set).get(listing.key) if listing.rules is None else None
        if rule and rule.kind == "check" and not set(served) & {*ruleset.walls, *lister.walls}:
            message = f"The clause {listing.key} never runs, since it is for {', '.join(served)} only."
            yield RulesetFault("clause_never_runs", listing.key, lister.name, message)
