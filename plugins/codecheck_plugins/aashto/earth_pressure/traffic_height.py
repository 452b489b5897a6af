"""Article 3.11.6.4: live load surcharge as an equivalent height of soil, for the clauses of any wall type."""

from typing import NoReturn

from codecheck.plugin import (
    FT,
    KSF,
    Credit,
    NotApplicable,
    Parameters,
    Soil,
    Traffic,
    Unit,
    Value,
    at_least,
    consulted,
    step,
    take_credit,
)

REVIEW = "Given live load surcharge"
LOW_SURCHARGE = Credit(
    "low_traffic_surcharge",
    "Live load surcharge below the specified value",
    without="the specified live load surcharge",
)


def along_wall(traffic: Traffic, height: Value, traffic_height: Parameters) -> Value:
    """Table 3.11.6.4-2."""
    table = traffic_height.table("along_wall")
    return table.at(height, 2 if at_least(traffic.offset, traffic_height.clear_offset) else 1)


def pressure_along_wall(traffic: Traffic, soil: Soil, height: Value, traffic_height: Parameters) -> Value:
    if traffic.pressure:
        return traffic.pressure
    equivalent = traffic.equivalent_height or step("h_eq", along_wall(traffic, height, traffic_height), FT)
    return soil.unit_weight * equivalent


def given_surcharge(traffic: Traffic | None) -> Traffic:
    """The traffic, where the file gives its magnitude and does not leave it to the table."""
    consulted("traffic", "soils")
    if traffic is None or not (traffic.pressure or traffic.equivalent_height):
        raise NotApplicable("The file does not give the magnitude of a live load surcharge.")
    return traffic


def is_below(traffic: Traffic, height: Value, pressure: Value) -> bool:
    """Compares the surcharge in the form in which the file gives it."""
    if traffic.pressure:
        return not at_least(traffic.pressure, pressure)
    return traffic.equivalent_height is not None and not at_least(traffic.equivalent_height, height)


def review_against(traffic: Traffic, soil: Soil, height: Value, owner: str = "") -> NoReturn:
    """Compares the surcharge with the table's equivalent `height`, or with that of the `owner` named.

    An owner may accept less, so a shortfall is a credit and not a failure.
    """
    pressure, authority = soil.unit_weight * height, owner or "the table"
    if not is_below(traffic, height, pressure):
        raise NotApplicable(f"The given surcharge is no less than {authority} requires.")
    field, specified, unit = ("pressure", pressure, KSF) if traffic.pressure else ("equivalent_height", height, FT)
    given = _in_both_systems(getattr(traffic, field), unit)
    reason = f"The given surcharge is {given}, and {authority} gives {_in_both_systems(specified, unit)}."
    take_credit(LOW_SURCHARGE, reason, instead={f"traffic.{field}": specified if owner else None})
    raise NotApplicable(f"{reason} The difference is tested as a credit.")


def review_along_wall(
    traffic: Traffic,
    soil: Soil,
    height: Value,
    traffic_height: Parameters,
    credit: Parameters,
    owner_height: Value | None = None,
) -> NoReturn:
    """A file that states no offset may have its traffic clear of the wall, so the customary surcharge is enough."""
    is_customary = not is_below(traffic, credit.traffic_height, credit.traffic_pressure)
    table_applies = "offset" in traffic.model_fields_set or not is_customary
    tabulated = along_wall(traffic, height, traffic_height) if table_applies else None
    if owner_height and (tabulated is None or owner_height > tabulated):
        review_against(traffic, soil, owner_height, "the owner")
    if tabulated:
        review_against(traffic, soil, tabulated)
    raise NotApplicable("The file states no offset, and the given surcharge is no less than the customary one.")


def _in_both_systems(quantity: Value, unit: Unit) -> str:
    """A message is the same in either system of units, so it gives both."""
    return f"{unit.convert(quantity.value, 'us'):.3g} {unit.us} ({unit.convert(quantity.value, 'si'):.3g} {unit.si})"
