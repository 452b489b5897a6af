"""Labels that the drawings of all wall types share."""

from codecheck.drawing.section import Section
from codecheck.formula.printing import format_number
from codecheck.model.loads import Seismic, Traffic
from codecheck.model.soils import Soil
from codecheck.outcomes import NotStated

_SOIL_PROPERTIES = {"γ": "unit_weight", "ϕ": "friction_angle", "c": "cohesion", "Su": "undrained_strength"}


def soil_label(section: Section, name: str, soil: Soil, joint: str = "\n") -> str:
    """The name on the first line, and then the properties joined by `joint`."""
    given = []
    for symbol, field in _SOIL_PROPERTIES.items():
        try:
            if (value := getattr(soil, field)) and value.value:
                given.append(f"{symbol} = {section.text_of(value)}")
        except NotStated:
            given.append(f"{symbol} not stated")
    return f"{name}\n{joint.join(given)}"


def traffic_label(section: Section, traffic: Traffic) -> str:
    if traffic.equivalent_height:
        return f"Traffic, {section.text_of(traffic.equivalent_height)} of soil"
    return f"Traffic, {section.text_of(traffic.pressure)}" if traffic.pressure else "Traffic"


def seismic_label(seismic: Seismic) -> str:
    given = {"PGA": seismic.peak_ground_acceleration, "kh": seismic.horizontal_coefficient}
    return ", ".join(["Earthquake", *(f"{name} {format_number(each.value)}" for name, each in given.items() if each)])
