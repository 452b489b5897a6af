"""Lists the provisions of a ruleset that await confirmation, with those that most checks depend on first."""

import inspect
from collections import defaultdict
from dataclasses import dataclass
from typing import Literal

from codecheck.confirming.formulas import as_calculated, as_written
from codecheck.engine.graph import plan_for
from codecheck.engine.ruleset_faults import parameters_of
from codecheck.rules.calculation import Calculation
from codecheck.rules.clause import Clause
from codecheck.rules.parameters import LoadFactors, Setting
from codecheck.ruleset.confirmations import formula_code, standing_text, value_text
from codecheck.ruleset.ruleset import Ruleset
from codecheck.verification import example_results

_MAX_LINES = 14


@dataclass(frozen=True)
class Provision:
    """`code` is what a confirmation records: a parameter's value, or the digest of a clause's formula."""

    name: str
    kind: Literal["parameter", "open value", "clause"]
    title: str
    shown: str
    citation: str
    standing: str
    checks: int
    code: str


def provisions_to_confirm(ruleset: Ruleset) -> tuple[list[Provision], list[Provision]]:
    """Those that are unverified or left open, and those that are only carried over from an earlier edition."""
    dependents = _dependent_checks(ruleset)
    clauses = {clause.key: clause for wall in ruleset.walls for clause in ruleset.clauses(wall) if clause.article}
    calculated: dict[str, Calculation] = {}
    for each in (each for result in example_results(ruleset) for each in result.calculations if each.stop is None):
        if each.clause.key not in calculated or len(each.steps) > len(calculated[each.clause.key].steps):
            calculated[each.clause.key] = each
    unverified: list[Provision] = []
    carried_over: list[Provision] = []
    subjects: dict[str, Setting | Clause] = {**ruleset.settings, **clauses}
    for name, subject in subjects.items():
        doubtful = subject.standing == "unverified" or (isinstance(subject, Setting) and subject.content is None)
        if name in dependents and (doubtful or subject.carried_over_from):
            if isinstance(subject, Setting):
                provision = _parameter(subject, ruleset, len(dependents[name]))
            else:
                provision = _clause(subject, calculated.get(name), len(dependents[name]))
            (unverified if doubtful else carried_over).append(provision)
    return sorted(unverified, key=_order), sorted(carried_over, key=_order)


def _order(provision: Provision) -> tuple[int, str]:
    return -provision.checks, provision.name


def _dependent_checks(ruleset: Ruleset) -> dict[str, set[tuple[str, str]]]:
    """By parameter name or clause key: each wall type's checks that can depend on it."""
    dependents: dict[str, set[tuple[str, str]]] = defaultdict(set)
    for wall in ruleset.walls:
        plan = plan_for(ruleset, wall)
        checks = {task: {(wall, task.id)} if task.clause.rule.kind == "check" else set() for task in plan.tasks}
        for task in reversed(plan.tasks):
            for need in task.needs:
                checks[need] |= checks[task]
            for name in (task.clause.key, *parameters_of(task, plan, ruleset)):
                dependents[name] |= checks[task]
    return dependents


def _parameter(setting: Setting, ruleset: Ruleset, checks: int) -> Provision:
    title = f"{setting.title}, {setting.symbol}" if setting.symbol else setting.title
    if setting.content is None:
        shown = "Not known. Enter it under Corrected value" + (f", in {setting.unit.us}." if setting.unit.us else ".")
        return Provision(setting.name, "open value", title, shown, setting.citation, "open", checks, setting.written)
    shown = value_text(setting)
    if isinstance(setting.content, LoadFactors):
        factors = {name: ruleset.settings[f"load_factor.{name}"] for name in setting.content.factors.values()}
        shown += f"\nwhere {', '.join(f'{name} is {factor.written}' for name, factor in factors.items())}"
    code = value_text(setting)
    return Provision(setting.name, "parameter", title, shown, setting.citation, standing_text(setting), checks, code)


def _clause(clause: Clause, calculated: Calculation | None, checks: int) -> Provision:
    function = clause.rule.function
    lines = list(dict.fromkeys((calculated and as_calculated(calculated)) or as_written(clause.rule)))
    if len(lines) > _MAX_LINES:
        lines[_MAX_LINES:] = ["The rest is at {}:{}.".format(*clause.rule.written_at)]
    shown = "\n".join(filter(None, (" ".join((inspect.getdoc(function) or "").split()), *lines)))
    code = formula_code(function)
    return Provision(
        clause.key, "clause", clause.rule.title, shown, clause.citation, standing_text(clause), checks, code
    )
