"""Lets a rule have other checks evaluated again, on the wall without some of its loads or with an input changed."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import chain
from typing import Any

from codecheck.engine.check_results import CheckResult, judge
from codecheck.engine.plan import Task
from codecheck.engine.reevaluation import Calculated, Change, Job, Reevaluation
from codecheck.model.changes import as_inputs
from codecheck.outcomes import NotStated, Outcome
from codecheck.rules.calculation import RUNNING
from codecheck.rules.claims import Claim
from codecheck.rules.input_views import view_of


class Recheck:
    """Given to a rule that has an argument `Annotated[Recheck, ChecksNamed(...)]`, for those checks."""

    def __init__(
        self, job: Job, calculated: Calculated, evaluate: Callable[[Job], Calculated], checks: Sequence[Task]
    ) -> None:
        self.wall = job.wall
        self._job, self._calculated, self._evaluate, self._checks = job, calculated, evaluate, checks

    def field(self, name: str) -> Any:
        """A field of the wall file as a rule's argument would receive it, or None if there is no such field."""
        return getattr(view_of(self.wall), name, None)

    @cached_property
    def _passing(self) -> dict[Task, list[CheckResult]]:
        judged = [(task, judge(self._calculated[task].values(), self.wall.by_others)) for task in self._checks]
        _require_stated(each for _, checks in judged for each in checks)
        passing = {task: [each for each in checks if each.outcome is Outcome.PASS] for task, checks in judged}
        return {task: checks for task, checks in passing.items() if checks}

    @property
    def passing(self) -> list[CheckResult]:
        return list(chain(*self._passing.values()))

    def without(self, *paths: str, instead: Mapping[str, Any] | None = None) -> list[tuple[CheckResult, CheckResult]]:
        """Each passing check, paired with its result when these blocks are removed or these quantities are zero."""
        after = self._results(dict.fromkeys(paths) | as_inputs(self.wall, instead or {}))
        pairs = [(each, after[each.id]) for each in self.passing if each.id in after]
        _require_stated(again for _, again in pairs)
        return pairs

    def with_inputs(self, instead: Mapping[str, Any]) -> dict[str, CheckResult]:
        """Every check of the rules that pass, with inputs changed as `take_credit` changes them."""
        after = self._results(as_inputs(self.wall, instead))
        _require_stated(after.values())
        return after

    def all_checks_with(self, instead: Mapping[str, Any]) -> list[CheckResult]:
        """Every named check, passing or not, evaluated with the inputs changed as `take_credit` changes them."""
        reevaluation = Reevaluation(self._job, self._calculated, self._evaluate, self._checks)
        return self._judged(reevaluation, self._checks, as_inputs(self.wall, instead))

    @cached_property
    def _reevaluation(self) -> Reevaluation:
        return Reevaluation(self._job, self._calculated, self._evaluate, self._passing)

    def _results(self, inputs: Mapping[str, Any]) -> dict[str, CheckResult]:
        return {each.id: each for each in self._judged(self._reevaluation, self._passing, inputs)}

    def _judged(
        self, reevaluation: Reevaluation, checks: Iterable[Task], inputs: Mapping[str, Any]
    ) -> list[CheckResult]:
        again = reevaluation.by_task(Change(inputs))
        changed = (made for task, made in again.items() if made is not self._calculated[task])
        self._adopt([claim for made in changed for each in made.values() for claim in each.claims])
        return [each for task in checks for each in judge(again[task].values(), ())]

    def _adopt(self, claims: list[Claim]) -> None:
        """The running rule depends on the credits of its recheck. One that only the changed wall takes is new here."""
        if claims and (running := RUNNING.get()):
            made = chain.from_iterable(each.values() for each in self._calculated.values())
            known = {claim.credit for each in made for claim in each.claims}
            running.claims += tuple(Claim(each.credit, "", {}) if each.credit in known else each for each in claims)

    def rest_on(self, check: CheckResult) -> None:
        """Traces the running rule to the check that it reports on."""
        if running := RUNNING.get():
            running.upstream += [each.calculation for each in check.combinations or (check,)]


def value_behind(check: CheckResult, quantity: str) -> Any:
    """The value of a quantity that the check depends on, or None. A rule that reads it here does not stop with it."""
    behind = (each for each in check.calculation.lineage() if each.clause.rule.name == quantity and not each.stop)
    return next((each.value for each in behind), None)


def _require_stated(checks: Iterable[CheckResult]) -> None:
    """The worst of some checks is unknown while one of them needs a value that is not stated."""
    if fields := [name for each in checks if isinstance(each.calculation.stop, NotStated) for name in each.missing]:
        raise NotStated(*fields)
