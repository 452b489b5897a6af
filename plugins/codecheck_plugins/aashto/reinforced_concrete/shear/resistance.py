"""Articles 5.7.2 and 5.7.3: shear resistance, and the limits on transverse reinforcement."""

from dataclasses import dataclass

from codecheck.plugin import (
    FT,
    IN,
    IN2,
    KIP_FT_PER_FT,
    KIP_PER_FT,
    KSI,
    ULTIMATE,
    Check,
    MissingInput,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    at_most,
    bar_area,
    check,
    constant,
    exceeds,
    greatest,
    least,
    path_of,
    quantity,
    solved,
    step,
    tan,
)
from codecheck.walls.reinforced_concrete import ConcreteMethods
from codecheck_plugins.aashto.reinforced_concrete.flexure import StressBlock
from codecheck_plugins.aashto.reinforced_concrete.formulas import root_strength
from codecheck_plugins.aashto.reinforced_concrete.loading import Loading
from codecheck_plugins.aashto.reinforced_concrete.member import (
    LEVEL,
    Member,
    Section,
    with_loads_shown,
)
from codecheck_plugins.aashto.reinforced_concrete.reinforcement.development import Development
from codecheck_plugins.aashto.reinforced_concrete.shear.procedures import (
    ShearFactors,
    ShearMethod,
    minimum_stirrup_ratio,
)
from codecheck_plugins.names import STRUCTURAL

_NO_STIRRUPS = "The member has no stirrups. A slab or footing needs none where the concrete carries the shear."
BY_STATICS = "from the factored loads beyond the section"
TOO_SHORT = "The member is no longer than its effective shear depth, so it has no critical section for shear."


@dataclass(frozen=True)
class ShearSection:
    """The critical section; `at` is None at the fixed end. `moment` is the maximum here or at the nearest section."""

    case: Loading
    at: Value | None
    moment: Value


def effective_shear_depth(section: Section, block: StressBlock, shear: Parameters) -> Value:
    """The lower limit of 0.72 h applies only where it does not exceed the depth to the bars."""
    floors = [shear.depth_share * section.depth, shear.thickness_share * section.thickness]
    return greatest(section.depth - block.depth / 2, *(floor for floor in floors if floor <= section.depth))


def stirrup_shear(section: Section, depth: Value, factors: ShearFactors) -> Value | None:
    legs = section.stirrups
    return legs and step("V_s", legs * section.materials.yield_strength * depth / tan(factors.theta), KIP_PER_FT)


def factored_shear(section: Section, depth: Value, factors: ShearFactors, method: ShearMethod) -> Value:
    materials, shear = section.materials, method.shear
    concrete = step("V_c", shear.coefficient * factors.beta * root_strength(materials.strength) * depth, KIP_PER_FT)
    stirrups = stirrup_shear(section, depth, factors)
    nominal = least(concrete + stirrups if stirrups else concrete, shear.crushing * materials.strength * depth)
    return method.resistance_factor * step("V_n", nominal, KIP_PER_FT)


@quantity("5.7.2.8", "Effective shear depth", "d_v", IN, per=LEVEL)
def shear_depth(section: Section, block: StressBlock, concrete_shear: Parameters) -> Value:
    return effective_shear_depth(section, block, concrete_shear)


@quantity("5.7.3.2", "Critical section for shear", limit_states=ULTIMATE, per=LEVEL)
def shear_section(loading: Loading, shear_depth: Value, level: Value | None = None) -> ShearSection:
    """At the fixed end, or d_v from it where the reaction compresses the member, or wherever the shear is greater."""
    first = level or (shear_depth if loading.supported else None)
    if first is shear_depth and shear_depth >= loading.length:
        raise NotApplicable(TOO_SHORT)
    places = [(case, first) for case in loading.cases]
    places += [(case, constant(x, FT)) for case in loading.cases for x in case.turning_points if x > float(first or 0)]
    case, peak = max(places, key=lambda place: abs(place[0].shear(place[1]).value)) if places[1:] else places[0]
    sections = [first] if peak is first else [first, peak]
    bending = max(abs(each.moment(at).value) for each in loading.cases for at in sections)
    if peak and peak is not first:
        peak = solved("x", peak.value, FT, "location of the maximum shear, from the fixed end")
    return ShearSection(case, peak, solved("M_x", bending, KIP_FT_PER_FT, BY_STATICS))


@quantity("3.4.1", "Factored shear", "V_u", KIP_PER_FT, limit_states=ULTIMATE, per=LEVEL)
def shear_force(loading: Loading, shear_section: ShearSection) -> Value:
    force = with_loads_shown(shear_section.case, loading).shear(shear_section.at)
    return abs(force) if force < 0 else force


@quantity("5.7.3.4", "β and θ", limit_states=ULTIMATE, per=LEVEL)
def shear_factors(
    section: Section,
    shear_depth: Value,
    shear_force: Value,
    shear_section: ShearSection,
    shear_method: ShearMethod,
    bond: Development,
) -> ShearFactors:
    developed = bond.developed_fraction(shear_section.at)
    return shear_method.factors(section, shear_depth, shear_force, shear_section.moment, developed)


@quantity("5.7.3.3", "Factored shear resistance", "V_r", KIP_PER_FT, limit_states=ULTIMATE, per=LEVEL)
def shear_resistance(
    section: Section, shear_depth: Value, shear_factors: ShearFactors, shear_method: ShearMethod
) -> Value:
    return factored_shear(section, shear_depth, shear_factors, shear_method)


@check("5.7.3.3", "Shear", limit_states=ULTIMATE, parts=STRUCTURAL, per=LEVEL)
def shear(
    shear_force: Value,
    shear_resistance: Value,
    section: Section,
    shear_depth: Value,
    shear_method: ShearMethod,
    methods: ConcreteMethods,
) -> Check:
    """The general procedure is only our default, so it does not fail a section that the simplified one passes."""
    is_default = "concrete_shear" not in methods.model_fields_set
    if is_default and exceeds(shear_force, shear_resistance) and shear_method.allows_simplified(section, shear_depth):
        factors = ShearFactors(shear_method.shear.simplified_beta, shear_method.shear.simplified_theta)
        if at_most(shear_force, factored_shear(section, shear_depth, factors, shear_method)):
            reason = "The section is adequate by the simplified procedure, but not by the general one."
            raise MissingInput(path_of(methods, "concrete_shear"), reason=reason)
    return Check(demand=shear_force, capacity=shear_resistance)


@quantity("5.7.2.5", "Stirrups")
def stirrups(member: Member) -> tuple[Value, Value]:
    """The area of one leg, and the spacing."""
    if member.stirrups is None:
        raise NotApplicable(_NO_STIRRUPS)
    return bar_area(member.stirrups.size), member.stirrups.spacing


@check("5.7.2.5", "Minimum transverse reinforcement", parts=STRUCTURAL, resistance=False)
def stirrup_area(stirrups: tuple[Value, Value], member: Member, concrete_shear: Parameters) -> Check:
    area, spacing = stirrups
    needed = minimum_stirrup_ratio(member.materials, concrete_shear) * spacing**2
    return Check(demand=step("A_v,min", needed, IN2, "of one leg"), capacity=area)


@check(
    "5.7.2.6",
    "Maximum spacing of transverse reinforcement",
    limit_states=ULTIMATE,
    parts=STRUCTURAL,
    resistance=False,
    per=LEVEL,
)
def stirrup_spacing(
    stirrups: tuple[Value, Value],
    section: Section,
    shear_force: Value | Unstable,
    shear_depth: Value,
    shear_method: ShearMethod,
) -> Check:
    shear = shear_method.shear

    def maximum_spacing(kind: str) -> Value:
        return step("s_max", least(shear[f"{kind}_spacing_share"] * shear_depth, shear[f"{kind}_spacing"]), IN)

    if isinstance(shear_force, Unstable):
        if exceeds(stirrups[1], limit := maximum_spacing("heavy")):
            raise shear_force
        return Check(stirrups[1], limit, "The spacing is adequate under any shear.")
    stress = step("v_u", shear_force / (shear_method.resistance_factor * shear_depth), KSI)
    kind = "light" if stress < shear.heavy_stress * section.materials.strength else "heavy"
    return Check(demand=stirrups[1], capacity=maximum_spacing(kind))
