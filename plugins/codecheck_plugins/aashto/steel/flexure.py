"""Article 6.10.8: flexural resistance of a noncomposite I-section, as a flange stress."""

from codecheck.plugin import (
    FT,
    IN,
    KSI,
    PI,
    STRENGTH,
    Check,
    NotCovered,
    Parameter,
    Value,
    check,
    least,
    note,
    quantity,
    required,
    sqrt,
    step,
)
from codecheck_plugins.aashto.steel.section import (
    LOAD_CASE,
    ISection,
    SteelConstants,
    flange_slenderness,
    unless_bracing_is_unknown,
)
from codecheck_plugins.names import STRUCTURAL


@quantity("6.10.8.2.2", "Flange local buckling resistance", "F_FLB", KSI)
def flange_buckling_stress(
    section: ISection, yield_strength: Value, unbraced_length: Value, steel: SteelConstants
) -> Value:
    if unbraced_length.value == 0:
        note("The flange is continuously braced.")
        return yield_strength
    strength, modulus = yield_strength, steel.elastic_modulus
    slenderness = step("λ_f", flange_slenderness(section))
    compact = step("λ_pf", steel.compact_flange * sqrt(modulus / strength))
    if slenderness <= compact:
        return strength
    noncompact = step("λ_rf", steel.noncompact_flange * sqrt(modulus / (steel.yield_onset * strength)))
    if slenderness > noncompact:
        raise NotCovered("The flange is slender, and a slender flange in flexure is not covered.")
    return (1 - (1 - steel.yield_onset) * (slenderness - compact) / (noncompact - compact)) * strength


@quantity("6.10.8.2.3", "Lateral-torsional buckling resistance", "F_LTB", KSI, standing="unverified")
def lateral_buckling_stress(
    section: ISection, yield_strength: Value, unbraced_length: Value, steel: SteelConstants
) -> Value:
    """The moment gradient modifier Cb is taken as 1.0, which is conservative."""
    if unbraced_length.value == 0:
        return yield_strength
    strength, modulus = yield_strength, steel.elastic_modulus
    width, thickness = required(section.flange_width), required(section.flange_thickness)
    half_web = step("D_c", required(section.depth) / 2 - thickness, IN)
    if 2 * half_web / required(section.web_thickness) > steel.noncompact_web * sqrt(modulus / strength):
        raise NotCovered("The web is slender and sheds load to the flanges, which is not covered.")
    web_ratio = half_web * required(section.web_thickness) / (3 * width * thickness)
    radius = step("r_t", width / sqrt(12 * (1 + web_ratio)), IN)
    yielding = step("L_p", steel.compact_length * radius * sqrt(modulus / strength), FT)
    if unbraced_length <= yielding:
        return strength
    elastic = step("L_r", PI * radius * sqrt(modulus / (steel.yield_onset * strength)), FT)
    if unbraced_length > elastic:
        return PI**2 * modulus / (unbraced_length / radius) ** 2
    return (1 - (1 - steel.yield_onset) * (unbraced_length - yielding) / (elastic - yielding)) * strength


@quantity("6.10.8.1.1", "Factored flexural resistance where discretely braced", "F_re", KSI, limit_states=STRENGTH)
def discretely_braced_resistance(
    flange_buckling_stress: Value, lateral_buckling_stress: Value, flexure_factor: Parameter
) -> Value:
    return flexure_factor * step("F_nc", least(flange_buckling_stress, lateral_buckling_stress), KSI)


@quantity("6.10.8.1.3", "Factored flexural resistance where continuously braced", "F_rb", KSI, limit_states=STRENGTH)
def continuously_braced_resistance(yield_strength: Value, flexure_factor: Parameter) -> Value:
    return flexure_factor * yield_strength


@check("6.10.8.1", "Flexure at the maximum moment", limit_states=STRENGTH, per=LOAD_CASE, parts=STRUCTURAL)
def flexure(
    maximum_moment: Value,
    unbraced_moment: Value,
    section: ISection,
    continuously_braced_resistance: Value,
    discretely_braced_resistance: Value,
    unstated_bracing: str | None = None,
) -> Check:
    stress = step("f_bu", maximum_moment / required(section.section_modulus), KSI)
    if maximum_moment > unbraced_moment:
        note("The maximum moment is where the compression flange is continuously braced.")
        return Check(demand=stress, capacity=continuously_braced_resistance)
    note("The maximum moment is within the unbraced length.")
    is_adequate = stress <= continuously_braced_resistance
    return unless_bracing_is_unknown(
        Check(stress, discretely_braced_resistance), unstated_bracing, passes_if_braced=is_adequate
    )


@check(
    "6.10.8.1", "Flange local and lateral-torsional buckling", limit_states=STRENGTH, per=LOAD_CASE, parts=STRUCTURAL
)
def buckling(
    unbraced_moment: Value,
    section: ISection,
    continuously_braced_resistance: Value,
    discretely_braced_resistance: Value,
    unstated_bracing: str | None = None,
) -> Check:
    stress = step("f_bu", unbraced_moment / required(section.section_modulus), KSI)
    is_adequate = stress <= continuously_braced_resistance
    return unless_bracing_is_unknown(
        Check(stress, discretely_braced_resistance), unstated_bracing, passes_if_braced=is_adequate
    )
