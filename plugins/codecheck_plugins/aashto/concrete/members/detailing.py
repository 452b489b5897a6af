"""The castings that are checked for cover and bar spacing, and the joints of Article 11.6.1.6."""

from codecheck.plugin import Check, Manual, Parameters, at_most, check, locations, path_of
from codecheck.walls.concrete_cantilever.members import Footing, Stem
from codecheck_plugins.aashto.concrete.members.geometry import is_unreinforced
from codecheck_plugins.aashto.reinforced_concrete.reinforcement.cover_and_spacing import Component
from codecheck_plugins.names import STRUCTURAL


@locations("The stem, the footing and any reinforced key")
def component(stem: Stem, footing: Footing) -> dict[str, Component]:
    components = {
        "stem": Component(
            stem.top_thickness,
            path_of(stem, "bars"),
            (stem.bars, stem.front_bars, stem.horizontal_bars),
            (stem.stirrups,),
            stem.exposure,
        ),
        "footing": Component(
            footing.thickness,
            path_of(footing, "toe_bars" if footing.toe > 0 else "heel_bars"),
            (footing.toe_bars, footing.heel_bars, footing.longitudinal_bars),
            (footing.toe_stirrups, footing.heel_stirrups),
            footing.exposure,
            footing.toe_bars if footing.cast_against_earth else None,
        ),
    }
    if (key := footing.key) and not is_unreinforced(key):
        bar_sets = key.bars, key.longitudinal_bars
        components["key"] = Component(
            key.width, path_of(key, "bars"), bar_sets, (key.stirrups,), footing.exposure, key.bars
        )
    return components


@check("11.6.1.6", "Spacing of contraction joints", parts=STRUCTURAL, resistance=False, standing="unverified")
def contraction_joints(stem: Stem, concrete_joint_spacing: Parameters) -> Check:
    """Expansion joints that are close enough serve as contraction joints."""
    limit, expansion = concrete_joint_spacing.contraction, stem.expansion_joint_spacing
    spacing = expansion if expansion and at_most(expansion, limit) else stem.contraction_joint_spacing
    if spacing is None:
        raise Manual("Confirm the spacing of contraction joints on the plans, or give stem.contraction_joint_spacing.")
    return Check(demand=spacing, capacity=limit)


@check("11.6.1.6", "Spacing of expansion joints", parts=STRUCTURAL, resistance=False, standing="unverified")
def expansion_joints(stem: Stem, concrete_joint_spacing: Parameters) -> Check:
    if stem.expansion_joint_spacing is None:
        raise Manual("Confirm the spacing of expansion joints on the plans, or give stem.expansion_joint_spacing.")
    return Check(demand=stem.expansion_joint_spacing, capacity=concrete_joint_spacing.expansion)
