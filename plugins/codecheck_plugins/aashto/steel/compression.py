"""Articles 6.9.4 and 6.9.2.2: compressive resistance, and axial compression combined with flexure."""

from codecheck.plugin import (
    IN2,
    KIP,
    NUMBER,
    PI,
    STRENGTH,
    Check,
    Parameter,
    Unstable,
    Value,
    check,
    constant,
    greatest,
    least,
    quantity,
    required,
    sqrt,
    step,
)
from codecheck_plugins.aashto.steel.section import (
    LOAD_CASE,
    ISection,
    SteelConstants,
    clear_web,
    flange_slenderness,
    unless_bracing_is_unknown,
)
from codecheck_plugins.names import STRUCTURAL


@quantity("6.9.4.2", "Effective area in compression", "A_e", IN2, standing="unverified")
def effective_area(
    column_length: Value,  # It does not apply to a member with no axial load, and then neither does this.
    section: ISection,
    yield_strength: Value,
    steel: SteelConstants,
) -> Value:
    """The part of each plate beyond its nonslender width is neglected."""
    stockiness = step("λ_0", sqrt(steel.elastic_modulus / yield_strength))
    flange, web = required(section.flange_thickness), required(section.web_thickness)
    outstand = greatest(required(section.flange_width) / 2 - steel.nonslender_flange * stockiness * flange, 0)
    middle = greatest(clear_web(section) - steel.nonslender_web * stockiness * web, 0)
    return required(section.area) - step("A_f", 4 * outstand * flange, IN2) - step("A_w", middle * web, IN2)


@quantity("6.9.4.1.2", "Elastic buckling load in the plane of bending", "P_ex", KIP, standing="unverified")
def euler_load(column_length: Value, section: ISection, steel: SteelConstants) -> Value:
    return PI**2 * steel.elastic_modulus * required(section.moment_of_inertia) / column_length**2


def _column_resistance(yielding: Value, elastic: Value, steel: SteelConstants, factor: Value) -> Value:
    if elastic / yielding >= steel.column_transition:
        return factor * steel.column_inelastic ** (yielding / elastic) * yielding
    return factor * steel.column_elastic * elastic


@quantity("6.9.4.1.1", "Factored compressive resistance", "P_r", KIP, limit_states=STRENGTH)
def axial_resistance(
    effective_area: Value,
    euler_load: Value,
    unbraced_length: Value,
    section: ISection,
    yield_strength: Value,
    steel: SteelConstants,
    compression_factor: Parameter,
) -> Value:
    yielding, elastic = step("P_o", yield_strength * effective_area, KIP), euler_load
    if unbraced_length > 0:
        slenderness = unbraced_length / required(section.weak_radius_of_gyration)
        weak_axis = PI**2 * steel.elastic_modulus * required(section.area) / slenderness**2
        elastic = step("P_e", least(elastic, step("P_ey", weak_axis, KIP)), KIP)
    return _column_resistance(yielding, elastic, steel, compression_factor)


@quantity("6.9.2.2", "Whether the bilinear interaction applies", standing="unverified")
def has_bilinear_interaction(
    euler_load: Value, section: ISection, yield_strength: Value, steel: SteelConstants
) -> bool:
    """Later editions keep it for compact sections, and use a straight line for the others."""
    if steel.choice("noncompact_interaction") == "bilinear":
        return True
    stockiness = sqrt(steel.elastic_modulus / yield_strength)
    flange = step("λ_f", flange_slenderness(section))
    web = step("λ_w", clear_web(section) / required(section.web_thickness))
    return flange <= steel.compact_flange * stockiness and web <= steel.compact_web * stockiness


def _interaction(axial: Value, flexural: Value, is_bilinear: bool, steel: SteelConstants) -> Value:
    if not is_bilinear:
        return axial + flexural
    if axial < steel.interaction_transition:
        return axial / steel.light_axial_divisor + flexural
    return axial + steel.heavy_axial_flexure * flexural


@check("6.9.2.2", "Combined axial compression and flexure", limit_states=STRENGTH, per=LOAD_CASE, parts=STRUCTURAL)
def axial_flexure(
    axial_load: Value,
    axial_resistance: Value,
    euler_load: Value,
    effective_area: Value,
    has_bilinear_interaction: bool,
    unbraced_moment: Value,
    discretely_braced_resistance: Value,
    continuously_braced_resistance: Value,
    section: ISection,
    yield_strength: Value,
    steel: SteelConstants,
    compression_factor: Parameter,
    braced_moment: Value | None = None,
    unstated_bracing: str | None = None,
) -> Check:
    """The whole axial load is applied at the section with the maximum moment."""
    if axial_load >= euler_load:
        raise Unstable("The axial load exceeds the Euler load, so the member buckles.")
    modulus = required(section.section_modulus)
    magnified = step("δ_b", 1 / (1 - axial_load / euler_load)) * unbraced_moment
    flexural = step("u_e", magnified / (modulus * discretely_braced_resistance))
    flexural_if_braced = magnified / (modulus * continuously_braced_resistance)
    governing: Value = flexural
    if braced_moment:
        braced = step("u_b", braced_moment / (modulus * continuously_braced_resistance))
        governing, flexural_if_braced = greatest(flexural, braced), greatest(flexural_if_braced, braced)
    axial = step("u_P", axial_load / axial_resistance)
    used = step("u", _interaction(axial, governing, has_bilinear_interaction, steel))
    braced_column = _column_resistance(yield_strength * effective_area, euler_load, steel, compression_factor)
    if_braced = _interaction(axial_load / braced_column, flexural_if_braced, has_bilinear_interaction, steel)
    limit = step("u_max", constant(1), NUMBER)
    return unless_bracing_is_unknown(Check(used, limit), unstated_bracing, passes_if_braced=if_braced <= 1)
