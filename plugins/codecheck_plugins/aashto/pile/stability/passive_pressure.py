"""Articles 3.11.5.4 and 3.11.5.6: factored passive pressure in front of the embedded pile."""

from dataclasses import dataclass

from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import KSF, NUMBER, PCF, SERVICE, STRENGTH, Parameters, Value, at_most, note, quantity, step
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.members import Piles
from codecheck_plugins.aashto.pile.ground.layers import EmbeddedLayer, buoyant_weight, effective_stress
from codecheck_plugins.aashto.pile.stress_states import STATE, STATIC


def passive_along(layer: EmbeddedLayer, stress: Piecewise) -> Piecewise:
    """Unfactored, and times the arching factor."""
    pressure = stress.between(layer.top, layer.bottom) * layer.passive.value
    if layer.variation:
        pressure = pressure.times(layer.variation)
    if layer.cohesive and layer.cohesive_variation:
        return (pressure + layer.cohesive_variation * layer.cohesive.value) * layer.arching.value
    return pressure.shifted(float(layer.cohesive or 0)) * layer.arching.value


@dataclass(frozen=True)
class ClayResistance:
    """How undrained clay resists a row of piles. Pressures are factored, and act on the pile's own width.

    The clay between the piles adds whatever resistance it has beyond holding the ground behind it, so a row of piles
    never resists more than a continuous wall. The result is limited by the arching factor and by Broms's net pressure.
    """

    gap_ratio: float
    maximum_arching: float
    bearing_factor: float
    resistance_factor: float
    load_factor: float
    arching_from: float

    def pressure(
        self, layer: EmbeddedLayer, passive: Piecewise, active: Piecewise, other_loads: Piecewise
    ) -> Piecewise:
        top, bottom = layer.top, layer.bottom
        active, zero = active.between(top, bottom), Piecewise.uniform(top, bottom, 0)
        net_resistance = (
            passive - active * (self.resistance_factor / self.load_factor) - other_loads.between(top, bottom)
        )
        row = passive + net_resistance.at_least(zero).between(self.arching_from, bottom) * self.gap_ratio
        return self._limited(row, layer, passive, active)

    def widest(self, layer: EmbeddedLayer, passive: Piecewise, active: Piecewise) -> Piecewise:
        """With the full passive pressure on the clay between the piles, as an arching factor alone would give."""
        return self._limited(passive * (1 + self.gap_ratio), layer, passive, active.between(layer.top, layer.bottom))

    def _limited(self, row: Piecewise, layer: EmbeddedLayer, passive: Piecewise, active: Piecewise) -> Piecewise:
        broms = active.shifted(self.resistance_factor * self.bearing_factor * float(layer.clay_strength or 0))
        return row.at_most(passive * self.maximum_arching).at_most(broms)


@quantity("11.5.7", "Resistance factor on passive pressure", "φ_p", limit_states=STRENGTH)
def passive_resistance_factor(resistance_factor: Parameters) -> Value:
    return resistance_factor.pile_passive


@quantity("11.5.7", "Resistance factor on passive pressure", "φ_p", NUMBER, limit_states=SERVICE,
          name="passive_resistance_factor")  # fmt: skip
def service_passive_resistance_factor(resistance_factor: Parameters) -> Value:
    return resistance_factor.pile_service


@quantity("3.11.5.6", "Resistance of undrained clay to a row of piles", limit_states=STATIC, per=STATE)
def clay_resistance(
    embedded_layers: list[EmbeddedLayer],
    piles: Piles,
    embedded_width: Value,
    is_continuous: bool,
    passive_resistance_factor: Value,
    embedded_load_factor: Value,
    pile_clay: Parameters,
) -> ClayResistance | None:
    if not any(layer.clay_strength for layer in embedded_layers):
        return None
    note(
        "The clay between the piles adds its net resistance, up to the maximum arching factor and to Broms's net "
        "pressure on a single pile."
    )
    gap = step("g", piles.spacing / embedded_width - 1, NUMBER, "the clear spacing, in pile widths")
    # Near the surface a discrete pile pushes out a shallow wedge, which the clay beside it does not share.
    neglected = 0.0 if is_continuous else pile_clay.neglected_widths.value * embedded_width.value
    return ClayResistance(
        gap.value,
        pile_clay.maximum_arching.value,
        pile_clay.lateral_bearing_factor.value,
        passive_resistance_factor.value,
        embedded_load_factor.value,
        embedded_layers[0].top + neglected,
    )


@quantity("3.11.5.4", "Passive pressure, times the arching factor", limit_states=STATIC, per=STATE)
def passive_diagram(
    embedded_layers: list[EmbeddedLayer],
    front_water_depth: Value | None,
    passive_resistance_factor: Value,
    clay_resistance: ClayResistance | None,
    embedded_active_diagram: PressureDiagram,
    driving_pressures: list[PressureDiagram],
) -> Piecewise:
    first = embedded_layers[0]
    factored = passive_resistance_factor * first.arching
    submerged = front_water_depth and at_most(front_water_depth, first.top)
    weight = buoyant_weight(first.soil) if submerged else first.soil.unit_weight
    remark = "its mean growth with depth" if first.variation else "its growth with depth, at its top"
    step("p′_p", factored * first.passive * weight, PCF, remark)
    if first.cohesive:
        step("p_pc", factored * first.cohesive, KSF, "from cohesion")
    stress = effective_stress(embedded_layers, front_water_depth)

    def pressure(layer: EmbeddedLayer) -> Piecewise:
        passive = passive_along(layer, stress) * passive_resistance_factor.value
        if not (clay_resistance and layer.clay_strength):
            return passive
        others = Piecewise.total(each.pressure for each in driving_pressures if each is not embedded_active_diagram)
        return clay_resistance.pressure(layer, passive, embedded_active_diagram.pressure, others)

    return Piecewise.total(map(pressure, embedded_layers))
