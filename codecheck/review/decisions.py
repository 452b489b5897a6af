"""A reviewer's decisions on manual items, failures, credits and articles. Each lapses with its inputs."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any

from codecheck.engine import articles
from codecheck.engine.analysis import Analysis
from codecheck.engine.calculation import lineage_of
from codecheck.engine.credit import claims_in
from codecheck.engine.judgement import CheckResult
from codecheck.engine.views import Default
from codecheck.errors import suggestion
from codecheck.formula.value import Value
from codecheck.model.fields import Role
from codecheck.model.part import entries
from codecheck.model.review import Decision
from codecheck.outcomes import Outcome
from codecheck.ruleset.parameters import LoadFactors, Parameter, Setting

CREDIT_ITEM = "credit/"
_BASIS_LENGTH = 10


class State(StrEnum):
    IN_FORCE = "in_force"
    LAPSED = "lapsed"
    UNBOUND = "unbound"
    UNMATCHED = "unmatched"


@dataclass(frozen=True)
class Ruling:
    """A decision as it stands today. `checks` are those that its item covers, and `basis` is their code now."""

    item: str
    decision: Decision
    state: State
    checks: tuple[str, ...]
    basis: str
    text: str

    @property
    def is_matched(self) -> bool:
        return self.state is not State.UNMATCHED

    @property
    def on_credit(self) -> bool:
        return self.is_matched and self.item.startswith(CREDIT_ITEM)

    @property
    def rejects(self) -> bool:
        """A rejection needs no basis to hold, since that errs on the safe side."""
        return self.decision.decision == "rejected" and self.state in (State.IN_FORCE, State.UNBOUND)

    @property
    def accepts(self) -> bool:
        return self.decision.decision == "accepted" and self.state is State.IN_FORCE


def rulings_on(result: Analysis) -> tuple[Ruling, ...]:
    return tuple(_ruling(result, item, decision) for item, decision in result.wall.decisions.items())


def covered_by(result: Analysis, item: str) -> list[CheckResult]:
    """An item is a check's identifier, the start of several, or a part that is by others."""
    undecided = [check for check in result.checks.values() if check.outcome in (Outcome.FAIL, Outcome.MANUAL)]
    if item in result.wall.by_others:
        return [check for check in undecided if item in check.calculation.clause.rule.parts]
    if item in result.checks:
        return [check for check in undecided if check.id == item]
    return [check for check in undecided if check.id.startswith(f"{item}/")]


class Bases:
    """The codes that tie decisions to one wall's inputs."""

    def __init__(self, result: Analysis) -> None:
        self._result = result
        self._wall = result.wall

    def of_whole_wall(self, item: str) -> str:
        """For a credit or an article, which any input or parameter may bear on."""
        settings = self._result.settings.items() if item.startswith(CREDIT_ITEM) else ()
        return _digest({item, *self._every_input, *(f"{name} {_content(setting)}" for name, setting in settings)})

    def of(self, checks: Sequence[CheckResult]) -> str:
        """A digest of the inputs, parameters and clauses behind the checks."""
        facts = {f"{check.id} {check.outcome}" for check in checks}
        cases = [case.calculation for check in checks for case in check.combinations or (check,)]
        behind = lineage_of(cases)
        settings = {name: setting for each in behind for name, setting in each.settings.items()}
        inputs = {path: value for each in behind for path, value in each.inputs.items()}
        facts.update(f"{name} {_content(setting)}" for name, setting in settings.items())
        facts.update(f"{path} {_plain(value)}" for path, value in inputs.items())
        facts.update(each.clause.key for each in behind if each.stop is None or each in cases)
        # A manual item rests on what the engineer looked at, which the graph cannot know, so every input counts.
        if any(check.outcome is Outcome.MANUAL for check in checks):
            facts |= self._every_input
        return _digest(facts)

    @cached_property
    def _every_input(self) -> set[str]:
        return {
            f"{each.path} {_plain(each.value)}" for each in entries(self._wall) if each.role is not Role.DESCRIPTIVE
        }


def _digest(facts: set[str]) -> str:
    return hashlib.sha256("\n".join(sorted(facts)).encode()).hexdigest()[:_BASIS_LENGTH]


def _whole_wall_items(result: Analysis) -> list[str]:
    """The credits that the wall takes, and the articles that are on the reviewer's checklist."""
    taken = (CREDIT_ITEM + claim.credit.name for claim, _ in claims_in(result.calculations))
    return [*dict.fromkeys(taken), *(each.item for each in result.articles if each.review)]


def basis_of(result: Analysis, checks: Sequence[CheckResult]) -> str:
    return Bases(result).of(checks)


def _plain(value: Any) -> str:
    """The same for 6 in and 0.5 ft, and for a default and the same value given."""
    if isinstance(value, Default):
        return _plain(value.value)
    if isinstance(value, tuple | list):
        return " ".join(map(_plain, value))
    return f"{value.value:.7g}" if isinstance(value, Value) else str(value)


def _content(setting: Setting) -> str:
    if isinstance(setting.content, LoadFactors):
        return str(sorted(setting.content.factors.items()))
    return _plain(setting.content) if isinstance(setting.content, Parameter) else setting.written


def _ruling(result: Analysis, item: str, decision: Decision) -> Ruling:
    checks = covered_by(result, item)
    deviation = any(check.outcome is Outcome.FAIL for check in checks)
    verb = f"Deviation {decision.decision}" if deviation else decision.decision.capitalize()
    made = f"{verb} by {decision.by}" + (f", {decision.date}" if decision.date else "")
    reason = " ".join(decision.reason.split())
    said = f"{made}: {reason}{'' if reason[-1] in '.!?' else '.'}"
    whole_wall = item.startswith((CREDIT_ITEM, articles.ITEM_PREFIX))
    if not checks and not (whole_wall and item in _whole_wall_items(result)):
        known = any(each == item or each.startswith(f"{item}/") for each in result.checks)
        why = "It is now neither a failure nor a manual item." if known else "This wall has no such item."
        hint = (
            "" if known else suggestion(item, [*result.checks, *result.wall.by_others, *_whole_wall_items(result)], 0)
        )
        return Ruling(item, decision, State.UNMATCHED, (), "", f"{why} {hint}".strip() + f" ({said})")
    basis = basis_of(result, checks) if checks else Bases(result).of_whole_wall(item)
    if decision.basis.strip().lower() == basis:
        state, text = State.IN_FORCE, said + (" The check still fails." if deviation else "")
    elif decision.basis:
        state, text = State.LAPSED, f"A decision has lapsed, since what it rested on has changed. ({said})"
    else:
        state, text = State.UNBOUND, f"A decision needs its basis, {basis}, to tie it to these inputs. ({said})"
    return Ruling(item, decision, state, tuple(check.id for check in checks), basis, text)
