"""Articles 11.8.5.1 and 11.9.5.2: the pile as a steel member under Section 6. The ground braces its embedded part."""

from codecheck.plugin import KSI, STRENGTH, NotApplicable, Value, quantity, required
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.members import Piles
from codecheck_plugins.aashto.pile.loads.surcharge_removed import GreaterEffects, governing
from codecheck_plugins.aashto.pile.stress_states import MEMBER, STATE
from codecheck_plugins.aashto.steel.member import STEEL_MEMBER


@quantity("6.10.8.1.3", "Yield strength of the pile", "F_y", KSI)
def pile_yield_strength(piles: Piles) -> Value:
    return required(piles.yield_strength)


@quantity(MEMBER, "Whether the bracing of the pile is stated")
def unstated_bracing(piles: Piles) -> str | None:
    return None if piles.unbraced_length else "piles.unbraced_length"


@quantity(MEMBER, "Length for buckling in the plane of bending")
def column_length(anchors: tuple[Anchor, ...], longest_span: Value) -> Value:
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    return longest_span


@quantity("3.4.1", "Design moment below the excavation line", limit_states=STRENGTH, per=STATE)
def embedded_design_moment(embedded_moment: Value, surcharge_relief: GreaterEffects | None) -> Value:
    return governing(embedded_moment, surcharge_relief.moment if surcharge_relief else None)


@quantity("3.4.1", "Maximum design moment", limit_states=STRENGTH, per=STATE)
def maximum_design_moment(pile_moment: Value, exposed_design_moment: Value, embedded_design_moment: Value) -> Value:
    other = max(exposed_design_moment, embedded_design_moment, key=float)
    return governing(pile_moment, other if other > pile_moment else None)


@quantity("3.4.1", "Design shear", limit_states=STRENGTH, per=STATE)
def design_shear(pile_shear_force: Value, surcharge_relief: GreaterEffects | None) -> Value:
    return governing(pile_shear_force, surcharge_relief.shear if surcharge_relief else None)


_UNPREFIXED = (
    "flange_buckling_stress",
    "lateral_buckling_stress",
    "web_depth",
    "shear_buckling_ratio",
    "has_bilinear_interaction",
)
PILE = STEEL_MEMBER.applied(
    "pile",
    title="Pile",
    inputs={
        "section": "steel_section",
        "yield_strength": "pile_yield_strength",
        "unbraced_length": "unbraced_length",
        "column_length": "column_length",
        "maximum_moment": "maximum_design_moment",
        "unbraced_moment": "exposed_design_moment",
        "braced_moment": "embedded_design_moment",
        "maximum_shear": "design_shear",
        "axial_load": "pile_axial_load",
        "flexure_factor": "resistance_factor.pile_flexure",
        "shear_factor": "resistance_factor.pile_shear",
        "compression_factor": "resistance_factor.pile_compression",
        "unstated_bracing": "unstated_bracing",
        "load_case": STATE,
    },
    # The names under which these were released.
    renamed={
        "discretely_braced_resistance": "exposed_flexural_resistance",
        "continuously_braced_resistance": "embedded_flexural_resistance",
        **{name: name for name in _UNPREFIXED},
    },
)
