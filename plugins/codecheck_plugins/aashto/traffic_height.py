"""Article 3.11.6.4: traffic as a height of soil, for the clauses of any wall type."""

from collections.abc import Callable
from typing import NoReturn

from codecheck.model.loads import Traffic
from codecheck.model.soils import Soil
from codecheck.plugin import FT, KSF, Manual, NotApplicable, NotCovered, Parameters, Value, consulted, step
from codecheck.rounding import at_least
from codecheck.units import Unit

REVIEW = "Traffic in the file against the table"


def along_wall(traffic: Traffic, height: Value, traffic_height: Parameters) -> Value:
    """Table 3.11.6.4-2."""
    table = traffic_height.table("along_wall")
    return table.at(height, 2 if at_least(traffic.offset, traffic_height.clear_offset) else 1)


def pressure_along_wall(traffic: Traffic, soil: Soil, height: Value, traffic_height: Parameters) -> Value:
    if traffic.pressure:
        return traffic.pressure
    equivalent = traffic.equivalent_height or step("h_eq", along_wall(traffic, height, traffic_height), FT)
    return soil.unit_weight * equivalent


def review_traffic(traffic: Traffic | None, soil: Soil, look_up: Callable[[Traffic], Value]) -> NoReturn:
    """An owner may accept less than the table, so a shortfall is for the engineer and does not fail the wall."""
    consulted("traffic", "soils")
    given = (traffic.pressure or traffic.equivalent_height) if traffic else None
    if traffic is None or given is None:
        raise NotApplicable("The file gives no size of traffic.")
    try:
        height = look_up(traffic)
    except NotCovered:
        raise NotApplicable("The ruleset has no table of traffic heights.") from None
    symbol, tabulated, unit = ("q", soil.unit_weight * height, KSF) if traffic.pressure else ("h_eq", height, FT)
    if at_least(given, tabulated):
        raise NotApplicable("The file's traffic is no less than the table's.")
    raise Manual(
        f"The wall was checked for the file's traffic of {_written(given, unit)}, and the table gives "
        f"{_written(tabulated, unit)}. Confirm that the owner accepts less, or remove the figure to use the table.",
        step(f"{symbol},table" if "_" in symbol else f"{symbol}_table", tabulated, unit),
    )


def _written(figure: Value, unit: Unit) -> str:
    """A message is the same in either system of units, so it gives both."""
    return f"{unit.convert(figure.value, 'us'):.3g} {unit.us} ({unit.convert(figure.value, 'si'):.3g} {unit.si})"
