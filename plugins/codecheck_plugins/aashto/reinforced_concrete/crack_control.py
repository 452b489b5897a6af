"""Article 5.6.7: control of cracking at the service limit state."""

from codecheck.plugin import (
    IN,
    KIP,
    KSI,
    PCF,
    SERVICE,
    Check,
    MissingInput,
    NotApplicable,
    Parameters,
    Value,
    at_most,
    check,
    constant,
    exceeds,
    greatest,
    measured_in,
    one,
    path_of,
    quantity,
    sqrt,
    step,
)
from codecheck.walls.reinforced_concrete import Concrete
from codecheck_plugins.aashto.reinforced_concrete.flexure import uncracked_moment
from codecheck_plugins.aashto.reinforced_concrete.member import LEVEL, Materials, Section
from codecheck_plugins.names import STRUCTURAL


@quantity("5.4.2.4", "Modular ratio", "n")
def modular_ratio(
    materials: Materials, concrete: Concrete, concrete_modulus: Parameters, concrete_flexure: Parameters
) -> Value:
    weight = (concrete.unit_weight / constant(1000, PCF)) ** concrete_modulus.weight_power
    strength = measured_in(materials.strength, KSI) ** concrete_modulus.strength_power
    return concrete_flexure.steel_modulus / step("E_c", concrete_modulus.coefficient * weight * strength, KSI)


@quantity("5.6.7", "Stress in the bars of the cracked section", "f_ss", KSI, limit_states=SERVICE, per=LEVEL)
def steel_stress(moment: Value, section: Section, modular_ratio: Value) -> Value:
    transformed = step("B_n", modular_ratio * section.steel, IN)
    axis = step("x", sqrt(transformed**2 + 2 * transformed * section.depth) - transformed, IN)
    return moment / (section.steel * (section.depth - axis / 3))


@check("5.6.7", "Crack control", limit_states=SERVICE, parts=STRUCTURAL, resistance=False, per=LEVEL)
def crack_control(
    steel_stress: Value,
    moment: Value,
    section: Section,
    concrete: Concrete,
    rupture_modulus: Value,
    concrete_cracking: Parameters,
) -> Check:
    cover = step("d_c", section.thickness - section.depth, IN)
    gradient = step("β_s", 1 + cover / (concrete_cracking.gradient * section.depth))

    def maximum_spacing(exposure_class: int) -> Value:
        factor = concrete_cracking[f"exposure_{exposure_class}"]
        return concrete_cracking.spacing * one(KIP) / one(IN) * factor / (gradient * steel_stress) - 2 * cover

    limit = maximum_spacing(concrete.exposure_class)
    if exceeds(section.spacing, limit):
        if moment <= uncracked_moment(section, rupture_modulus, concrete_cracking):
            raise NotApplicable("The service moment does not crack the section.")
        if "exposure_class" not in concrete.model_fields_set and at_most(section.spacing, maximum_spacing(1)):
            reason = "The bar spacing is adequate for Class 1 exposure, but not for Class 2."
            raise MissingInput(path_of(concrete, "exposure_class"), reason=reason)
    return Check(demand=section.spacing, capacity=step("s_max", greatest(limit, 0), IN))


@check("5.6.7", "Service stress in the bars", limit_states=SERVICE, parts=STRUCTURAL, per=LEVEL)
def service_stress(steel_stress: Value, materials: Materials, concrete_cracking: Parameters) -> Check:
    return Check(demand=steel_stress, capacity=step("f_sa", concrete_cracking.stress * materials.yield_strength, KSI))
