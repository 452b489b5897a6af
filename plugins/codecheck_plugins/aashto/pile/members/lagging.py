"""Article 11.8.5.2: timber lagging, simply supported on the flanges, at the depth of maximum pressure."""

from typing import Annotated

from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import (
    FT,
    IN,
    IN3,
    IN4,
    KIP,
    KIP_FT,
    KIP_PER_FT,
    KSF,
    SERVICE,
    STRENGTH,
    Check,
    Each,
    From,
    Manual,
    Parameters,
    Symbol,
    Unstable,
    Value,
    WaterTable,
    assume,
    check,
    constant,
    exceeds,
    greatest,
    quantity,
    required,
    solved,
    step,
)
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.members import Lagging, Piles, Section
from codecheck_plugins.aashto.pile.ground.layers import Layer
from codecheck_plugins.aashto.pile.ground.profile import DesignHeight
from codecheck_plugins.aashto.pile.loads.apparent_envelopes import total_weight
from codecheck_plugins.aashto.pile.stress_states import STATE, STATIC
from codecheck_plugins.names import BDP, STRUCTURAL

_FACING = "11.8.5.2, 11.9.5.3"


@quantity(_FACING, "Soil arching reduction for the lagging", "f_a", per=STATE)
def lagging_arching(
    retained_layers: list[Layer],
    height: DesignHeight,
    water_table: WaterTable | None,
    pile_lagging: Parameters,
    pile_apparent: Parameters,
) -> Value:
    if clays := [layer.clay_strength for layer in retained_layers if layer.clay_strength]:
        stability = step("N_s", total_weight(retained_layers, height, water_table) / min(clays, key=float))
        if exceeds(stability, pile_apparent.stiff_clay_to):
            assume("Soft clay is not relied on to arch between the piles, so the lagging carries its whole pressure.")
            return constant(1)
    return pile_lagging.arching


@quantity(_FACING, "Pressure on the lagging", "p_lag", KSF, limit_states=STATIC, per=STATE)
def lagging_pressure(
    driving_pressures: list[PressureDiagram],
    other_loadings: list[list[PressureDiagram]] | None,
    height: DesignHeight,
    lagging_arching: Value,
) -> Value:
    """Arching reduces the earth pressure, but not the water pressure."""

    def peak(diagrams: list[PressureDiagram]) -> tuple[float, float, Piecewise, Piecewise]:
        exposed = [(diagram.source, diagram.pressure.between(0, height.value)) for diagram in diagrams]
        soil = Piecewise.total(pressure for source, pressure in exposed if source != "water")
        water = Piecewise.total(pressure for source, pressure in exposed if source == "water")
        return *(soil * lagging_arching.value + water).peak(), soil, water

    at, _, soil, water = max(map(peak, [driving_pressures, *(other_loadings or [])]), key=lambda each: each[1])
    depth = solved("z_lag", at, FT, "the depth of the maximum, below the top of the wall")
    arched = lagging_arching * solved("p", max(soil.above(at), soil.below(at)), KSF, "earth and surcharges", depth)
    return arched + solved("u", water.above(at), KSF, "water", depth) if water.above(at) else arched


@quantity(_FACING, "Load on one board", "w", KIP_PER_FT, limit_states=STATIC)
def lagging_load(lagging_pressure: Each[Value], lagging: Lagging) -> Value:
    return greatest(*lagging_pressure) * lagging.width


@quantity(_FACING, "Clear span between the flanges", "L_clear", FT)
def lagging_clear_span(piles: Piles, steel_section: Section) -> Value:
    return piles.spacing - required(steel_section.flange_width)


@quantity("8.8.3", "Required bearing length of a board", "l_b", IN, limit_states=STATIC)
def lagging_bearing_length(
    lagging_load: Value, lagging_clear_span: Value, lagging: Lagging, resistance_factor: Parameters, limit_state: str
) -> Value:
    factor = resistance_factor.pile_service if limit_state == "service" else resistance_factor.lagging_bearing
    bearing = 2 * factor * required(lagging.bearing_strength) * lagging.width
    if bearing <= lagging_load:
        raise Unstable(
            "The pressure exceeds the lagging's bearing resistance perpendicular to grain, at any bearing length."
        )
    return lagging_load * lagging_clear_span / (bearing - lagging_load)


@quantity(_FACING, "Span of a board", "L", FT, limit_states=STATIC)
def lagging_span(lagging_clear_span: Value, lagging_bearing_length: Value) -> Value:
    return lagging_clear_span + lagging_bearing_length


@check("8.8.3", "Bearing of the lagging on the flange", limit_states=STRENGTH, parts=STRUCTURAL)
def lagging_bearing(lagging_bearing_length: Value, steel_section: Section) -> Check:
    outstand = (required(steel_section.flange_width) - required(steel_section.web_thickness)) / 2
    return Check(demand=lagging_bearing_length, capacity=step("l_f", outstand, IN))


@quantity(_FACING, "Minimum bearing length", "l_s", IN)
def seat_length(lagging_bearing_length: Annotated[Value, From(limit_state="strength")]) -> Value:
    return lagging_bearing_length


def _practice_limit(demand: Symbol, capacity: Value, subject: str, pile_lagging: Parameters) -> Check:
    if exceeds(demand, capacity) and pile_lagging.choice("practice_limits") == "advisory":
        raise Manual(
            f"The {subject} does not meet Caltrans practice (CDR = {capacity.value / demand.value:.2f}). "
            "AASHTO sets no limit. Confirm that the owner accepts it.",
            demand,
        )
    return Check(demand=demand, capacity=capacity)


@check("11.2.3.3.3", "Flange width for the lagging", resistance=False, parts=STRUCTURAL, source=BDP, standing="agency")
def flange_width(seat_length: Value, steel_section: Section, pile_lagging: Parameters) -> Check:
    """A board must still bear when it is slid hard against one web, so each side needs twice the bearing length."""
    needed = step("b_f,min", 4 * seat_length + required(steel_section.web_thickness), IN)
    return _practice_limit(needed, required(steel_section.flange_width), "flange width for the lagging", pile_lagging)


@check("8.6.2", "Flexure of the lagging", limit_states=STRENGTH, parts=STRUCTURAL)
def lagging_flexure(lagging_load: Value, lagging_span: Value, lagging: Lagging, resistance_factor: Parameters) -> Check:
    moment = step("M_u", lagging_load * lagging_span**2 / 8, KIP_FT)
    modulus = step("S_l", lagging.width * lagging.thickness**2 / 6, IN3)
    resistance = resistance_factor.lagging_flexure * required(lagging.bending_strength) * modulus
    return Check(demand=moment, capacity=step("M_r", resistance, KIP_FT))


@check("8.7", "Shear in the lagging", limit_states=STRENGTH, parts=STRUCTURAL)
def lagging_shear(
    lagging_load: Value, lagging_clear_span: Value, lagging: Lagging, resistance_factor: Parameters
) -> Check:
    """At one thickness from the edge of the flange."""
    shear = step("V_u", lagging_load * greatest(lagging_clear_span / 2 - lagging.thickness, 0), KIP)
    nominal = step("V_n", required(lagging.shear_strength) * lagging.width * lagging.thickness / 1.5, KIP)
    return Check(demand=shear, capacity=step("V_r", resistance_factor.lagging_shear * nominal, KIP))


@check("11.2.3.2.1", "Deflection of the lagging", limit_states=SERVICE, parts=STRUCTURAL, source=BDP, standing="agency")
def lagging_deflection(lagging_load: Value, lagging_span: Value, lagging: Lagging, pile_lagging: Parameters) -> Check:
    inertia = step("I_l", lagging.width * lagging.thickness**3 / 12, IN4)
    deflection = step("Δ", 5 * lagging_load * lagging_span**4 / (384 * required(lagging.elastic_modulus) * inertia), IN)
    if lagging.allowable_deflection:
        return Check(demand=deflection, capacity=lagging.allowable_deflection)
    limit = step("Δ_a", lagging_span / pile_lagging.span_per_deflection, IN)
    return _practice_limit(deflection, limit, "lagging deflection", pile_lagging)
