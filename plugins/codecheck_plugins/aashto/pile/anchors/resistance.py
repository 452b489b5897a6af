"""Articles 11.9.4.2 and 11.9.5.1: the load in each anchor, its tendon and its bond."""

from codecheck.plugin import (
    FT,
    IN2,
    KIP,
    STRENGTH,
    Check,
    Credit,
    Each,
    Manual,
    MissingInput,
    NotApplicable,
    NotCovered,
    Parameters,
    Value,
    assume,
    at_least,
    check,
    cos,
    falls_short,
    greatest,
    least,
    locations,
    note,
    path_of,
    quantity,
    required,
    sin,
    solved,
    step,
    take_credit,
)
from codecheck.walls.soldier_pile.analysis import METHOD_NAMES
from codecheck.walls.soldier_pile.anchors import Anchor, Bond, top_down
from codecheck_plugins.aashto.pile.loads.surcharge_removed import effects_in, if_greater
from codecheck_plugins.aashto.pile.members.statics import LoadCase
from codecheck_plugins.aashto.pile.stress_states import STATIC
from codecheck_plugins.names import BDP, STRUCTURAL

ROW = "anchor"
GIVEN_BOND = Credit("given_anchor_bond", "Given bond resistance", without="the highest presumptive bond resistance")


@locations("Anchors, counted from the top")
def anchor(anchors: tuple[Anchor, ...]) -> dict[str, Anchor]:
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    return {f"anchor-{number}": row for number, row in enumerate(top_down(anchors), start=1)}


@quantity("11.9.5.1", "Horizontal load on the anchor", "T_h", KIP, limit_states=STATIC, per=ROW)
def anchor_horizontal_load(anchor: Anchor, full_load_case: Each[LoadCase]) -> Value:
    depth = anchor.depth.value
    worst = max(full_load_case, key=lambda case: case.anchor_force(depth)).valid_to(depth)
    method = f"{METHOD_NAMES[worst.method]} method"
    if len(full_load_case) > 1:
        note("The greater of the drained and the undrained load governs.")
    upper = solved("T_hu", worst.beam.shear(depth, below=False), KIP, f"from the pile above, by the {method}")
    lower = solved("T_hL", -worst.beam.shear(depth), KIP, "from the pile below")
    if upper + lower < 0:
        raise NotCovered(
            f"By the {method} this anchor would be in compression. Revise the row spacing, or use another method."
        )
    return upper + lower


@quantity("11.9.5.1", "Axial load in the anchor", "T", KIP, limit_states=STATIC, per=ROW)
def anchor_load(anchor: Anchor, anchor_horizontal_load: Value) -> Value:
    return anchor_horizontal_load / cos(anchor.inclination)


@quantity("11.9.5.1", "Factored design load, over all load cases", "FDL", KIP, limit_states=STRENGTH, per=ROW)
def anchor_design_load(
    anchor: Anchor, anchor_load: Value, anchor_horizontal_load: Value, load_cases: Each[list[LoadCase] | None]
) -> Value:
    cases = (case for each in load_cases for case in each or ())
    forces = effects_in(cases, lambda case: case.anchor_force(anchor.depth.value))
    greater = if_greater("T_h′", KIP, anchor_horizontal_load.value, forces)
    return greatest(anchor_load, greater / cos(anchor.inclination)) if greater else anchor_load


@quantity("11.9.4.1", "Vertical component of the anchor load", "T_v", KIP, limit_states=STRENGTH, per=ROW)
def anchor_vertical_load(anchor: Anchor, anchor_load: Value) -> Value:
    return anchor_load * sin(anchor.inclination)


@quantity("11.2.4.3.4", "Lock-off load", "LL", KIP, limit_states=STRENGTH, per=ROW, source=BDP, standing="agency")
def anchor_lock_off_load(anchor_design_load: Value, pile_anchor: Parameters) -> Value:
    step("LL_max", pile_anchor.firm_lock_off * anchor_design_load, KIP, "where movement must be kept small")
    return step("LL", pile_anchor.lock_off * anchor_design_load, KIP)


@quantity("11.9.8.1", "Factored test load", "FTL", KIP, limit_states=STRENGTH, per=ROW)
def anchor_test_load(anchor_design_load: Value, pile_anchor: Parameters) -> Value:
    return pile_anchor.test_load * anchor_design_load


@quantity("11.9.5.1", "Minimum tendon area", "A_s,min", IN2, limit_states=STRENGTH, per=ROW)
def least_tendon_area(
    anchor: Anchor, anchor_test_load: Value, pile_anchor: Parameters, resistance_factor: Parameters
) -> Value:
    if anchor.tendon is None:
        assume("Where an anchor's tendon is not given, its minimum area is calculated for prestressing strand.")
        return anchor_test_load / (resistance_factor.tendon_high_strength * pile_anchor.strand_strength)
    return anchor_test_load / (resistance_factor[f"tendon_{anchor.tendon.steel}"] * anchor.tendon.strength)


@check("11.9.5.1", "Tendon tensile resistance", limit_states=STRENGTH, per=ROW, parts=STRUCTURAL)
def anchor_tendon(anchor: Anchor, least_tendon_area: Value) -> Check:
    if anchor.tendon is None:
        message = "The tendon is left to the contractor. Confirm that it has at least this area of strand."
        raise Manual(message, step("A_s,min", least_tendon_area, IN2))
    return Check(demand=least_tendon_area, capacity=anchor.tendon.area)


def _bond_per_length(bond: Bond, pile_bond: Parameters, credit: Parameters) -> Value:
    """An untested bond far above the presumptive values for its ground is a credit."""
    given, kind = (bond.resistance, "resistance") if bond.resistance else (required(bond.stress), "stress")
    highest = pile_bond[f"{bond.ground}_{kind}"]
    if not bond.proof_tested and given > credit.anchor_bond_ratio.value * highest.value:
        path = path_of(bond, kind)
        reason = f"{path} is {given.value / highest.value:.1f} times the highest presumptive value for its ground."
        take_credit(GIVEN_BOND, reason, instead={path: highest.value})
    return bond.nominal_per_length


@check("11.9.4.2", "Anchor pullout resistance", limit_states=STRENGTH, per=ROW, standing="unverified")
def anchor_pullout(
    anchor: Anchor,
    anchor_design_load: Value,
    pile_anchor: Parameters,
    pile_bond: Parameters,
    resistance_factor: Parameters,
    credit: Parameters,
) -> Check:
    bond, length = anchor.bond, anchor.bond_length
    if bond is None:
        which = "the given bond length" if length else "the bond length"
        message = f"The bond is left to the contractor. Confirm that {which} is designed and tested for this load."
        raise Manual(message, step("T", anchor_design_load, KIP))
    length = required(length)
    if bond.ground != "rock" and length > pile_anchor.useful_bond_length:
        length = step("L_a,eff", least(length, pile_anchor.useful_bond_length), FT)
    nominal = step("Q_n", _bond_per_length(bond, pile_bond, credit) * length, KIP)
    factor = resistance_factor["anchor_tested" if bond.proof_tested else f"anchor_{bond.ground}"]
    return Check(demand=anchor_design_load, capacity=step("Q_R", factor * nominal, KIP))


@check("11.9.4.2", "Minimum bond length", per=ROW, resistance=False)
def anchor_bond_length(anchor: Anchor, pile_anchor: Parameters) -> Check:
    length = anchor.bond_length
    if length is None:
        raise NotApplicable("The bond length is left to the contractor.")
    if anchor.bond:
        in_rock = anchor.bond.ground == "rock"
    elif at_least(length, pile_anchor.least_rock_bond) and falls_short(length, pile_anchor.least_soil_bond):
        raise MissingInput(
            path_of(anchor, "bond"), reason="The bond length meets the minimum for rock, but not for soil."
        )
    else:
        in_rock = falls_short(length, pile_anchor.least_rock_bond)  # Too short even for rock.
    return Check(demand=pile_anchor.least_rock_bond if in_rock else pile_anchor.least_soil_bond, capacity=length)
