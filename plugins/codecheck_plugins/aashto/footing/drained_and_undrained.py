"""The drained and undrained cases in which the foundation soil is checked."""

from codecheck.plugin import MissingInput, Soil, Value, locations, path_of, required

PER, UNDRAINED = "drainage_state", "undrained"


@locations("The foundation soil drained, and undrained where that strength is given")
def drainage_state(foundation_soil: Soil) -> dict[str, str]:
    return {"": "drained", UNDRAINED: UNDRAINED} if foundation_soil.undrained_strength else {"": "drained"}


def clay_strength(soil: Soil, drainage_state: str) -> Value | None:
    """The shear strength of a soil that has no friction in this case, or None for a frictional soil."""
    if drainage_state == UNDRAINED:
        return required(soil.undrained_strength)
    if soil.friction_angle > 0:
        return None
    if soil.cohesion <= 0 and soil.undrained_strength:
        raise MissingInput(path_of(soil, "friction_angle"), reason="The long-term check needs the drained strength.")
    return soil.cohesion
