"""Matches each value in the designer's submittal to the calculated value that it stands for."""

import math
import re
from dataclasses import dataclass
from functools import cached_property

from codecheck.engine.analysis import Analysis
from codecheck.errors import InputError, suggestion
from codecheck.formula.printing import format_number
from codecheck.formula.value import Symbol, Value
from codecheck.outcomes import Manual
from codecheck.quantities import parse
from codecheck.rules.calculation import Calculation
from codecheck.units import NUMBER, SIZE_OF, Unit, typeset

AGREEMENT = 0.01
# A last digit worth more than this share counts only as far as rounding goes, or "3" would agree with 2.01.
COARSE = 0.1
SIDES = ("demand", "capacity", "ratio")

_NUMBER = re.compile(r"(\d[\d,]*)?(?:\.(\d*))?(?:[eE]([-+]?\d+))?", re.ASCII)
_FEET_THEN_INCHES = re.compile(r"(?:['’′]|ft\.?|feet|foot)[ -]*(?=[\d.½¼¾⅛⅜⅝⅞⅓])", re.IGNORECASE)
_FRACTION = re.compile(r"\d[/⁄](\d+)|[½¼¾⅛⅜⅝⅞⅓]")


class Unmatched(Exception):
    """Says why a value has nothing to be compared with."""


@dataclass(frozen=True, eq=False)
class SubmittedValue:
    """A submitted value and the calculated one (`ours`). `digit` is one unit of the last printed place.

    `value` and `digit` are in internal units. `side` is a check's demand, capacity or ratio, and empty for a quantity.
    """

    id: str
    written: str
    value: float
    label: str
    digit: float
    calculation: Calculation
    side: str
    ours: Value
    unit: Unit

    @property
    def tolerance(self) -> float:
        size = abs(self.value)
        return max(AGREEMENT * size, self.digit / 2, min(self.digit, COARSE * size)) * (1 + 1e-9)

    def agrees_with(self, value: float | None) -> bool:
        return value is not None and abs(value - self.value) <= self.tolerance

    def shown(self, value: float) -> str:
        """Formats a value in the submitted unit, to as many places and at least four significant digits."""
        digits = math.ceil(math.log10(abs(value) / self.digit)) if value and self.digit else 0
        label = typeset(self.label)
        return format_number(value / SIZE_OF[self.label], min(max(digits, 4), 8)) + (
            label if label in ("", "°") else f" {label}"
        )

    @cached_property
    def quantity(self) -> Calculation | None:
        """The quantity for which it can be substituted. A check's demand or capacity is often such a quantity."""
        if not self.side:
            return self.calculation
        ours = self.ours
        for each in reversed(list(self.calculation.lineage())) if isinstance(ours, Symbol) else ():
            if each.clause.rule.symbol and each.stop is None and each.value.operands is ours.operands != ():
                return each
            if each.value is ours:
                return each
        return None


def side_of(calculation: Calculation | None, side: str) -> Value | None:
    """A quantity, or a check's demand, capacity or ratio, with its formula. None where there is no such number."""
    if calculation is None:
        return None
    if calculation.stop:
        return calculation.stop.demand if isinstance(calculation.stop, Manual) and side == "demand" else None
    found = calculation.value
    if side == "ratio":
        found = found.capacity / found.demand if found.demand.value > 0 else None
    elif side:
        found = getattr(found, side)
    return found if isinstance(found, Value) else None


def last_digit(written: str, label: str) -> float:
    if parts := _FEET_THEN_INCHES.split(written, maxsplit=1)[1:]:
        return last_digit(parts[0], "in")
    if ":" in written or " to " in written:
        return 0.0
    if fraction := _FRACTION.search(written):
        # 1/3 is exact as a coefficient, and a rule reads to a sixteenth.
        return SIZE_OF[label] / max(int(fraction[1] or 0), 16) if label else 0.0
    number = next(match for match in _NUMBER.finditer(written) if match[0])
    return SIZE_OF[label] * 10.0 ** min(int(number[3] or 0) - len(number[2] or ""), 12)


def submitted_value_for(result: Analysis, key: str, written: str) -> SubmittedValue:
    value, label = parse(written)
    calculation, side = _subject(result, key, label)
    ours = side_of(calculation, side)
    if ours is None:
        why = calculation.stop.message if calculation.stop else "It has no demand." if side else "It is not a number."
        raise Unmatched(f"There is no value to compare it with. {why}")
    unit = _unit(calculation, side, ours)
    if label not in unit.spellings:
        needed = "no unit" if unit is NUMBER else f"{unit.us} or {unit.si}"
        raise Unmatched(f"It is in {label or 'no unit'}, and this {unit.noun} takes {needed}.")
    return SubmittedValue(key, written, value, label, last_digit(written, label), calculation, side, ours, unit)


def refuse_bare_numbers(result: Analysis) -> None:
    """As elsewhere in a wall file, a dimension needs its unit. Only the ruleset knows which values are dimensions."""
    problems = []
    for key, written in result.wall.submitted.items():
        if parse(written).label:
            continue
        try:
            calculation, side = _subject(result, key, "")
            parse(written, _unit(calculation, side, side_of(calculation, side)))
        except Unmatched:
            continue
        except ValueError as error:
            problems.append(result.wall.origin.problem(f"submitted.{key}", str(error)))
    if problems:
        raise InputError(*problems)


def _unit(calculation: Calculation, side: str, ours: Value | None) -> Unit:
    if not side:
        return calculation.clause.rule.unit
    if side != "ratio" and calculation.stop is None:
        unit: Unit = calculation.value.unit
        return unit
    return ours.unit if isinstance(ours, Symbol) else NUMBER


def _subject(result: Analysis, key: str, label: str) -> tuple[Calculation, str]:
    identifier, _, side = key.rpartition(".")
    if side not in SIDES:
        if identifier in result.checks:
            raise Unmatched(f"A check has no '{side}'. {suggestion(side, SIDES)}")
        identifier, side = key, ""
    try:
        calculation = result.calculation(identifier)
    except InputError as error:
        raise Unmatched(str(error)) from None
    if calculation.clause.rule.kind != "check":
        if side:
            raise Unmatched(f"'{identifier}' is a quantity, not a check; leave out '.{side}'.")
        return calculation, ""
    if identifier in result.checks:
        calculation = result.checks[identifier].calculation
    if not side and (label or (calculation.stop is None and calculation.value.unit is NUMBER)):
        raise Unmatched(f"'{identifier}' is a check; add .demand, .capacity or .ratio.")
    return calculation, side or "ratio"
