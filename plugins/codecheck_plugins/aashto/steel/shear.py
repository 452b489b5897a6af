"""Article 6.10.9: shear resistance of an unstiffened web."""

from codecheck.plugin import IN, KIP, STRENGTH, Check, Parameter, Value, check, constant, quantity, required, sqrt, step
from codecheck_plugins.aashto.steel.section import LOAD_CASE, ISection, SteelConstants, clear_web
from codecheck_plugins.names import STRUCTURAL


@quantity("6.10.9.2", "Web depth between the flanges", "D_w", IN)
def web_depth(section: ISection) -> Value:
    return clear_web(section)


@quantity("6.10.9.3.2", "Ratio of shear buckling resistance to shear yield strength", "C")
def shear_buckling_ratio(web_depth: Value, section: ISection, yield_strength: Value, steel: SteelConstants) -> Value:
    stiffness = sqrt(steel.elastic_modulus * steel.shear_buckling / yield_strength)
    slenderness = step("λ_v", web_depth / required(section.web_thickness) / stiffness)
    if slenderness <= steel.shear_yield_limit:
        return constant(1)
    if slenderness <= steel.shear_inelastic_limit:
        return steel.shear_yield_limit / slenderness
    return steel.shear_elastic / slenderness**2


@check("6.10.9.1", "Shear in the web", limit_states=STRENGTH, per=LOAD_CASE, parts=STRUCTURAL)
def shear(
    maximum_shear: Value,
    web_depth: Value,
    shear_buckling_ratio: Value,
    section: ISection,
    yield_strength: Value,
    steel: SteelConstants,
    shear_factor: Parameter,
) -> Check:
    yielding = steel.shear_yield * yield_strength * web_depth * required(section.web_thickness)
    resistance = shear_factor * shear_buckling_ratio * step("V_p", yielding, KIP)
    return Check(demand=maximum_shear, capacity=step("V_r", resistance, KIP))
