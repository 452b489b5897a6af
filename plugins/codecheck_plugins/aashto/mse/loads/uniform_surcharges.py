"""Article 11.10.10.1: uniform permanent surcharges, such as pavement."""

from collections.abc import Sequence
from dataclasses import dataclass

from codecheck.plugin import (
    ASD,
    CONSTRUCTION,
    KIP_PER_FT,
    KSF,
    LRFD,
    Force,
    NotApplicable,
    Value,
    at_least,
    greatest,
    quantity,
    step,
)
from codecheck.walls.mse.abutment import Abutment
from codecheck.walls.mse.loads import Pavement
from codecheck_plugins.aashto.mse.external.earth_pressure import thrust_forces

EVERY_STATE = LRFD | ASD
AFTER_CONSTRUCTION = EVERY_STATE - CONSTRUCTION


@dataclass(frozen=True)
class UniformSurcharge:
    """A pressure that extends back from `start`. For fill ("EV"), `behind` is its value behind the reinforced zone.

    The weight of a `temporary` one does not resist sliding or overturning.
    """

    name: str
    load: str
    pressure: Value
    start: Value
    behind: Value | None = None
    temporary: bool = False

    def width_on(self, length: Value) -> Value | None:
        """The width that it covers within `length` of the facing."""
        if at_least(self.start, length):
            return None
        return length - self.start if self.start > 0 else length


@quantity("11.10.10.1", "Weight of the pavement", "q_pv", KSF)
def pavement_pressure(pavement: Pavement | None) -> Value:
    if pavement is None:
        raise NotApplicable("The wall carries no pavement.")
    return pavement.unit_weight * pavement.thickness


@quantity("11.10.10.1", "The pavement as a surcharge", limit_states=AFTER_CONSTRUCTION, adds_to="blanket_loads")
def pavement_blanket(
    pavement_pressure: Value, pavement: Pavement | None, abutment: Abutment | None
) -> UniformSurcharge:
    assert pavement
    start = greatest(pavement.offset, abutment.offset + abutment.width) if abutment else pavement.offset
    return UniformSurcharge("Pavement", "DW", pavement_pressure, start)


@quantity("11.10.5.2", "Forces of uniform surcharges", limit_states=EVERY_STATE, adds_to="external_forces")
def blanket_forces(
    blanket_loads: Sequence[UniformSurcharge],
    active_coefficient: Value,
    thrust_height: Value,
    thrust_angle: Value | None,
    base_width: Value,
) -> list[Force]:
    if not blanket_loads:
        raise NotApplicable("The wall carries no permanent surcharge.")
    forces = []
    for each in blanket_loads:
        if width := each.width_on(base_width):
            weight = step("V_s", each.pressure * width, KIP_PER_FT, each.name.lower())
            forces.append(Force(each.name, each.load, "vertical", weight, base_width - width / 2, each.temporary))
        pressure = active_coefficient * (each.behind or each.pressure)
        thrust = step("F_s", pressure * thrust_height, KIP_PER_FT, each.name.lower())
        load = "EH" if each.load == "EV" else each.load
        forces += thrust_forces(each.name, load, thrust, thrust_height / 2, thrust_angle, base_width)
    return forces
