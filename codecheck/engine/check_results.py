"""Compares each check's demand with its capacity, and finds the governing load combination."""

import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from codecheck.outcomes import SEVERITY, Manual, MissingInput, Outcome
from codecheck.rules.calculation import Calculation
from codecheck.units import NUMBER, Unit

FLOATING_POINT = 1e-9


@dataclass(frozen=True, slots=True)
class CheckResult:
    """One check. `demand` and `capacity` are in internal units; `unit.convert` gives them as shown.

    `calculation` is under the governing load combination, and `combinations` holds the results under all of them.
    """

    id: str
    outcome: Outcome
    calculation: Calculation
    demand: float | None = None
    capacity: float | None = None
    ratio: float | None = None
    unit: Unit = NUMBER
    message: str = ""
    combinations: tuple["CheckResult", ...] = ()

    @property
    def title(self) -> str:
        return self.calculation.clause.rule.title

    @property
    def missing(self) -> tuple[str, ...]:
        """The fields to ask the designer for."""
        stop = self.calculation.stop
        return stop.fields if isinstance(stop, MissingInput) and self.outcome is Outcome.MISSING_INPUT else ()

    @property
    def severity(self) -> tuple[int, float]:
        """A sort key that puts the most critical first. A failure with no CDR is the most critical of all."""
        unrated = -math.inf if self.outcome is Outcome.FAIL else math.inf
        return SEVERITY[self.outcome], unrated if self.ratio is None else self.ratio


def judge(calculations: Iterable[Calculation], by_others: Collection[str]) -> list[CheckResult]:
    by_id: dict[str, list[CheckResult]] = {}
    for calculation in calculations:
        if calculation.clause.rule.kind == "check":
            by_id.setdefault(calculation.id, []).append(_compared(calculation))
    checks = [results[0] if len(results) == 1 else _worst(results) for results in by_id.values()]
    return [_left_to_others(check, by_others) for check in checks] if by_others else checks


def _compared(calculation: Calculation) -> CheckResult:
    if stop := calculation.stop:
        if isinstance(stop, Manual) and stop.demand:
            demand, unit = stop.demand.value, stop.demand.unit
            return CheckResult(calculation.id, stop.outcome, calculation, demand, unit=unit, message=stop.message)
        return CheckResult(calculation.id, stop.outcome, calculation, message=stop.message)
    check = calculation.value
    demand, capacity = float(check.demand.value), float(check.capacity.value)
    outcome = Outcome.PASS if demand <= capacity + FLOATING_POINT * abs(capacity) else Outcome.FAIL
    # Without a demand there is nothing to divide by, and the comparison stands alone.
    ratio = capacity / demand if demand > FLOATING_POINT * abs(capacity) else None
    return CheckResult(calculation.id, outcome, calculation, demand, capacity, ratio, check.unit, check.message)


def _worst(results: list[CheckResult]) -> CheckResult:
    worst = min(results, key=lambda result: result.severity)
    return CheckResult(
        worst.id, worst.outcome, worst.calculation, worst.demand, worst.capacity, worst.ratio, worst.unit,
        worst.message, tuple(results),
    )  # fmt: skip


def _left_to_others(check: CheckResult, by_others: Collection[str]) -> CheckResult:
    part = check.calculation.clause.rule.part_in(by_others)
    if not part or check.outcome is Outcome.NOT_APPLICABLE:
        return check
    message = f"By others ({part.replace('_', ' ')}): obtain and review their calculation."
    if check.outcome is Outcome.FAIL:
        message += " On the data in this file it FAILS."
    return CheckResult(check.id, Outcome.MANUAL, check.calculation, message=message)
