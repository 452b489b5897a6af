"""Labels that the drawings of all wall types share."""

from codecheck.formula.printing import format_number
from codecheck.model.loads import Seismic, Traffic
from codecheck.model.soils import Soil
from codecheck_reports.drawing.section import Section


def soil_label(section: Section, name: str, soil: Soil, joint: str = "\n") -> str:
    """The name on the first line, and then the properties joined by `joint`."""
    properties = {"γ": soil.unit_weight, "ϕ": soil.friction_angle, "c": soil.cohesion, "Su": soil.undrained_strength}
    given = (f"{symbol} = {section.text_of(value)}" for symbol, value in properties.items() if value and value.value)
    return f"{name}\n{joint.join(given)}"


def traffic_label(section: Section, traffic: Traffic) -> str:
    if traffic.equivalent_height:
        return f"Traffic, {section.text_of(traffic.equivalent_height)} of soil"
    return f"Traffic, {section.text_of(traffic.pressure)}" if traffic.pressure else "Traffic"


def seismic_label(seismic: Seismic) -> str:
    given = {"PGA": seismic.peak_ground_acceleration, "kh": seismic.horizontal_coefficient}
    return ", ".join(["Earthquake", *(f"{name} {format_number(each.value)}" for name, each in given.items() if each)])
