"""The workbench's rows for entering a submitted value beside the calculated one."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from codecheck.engine.check_results import CheckResult
from codecheck.formula.printing import format_quantity
from codecheck.result import Result
from codecheck.review.comparison import Comparison
from codecheck.rules.calculation import Calculation
from codecheck.units import NUMBER, System, Unit
from codecheck_reports.wording import ratio_text, sides_text


@dataclass(frozen=True)
class SubmittedRow:
    """`key` is where the value goes under `submitted:`. A quantity has no `side`."""

    key: str
    calculation: Calculation
    side: str
    ours: str
    unit: Unit
    comparison: Comparison | None


def at_its_location(calculation: Calculation) -> list[Calculation]:
    """What a calculation depends on, and itself last. Other layers are left to the links."""
    return [each for each in calculation.lineage() if each.location == calculation.location or not each.series]


class SubmittedRows:
    def __init__(self, result: Result, system: System) -> None:
        self._result = result
        self._system = system
        self._compared = {(each.calculation, each.side): each for each in result.comparisons}

    def of_check(self, check: CheckResult) -> Iterator[SubmittedRow]:
        demand, capacity = sides_text(check, self._system)
        sides = ("demand", demand, check.unit), ("capacity", capacity, check.unit), ("ratio", ratio_text(check), NUMBER)
        return (self._row(check.calculation, *side) for side in sides if side[1])

    def of_quantity(self, calculation: Calculation) -> SubmittedRow:
        unit = calculation.clause.rule.unit
        return self._row(calculation, "", format_quantity(calculation.value.value, unit, self._system), unit)

    def of_calculation(self, calculation: Calculation, check: CheckResult | None) -> list[SubmittedRow]:
        """The rows for a calculation's own values, and then for its upstream quantities, the nearest first."""
        behind = reversed(at_its_location(calculation))
        quantities = [self.of_quantity(each) for each in behind if each.clause.rule.symbol and each.stop is None]
        return [*(self.of_check(check) if check else ()), *quantities]

    def by_location(self) -> dict[str, list[SubmittedRow]]:
        """Every value of the wall. Those at no numbered location come first, under ""."""
        rows = [self.of_quantity(self._result.by_id[identifier]) for identifier in self._result.quantities]
        rows += [row for check in self._result.checks.values() for row in self.of_check(check)]
        places: dict[str, list[SubmittedRow]] = {"": []}
        for row in rows:
            places.setdefault(row.calculation.location if row.calculation.series else "", []).append(row)
        return places

    @property
    def tally(self) -> str:
        counts = Counter(each.status for each in self._result.comparisons)
        return ", ".join(f"{status}: {count}" for status, count in sorted(counts.items()))

    def _row(self, calculation: Calculation, side: str, ours: str, unit: Unit) -> SubmittedRow:
        name = calculation.id if self._result.by_id[calculation.id] is calculation else calculation.key
        key = f"{name}.{side}" if side else name
        # A value in the wrong kind of unit is matched to no calculation, and is known only by its key.
        unmatched = (each for each in self._result.comparisons if each.id == key)
        comparison = self._compared.get((calculation, side)) or next(unmatched, None)
        return SubmittedRow(comparison.id if comparison else key, calculation, side, ours, unit, comparison)
