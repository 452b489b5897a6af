"""Article 6.9.2.2: the vertical component of the anchor loads in the pile, combined with flexure."""

from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import (
    IN2,
    KIP,
    NUMBER,
    PCF,
    PI,
    STRENGTH,
    Check,
    Combination,
    Each,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    called,
    check,
    constant,
    greatest,
    least,
    quantity,
    required,
    solved,
    sqrt,
    step,
    tan,
    total,
)
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.members import Piles, Section
from codecheck_plugins.aashto.pile.ground.layers import Layer
from codecheck_plugins.aashto.pile.loads.active_pressure import factor_on
from codecheck_plugins.aashto.pile.loads.surcharge_removed import Relief, with_relief
from codecheck_plugins.aashto.pile.members.section import unless_bracing_is_unknown
from codecheck_plugins.aashto.pile.members.shear import clear_web
from codecheck_plugins.aashto.pile.stress_states import STATE
from codecheck_plugins.names import STRUCTURAL

_STEEL = constant(490, PCF)


@quantity("11.9.4.1", "Downward drag of the retained soil", "P_δ", KIP, limit_states=STRENGTH, per=STATE)
def wall_drag(driving_pressures: list[PressureDiagram], retained_layers: list[Layer], piles: Piles) -> Value:
    rough = [layer for layer in retained_layers if not layer.clay_strength and layer.soil.wall_friction > 0]
    if not rough:
        raise NotApplicable("No friction acts on the wall.")
    soil = Piecewise.total(diagram.pressure for diagram in driving_pressures if diagram.source != "water")
    thrusts = (soil.area(layer.top, layer.bottom) * piles.spacing.value for layer in rough)
    return total(
        solved(f"P_h{number}", thrust, KIP, "one soil's thrust on one bay") * tan(layer.soil.wall_friction)
        for number, (thrust, layer) in enumerate(zip(thrusts, rough, strict=True), start=1)
    )


@quantity("11.9.4.1", "Axial load in the pile", "P_u", KIP, limit_states=STRENGTH)
def pile_axial_load(
    anchor_vertical_load: Each[Value],
    wall_drag: Each[Value | None],
    steel_section: Section,
    height: Value,
    embedment: Value,
    combination: Combination,
) -> Value:
    pull = step("P_T", total(called(f"T_v{row}", each) for row, each in enumerate(anchor_vertical_load, start=1)), KIP)
    weight = factor_on("DC", combination) * _STEEL * required(steel_section.area) * (height + embedment)
    load = pull + step("P_DC", weight, KIP)
    return load + greatest(*drags) if (drags := [each for each in wall_drag if each]) else load


@quantity("6.9.4.2", "Area that does not buckle locally", "A_e", IN2, standing="unverified")
def pile_effective_area(
    anchors: tuple[Anchor, ...], steel_section: Section, pile_yield_strength: Value, pile_steel: Parameters
) -> Value:
    """Whatever lies beyond a plate's nonslender width is left out."""
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    section, stockiness = steel_section, step("λ_0", sqrt(pile_steel.elastic_modulus / pile_yield_strength))
    flange, web = required(section.flange_thickness), required(section.web_thickness)
    outstand = greatest(required(section.flange_width) / 2 - pile_steel.nonslender_flange * stockiness * flange, 0)
    middle = greatest(clear_web(section) - pile_steel.nonslender_web * stockiness * web, 0)
    return required(section.area) - step("A_f", 4 * outstand * flange, IN2) - step("A_w", middle * web, IN2)


@quantity("6.9.4.1.2", "Euler load in the plane of bending", "P_ex", KIP, standing="unverified")
def pile_euler_load(
    anchors: tuple[Anchor, ...], steel_section: Section, longest_span: Value, pile_steel: Parameters
) -> Value:
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    return PI**2 * pile_steel.elastic_modulus * required(steel_section.moment_of_inertia) / longest_span**2


def _column_resistance(squash: Value, elastic: Value, pile_steel: Parameters, resistance_factor: Parameters) -> Value:
    if elastic / squash >= pile_steel.column_transition:
        return resistance_factor.pile_compression * pile_steel.column_inelastic ** (squash / elastic) * squash
    return resistance_factor.pile_compression * pile_steel.column_elastic * elastic


@quantity("6.9.4.1.1", "Factored compressive resistance", "P_r", KIP, limit_states=STRENGTH)
def pile_axial_resistance(
    pile_effective_area: Value,
    pile_euler_load: Value,
    unbraced_length: Value,
    steel_section: Section,
    pile_yield_strength: Value,
    pile_steel: Parameters,
    resistance_factor: Parameters,
) -> Value:
    squash, elastic = step("P_o", pile_yield_strength * pile_effective_area, KIP), pile_euler_load
    if unbraced_length > 0:
        slenderness = unbraced_length / required(steel_section.weak_radius_of_gyration)
        sideways = PI**2 * pile_steel.elastic_modulus * required(steel_section.area) / slenderness**2
        elastic = step("P_e", least(elastic, step("P_ey", sideways, KIP)), KIP)
    return _column_resistance(squash, elastic, pile_steel, resistance_factor)


@quantity("6.9.2.2", "Whether the bilinear interaction applies", standing="unverified")
def has_bilinear_interaction(
    pile_euler_load: Value, steel_section: Section, pile_yield_strength: Value, pile_steel: Parameters
) -> bool:
    """Later editions keep it for compact sections, and take a straight line for the others."""
    if pile_steel.choice("noncompact_interaction") == "bilinear":
        return True
    section, stockiness = steel_section, sqrt(pile_steel.elastic_modulus / pile_yield_strength)
    flange = step("λ_f", required(section.flange_width) / (2 * required(section.flange_thickness)))
    web = step("λ_w", clear_web(section) / required(section.web_thickness))
    return flange <= pile_steel.compact_flange * stockiness and web <= pile_steel.compact_web * stockiness


def _interaction(axial: Value, flexural: Value, is_bilinear: bool, pile_steel: Parameters) -> Value:
    if not is_bilinear:
        return axial + flexural
    if axial < pile_steel.interaction_transition:
        return axial / pile_steel.light_axial_divisor + flexural
    return axial + pile_steel.heavy_axial_flexure * flexural


@check("6.9.2.2", "Combined axial compression and flexure", limit_states=STRENGTH, per=STATE, parts=STRUCTURAL)
def pile_axial_flexure(
    pile_axial_load: Value,
    pile_axial_resistance: Value,
    pile_euler_load: Value,
    pile_effective_area: Value,
    has_bilinear_interaction: bool,
    exposed_design_moment: Value,
    embedded_moment: Value,
    surcharge_relief: Relief | None,
    exposed_flexural_resistance: Value,
    embedded_flexural_resistance: Value,
    piles: Piles,
    steel_section: Section,
    pile_yield_strength: Value,
    pile_steel: Parameters,
    resistance_factor: Parameters,
) -> Check:
    """The whole axial load is taken at the section with the maximum moment."""
    if pile_axial_load >= pile_euler_load:
        raise Unstable("The vertical component of the anchor loads buckles the pile.")
    modulus = required(steel_section.section_modulus)
    magnified = step("δ_b", 1 / (1 - pile_axial_load / pile_euler_load)) * exposed_design_moment
    exposed = step("u_e", magnified / (modulus * exposed_flexural_resistance))
    moment = with_relief(embedded_moment, surcharge_relief.moment if surcharge_relief else None)
    embedded = step("u_b", moment / (modulus * embedded_flexural_resistance))
    axial = step("u_P", pile_axial_load / pile_axial_resistance)
    used = step("u", _interaction(axial, greatest(exposed, embedded), has_bilinear_interaction, pile_steel))
    column = _column_resistance(
        pile_yield_strength * pile_effective_area, pile_euler_load, pile_steel, resistance_factor
    )
    flexural = greatest(magnified / (modulus * embedded_flexural_resistance), embedded)
    braced = _interaction(pile_axial_load / column, flexural, has_bilinear_interaction, pile_steel)
    return unless_bracing_is_unknown(
        Check(used, step("u_max", constant(1), NUMBER)), piles, passes_if_braced=braced <= 1
    )
