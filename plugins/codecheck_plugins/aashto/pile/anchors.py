"""Articles 11.9.4.2 and 11.9.5.1: the load in each anchor, its tendon, its free length and its bond."""

from codecheck.mechanics.embedded_beam import Statics
from codecheck.plugin import (
    FT,
    IN2,
    KIP,
    STRENGTH,
    Check,
    Each,
    Manual,
    NotApplicable,
    NotCovered,
    Parameters,
    Value,
    assume,
    check,
    cos,
    degrees,
    greatest,
    least,
    locations,
    note,
    quantity,
    required,
    sin,
    solved,
    step,
)
from codecheck.walls.soldier_pile.analysis import METHOD_NAMES
from codecheck.walls.soldier_pile.anchors import Anchor, top_down
from codecheck.walls.soldier_pile.soils import PileStratum, Soils
from codecheck_plugins.aashto.pile.layers import upper_strata
from codecheck_plugins.aashto.pile.relief import Relief
from codecheck_plugins.aashto.pile.states import STATIC
from codecheck_plugins.names import BDP, STRUCTURAL

ROW = "anchor"


@locations("Anchors, counted from the top")
def anchor(anchors: tuple[Anchor, ...]) -> dict[str, Anchor]:
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    return {f"anchor-{number}": row for number, row in enumerate(top_down(anchors), start=1)}


@quantity("11.9.5.1", "Horizontal load on the anchor", "T_h", KIP, limit_states=STATIC, per=ROW)
def anchor_horizontal_load(anchor: Anchor, pile_statics: Each[Statics]) -> Value:
    depth = anchor.depth.value
    worst = max(pile_statics, key=lambda statics: dict(statics.beam.forces)[depth])
    method = f"{METHOD_NAMES[worst.method]} method"
    if len(pile_statics) > 1:
        note("The greater of the drained and the undrained load governs.")
    upper = solved("T_hu", worst.beam.shear(depth, below=False), KIP, f"from the pile above, by the {method}")
    lower = solved("T_hL", -worst.beam.shear(depth), KIP, "from the pile below")
    if upper + lower < 0:
        raise NotCovered(f"By the {method} this anchor would have to push. Space the rows anew, or use another method.")
    return upper + lower


@quantity("11.9.5.1", "Load along the anchor", "T", KIP, limit_states=STATIC, per=ROW)
def anchor_load(anchor: Anchor, anchor_horizontal_load: Value) -> Value:
    return anchor_horizontal_load / cos(anchor.inclination)


@quantity("11.9.5.1", "Factored design load, with no help from a surcharge", "FDL", KIP, limit_states=STRENGTH, per=ROW)
def anchor_design_load(anchor: Anchor, anchor_load: Value, surcharge_relief: Each[Relief | None]) -> Value:
    hidden = [load for each in surcharge_relief if each and (load := each.anchor_loads[anchor.depth.value])]
    return greatest(anchor_load, greatest(*hidden) / cos(anchor.inclination)) if hidden else anchor_load


@quantity("11.9.4.1", "Downward pull of the anchor", "T_v", KIP, limit_states=STRENGTH, per=ROW)
def anchor_vertical_load(anchor: Anchor, anchor_load: Value) -> Value:
    return anchor_load * sin(anchor.inclination)


@quantity("11.2.4.3.4", "Lock-off load", "LL", KIP, limit_states=STRENGTH, per=ROW, source=BDP, standing="agency")
def anchor_lock_off_load(anchor_design_load: Value, pile_anchor: Parameters) -> Value:
    step("LL_max", pile_anchor.firm_lock_off * anchor_design_load, KIP, "where movement must be kept small")
    return step("LL", pile_anchor.lock_off * anchor_design_load, KIP)


@quantity("11.2.4.3.4", "Factored test load", "FTL", KIP, limit_states=STRENGTH, per=ROW, source=BDP, standing="agency")
def anchor_test_load(anchor_design_load: Value, pile_anchor: Parameters) -> Value:
    return pile_anchor.test_load * anchor_design_load


@quantity("11.9.5.1", "Least area of the tendon", "A_s,min", IN2, limit_states=STRENGTH, per=ROW)
def least_tendon_area(
    anchor: Anchor, anchor_test_load: Value, pile_anchor: Parameters, resistance_factor: Parameters
) -> Value:
    if anchor.tendon is None:
        assume("Where an anchor's tendon is not given, its least area is that of prestressing strand.")
        return anchor_test_load / (resistance_factor.tendon_high_strength * pile_anchor.strand_strength)
    return anchor_test_load / (resistance_factor[f"tendon_{anchor.tendon.steel}"] * anchor.tendon.strength)


@check("11.9.5.1", "Tendon", limit_states=STRENGTH, per=ROW, parts=STRUCTURAL)
def anchor_tendon(anchor: Anchor, least_tendon_area: Value) -> Check:
    if anchor.tendon is None:
        message = "The contractor's design: confirm that the tendon has at least this area of strand."
        raise Manual(message, step("A_s,min", least_tendon_area, IN2))
    return Check(demand=least_tendon_area, capacity=anchor.tendon.area)


@check("11.9.4.2", "Free length, beyond the active wedge", per=ROW, resistance=False)
def anchor_free_length(
    anchor: Anchor, height: Value, soils: Soils, strata: tuple[PileStratum, ...], pile_anchor: Parameters
) -> Check:
    """The wedge rises from the excavation line at 45° + ϕ/2, or at 45° in undrained clay. The weakest soil sets it."""
    retained = [soils.retained, *(stratum.soil for stratum in upper_strata(strata, height))]
    soil = min(retained, key=lambda each: 0 if each.undrained_strength else each.friction_angle.value)
    lean = degrees(45) if soil.undrained_strength else degrees(45) - soil.friction_angle / 2
    to_wedge = step("L_w", (height - anchor.depth) * sin(lean) / cos(lean - anchor.inclination), FT)
    beyond = step("L_x", greatest(pile_anchor.least_reach, pile_anchor.reach_ratio * height), FT)
    needed = step("L_f,min", greatest(to_wedge + beyond, pile_anchor.least_free_length), FT)
    if anchor.free_length is None:
        raise Manual("Confirm that the plans or the contractor's design give at least this free length.", needed)
    return Check(demand=needed, capacity=anchor.free_length)


@check("11.9.4.2", "Pullout of the bond length", limit_states=STRENGTH, per=ROW, standing="unverified")
def anchor_pullout(
    anchor: Anchor, anchor_design_load: Value, pile_anchor: Parameters, resistance_factor: Parameters
) -> Check:
    bond, length = anchor.bond, anchor.bond_length
    if bond is None:
        which = "the given bond length" if length else "the bond length"
        message = f"The contractor's design: confirm that {which} carries this load, and is tested to it."
        raise Manual(message, step("T", anchor_design_load, KIP))
    length = required(length)
    if bond.ground != "rock" and length > pile_anchor.useful_bond_length:
        length = step("L_a,eff", least(length, pile_anchor.useful_bond_length), FT)
    nominal = step("Q_n", bond.nominal_per_length * length, KIP)
    factor = resistance_factor["anchor_tested" if bond.proof_tested else f"anchor_{bond.ground}"]
    return Check(demand=anchor_design_load, capacity=step("Q_R", factor * nominal, KIP))


@check("11.9.4.2", "Least bond length", per=ROW, resistance=False)
def anchor_bond_length(anchor: Anchor, pile_anchor: Parameters) -> Check:
    if anchor.bond_length is None or anchor.bond is None:
        raise NotApplicable("The bond is the contractor's design.")
    needed = pile_anchor.least_rock_bond if anchor.bond.ground == "rock" else pile_anchor.least_soil_bond
    return Check(demand=needed, capacity=anchor.bond_length)
