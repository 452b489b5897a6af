"""The basis of a decision: a digest of the inputs and parameters behind it. The decision lapses when that changes."""

import hashlib
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from codecheck.engine.analysis import Analysis
from codecheck.engine.check_results import CheckResult
from codecheck.formula.value import Value
from codecheck.model.fields import Role
from codecheck.model.part import entries
from codecheck.outcomes import Outcome
from codecheck.rules.calculation import lineage_of
from codecheck.rules.input_views import Default
from codecheck.rules.parameters import LoadFactors, Parameter, Setting

CREDIT_ITEM = "credit/"
_LENGTH = 10


class Bases:
    """Computes the basis of each item of one wall that a reviewer can decide."""

    def __init__(self, result: Analysis) -> None:
        self._result = result

    def of(self, checks: Sequence[CheckResult]) -> str:
        """For checks: the inputs, parameters and clauses behind them."""
        facts = {f"{check.id} {check.outcome}" for check in checks}
        cases = [case.calculation for check in checks for case in check.combinations or (check,)]
        behind = lineage_of(cases)
        facts.update(each.clause.key for each in behind if each.stop is None or each in cases)
        facts.update(setting_fact(setting) for each in behind for setting in each.settings.values())
        facts.update(input_fact(path, value) for each in behind for path, value in each.inputs.items())
        # A manual item depends on what the engineer looked at, which the graph cannot know, so every input counts.
        if any(check.outcome is Outcome.MANUAL for check in checks):
            facts |= self.every_input
        return digest(facts)

    def of_whole_wall(self, item: str) -> str:
        """For a credit or an article, which any input or parameter may bear on."""
        facts = {item, *self.every_input}
        if item.startswith(CREDIT_ITEM):
            facts.update(map(setting_fact, self._result.settings.values()))
            # The reviewer was not shown what the credit does to the checks that were by others.
            facts.update(input_fact("by_others", part) for part in self._result.wall.by_others)
        return digest(facts)

    @cached_property
    def every_input(self) -> set[str]:
        given = entries(self._result.wall)
        return {input_fact(each.path, each.value) for each in given if each.role is not Role.DESCRIPTIVE}


def digest(facts: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(sorted(facts)).encode()).hexdigest()[:_LENGTH]


def input_fact(path: str, value: Any) -> str:
    return f"{path} {_plain(value)}"


def setting_fact(setting: Setting) -> str:
    if isinstance(setting.content, LoadFactors):
        return f"{setting.name} {sorted(setting.content.factors.items())}"
    return f"{setting.name} {_plain(setting.content) if isinstance(setting.content, Parameter) else setting.written}"


def _plain(value: Any) -> str:
    """Normalizes a value, so that 6 in equals 0.5 ft and a default equals the same value when it is given."""
    if isinstance(value, Default):
        return _plain(value.value)
    if isinstance(value, tuple | list):
        return " ".join(map(_plain, value))
    return f"{value.value:.7g}" if isinstance(value, Value) else str(value)
