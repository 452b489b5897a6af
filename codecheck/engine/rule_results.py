"""Validates the value that a rule returns, or finds the reason that its inputs stop it."""

import math
from collections.abc import Collection, Iterable
from typing import Any

from codecheck.engine.plan import Task
from codecheck.formula.dimensions import DimensionError, dimension_of, noun_for, powers_of, require_alike
from codecheck.formula.value import Operand, Symbol, Value, symbols_in
from codecheck.outcomes import SEVERITY, MissingInput, NotApplicable, NotStated, Stop, UnlikeDimensions
from codecheck.rules.calculation import Calculation, step
from codecheck.rules.rule import Check
from codecheck.units import NUMBER


def governing_stop(stops: list[Stop]) -> Stop:
    """Chooses among the reasons that several inputs stopped. A rule that does not apply needs no input."""
    if len(stops) == 1:
        return stops[0]
    # A value that is not stated comes before a failure, since with that value the rule might not apply at all.
    first = min(
        stops,
        key=lambda stop: (not isinstance(stop, NotApplicable), not isinstance(stop, NotStated), SEVERITY[stop.outcome]),
    )
    if isinstance(first, MissingInput):
        fields = (field for stop in stops if isinstance(stop, MissingInput) for field in stop.fields)
        return type(first)(*fields, reason=first.reason)
    return first


def validated_result(task: Task, value: Any, calculation: Calculation) -> Any:
    """Gives the returned value its symbol, and refuses values that are not finite or have unlike dimensions."""
    rule = task.clause.rule
    if rule.kind == "check":
        _require_alike(value.demand, value.capacity, calculation)
        value = _named_check(value)
        if not (math.isfinite(value.demand.value) and math.isfinite(value.capacity.value)):
            raise ValueError("its demand or capacity is not a finite number")
    elif rule.symbol:
        if not isinstance(value, Value):
            raise TypeError("a quantity with a symbol must return a Value")
        if not (calculation.steps and calculation.steps[-1] is value and calculation.steps[-1].name == rule.symbol):
            value = step(rule.symbol, value, rule.unit)
    elif rule.kind == "locations" and not value:
        raise NotApplicable(f"The wall has no {rule.name}.")
    for each in calculation.steps:
        if not math.isfinite(each.value):
            raise ValueError(f"{each.name} is not a finite number")
    return value


def check_dimensions(
    calculation: Calculation, comparisons: Iterable[tuple[Value, Value]], parameters: Collection[str]
) -> None:
    """Refuses a comparison or a step in which one of these parameters has the wrong dimension."""
    for first, second in comparisons:
        if any(name in parameters for side in (first, second) for name in _parameters_in(side)):
            _require_alike(first, second, calculation)
    for each in calculation.steps:
        if each.operator == "step" and (used := [n for n in _parameters_in(each.operands[0]) if n in parameters]):
            try:
                found = dimension_of(each.operands[0])
                if each.unit is not NUMBER and found not in (None, powers_of(each.unit)):
                    raise DimensionError(
                        f"{each.name} comes to {noun_for(found)}, not {noun_for(powers_of(each.unit))}"
                    )
            except DimensionError as error:
                raise _unlike(calculation, error, used) from None


def _require_alike(first: Operand, second: Operand, calculation: Calculation) -> None:
    try:
        require_alike(first, second)
    except DimensionError as error:
        raise _unlike(calculation, error, [*_parameters_in(first), *_parameters_in(second)]) from None


def _parameters_in(formula: Operand) -> list[str]:
    return [each.source for each in symbols_in(formula) if each.operator == "parameter"]


def _unlike(calculation: Calculation, error: DimensionError, parameters: list[str]) -> UnlikeDimensions:
    names = tuple(dict.fromkeys(parameters))
    remedy = f" Check the unit of the parameter {' and of '.join(names)}." if names else ""
    return UnlikeDimensions(f"In {calculation.clause.key}, {error}.{remedy}", names)


def _named_check(check: Check) -> Check:
    demand, capacity = check.demand, check.capacity
    unit = check.unit or next((side.unit for side in (demand, capacity) if isinstance(side, Symbol)), None)
    if unit is None:
        raise TypeError("a Check needs a unit, or a demand or capacity that is named with step()")
    if not isinstance(demand, Symbol):
        demand = step("demand", demand, unit)
    if not isinstance(capacity, Symbol):
        capacity = step("capacity", capacity, unit)
    return Check(demand, capacity, check.message, unit)
